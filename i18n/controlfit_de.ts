<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>ControlFit</name>
<message><source>Rejected (arrow not to scale)</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} (arrows × {factor})</source>
  <translation type="unfinished"></translation></message>
<message><source>Point</source>
  <translation type="unfinished"></translation></message>
<message><source>Source {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Target {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Weight</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma of target {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma of source {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Role</source>
  <translation type="unfinished"></translation></message>
<message><source>Source CRS</source>
  <translation type="unfinished"></translation></message>
<message><source>Target CRS</source>
  <translation type="unfinished"></translation></message>
<message><source>QGIS has lost the definition of {crs}. Restart QGIS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS {crs} is not known.</source>
  <translation type="unfinished"></translation></message>
<message><source>The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} cannot be reprojected from {source} to {target}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} is reprojected from {source} to {target} first.</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ lacks the grid, or knows no datum shift, between {source} and {target}. The reprojection of {layer} may be metres off.</source>
  <translation type="unfinished"></translation></message>
<message><source>The uncertainty needs new fields.</source>
  <translation type="unfinished"></translation></message>
<message><source>The geometry type would change: arcs, or mixed types, are lost.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer changed during the run.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cancelled. The layer is as it was.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS would change from {source} to {target}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS would change from {source} to one that is not known.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer's coordinates are now in {crs}. Assign that CRS to it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer cannot be edited in place. {reason} Write a new layer instead.</source>
  <translation type="unfinished"></translation></message>
<message><source>the disk is full</source>
  <translation type="unfinished"></translation></message>
<message><source>only {found} of {count} features arrived</source>
  <translation type="unfinished"></translation></message>
<message><source>The output has no CRS, since that of its coordinates is not known.</source>
  <translation type="unfinished"></translation></message>
<message><source>The layer mixes geometry types. All are written, but a layer in QGIS draws one kind: add the output's file to the project to get a layer for each.</source>
  <translation type="unfinished"></translation></message>
<message><source>The output needs the name {field}, so the input's values are in {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma in x from the fit</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma in y from the fit</source>
  <translation type="unfinished"></translation></message>
<message><source>Outside the control</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3D transformation needs Z values, and {layer} has none. Add them, or use a plane model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Features transformed: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer} claims {total} features, but only {count} could be read.</source>
  <translation type="unfinished"></translation></message>
<message><source>Features whose arcs were densified to about a millimetre: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>The reprojection fails there. Check the CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>The features with these feature ids cannot be transformed: {features}. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>No points could be paired. Check the id fields, or the maximum distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Pairs found: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>Unmatched in {layer}: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer</source>
  <translation type="unfinished"></translation></message>
<message><source>{axis} in its own layer</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose the id field of both layers, or give a maximum distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>The points are paired by id, so the maximum distance is not used.</source>
  <translation type="unfinished"></translation></message>
<message><source>Both layers have the field {field}. That of the target is taken.</source>
  <translation type="unfinished"></translation></message>
<message><source>A raster cannot take a 3D transformation. Fit a plane model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is not a file that GDAL can read.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster gets a new position. No pixel is resampled.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fit changes heights, but the raster's values are kept as they are.</source>
  <translation type="unfinished"></translation></message>
<message><source>The format of {path} cannot hold this result. Write a GeoTIFF.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster has a colour table, so the nearest neighbour is used.</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster is warped to {width} by {height} pixels.</source>
  <translation type="unfinished"></translation></message>
<message><source>{parameter}: the layer {layer} has no field {field}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{parameter}: the expression {text} is faulty: {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>{parameter}: the expression {text} fails at point {id}: {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>Point {id}</source>
  <translation type="unfinished"></translation></message>
<message><source>Point {id} of {layer} has several parts, or is an area. Give each point a feature of its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>a feature was refused</source>
  <translation type="unfinished"></translation></message>
<message><source>Apply a saved transformation</source>
  <translation type="unfinished"></translation></message>
<message><source>transform,move,inverse,saved,in place</source>
  <translation type="unfinished"></translation></message>
<message><source>Moves a layer with a transformation that was saved earlier, or back with its inverse.
It can edit a layer in place, unless the layer's CRS or geometry type would change.</source>
  <translation type="unfinished"></translation></message>
<message><source>Inverse</source>
  <translation type="unfinished"></translation></message>
<message><source>Goes from the target back to the source.</source>
  <translation type="unfinished"></translation></message>
<message><source>Georeference a raster</source>
  <translation type="unfinished"></translation></message>
<message><source>raster,scan,orthophoto,image,georeference,warp</source>
  <translation type="unfinished"></translation></message>
<message><source>Places a scanned map or an orthophoto with a saved transformation.
With the models from translation to affine, no pixel is resampled. Other plane models warp the image.
A plain image has the Georeferencer's coordinates: x is the column, and y is minus the row. So a fit to an imported Georeferencer file just works.</source>
  <translation type="unfinished"></translation></message>
<message><source>Raster</source>
  <translation type="unfinished"></translation></message>
<message><source>Georeferenced</source>
  <translation type="unfinished"></translation></message>
<message><source>Used only where the image is warped. A colour table needs the nearest neighbour.</source>
  <translation type="unfinished"></translation></message>
<message><source>Nearest neighbour</source>
  <translation type="unfinished"></translation></message>
<message><source>Bilinear</source>
  <translation type="unfinished"></translation></message>
<message><source>Cubic</source>
  <translation type="unfinished"></translation></message>
<message><source>An image, with or without a position of its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>Resampling</source>
  <translation type="unfinished"></translation></message>
<message><source>The raster in the target CRS. GeoTIFF holds every result.</source>
  <translation type="unfinished"></translation></message>
<message><source>Compare models</source>
  <translation type="unfinished"></translation></message>
<message><source>choose,model,f-test,cross-validation,leave-one-out</source>
  <translation type="unfinished"></translation></message>
<message><source>Fits every model that the control can bear, and recommends the simplest that the data supports.
A richer model always has smaller residuals. It is better only if the F-test says that its gain is beyond chance, and it predicts points that were left out more closely.</source>
  <translation type="unfinished"></translation></message>
<message><source>Model comparison</source>
  <translation type="unfinished"></translation></message>
<message><source>One row for each model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of the recommended model</source>
  <translation type="unfinished"></translation></message>
<message><source>Model</source>
  <translation type="unfinished"></translation></message>
<message><source>Model number</source>
  <translation type="unfinished"></translation></message>
<message><source>Parameters</source>
  <translation type="unfinished"></translation></message>
<message><source>Degrees of freedom</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma0 (standard error of unit weight)</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave-one-out RMSE</source>
  <translation type="unfinished"></translation></message>
<message><source>Tested against</source>
  <translation type="unfinished"></translation></message>
<message><source>p-value</source>
  <translation type="unfinished"></translation></message>
<message><source>Recommended</source>
  <translation type="unfinished"></translation></message>
<message><source>Not fitted: {model}. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>{model}: leave-one-out RMSE {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Recommended model: {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit a transformation</source>
  <translation type="unfinished"></translation></message>
<message><source>least squares,adjustment,helmert,affine,residuals,blunder,datum,as-built</source>
  <translation type="unfinished"></translation></message>
<message><source>Fits a transformation to control points by weighted least squares, and tests the result.
It moves no layer. Use it to judge the control, to check as-built work against a design, or to save a transformation for later.
Read the last lines of the log, then the report.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit and transform a layer</source>
  <translation type="unfinished"></translation></message>
<message><source>georeference,least squares,helmert,affine,rubber sheet,cad,drawing,datum,move</source>
  <translation type="unfinished"></translation></message>
<message><source>Fits a transformation to control points, moves a layer with it, and shows how far the result can be trusted.
Choose the layer and the control points, and press Run. Each control feature is one point known in both systems: a line from where it is to where it belongs, or a row with source_x, source_y, target_x and target_y. For other field names, weights and CRSs, open the advanced parameters.
Read the last lines of the log, then the report.</source>
  <translation type="unfinished"></translation></message>
<message><source>Control points</source>
  <translation type="unfinished"></translation></message>
<message><source>Columns</source>
  <translation type="unfinished"></translation></message>
<message><source>geometry</source>
  <translation type="unfinished"></translation></message>
<message><source>Standard columns taken: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{first} and {second} need a field each, or none.</source>
  <translation type="unfinished"></translation></message>
<message><source>{parameter} is NULL at every point.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control layer {layer} does not give both sides of each pair. Under the advanced parameters, choose the fields that hold the source or the target (SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.</source>
  <translation type="unfinished"></translation></message>
<message><source>none</source>
  <translation type="unfinished"></translation></message>
<message><source>One feature for each pair: points with the other side's coordinates in fields, a table with both sides, or lines from source to target. Fields named id, source_x, source_y, target_x, target_y, weight, sigma_x and role are found by themselves.</source>
  <translation type="unfinished"></translation></message>
<message><source>A similarity shifts, rotates and scales, and so keeps shapes. An affine model also stretches, as old paper does. If in doubt, run Compare models.</source>
  <translation type="unfinished"></translation></message>
<message><source>{model} (fewest points: {count})</source>
  <translation type="unfinished"></translation></message>
<message><source>Residuals</source>
  <translation type="unfinished"></translation></message>
<message><source>A point at each target, with its miss and its tests. It can serve as control again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual vectors</source>
  <translation type="unfinished"></translation></message>
<message><source>A line from each target to where the fit puts its source, at true length.</source>
  <translation type="unfinished"></translation></message>
<message><source>Report</source>
  <translation type="unfinished"></translation></message>
<message><source>The verdict, the plot, the parameters and the tests.</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE in {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale, in target units per source unit</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale without the ratio of the units</source>
  <translation type="unfinished"></translation></message>
<message><source>Rotation, counter-clockwise in degrees</source>
  <translation type="unfinished"></translation></message>
<message><source>Largest residual</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE of check points</source>
  <translation type="unfinished"></translation></message>
<message><source>Number of outliers</source>
  <translation type="unfinished"></translation></message>
<message><source>Chi-square test passed</source>
  <translation type="unfinished"></translation></message>
<message><source>Within tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ pipeline</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS of the source coordinates. Leave it empty for a drawing or a scan.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS of the target coordinates, and so of the outputs.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outliers</source>
  <translation type="unfinished"></translation></message>
<message><source>Flag only names outliers and keeps them in the fit. Reject takes out the worst and refits, until none is left. The robust fit also withstands many blunders at once.</source>
  <translation type="unfinished"></translation></message>
<message><source>Flag only</source>
  <translation type="unfinished"></translation></message>
<message><source>Reject and refit</source>
  <translation type="unfinished"></translation></message>
<message><source>Robust fit</source>
  <translation type="unfinished"></translation></message>
<message><source>Tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>The longest residual that passes, in target units; in metres if those are degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>x is east and y is north. Left empty, it is the field {column}, or else the geometry.</source>
  <translation type="unfinished"></translation></message>
<message><source>A field that holds control, check or off. A check point is measured but not fitted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Id field</source>
  <translation type="unfinished"></translation></message>
<message><source>The field that names the points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Role field</source>
  <translation type="unfinished"></translation></message>
<message><source>Points to exclude</source>
  <translation type="unfinished"></translation></message>
<message><source>Ids, separated by commas. These points become check points.</source>
  <translation type="unfinished"></translation></message>
<message><source>A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, and weight 0 makes a check point.</source>
  <translation type="unfinished"></translation></message>
<message><source>A standard deviation in target units; metres for degrees. X alone serves every axis.</source>
  <translation type="unfinished"></translation></message>
<message><source>A standard deviation in source units; metres for degrees. x alone serves every axis. With it, the fit allows for errors on both sides.</source>
  <translation type="unfinished"></translation></message>
<message><source>Confidence (%)</source>
  <translation type="unfinished"></translation></message>
<message><source>At 95, about one clean control set in twenty has a point flagged.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fixed scale</source>
  <translation type="unfinished"></translation></message>
<message><source>Holds the true scale at this value, such as a combined factor. Where both CRSs are known, the ratio of their units is applied as well.</source>
  <translation type="unfinished"></translation></message>
<message><source>Source is mirrored</source>
  <translation type="unfinished"></translation></message>
<message><source>For a source whose axes are mirrored, as with image rows counted downward.</source>
  <translation type="unfinished"></translation></message>
<message><source>Heights</source>
  <translation type="unfinished"></translation></message>
<message><source>What a plane model does to Z. A fit needs a Z on both sides.</source>
  <translation type="unfinished"></translation></message>
<message><source>Keep Z</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit a shift</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit a tilted plane</source>
  <translation type="unfinished"></translation></message>
<message><source>Spread the residuals</source>
  <translation type="unfinished"></translation></message>
<message><source>Bends the result so that the control lands exactly, and its neighbours follow.</source>
  <translation type="unfinished"></translation></message>
<message><source>No</source>
  <translation type="unfinished"></translation></message>
<message><source>Inverse distance</source>
  <translation type="unfinished"></translation></message>
<message><source>Thin-plate spline</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual in {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Length of residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth of residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Redundancy</source>
  <translation type="unfinished"></translation></message>
<message><source>Leave-one-out miss</source>
  <translation type="unfinished"></translation></message>
<message><source>Outlier</source>
  <translation type="unfinished"></translation></message>
<message><source>Standard error</source>
  <translation type="unfinished"></translation></message>
<message><source>Position error</source>
  <translation type="unfinished"></translation></message>
<message><source>Smallest detectable blunder</source>
  <translation type="unfinished"></translation></message>
<message><source>Error ellipse: semi-major axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Error ellipse: semi-minor axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Error ellipse: azimuth</source>
  <translation type="unfinished"></translation></message>
<message><source>Fit and transform</source>
  <translation type="unfinished"></translation></message>
<message><source>Survey tools</source>
  <translation type="unfinished"></translation></message>
<message><source>HTML files</source>
  <translation type="unfinished"></translation></message>
<message><source>A JSON file with all that is needed to apply, invert and audit the result.</source>
  <translation type="unfinished"></translation></message>
<message><source>JSON files</source>
  <translation type="unfinished"></translation></message>
<message><source>Transformation</source>
  <translation type="unfinished"></translation></message>
<message><source>The JSON file that a fit, or Grid to ground, has saved.</source>
  <translation type="unfinished"></translation></message>
<message><source>The features to move. A layer in another CRS than the source CRS is reprojected to it first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Layer to transform</source>
  <translation type="unfinished"></translation></message>
<message><source>Transformed</source>
  <translation type="unfinished"></translation></message>
<message><source>Every feature, moved, with its attributes.</source>
  <translation type="unfinished"></translation></message>
<message><source>Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's worst vertex, and outside, which is true beyond the hull of the control.</source>
  <translation type="unfinished"></translation></message>
<message><source>Add the uncertainty of each feature</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only where the numbers themselves leave it open, as 1,234 does.</source>
  <translation type="unfinished"></translation></message>
<message><source>Detect</source>
  <translation type="unfinished"></translation></message>
<message><source>Point (1,234.5)</source>
  <translation type="unfinished"></translation></message>
<message><source>Comma (1.234,5)</source>
  <translation type="unfinished"></translation></message>
<message><source>Decimal mark</source>
  <translation type="unfinished"></translation></message>
<message><source>The code page of a file that is not Unicode, such as cp1250.</source>
  <translation type="unfinished"></translation></message>
<message><source>Encoding</source>
  <translation type="unfinished"></translation></message>
<message><source>{parameter}: {value} is not understood.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is not enough memory for this run.</source>
  <translation type="unfinished"></translation></message>
<message><source>ControlFit met a fault of its own: {fault}. The run has no result. Please report it, with the details in the ControlFit tab of the log messages.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid to ground</source>
  <translation type="unfinished"></translation></message>
<message><source>combined factor,scale factor,elevation factor,convergence,state plane,ground</source>
  <translation type="unfinished"></translation></message>
<message><source>Scales a project about an origin, so that distances between its coordinates are distances on the ground.
The combined factor is the projection's scale at the origin, times the elevation factor. Ground coordinates are not in the grid's CRS, so the output has none. To go back, give the same origin and height, the grid's CRS, and Inverse; or apply the saved transformation inverted.</source>
  <translation type="unfinished"></translation></message>
<message><source>Origin</source>
  <translation type="unfinished"></translation></message>
<message><source>The project's height above the ellipsoid, always in metres: its elevation plus the geoid height.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid distance over ground distance. If given, it replaces the computed factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only where the layer has no CRS, as with ground coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>Combined factor</source>
  <translation type="unfinished"></translation></message>
<message><source>In grid coordinates; for the inverse, in ground coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>The point that has the same coordinates on grid and ground.</source>
  <translation type="unfinished"></translation></message>
<message><source>Ellipsoid height (metres)</source>
  <translation type="unfinished"></translation></message>
<message><source>Goes from the ground back to the grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid CRS</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid factor</source>
  <translation type="unfinished"></translation></message>
<message><source>Elevation factor</source>
  <translation type="unfinished"></translation></message>
<message><source>Convergence, in degrees</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid is {crs}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Import a control file</source>
  <translation type="unfinished"></translation></message>
<message><source>import,gcp,georeferencer,arcgis,links,grass,csv,text</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS file or a delimited table.
The output serves as control points with no further settings. Where a file can be read in two ways, the run stops and names the option that settles it.</source>
  <translation type="unfinished"></translation></message>
<message><source>QGIS Georeferencer points</source>
  <translation type="unfinished"></translation></message>
<message><source>ArcGIS links</source>
  <translation type="unfinished"></translation></message>
<message><source>GRASS POINTS</source>
  <translation type="unfinished"></translation></message>
<message><source>Delimited table</source>
  <translation type="unfinished"></translation></message>
<message><source>The meaning of each column, with - for one to skip: for example id,source_y,source_x,-,target_y,target_x.</source>
  <translation type="unfinished"></translation></message>
<message><source>Control file</source>
  <translation type="unfinished"></translation></message>
<message><source>A text file with one pair on each line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Format</source>
  <translation type="unfinished"></translation></message>
<message><source>Needed only where the file does not show it.</source>
  <translation type="unfinished"></translation></message>
<message><source>A point at each target, with the standard columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>source</source>
  <translation type="unfinished"></translation></message>
<message><source>target</source>
  <translation type="unfinished"></translation></message>
<message><source>Pairs read: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>Import a point file (PNEZD)</source>
  <translation type="unfinished"></translation></message>
<message><source>import,pnezd,penzd,data collector,survey,csv,text</source>
  <translation type="unfinished"></translation></message>
<message><source>Reads a survey point file: point, northing, easting, elevation and description.
Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>PNEZD: northing first</source>
  <translation type="unfinished"></translation></message>
<message><source>PENZD: easting first</source>
  <translation type="unfinished"></translation></message>
<message><source>Point file</source>
  <translation type="unfinished"></translation></message>
<message><source>A text file with one point on each line.</source>
  <translation type="unfinished"></translation></message>
<message><source>Order</source>
  <translation type="unfinished"></translation></message>
<message><source>A header in the file overrules this.</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS of the coordinates. Leave it empty for a local system.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with an id and a description.</source>
  <translation type="unfinished"></translation></message>
<message><source>Description</source>
  <translation type="unfinished"></translation></message>
<message><source>Points read: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>Match two point layers</source>
  <translation type="unfinished"></translation></message>
<message><source>pair,join,match,nearest,control points,common points</source>
  <translation type="unfinished"></translation></message>
<message><source>Pairs the points of two layers into control points, by id or by position.
Ids are compared as text, ignoring case and outer spaces. To pair by position instead, leave the id fields empty and give a maximum distance: points that are each other's nearest are paired.
Weights, sigmas, other attributes and both CRSs are kept.</source>
  <translation type="unfinished"></translation></message>
<message><source>Maximum distance</source>
  <translation type="unfinished"></translation></message>
<message><source>The points of both layers that found no partner.</source>
  <translation type="unfinished"></translation></message>
<message><source>Source points</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the points are now.</source>
  <translation type="unfinished"></translation></message>
<message><source>Id field of the source</source>
  <translation type="unfinished"></translation></message>
<message><source>Target points</source>
  <translation type="unfinished"></translation></message>
<message><source>Where the points belong.</source>
  <translation type="unfinished"></translation></message>
<message><source>Id field of the target</source>
  <translation type="unfinished"></translation></message>
<message><source>For pairing by position, in the units of the target layer.</source>
  <translation type="unfinished"></translation></message>
<message><source>Unmatched points</source>
  <translation type="unfinished"></translation></message>
<message><source>Stake out</source>
  <translation type="unfinished"></translation></message>
<message><source>stake-out,setting out,bearing,azimuth,angle right,traverse,corners</source>
  <translation type="unfinished"></translation></message>
<message><source>Gives the distance, azimuth, bearing and angle right from a traverse station to each point or polygon corner, as a layer and as notes to print.
Distances are horizontal, in the layer's own coordinates. For ground distances, run Grid to ground on both layers first.</source>
  <translation type="unfinished"></translation></message>
<message><source>The id of the instrument's station. Left empty, each point's nearest.</source>
  <translation type="unfinished"></translation></message>
<message><source>The id of the station sighted at zero. Left empty, the instrument's nearest.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points or lots</source>
  <translation type="unfinished"></translation></message>
<message><source>Points, or the corners of polygons and lines.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stations</source>
  <translation type="unfinished"></translation></message>
<message><source>The stations of the traverse.</source>
  <translation type="unfinished"></translation></message>
<message><source>Id field of the stations</source>
  <translation type="unfinished"></translation></message>
<message><source>Occupied station</source>
  <translation type="unfinished"></translation></message>
<message><source>Backsight</source>
  <translation type="unfinished"></translation></message>
<message><source>Stake-out lines</source>
  <translation type="unfinished"></translation></message>
<message><source>A line from the station to each point.</source>
  <translation type="unfinished"></translation></message>
<message><source>Stake-out notes</source>
  <translation type="unfinished"></translation></message>
<message><source>A page to print, with a table for each station.</source>
  <translation type="unfinished"></translation></message>
<message><source>{crs} is in degrees. Reproject the layer to a map grid first.</source>
  <translation type="unfinished"></translation></message>
<message><source>Distance</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth</source>
  <translation type="unfinished"></translation></message>
<message><source>Bearing</source>
  <translation type="unfinished"></translation></message>
<message><source>Angle right</source>
  <translation type="unfinished"></translation></message>
<message><source>Azimuth in DMS</source>
  <translation type="unfinished"></translation></message>
<message><source>Angle right in DMS</source>
  <translation type="unfinished"></translation></message>
<message><source>Points to stake out: {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>Weighted mean of repeated points</source>
  <translation type="unfinished"></translation></message>
<message><source>average,mean,merge,repeated,observations,gnss</source>
  <translation type="unfinished"></translation></message>
<message><source>Merges the observations that share an id into their weighted mean.
sigma_x and sigma_y are the standard deviations of that mean, in metres for a layer in degrees. A point that was observed once has none.</source>
  <translation type="unfinished"></translation></message>
<message><source>A field, a number or an expression. An observation of weight 0 does not count.</source>
  <translation type="unfinished"></translation></message>
<message><source>Observations</source>
  <translation type="unfinished"></translation></message>
<message><source>One point for each observation.</source>
  <translation type="unfinished"></translation></message>
<message><source>Mean points</source>
  <translation type="unfinished"></translation></message>
<message><source>One point for each id.</source>
  <translation type="unfinished"></translation></message>
<message><source>Choose the field that names the points (ID_FIELD).</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma of the mean {axis}</source>
  <translation type="unfinished"></translation></message>
<message><source>Sum of the weights</source>
  <translation type="unfinished"></translation></message>
<message><source>Observations: {observations}. Mean points: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fit did not converge (model: {model}). Look for gross errors in the control, or choose the robust fit or a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The positions of the control points do not determine the model ({model}). Add points that are spread over the area, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>Error: {message}</source>
  <translation type="unfinished"></translation></message>
<message><source>Warning: {message}</source>
  <translation type="unfinished"></translation></message>
<message><source>Left out, for want of a target: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no point {id} to exclude. The ids are: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are more than {limit} points, which is the limit.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must have one entry for each of the {count} points.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must be an array of numbers.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} must have two or three columns.</source>
  <translation type="unfinished"></translation></message>
<message><source>Point {id} has the role {role}. A role is control, check or off.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column {column} holds more than one CRS: {values}. One fit takes one.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejected as outliers: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outliers, still in the fit: {points}. Check them, then correct or exclude them.</source>
  <translation type="unfinished"></translation></message>
<message><source>One of these points holds a blunder, but the redundancy is too low to tell which: {points}. Check them all, or add control near them.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no redundancy: the fit is exact whatever the errors, so it has no statistics. Add a control point or a check point.</source>
  <translation type="unfinished"></translation></message>
<message><source>The redundancy is too low to tell which point is wrong, if one is. Add a control point to test for blunders.</source>
  <translation type="unfinished"></translation></message>
<message><source>The other points do not fully check these, so a blunder in them could hide: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the numbers are fitted as plain lengths. Set the right CRS and run again.</source>
  <translation type="unfinished"></translation></message>
<message><source>The {side} coordinates look like degrees, but are fitted as lengths. If they are degrees, set a geographic CRS for them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} share a source position but their targets are {gap} apart. Correct one, or exclude it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} share a target position but their sources are {gap} apart. Correct one, or exclude it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} are the same pair, which so counts more than once.</source>
  <translation type="unfinished"></translation></message>
<message><source>More points may share a position.</source>
  <translation type="unfinished"></translation></message>
<message><source>These ids are used more than once: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Too few control points: this model ({model}) needs at least {needed}, and has {count} ({points}). Add points, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control is nearly collinear: it is only {percent}% as wide as it is long. Away from that line this model ({model}) is unreliable. Add a point to one side, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>These points are coincident in the {side}: {points}. This model ({model}) needs {needed} different positions, and has {count}. Correct them, or add points.</source>
  <translation type="unfinished"></translation></message>
<message><source>These points are collinear in the {side}: {points}. This model ({model}) needs a point off their line. Add one, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fit collapses the source onto a line or a point. Check that each source is paired with its own target.</source>
  <translation type="unfinished"></translation></message>
<message><source>Features far outside the control's hull: {count}. Their positions are extrapolated, and may be much worse than the residuals suggest. Add control around them.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model may not follow the difference between two datums or projections. Try a non-linear model (projective or polynomial), or fit a smaller area.</source>
  <translation type="unfinished"></translation></message>
<message><source>The transformation folds over within the control. Look for wrong pairs, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control lies close to a line or a curve, so this model is poorly determined between the points. Add points in the gaps, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>This fit mirrors the source.</source>
  <translation type="unfinished"></translation></message>
<message><source>A mirrored fit would be better.</source>
  <translation type="unfinished"></translation></message>
<message><source>This fit turns the source upside down.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control is mirrored, and this model ({model}) cannot mirror.</source>
  <translation type="unfinished"></translation></message>
<message><source>The mirror option (MIRROR) is on, but the control does not need it. Turn it off.</source>
  <translation type="unfinished"></translation></message>
<message><source>Northing and easting may be swapped on one side: if so, exchange that side's X and Y fields. If the source itself is mirrored, as with image rows counted downward, turn on the mirror option (MIRROR).</source>
  <translation type="unfinished"></translation></message>
<message><source>Point {points} seems to have its source x and y swapped. Exchange them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Point {points} seems to have its target X and Y swapped. Exchange them.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} seem to have their ids swapped: each fits the other's target.</source>
  <translation type="unfinished"></translation></message>
<message><source>feet to metres</source>
  <translation type="unfinished"></translation></message>
<message><source>metres to feet</source>
  <translation type="unfinished"></translation></message>
<message><source>The scale is held at {held}, but the control has {scale}. The two differ by the unit ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.</source>
  <translation type="unfinished"></translation></message>
<message><source>The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.</source>
  <translation type="unfinished"></translation></message>
<message><source>The scale, {scale}, is near the ratio of {meaning}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The two CRSs have different units, but Z values are kept as they are.</source>
  <translation type="unfinished"></translation></message>
<message><source>These points cannot be transformed: {points}. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejected by one model ({model}), and left out of all so that they compare: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>This way of spreading ({method}) takes at most {limit} control points, and there are {count}. Thin the control, or choose another way.</source>
  <translation type="unfinished"></translation></message>
<message><source>The thin-plate spline needs three or more points that are not on one line. Add points, or spread by inverse distance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} share a source position but not a target, so they cannot all land exactly. Correct one, exclude it, or do not spread the residuals.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points {points} are so close, for their residuals, that spreading may fold the map between them. Correct or exclude one.</source>
  <translation type="unfinished"></translation></message>
<message><source>The height fit needs a Z on both sides at {needed} or more points, but has it at {count}. Give the Z fields, or keep Z as it is.</source>
  <translation type="unfinished"></translation></message>
<message><source>Without a Z, so not in the height fit: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma.</source>
  <translation type="unfinished"></translation></message>
<message><source>The two CRSs have different units. Heights are multiplied by {ratio}: check that this suits the unit of your Z values.</source>
  <translation type="unfinished"></translation></message>
<message><source>These heights do not agree with the others: {points}. They are still in the height fit. Correct them, or clear their Z.</source>
  <translation type="unfinished"></translation></message>
<message><source>The height fit has no redundancy: a wrong height would not show.</source>
  <translation type="unfinished"></translation></message>
<message><source>{name} is {value}, but must be one of: {choices}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The confidence is a percentage, from 50 to 99.9999.</source>
  <translation type="unfinished"></translation></message>
<message><source>The tolerance must be above zero, or left empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>The fixed scale must be above zero, or left empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>This model ({model}) has no single scale to fix. Choose a similarity, or leave the fixed scale empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>These points are not a longitude and a latitude: {points}. Correct or remove them.</source>
  <translation type="unfinished"></translation></message>
<message><source>A source coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>A target coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Correct it, or set the point's role to off.</source>
  <translation type="unfinished"></translation></message>
<message><source>The 3D model needs a Z on both sides, which these points lack: {points}. Give the Z fields, or choose a plane model.</source>
  <translation type="unfinished"></translation></message>
<message><source>A weight is a positive number, or 0 for a check point.</source>
  <translation type="unfinished"></translation></message>
<message><source>The weight is negative at: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The weight is missing (NULL) or not finite at: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The weight is too large or too small to work with at: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>A sigma is missing, negative or not finite at: {points}. Give sigmas for every control point, or for none.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check points, which take no part in the fit: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Switched off: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The CRS {crs} cannot be read. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>It has no horizontal axes.</source>
  <translation type="unfinished"></translation></message>
<message><source>This needs the Python package pyproj, which is not installed.</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ reports: {message}</source>
  <translation type="unfinished"></translation></message>
<message><source>{crs} is not a map projection.</source>
  <translation type="unfinished"></translation></message>
<message><source>The origin lies outside what {crs} can map.</source>
  <translation type="unfinished"></translation></message>
<message><source>The latitudes exceed 90 degrees: x and y may be swapped.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is in degrees, but the numbers are too large for degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>The numbers lie far beyond the Earth.</source>
  <translation type="unfinished"></translation></message>
<message><source>It is projected, but the numbers look like degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>{names} and {count} more</source>
  <translation type="unfinished"></translation></message>
<message><source>Orthogonal</source>
  <translation type="unfinished"></translation></message>
<message><source>Affine</source>
  <translation type="unfinished"></translation></message>
<message><source>Translation</source>
  <translation type="unfinished"></translation></message>
<message><source>Rigid</source>
  <translation type="unfinished"></translation></message>
<message><source>Similarity</source>
  <translation type="unfinished"></translation></message>
<message><source>Height shift</source>
  <translation type="unfinished"></translation></message>
<message><source>Tilted height plane</source>
  <translation type="unfinished"></translation></message>
<message><source>Second-order polynomial</source>
  <translation type="unfinished"></translation></message>
<message><source>Third-order polynomial</source>
  <translation type="unfinished"></translation></message>
<message><source>Projective</source>
  <translation type="unfinished"></translation></message>
<message><source>3D similarity with a fixed scale</source>
  <translation type="unfinished"></translation></message>
<message><source>3D similarity</source>
  <translation type="unfinished"></translation></message>
<message><source>Cancelled. The run has no result.</source>
  <translation type="unfinished"></translation></message>
<message><source>The transformation is singular: it has no inverse.</source>
  <translation type="unfinished"></translation></message>
<message><source>The entry {name} does not hold the numbers it should.</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ cannot express spread residuals without a grid file.</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ has no projective transformation.</source>
  <translation type="unfinished"></translation></message>
<message><source>The inverse of a polynomial is not a polynomial.</source>
  <translation type="unfinished"></translation></message>
<message><source>It needs a projected target CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>It exists only for plane models from translation to affine, without spreading or degrees.</source>
  <translation type="unfinished"></translation></message>
<message><source>PROJ does not reproduce the fit from such a CRS on this grid.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cannot write {path}: {reason}. Check the folder, its permissions and the free space.</source>
  <translation type="unfinished"></translation></message>
<message><source>it is not an ordinary file</source>
  <translation type="unfinished"></translation></message>
<message><source>The output {path} is also an input, which would be lost. Choose another file.</source>
  <translation type="unfinished"></translation></message>
<message><source>Two outputs are both set to {path}. Give each its own.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is not a ControlFit transformation.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} has format version {version}, from a newer ControlFit. This one reads up to version {known}. Update ControlFit.</source>
  <translation type="unfinished"></translation></message>
<message><source>The entry {name} is missing or unknown.</source>
  <translation type="unfinished"></translation></message>
<message><source>An entry has the wrong form.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is damaged. {reason} Restore the file, or run the fit again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Its numbers were changed after it was saved.</source>
  <translation type="unfinished"></translation></message>
<message><source>The format is one of: {choices}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}: the file has {count} columns and no header, so their meaning is ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, --columns), or add a header such as id,source_x,source_y,target_x,target_y.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file has no header. Its columns are read as: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>These columns are not used: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column names {names} do not show which columns are the source and the target. Rename them, or name the columns (COLUMNS, --columns), as in id,source_x,source_y,target_x,target_y.</source>
  <translation type="unfinished"></translation></message>
