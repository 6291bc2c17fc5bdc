"""What next year holds, how much a verdict means, and what other rules would give. No Django.

All of it is advisory. Nothing here alters a verdict, and the method imports none of it.
"""
