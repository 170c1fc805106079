"""The pictures with which the book explains the search and the diagram."""
