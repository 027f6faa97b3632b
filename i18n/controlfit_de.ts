<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>ControlFit</name>
<message><source>Rejected (arrow not to scale)</source>
  <translation>Verworfen (Pfeil nicht maßstäblich)</translation></message>
<message><source>{layer} (arrows × {factor})</source>
  <translation>{layer} (Pfeile × {factor})</translation></message>
<message><source>Point</source>
  <translation>Punkt</translation></message>
<message><source>Source {axis}</source>
  <translation>Quelle {axis}</translation></message>
<message><source>Target {axis}</source>
  <translation>Ziel {axis}</translation></message>
<message><source>Weight</source>
  <translation>Gewicht</translation></message>
<message><source>Sigma of target {axis}</source>
  <translation>Sigma von Ziel {axis}</translation></message>
<message><source>Sigma of source {axis}</source>
  <translation>Sigma von Quelle {axis}</translation></message>
<message><source>Role</source>
  <translation>Rolle</translation></message>
<message><source>Source CRS</source>
  <translation>Quell-KBS</translation></message>
<message><source>Target CRS</source>
  <translation>Ziel-KBS</translation></message>
<message><source>QGIS has lost the definition of {crs}. Restart QGIS.</source>
  <translation>QGIS hat die Definition von {crs} verloren. Starten Sie QGIS neu.</translation></message>
<message><source>The CRS {crs} is not known.</source>
  <translation>Das KBS {crs} ist nicht bekannt.</translation></message>
<message><source>The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.</source>
  <translation>Die Koordinaten von {layer} können nicht in {crs} vorliegen. {reason} Die Koordinaten werden unverändert übernommen.</translation></message>
<message><source>{layer} cannot be reprojected from {source} to {target}.</source>
  <translation>{layer} kann nicht von {source} nach {target} umprojiziert werden.</translation></message>
<message><source>{layer} is reprojected from {source} to {target} first.</source>
  <translation>{layer} wird zuerst von {source} nach {target} umprojiziert.</translation></message>
<message><source>PROJ lacks the grid, or knows no datum shift, between {source} and {target}. The reprojection of {layer} may be metres off.</source>
  <translation>Zwischen {source} und {target} fehlt PROJ die Gitterdatei, oder es kennt keinen Datumsübergang. Die Umprojektion von {layer} kann um Meter abweichen.</translation></message>
<message><source>{path} is not quite the result. {losses} A GeoPackage keeps everything.</source>
  <translation>{path} entspricht nicht ganz dem Ergebnis. {losses} Ein GeoPackage bewahrt alles.</translation></message>
<message><source>It holds no attributes, texts or colours.</source>
  <translation>Die Datei enthält keine Attribute, Texte oder Farben.</translation></message>
<message><source>Its CRS lacks the datum shift (towgs84).</source>
  <translation>Ihrem KBS fehlt der Datumsübergang (towgs84).</translation></message>
<message><source>Up to {count} features of this unfinished run stay in {path}. Remove them.</source>
  <translation>Bis zu {count} Objekte dieses unvollendeten Laufs bleiben in {path}. Entfernen Sie sie.</translation></message>
<message><source>It holds no geometry.</source>
  <translation>Die Datei enthält keine Geometrie.</translation></message>
<message><source>It holds no Z values.</source>
  <translation>Die Datei enthält keine Z-Werte.</translation></message>
<message><source>It will open with the CRS {crs}, which is not the result's.</source>
  <translation>Die Datei wird mit dem KBS {crs} geöffnet, das nicht das des Ergebnisses ist.</translation></message>
<message><source>Its coordinates are rounded or changed.</source>
  <translation>Ihre Koordinaten sind gerundet oder verändert.</translation></message>
<message><source>The uncertainty needs new fields.</source>
  <translation>Die Unsicherheit braucht neue Felder.</translation></message>
<message><source>The geometry type would change: arcs, or mixed types, are lost.</source>
  <translation>Der Geometrietyp würde sich ändern: Bögen oder gemischte Typen gehen verloren.</translation></message>
<message><source>The layer changed during the run.</source>
  <translation>Der Layer wurde während der Ausführung geändert.</translation></message>
<message><source>Cancelled. The layer is as it was.</source>
  <translation>Abgebrochen. Der Layer ist unverändert.</translation></message>
<message><source>The CRS would change from {source} to {target}.</source>
  <translation>Das KBS würde von {source} zu {target} wechseln.</translation></message>
<message><source>The CRS would change from {source} to one that is not known.</source>
  <translation>Das KBS würde von {source} zu einem unbekannten wechseln.</translation></message>
<message><source>The layer's coordinates are now in {crs}. Assign that CRS to it.</source>
  <translation>Die Koordinaten des Layers liegen jetzt in {crs} vor. Weisen Sie ihm dieses KBS zu.</translation></message>
<message><source>The layer cannot be edited in place. {reason} Write a new layer instead.</source>
  <translation>Der Layer kann nicht direkt bearbeitet werden. {reason} Schreiben Sie stattdessen einen neuen Layer.</translation></message>
<message><source>the disk is full</source>
  <translation>der Datenträger ist voll</translation></message>
<message><source>only {found} of {count} features arrived</source>
  <translation>nur {found} von {count} Objekten wurden geschrieben</translation></message>
<message><source>its spatial index could not be made</source>
  <translation>der räumliche Index konnte nicht erstellt werden</translation></message>
<message><source>The output has no CRS, since that of its coordinates is not known.</source>
  <translation>Die Ausgabe hat kein KBS, da das KBS ihrer Koordinaten nicht bekannt ist.</translation></message>
<message><source>The layer mixes geometry types. All are written, but a layer in QGIS draws one kind: add the output's file to the project to get a layer for each.</source>
  <translation>Der Layer enthält verschiedene Geometrietypen. Alle werden geschrieben, aber ein Layer in QGIS zeichnet nur einen Typ. Fügen Sie die Ausgabedatei dem Projekt hinzu, um für jeden Typ einen Layer zu erhalten.</translation></message>
<message><source>The output needs the name {field}, so the input's values are in {name}.</source>
  <translation>Die Ausgabe braucht den Namen {field}. Die Werte der Eingabe stehen daher in {name}.</translation></message>
<message><source>Sigma in x from the fit</source>
  <translation>Sigma in x aus der Ausgleichung</translation></message>
<message><source>Sigma in y from the fit</source>
  <translation>Sigma in y aus der Ausgleichung</translation></message>
<message><source>Outside the control</source>
  <translation>Außerhalb des Passpunktfelds</translation></message>
<message><source>A 3D transformation needs Z values, and {layer} has none. Add them, or use a plane model.</source>
  <translation>Eine 3D-Transformation braucht Z-Werte, und {layer} hat keine. Ergänzen Sie diese, oder verwenden Sie ein ebenes Modell.</translation></message>
<message><source>The reprojection leaves Z as it is. Make sure that the heights of {layer} have the unit and the datum of the control's source heights.</source>
  <translation>Die Umprojektion lässt Z unverändert. Stellen Sie sicher, dass die Höhen von {layer} dieselbe Einheit und denselben Höhenbezug haben wie die Quellhöhen der Passpunkte.</translation></message>
<message><source>{layer} claims {total} features, but only {count} could be read.</source>
  <translation>{layer} meldet {total} Objekte, aber nur {count} konnten gelesen werden.</translation></message>
<message><source>Features transformed: {count}</source>
  <translation>Transformierte Objekte: {count}</translation></message>
<message><source>Features whose arcs were densified to about a millimetre: {count}</source>
  <translation>Objekte, deren Bögen auf etwa einen Millimeter genau segmentiert wurden: {count}</translation></message>
<message><source>The reprojection fails there. Check the CRS.</source>
  <translation>Die Umprojektion schlägt dort fehl. Prüfen Sie das KBS.</translation></message>
<message><source>The features with these feature ids cannot be transformed: {features}. {reason}</source>
  <translation>Die Objekte mit diesen Objekt-IDs können nicht transformiert werden: {features}. {reason}</translation></message>
<message><source>No points could be paired. Check the id fields, or the maximum distance.</source>
  <translation>Es konnten keine Punkte zugeordnet werden. Prüfen Sie die ID-Felder oder den maximalen Abstand.</translation></message>
<message><source>Pairs found: {count}</source>
  <translation>Gefundene Paare: {count}</translation></message>
<message><source>Unmatched in {layer}: {points}.</source>
  <translation>Nicht zugeordnet in {layer}: {points}.</translation></message>
<message><source>Layer</source>
  <translation>Layer</translation></message>
<message><source>{axis} in its own layer</source>
  <translation>{axis} im eigenen Layer</translation></message>
<message><source>Choose the id field of both layers, or give a maximum distance.</source>
  <translation>Wählen Sie das ID-Feld beider Layer, oder geben Sie einen maximalen Abstand an.</translation></message>
<message><source>The points are paired by id, so the maximum distance is not used.</source>
  <translation>Die Punkte werden über die ID zugeordnet. Der maximale Abstand wird daher nicht verwendet.</translation></message>
<message><source>Both layers have the field {field}. That of the target is taken.</source>
  <translation>Beide Layer haben das Feld {field}. Das Feld des Ziels wird übernommen.</translation></message>
<message><source>A raster cannot take a 3D transformation. Fit a plane model.</source>
  <translation>Auf ein Raster lässt sich keine 3D-Transformation anwenden. Berechnen Sie ein ebenes Modell.</translation></message>
<message><source>The raster is not a file that GDAL can read.</source>
  <translation>Das Raster ist keine Datei, die GDAL lesen kann.</translation></message>
<message><source>The raster's own control points are ignored: x is its column, and y minus its row.</source>
  <translation>Die eigenen Passpunkte des Rasters werden ignoriert: x ist seine Spalte und y seine negative Zeile.</translation></message>
<message><source>This GDAL cannot warp signed bytes. Convert the raster to Int16.</source>
  <translation>Dieses GDAL kann Bytes mit Vorzeichen nicht entzerren. Wandeln Sie das Raster in Int16 um.</translation></message>
<message><source>The raster gets a new position. No pixel is resampled.</source>
  <translation>Das Raster erhält eine neue Lage. Kein Pixel wird neu abgetastet.</translation></message>
<message><source>The fit changes heights, but the raster's values are kept as they are.</source>
  <translation>Die Transformation ändert Höhen, aber die Werte des Rasters bleiben unverändert.</translation></message>
<message><source>{path} holds no mask, so cells without data look valid. Write a GeoTIFF.</source>
  <translation>{path} enthält keine Maske, daher wirken Zellen ohne Daten gültig. Schreiben Sie ein GeoTIFF.</translation></message>
<message><source>The format of {path} cannot hold this result. Write a GeoTIFF.</source>
  <translation>Das Format von {path} kann dieses Ergebnis nicht speichern. Schreiben Sie ein GeoTIFF.</translation></message>
<message><source>The raster has a colour table, so the nearest neighbour is used.</source>
  <translation>Das Raster hat eine Farbtabelle. Daher wird der nächste Nachbar verwendet.</translation></message>
<message><source>The raster is warped to {width} by {height} pixels.</source>
  <translation>Das Raster wird auf {width} mal {height} Pixel entzerrt.</translation></message>
<message><source>{parameter}: the layer {layer} has no field {field}.</source>
  <translation>{parameter}: Der Layer {layer} hat kein Feld {field}.</translation></message>
<message><source>{parameter}: the expression {text} is faulty: {reason}</source>
  <translation>{parameter}: Der Ausdruck {text} ist fehlerhaft: {reason}</translation></message>
<message><source>{parameter}: the expression {text} fails at point {id}: {reason}</source>
  <translation>{parameter}: Der Ausdruck {text} schlägt bei Punkt {id} fehl: {reason}</translation></message>
<message><source>Point {id}</source>
  <translation>Punkt {id}</translation></message>
<message><source>Point {id} of {layer} has several parts, or is an area. Give each point a feature of its own.</source>
  <translation>Punkt {id} in {layer} hat mehrere Teile oder ist eine Fläche. Legen Sie für jeden Punkt ein eigenes Objekt an.</translation></message>
<message><source>a feature was refused</source>
  <translation>ein Objekt wurde abgelehnt</translation></message>
<message><source>Apply a saved transformation</source>
  <translation>Gespeicherte Transformation anwenden</translation></message>
<message><source>transform,move,inverse,saved,in place</source>
  <translation>transformieren,verschieben,invers,Rücktransformation,gespeichert,direkt bearbeiten</translation></message>
<message><source>Moves a layer with a transformation that was saved earlier, or back with its inverse.
It can edit a layer in place, unless the layer's CRS or geometry type would change.</source>
  <translation>Transformiert einen Layer mit einer zuvor gespeicherten Transformation, oder mit ihrer Umkehrung zurück.
Ein Layer kann direkt bearbeitet werden, sofern sich weder sein KBS noch sein Geometrietyp ändert.</translation></message>
<message><source>Inverse</source>
  <translation>Rücktransformation</translation></message>
<message><source>Goes from the target back to the source.</source>
  <translation>Rechnet vom Ziel zurück zur Quelle.</translation></message>
<message><source>Georeference a raster</source>
  <translation>Raster georeferenzieren</translation></message>
<message><source>raster,scan,orthophoto,image,georeference,warp</source>
  <translation>Raster,Scan,Orthophoto,Bild,georeferenzieren,entzerren</translation></message>
