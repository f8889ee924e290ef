"""Every form: of a node, a strip, a supply and a repair.

A form's fields, starting values and submit() are side by side in the file named after it, and its
texts are in translations/en.json.
"""
