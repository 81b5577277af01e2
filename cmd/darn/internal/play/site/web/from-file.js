// A browser runs no module in a page that is opened as a file, so this plain script is the one that can say so.
if (location.protocol === "file:") {
  document.getElementById("site-notice").textContent = "The playground does not work when opened as a file. Put its folder on a web server, " +
    "or run “python3 -m http.server” in that folder and open http://localhost:8000/.";
}
