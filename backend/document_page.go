package backend

import _ "embed"

// Style is the style sheet for the markup of a Document.
//
//go:embed page.css
var Style string

// Page returns the document as a whole page that needs no other file.
func (d *Document) Page(title string) string {
	title = escaped(title)
	return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>` + title + "</title>\n<style>\n" + Style + "</style>\n</head>\n<body>\n<article>\n<h1>" + title + "</h1>\n" +
		d.HTML() + "</article>\n</body>\n</html>\n"
}
