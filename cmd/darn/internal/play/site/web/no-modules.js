// The page is made of modules. Where a browser refuses to run those, this plain script is the one that can say why.
document.querySelector("script[src$='workers.js']").onerror = () => {
  document.getElementById("site-notice").textContent = location.protocol === "file:"
    ? "The playground does not work when opened as a file. Put its folder on a web server, " +
      "or run “python3 -m http.server” in that folder and open http://localhost:8000/."
    : "The playground’s scripts could not be loaded. Reload the page. If this stays, see that the server has the whole folder, " +
      "and sends .js files as text/javascript.";
};
