"""Reading a PDF with Poppler."""

import subprocess

from tests.support import needs


def poppler(program, pdf, *options):
    command = [needs(program, hint="install poppler-utils"), *options]
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout.decode()


def lines_of(pdf):
    return [line.split() for line in poppler("pdftotext", pdf, "-raw", "-", "-").splitlines()]