<message><source>The column {column} is converted from {unit} to {other}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file's CRS line cannot be read, and is ignored. Set the target CRS yourself.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line} is a header, but points stand above it.</source>
  <translation type="unfinished"></translation></message>
<message><source>The decimal mark is one of: {choices}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, column {column}: {text} is ambiguous, since its separator may mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal).</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, column {column}: {text} is read as {value}, going by the decimal mark of the other numbers. If that is wrong, correct the cell.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, column {column}: {text} is not a number.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}, column {column}: {text} belongs to the other axis. x is the longitude, and y the latitude.</source>
  <translation type="unfinished"></translation></message>
<message><source>The order is one of: {choices}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The header overrules the order {order}: the easting is taken from {east}, and the northing from {north}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}: the file has no header, so the order of its columns is ambiguous. Add a header such as id,x,y, or give the order (--order).</source>
  <translation type="unfinished"></translation></message>
<message><source>The column names {names} do not show one x and one y. Rename them to x and y.</source>
  <translation type="unfinished"></translation></message>
<message><source>{where} has more numbers than a point needs: a number may hold the delimiter. Put such numbers in quotes, or the description if it is one.</source>
  <translation type="unfinished"></translation></message>
<message><source>A coordinate is missing on these lines: {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line}</source>
  <translation type="unfinished"></translation></message>
