"""Contact sheets: pictures enlarged and labelled, on a light and a dark ground."""

from .picture import Picture

SHEET_WIDTH = 1280
MARGIN = 8
GROUNDS = "Gz"
STAND_INS = dict(zip(",;123456789", "KWRoYAUPIbs"))
LABEL_SCALE = 2
LABEL_HEIGHT = 7 * LABEL_SCALE

# A glyph is five rows of three pixels, one octal digit a row.
GLYPHS = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyz0123456789-",
        """25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755
        65555 25552 65644 25573 65655 34216 72222 55557 55552 55775 55255 55222 71247
        75557 26227 61247 61216 55711 74616 34757 71222 75757 75716 00700""".split(),
    )
)


def _label(text: str) -> Picture:
    label = Picture.blank(4 * len(text), 5)
    for column, character in enumerate(text.lower()):
        for y, digit in enumerate(GLYPHS.get(character, "")):
            for x in range(3):
                if int(digit) & (4 >> x):
                    label.put(4 * column + x, y, "w")
    return label.scaled(LABEL_SCALE)


def _card(name: str, picture: Picture, scale: int) -> Picture:
    grounds = GROUNDS if picture.width <= 32 else GROUNDS[0]
    proof = Picture.blank(picture.width * len(grounds), picture.height)
    for index, ground in enumerate(grounds):
        proof.stamp(Picture.blank(picture.width, picture.height, ground), index * picture.width, 0)
        proof.stamp(picture.swapped(STAND_INS), index * picture.width, 0)
    proof, label = proof.scaled(scale), _label(name)
    card = Picture.blank(max(proof.width, label.width), proof.height + LABEL_HEIGHT)
    card.stamp(label, 0, 0)
    card.stamp(proof, 0, LABEL_HEIGHT)
    return card


def contact_sheet(pictures: list[tuple[str, Picture]], scale: int) -> Picture:
    cards = [_card(name, picture, scale) for name, picture in pictures]
    width = max([SHEET_WIDTH] + [card.width + 2 * MARGIN for card in cards])
    places = []
    x = y = bottom = MARGIN
    for card in cards:
        if x + card.width + MARGIN > width:
            x, y = MARGIN, bottom
        places.append((x, y))
        x += card.width + MARGIN
        bottom = max(bottom, y + card.height + MARGIN)
    sheet = Picture.blank(width, bottom, "K")
    for card, (x, y) in zip(cards, places):
        sheet.stamp(card, x, y)
    return sheet
