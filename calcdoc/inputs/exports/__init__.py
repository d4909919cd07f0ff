"""Tables exported by ETABS and SAP2000."""
