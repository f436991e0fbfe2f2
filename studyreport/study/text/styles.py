"""`csl`: whether a file is a style of citation that can be used."""

from xml.etree import ElementTree

from studyreport.errors import Objection

_CSL = "{http://purl.org/net/xbiblio/csl}"
_DOWNLOAD = "Download the journal's style again, as a .csl file."


def vet_style(xml: str) -> Objection:
    """The objection follows the file's name."""
    try:
        root = None if "<!DOCTYPE" in xml.upper() else ElementTree.fromstring(xml.strip())
    except (ElementTree.ParseError, ValueError) as error:
        return f"is not a CSL style: {error}", _DOWNLOAD
    if root is None or root.tag != f"{_CSL}style":
        return "is not a CSL style", _DOWNLOAD
    for link in root.iter(f"{_CSL}link"):
        if link.get("rel") == "independent-parent":
            parent = link.get("href", "").rpartition("/")[2]
            return f"only points to another style, {parent}", "Nothing is fetched. Download that one, and name it here."
    if root.get("class") == "note":
        return "cites in footnotes, which is not supported", "Choose a style with numbers, or with authors and years."
    if root.find(f"{_CSL}citation") is None or root.find(f"{_CSL}bibliography") is None:
        return "does not say how to set both citations and references", "Choose another style."
    return None