<message><source>Places a scanned map or an orthophoto with a saved transformation.
With the models from translation to affine, no pixel is resampled. Other plane models warp the image.
A plain image has the Georeferencer's coordinates: x is the column, and y is minus the row. So a fit to an imported Georeferencer file just works.</source>
  <translation>Passt eine gescannte Karte oder ein Orthophoto mit einer gespeicherten Transformation ein.
Bei den Modellen von der Translation bis zur Affintransformation wird kein Pixel neu abgetastet. Andere ebene Modelle entzerren das Bild.
Ein Bild ohne Georeferenz hat die Koordinaten der QGIS-Georeferenzierung: x ist die Spalte, y die negative Zeile. Eine Transformation aus einer importierten Datei der Georeferenzierung passt daher ohne Weiteres.</translation></message>
<message><source>Raster</source>
  <translation>Raster</translation></message>
<message><source>Georeferenced</source>
  <translation>Georeferenziert</translation></message>
<message><source>Used only where the image is warped. A colour table needs the nearest neighbour.</source>
  <translation>Gilt nur, wenn das Bild entzerrt wird. Eine Farbtabelle braucht den nächsten Nachbarn.</translation></message>
<message><source>Nearest neighbour</source>
  <translation>Nächster Nachbar</translation></message>
<message><source>Bilinear</source>
  <translation>Bilinear</translation></message>
<message><source>Cubic</source>
  <translation>Kubisch</translation></message>
<message><source>An image, with or without a position of its own.</source>
  <translation>Ein Bild, mit oder ohne eigene Georeferenz.</translation></message>
<message><source>Resampling</source>
  <translation>Abtastmethode</translation></message>
<message><source>The raster in the target CRS. GeoTIFF holds every result.</source>
  <translation>Das Raster im Ziel-KBS. GeoTIFF kann jedes Ergebnis speichern.</translation></message>
<message><source>Compare models</source>
  <translation>Modelle vergleichen</translation></message>
<message><source>choose,model,f-test,cross-validation,leave-one-out</source>
  <translation>auswählen,Modell,F-Test,Kreuzvalidierung,Leave-one-out</translation></message>
<message><source>Fits every model that the control can bear, and recommends the simplest that the data supports.
A richer model always has smaller residuals. It is better only if the F-test says that its gain is beyond chance, and it predicts points that were left out more closely.</source>
  <translation>Berechnet jedes Modell, für das die Passpunkte ausreichen, und empfiehlt das einfachste, das die Daten stützen.
Ein Modell mit mehr Parametern hat immer kleinere Restklaffungen. Besser ist es nur, wenn sein Gewinn laut F-Test kein Zufall ist und es ausgelassene Punkte genauer vorhersagt.</translation></message>
<message><source>Model comparison</source>
  <translation>Modellvergleich</translation></message>
<message><source>One row for each model.</source>
  <translation>Eine Zeile je Modell.</translation></message>
<message><source>Number of the recommended model</source>
  <translation>Nummer des empfohlenen Modells</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Model number</source>
  <translation>Modellnummer</translation></message>
<message><source>Parameters</source>
  <translation>Parameter</translation></message>
<message><source>Degrees of freedom</source>
  <translation>Freiheitsgrade</translation></message>
<message><source>Sigma0 (standard error of unit weight)</source>
  <translation>Sigma0 (Standardabweichung der Gewichtseinheit)</translation></message>
<message><source>RMSE</source>
  <translation>RMSE</translation></message>
<message><source>Leave-one-out RMSE</source>
  <translation>Leave-one-out-RMSE</translation></message>
<message><source>Tested against</source>
  <translation>Getestet gegen</translation></message>
<message><source>p-value</source>
  <translation>p-Wert</translation></message>
<message><source>Recommended</source>
  <translation>Empfohlen</translation></message>
<message><source>Not fitted: {model}. {reason}</source>
  <translation>Nicht berechnet: {model}. {reason}</translation></message>
<message><source>{model}: leave-one-out RMSE {value}</source>
  <translation>{model}: Leave-one-out-RMSE {value}</translation></message>
<message><source>Recommended model: {model}</source>
  <translation>Empfohlenes Modell: {model}</translation></message>
<message><source>Fit a transformation</source>
  <translation>Transformation berechnen</translation></message>
<message><source>least squares,adjustment,helmert,affine,residuals,blunder,datum,as-built</source>
  <translation>kleinste Quadrate,Ausgleichung,Helmert,affin,Restklaffungen,grober Fehler,Datum,Soll-Ist-Vergleich</translation></message>
<message><source>Fits a transformation to control points by weighted least squares, and tests the result.
It moves no layer. Use it to judge the control, to check as-built work against a design, or to save a transformation for later.
Read the last lines of the log, then the report.</source>
  <translation>Berechnet aus Passpunkten eine Transformation durch gewichtete Ausgleichung nach kleinsten Quadraten und testet das Ergebnis.
Es wird kein Layer transformiert. So können Sie Passpunkte beurteilen, den Bestand mit der Planung vergleichen oder eine Transformation für später speichern.
Lesen Sie die letzten Zeilen des Protokolls, dann den Bericht.</translation></message>
<message><source>Fit and transform a layer</source>
  <translation>Transformation berechnen und auf Layer anwenden</translation></message>
<message><source>georeference,least squares,helmert,affine,rubber sheet,cad,drawing,datum,move</source>
  <translation>georeferenzieren,kleinste Quadrate,Helmert,affin,Rubbersheeting,CAD,Zeichnung,Datum,verschieben,einpassen</translation></message>
<message><source>Fits a transformation to control points, moves a layer with it, and shows how far the result can be trusted.
Choose the layer and the control points, and press Run. Each control feature is one point known in both systems: a line from where it is to where it belongs, or a row with source_x, source_y, target_x and target_y. For other field names, weights and CRSs, open the advanced parameters.
Read the last lines of the log, then the report.</source>
  <translation>Berechnet aus Passpunkten eine Transformation, wendet sie auf einen Layer an und zeigt, wie verlässlich das Ergebnis ist.
Wählen Sie den Layer und die Passpunkte, und starten Sie das Werkzeug. Jedes Passpunktobjekt ist ein Punkt, der in beiden Systemen bekannt ist: eine Linie von seiner jetzigen Lage zur Solllage, oder eine Zeile mit source_x, source_y, target_x und target_y. Für andere Feldnamen, Gewichte und KBS öffnen Sie die fortgeschrittenen Parameter.
Lesen Sie die letzten Zeilen des Protokolls, dann den Bericht.</translation></message>
<message><source>Control points</source>
  <translation>Passpunkte</translation></message>
<message><source>Columns</source>
  <translation>Spalten</translation></message>
<message><source>geometry</source>
  <translation>Geometrie</translation></message>
<message><source>Standard columns taken: {names}.</source>
  <translation>Übernommene Standardspalten: {names}.</translation></message>
<message><source>{first} and {second} need a field each, two different ones, or none.</source>
  <translation>{first} und {second} brauchen entweder zwei verschiedene Felder oder beide keines.</translation></message>
<message><source>{parameter} is NULL at every point.</source>
  <translation>{parameter} ist bei jedem Punkt NULL.</translation></message>
