"""Cut the fonts in this folder from their originals: python3 cut.py FOLDER (see README.md)."""
import pathlib
import sys

from fontTools import subset
from fontTools.ttLib import TTFont

TEXT = "20-7E,A0-AC,AE-17F,18F,192,1A0-1A1,1AF-1B0,1CD-1DC,218-21B,259,2BB-2BC,384-3CE,3D1,3D5,3F5," \
       "1E0C-1E0D,1E24-1E25,1E36-1E39,1E40-1E49,1E5A-1E63,1E6C-1E6F,1E80-1E85,1E9E,1EA0-1EF9," \
       "2010-2015,2018-2022,2026,2030,2032-2033,2039-203A,2044,2070-208E,20AC,20B9,2116,2122,2126,2212"
SIGNS = "2016,2032-2034,2103,2113,2150-215E,2190-2199,21D0-21D4,2200-222B,2234-2237,223C,2243-2248,2259," \
        "2260-2267,226A-226B,2295-2299,22A5,22C5,2300,2308-230B,25A0-25A1,25B2-25B3,25CB,25CF,2605,2713,27C2,2A7D-2A7E"

# The sans is renamed, because its licence reserves the original name for unmodified copies.
FONTS = [
    ("STIXTwoText_400Regular.ttf", "serif.ttf", TEXT, None),
    ("STIXTwoText_400Regular_Italic.ttf", "serif-italic.ttf", TEXT, None),
    ("STIXTwoText_700Bold.ttf", "serif-bold.ttf", TEXT, None),
    ("STIXTwoMath_400Regular.ttf", "math.ttf", "20," + SIGNS, None),
    ("SourceSans3_400Regular.ttf", "sans.ttf", TEXT, "Regular"),
    ("SourceSans3_600SemiBold.ttf", "sans-bold.ttf", TEXT, "Bold"),
]

# A browser builds tall brackets and roots from this one, which keeps the MATH table.
FENCES = "20,28-29,7B-7D,221A,2308-230B"
FONTS.append(("STIXTwoMath_400Regular.ttf", "fences.ttf", FENCES, None))

for original, name, characters, style in FONTS:
    font = TTFont(next(pathlib.Path(sys.argv[1]).rglob(original)), recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=[], notdef_outline=True, name_IDs=[0, 1, 2, 4, 6, 13, 14])
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "STAT", "BASE"] + ([] if characters == FENCES else ["MATH"])
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=subset.parse_unicodes(characters))
    cutter.subset(font)
    if "MATH" in font:  # so that a subscript sits no lower under f than under A, and a root hugs its fraction
        constants = font["MATH"].table.MathConstants
        constants.SubscriptBaselineDropMin.Value = -100
        constants.RadicalDisplayStyleVerticalGap.Value = 110
    if style:
        names = {1: "Report Sans", 2: style, 4: "Report Sans " + style, 6: "ReportSans-" + style}
        for entry in font["name"].names:
            entry.string = names.get(entry.nameID, entry.string)
    font.save(pathlib.Path(__file__).parent / name)
