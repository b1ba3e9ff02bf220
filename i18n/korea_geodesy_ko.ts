<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en">
<context>
<name>KoreaGeodesy</name>
<message>
<source>West origin</source>
<translation type="unfinished" />
</message>
<message>
<source>Central origin</source>
<translation type="unfinished" />
</message>
<message>
<source>East origin</source>
<translation type="unfinished" />
</message>
<message>
<source>East Sea origin</source>
<translation type="unfinished" />
</message>
<message>
<source>Central origin, Jeju</source>
<translation type="unfinished" />
</message>
<message>
<source>Choi's proposed zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Latitude and longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>KGD2002, 2010 belts</source>
<translation type="unfinished" />
</message>
<message>
<source>KGD2002, 2002 belts</source>
<translation type="unfinished" />
</message>
<message>
<source>Bessel with 10.405″</source>
<translation type="unfinished" />
</message>
<message>
<source>Bessel without 10.405″</source>
<translation type="unfinished" />
</message>
<message>
<source>Gauss double, no false origin</source>
<translation type="unfinished" />
</message>
<message>
<source>Gauss double, cadastral</source>
<translation type="unfinished" />
</message>
<message>
<source>UTM-K, KGD2002</source>
<translation type="unfinished" />
</message>
<message>
<source>UTM-K, Bessel</source>
<translation type="unfinished" />
</message>
<message>
<source>KATEC, car navigation</source>
<translation type="unfinished" />
</message>
<message>
<source>Web Mercator</source>
<translation type="unfinished" />
</message>
<message>
<source>“{key}” is not a known system. Use one of: {keys}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates in {family} need each point's zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>Inverse projection from {system}: good to 0.001 mm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Projection to {system}: good to 0.001 mm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Bessel, 1910s longitudes</source>
<translation type="unfinished" />
</message>
<message>
<source>Bessel, Korean 1985</source>
<translation type="unfinished" />
</message>
<message>
<source>KGD2002</source>
<translation type="unfinished" />
</message>
<message>
<source>WGS 84</source>
<translation type="unfinished" />
</message>
<message>
<source>good to about {metres:g} m</source>
<translation type="unfinished" />
</message>
<message>
<source>accuracy unknown</source>
<translation type="unfinished" />
</message>
<message>
<source>exact</source>
<translation type="unfinished" />
</message>
<message>
<source>Datum shift from {source} to {target} by {method}: {accuracy}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the 10.405″ longitude correction</source>
<translation type="unfinished" />
</message>
<message>
<source>taking the two as equal</source>
<translation type="unfinished" />
</message>
<message>
<source>No datum shift is known between {source} and {target}, and leaving it out could put points hundreds of metres off. Choose a system from the list, or a CRS that names its datum.</source>
<translation type="unfinished" />
</message>
<message>
<source>The shift from {source} to {target} does not carry heights. Give all inputs on one datum.</source>
<translation type="unfinished" />
</message>
<message>
<source>The mean η is {mean:.1f}″, where about {usual:.1f}″ is usual on {datum}. That suggests the longitudes are really on {other} ({key}), 10.405″ away, which would tilt a geoid by 10 m across the country. Check SOURCE.</source>
<translation type="unfinished" />
</message>
<message>
<source>axes swapped</source>
<translation type="unfinished" />
</message>
<message>
<source>a lost sign on north</source>
<translation type="unfinished" />
</message>
<message>
<source>a lost sign on east</source>
<translation type="unfinished" />
</message>
<message>
<source>lost signs on both axes</source>
<translation type="unfinished" />
</message>
<message>
<source>10.405″ missing from the longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>10.405″ missing from the meridian</source>
<translation type="unfinished" />
</message>
<message>
<source>another false northing: {metres} m</source>
<translation type="unfinished" />
</message>
<message>
<source>wrong origin: it fits {system}</source>
<translation type="unfinished" />
</message>
<message>
<source>another system: it fits {system}</source>
<translation type="unfinished" />
</message>
<message>
<source>it fits {system}</source>
<translation type="unfinished" />
</message>
<message>
<source>not an angle; write 37.5043 or 37-30-15.5</source>
<translation type="unfinished" />
</message>
<message>
<source>only the last part of an angle may have decimals</source>
<translation type="unfinished" />
</message>
<message>
<source>{minutes} minutes is not under 60</source>
<translation type="unfinished" />
</message>
<message>
<source>{seconds} seconds is not under 60</source>
<translation type="unfinished" />
</message>
<message>
<source>its sign or hemisphere is given twice</source>
<translation type="unfinished" />
</message>
<message>
<source>its hemisphere belongs to the other axis; latitude and longitude may be swapped</source>
<translation type="unfinished" />
</message>
<message>
<source>this is neither a Trimble data exchange file nor an RTKLIB .pos file with its header.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: {name} lies {metres:.1f} m from an earlier station of that name, and is called {other} here.</source>
<translation type="unfinished" />
</message>
<message>
<source>Float solutions only, good to decimetres at best: {lines}.</source>
<translation type="unfinished" />
</message>
<message>
<source>a quotation mark opens here and swallows the rows after it. Close it or remove it.</source>
<translation type="unfinished" />
</message>
<message>
<source>“{text}” is not a row of numbers.</source>
<translation type="unfinished" />
</message>
<message>
<source>expected a GRAVSOFT header (S N W E dlat dlon) or rows of lat lon N.</source>
<translation type="unfinished" />
</message>
<message>
<source>the header's steps do not divide its extent. Check the header.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: the points do not lie on a regular grid. For scattered points, use “Fit a geoid”.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: the first two columns must be latitude and longitude in degrees.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: the node {lat} {lon} has two heights. Remove one.</source>
<translation type="unfinished" />
</message>
<message>
<source>expected three numbers: latitude, longitude and geoid height.</source>
<translation type="unfinished" />
</message>
<message>
<source>the header promises {expected:,} values, but {found:,} were read. The file is cut off or its header is wrong.</source>
<translation type="unfinished" />
</message>
<message>
<source>not a number</source>
<translation type="unfinished" />
</message>
<message>
<source>its mark could be a decimal or a thousands mark; set DECIMAL in “Import a table”</source>
<translation type="unfinished" />
</message>
<message>
<source>not a finite number</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no base position (ref pos). Process in static or kinematic mode, with the header on.</source>
<translation type="unfinished" />
</message>
<message>
<source>a second solution starts here. Keep one solution to a file.</source>
<translation type="unfinished" />
</message>
<message>
<source>the file ends without a solution. It may be cut off.</source>
<translation type="unfinished" />
</message>
<message>
<source>The header names no mode, so static was assumed.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: static solution; took the last epoch of the best quality.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: kinematic solution; took the mean of {count} epochs. Epochs are correlated, so the covariance is their mean covariance, not divided by their number.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: epochs lie up to {metres:.2f} m from the result. The rover may have moved.</source>
<translation type="unfinished" />
</message>
<message>
<source>the solution is not in WGS84 with ellipsoidal heights. Write it again so.</source>
<translation type="unfinished" />
</message>
<message>
<source>no epoch is fixed or float. Process the data with carrier phase.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no such latitude and longitude.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}: both antenna heights are zero, so the vector may run from antenna to antenna.</source>
<translation type="unfinished" />
</message>
<message>
<source>it has {cells} cells under {headers} headers; a value may hold an unquoted separator: {row}</source>
<translation type="unfinished" />
</message>
<message>
<source>it is a row of totals</source>
<translation type="unfinished" />
</message>
<message>
<source>“{text}” is not a number. Export the file again.</source>
<translation type="unfinished" />
</message>
<message>
<source>the record is cut off. Copy or export the file again.</source>
<translation type="unfinished" />
</message>
<message>
<source>the unit “{unit}” is unknown. Export the file in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>the unit “{unit}” is unknown. Export the file in degrees.</source>
<translation type="unfinished" />
</message>
<message>
<source>the vector lacks a station or a component. Export the file again.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}, line {line}: the vector is disabled, and was left out.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} ends at a vector; check that none is missing.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} does not say that its vectors are mark to mark. Check the antenna heights.</source>
<translation type="unfinished" />
</message>
<message>
<source>the vectors are {kind}, not mark to mark. Export them as MarkToMark.</source>
<translation type="unfinished" />
</message>
<message>
<source>the file ends without a GNSS vector. It may be cut off.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file}, line {line}: {problem}</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot read {file}: {error}. Check the path.</source>
<translation type="unfinished" />
</message>
<message>
<source>the text is neither UTF-8 nor CP949, or mixes them. Save the file again as UTF-8.</source>
<translation type="unfinished" />
</message>
<message>
<source>this is not a text file. Export it as text or CSV.</source>
<translation type="unfinished" />
</message>
<message>
<source>the line is over the limit of {limit:,} characters. Check the file.</source>
<translation type="unfinished" />
</message>
<message>
<source>from about here the text is not valid {encoding}. Save it again as UTF-8.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} is not a usable transformation file ({error}). Make one with “Fit a local transformation”.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has format version {version}, from a newer release. Update the plugin.</source>
<translation type="unfinished" />
</message>
<message>
<source>Big-endian geometries are not supported.</source>
<translation type="unfinished" />
</message>
<message>
<source>Covariance parameters must be above zero. Leave one empty to have it estimated.</source>
<translation type="unfinished" />
</message>
<message>
<source>Degree {degree} needs at least {stations} deflection stations or {points} levelled points, and there are {have_stations} and {have_points}. Add stations or lower DEGREE.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stations are collinear: they lie on one line, so the surface beside it is unknown. At least three stations that are not on one line are needed; add some to either side.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariance parameters leave the solution unstable. Raise the noise, or shorten the length.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stations do not determine a surface of degree {degree}: too many coincide or line up. Add stations spread over the area, or lower DEGREE.</source>
<translation type="unfinished" />
</message>
<message>
<source>There is nothing to fit. Give deflection stations (INPUT), levelled points (HEIGHTS) or both.</source>
<translation type="unfinished" />
</message>
<message>
<source>Some observations are missing, or lie off the reference geoid. Leave them out.</source>
<translation type="unfinished" />
</message>
<message>
<source>DEGREE is {degree}; use 1 to 7, or 0 to have it chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>Collocation takes at most {limit:,} observations; a deflection station counts as two and a levelled point as one. Thin the data, fit region by region, or use the polynomial.</source>
<translation type="unfinished" />
</message>
<message>
<source>A grid of {rows:,.0f} by {columns:,.0f} cells is over the limit of {limit:,} cells. Use larger cells or a smaller extent.</source>
<translation type="unfinished" />
</message>
<message>
<source>The extent or the cell size is not valid. Give an extent with its CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>This geoid is relative: it was fitted to deflections alone, so its level is arbitrary. Fit it again with levelled GNSS points (HEIGHTS), or use the national geoid.</source>
<translation type="unfinished" />
</message>
<message>
<source>This geoid is measured from the ellipsoid of {datum}, but GNSS heights are measured from GRS80 or WGS 84; in Korea the two are about 85 m apart. Use a geoid on KGD2002.</source>
<translation type="unfinished" />
</message>
<message>
<source>{items} and {count} more</source>
<translation type="unfinished" />
</message>
<message>
<source>The network is over the limit of {limit:,} stations. Adjust it in parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The network is disconnected: no vectors join these stations to a fixed one: {parts}. Fix a station in each part, or add baselines between the parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>The covariances differ too much in size to be solved together. Check their units.</source>
<translation type="unfinished" />
</message>
<message>
<source>Shift north at the centre (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Shift east at the centre (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Rotation, clockwise (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Scale difference (ppm)</source>
<translation type="unfinished" />
</message>
<message>
<source>The common points do not determine the transformation. The affine model needs three that are not on one line, and the others two that are apart. Add points spread over the district.</source>
<translation type="unfinished" />
</message>
<message>
<source>The Python package pyproj is missing. Install it for the Python that QGIS uses.</source>
<translation type="unfinished" />
</message>
<message>
<source>PROJ cannot use this coordinate system: {error}. Choose another.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is not a plane or geographic system on Greenwich degrees. Choose one that is.</source>
<translation type="unfinished" />
</message>
<message>
<source>A projection needs an origin between the poles and a positive scale, not {latitude} and {scale}.</source>
<translation type="unfinished" />
</message>
<message>
<source>it has a +towgs84 shift, which can be 17 m from the national one</source>
<translation type="unfinished" />
</message>
<message>
<source>it names only the Bessel ellipsoid, which loses the 360 m datum shift</source>
<translation type="unfinished" />
</message>
<message>
<source>its datum shift is all zeros</source>
<translation type="unfinished" />
</message>
<message>
<source>it puts a Korean grid on Japan's Tokyo datum</source>
<translation type="unfinished" />
</message>
<message>
<source>it does not name the Korean datum</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS “{name}” cannot be used, because {defect}. Choose {system} from the list instead.</source>
<translation type="unfinished" />
</message>
<message>
<source>a system</source>
<translation type="unfinished" />
</message>
<message>
<source>All zones</source>
<translation type="unfinished" />
</message>
<message>
<source>“{text}” is not a zone of {family}; use {choices}</source>
<translation type="unfinished" />
</message>
<message>
<source>“{value}” is not a choice of {name}. Use one of: {keys}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Metres along the meridian between two latitudes. The ellipsoid is grs80, wgs84, bessel or bessel-statute.</source>
<translation type="unfinished" />
</message>
<message>
<source>Decimal degrees as degrees, minutes and seconds.</source>
<translation type="unfinished" />
</message>
<message>
<source>Decimal degrees of an angle in any usual spelling. With packed, a bare number is read as DD.MMSS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Meridian convergence in degrees, positive east of the central meridian. The position is on the system's own datum.</source>
<translation type="unfinished" />
</message>
<message>
<source>Point scale factor. The position is on the system's own datum.</source>
<translation type="unfinished" />
</message>
<message>
<source>A distance on the ellipsoid moved to the geoid. The geoid height is signed: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation type="unfinished" />
</message>
<message>
<source>A distance on the geoid moved to the ellipsoid. The geoid height is signed: about +25 m on KGD2002, −60 m on Bessel.</source>
<translation type="unfinished" />
</message>
<message>
<source>Korea Geodesy</source>
<translation type="unfinished" />
</message>
<message>
<source>Import, adjust and reduce baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>Load the samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Apply the geoid style to the selected raster</source>
<translation type="unfinished" />
</message>
<message>
<source>Register the custom coordinate systems</source>
<translation type="unfinished" />
</message>
<message>
<source>Remove the custom coordinate systems</source>
<translation type="unfinished" />
</message>
<message>
<source>Select a sample layer, open a tool from this menu and press Run.</source>
<translation type="unfinished" />
</message>
<message>
<source>Select a geoid raster in the Layers panel first.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} systems are in the CRS picker; search for “Korea Geodesy”.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} systems were removed. Layers saved in them still open.</source>
<translation type="unfinished" />
</message>
<message>
<source>GPS stations</source>
<translation type="unfinished" />
</message>
<message>
<source>GPS baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>Simulated deflections</source>
<translation type="unfinished" />
</message>
<message>
<source>First-order triangulation points</source>
<translation type="unfinished" />
</message>
<message>
<source>Korea Geodesy samples</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjust a network</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusts GNSS vectors in three dimensions by least squares with their full covariances, holding the fixed stations. With none fixed, the network is minimally constrained. Stations need no coordinates unless they are fixed.
It gives loop misclosures, the global χ² test, standardised residuals and 95% error ellipses. Outliers are named but stay in the adjustment. It takes up to 3,000 stations.</source>
<translation type="unfinished" />
</message>
<message>
<source>Stations</source>
<translation type="unfinished" />
</message>
<message>
<source>name, with x_ecef, y_ecef and z_ecef or with lat, lon and h_ell; and perhaps h_ortho.</source>
<translation type="unfinished" />
</message>
<message>
<source>Baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>from, to, dx, dy and dz, and perhaps cxx to czz in square metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fixed stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Names apart by commas. Empty holds only the first station.</source>
<translation type="unfinished" />
</message>
<message>
<source>For vectors without a covariance, each component's σ is mm + ppm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Constant error (mm)</source>
<translation type="unfinished" />
</message>
<message>
<source>Proportional error (ppm)</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipse exaggeration</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty chooses a factor that suits the network.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusted stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates and their standard deviations, in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusted vectors with their residuals and tests.</source>
<translation type="unfinished" />
</message>
<message>
<source>Error ellipses</source>
<translation type="unfinished" />
</message>
<message>
<source>At 95%, enlarged by the factor that the legend states.</source>
<translation type="unfinished" />
</message>
<message>
<source>Loops</source>
<translation type="unfinished" />
</message>
<message>
<source>Misclosures of short loops and repeated baselines.</source>
<translation type="unfinished" />
</message>
<message>
<source>Degrees of freedom</source>
<translation type="unfinished" />
</message>
<message>
<source>The network is disconnected, and each part rests on its own fixed stations: {parts}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outliers, the worst first</source>
<translation type="unfinished" />
</message>
<message>
<source>No station of the network has coordinates. Give them for at least one.</source>
<translation type="unfinished" />
</message>
<message>
<source>FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.</source>
<translation type="unfinished" />
</message>
<message>
<source>No station is fixed, so the network is minimally constrained at {name}. Its position is only as good as that station's.</source>
<translation type="unfinished" />
</message>
<message>
<source>95% error ellipse, enlarged {factor:,.0f} times</source>
<translation type="unfinished" />
</message>
<message>
<source>Apply a local transformation</source>
<translation type="unfinished" />
</message>
<message>
<source>Moves a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own CRS is ignored. Features outside the common points are moved too, with a warning, since nothing checks the fit there.</source>
<translation type="unfinished" />
</message>
<message>
<source>Layer</source>
<translation type="unfinished" />
</message>
<message>
<source>Any geometry, or a table with north and east columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>Transformation file</source>
<translation type="unfinished" />
</message>
<message>
<source>From “Fit a local transformation”.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS to label the result with. It does not change the coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>System after</source>
<translation type="unfinished" />
</message>
<message>
<source>Apply it backwards</source>
<translation type="unfinished" />
</message>
<message>
<source>From the system after to the one before.</source>
<translation type="unfinished" />
</message>
<message>
<source>Transformed layer</source>
<translation type="unfinished" />
</message>
<message>
<source>The same features in the target system.</source>
<translation type="unfinished" />
</message>
<message>
<source>The result has no CRS. Choose one in TARGET to place it on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} is in degrees. Reproject it to the plane system of the common points first.</source>
<translation type="unfinished" />
</message>
<message>
<source>its geometry is empty or not finite</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside the hull of the common points, where nothing checks the fit: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Check a result sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>For a sheet that lists both latitude and longitude and plane coordinates, computes the plane coordinates again and gives the differences, listed minus computed.
A point that misses by more than the tolerance is an outlier. Where a known mistake explains it (a wrong origin, swapped axes, a missing 10.405″, another false northing, a lost sign), the cause is named.</source>
<translation type="unfinished" />
</message>
<message>
<source>Result sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>A table with both geographic and plane coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Plane system</source>
<translation type="unfinished" />
</message>
<message>
<source>The system of the listed plane coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Datum of latitude and longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic is the plane system's own, or the 1910s longitudes if the whole sheet is in those.</source>
<translation type="unfinished" />
</message>
<message>
<source>Tolerance (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>The largest horizontal difference that passes.</source>
<translation type="unfinished" />
</message>
<message>
<source>Checked points</source>
<translation type="unfinished" />
</message>
<message>
<source>Each point with its differences and likely cause.</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of outliers</source>
<translation type="unfinished" />
</message>
<message>
<source>{system} is not a plane system. Choose that of the plane columns in SOURCE.</source>
<translation type="unfinished" />
</message>
<message>
<source>it is far outside Korea</source>
<translation type="unfinished" />
</message>
<message>
<source>Outliers beyond {tolerance:g} m: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The sheet lists 1910s longitudes (EPSG:5132), with 10.405″ missing against Korean 1985. It is checked as such.</source>
<translation type="unfinished" />
</message>
<message>
<source>Latitude and longitude are on {datum}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Result</source>
<translation type="unfinished" />
</message>
<message>
<source>Points</source>
<translation type="unfinished" />
</message>
<message>
<source>Without outliers (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>North</source>
<translation type="unfinished" />
</message>
<message>
<source>East</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation</source>
<translation type="unfinished" />
</message>
<message>
<source>Largest</source>
<translation type="unfinished" />
</message>
<message>
<source>Listed minus computed. Outliers are red, and may be cut short.</source>
<translation type="unfinished" />
</message>
<message>
<source>Method and constants</source>
<translation type="unfinished" />
</message>
<message>
<source>Each latitude and longitude is projected in the row's own zone, and compared with the listed plane coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>Differences, outliers first</source>
<translation type="unfinished" />
</message>
<message>
<source>Point name</source>
<translation type="unfinished" />
</message>
<message>
<source>Likely cause</source>
<translation type="unfinished" />
</message>
<message>
<source>Compute deflections of the vertical</source>
<translation type="unfinished" />
</message>
<message>
<source>From astronomic and geodetic positions, computes xi = Φ − φ, eta = (Λ − λ) cos φ and the Laplace correction η tan φ, all in arc seconds. With an azimuth it adds the component along it, and with both the astronomic and the geodetic azimuth, the Laplace misclosure.
Deflections belong to a datum: against the 1910s longitudes, eta is 8.4″ larger than against Korean 1985.</source>
<translation type="unfinished" />
</message>
<message>
<source>Astronomic stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Geodetic positions, with astro_lat and astro_lon, and perhaps astro_az and geod_az.</source>
<translation type="unfinished" />
</message>
<message>
<source>Deflections</source>
<translation type="unfinished" />
</message>
<message>
<source>Each station with its deflection, ready for “Fit a geoid”.</source>
<translation type="unfinished" />
</message>
<message>
<source>Convert heights</source>
<translation type="unfinished" />
</message>
<message>
<source>Converts between ellipsoidal (GNSS) and orthometric heights, H = h − N, with the geoid height N interpolated bilinearly. The height comes from a column or, failing that, from Z, which is then converted too.
A point off the grid is rejected. A relative geoid, or a Bessel geoid on GNSS heights, is refused.</source>
<translation type="unfinished" />
</message>
<message>
<source>Positions with h_ell, h_ortho or Z.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid</source>
<translation type="unfinished" />
</message>
<message>
<source>A geoid raster, such as KNGeoid from “Import a geoid grid”.</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipsoidal to orthometric</source>
<translation type="unfinished" />
</message>
<message>
<source>Orthometric to ellipsoidal</source>
<translation type="unfinished" />
</message>
<message>
<source>Direction</source>
<translation type="unfinished" />
</message>
<message>
<source>Automatic starts from the ellipsoidal height, unless there is only an orthometric one.</source>
<translation type="unfinished" />
</message>
<message>
<source>Converted heights</source>
<translation type="unfinished" />
</message>
<message>
<source>Each point with geoid, h_ell and h_ortho.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no height column, so Z is taken as the ellipsoidal height.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} could not be opened as a raster file. Run “Import a geoid grid” on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>h_ell is measured from the geoid's ellipsoid, {ellipsoid}. GNSS heights are from GRS 1980 or WGS 84.</source>
<translation type="unfinished" />
</message>
<message>
<source>it has no height</source>
<translation type="unfinished" />
</message>
<message>
<source>it lies off the geoid grid, or where the grid has no data</source>
<translation type="unfinished" />
</message>
<message>
<source>Draw zones</source>
<translation type="unfinished" />
</message>
<message>
<source>Draws the zones of a family of systems and their origins, with each zone's least and greatest scale error in ppm.
The map of Choi's eight zones is lost, so their limits are this plugin's: east of 130°E is VIII, south of 34°N is VII, and the rest splits at 37°N, 126°E and 128°E.</source>
<translation type="unfinished" />
</message>
<message>
<source>Family</source>
<translation type="unfinished" />
</message>
<message>
<source>The set of zones to draw.</source>
<translation type="unfinished" />
</message>
<message>
<source>Zones</source>
<translation type="unfinished" />
</message>
<message>
<source>A polygon for each zone, with min_ppm and max_ppm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Origins</source>
<translation type="unfinished" />
</message>
<message>
<source>The origin of each zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fit a geoid</source>
<translation type="unfinished" />
</message>
<message>
<source>Fits a geoid to deflections of the vertical, to GNSS points with levelled heights, or to both, and gives its raster, standard error, contours and residuals.
The polynomial gives the trend, to some decimetres. Collocation follows local relief too, and with the national geoid as reference reaches a few centimetres. It takes up to 10,000 observations.
From deflections alone the geoid is relative: it is 0 m at the origin, and cannot convert heights.</source>
<translation type="unfinished" />
</message>
<message>
<source>Deflection stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Positions with xi and eta in arc seconds, or with astro_lat and astro_lon.</source>
<translation type="unfinished" />
</message>
<message>
<source>Levelled points</source>
<translation type="unfinished" />
</message>
<message>
<source>GNSS points with h_ell and h_ortho. They make the geoid absolute.</source>
<translation type="unfinished" />
</message>
<message>
<source>System of the levelled points</source>
<translation type="unfinished" />
</message>
<message>
<source>By default the layer's CRS, or for a table the source system.</source>
<translation type="unfinished" />
</message>
<message>
<source>Polynomial (the trend only)</source>
<translation type="unfinished" />
</message>
<message>
<source>Collocation (trend and local relief)</source>
<translation type="unfinished" />
</message>
<message>
<source>Method</source>
<translation type="unfinished" />
</message>
<message>
<source>Collocation needs some tens of stations to estimate its covariance.</source>
<translation type="unfinished" />
</message>
<message>
<source>Degree (0 chooses it)</source>
<translation type="unfinished" />
</message>
<message>
<source>The polynomial's degree, 1 to 7. 0 takes the best by leave-one-out.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reference geoid</source>
<translation type="unfinished" />
</message>
<message>
<source>An existing geoid, removed before the fit and restored after it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Use only stations where</source>
<translation type="unfinished" />
</message>
<message>
<source>An expression that is true for the stations to keep, such as year &gt;= 1973.</source>
<translation type="unfinished" />
</message>
<message>
<source>Origin latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty takes the stations' centre.</source>
<translation type="unfinished" />
</message>
<message>
<source>Origin longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Above the reference, if there is one. Levelled points override it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid height at the origin (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty covers every station with a margin.</source>
<translation type="unfinished" />
</message>
<message>
<source>Contour interval (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty gives about twenty contours.</source>
<translation type="unfinished" />
</message>
<message>
<source>Signal σ (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Correlation length L (km)</source>
<translation type="unfinished" />
</message>
<message>
<source>Deflection noise (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Height noise (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>For collocation. Empty estimates it from the data.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid heights in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>One standard deviation, in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid contours</source>
<translation type="unfinished" />
</message>
<message>
<source>Lines of equal geoid height.</source>
<translation type="unfinished" />
</message>
<message>
<source>Observed minus fitted, and leave-one-out errors, at each point.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residual rms</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave-one-out rms</source>
<translation type="unfinished" />
</message>
<message>
<source>No row of {table} is usable. Check the system and the columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>The geoid is on {datum}, with a polynomial of degree {degree}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Relative: the shape is fitted, and the level is arbitrary</source>
<translation type="unfinished" />
</message>
<message>
<source>ORIGIN_HEIGHT is ignored, because the levelled points set the level.</source>
<translation type="unfinished" />
</message>
<message>
<source>The other stations contradict these, which stay in the fit: {rows}. Check them, or drop them with FILTER.</source>
<translation type="unfinished" />
</message>
<message>
<source>{share:.0%} of the cells are far from any station, over {km:.0f} km. The geoid there is extrapolated; see the standard error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Helmert: shift, rotation and scale</source>
<translation type="unfinished" />
</message>
<message>
<source>Rigid: shift and rotation</source>
<translation type="unfinished" />
</message>
<message>
<source>Affine: six parameters</source>
<translation type="unfinished" />
</message>
<message>
<source>Fit a local transformation</source>
<translation type="unfinished" />
</message>
<message>
<source>Fits a plane transformation to points known in both systems, for a district where the national shift (about 1 m) is too rough, or for an old local origin. Blunders are found and left out. Use the file it writes with “Apply a local transformation”.
The result is not an officially certified cadastral result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Common points</source>
<translation type="unfinished" />
</message>
<message>
<source>name, from_north, from_east, to_north and to_east.</source>
<translation type="unfinished" />
</message>
<message>
<source>Model</source>
<translation type="unfinished" />
</message>
<message>
<source>Cadastral work uses Helmert.</source>
<translation type="unfinished" />
</message>
<message>
<source>The largest residual that passes; usually 0.10 or 0.25.</source>
<translation type="unfinished" />
</message>
<message>
<source>Metres</source>
<translation type="unfinished" />
</message>
<message>
<source>간 (20/11 m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Unit before</source>
<translation type="unfinished" />
</message>
<message>
<source>The unit of from_north and from_east.</source>
<translation type="unfinished" />
</message>
<message>
<source>Only places the residuals on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>The parameters, with an equivalent PROJ pipeline.</source>
<translation type="unfinished" />
</message>
<message>
<source>The points fit only as a mirror image, so north and east are swapped on one side. Check the four columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>There are only just enough points, so nothing checks the fit. Add at least two more.</source>
<translation type="unfinished" />
</message>
<message>
<source>Left out as blunders: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The fit does not meet the tolerance, and no single blunder explains it: {rows}. Check the points, or fit a smaller district.</source>
<translation type="unfinished" />
</message>
<message>
<source>The scale is {scale:.4f}. Check the unit before: one 간 is 1.8182 m.</source>
<translation type="unfinished" />
</message>
<message>
<source>Parameter</source>
<translation type="unfinished" />
</message>
<message>
<source>Value</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard error</source>
<translation type="unfinished" />
</message>
<message>
<source>Residual</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave-one-out</source>
<translation type="unfinished" />
</message>
<message>
<source>Least squares, starting from the half of the points that agree best. A point is left out if it misses by more than the tolerance and by four times the others' scatter. This is not an officially certified cadastral result.</source>
<translation type="unfinished" />
</message>
<message>
<source>Identify a layer's system</source>
<translation type="unfinished" />
</message>
<message>
<source>For a layer that sits in the wrong place. It ignores the layer's CRS, tries every Korean system in both axis orders on a sample, and ranks them on the evidence you give.
EPSG:5174, 2097 and 5181 lie within about 300 m of each other. Only a trusted layer of the same things, or latitude and longitude columns, can tell them apart; otherwise they are tied, and you can compare the preview with a base map.</source>
<translation type="unfinished" />
</message>
<message>
<source>A layer or table whose system is unknown or doubtful.</source>
<translation type="unfinished" />
</message>
<message>
<source>Trusted layer</source>
<translation type="unfinished" />
</message>
<message>
<source>A layer of the same things that is known to be in the right place.</source>
<translation type="unfinished" />
</message>
<message>
<source>Known place</source>
<translation type="unfinished" />
</message>
<message>
<source>A point in or near the layer's true area. Pick it on the map.</source>
<translation type="unfinished" />
</message>
<message>
<source>Distance from the known place (km)</source>
<translation type="unfinished" />
</message>
<message>
<source>Some of the layer is within this distance of it.</source>
<translation type="unfinished" />
</message>
<message>
<source>The datum of the latitude and longitude columns.</source>
<translation type="unfinished" />
</message>
<message>
<source>Candidates</source>
<translation type="unfinished" />
</message>
<message>
<source>Every system that puts the layer near Korea, the likeliest first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Preview</source>
<translation type="unfinished" />
</message>
<message>
<source>A sample of the layer under each leading candidate.</source>
<translation type="unfinished" />
</message>
<message>
<source>The system; empty on a tie</source>
<translation type="unfinished" />
</message>
<message>
<source>Axes swapped</source>
<translation type="unfinished" />
</message>
<message>
<source>Import baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>Reads Trimble data exchange files (TDEF) and RTKLIB .pos solutions into stations and baselines with covariances, ready for “Adjust a network” and “Reduce baselines”. The format is told from the content.
A static RTKLIB solution gives its last fixed epoch, and a kinematic one the mean of its fixed epochs. Trimble vectors must be mark to mark.</source>
<translation type="unfinished" />
</message>
<message>
<source>Baseline files</source>
<translation type="unfinished" />
</message>
<message>
<source>One or more .asc or .pos files.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each station once, with the position that the files give it.</source>
<translation type="unfinished" />
</message>
<message>
<source>Vectors in metres, and covariances in square metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>No file was given. Choose one or more in INPUT.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import a geoid grid</source>
<translation type="unfinished" />
</message>
<message>
<source>Turns a geoid model into a styled GeoTIFF that the other tools and PROJ can use. It reads GRAVSOFT .gri, text rows of latitude, longitude and geoid height in any order, and any raster that GDAL reads. Values stay on their own nodes.
The national model, KNGeoid, is not included; it comes from the National Geographic Information Institute.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid file</source>
<translation type="unfinished" />
</message>
<message>
<source>A .gri, text or raster file.</source>
<translation type="unfinished" />
</message>
<message>
<source>Datum</source>
<translation type="unfinished" />
</message>
<message>
<source>By default the file's own, or KGD2002 if it states none.</source>
<translation type="unfinished" />
</message>
<message>
<source>{rows} by {columns} nodes, from {north:.6f}°N {west:.6f}°E in the north-west.</source>
<translation type="unfinished" />
</message>
<message>
<source>The raster is projected, so it is resampled bilinearly to latitude and longitude.</source>
<translation type="unfinished" />
</message>
<message>
<source>Import a table</source>
<translation type="unfinished" />
</message>
<message>
<source>Turns a CSV, text or Excel file into a clean table with numbers typed as numbers. It copes with CP949 and UTF-16, title and unit rows, thousands marks, ditto marks and #N/A, and keeps identifiers such as 001 as text.
The other tools read tables the same way, so use this to look at a file, or to settle its encoding, decimal mark or sheet.</source>
<translation type="unfinished" />
</message>
<message>
<source>Table file</source>
<translation type="unfinished" />
</message>
<message>
<source>A CSV, text or Excel file, or a shapefile.</source>
<translation type="unfinished" />
</message>
<message>
<source>Encoding</source>
<translation type="unfinished" />
</message>
<message>
<source>Set it only if the text comes out garbled.</source>
<translation type="unfinished" />
</message>
<message>
<source>Decimal mark</source>
<translation type="unfinished" />
</message>
<message>
<source>Set it if the file does not show whether 1,234 is a thousand.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sheet</source>
<translation type="unfinished" />
</message>
<message>
<source>The sheet of a workbook. Empty takes the first.</source>
<translation type="unfinished" />
</message>
<message>
<source>Convert latitudes and longitudes to decimal degrees</source>
<translation type="unfinished" />
</message>
<message>
<source>Otherwise they stay as they are written.</source>
<translation type="unfinished" />
</message>
<message>
<source>Table</source>
<translation type="unfinished" />
</message>
<message>
<source>The same rows, cleaned and typed.</source>
<translation type="unfinished" />
</message>
<message>
<source>Map scale error</source>
<translation type="unfinished" />
</message>
<message>
<source>Maps by how many parts per million a system's grid distances differ from those on the ellipsoid. Red is too long and blue too short; 100 ppm is 10 cm in a kilometre. With “All zones”, each cell uses the zone it lies in.</source>
<translation type="unfinished" />
</message>
<message>
<source>System</source>
<translation type="unfinished" />
</message>
<message>
<source>A plane system, or all the zones of a family.</source>
<translation type="unfinished" />
</message>
<message>
<source>Empty covers the system's zones.</source>
<translation type="unfinished" />
</message>
<message>
<source>Scale error</source>
<translation type="unfinished" />
</message>
<message>
<source>In parts per million.</source>
<translation type="unfinished" />
</message>
<message>
<source>{system} is not a plane system, so it has no scale error. Choose one that is.</source>
<translation type="unfinished" />
</message>
<message>
<source>The scale error runs from {low:.1f} to {high:.1f} ppm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Meridian arc length</source>
<translation type="unfinished" />
</message>
<message>
<source>Computes the length of the meridian between two latitudes by the formula of Park, Kim and Ahn. It is negative southwards. The full form is within 0.01 mm over a quadrant; the simplified one rounds its coefficients to 12 decimals.</source>
<translation type="unfinished" />
</message>
<message>
<source>Decimal, or degrees, minutes and seconds such as 37-30-15.5.</source>
<translation type="unfinished" />
</message>
<message>
<source>From latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>To latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Bessel, as in the Survey Act (1/f = 299.152813)</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipsoid</source>
<translation type="unfinished" />
</message>
<message>
<source>KGD2002 uses GRS 1980.</source>
<translation type="unfinished" />
</message>
<message>
<source>Full, to e¹²</source>
<translation type="unfinished" />
</message>
<message>
<source>Simplified, 12 decimals</source>
<translation type="unfinished" />
</message>
<message>
<source>Formula</source>
<translation type="unfinished" />
</message>
<message>
<source>The two differ by about 0.01 mm.</source>
<translation type="unfinished" />
</message>
<message>
<source>Length</source>
<translation type="unfinished" />
</message>
<message>
<source>From {start} to {end} on {ellipsoid}: {length:.6f} m.</source>
<translation type="unfinished" />
</message>
<message>
<source>Term</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficient</source>
<translation type="unfinished" />
</message>
<message>
<source>The length is a(1 − e²) times the sum of the terms (Park, Kim and Ahn). The coefficients are derived from e².</source>
<translation type="unfinished" />
</message>
<message>
<source>Every pair is taken only up to {limit} stations. List the lines you need in BASELINES.</source>
<translation type="unfinished" />
</message>
<message>
<source>Without orthometric heights, the distances on the geoid stay empty for: {rows}. Give h_ortho or a GEOID that covers them.</source>
<translation type="unfinished" />
</message>
<message>
<source>These observations are over 10 m from what the stations' coordinates give: {rows}. Check the names and their order.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside their zone of {system}: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reduce baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>Reduces GNSS baselines to WGS 84, to the geoid and to Bessel, with the rigorous geodesic and the correction in ppm. With a grid it adds the grid distance, bearing, line scale factor and arc-to-chord correction.
A line's length comes from its vector (dx, dy, dz), else its slope distance, else the stations' coordinates. Without baselines, every pair of up to 300 stations is taken. The geoid columns need h_ortho or a geoid raster.</source>
<translation type="unfinished" />
</message>
<message>
<source>from and to, and perhaps dx, dy and dz or slope. Empty takes every pair.</source>
<translation type="unfinished" />
</message>
<message>
<source>Gives orthometric heights to stations that have none.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reduce to a grid</source>
<translation type="unfinished" />
</message>
<message>
<source>A plane system for grid distances and bearings.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reduced baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>A line for each baseline, with its distances.</source>
<translation type="unfinished" />
</message>
<message>
<source>A baseline needs two usable stations, and there is only one. Add another.</source>
<translation type="unfinished" />
</message>
<message>
<source>the slope distance must be above zero</source>
<translation type="unfinished" />
</message>
<message>
<source>the slope distance is longer than the Earth is wide</source>
<translation type="unfinished" />
</message>
<message>
<source>the slope distance is shorter than the height difference</source>
<translation type="unfinished" />
</message>
<message>
<source>Adds the eight proposed zones, the Gauss double and cadastral systems and KATEC to the CRS picker, as user systems whose names start with “Korea Geodesy”. Nothing is added twice, and your own entries are not touched.
The plugin does this when it starts, unless you have removed them from its menu.</source>
<translation type="unfinished" />
</message>
<message>
<source>Each key and its USER id</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of systems</source>
<translation type="unfinished" />
</message>
<message>
<source>Reproject a layer</source>
<translation type="unfinished" />
</message>
<message>
<source>Moves points, lines or polygons between Korean coordinate systems, keeping parts, curves, Z, M and attributes.
If the layer's CRS is wrong, choose the true system as the source. If the CRS is right but defective (a datum named only Bessel, or a +towgs84 shift from the web), it is recognised and mended, and the log says so.</source>
<translation type="unfinished" />
</message>
<message>
<source>A layer of points, lines or polygons.</source>
<translation type="unfinished" />
</message>
<message>
<source>Source system</source>
<translation type="unfinished" />
</message>
<message>
<source>What the coordinates really are in. It overrides the layer's CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>Target system</source>
<translation type="unfinished" />
</message>
<message>
<source>The system to convert to.</source>
<translation type="unfinished" />
</message>
<message>
<source>The geometry has north and east swapped</source>
<translation type="unfinished" />
</message>
<message>
<source>For a layer drawn with the surveyor's X as the map's X.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reprojected layer</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no geometry. For coordinates in columns, use “Reproject points”.</source>
<translation type="unfinished" />
</message>
<message>
<source>there is no such place in {system}</source>
<translation type="unfinished" />
</message>
<message>
<source>it lands at {place}, far outside Korea</source>
<translation type="unfinished" />
</message>
<message>
<source>Reproject points</source>
<translation type="unfinished" />
</message>
<message>
<source>Converts a list or layer of points between Korean coordinate systems, or any other CRS. Coordinates may be in the geometry or in columns, and angles may be decimal or degrees, minutes and seconds.
It adds north, east, zone, gamma (convergence) and scale for a plane target, and lat and lon. “All zones” as the source reads each row's origin from a column; as the target it gives each point the zone it lies in.
Between Bessel and KGD2002 the national datum shift is good to about 1 m. The log names every step.</source>
<translation type="unfinished" />
</message>
<message>
<source>A point layer, or a CSV, text or Excel table.</source>
<translation type="unfinished" />
</message>
<message>
<source>Add degrees, minutes and seconds</source>
<translation type="unfinished" />
</message>
<message>
<source>Adds lat_dms and lon_dms as text.</source>
<translation type="unfinished" />
</message>
<message>
<source>Reprojected points</source>
<translation type="unfinished" />
</message>
<message>
<source>The input's columns with the new coordinates.</source>
<translation type="unfinished" />
</message>
<message>
<source>The layer's own CRS</source>
<translation type="unfinished" />
</message>
<message>
<source>Another CRS (set it under Advanced)</source>
<translation type="unfinished" />
</message>
<message>
<source>None</source>
<translation type="unfinished" />
</message>
<message>
<source>For any other CRS, choose “other” and set {name}_CRS.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS of {owner} is defective: {defect}. It is read as {system}.</source>
<translation type="unfinished" />
</message>
<message>
<source>The CRS of {owner} is used as written, though {defect}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is “other”, but {crs} is empty. Set it under Advanced.</source>
<translation type="unfinished" />
</message>
<message>
<source>{crs} is ignored, because {name} is not “other”.</source>
<translation type="unfinished" />
</message>
<message>
<source>{owner} has no CRS. Choose its system in {name}; if you do not know it, run “Identify a layer's system”.</source>
<translation type="unfinished" />
</message>
<message>
<source>System of {owner}: {system}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Known place: {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>NEAR is not in Korea. Pick it on the map, or write longitude and latitude, such as 126.98,37.57.</source>
<translation type="unfinished" />
</message>
<message>
<source>REFERENCE has no CRS, so it cannot be trusted. Set its CRS, or choose another layer.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} is a raster of errors, not a geoid. Choose the geoid itself.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} is not on a grid of latitude and longitude. Run “Import a geoid grid” on it.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} is very large, so only the part around Korea is read.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} needs at least two rows and two columns. Check the file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} could not be read; it may be cut off. Copy it again.</source>
<translation type="unfinished" />
</message>
<message>
<source>{raster} reaches {metres:.0f} m, which no geoid does. Check that it is a geoid, in metres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid: {raster}, on {datum}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} would overwrite {other}: both are {file}. Choose another file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} cannot be written to {file}. Choose a file in a folder that exists.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} could not be replaced. Close it in QGIS or Excel, or choose another file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} could not be written: {detail}. Check the disk, or choose another file or format.</source>
<translation type="unfinished" />
</message>
<message>
<source>only {found} of {count} features arrived</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} is written as GeoTIFF. Give it a name that ends in .tif.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} would have no data at all. Check the extent and the inputs.</source>
<translation type="unfinished" />
</message>
<message>
<source>CONTOUR_INTERVAL gives over {limit} levels. Use at least {least:.3g} m.</source>
<translation type="unfinished" />
</message>
<message>
<source>Fixed</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusted</source>
<translation type="unfinished" />
</message>
<message>
<source>{length:g}{unit} is drawn {mm:g} mm long</source>
<translation type="unfinished" />
</message>
<message>
<source>Outlier</source>
<translation type="unfinished" />
</message>
<message>
<source>Outlier, not to scale</source>
<translation type="unfinished" />
</message>
<message>
<source>Within 2σ</source>
<translation type="unfinished" />
</message>
<message>
<source>Over 2σ</source>
<translation type="unfinished" />
</message>
<message>
<source>Unchecked</source>
<translation type="unfinished" />
</message>
<message>
<source>North (X) or latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>East (Y) or longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Zone or origin</source>
<translation type="unfinished" />
</message>
<message>
<source>Latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipsoidal height</source>
<translation type="unfinished" />
</message>
<message>
<source>Orthometric height</source>
<translation type="unfinished" />
</message>
<message>
<source>Geocentric X</source>
<translation type="unfinished" />
</message>
<message>
<source>Geocentric Y</source>
<translation type="unfinished" />
</message>
<message>
<source>Geocentric Z</source>
<translation type="unfinished" />
</message>
<message>
<source>Deflection ξ, north (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Deflection η, east (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation of ξ (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation of η (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation of the geoid height (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Astronomic latitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Astronomic longitude</source>
<translation type="unfinished" />
</message>
<message>
<source>Astronomic azimuth</source>
<translation type="unfinished" />
</message>
<message>
<source>Geodetic azimuth</source>
<translation type="unfinished" />
</message>
<message>
<source>From station</source>
<translation type="unfinished" />
</message>
<message>
<source>To station</source>
<translation type="unfinished" />
</message>
<message>
<source>Slope distance</source>
<translation type="unfinished" />
</message>
<message>
<source>North (X) before</source>
<translation type="unfinished" />
</message>
<message>
<source>East (Y) before</source>
<translation type="unfinished" />
</message>
<message>
<source>North (X) after</source>
<translation type="unfinished" />
</message>
<message>
<source>East (Y) after</source>
<translation type="unfinished" />
</message>
<message>
<source>All files</source>
<translation type="unfinished" />
</message>
<message>
<source>{title}: another CRS</source>
<translation type="unfinished" />
</message>
<message>
<source>Used when “Another CRS” is chosen.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the coordinates are in. A table has no CRS, so choose one. A choice here overrides a wrong label.</source>
<translation type="unfinished" />
</message>
<message>
<source>{column} column</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave empty to use the geometry, or else the column that its header names.</source>
<translation type="unfinished" />
</message>
<message>
<source>Leave empty to find it by its header, such as “{header}”.</source>
<translation type="unfinished" />
</message>
<message>
<source>Angles are packed as DD.MMSS</source>
<translation type="unfinished" />
</message>
<message>
<source>Read 37.30155 as 37°30′15.5″. This is never guessed.</source>
<translation type="unfinished" />
</message>
<message>
<source>For stations without geocentric coordinates. By default the layer's CRS, or KGD2002 for a table.</source>
<translation type="unfinished" />
</message>
<message>
<source>System of the stations</source>
<translation type="unfinished" />
</message>
<message>
<source>Extent</source>
<translation type="unfinished" />
</message>
<message>
<source>Cell size (arc minutes)</source>
<translation type="unfinished" />
</message>
<message>
<source>One minute is about 1.8 km.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rows that could not be used, each with its reason. It is loaded only if there are any.</source>
<translation type="unfinished" />
</message>
<message>
<source>Rejected rows</source>
<translation type="unfinished" />
</message>
<message>
<source>Report</source>
<translation type="unfinished" />
</message>
<message>
<source>One HTML file with the inputs, method and results, ready to print.</source>
<translation type="unfinished" />
</message>
<message>
<source>No vector is redundant, so nothing checks the result. Observe loops or repeat baselines.</source>
<translation type="unfinished" />
</message>
<message>
<source>failed: there is a blunder, or the stated errors are too small</source>
<translation type="unfinished" />
</message>
<message>
<source>passed</source>
<translation type="unfinished" />
</message>
<message>
<source>failed on the low side: the stated errors are too large</source>
<translation type="unfinished" />
</message>
<message>
<source>Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Adjusted stations; fixed ones are marked</source>
<translation type="unfinished" />
</message>
<message>
<source>95% ellipse (mm, azimuth)</source>
<translation type="unfinished" />
</message>
<message>
<source>Standard deviation of unit weight</source>
<translation type="unfinished" />
</message>
<message>
<source>The network. Fixed stations are black, and outliers red.</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals v, standardised residuals w and redundancy numbers r, the worst first</source>
<translation type="unfinished" />
</message>
<message>
<source>Baseline</source>
<translation type="unfinished" />
</message>
<message>
<source>Loops and repeated baselines, the worst first</source>
<translation type="unfinished" />
</message>
<message>
<source>Misclosure</source>
<translation type="unfinished" />
</message>
<message>
<source>Geocentric vectors are adjusted by least squares, weighted by their inverse covariances. Standard deviations and ellipses are scaled by the variance of unit weight. Residuals are adjusted minus observed, in north, east and up. Outliers are found one at a time at |w| &gt; 3.29 (0.1%), and stay in the adjustment: remove or re-observe them, and adjust again.</source>
<translation type="unfinished" />
</message>
<message>
<source>Factor on the stated errors in w</source>
<translation type="unfinished" />
</message>
<message>
<source>The first {shown} of {total} rows are shown; the layer has all.</source>
<translation type="unfinished" />
</message>
<message>
<source>Inputs and steps</source>
<translation type="unfinished" />
</message>
<message>
<source>{method}; origin {latitude:g}°N {longitude:.10g}°E; scale {scale:g}; false north {north:.0f} m, east {east:.0f} m</source>
<translation type="unfinished" />
</message>
<message>
<source>Gauss double projection</source>
<translation type="unfinished" />
</message>
<message>
<source>Gauss-Krüger</source>
<translation type="unfinished" />
</message>
<message>
<source>Level</source>
<translation type="unfinished" />
</message>
<message>
<source>Absolute</source>
<translation type="unfinished" />
</message>
<message>
<source>Origin</source>
<translation type="unfinished" />
</message>
<message>
<source>Degree</source>
<translation type="unfinished" />
</message>
<message>
<source>{count}; residual rms {rms}; leave-one-out rms {loo}</source>
<translation type="unfinished" />
</message>
<message>
<source>Tilt of the deflections against the heights</source>
<translation type="unfinished" />
</message>
<message>
<source>Suspect stations</source>
<translation type="unfinished" />
</message>
<message>
<source>A polynomial N = Σ C xⁱ yʲ in x = R(φ − φ₀) and y = R(λ − λ₀) cos φ is fitted by weighted least squares (Baick, Mock and Lee), with ξ and η as its downhill slopes north and east. A leave-one-out error is a station's miss when it is predicted from all the others. A suspect fails Student's test at 0.1%.</source>
<translation type="unfinished" />
</message>
<message>
<source>The error raster is the error of the polynomial. The real geoid has local relief that a polynomial cannot follow, typically decimetres; collocation models that too.</source>
<translation type="unfinished" />
</message>
<message>
<source>What the polynomial leaves is predicted by least-squares collocation with the covariance σ²(1 + d/L) exp(−d/L). Parameters not given were estimated by restricted maximum likelihood.</source>
<translation type="unfinished" />
</message>
<message>
<source>Terms</source>
<translation type="unfinished" />
</message>
<message>
<source>Degrees compared</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals shrink as the degree rises. The best degree is the one with the smallest leave-one-out error.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coefficients, for x and y in units of 100 km</source>
<translation type="unfinished" />
</message>
<message>
<source>Residuals, observed minus fitted. Suspects are red.</source>
<translation type="unfinished" />
</message>
<message>
<source>{system}, axes swapped</source>
<translation type="unfinished" />
</message>
<message>
<source>The layer is in {system}, and lies around {place}.</source>
<translation type="unfinished" />
</message>
<message>
<source>It misses the evidence by {metres:.1f} m, and no other system comes close.</source>
<translation type="unfinished" />
</message>
<message>
<source>No other system puts it inside its own zone. Compare the preview with a base map to be sure.</source>
<translation type="unfinished" />
</message>
<message>
<source>{systems} would put it in the same place, within centimetres.</source>
<translation type="unfinished" />
</message>
<message>
<source>Its north and east are swapped: tick SWAP_AXES, or exchange NORTH_FIELD and EAST_FIELD.</source>
<translation type="unfinished" />
</message>
<message>
<source>To move it, run “Reproject a layer” or “Reproject points” with {system} as SOURCE.</source>
<translation type="unfinished" />
</message>
<message>
<source>The evidence cannot tell these systems apart, so they are tied: {systems}.</source>
<translation type="unfinished" />
</message>
<message>
<source>A trusted layer of the same things (REFERENCE), or latitude and longitude columns in the same table, would settle it. A known place (NEAR) only separates systems that are kilometres apart. You can also compare the preview with a base map, zoomed in on a road or a river.</source>
<translation type="unfinished" />
</message>
<message>
<source>No system of the catalogue fits. Check the evidence you gave. The layer may be on a local origin or in 간; then fit it to common points with “Fit a local transformation”.</source>
<translation type="unfinished" />
</message>
<message>
<source>Yes</source>
<translation type="unfinished" />
</message>
<message>
<source>Lands at</source>
<translation type="unfinished" />
</message>
<message>
<source>Miss (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>In zone (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>On land (%)</source>
<translation type="unfinished" />
</message>
<message>
<source>The same as</source>
<translation type="unfinished" />
</message>
<message>
<source>Land comes from a coarse world map that lacks small islands, so it orders candidates but excludes none.</source>
<translation type="unfinished" />
</message>
<message>
<source>1: old practice</source>
<translation type="unfinished" />
</message>
<message>
<source>2: on WGS 84</source>
<translation type="unfinished" />
</message>
<message>
<source>3: on the geoid</source>
<translation type="unfinished" />
</message>
<message>
<source>4: trial</source>
<translation type="unfinished" />
</message>
<message>
<source>The four cases (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>On Bessel</source>
<translation type="unfinished" />
</message>
<message>
<source>On the grid</source>
<translation type="unfinished" />
</message>
<message>
<source>How much longer each distance is than the one on WGS 84, in metres, for the first lines.</source>
<translation type="unfinished" />
</message>
<message>
<source>Ellipsoids and the correction to the geoid</source>
<translation type="unfinished" />
</message>
<message>
<source>Geodesic</source>
<translation type="unfinished" />
</message>
<message>
<source>Mean geoid height (m)</source>
<translation type="unfinished" />
</message>
<message>
<source>Correction (ppm)</source>
<translation type="unfinished" />
</message>
<message>
<source>Grid bearing</source>
<translation type="unfinished" />
</message>
<message>
<source>Line scale factor</source>
<translation type="unfinished" />
</message>
<message>
<source>Arc to chord, t − T (″)</source>
<translation type="unfinished" />
</message>
<message>
<source>A slope distance l between heights h₁ and h₂ gives the chord l₀ = √[(l² − Δh²) / ((1 + h₁/R)(1 + h₂/R))] and the arc 2R arcsin(l₀/2R), with R = √(MN) at the mean latitude (Kim, Kim, Eo and Kim). Case 1 uses orthometric heights and Bessel's R; case 2, ellipsoidal heights and WGS 84's R; case 3, orthometric heights and that R plus the mean geoid height; case 4, orthometric heights and that R. The distance on Bessel uses heights above Bessel, by EPSG:5189. The correction is case 3 against case 2.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside their zone of the target {system}, where the scale error grows: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Outside the datum shift's area of use, where it may be metres off: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Give both {north} and {east}, as two different columns, or neither.</source>
<translation type="unfinished" />
</message>
<message>
<source>nowhere on Earth</source>
<translation type="unfinished" />
</message>
<message>
<source>line {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>feature {number}</source>
<translation type="unfinished" />
</message>
<message>
<source>empty</source>
<translation type="unfinished" />
</message>
<message>
<source>FILTER cannot be used: {problem}. The columns are: {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>FILTER keeps no row of {table}. It must be true for the stations to use.</source>
<translation type="unfinished" />
</message>
<message>
<source>FILTER {text} keeps {kept} of {total} rows of {table}.</source>
<translation type="unfinished" />
</message>
<message>
<source>the deflection is over {limit:.0f}″, which no place on Earth has</source>
<translation type="unfinished" />
</message>
<message>
<source>a standard deviation must be above zero</source>
<translation type="unfinished" />
</message>
<message>
<source>its two heights differ by more than any geoid height</source>
<translation type="unfinished" />
</message>
<message>
<source>h_ell of {table} holds GNSS heights, so its positions are shifted to KGD2002 to match.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} vectors have no covariance, and are weighted by {mm:g} mm + {ppm:g} ppm.</source>
<translation type="unfinished" />
</message>
<message>
<source>its covariance is not positive definite</source>
<translation type="unfinished" />
</message>
<message>
<source>it is disconnected: no usable baseline reaches it</source>
<translation type="unfinished" />
</message>
<message>
<source>The coordinates of {table} look like degrees, but {system} is in metres. Choose a latitude and longitude system as SOURCE, or name the plane columns in NORTH_FIELD and EAST_FIELD.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} does not hold points. For lines and polygons, use “Reproject a layer”.</source>
<translation type="unfinished" />
</message>
<message>
<source>SOURCE is {system}; check that this is right.</source>
<translation type="unfinished" />
</message>
<message>
<source>Positions: the geometry of {table}.</source>
<translation type="unfinished" />
</message>
<message>
<source>its geometry is not a single point; use “Reproject a layer”, or split it</source>
<translation type="unfinished" />
</message>
<message>
<source>North and east look swapped in {table}: as given, the points land at {given}; the other way round, at {swapped}, inside the zone. Check {north} and {east}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, check SOURCE.</source>
<translation type="unfinished" />
</message>
<message>
<source>The headers do not say which axis is north. Only “{header}” as north puts the points in the zone.</source>
<translation type="unfinished" />
</message>
<message>
<source>These rows lie far from all the others, and may be in another system or zone: {rows}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} is empty: it has no rows of data. Check the file.</source>
<translation type="unfinished" />
</message>
<message>
<source>{count} of {total} rows were rejected (see REJECTED):</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} is read as {encoding}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no header row, so its columns are called field_1, field_2 and so on.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {columns}, a number such as 1,234 is read with a thousands mark. If it is a decimal comma, set DECIMAL in “Import a table”.</source>
<translation type="unfinished" />
</message>
<message>
<source>{name} could not be opened as a layer or a table. Check its path.</source>
<translation type="unfinished" />
</message>
<message>
<source>The stations are not on a GNSS datum. They are shifted, to about 1 m, and h_ell is taken as a GNSS height.</source>
<translation type="unfinished" />
</message>
<message>
<source>it has no ellipsoidal height</source>
<translation type="unfinished" />
</message>
<message>
<source>the station is defined more than once</source>
<translation type="unfinished" />
</message>
<message>
<source>it is not near the Earth's surface</source>
<translation type="unfinished" />
</message>
<message>
<source>unknown station; it is not in {table}</source>
<translation type="unfinished" />
</message>
<message>
<source>the station is unusable ({reason})</source>
<translation type="unfinished" />
</message>
<message>
<source>it starts and ends at the same station</source>
<translation type="unfinished" />
</message>
<message>
<source>{parameter}: {table} has no column “{name}”. Its columns are: {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{role}: column “{header}” of {table}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Column “{header}” is taken as “{role}”, since h is ellipsoidal and H orthometric by convention. The two differ by about 25 m; if this is wrong, name the column under Advanced.</source>
<translation type="unfinished" />
</message>
<message>
<source>{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. Its columns are: {columns}.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} could not be opened as a workbook. Save it again as .xlsx or CSV.</source>
<translation type="unfinished" />
</message>
<message>
<source>{file} has no sheet “{sheet}”. Its sheets are: {sheets}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Sheet “{sheet}” of {file} is read; it has: {sheets}.</source>
<translation type="unfinished" />
</message>
<message>
<source>Coordinates</source>
<translation type="unfinished" />
</message>
<message>
<source>Misplaced layers</source>
<translation type="unfinished" />
</message>
<message>
<source>Geoid and heights</source>
<translation type="unfinished" />
</message>
<message>
<source>GNSS baselines</source>
<translation type="unfinished" />
</message>
<message>
<source>Zones and reference</source>
<translation type="unfinished" />
</message>
<message>
<source>Number of rejected rows</source>
<translation type="unfinished" />
</message>
<message>
<source>There is not enough memory. Close other programs, or process the data in parts.</source>
<translation type="unfinished" />
</message>
<message>
<source>A file could not be read or written: {error}. Check the folder and the disk.</source>
<translation type="unfinished" />
</message>
<message>
<source>QGIS could not save a custom CRS. Check that the profile folder can be written.</source>
<translation type="unfinished" />
</message>
</context>
</TS>
