"""Why a question cannot be asked."""


class Refusal(Exception):
    def __init__(self, message: str, mend: str) -> None:
        self.message = message
        self.mend = mend
