"""The single-group design, where its outcome is a number or a time."""

from studyreport.study.settings import Settings

ONE_GROUP = "single-group"


def refuse_exposure(settings: Settings) -> None:
    settings.refuse("exposure", "one group has no 'exposure'", "Remove it, or use 'design: cohort' or 'trial'.")
