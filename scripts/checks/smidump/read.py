"""Reads the files named on standard input as Python literals or as XML, and prints each as a line of JSON."""
import ast
import json
import sys
import warnings
from xml.etree import ElementTree


def read_python(path):
    with open(path, encoding="utf-8") as file:
        statements = ast.parse(file.read()).body
    return {statement.targets[0].id: ast.literal_eval(statement.value) for statement in statements}["MIB"]


def as_data(element):
    children = [as_data(child) for child in element]
    return {"tag": element.tag, "attributes": element.attrib, "text": element.text or "", "children": children}


warnings.simplefilter("ignore")
for path in sys.stdin.read().splitlines():
    try:
        value = as_data(ElementTree.parse(path).getroot()) if path.endswith(".xml") else read_python(path)
    except (SyntaxError, ValueError, KeyError, AttributeError):
        value = None
    print(json.dumps(value))
