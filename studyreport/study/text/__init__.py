"""The author's own text, with the images, formulas, footnotes and sources that it names."""
