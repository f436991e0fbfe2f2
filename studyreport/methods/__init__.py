"""The statistics: pure functions from small typed inputs to a result with its working."""
