"""Where LabCal departs from a publication, and why."""

from dataclasses import dataclass

from labcal.metrology.validation.publications import ARSO, EA_4_02, IMEKO, JMA, WMO, Publication


@dataclass(frozen=True)
class Erratum:
    publication: Publication
    subject: str
    explanation: str


ERRATA = (
    Erratum(
        IMEKO,
        "The emf is not reduced to 1000 °C",
        "The furnace stood at 1003.12 °C, but the example takes its distance from 1000 °C as zero, and so gives "
        "9631.6 µV as the emf at 1000 °C. The paper's own equation 3 takes 36 µV off that, which is two and a half "
        "times its expanded uncertainty. LabCal reports both: 9631.6 µV as measured, and 9595.5 µV at 1000 °C.",
    ),
    Erratum(
        IMEKO,
        "The sign of the reference junction",
        "What the paper calls a correction of 0.022 °C describes a junction at −0.022 °C. LabCal asks for the "
        "junction's temperature, whose sign cannot be mistaken.",
    ),
    Erratum(
        IMEKO,
        "A rounded slope",
        "The paper works with 11.6 µV/K. Type S has 11.54 µV/K at 1000 °C, and LabCal takes the slope from the "
        "reference function.",
    ),
    Erratum(ARSO, "The zinc point", "Two digits have changed places: it is 692.677 K, not 629.677 K."),
    Erratum(
        ARSO,
        "A lost zero",
        "The uncertainty on the reference's certificate is 0.029 °C, and appears once as 0.29 °C. "
        "The case uses 0.029 °C.",
    ),
    Erratum(
        ARSO,
        "The d term of ITS-90",
        "The deviation function is shown with its d term at all temperatures. The scale applies that term only above "
        "the aluminium point, 660.323 °C, and so does LabCal.",
    ),
    Erratum(
        WMO,
        "Two slips in the formulas",
        "The table of symbols leaves the square root off the sum of squares, and the correlation term has u(x₁) twice "
        "where one should be u(x₂). LabCal combines as JCGM 100 does.",
    ),
    Erratum(
        WMO,
        "Two divisors for one drift",
        "A drift of 0.01 °C is divided by √3 in the text and by √12 in the example. In LabCal each term says whether "
        "it is a half-width or a full width. The case follows the example.",
    ),
    Erratum(
        JMA,
        "Readings that move together",
        "The reference and the instrument both follow the bath (r = 0.98), yet their scatter enters as two "
        "independent terms, together 0.0273 K. The differences of the pairs give 0.0129 K. LabCal offers both "
        "treatments, and both are among the cases.",
    ),
    Erratum(
        EA_4_02,
        "An approximate coverage factor",
        "Example S11 takes the result's distribution as a trapezoid and prints k = 1.81. LabCal convolves all eight "
        "terms, which gives 1.83.",
    ),
)