<message><source>The control layer {layer} does not give both sides of each pair. Under the advanced parameters, choose the fields that hold the source or the target (SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.</source>
  <translation>Der Passpunktlayer {layer} enthält nicht beide Seiten jedes Paars. Wählen Sie in den fortgeschrittenen Parametern die Felder für die Quelle oder das Ziel (SOURCE_X und SOURCE_Y, TARGET_X und TARGET_Y). Seine Felder sind: {fields}.</translation></message>
<message><source>none</source>
  <translation>keine</translation></message>
<message><source>One feature for each pair: points with the other side's coordinates in fields, a table with both sides, or lines from source to target. Fields named id, source_x, source_y, target_x, target_y, weight, sigma_x and role are found by themselves.</source>
  <translation>Ein Objekt je Paar: Punkte mit den Koordinaten der anderen Seite in Feldern, eine Tabelle mit beiden Seiten oder Linien von der Quelle zum Ziel. Felder namens id, source_x, source_y, target_x, target_y, weight, sigma_x und role werden automatisch erkannt.</translation></message>
<message><source>A similarity shifts, rotates and scales, and so keeps shapes. An affine model also stretches, as old paper does. If in doubt, run Compare models.</source>
  <translation>Eine Ähnlichkeitstransformation verschiebt, dreht und skaliert, erhält also die Form. Eine Affintransformation dehnt zusätzlich, wie beim Verzug alten Papiers. Führen Sie im Zweifel „Modelle vergleichen“ aus.</translation></message>
<message><source>{model} (fewest points: {count})</source>
  <translation>{model} (Mindestpunktzahl: {count})</translation></message>
<message><source>Residuals</source>
  <translation>Restklaffungen</translation></message>
<message><source>A point at each target, with its miss and its tests. It can serve as control again.</source>
  <translation>Ein Punkt an jeder Ziellage, mit seiner Abweichung und seinen Tests. Er kann wieder als Passpunkt dienen.</translation></message>
<message><source>Residual vectors</source>
  <translation>Restklaffungsvektoren</translation></message>
<message><source>A line from each target to where the fit puts its source, at true length.</source>
  <translation>Eine Linie von jedem Zielpunkt zu seinem transformierten Quellpunkt, in wahrer Länge.</translation></message>
<message><source>Report</source>
  <translation>Bericht</translation></message>
<message><source>The verdict, the plot, the parameters and the tests.</source>
  <translation>Die Beurteilung, die Grafik, die Parameter und die Tests.</translation></message>
<message><source>RMSE in {axis}</source>
  <translation>RMSE in {axis}</translation></message>
<message><source>Scale, in target units per source unit</source>
  <translation>Maßstab, in Zieleinheiten je Quelleinheit</translation></message>
<message><source>Scale without the ratio of the units</source>
  <translation>Maßstab ohne das Verhältnis der Einheiten</translation></message>
<message><source>Rotation, counter-clockwise in degrees</source>
  <translation>Drehung, in Grad gegen den Uhrzeigersinn</translation></message>
<message><source>Largest residual</source>
  <translation>Größte Restklaffung</translation></message>
<message><source>RMSE of check points</source>
  <translation>RMSE der Kontrollpunkte</translation></message>
<message><source>Number of outliers</source>
  <translation>Anzahl der Ausreißer</translation></message>
<message><source>Chi-square test passed</source>
  <translation>Chi-Quadrat-Test bestanden</translation></message>
<message><source>Within tolerance</source>
  <translation>Innerhalb der Toleranz</translation></message>
<message><source>PROJ pipeline</source>
  <translation>PROJ-Pipeline</translation></message>
<message><source>The CRS of the source coordinates. Leave it empty for a drawing or a scan.</source>
  <translation>Das KBS der Quellkoordinaten. Lassen Sie es bei einer Zeichnung oder einem Scan leer.</translation></message>
<message><source>The CRS of the target coordinates, and so of the outputs.</source>
  <translation>Das KBS der Zielkoordinaten und damit der Ausgaben.</translation></message>
<message><source>Outliers</source>
  <translation>Ausreißer</translation></message>
<message><source>Flag only names outliers and keeps them in the fit. Reject takes out the worst and refits, until none is left. The robust fit also withstands many blunders at once.</source>
  <translation>„Nur markieren“ nennt die Ausreißer und lässt sie in der Ausgleichung. „Verwerfen“ entfernt den größten und gleicht neu aus, bis keiner übrig ist. Die robuste Ausgleichung verkraftet auch viele grobe Fehler zugleich.</translation></message>
<message><source>Flag only</source>
  <translation>Nur markieren</translation></message>
<message><source>Reject and refit</source>
  <translation>Verwerfen und neu ausgleichen</translation></message>
<message><source>Robust fit</source>
  <translation>Robuste Ausgleichung</translation></message>
<message><source>Tolerance</source>
  <translation>Toleranz</translation></message>
<message><source>The longest residual that passes, in target units; in metres if those are degrees.</source>
  <translation>Die größte zulässige Restklaffung, in Zieleinheiten; in Metern, wenn diese Grad sind.</translation></message>
<message><source>x is east and y is north. Left empty, it is the field {column}, or else the geometry.</source>
  <translation>x zeigt nach Osten, y nach Norden. Ohne Angabe gilt das Feld {column}, sonst die Geometrie.</translation></message>
<message><source>A field that holds control, check or off. A check point is measured but not fitted.</source>
  <translation>Ein Feld mit den Werten control, check oder off. Ein Kontrollpunkt wird verglichen, geht aber nicht in die Ausgleichung ein.</translation></message>
<message><source>Id field</source>
  <translation>ID-Feld</translation></message>
<message><source>The field that names the points.</source>
  <translation>Das Feld, das die Punkte benennt.</translation></message>
<message><source>Role field</source>
  <translation>Rollenfeld</translation></message>
<message><source>Points to exclude</source>
  <translation>Auszuschließende Punkte</translation></message>
<message><source>Ids, separated by commas. These points become check points.</source>
  <translation>IDs, durch Kommas getrennt. Diese Punkte werden zu Kontrollpunkten.</translation></message>
<message><source>A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, and weight 0 makes a check point.</source>
  <translation>Ein Feld, eine Zahl oder ein CASE-Ausdruck über die Güteklassen der Nachweise. Ein Gewicht w entspricht einer Varianz von 1/w. Das Gewicht 0 ergibt einen Kontrollpunkt.</translation></message>
<message><source>A standard deviation in target units; metres for degrees. X alone serves every axis.</source>
  <translation>Eine Standardabweichung in Zieleinheiten; bei Grad in Metern. Ist nur X angegeben, gilt es für alle Achsen.</translation></message>
<message><source>A standard deviation in source units; metres for degrees. x alone serves every axis. With it, the fit allows for errors on both sides.</source>
  <translation>Eine Standardabweichung in Quelleinheiten; bei Grad in Metern. Ist nur x angegeben, gilt es für alle Achsen. Damit berücksichtigt die Ausgleichung Fehler auf beiden Seiten.</translation></message>
<message><source>Confidence (%)</source>
  <translation>Konfidenzniveau (%)</translation></message>
<message><source>At 95, about one clean control set in twenty has a point flagged.</source>
  <translation>Bei 95 wird in etwa jedem zwanzigsten fehlerfreien Passpunktsatz ein Punkt markiert.</translation></message>
<message><source>Fixed scale</source>
  <translation>Fester Maßstab</translation></message>
<message><source>Holds the true scale at this value, such as a combined factor. Where both CRSs are known, the ratio of their units is applied as well.</source>
  <translation>Hält den wahren Maßstab auf diesem Wert fest, etwa einem kombinierten Maßstabsfaktor. Sind beide KBS bekannt, wird zusätzlich das Verhältnis ihrer Einheiten angebracht.</translation></message>
<message><source>Source is mirrored</source>
  <translation>Quelle ist gespiegelt</translation></message>
<message><source>For a source whose axes are mirrored, as with image rows counted downward.</source>
  <translation>Für eine Quelle mit gespiegelten Achsen, etwa bei nach unten gezählten Bildzeilen.</translation></message>
<message><source>Heights</source>
  <translation>Höhen</translation></message>
<message><source>What a plane model does to Z. A fit needs a Z on both sides.</source>
  <translation>Wie ein ebenes Modell Z behandelt. Eine Ausgleichung braucht Z auf beiden Seiten.</translation></message>
<message><source>Keep Z</source>
  <translation>Z beibehalten</translation></message>
<message><source>Fit a shift</source>
  <translation>Verschiebung berechnen</translation></message>
<message><source>Fit a tilted plane</source>
  <translation>Geneigte Ebene berechnen</translation></message>
<message><source>Spread the residuals</source>
  <translation>Restklaffungen verteilen</translation></message>
<message><source>Bends the result so that the control lands exactly, and its neighbours follow.</source>
  <translation>Verformt das Ergebnis so, dass die Passpunkte exakt passen und ihre Nachbarschaft folgt.</translation></message>
<message><source>No</source>
  <translation>Nein</translation></message>
<message><source>Inverse distance</source>
  <translation>Inverse Distanz</translation></message>
<message><source>Thin-plate spline</source>
  <translation>Thin-Plate-Spline</translation></message>
<message><source>Fitted {axis}</source>
  <translation>{axis} transformiert</translation></message>
<message><source>Residual in {axis}</source>
  <translation>Restklaffung in {axis}</translation></message>
<message><source>Length of residual</source>
  <translation>Länge der Restklaffung</translation></message>
<message><source>Azimuth of residual</source>
  <translation>Richtungswinkel der Restklaffung</translation></message>
<message><source>Redundancy</source>
  <translation>Redundanz</translation></message>
<message><source>Leave-one-out miss</source>
  <translation>Leave-one-out-Abweichung</translation></message>
<message><source>Outlier</source>
  <translation>Ausreißer</translation></message>
<message><source>Standard error</source>
  <translation>Standard­abweichung</translation></message>
<message><source>Position error</source>
  <translation>Punktfehler</translation></message>
<message><source>Smallest detectable blunder</source>
  <translation>Kleinster aufdeckbarer grober Fehler</translation></message>
<message><source>Error ellipse: semi-major axis</source>
  <translation>Fehlerellipse: große Halbachse</translation></message>
<message><source>Error ellipse: semi-minor axis</source>
  <translation>Fehlerellipse: kleine Halbachse</translation></message>
<message><source>Error ellipse: azimuth</source>
  <translation>Fehlerellipse: Richtungswinkel</translation></message>
<message><source>Fit and transform</source>
  <translation>Ausgleichen und transformieren</translation></message>
<message><source>Survey tools</source>
  <translation>Vermessungswerkzeuge</translation></message>
<message><source>HTML files</source>
  <translation>HTML-Dateien</translation></message>
<message><source>A JSON file with all that is needed to apply, invert and audit the result.</source>
  <translation>Eine JSON-Datei mit allem, was nötig ist, um das Ergebnis anzuwenden, umzukehren und nachzuprüfen.</translation></message>
<message><source>JSON files</source>
  <translation>JSON-Dateien</translation></message>
<message><source>Transformation</source>
  <translation>Transformation</translation></message>
<message><source>The JSON file that a fit, or Grid to ground, has saved.</source>
  <translation>Die JSON-Datei, die eine Ausgleichung oder „Gitter zu Gelände“ gespeichert hat.</translation></message>
<message><source>The features to move. A layer in another CRS than the source CRS is reprojected to it first.</source>
  <translation>Die zu transformierenden Objekte. Ein Layer in einem anderen KBS wird zuerst in das Quell-KBS umprojiziert.</translation></message>
<message><source>Layer to transform</source>
  <translation>Zu transformierender Layer</translation></message>
<message><source>Transformed</source>
  <translation>Transformiert</translation></message>
<message><source>Every feature, moved, with its attributes.</source>
  <translation>Alle Objekte, transformiert, mit ihren Attributen.</translation></message>
<message><source>Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's worst vertex, and outside, which is true beyond the hull of the control.</source>
  <translation>Ergänzt fit_sig_x und fit_sig_y, die Standardabweichungen aus der Ausgleichung für den ungenauesten Stützpunkt des Objekts, sowie outside, das außerhalb der Hülle der Passpunkte wahr ist.</translation></message>
<message><source>Add the uncertainty of each feature</source>
  <translation>Unsicherheit jedes Objekts hinzufügen</translation></message>
<message><source>Needed only where the numbers themselves leave it open, as 1,234 does.</source>
  <translation>Nur nötig, wenn die Zahlen selbst nicht eindeutig sind, wie bei 1,234.</translation></message>
<message><source>Detect</source>
  <translation>Erkennen</translation></message>
<message><source>Point (1,234.5)</source>
  <translation>Punkt (1,234.5)</translation></message>
<message><source>Comma (1.234,5)</source>
  <translation>Komma (1.234,5)</translation></message>
<message><source>Decimal mark</source>
  <translation>Dezimalzeichen</translation></message>
<message><source>The code page of a file that is not Unicode, such as cp1250.</source>
  <translation>Die Codepage einer Datei, die nicht in Unicode vorliegt, etwa cp1250.</translation></message>
<message><source>Encoding</source>
  <translation>Kodierung</translation></message>
<message><source>{parameter}: {value} is not understood.</source>
  <translation>{parameter}: {value} kann nicht ausgewertet werden.</translation></message>
<message><source>There is not enough memory for this run.</source>
  <translation>Für diese Ausführung reicht der Arbeitsspeicher nicht aus.</translation></message>
<message><source>ControlFit met a fault of its own: {fault}. The run has no result. Please report it, with the details in the ControlFit tab of the log messages.</source>
  <translation>In ControlFit ist ein interner Fehler aufgetreten: {fault}. Es gibt kein Ergebnis. Bitte melden Sie den Fehler, mit den Einzelheiten aus dem Reiter ControlFit der Protokollmeldungen.</translation></message>
<message><source>Grid to ground</source>
  <translation>Gitter zu Gelände</translation></message>
<message><source>combined factor,scale factor,elevation factor,convergence,state plane,ground</source>
  <translation>kombinierter Maßstabsfaktor,Maßstabsfaktor,Höhenfaktor,Meridiankonvergenz,State Plane,Gelände,Streckenreduktion</translation></message>
<message><source>Scales a project about an origin, so that distances between its coordinates are distances on the ground.
The combined factor is the projection's scale at the origin, times the elevation factor. Ground coordinates are not in the grid's CRS, so the output has none. To go back, give the same origin and height, the grid's CRS, and Inverse; or apply the saved transformation inverted.</source>
  <translation>Skaliert ein Projekt um einen Ursprung, sodass Strecken aus seinen Koordinaten den Strecken im Gelände entsprechen.
Der kombinierte Maßstabsfaktor ist der Maßstab der Abbildung im Ursprung mal dem Höhenfaktor. Geländekoordinaten liegen nicht im KBS des Gitters, daher hat die Ausgabe kein KBS. Für den Rückweg geben Sie denselben Ursprung, dieselbe Höhe und das KBS des Gitters an und wählen „Rücktransformation“. Oder wenden Sie die gespeicherte Transformation umgekehrt an.</translation></message>
<message><source>Origin</source>
  <translation>Ursprung</translation></message>
<message><source>The project's height above the ellipsoid, always in metres: its elevation plus the geoid height.</source>
  <translation>Die Höhe des Projekts über dem Ellipsoid, immer in Metern: seine Gebrauchshöhe plus die Geoidhöhe.</translation></message>
<message><source>Grid distance over ground distance. If given, it replaces the computed factor.</source>
  <translation>Gitterstrecke geteilt durch Geländestrecke. Eine Angabe ersetzt den berechneten Faktor.</translation></message>
<message><source>Needed only where the layer has no CRS, as with ground coordinates.</source>
  <translation>Nur nötig, wenn der Layer kein KBS hat, etwa bei Geländekoordinaten.</translation></message>
<message><source>Combined factor</source>
  <translation>Kombinierter Maßstabsfaktor</translation></message>
<message><source>In grid coordinates; for the inverse, in ground coordinates.</source>
  <translation>In Gitterkoordinaten; bei der Rücktransformation in Geländekoordinaten.</translation></message>
<message><source>The point that has the same coordinates on grid and ground.</source>
  <translation>Der Punkt, der im Gitter und im Gelände dieselben Koordinaten hat.</translation></message>
<message><source>Ellipsoid height (metres)</source>
  <translation>Ellipsoidische Höhe (Meter)</translation></message>
<message><source>Goes from the ground back to the grid.</source>
  <translation>Rechnet vom Gelände zurück ins Gitter.</translation></message>
<message><source>Grid CRS</source>
  <translation>KBS des Gitters</translation></message>
<message><source>Grid factor</source>
  <translation>Abbildungsmaßstab</translation></message>
<message><source>Elevation factor</source>
  <translation>Höhenfaktor</translation></message>
<message><source>Convergence, in degrees</source>
  <translation>Meridiankonvergenz, in Grad</translation></message>
<message><source>The grid is taken to be the origin's CRS, {crs}. If it is not, set CRS.</source>
  <translation>Als Gitter gilt das KBS des Ursprungs, {crs}. Falls das nicht stimmt, setzen Sie CRS.</translation></message>
<message><source>The grid is {crs}.</source>
  <translation>Das Gitter ist {crs}.</translation></message>
<message><source>Import a control file</source>
  <translation>Passpunktdatei importieren</translation></message>
<message><source>import,gcp,georeferencer,arcgis,links,grass,csv,text</source>
  <translation>importieren,GCP,Passpunkte,Georeferenzierung,ArcGIS,Links,GRASS,CSV,Text</translation></message>
<message><source>Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS file or a delimited table.
The output serves as control points with no further settings. Where a file can be read in two ways, the run stops and names the option that settles it.</source>
  <translation>Liest Punktpaare aus einer Datei der QGIS-Georeferenzierung, einer ArcGIS-Linkdatei, einer GRASS-POINTS-Datei oder einer Tabelle mit Trennzeichen.
Die Ausgabe lässt sich ohne weitere Einstellungen als Passpunktlayer verwenden. Lässt sich eine Datei auf zwei Arten lesen, bricht die Ausführung ab und nennt die Option, die das klärt.</translation></message>
<message><source>QGIS Georeferencer points</source>
  <translation>Punkte der QGIS-Georeferenzierung</translation></message>
<message><source>ArcGIS links</source>
  <translation>ArcGIS-Links</translation></message>
<message><source>GRASS POINTS</source>
  <translation>GRASS POINTS</translation></message>
<message><source>Delimited table</source>
  <translation>Tabelle mit Trennzeichen</translation></message>
<message><source>The meaning of each column, with - for one to skip: for example id,source_y,source_x,-,target_y,target_x.</source>
  <translation>Die Bedeutung jeder Spalte, mit - für eine zu überspringende: zum Beispiel id,source_y,source_x,-,target_y,target_x.</translation></message>
<message><source>Control file</source>
  <translation>Passpunktdatei</translation></message>
<message><source>A text file with one pair on each line.</source>
  <translation>Eine Textdatei mit einem Paar je Zeile.</translation></message>
<message><source>Format</source>
  <translation>Format</translation></message>
<message><source>Needed only where the file does not show it.</source>
  <translation>Nur nötig, wenn es aus der Datei nicht hervorgeht.</translation></message>
<message><source>A point at each target, with the standard columns.</source>
  <translation>Ein Punkt an jeder Ziellage, mit den Standardspalten.</translation></message>
<message><source>source</source>
  <translation>Quellsystem</translation></message>
<message><source>target</source>
  <translation>Zielsystem</translation></message>
<message><source>Pairs read: {count}</source>
  <translation>Gelesene Paare: {count}</translation></message>
<message><source>Import a point file (PNEZD)</source>
  <translation>Punktdatei importieren (PNEZD)</translation></message>
<message><source>import,pnezd,penzd,data collector,survey,csv,text</source>
  <translation>importieren,PNEZD,PENZD,Feldrechner,Vermessung,CSV,Text</translation></message>
<message><source>Reads a survey point file: point, northing, easting, elevation and description.
Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0.</source>
  <translation>Liest eine Datei mit Vermessungspunkten: Punkt, Hochwert, Rechtswert, Höhe und Beschreibung.
IDs bleiben Text, 007 ist also nicht 7. Eine fehlende Höhe bleibt unbekannt und wird nicht zu 0.</translation></message>
<message><source>PNEZD: northing first</source>
  <translation>PNEZD: Hochwert zuerst</translation></message>
<message><source>PENZD: easting first</source>
  <translation>PENZD: Rechtswert zuerst</translation></message>
<message><source>Point file</source>
  <translation>Punktdatei</translation></message>
<message><source>A text file with one point on each line.</source>
  <translation>Eine Textdatei mit einem Punkt je Zeile.</translation></message>
<message><source>Order</source>
  <translation>Reihenfolge</translation></message>
<message><source>A header in the file overrules this.</source>
  <translation>Eine Kopfzeile in der Datei hat Vorrang.</translation></message>
<message><source>CRS</source>
  <translation>KBS</translation></message>
<message><source>The CRS of the coordinates. Leave it empty for a local system.</source>
  <translation>Das KBS der Koordinaten. Lassen Sie es bei einem örtlichen System leer.</translation></message>
<message><source>Points</source>
  <translation>Punkte</translation></message>
<message><source>Points with an id and a description.</source>
  <translation>Punkte mit ID und Beschreibung.</translation></message>
<message><source>Description</source>
  <translation>Beschreibung</translation></message>
<message><source>Points read: {count}</source>
  <translation>Gelesene Punkte: {count}</translation></message>
<message><source>Match two point layers</source>
  <translation>Zwei Punktlayer einander zuordnen</translation></message>
<message><source>pair,join,match,nearest,control points,common points</source>
  <translation>Paar,verknüpfen,zuordnen,nächster,Passpunkte,identische Punkte</translation></message>
<message><source>Pairs the points of two layers into control points, by id or by position.
Ids are compared as text, ignoring case and outer spaces. To pair by position instead, leave the id fields empty and give a maximum distance: points that are each other's nearest are paired.
Weights, sigmas, other attributes and both CRSs are kept.</source>
  <translation>Verbindet die Punkte zweier Layer paarweise zu Passpunkten, nach ID oder nach Lage.
IDs werden als Text verglichen, ohne Rücksicht auf Groß- und Kleinschreibung und äußere Leerzeichen. Um nach Lage zuzuordnen, lassen Sie die ID-Felder leer und geben einen maximalen Abstand an: Punkte, die einander am nächsten liegen, bilden ein Paar.
Gewichte, Sigmas, weitere Attribute und beide KBS bleiben erhalten.</translation></message>
<message><source>Maximum distance</source>
  <translation>Maximaler Abstand</translation></message>
<message><source>The points of both layers that found no partner.</source>
  <translation>Die Punkte beider Layer, die keinen Partner gefunden haben.</translation></message>
<message><source>Source points</source>
  <translation>Quellpunkte</translation></message>
<message><source>Where the points are now.</source>
  <translation>Wo die Punkte jetzt liegen.</translation></message>
<message><source>Id field of the source</source>
  <translation>ID-Feld der Quelle</translation></message>
<message><source>Target points</source>
  <translation>Zielpunkte</translation></message>
<message><source>Where the points belong.</source>
  <translation>Wo die Punkte hingehören.</translation></message>
<message><source>Id field of the target</source>
  <translation>ID-Feld des Ziels</translation></message>
<message><source>For pairing by position, in the units of the target layer.</source>
  <translation>Für die Zuordnung nach Lage, in den Einheiten des Ziellayers.</translation></message>
<message><source>Unmatched points</source>
  <translation>Nicht zugeordnete Punkte</translation></message>
<message><source>Stake out</source>
  <translation>Absteckung</translation></message>
<message><source>stake-out,setting out,bearing,azimuth,angle right,traverse,corners</source>
  <translation>Absteckung,abstecken,Quadrantenwinkel,Richtungswinkel,Brechungswinkel,Polygonzug,Eckpunkte</translation></message>
<message><source>Gives the distance, azimuth, bearing and angle right from a traverse station to each point or polygon corner, as a layer and as notes to print.
Distances are horizontal, in the layer's own coordinates. For ground distances, run Grid to ground on both layers first.</source>
  <translation>Liefert Strecke, Richtungswinkel, Quadrantenwinkel und Brechungswinkel von einem Standpunkt des Polygonzugs zu jedem Punkt oder jeder Flächenecke, als Layer und als Liste zum Drucken.
Die Strecken sind horizontal und stammen aus den Koordinaten des Layers. Für Geländestrecken wenden Sie zuerst „Gitter zu Gelände“ auf beide Layer an.</translation></message>
<message><source>The id of the instrument's station. Left empty, each point's nearest.</source>
  <translation>Die ID des Instrumentenstandpunkts. Ohne Angabe gilt für jeden Punkt der nächstgelegene.</translation></message>
<message><source>The id of the station sighted at zero. Left empty, the instrument's nearest.</source>
  <translation>Die ID des Standpunkts, der als Nullrichtung angezielt wird. Ohne Angabe gilt der dem Instrument nächstgelegene.</translation></message>
<message><source>Points or lots</source>
  <translation>Punkte oder Grundstücke</translation></message>
<message><source>Points, or the corners of polygons and lines.</source>
  <translation>Punkte oder die Ecken von Polygonen und Linien.</translation></message>
<message><source>Stations</source>
  <translation>Standpunkte</translation></message>
<message><source>The stations of the traverse.</source>
  <translation>Die Standpunkte des Polygonzugs.</translation></message>
<message><source>Id field of the stations</source>
  <translation>ID-Feld der Standpunkte</translation></message>
<message><source>Occupied station</source>
  <translation>Instrumentenstandpunkt</translation></message>
<message><source>Backsight</source>
  <translation>Anschlusspunkt</translation></message>
<message><source>Stake-out lines</source>
  <translation>Absteckungslinien</translation></message>
<message><source>A line from the station to each point.</source>
  <translation>Eine Linie vom Standpunkt zu jedem Punkt.</translation></message>
<message><source>Stake-out notes</source>
  <translation>Absteckungsliste</translation></message>
<message><source>A page to print, with a table for each station.</source>
  <translation>Eine Seite zum Drucken, mit einer Tabelle je Standpunkt.</translation></message>
<message><source>{crs} is in degrees. Reproject the layer to a map grid first.</source>
  <translation>{crs} hat die Einheit Grad. Projizieren Sie den Layer zuerst in ein projiziertes KBS um.</translation></message>
<message><source>Only {layer} has a CRS. Make sure that both layers are in the same coordinates, and not one on the grid and one on the ground.</source>
  <translation>Nur {layer} hat ein KBS. Stellen Sie sicher, dass beide Layer dieselben Koordinaten verwenden, und nicht einer Gitter- und einer Geländekoordinaten.</translation></message>
<message><source>Distance</source>
  <translation>Strecke</translation></message>
<message><source>Azimuth</source>
  <translation>Richtungswinkel</translation></message>
<message><source>Bearing</source>
  <translation>Quadrantenwinkel</translation></message>
<message><source>Angle right</source>
  <translation>Brechungswinkel</translation></message>
<message><source>Azimuth in DMS</source>
  <translation>Richtungswinkel in Grad, Minuten, Sekunden</translation></message>
<message><source>Angle right in DMS</source>
  <translation>Brechungswinkel in Grad, Minuten, Sekunden</translation></message>
<message><source>Points to stake out: {count}</source>
  <translation>Abzusteckende Punkte: {count}</translation></message>
<message><source>Weighted mean of repeated points</source>
  <translation>Gewichtetes Mittel mehrfach gemessener Punkte</translation></message>
<message><source>average,mean,merge,repeated,observations,gnss</source>
  <translation>Durchschnitt,Mittel,zusammenführen,Mehrfachmessung,Beobachtungen,GNSS</translation></message>
<message><source>Merges the observations that share an id into their weighted mean.
sigma_x and sigma_y are the standard deviations of that mean, in metres for a layer in degrees. A point that was observed once has none.</source>
  <translation>Fasst Beobachtungen mit derselben ID zu ihrem gewichteten Mittel zusammen.
sigma_x und sigma_y sind die Standardabweichungen dieses Mittels, bei einem Layer in Grad in Metern. Ein nur einmal beobachteter Punkt hat keine.</translation></message>
<message><source>A field, a number or an expression. An observation of weight 0 does not count.</source>
  <translation>Ein Feld, eine Zahl oder ein Ausdruck. Eine Beobachtung mit dem Gewicht 0 zählt nicht.</translation></message>
<message><source>Observations</source>
  <translation>Beobachtungen</translation></message>
<message><source>One point for each observation.</source>
  <translation>Ein Punkt je Beobachtung.</translation></message>
<message><source>Mean points</source>
  <translation>Gemittelte Punkte</translation></message>
<message><source>One point for each id.</source>
  <translation>Ein Punkt je ID.</translation></message>
<message><source>Choose the field that names the points (ID_FIELD).</source>
  <translation>Wählen Sie das Feld, das die Punkte benennt (ID_FIELD).</translation></message>
<message><source>Sigma of the mean {axis}</source>
  <translation>Sigma des Mittels in {axis}</translation></message>
<message><source>Sum of the weights</source>
  <translation>Summe der Gewichte</translation></message>
<message><source>Observations: {observations}. Mean points: {count}.</source>
  <translation>Beobachtungen: {observations}. Gemittelte Punkte: {count}.</translation></message>
<message><source>The fit did not converge (model: {model}). Look for gross errors in the control, or choose the robust fit or a simpler model.</source>
  <translation>Die Ausgleichung konvergiert nicht (Modell: {model}). Suchen Sie grobe Fehler in den Passpunkten, oder wählen Sie die robuste Ausgleichung oder ein einfacheres Modell.</translation></message>
<message><source>The positions of the control points do not determine the model ({model}). Add points that are spread over the area, or choose a simpler model.</source>
  <translation>Die Lage der Passpunkte reicht nicht aus, um das Modell ({model}) zu bestimmen. Ergänzen Sie über das Gebiet verteilte Punkte, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>Error: {message}</source>
  <translation>Fehler: {message}</translation></message>
<message><source>The fit changes heights, but the file has no column named z. None is changed.</source>
  <translation>Die Transformation ändert Höhen, aber die Datei hat keine Spalte namens z. Es wird keine Höhe geändert.</translation></message>
<message><source>Warning: {message}</source>
  <translation>Warnung: {message}</translation></message>
<message><source>Left out, for want of a target: {points}.</source>
  <translation>Ausgelassen, da das Ziel fehlt: {points}.</translation></message>
<message><source>There is no point {id} to exclude. The ids are: {ids}.</source>
  <translation>Der auszuschließende Punkt {id} existiert nicht. Die IDs sind: {ids}.</translation></message>
<message><source>There are more than {limit} points, which is the limit.</source>
  <translation>Die Obergrenze von {limit} Punkten ist überschritten.</translation></message>
<message><source>{name} must have one entry for each of the {count} points.</source>
  <translation>{name} muss für jeden der {count} Punkte einen Eintrag haben.</translation></message>
<message><source>{name} must be an array of numbers.</source>
  <translation>{name} muss ein Array aus Zahlen sein.</translation></message>
<message><source>{name} must have two or three columns.</source>
  <translation>{name} muss zwei oder drei Spalten haben.</translation></message>
<message><source>Point {id} has the role {role}. A role is control, check or off.</source>
  <translation>Punkt {id} hat die Rolle {role}. Zulässige Rollen sind control, check und off.</translation></message>
<message><source>The column {column} holds more than one CRS: {values}. One fit takes one.</source>
  <translation>Die Spalte {column} enthält mehr als ein KBS: {values}. Je Ausgleichung ist nur eines möglich.</translation></message>
<message><source>Rejected as outliers: {points}.</source>
  <translation>Als Ausreißer verworfen: {points}.</translation></message>
<message><source>Outliers, still in the fit: {points}. Check them, then correct or exclude them.</source>
  <translation>Ausreißer, noch in der Ausgleichung: {points}. Prüfen Sie diese Punkte. Korrigieren Sie sie dann, oder schließen Sie sie aus.</translation></message>
<message><source>One of these points holds a blunder, but the redundancy is too low to tell which: {points}. Check them all, or add control near them.</source>
  <translation>Einer dieser Punkte enthält einen groben Fehler, aber die Redundanz ist zu gering, um ihn zu bestimmen: {points}. Prüfen Sie alle, oder ergänzen Sie Passpunkte in ihrer Nähe.</translation></message>
<message><source>There is no redundancy: the fit is exact whatever the errors, so it has no statistics. Add a control point or a check point.</source>
  <translation>Es gibt keine Redundanz: Die Transformation passt trotz möglicher Fehler exakt und hat daher keine Statistik. Ergänzen Sie einen Passpunkt oder einen Kontrollpunkt.</translation></message>
<message><source>The redundancy is too low to tell which point is wrong, if one is. Add a control point to test for blunders.</source>
  <translation>Die Redundanz ist zu gering, um einen etwaigen falschen Punkt zu bestimmen. Ergänzen Sie einen Passpunkt, um auf grobe Fehler zu testen.</translation></message>
<message><source>The other points do not fully check these, so a blunder in them could hide: {points}.</source>
  <translation>Diese Punkte werden von den übrigen nicht voll kontrolliert, ein grober Fehler könnte also verborgen bleiben: {points}.</translation></message>
<message><source>The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the numbers are fitted as plain lengths. Set the right CRS and run again.</source>
  <translation>Die Koordinaten im {side} können nicht in {crs} vorliegen. {reason} Dieses KBS wird ignoriert, und die Zahlen werden als einfache Längen ausgeglichen. Setzen Sie das richtige KBS, und starten Sie erneut.</translation></message>
<message><source>The {side} coordinates look like degrees, but are fitted as lengths. If they are degrees, set a geographic CRS for them.</source>
  <translation>Die Koordinaten im {side} sehen nach Grad aus, werden aber als Längen ausgeglichen. Wenn es Grad sind, setzen Sie dafür ein geographisches KBS.</translation></message>
<message><source>The {side} coordinates lie outside the area of {crs}.</source>
  <translation>Die Koordinaten im {side} liegen außerhalb des Gebiets von {crs}.</translation></message>
<message><source>With x and y swapped they lie inside it: check their order.</source>
  <translation>Mit vertauschtem x und y liegen sie darin. Prüfen Sie die Reihenfolge.</translation></message>
<message><source>Points {points} share a source position but their targets are {gap} apart. Correct one, or exclude it.</source>
  <translation>Die Punkte {points} haben dieselbe Quelllage, aber ihre Ziele liegen {gap} auseinander. Korrigieren Sie einen, oder schließen Sie ihn aus.</translation></message>
<message><source>Points {points} share a target position but their sources are {gap} apart. Correct one, or exclude it.</source>
  <translation>Die Punkte {points} haben dieselbe Ziellage, aber ihre Quellen liegen {gap} auseinander. Korrigieren Sie einen, oder schließen Sie ihn aus.</translation></message>
<message><source>Points {points} are the same pair, which so counts more than once.</source>
  <translation>Die Punkte {points} sind dasselbe Paar. Es zählt daher mehrfach.</translation></message>
<message><source>More points may share a position.</source>
  <translation>Möglicherweise haben weitere Punkte dieselbe Lage.</translation></message>
<message><source>These ids are used more than once: {ids}.</source>
  <translation>Diese IDs werden mehrfach verwendet: {ids}.</translation></message>
<message><source>Too few control points: this model ({model}) needs at least {needed}, and has {count} ({points}). Add points, or choose a simpler model.</source>
  <translation>Zu wenige Passpunkte: Dieses Modell ({model}) braucht mindestens {needed} und hat {count} ({points}). Ergänzen Sie Punkte, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The control is nearly collinear: it is only {percent}% as wide as it is long. Away from that line this model ({model}) is unreliable. Add a point to one side, or choose a simpler model.</source>
  <translation>Die Passpunkte liegen fast auf einer Geraden: Die Breite des Passpunktfelds beträgt nur {percent} % seiner Länge. Abseits dieser Geraden ist dieses Modell ({model}) unzuverlässig. Ergänzen Sie einen seitlich gelegenen Punkt, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>These points are coincident in the {side}: {points}. This model ({model}) needs {needed} different positions, and has {count}. Correct them, or add points.</source>
  <translation>Diese Punkte fallen im {side} zusammen: {points}. Dieses Modell ({model}) braucht {needed} verschiedene Positionen und hat {count}. Korrigieren Sie die Punkte, oder ergänzen Sie weitere.</translation></message>
<message><source>These points are collinear in the {side}: {points}. This model ({model}) needs a point off their line. Add one, or choose a simpler model.</source>
  <translation>Diese Punkte liegen im {side} auf einer Geraden: {points}. Dieses Modell ({model}) braucht einen Punkt abseits der Geraden. Ergänzen Sie einen, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The fit collapses the source onto a line or a point. Check that each source is paired with its own target.</source>
  <translation>Die Transformation bildet die Quelle auf eine Gerade oder einen Punkt ab. Prüfen Sie, ob jedem Quellpunkt sein eigener Zielpunkt zugeordnet ist.</translation></message>
<message><source>The residuals are more than a tenth of the size of the control. The model does not suit it, or several pairs are wrong. Compare models, or try the robust fit.</source>
  <translation>Die Restklaffungen betragen mehr als ein Zehntel der Ausdehnung der Passpunkte. Das Modell passt nicht, oder mehrere Paare sind falsch. Vergleichen Sie die Modelle, oder versuchen Sie die robuste Ausgleichung.</translation></message>
<message><source>Features far outside the control's hull: {count}. Their positions are extrapolated, and may be much worse than the residuals suggest. Add control around them.</source>
  <translation>Objekte weit außerhalb der Hülle der Passpunkte: {count}. Ihre Lage ist extrapoliert und kann viel schlechter sein, als die Restklaffungen vermuten lassen. Ergänzen Sie Passpunkte um diese Objekte herum.</translation></message>
<message><source>The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model may not follow the difference between two datums or projections. Try a non-linear model (projective or polynomial), or fit a smaller area.</source>
  <translation>Das Passpunktfeld reicht {radius} km weit von seiner Mitte. Ab 5 Meilen (8 km) kann ein lineares Modell dem Unterschied zwischen zwei Bezugssystemen oder Abbildungen unter Umständen nicht folgen. Versuchen Sie ein nichtlineares Modell (projektiv oder Polynom), oder wählen Sie ein kleineres Gebiet.</translation></message>
<message><source>The transformation folds over within the control. Look for wrong pairs, or choose a simpler model.</source>
  <translation>Die Transformation faltet sich innerhalb des Passpunktfelds. Suchen Sie nach falschen Paaren, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The control lies close to a line or a curve, so this model is poorly determined between the points. Add points in the gaps, or choose a simpler model.</source>
  <translation>Die Passpunkte liegen nahe an einer Geraden oder Kurve. Dieses Modell ist daher zwischen den Punkten schlecht bestimmt. Ergänzen Sie Punkte in den Lücken, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The control is mirrored: longitude and latitude seem to be swapped in the {side}. x is the longitude, and y the latitude.</source>
  <translation>Die Passpunkte sind gespiegelt: Länge und Breite scheinen im {side} vertauscht zu sein. x ist die Länge und y die Breite.</translation></message>
<message><source>This fit mirrors the source.</source>
  <translation>Diese Transformation spiegelt die Quelle.</translation></message>
<message><source>A mirrored fit would be better.</source>
  <translation>Eine gespiegelte Transformation würde besser passen.</translation></message>
<message><source>This fit turns the source upside down.</source>
  <translation>Diese Transformation stellt die Quelle auf den Kopf.</translation></message>
<message><source>Check this first, since it would look the same:</source>
  <translation>Prüfen Sie zuerst Folgendes, denn es sähe genauso aus:</translation></message>
<message><source>The control is mirrored, and this model ({model}) cannot mirror.</source>
  <translation>Die Passpunkte sind gespiegelt, und dieses Modell ({model}) kann nicht spiegeln.</translation></message>
<message><source>The mirror option (MIRROR) is on, but the control does not need it. Turn it off.</source>
  <translation>Die Spiegelung (MIRROR) ist eingeschaltet, aber die Passpunkte brauchen sie nicht. Schalten Sie sie aus.</translation></message>
<message><source>Northing and easting may be swapped on one side: if so, exchange that side's X and Y fields. If the source itself is mirrored, as with image rows counted downward, turn on the mirror option (MIRROR).</source>
  <translation>Möglicherweise sind Hochwert und Rechtswert auf einer Seite vertauscht. Tauschen Sie dann die Felder X und Y dieser Seite. Ist die Quelle selbst gespiegelt, etwa bei nach unten gezählten Bildzeilen, schalten Sie die Spiegelung (MIRROR) ein.</translation></message>
<message><source>Point {points} seems to have its source x and y swapped. Exchange them.</source>
  <translation>Bei Punkt {points} scheinen x und y der Quelle vertauscht zu sein. Tauschen Sie die Werte.</translation></message>
<message><source>Point {points} seems to have its target X and Y swapped. Exchange them.</source>
  <translation>Bei Punkt {points} scheinen X und Y des Ziels vertauscht zu sein. Tauschen Sie die Werte.</translation></message>
<message><source>Points {points} seem to have their ids swapped: each fits the other's target.</source>
  <translation>Bei den Punkten {points} scheinen die IDs vertauscht zu sein: Jeder passt zum Ziel des anderen.</translation></message>
<message><source>feet to metres</source>
  <translation>Fuß in Meter</translation></message>
<message><source>metres to feet</source>
  <translation>Meter in Fuß</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}. The two differ by the unit ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.</source>
  <translation>Der Maßstab ist auf {held} festgehalten, aber die Passpunkte ergeben {scale}. Beide unterscheiden sich um den Faktor für die Umrechnung von {meaning}. Setzen Sie für beide Seiten das richtige KBS, oder berechnen Sie eine Ähnlichkeitstransformation.</translation></message>