<message><source>{where}: {text} is read as {encoding}, since the file is not Unicode. If the letters are wrong, set the encoding (ENCODING, --encoding).</source>
  <translation type="unfinished"></translation></message>
<message><source>{where} has {count} columns, where {width} are expected. Look for a missing value, or a delimiter inside a value that is not in quotes.</source>
  <translation type="unfinished"></translation></message>
<message><source>The file holds no points.</source>
  <translation type="unfinished"></translation></message>
<message><source>Skipped as comments, though they look like points: lines {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Skipped, since they hold no numbers: lines {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Skipped as a row of totals: line {line}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Runs of tabs are read as one delimiter.</source>
  <translation type="unfinished"></translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation type="unfinished"></translation></message>
<message><source>{path} is larger than the limit of {limit} MB.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no encoding {name}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line} is not valid {encoding}. Save the file again, or set the encoding (ENCODING, --encoding).</source>
  <translation type="unfinished"></translation></message>
<message><source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation type="unfinished"></translation></message>
<message><source>This is not a text file. Save it as CSV or plain text.</source>
  <translation type="unfinished"></translation></message>
<message><source>Transformation report</source>
  <translation type="unfinished"></translation></message>
<message><source>Warnings</source>
  <translation type="unfinished"></translation></message>
<message><source>Parameter</source>
  <translation type="unfinished"></translation></message>
<message><source>Value</source>
  <translation type="unfinished"></translation></message>
<message><source>Sigma</source>
  <translation type="unfinished"></translation></message>
<message><source>Significant</source>
  <translation type="unfinished"></translation></message>
<message><source>A significant parameter differs from the value it is tested against, at {confidence}% confidence. The shifts hold at the origin of the source, which may lie far from the control: so their sigmas can be large, and rounded values must not be used to transform.</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale in x</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale in y</source>
  <translation type="unfinished"></translation></message>
<message><source>Rotation</source>
  <translation type="unfinished"></translation></message>
<message><source>Non-orthogonality</source>
  <translation type="unfinished"></translation></message>
<message><source>yes</source>
  <translation type="unfinished"></translation></message>
<message><source>no</source>
  <translation type="unfinished"></translation></message>
<message><source>Reference variance</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE by axis</source>
  <translation type="unfinished"></translation></message>
<message><source>Weighted mean accuracy</source>
  <translation type="unfinished"></translation></message>
<message><source>Chi-square test</source>
  <translation type="unfinished"></translation></message>
<message><source>Blunder test</source>
  <translation type="unfinished"></translation></message>
<message><source>Statistics and tests</source>
  <translation type="unfinished"></translation></message>
<message><source>Not made: it needs sigmas, and redundancy.</source>
  <translation type="unfinished"></translation></message>
<message><source>Passed: the residuals agree with the given sigmas.</source>
  <translation type="unfinished"></translation></message>
<message><source>Failed: the residuals are larger than the given sigmas allow.</source>
  <translation type="unfinished"></translation></message>
<message><source>Failed: the residuals are smaller than the given sigmas suggest.</source>
  <translation type="unfinished"></translation></message>
<message><source>v'Wv is {value}; expected from {low} to {high}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Not made: the redundancy is too low.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outliers: {count}. A point fails below a p-value of {level}, which gives {confidence}% confidence over the whole set.</source>
  <translation type="unfinished"></translation></message>
<message><source>Inputs</source>
  <translation type="unfinished"></translation></message>
<message><source>Not known</source>
  <translation type="unfinished"></translation></message>
<message><source>{crs}; unit: {unit}</source>
  <translation type="unfinished"></translation></message>
<message><source>{crs}; fitted in metres on a stereographic plane centred at longitude {longitude}, latitude {latitude}</source>
  <translation type="unfinished"></translation></message>
<message><source>x is east and y is north. The source is x, y; the target is X, Y.</source>
  <translation type="unfinished"></translation></message>
<message><source>A residual is transformed minus given. Rotations are counter-clockwise.</source>
  <translation type="unfinished"></translation></message>
<message><source>A weight w is a variance of 1/w. Sigmas come from the full covariance, scaled by sigma0.</source>
  <translation type="unfinished"></translation></message>
<message><source>The source has errors too, so the adjustment is Gauss-Helmert.</source>
  <translation type="unfinished"></translation></message>
<message><source>The source is mirrored: y is replaced by −y before the equations apply.</source>
  <translation type="unfinished"></translation></message>
<message><source>The residuals are spread, so the control lands exactly. Statistics describe the fit before spreading; leave-one-out misses include it.</source>
  <translation type="unfinished"></translation></message>
<message><source>Equations and conventions</source>
  <translation type="unfinished"></translation></message>
<message><source>WKT2 CRS that shows the untouched source data in place (QGIS 3.22 and 3.40 accept it)</source>
  <translation type="unfinished"></translation></message>
<message><source>Not available. {reason}</source>
  <translation type="unfinished"></translation></message>
<message><source>For other software</source>
  <translation type="unfinished"></translation></message>
<message><source>en</source>
  <translation type="unfinished"></translation></message>
<message><source>Arrows run from the given to the fitted position. Ellipses show the standard error of the fitted position. Both are enlarged {factor} times; a dashed arrow is shortened. The shaded area is the hull of the control. North is up.</source>
  <translation type="unfinished"></translation></message>
<message><source>{shown} of {count} points are drawn.</source>
  <translation type="unfinished"></translation></message>
<message><source>{length} on the map</source>
  <translation type="unfinished"></translation></message>
<message><source>{length} of residual</source>
  <translation type="unfinished"></translation></message>
<message><source>vx</source>
  <translation type="unfinished"></translation></message>
<message><source>vy</source>
  <translation type="unfinished"></translation></message>
<message><source>vz</source>
  <translation type="unfinished"></translation></message>
<message><source>Residual</source>
  <translation type="unfinished"></translation></message>
<message><source>Published operation's miss</source>
  <translation type="unfinished"></translation></message>
<message><source>Detectable blunder</source>
  <translation type="unfinished"></translation></message>
<message><source>Status</source>
  <translation type="unfinished"></translation></message>
<message><source>Lengths are in {unit}. The leave-one-out miss is the point's miss in a fit without it. Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder is the smallest that the test finds four times in five.</source>
  <translation type="unfinished"></translation></message>
<message><source>The {shown} most notable of {count} points come first. The residual layer and the saved transformation hold every point, with its coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><source>{count} more points</source>
  <translation type="unfinished"></translation></message>
<message><source>Points left out of the fit</source>
  <translation type="unfinished"></translation></message>
<message><source>Every pair took part.</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejected by the blunder test (p-value {p})</source>
  <translation type="unfinished"></translation></message>
<message><source>Switched off in the control</source>
  <translation type="unfinished"></translation></message>
<message><source>Check point: its weight is 0</source>
  <translation type="unfinished"></translation></message>
<message><source>Check point: by its role, or excluded by the user</source>
  <translation type="unfinished"></translation></message>
<message><source>Miss</source>
  <translation type="unfinished"></translation></message>
<message><source>Reason</source>
  <translation type="unfinished"></translation></message>
<message><source>Easting</source>
  <translation type="unfinished"></translation></message>
<message><source>Northing</source>
  <translation type="unfinished"></translation></message>
<message><source>Easting {x}, northing {y}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Backsight {id}: azimuth {azimuth}, distance {distance}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Station {id}</source>
  <translation type="unfinished"></translation></message>
<message><source>Sides</source>
  <translation type="unfinished"></translation></message>
<message><source>Side</source>
  <translation type="unfinished"></translation></message>
<message><source>CRS: {crs}. Distances are horizontal, on the grid, in {unit}. Azimuths run clockwise from grid north, and angles clockwise from the backsight.</source>
  <translation type="unfinished"></translation></message>
<message><source>the layer's units</source>
  <translation type="unfinished"></translation></message>
<message><source>Used</source>
  <translation type="unfinished"></translation></message>
<message><source>Check point</source>
  <translation type="unfinished"></translation></message>
<message><source>Out of tolerance</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejected</source>
  <translation type="unfinished"></translation></message>
<message><source>Off</source>
  <translation type="unfinished"></translation></message>
<message><source>The control seems to hold a mistake.</source>
  <translation type="unfinished"></translation></message>
<message><source>Follow the warnings, then run again.</source>
  <translation type="unfinished"></translation></message>
<message><source>Outliers distort this fit: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check those points. Correct them, exclude them, or let the fit reject outliers.</source>
  <translation type="unfinished"></translation></message>
<message><source>The control holds a blunder that cannot be located.</source>
  <translation type="unfinished"></translation></message>
<message><source>Out of tolerance: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Check those points, or compare models to see whether another fits better.</source>
  <translation type="unfinished"></translation></message>
<message><source>Fitted after rejecting: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>Find out why the rejected points are off before you rely on the result.</source>
  <translation type="unfinished"></translation></message>
<message><source>This fit cannot be checked for blunders.</source>
  <translation type="unfinished"></translation></message>
<message><source>Add control points or check points.</source>
  <translation type="unfinished"></translation></message>
<message><source>The residuals are larger than the given sigmas allow.</source>
  <translation type="unfinished"></translation></message>
<message><source>Review the sigmas, or compare models to see whether another fits better.</source>
  <translation type="unfinished"></translation></message>
<message><source>No outlier was found, but there are warnings.</source>
  <translation type="unfinished"></translation></message>
<message><source>Read the warnings before you rely on the result.</source>
  <translation type="unfinished"></translation></message>
<message><source>No outlier was found, and every point is within tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><source>Keep the report and the saved transformation with the job.</source>
  <translation type="unfinished"></translation></message>
<message><source>Judge whether this RMSE is small enough for the job, or set a tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><source>No outlier was found.</source>
  <translation type="unfinished"></translation></message>
<message><source>units</source>
  <translation type="unfinished"></translation></message>
<message><source>Next: {advice}</source>
  <translation type="unfinished"></translation></message>
<message><source>Model: {model}</source>
  <translation type="unfinished"></translation></message>
<message><source>Points used: {used} of {count}</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>none (no redundancy)</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE of heights: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>RMSE of check points: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Worst point: {id}, off by {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Within the tolerance of {tolerance}: {passed} of {count} used and check points</source>
  <translation type="unfinished"></translation></message>
<message><source>Rejected, and out of tolerance: {points}</source>
  <translation type="unfinished"></translation></message>
<message><source>The published operation ({name}) is not compared, because its grid is missing: {grids}</source>
  <translation type="unfinished"></translation></message>
<message><source>The published operation ({name}) misses this control by a median {published}; this fit, leaving each point out, by {ours}</source>
  <translation type="unfinished"></translation></message>
<message><source>Scale: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Rotation (omega, phi, kappa): {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Rotation (counter-clockwise): {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>Non-orthogonality: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>The origin is not a position.</source>
  <translation type="unfinished"></translation></message>
<message><source>The factor must be above zero, or left empty.</source>
  <translation type="unfinished"></translation></message>
<message><source>Combined factor, as given: {value}</source>
  <translation type="unfinished"></translation></message>
<message><source>The grid's CRS is not known. Set it, or give the factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>{crs} is not conformal at the origin: its scale runs from {low} to {high} with the direction. Reproject the layer to a conformal grid, or give the factor.</source>
  <translation type="unfinished"></translation></message>
<message><source>The ellipsoid height must be in metres, and on the Earth.</source>
  <translation type="unfinished"></translation></message>
<message><source>Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. Convergence: {convergence}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.</source>
  <translation type="unfinished"></translation></message>
<message><source>{layer}: these ids are repeated: {ids}. Rename the points, or merge them with the weighted mean.</source>
  <translation type="unfinished"></translation></message>
<message><source>These ids are equal as numbers but differ as text, so they are not paired: {ids}. If they are the same points, spell them alike, and load the ids as text.</source>
  <translation type="unfinished"></translation></message>
<message><source>Points with two equally near neighbours are left unmatched: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><source>There are no stations.</source>
  <translation type="unfinished"></translation></message>
<message><source>These points have no position: {points}.</source>
  <translation type="unfinished"></translation></message>
<message><source>The backsight {id} is where the instrument stands. Choose another.</source>
  <translation type="unfinished"></translation></message>
<message><source>There is no station {id}. The stations are: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><source>These rows have no id: {rows}. Give each one an id.</source>
  <translation type="unfinished"></translation></message>
<message><source>Every observation of point {id} has weight 0.</source>
  <translation type="unfinished"></translation></message>
<message><source>A 3D transformation needs points with a Z.</source>
  <translation type="unfinished"></translation></message>
<message><source>Part of the raster lies beyond the transformation's horizon, or where it folds. Clip the raster, add control near its edges, or use a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The warped raster would be {width} by {height} pixels. Clip the raster to the area of the control, or use a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The coordinates are not a longitude and a latitude. Check the CRS.</source>
  <translation type="unfinished"></translation></message>
<message><source>It reaches the horizon of the projective transformation, or lies beyond it. Clip the data, or use the affine model.</source>
  <translation type="unfinished"></translation></message>
<message><source>The transformation cannot be inverted this far from the control, or folds there. Clip the data, or use a simpler model.</source>
  <translation type="unfinished"></translation></message>
</context>
</TS>
