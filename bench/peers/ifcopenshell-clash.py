"""All against all with IfcOpenShell's clash tree, on every core. Prints the number of clashes."""
import os
import sys

import ifcopenshell
import ifcopenshell.geom

model = ifcopenshell.open(sys.argv[1])
elements = [each for each in model.by_type("IfcElement") if not each.is_a("IfcFeatureElementSubtraction")]
tree = ifcopenshell.geom.tree()
shapes = ifcopenshell.geom.iterator(ifcopenshell.geom.settings(), model, os.cpu_count(), include=elements)
has_more = shapes.initialize()
while has_more:
    shape = shapes.get()
    # A shape with no faces crashes the tree.
    if shape.geometry.faces_buffer:
        tree.add_element(shape)
    has_more = shapes.next()
print(len(tree.clash_intersection_many(elements, elements, tolerance=0.005, check_all=True)))
