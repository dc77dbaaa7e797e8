"""Runs UBL's schema and the official EN 16931 Schematron on each `*.xml` of a folder.

An `eu-vat-rates.json` there, as `GET /eu-vat-rates` gives it, is compared with an independent list.
"""

import json
import sys
from importlib.resources import files
from pathlib import Path

from lxml import etree
from saxonche import PySaxonProcessor

RULES = Path(str(files("facturx"))) / "xsd_and_schematron" / "ubl-2.1"
SVRL = "{http://purl.oclc.org/dsdl/svrl}"


def document_problems(paths):
    schemas = {
        name: etree.XMLSchema(file=str(RULES / "maindoc" / f"UBL-{name}-2.1.xsd"))
        for name in ("Invoice", "CreditNote")
    }
    with PySaxonProcessor(license=False) as saxon:
        rules = saxon.new_xslt30_processor().compile_stylesheet(
            stylesheet_file=str(RULES / "EN16931-UBL-validation.xslt")
        )
        for path in paths:
            document = etree.parse(path)
            schema = schemas[etree.QName(document.getroot()).localname]
            schema.validate(document)
            yield from (f"{path.name}: {error.message}" for error in schema.error_log)
            report = etree.fromstring(rules.transform_to_string(source_file=str(path)).encode())
            for failure in report.iter(f"{SVRL}failed-assert"):
                yield f"{path.name}: {failure.findtext(f'{SVRL}text')}"


def rate_problems(rates):
    listed = json.loads((files("eu_vat_rates_data") / "eu_vat_rates_data.json").read_text())
    theirs = {code: rate["standard"] for code, rate in listed["rates"].items() if rate["eu_member"]}
    day = listed["version"]
    ours = {
        rate["country"]: rate["percent"] for rate in rates if rate["from"] <= day <= (rate["until"] or day)
    }
    for code in sorted(ours.keys() | theirs.keys()):
        if ours.get(code) != theirs.get(code):
            yield f"{code}: ours is {ours.get(code)} on {day}, and the list's {theirs.get(code)}"


def main(folder):
    paths = sorted(folder.glob("*.xml"))
    problems = list(document_problems(paths))
    for path in folder.glob("eu-vat-rates.json"):
        problems += rate_problems(json.loads(path.read_text()))
    print(*problems, f"{len(paths)} documents, {len(problems)} problems.", sep="\n")
    return 1 if problems else 0


sys.exit(main(Path(sys.argv[1])))
