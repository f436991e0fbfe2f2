"""The form: fields that show a file's values, each with the change that it makes to them."""