<message><source>The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.</source>
  <translation>Der Maßstab ist {scale}, aber die beiden KBS verlangen {held}. Die Werte unterscheiden sich um den Faktor für die Umrechnung von {meaning}. Eine Seite liegt nicht in der Einheit ihres KBS vor. Prüfen Sie beide KBS.</translation></message>
<message><source>The scale, {scale}, is near the ratio of {meaning}.</source>
  <translation>Der Maßstab {scale} liegt nahe am Faktor für die Umrechnung von {meaning}.</translation></message>
<message><source>The two CRSs have different units, but Z values are kept as they are.</source>
  <translation>Die beiden KBS haben verschiedene Einheiten, aber die Z-Werte bleiben unverändert.</translation></message>
<message><source>These points cannot be transformed: {points}. {reason}</source>
  <translation>Diese Punkte können nicht transformiert werden: {points}. {reason}</translation></message>
<message><source>Rejected by one model ({model}), and left out of all so that they compare: {points}.</source>
  <translation>Von einem Modell ({model}) verworfen und zur Vergleichbarkeit bei allen ausgelassen: {points}.</translation></message>
<message><source>This way of spreading ({method}) takes at most {limit} control points, and there are {count}. Thin the control, or choose another way.</source>
  <translation>Diese Art der Verteilung ({method}) erlaubt höchstens {limit} Passpunkte, es sind aber {count}. Dünnen Sie die Passpunkte aus, oder wählen Sie eine andere Art.</translation></message>
