"""`studyreport edit`: a page that is a view of a study file, with its report beside it."""
