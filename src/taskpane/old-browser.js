/* global Office */
// Plain ES5, apart from the rest: it must run in the old browsers that cannot even parse the add-in.
window.addEventListener("load", function () {
  var sentence = document.getElementById("cannot-start");
  // The add-in removes the sentence as it starts.
  if (!sentence) return;
  sentence.removeAttribute("hidden");
  if (typeof Office === "undefined") return;
  Office.onReady();
  if (!Office.actions) return;
  Office.actions.associate("solveSelection", function (event) {
    if (Office.addin) Office.addin.showAsTaskpane();
    event.completed();
  });
});
