// The manifest must name a script for the cell functions, but a shared runtime runs them from taskpane.html.