<message><source>The thin-plate spline needs three or more points that are not on one line. Add points, or spread by inverse distance.</source>
  <translation>Der Thin-Plate-Spline braucht mindestens drei Punkte, die nicht auf einer Geraden liegen. Ergänzen Sie Punkte, oder verteilen Sie nach inverser Distanz.</translation></message>
<message><source>Points {points} share a source position but not a target, so they cannot all land exactly. Correct one, exclude it, or do not spread the residuals.</source>
  <translation>Die Punkte {points} haben dieselbe Quelllage, aber verschiedene Ziele. Daher können nicht alle exakt passen. Korrigieren Sie einen, schließen Sie ihn aus, oder verteilen Sie die Restklaffungen nicht.</translation></message>
<message><source>Points {points} are so close, for their residuals, that spreading may fold the map between them. Correct or exclude one.</source>
  <translation>Die Punkte {points} liegen im Verhältnis zu ihren Restklaffungen so nah beieinander, dass die Verteilung die Karte zwischen ihnen falten kann. Korrigieren Sie einen, oder schließen Sie ihn aus.</translation></message>
<message><source>The height fit needs a Z on both sides at {needed} or more points, but has it at {count}. Give the Z fields, or keep Z as it is.</source>
  <translation>Die Höhenausgleichung braucht Punkte mit Z auf beiden Seiten: mindestens {needed}, vorhanden: {count}. Geben Sie die Z-Felder an, oder behalten Sie Z bei.</translation></message>
<message><source>Without a Z, so not in the height fit: {points}.</source>
  <translation>Ohne Z, daher nicht in der Höhenausgleichung: {points}.</translation></message>
<message><source>A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma.</source>
  <translation>Ein Sigma ist null bei: {points}. Um einen Punkt festzuhalten, geben Sie ihm ein sehr kleines Sigma.</translation></message>
<message><source>The two sides have different units. Heights are multiplied by {ratio}: check that this suits the unit of your Z values.</source>
  <translation>Die beiden Systeme haben verschiedene Einheiten. Die Höhen werden mit {ratio} multipliziert. Prüfen Sie, ob das zur Einheit Ihrer Z-Werte passt.</translation></message>
<message><source>These heights do not agree with the others: {points}. They are still in the height fit. Correct them, or clear their Z.</source>
  <translation>Diese Höhen passen nicht zu den übrigen: {points}. Sie sind noch in der Höhenausgleichung enthalten. Korrigieren Sie sie, oder löschen Sie ihren Z-Wert.</translation></message>
<message><source>The height fit has no redundancy: a wrong height would not show.</source>
  <translation>Die Höhenausgleichung hat keine Redundanz: Eine falsche Höhe würde nicht auffallen.</translation></message>
<message><source>{name} is {value}, but must be one of: {choices}.</source>
  <translation>{name} ist {value}, muss aber einer dieser Werte sein: {choices}.</translation></message>
<message><source>The confidence is a percentage, from 50 to 99.9999.</source>
  <translation>Das Konfidenzniveau ist ein Prozentwert von 50 bis 99,9999.</translation></message>
<message><source>The tolerance must be above zero, or left empty.</source>
  <translation>Die Toleranz muss größer als null sein oder leer bleiben.</translation></message>
<message><source>The fixed scale must be above zero, or left empty.</source>
  <translation>Der feste Maßstab muss größer als null sein oder leer bleiben.</translation></message>
