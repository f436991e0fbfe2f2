"""A folder, or a file, for each shape of data. `registry` lists them, and `common` holds what two of them share."""
