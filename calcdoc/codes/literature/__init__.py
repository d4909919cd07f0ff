"""Methods that cite an author, never a clause."""