<message><source>This model ({model}) has no single scale to fix. Choose a similarity, or leave the fixed scale empty.</source>
  <translation>Dieses Modell ({model}) hat keinen einheitlichen Maßstab, der sich festhalten ließe. Wählen Sie eine Ähnlichkeitstransformation, oder lassen Sie den festen Maßstab leer.</translation></message>
<message><source>These points are not a longitude and a latitude: {points}. Correct or remove them.</source>
  <translation>Die Koordinaten dieser Punkte sind keine geographische Länge und Breite: {points}. Korrigieren oder entfernen Sie die Punkte.</translation></message>
<message><source>A source coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Eine Quellkoordinate fehlt (NULL) oder ist nicht endlich bei: {points}.</translation></message>
<message><source>A target coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Eine Zielkoordinate fehlt (NULL) oder ist nicht endlich bei: {points}.</translation></message>
<message><source>Correct it, or set the point's role to off.</source>
  <translation>Korrigieren Sie die Koordinate, oder setzen Sie die Rolle des Punkts auf off.</translation></message>
<message><source>The 3D model needs a Z on both sides, which these points lack: {points}. Give the Z fields, or choose a plane model.</source>
  <translation>Das 3D-Modell braucht Z auf beiden Seiten. Bei diesen Punkten fehlt es: {points}. Geben Sie die Z-Felder an, oder wählen Sie ein ebenes Modell.</translation></message>
<message><source>A weight is a positive number, or 0 for a check point.</source>
  <translation>Ein Gewicht ist eine positive Zahl, oder 0 für einen Kontrollpunkt.</translation></message>
<message><source>The weight is negative at: {points}.</source>
  <translation>Das Gewicht ist negativ bei: {points}.</translation></message>
<message><source>The weight is missing (NULL) or not finite at: {points}.</source>
  <translation>Das Gewicht fehlt (NULL) oder ist nicht endlich bei: {points}.</translation></message>
<message><source>The weight is too large or too small to work with at: {points}.</source>
  <translation>Das Gewicht ist für die Berechnung zu groß oder zu klein bei: {points}.</translation></message>
<message><source>A sigma is missing, negative or not finite at: {points}. Give sigmas for every control point, or for none.</source>
  <translation>Ein Sigma fehlt, ist negativ oder nicht endlich bei: {points}. Geben Sie Sigmas für jeden Passpunkt an oder für keinen.</translation></message>
<message><source>Check points, which take no part in the fit: {points}.</source>
  <translation>Kontrollpunkte, die nicht in die Ausgleichung eingehen: {points}.</translation></message>
<message><source>Switched off: {points}.</source>
  <translation>Ausgeschaltet: {points}.</translation></message>
<message><source>The CRS {crs} cannot be read. {reason}</source>
  <translation>Das KBS {crs} kann nicht gelesen werden. {reason}</translation></message>
<message><source>It has no horizontal axes.</source>
  <translation>Es hat keine horizontalen Achsen.</translation></message>
<message><source>This needs the Python package pyproj, which is not installed.</source>
  <translation>Dafür ist das Python-Paket pyproj nötig, das nicht installiert ist.</translation></message>
<message><source>PROJ reports: {message}</source>
  <translation>PROJ meldet: {message}</translation></message>
<message><source>{crs} is not a map projection.</source>
  <translation>{crs} ist keine Kartenprojektion.</translation></message>
<message><source>The origin lies outside what {crs} can map.</source>
  <translation>Der Ursprung liegt außerhalb des Bereichs, den {crs} abbilden kann.</translation></message>
<message><source>The latitudes exceed 90 degrees: x and y may be swapped.</source>
  <translation>Die Breiten übersteigen 90 Grad: x und y sind möglicherweise vertauscht.</translation></message>
<message><source>It is in degrees, but the numbers are too large for degrees.</source>
  <translation>Das KBS hat die Einheit Grad, aber die Zahlen sind dafür zu groß.</translation></message>
<message><source>The numbers lie far beyond the Earth.</source>
  <translation>Die Zahlen liegen weit außerhalb der Erde.</translation></message>
<message><source>It is projected, but the numbers look like degrees.</source>
  <translation>Das KBS ist projiziert, aber die Zahlen sehen nach Grad aus.</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} und {count} mehr</translation></message>
<message><source>Orthogonal</source>
  <translation>Orthogonale Transformation</translation></message>
<message><source>Affine</source>
  <translation>Affintransformation</translation></message>
<message><source>Translation</source>
  <translation>Translation</translation></message>
<message><source>Rigid</source>
  <translation>Starre Transformation</translation></message>
<message><source>Similarity</source>
  <translation>Ähnlichkeitstransformation</translation></message>
<message><source>Height shift</source>
  <translation>Höhenverschiebung</translation></message>
<message><source>Tilted height plane</source>
  <translation>Geneigte Höhenebene</translation></message>
<message><source>Second-order polynomial</source>
  <translation>Polynom zweiten Grades</translation></message>
<message><source>Third-order polynomial</source>
  <translation>Polynom dritten Grades</translation></message>
<message><source>Projective</source>
  <translation>Projektive Transformation</translation></message>
<message><source>3D similarity with a fixed scale</source>
  <translation>3D-Ähnlichkeitstransformation mit festem Maßstab</translation></message>
<message><source>3D similarity</source>
  <translation>3D-Ähnlichkeitstransformation</translation></message>
<message><source>Cancelled. The run has no result.</source>
  <translation>Abgebrochen. Es gibt kein Ergebnis.</translation></message>
<message><source>The transformation is singular: it has no inverse.</source>
  <translation>Die Transformation ist singulär: Sie lässt sich nicht umkehren.</translation></message>
<message><source>The entry {name} does not hold the numbers it should.</source>
  <translation>Der Eintrag {name} enthält nicht die erwarteten Zahlen.</translation></message>
<message><source>PROJ cannot express spread residuals without a grid file.</source>
  <translation>PROJ kann verteilte Restklaffungen nicht ohne Gitterdatei darstellen.</translation></message>
<message><source>PROJ has no projective transformation.</source>
  <translation>PROJ hat keine projektive Transformation.</translation></message>
<message><source>The inverse of a polynomial is not a polynomial.</source>
  <translation>Die Umkehrung eines Polynoms ist kein Polynom.</translation></message>
<message><source>It needs a projected target CRS.</source>
  <translation>Dafür ist ein projiziertes Ziel-KBS nötig.</translation></message>
<message><source>It exists only for plane models from translation to affine, without spreading or degrees.</source>
  <translation>Das gibt es nur für ebene Modelle von der Translation bis zur Affintransformation, ohne Restklaffungsverteilung und ohne Koordinaten in Grad.</translation></message>
<message><source>PROJ does not reproduce the fit from such a CRS on this grid.</source>
  <translation>PROJ gibt die Transformation mit einem solchen KBS in diesem Gitter nicht richtig wieder.</translation></message>
<message><source>Cannot write {path}: {reason}. Check the folder and the free space, and that the format can hold the result.</source>
  <translation>{path} kann nicht geschrieben werden: {reason}. Prüfen Sie den Ordner, den freien Speicherplatz und ob das Format das Ergebnis aufnehmen kann.</translation></message>
<message><source>it is not an ordinary file</source>
  <translation>es ist keine gewöhnliche Datei</translation></message>
<message><source>The output {path} is also an input, which would be lost. Choose another file.</source>
  <translation>Die Ausgabe {path} ist zugleich eine Eingabe, die verloren ginge. Wählen Sie eine andere Datei.</translation></message>
<message><source>Two outputs are both set to {path}. Give each its own.</source>
  <translation>Zwei Ausgaben sind auf {path} gesetzt. Geben Sie jeder ein eigenes Ziel.</translation></message>
<message><source>{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.</source>
  <translation>{path} ist keine ControlFit-Transformation oder ist unvollständig: Die Datei ist kein gültiges JSON.</translation></message>
<message><source>{path} is not a ControlFit transformation.</source>
  <translation>{path} ist keine ControlFit-Transformation.</translation></message>
<message><source>{path} has format version {version}, from a newer ControlFit. This one reads up to version {known}. Update ControlFit.</source>
  <translation>{path} hat die Formatversion {version} und stammt aus einem neueren ControlFit. Dieses liest bis Version {known}. Aktualisieren Sie ControlFit.</translation></message>
<message><source>The entry {name} is missing or unknown.</source>
  <translation>Der Eintrag {name} fehlt oder ist unbekannt.</translation></message>
<message><source>An entry has the wrong form.</source>
  <translation>Ein Eintrag hat die falsche Form.</translation></message>
<message><source>{path} is damaged. {reason} Restore the file, or run the fit again.</source>
  <translation>{path} ist beschädigt. {reason} Stellen Sie die Datei wieder her, oder wiederholen Sie die Ausgleichung.</translation></message>
<message><source>Its numbers were changed after it was saved.</source>
  <translation>Die Zahlen darin wurden nach dem Speichern geändert.</translation></message>
<message><source>The format is one of: {choices}.</source>
  <translation>Zulässige Formate: {choices}.</translation></message>
<message><source>{where}: the file has {count} columns and no header, so their meaning is ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, --columns), or add a header such as id,source_x,source_y,target_x,target_y.</source>
  <translation>{where}: Die Datei hat {count} Spalten und keine Kopfzeile. Die Bedeutung der Spalten ist daher nicht eindeutig. Wählen Sie das Format (FORMAT, --format), benennen Sie die Spalten (COLUMNS, --columns), oder ergänzen Sie eine Kopfzeile wie id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The file has no header. Its columns are read as: {names}.</source>
  <translation>Die Datei hat keine Kopfzeile. Ihre Spalten werden gelesen als: {names}.</translation></message>
<message><source>Columns taken: {names}.</source>
  <translation>Verwendete Spalten: {names}.</translation></message>
<message><source>These columns are not used: {names}.</source>
  <translation>Diese Spalten werden nicht verwendet: {names}.</translation></message>
<message><source>The column names {names} do not show which columns are the source and the target. Rename them, or name the columns (COLUMNS, --columns), as in id,source_x,source_y,target_x,target_y.</source>
  <translation>Die Spaltennamen {names} lassen nicht erkennen, welche Spalten die Quelle und welche das Ziel sind. Ändern Sie die Namen, oder benennen Sie die Spalten (COLUMNS, --columns), etwa als id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The column {column} is in {unit}, so the coordinates must be too.</source>
  <translation>Die Spalte {column} hat die Einheit {unit}, also müssen auch die Koordinaten sie haben.</translation></message>
<message><source>The column {column} is converted from {unit} to {other}.</source>
  <translation>Die Spalte {column} wird von {unit} in {other} umgerechnet.</translation></message>
<message><source>The file's CRS line cannot be read, and is ignored. Set the target CRS yourself.</source>
  <translation>Die KBS-Zeile der Datei kann nicht gelesen werden und wird ignoriert. Setzen Sie das Ziel-KBS selbst.</translation></message>
<message><source>Line {line} is a header, but points stand above it.</source>
  <translation>Zeile {line} ist eine Kopfzeile, aber darüber stehen Punkte.</translation></message>
<message><source>The decimal mark is one of: {choices}.</source>
  <translation>Zulässige Dezimalzeichen: {choices}.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous, since its separator may mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal).</source>
  <translation>{where}, Spalte {column}: {text} ist nicht eindeutig, da das Trennzeichen Dezimalstellen oder Tausender abtrennen kann. Legen Sie das Dezimalzeichen fest (DECIMAL, --decimal).</translation></message>
<message><source>{where}, column {column}: {text} is read as {value}, going by the decimal mark of the other numbers. If that is wrong, correct the cell.</source>
  <translation>{where}, Spalte {column}: {text} wird als {value} gelesen, gemäß dem Dezimalzeichen der übrigen Zahlen. Wenn das falsch ist, korrigieren Sie die Zelle.</translation></message>
<message><source>{where}, column {column}: {text} is not a number.</source>
  <translation>{where}, Spalte {column}: {text} ist keine Zahl.</translation></message>
<message><source>{where}, column {column}: {text} belongs to the other axis. x is the longitude, and y the latitude.</source>
  <translation>{where}, Spalte {column}: {text} gehört zur anderen Achse. x ist die geographische Länge, y die Breite.</translation></message>
<message><source>The order is one of: {choices}.</source>
  <translation>Zulässige Reihenfolgen: {choices}.</translation></message>
<message><source>The header overrules the order {order}: the easting is taken from {east}, and the northing from {north}.</source>
  <translation>Die Kopfzeile hat Vorrang vor der Reihenfolge {order}: Der Rechtswert wird aus {east} gelesen, der Hochwert aus {north}.</translation></message>
<message><source>{where}: the file has no header, so the order of its columns is ambiguous. Add a header such as id,x,y, or give the order (--order).</source>
  <translation>{where}: Die Datei hat keine Kopfzeile. Die Reihenfolge ihrer Spalten ist daher nicht eindeutig. Ergänzen Sie eine Kopfzeile wie id,x,y, oder geben Sie die Reihenfolge an (--order).</translation></message>
<message><source>The column names {names} do not show one x and one y. Rename them to x and y.</source>
  <translation>Die Spaltennamen {names} lassen nicht genau ein x und ein y erkennen. Benennen Sie die Spalten in x und y um.</translation></message>
<message><source>Skipped as a title: line {line}.</source>
  <translation>Als Titel übersprungen: Zeile {line}.</translation></message>
