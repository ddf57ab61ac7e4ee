"""Drawing districts so that few areas are split, after Shahmizad and Buchanan.

The map is first parted into as many clusters of whole areas as can each hold a whole number of districts.
Each cluster is then cut again and again, and no cut splits more than one area.
"""
