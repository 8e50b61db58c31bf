"""A paper's PDF: opening it, and finding its figures' captions, in WebPlotDigitizer's pixels."""

import re
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import NamedTuple

import pypdfium2 as pdfium

PIXELS_PER_POINT = 3  # WebPlotDigitizer draws every PDF at 216 dpi
_MOST_PAGES = 200
# A caption goes on with a title. A mention goes on with a verb or a Korean particle, or follows "in".
_CAPTION = re.compile(
    r"(?P<mention>(?:\b(?:in|[Ss]ee|of|and|to|[Ff]rom|with|by)\s+|\())?"
    r"(?P<label>F(?:ig|IG)(?:ure|URE)?|그림)[ .]*\(?(?P<first>\d+)"
    r"(?: ?[.·ㆍ・∙–-] ?(?P<second>\d)(?!\d))?[)\]>]?"
    r"(?: ?\((?P<letter>[a-z])\))?[.:]?\s+(?!(?:[은는이가을를과와의및]|에서?[는도]?|으?로(?:부터)?|참조)\W)"
    r"(?=[A-Z가-힣一-鿿]|\([a-z]\) [A-Z])"
)


class Caption(NamedTuple):
    number: str
    page: int
    pixel: tuple[int, int]
    starts_a_line: bool


@contextmanager
def opened(data: bytes, name: str) -> Iterator[pdfium.PdfDocument]:
    try:
        with closing(pdfium.PdfDocument(data)) as pdf:
            if len(pdf) > _MOST_PAGES:
                raise ValueError(f"{name} has over {_MOST_PAGES} pages; save the paper's pages on their own")
            yield pdf
    except pdfium.PdfiumError as error:
        if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
            raise ValueError(
                f"{name} is locked; open it with its password, and save a copy without one"
            ) from None
        raise ValueError(f"{name} is damaged, or is not a PDF") from None


def page_size(pdf: pdfium.PdfDocument, page: int) -> tuple[int, int]:
    width, height = pdf[page - 1].get_size()
    return round(width * PIXELS_PER_POINT), round(height * PIXELS_PER_POINT)


def captions(pdf: pdfium.PdfDocument) -> Iterator[Caption]:
    for count, page in enumerate(pdf, 1):
        letters = page.get_textpage()
        text, in_pixels = letters.get_text_range(), pdfium.PdfPosConv(page, (0, 0, *page_size(pdf, count), 0))
        for match in _CAPTION.finditer(text):
            if not match["mention"]:
                start = match.start("label")
                index = pdfium.raw.FPDFText_GetCharIndexFromTextIndex(letters, start)
                left, _, _, top = letters.get_charbox(max(index, 0))
                number = ".".join(filter(None, match.group("first", "second"))) + (match["letter"] or "")
                begins = not text[text.rfind("\n", 0, start) + 1 : start].strip(" [<")
                yield Caption(number, count, in_pixels.to_bitmap(left, top), begins)