<message><source>The columns are read in the order {order}, but the file may not have that order: its header is not understood, or its ids look like coordinates. Check the points.</source>
  <translation>Die Spalten werden in der Reihenfolge {order} gelesen, aber die Datei hat vielleicht eine andere: Ihre Kopfzeile wird nicht verstanden, oder ihre Punktnummern sehen wie Koordinaten aus. Prüfen Sie die Punkte.</translation></message>
<message><source>A coordinate is missing on these lines: {lines}.</source>
  <translation>In diesen Zeilen fehlt eine Koordinate: {lines}.</translation></message>
<message><source>Line {line}</source>
  <translation>Zeile {line}</translation></message>
<message><source>{where}: {text} is read as {encoding}, since the file is not Unicode. If the letters are wrong, set the encoding (ENCODING, --encoding).</source>
  <translation>{where}: {text} wird als {encoding} gelesen, da die Datei nicht in Unicode vorliegt. Wenn die Buchstaben falsch sind, legen Sie die Kodierung fest (ENCODING, --encoding).</translation></message>
<message><source>{where} has more numbers than a point needs: a value may hold the delimiter. Put such values in quotes. If the extra number is a description, quote that.</source>
  <translation>{where} enthält mehr Zahlen, als ein Punkt braucht: Möglicherweise enthält ein Wert das Trennzeichen. Setzen Sie solche Werte in Anführungszeichen. Ist die überzählige Zahl eine Beschreibung, setzen Sie diese in Anführungszeichen.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous under that heading. Write decimal degrees, negative to the west and south, or an angle with its hemisphere.</source>
  <translation>{where}, Spalte {column}: {text} ist unter dieser Überschrift mehrdeutig. Schreiben Sie Dezimalgrad, nach Westen und Süden negativ, oder einen Winkel mit Himmelsrichtung.</translation></message>
<message><source>{where} has {count} columns, where {width} are expected. Look for a missing value, or a delimiter inside a value that is not in quotes.</source>
  <translation>{where} hat {count} Spalten, erwartet werden {width}. Suchen Sie nach einem fehlenden Wert oder nach einem Trennzeichen in einem Wert ohne Anführungszeichen.</translation></message>
<message><source>The file holds no points.</source>
  <translation>Die Datei enthält keine Punkte.</translation></message>
<message><source>Skipped as comments, though they look like points: lines {lines}.</source>
  <translation>Als Kommentare übersprungen, obwohl sie wie Punkte aussehen: Zeilen {lines}.</translation></message>
<message><source>Skipped, since they hold no numbers: lines {lines}.</source>
  <translation>Übersprungen, da sie keine Zahlen enthalten: Zeilen {lines}.</translation></message>
<message><source>Skipped as a row of totals: line {line}.</source>
  <translation>Als Summenzeile übersprungen: Zeile {line}.</translation></message>
<message><source>Runs of tabs are read as one delimiter. Check rows with an empty cell.</source>
  <translation>Aufeinanderfolgende Tabulatoren werden als ein Trennzeichen gelesen. Prüfen Sie Zeilen mit einer leeren Zelle.</translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation>{path} kann nicht gelesen werden: {reason}.</translation></message>
<message><source>{path} is larger than the limit of {limit} MB.</source>
  <translation>{path} überschreitet die Obergrenze von {limit} MB.</translation></message>
<message><source>There is no encoding {name}.</source>
  <translation>Die Kodierung {name} gibt es nicht.</translation></message>
<message><source>Line {line} is not valid {encoding}. Save the file again, or set the encoding (ENCODING, --encoding).</source>
  <translation>Zeile {line} ist kein gültiges {encoding}. Speichern Sie die Datei erneut, oder legen Sie die Kodierung fest (ENCODING, --encoding).</translation></message>
<message><source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation>Zeile {line} überschreitet die Obergrenze von {limit} Zeichen.</translation></message>
<message><source>This is not a text file. Save it as CSV or plain text.</source>
  <translation>Dies ist keine Textdatei. Speichern Sie die Datei als CSV oder reinen Text.</translation></message>
<message><source>Transformation report</source>
  <translation>Transformationsbericht</translation></message>
<message><source>Warnings</source>
  <translation>Warnungen</translation></message>
<message><source>Parameter</source>
  <translation>Parameter</translation></message>
<message><source>Value</source>
  <translation>Wert</translation></message>
<message><source>Sigma</source>
  <translation>Sigma</translation></message>
<message><source>Significant</source>
  <translation>Signifikant</translation></message>
<message><source>A significant parameter differs from the value it is tested against, at {confidence}% confidence. The shifts hold at the origin of the source, which may lie far from the control: so their sigmas can be large, and rounded values must not be used to transform.</source>
  <translation>Ein signifikanter Parameter weicht bei einem Konfidenzniveau von {confidence} % von dem Wert ab, gegen den er getestet wird. Die Verschiebungen gelten im Ursprung des Quellsystems, der weit von den Passpunkten entfernt liegen kann. Ihre Sigmas können daher groß sein, und gerundete Werte dürfen nicht zum Transformieren verwendet werden.</translation></message>
<message><source>Scale</source>
  <translation>Maßstab</translation></message>
<message><source>Scale in x</source>
  <translation>Maßstab in x</translation></message>
<message><source>Scale in y</source>
  <translation>Maßstab in y</translation></message>
<message><source>Rotation</source>
  <translation>Drehung</translation></message>
<message><source>Non-orthogonality</source>
  <translation>Nichtorthogonalität</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>Reference variance</source>
  <translation>Varianz der Gewichtseinheit</translation></message>
<message><source>RMSE by axis</source>
  <translation>RMSE je Achse</translation></message>
<message><source>Weighted mean accuracy</source>
  <translation>Gewichtete mittlere Genauigkeit</translation></message>
<message><source>Chi-square test</source>
  <translation>Chi-Quadrat-Test</translation></message>
<message><source>Blunder test</source>
  <translation>Test auf grobe Fehler</translation></message>
<message><source>Statistics and tests</source>
  <translation>Statistik und Tests</translation></message>
<message><source>Not made: it needs sigmas, and redundancy.</source>
  <translation>Nicht durchgeführt: Er braucht Sigmas und Redundanz.</translation></message>
<message><source>Passed: the residuals agree with the given sigmas.</source>
  <translation>Bestanden: Die Restklaffungen passen zu den angegebenen Sigmas.</translation></message>
<message><source>Failed: the residuals are larger than the given sigmas allow.</source>
  <translation>Nicht bestanden: Die Restklaffungen sind größer, als die angegebenen Sigmas zulassen.</translation></message>
<message><source>Failed: the residuals are smaller than the given sigmas suggest.</source>
  <translation>Nicht bestanden: Die Restklaffungen sind kleiner, als die angegebenen Sigmas erwarten lassen.</translation></message>
<message><source>v'Wv is {value}; expected from {low} to {high}.</source>
  <translation>v'Wv beträgt {value}; erwartet werden {low} bis {high}.</translation></message>
<message><source>Not made: the redundancy is too low.</source>
  <translation>Nicht durchgeführt: Die Redundanz ist zu gering.</translation></message>
<message><source>Outliers: {count}. A point fails below a p-value of {level}, which gives {confidence}% confidence over the whole set.</source>
  <translation>Ausreißer: {count}. Ein Punkt besteht den Test nicht, wenn sein p-Wert unter {level} liegt. Das ergibt für alle Punkte zusammen ein Konfidenzniveau von {confidence} %.</translation></message>
<message><source>Inputs</source>
  <translation>Eingaben</translation></message>
<message><source>Not known</source>
  <translation>Nicht bekannt</translation></message>
<message><source>{crs}; unit: {unit}</source>
  <translation>{crs}; Einheit: {unit}</translation></message>
<message><source>{crs}; fitted in metres on a stereographic plane centred at longitude {longitude}, latitude {latitude}</source>
  <translation>{crs}; ausgeglichen in Metern auf einer stereographischen Ebene mit Zentrum bei Länge {longitude}, Breite {latitude}</translation></message>
<message><source>x is east and y is north. The source is x, y; the target is X, Y.</source>
  <translation>x zeigt nach Osten, y nach Norden. Die Quelle ist x, y; das Ziel ist X, Y.</translation></message>
<message><source>A residual is transformed minus given. Rotations are counter-clockwise.</source>
  <translation>Für die Restklaffung gilt: transformiert minus gegeben. Drehungen zählen gegen den Uhrzeigersinn.</translation></message>
<message><source>A weight w is a variance of 1/w. Sigmas come from the full covariance, scaled by sigma0.</source>
  <translation>Ein Gewicht w entspricht einer Varianz von 1/w. Die Sigmas stammen aus der vollständigen Kovarianzmatrix, skaliert mit Sigma0.</translation></message>
<message><source>The source has errors too, so the adjustment is Gauss-Helmert.</source>
  <translation>Auch die Quelle ist fehlerbehaftet. Daher wird im Gauß-Helmert-Modell ausgeglichen.</translation></message>
<message><source>The source is mirrored: y is replaced by −y before the equations apply.</source>
  <translation>Die Quelle ist gespiegelt: y wird durch −y ersetzt, bevor die Gleichungen angewendet werden.</translation></message>
<message><source>The residuals are spread, so the control lands exactly. Statistics describe the fit before spreading; leave-one-out misses include it.</source>
  <translation>Die Restklaffungen sind verteilt, sodass die Passpunkte exakt passen. Die Statistik beschreibt die Ausgleichung vor der Verteilung; die Leave-one-out-Abweichungen schließen die Verteilung ein.</translation></message>
<message><source>Equations and conventions</source>
  <translation>Gleichungen und Konventionen</translation></message>
<message><source>WKT2 CRS that shows the untouched source data in place (QGIS 3.22 and 3.40 accept it)</source>
  <translation>WKT2-KBS, das die unveränderten Quelldaten lagerichtig anzeigt (QGIS 3.22 und 3.40 akzeptieren es)</translation></message>
<message><source>Not available. {reason}</source>
  <translation>Nicht verfügbar. {reason}</translation></message>
<message><source>For other software</source>
  <translation>Für andere Software</translation></message>
<message><source>en</source>
  <translation>de</translation></message>
<message><source>Arrows run from the given to the fitted position. Ellipses show the standard error of the fitted position. Both are enlarged {factor} times; a dashed arrow is shortened. The shaded area is the hull of the control. North is up.</source>
  <translation>Die Pfeile zeigen von der gegebenen zur transformierten Lage. Die Ellipsen zeigen die Standardabweichung der transformierten Lage. Beide sind {factor}-fach vergrößert; ein gestrichelter Pfeil ist gekürzt. Die getönte Fläche ist die Hülle der Passpunkte. Norden ist oben.</translation></message>
<message><source>{shown} of {count} points are drawn.</source>
  <translation>{shown} von {count} Punkten sind dargestellt.</translation></message>
<message><source>{length} on the map</source>
  <translation>{length} in der Karte</translation></message>
<message><source>{length} of residual</source>
  <translation>{length} Restklaffung</translation></message>
<message><source>vx</source>
  <translation>vx</translation></message>
<message><source>vy</source>
  <translation>vy</translation></message>
<message><source>vz</source>
  <translation>vz</translation></message>
<message><source>Residual</source>
  <translation>Restklaffung</translation></message>
<message><source>Published operation's miss</source>
  <translation>Abweichung der veröffentlichten Transformation</translation></message>
<message><source>Detectable blunder</source>
  <translation>Aufdeckbarer grober Fehler</translation></message>
<message><source>Status</source>
  <translation>Status</translation></message>
<message><source>Lengths are in {unit}. The leave-one-out miss is the point's miss in a fit without it. Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder is the smallest that the test finds four times in five.</source>
  <translation>Längenangaben in: {unit}. Die Leave-one-out-Abweichung ist die Abweichung des Punkts in einer Ausgleichung ohne ihn. Die Redundanz reicht von 0 (ein Fehler dort bleibt unsichtbar) bis 1 (er zeigt sich ganz). Der aufdeckbare grobe Fehler ist der kleinste, den der Test in vier von fünf Fällen findet.</translation></message>
<message><source>The {shown} most notable of {count} points come first. The residual layer and the saved transformation hold every point, with its coordinates.</source>
  <translation>Die {shown} auffälligsten von {count} Punkten stehen zuerst. Der Layer der Restklaffungen und die gespeicherte Transformation enthalten jeden Punkt mit seinen Koordinaten.</translation></message>
<message><source>{count} more points</source>
  <translation>Weitere Punkte: {count}</translation></message>
<message><source>Points left out of the fit</source>
  <translation>Nicht in der Ausgleichung verwendete Punkte</translation></message>
<message><source>Every pair took part.</source>
  <translation>Alle Paare wurden verwendet.</translation></message>
<message><source>Rejected by the blunder test (p-value {p})</source>
  <translation>Vom Test auf grobe Fehler verworfen (p-Wert {p})</translation></message>
<message><source>Switched off in the control</source>
  <translation>In den Passpunkten ausgeschaltet</translation></message>
<message><source>Check point: its weight is 0</source>
  <translation>Kontrollpunkt: Sein Gewicht ist 0</translation></message>
<message><source>Check point: by its role, or excluded by the user</source>
  <translation>Kontrollpunkt: durch seine Rolle oder vom Benutzer ausgeschlossen</translation></message>
<message><source>Miss</source>
  <translation>Abweichung</translation></message>
<message><source>Reason</source>
  <translation>Grund</translation></message>
<message><source>Easting</source>
  <translation>Rechtswert</translation></message>
<message><source>Northing</source>
  <translation>Hochwert</translation></message>
<message><source>Easting {x}, northing {y}.</source>
  <translation>Rechtswert {x}, Hochwert {y}.</translation></message>
<message><source>Backsight {id}: azimuth {azimuth}, distance {distance}.</source>
  <translation>Anschlusspunkt {id}: Richtungswinkel {azimuth}, Strecke {distance}.</translation></message>
<message><source>Station {id}</source>
  <translation>Standpunkt {id}</translation></message>
<message><source>Sides</source>
  <translation>Seiten</translation></message>
<message><source>Side</source>
  <translation>Seite</translation></message>
<message><source>CRS: {crs}. Distances are horizontal, on the grid, in {unit}. Azimuths run clockwise from grid north, and angles clockwise from the backsight.</source>
  <translation>KBS: {crs}. Die Strecken sind horizontal und gelten im Gitter (Einheit: {unit}). Richtungswinkel zählen im Uhrzeigersinn ab Gitternord, Brechungswinkel im Uhrzeigersinn ab dem Anschlusspunkt.</translation></message>
<message><source>the layer's units</source>
  <translation>wie im Layer</translation></message>
<message><source>Used</source>
  <translation>Verwendet</translation></message>
<message><source>Check point</source>
  <translation>Kontrollpunkt</translation></message>
<message><source>Out of tolerance</source>
  <translation>Außer Toleranz</translation></message>
<message><source>Rejected</source>
  <translation>Verworfen</translation></message>
<message><source>Off</source>
  <translation>Aus</translation></message>
<message><source>The control seems to hold a mistake.</source>
  <translation>Die Passpunkte scheinen einen Fehler zu enthalten.</translation></message>
<message><source>Follow the warnings, then run again.</source>
  <translation>Folgen Sie den Warnungen, und starten Sie dann erneut.</translation></message>
<message><source>Outliers distort this fit: {points}.</source>
  <translation>Ausreißer verfälschen diese Ausgleichung: {points}.</translation></message>
<message><source>Check those points. Correct them, exclude them, or let the fit reject outliers.</source>
  <translation>Prüfen Sie diese Punkte. Korrigieren Sie sie, schließen Sie sie aus, oder lassen Sie die Ausgleichung Ausreißer verwerfen.</translation></message>
<message><source>The control holds a blunder that cannot be located.</source>
  <translation>Die Passpunkte enthalten einen groben Fehler, der sich nicht lokalisieren lässt.</translation></message>
<message><source>Out of tolerance: {points}.</source>
  <translation>Außerhalb der Toleranz: {points}.</translation></message>
<message><source>Check those points, or compare models to see whether another fits better.</source>
  <translation>Prüfen Sie diese Punkte, oder vergleichen Sie die Modelle, um zu sehen, ob ein anderes besser passt.</translation></message>
<message><source>Fitted after rejecting: {points}.</source>
  <translation>Ausgeglichen nach Verwerfen von: {points}.</translation></message>
<message><source>Find out why the rejected points are off before you rely on the result.</source>
  <translation>Klären Sie, warum die verworfenen Punkte abweichen, bevor Sie sich auf das Ergebnis verlassen.</translation></message>
<message><source>The residuals are larger than the given sigmas allow.</source>
  <translation>Die Restklaffungen sind größer, als die angegebenen Sigmas zulassen.</translation></message>
<message><source>Review the sigmas, or compare models to see whether another fits better.</source>
  <translation>Überprüfen Sie die Sigmas, oder vergleichen Sie die Modelle, um zu sehen, ob ein anderes besser passt.</translation></message>
<message><source>Check points miss by far more than the control: {points}.</source>
  <translation>Kontrollpunkte weichen weit stärker ab als die Passpunkte: {points}.</translation></message>
<message><source>Find out whether those points are wrong, or the fit does not reach them.</source>
  <translation>Klären Sie, ob diese Punkte falsch sind oder die Transformation nicht bis zu ihnen reicht.</translation></message>
<message><source>This fit cannot be checked for blunders.</source>
  <translation>Diese Ausgleichung lässt sich nicht auf grobe Fehler prüfen.</translation></message>
<message><source>Add control points or check points.</source>
  <translation>Ergänzen Sie Passpunkte oder Kontrollpunkte.</translation></message>
<message><source>No outlier was found, but there are warnings.</source>
  <translation>Es wurde kein Ausreißer gefunden, aber es gibt Warnungen.</translation></message>
<message><source>Read the warnings before you rely on the result.</source>
  <translation>Lesen Sie die Warnungen, bevor Sie sich auf das Ergebnis verlassen.</translation></message>
<message><source>No outlier was found, and every point is within tolerance.</source>
  <translation>Es wurde kein Ausreißer gefunden, und alle Punkte liegen innerhalb der Toleranz.</translation></message>
<message><source>The tolerance does not judge heights.</source>
  <translation>Die Toleranz beurteilt keine Höhen.</translation></message>
<message><source>Keep the report and the saved transformation with the job.</source>
  <translation>Bewahren Sie den Bericht und die gespeicherte Transformation beim Auftrag auf.</translation></message>
<message><source>Judge whether this RMSE is small enough for the job, or set a tolerance.</source>
  <translation>Beurteilen Sie, ob dieser RMSE für den Auftrag klein genug ist, oder legen Sie eine Toleranz fest.</translation></message>
<message><source>No outlier was found.</source>
  <translation>Es wurde kein Ausreißer gefunden.</translation></message>
<message><source>units</source>
  <translation>Einheiten</translation></message>
<message><source>Next: {advice}</source>
  <translation>Nächster Schritt: {advice}</translation></message>
<message><source>Model: {model}</source>
  <translation>Modell: {model}</translation></message>
<message><source>Points used: {used} of {count}</source>
  <translation>Verwendete Punkte: {used} von {count}</translation></message>
<message><source>RMSE: {value}</source>
  <translation>RMSE: {value}</translation></message>
<message><source>none (no redundancy)</source>
  <translation>keiner (keine Redundanz)</translation></message>
<message><source>RMSE of heights: {value}</source>
  <translation>RMSE der Höhen: {value}</translation></message>
<message><source>RMSE of check points: {value}</source>
  <translation>RMSE der Kontrollpunkte: {value}</translation></message>
<message><source>Chi-square test failed</source>
  <translation>Chi-Quadrat-Test nicht bestanden</translation></message>
<message><source>Worst point: {id}, off by {value}</source>
  <translation>Schlechtester Punkt: {id}, Abweichung {value}</translation></message>
<message><source>Within the tolerance of {tolerance}: {passed} of {count} used and check points</source>
  <translation>Innerhalb der Toleranz von {tolerance}: {passed} von {count} verwendeten Passpunkten und Kontrollpunkten</translation></message>
<message><source>Rejected, and out of tolerance: {points}</source>
  <translation>Verworfen und außerhalb der Toleranz: {points}</translation></message>
<message><source>The published operation ({name}) is not compared, because its grid is missing: {grids}</source>
  <translation>Die veröffentlichte Transformation ({name}) wird nicht verglichen, da ihre Gitterdatei fehlt: {grids}</translation></message>
<message><source>The published operation ({name}) misses this control by a median {published}; this fit, leaving each point out, by {ours}</source>
  <translation>Die veröffentlichte Transformation ({name}) verfehlt diese Passpunkte im Median um {published}; diese Ausgleichung, jeweils ohne den betreffenden Punkt, um {ours}</translation></message>
<message><source>Scale: {value}</source>
  <translation>Maßstab: {value}</translation></message>
<message><source>Rotation (omega, phi, kappa): {value}</source>
  <translation>Drehung (Omega, Phi, Kappa): {value}</translation></message>
<message><source>Rotation (counter-clockwise): {value}</source>
  <translation>Drehung (gegen den Uhrzeigersinn): {value}</translation></message>
<message><source>Non-orthogonality: {value}</source>
  <translation>Nichtorthogonalität: {value}</translation></message>
<message><source>The origin is not a position.</source>
  <translation>Der Ursprung ist keine gültige Position.</translation></message>
<message><source>The factor must be above zero, or left empty.</source>
  <translation>Der Faktor muss größer als null sein oder leer bleiben.</translation></message>
<message><source>Combined factor, as given: {value}</source>
  <translation>Kombinierter Maßstabsfaktor, wie angegeben: {value}</translation></message>
<message><source>The grid's CRS is not known. Set it, or give the factor.</source>
  <translation>Das KBS des Gitters ist nicht bekannt. Setzen Sie es, oder geben Sie den Faktor an.</translation></message>
<message><source>{crs} is not conformal at the origin: its scale runs from {low} to {high} with the direction. Reproject the layer to a conformal grid, or give the factor.</source>
  <translation>{crs} ist im Ursprung nicht winkeltreu: Der Maßstab reicht je nach Richtung von {low} bis {high}. Projizieren Sie den Layer in ein winkeltreues KBS um, oder geben Sie den Faktor an.</translation></message>
<message><source>The ellipsoid height must be in metres, and on the Earth.</source>
  <translation>Die ellipsoidische Höhe muss in Metern angegeben sein und auf der Erde liegen.</translation></message>
<message><source>Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. Convergence: {convergence}.</source>
  <translation>Abbildungsmaßstab {grid} × Höhenfaktor {elevation} = kombinierter Maßstabsfaktor {combined}. Meridiankonvergenz: {convergence}.</translation></message>
<message><source>The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.</source>
  <translation>Die ellipsoidische Höhe ist 0. Je 6,4 m Höhenfehler entsteht ein Maßstabsfehler von 1 ppm.</translation></message>
<message><source>The layer reaches {distance} from the origin, where the grid factor differs by {ppm} ppm. Ground distances are off by as much. Check the origin and its CRS.</source>
  <translation>Der Layer reicht {distance} weit vom Ursprung; dort weicht der Abbildungsmaßstab um {ppm} ppm ab. Geländestrecken sind um ebenso viel falsch. Prüfen Sie den Ursprung und sein KBS.</translation></message>
<message><source>{layer}: these ids are repeated: {ids}. Rename the points, or merge them with the weighted mean.</source>
  <translation>{layer}: Diese IDs kommen mehrfach vor: {ids}. Benennen Sie die Punkte um, oder fassen Sie sie mit dem gewichteten Mittel zusammen.</translation></message>
<message><source>These ids are equal as numbers but differ as text, so they are not paired: {ids}. If they are the same points, spell them alike, and load the ids as text.</source>
  <translation>Diese IDs sind als Zahl gleich, als Text aber verschieden, und werden daher nicht zugeordnet: {ids}. Wenn es dieselben Punkte sind, schreiben Sie die IDs gleich und laden Sie sie als Text.</translation></message>
<message><source>Points with two equally near neighbours are left unmatched: {count}.</source>
  <translation>Punkte mit zwei gleich nahen Nachbarn bleiben ohne Zuordnung: {count}.</translation></message>
<message><source>There are no stations.</source>
  <translation>Es gibt keine Standpunkte.</translation></message>
<message><source>These points have no position: {points}.</source>
  <translation>Diese Punkte haben keine Koordinaten: {points}.</translation></message>
<message><source>The backsight {id} is where the instrument stands. Choose another.</source>
  <translation>Der Anschlusspunkt {id} liegt dort, wo das Instrument steht. Wählen Sie einen anderen.</translation></message>
<message><source>There is no station {id}. The stations are: {ids}.</source>
  <translation>Es gibt keinen Standpunkt {id}. Die Standpunkte sind: {ids}.</translation></message>
<message><source>These rows have no id: {rows}. Give each one an id.</source>
  <translation>Diese Zeilen haben keine ID: {rows}. Geben Sie jeder eine ID.</translation></message>
<message><source>Every observation of point {id} has weight 0.</source>
  <translation>Alle Beobachtungen von Punkt {id} haben das Gewicht 0.</translation></message>
<message><source>A 3D transformation needs points with a Z.</source>
  <translation>Eine 3D-Transformation braucht Punkte mit Z.</translation></message>
<message><source>Part of the raster lies beyond the transformation's horizon, or where it folds. Clip the raster, add control near its edges, or use a simpler model.</source>
  <translation>Ein Teil des Rasters liegt jenseits des Horizonts der Transformation oder dort, wo sie sich faltet. Schneiden Sie das Raster zu, ergänzen Sie Passpunkte nahe seinen Rändern, oder verwenden Sie ein einfacheres Modell.</translation></message>
<message><source>The warped raster would be {width} by {height} pixels. Clip the raster to the area of the control, or use a simpler model.</source>
  <translation>Das entzerrte Raster wäre {width} mal {height} Pixel groß. Schneiden Sie das Raster auf das Passpunktfeld zu, oder verwenden Sie ein einfacheres Modell.</translation></message>
<message><source>The coordinates are not a longitude and a latitude. Check the CRS.</source>
  <translation>Die Koordinaten sind keine geographische Länge und Breite. Prüfen Sie das KBS.</translation></message>
<message><source>The geometry reaches the horizon of the projective transformation, or lies beyond it. Clip the data, or use the affine model.</source>
  <translation>Die Geometrie erreicht den Horizont der projektiven Transformation oder liegt dahinter. Schneiden Sie die Daten zu, oder verwenden Sie die Affintransformation.</translation></message>
<message><source>The transformation cannot be inverted this far from the control, or folds there. Clip the data, or use a simpler model.</source>
  <translation>Die Transformation lässt sich so weit von den Passpunkten entfernt nicht umkehren oder faltet sich dort. Schneiden Sie die Daten zu, oder verwenden Sie ein einfacheres Modell.</translation></message>
</context>
</TS>
