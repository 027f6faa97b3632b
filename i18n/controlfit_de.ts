<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>ControlFit</name>
<message><source>ControlFit panel</source>
  <translation>ControlFit-Bedienfeld</translation></message>
<message><source>Open an example</source>
  <translation>Beispiel öffnen</translation></message>
<message><source>Help</source>
  <translation>Hilfe</translation></message>
<message><source>A drawing and a survey</source>
  <translation>Eine Zeichnung und ein Aufmaß</translation></message>
<message><source>A scan</source>
  <translation>Ein Scan</translation></message>
<message><source>A road, as built against design</source>
  <translation>Eine Straße im Soll-Ist-Vergleich</translation></message>
<message><source>Left out, because a coordinate is missing: {points}.</source>
  <translation>Ausgelassen, da eine Koordinate fehlt: {points}.</translation></message>
<message><source>The job in this project is damaged, and cannot be opened: {reason}</source>
  <translation>Der Auftrag in diesem Projekt ist beschädigt und kann nicht geöffnet werden: {reason}</translation></message>
<message><source>The job in this project needs a later version of ControlFit.</source>
  <translation>Der Auftrag in diesem Projekt braucht eine neuere Version von ControlFit.</translation></message>
<message><source>Click a point in the source view first, then its place on the map.</source>
  <translation>Klicken Sie zuerst auf einen Punkt in der Quellansicht, dann auf seine Lage in der Karte.</translation></message>
<message><source>A click</source>
  <translation>Klickpunkt</translation></message>
<message><source>Finding pairs…</source>
  <translation>Paare werden gesucht…</translation></message>
<message><source>Pairs found: {count}</source>
  <translation>Gefundene Paare: {count}</translation></message>
<message><source>Without a partner: {points}.</source>
  <translation>Ohne Partner: {points}.</translation></message>
<message><source>Tick a vector layer to move. On a scan, click the pairs.</source>
  <translation>Haken Sie einen Vektorlayer zum Transformieren an. Bei einem Scan klicken Sie die Paare an.</translation></message>
<message><source>Add the surveyed points to the project first.</source>
  <translation>Fügen Sie dem Projekt zuerst die gemessenen Punkte hinzu.</translation></message>
<message><source>Move {layers} to</source>
  <translation>{layers} transformieren nach</translation></message>
<message><source>placed</source>
  <translation>eingepasst</translation></message>
<message><source>Report</source>
  <translation>Bericht</translation></message>
<message><source>report</source>
  <translation>Bericht</translation></message>
<message><source>Save the transformation</source>
  <translation>Transformation speichern</translation></message>
<message><source>transformation</source>
  <translation>Transformation</translation></message>
<message><source>Save the pairs</source>
  <translation>Paare speichern</translation></message>
<message><source>pairs</source>
  <translation>Paare</translation></message>
<message><source>Saved: {path}</source>
  <translation>Gespeichert: {path}</translation></message>
<message><source>Moved and loaded: {files}</source>
  <translation>Transformiert und geladen: {files}</translation></message>
<message><source>Move the layers all the same?</source>
  <translation>Die Layer trotzdem transformieren?</translation></message>
<message><source>Control points</source>
  <translation>Passpunkte</translation></message>
<message><source>Made in the ControlFit panel</source>
  <translation>Im ControlFit-Bedienfeld erstellt</translation></message>
<message><source>Survey</source>
  <translation>Aufmaß</translation></message>
<message><source>Layers to move</source>
  <translation>Zu transformierende Layer</translation></message>
<message><source>Move layers…</source>
  <translation>Transformieren…</translation></message>
<message><source>Report…</source>
  <translation>Bericht…</translation></message>
<message><source>Write the ticked layers to new files, and load those.</source>
  <translation>Die angehakten Layer in neue Dateien schreiben und diese laden.</translation></message>
<message><source>Save</source>
  <translation>Speichern</translation></message>
<message><source>Pairs…</source>
  <translation>Paare…</translation></message>
<message><source>Transformation…</source>
  <translation>Transformation…</translation></message>
<message><source>Cancel</source>
  <translation>Abbrechen</translation></message>
<message><source>These replace the pairs in the panel. Undo brings those back.</source>
  <translation>Diese Paare ersetzen die im Bedienfeld. „Rückgängig“ holt die bisherigen zurück.</translation></message>
<message><source>Reading…</source>
  <translation>Wird gelesen…</translation></message>
<message><source>Control file or table</source>
  <translation>Passpunktdatei oder Tabelle</translation></message>
<message><source>Load pairs</source>
  <translation>Paare laden</translation></message>
<message><source>Source points: where they are</source>
  <translation>Quellpunkte: wo sie liegen</translation></message>
<message><source>Target points: where they belong</source>
  <translation>Zielpunkte: wo sie hingehören</translation></message>
<message><source>Match by id</source>
  <translation>Über ID zuordnen</translation></message>
<message><source>Exchange source and target</source>
  <translation>Quelle und Ziel tauschen</translation></message>
<message><source>No id is in both lists. Check which column holds the ids.</source>
  <translation>Keine ID steht in beiden Listen. Prüfen Sie, welche Spalte die IDs enthält.</translation></message>
<message><source>East</source>
  <translation>Rechtswert</translation></message>
<message><source>North</source>
  <translation>Hochwert</translation></message>
<message><source>Height</source>
  <translation>Höhe</translation></message>
<message><source>Surveyed points that agree with these pairs. They have rings.</source>
  <translation>Gemessene Punkte, die zu diesen Paaren passen. Sie sind eingekreist.</translation></message>
<message><source>Add {count} more</source>
  <translation>{count} weitere hinzufügen</translation></message>
<message><source>Now click its place on the map, or type that and press Enter.</source>
  <translation>Klicken Sie nun auf seine Lage in der Karte, oder tippen Sie diese ein und drücken Sie die Eingabetaste.</translation></message>
<message><source>Tick the layers to move, or load pairs.</source>
  <translation>Haken Sie die zu transformierenden Layer an, oder laden Sie Paare.</translation></message>
<message><source>A table has nothing to click on. Find, match or load its pairs.</source>
  <translation>In einer Tabelle gibt es nichts anzuklicken. Verwenden Sie „Paare finden“, „Über ID zuordnen“ oder „Laden“.</translation></message>
<message><source>Click in the source view for another pair. Drag an end to correct it.</source>
  <translation>Klicken Sie für ein weiteres Paar in die Quellansicht. Ziehen Sie ein Ende, um es zu korrigieren.</translation></message>
<message><source>Click a point in the source view, then its place on the map. Or press Find pairs.</source>
  <translation>Klicken Sie auf einen Punkt in der Quellansicht, dann auf seine Lage in der Karte. Oder klicken Sie auf „Paare finden“.</translation></message>
<message><source>Point</source>
  <translation>Punkt</translation></message>
<message><source>Clear the box to turn a point off.</source>
  <translation>Entfernen Sie den Haken, um einen Punkt auszuschalten.</translation></message>
<message><source>Status</source>
  <translation>Status</translation></message>
<message><source>dE</source>
  <translation>dE</translation></message>
<message><source>Residual in east: transformed minus given</source>
  <translation>Restklaffung im Rechtswert: transformiert minus gegeben</translation></message>
<message><source>dN</source>
  <translation>dN</translation></message>
<message><source>Residual in north: transformed minus given</source>
  <translation>Restklaffung im Hochwert: transformiert minus gegeben</translation></message>
<message><source>dH</source>
  <translation>dH</translation></message>
<message><source>Residual in height: transformed minus given</source>
  <translation>Restklaffung in der Höhe: transformiert minus gegeben</translation></message>
<message><source>Role</source>
  <translation>Rolle</translation></message>
<message><source>A check point is judged but not fitted.</source>
  <translation>Ein Kontrollpunkt wird beurteilt, geht aber nicht in die Ausgleichung ein.</translation></message>
<message><source>Weight</source>
  <translation>Gewicht</translation></message>
<message><source>A weight w is a variance of 1/w.</source>
  <translation>Ein Gewicht w entspricht einer Varianz von 1/w.</translation></message>
<message><source>Sigma</source>
  <translation>Sigma</translation></message>
<message><source>Of the target, in east and in north</source>
  <translation>Des Ziels, im Rechts- und im Hochwert</translation></message>
<message><source>Sigma H</source>
  <translation>Sigma H</translation></message>
<message><source>Of the target's height</source>
  <translation>Der Zielhöhe</translation></message>
<message><source>Control</source>
  <translation>Passpunkt</translation></message>
<message><source>Horizontal</source>
  <translation>Lage</translation></message>
<message><source>Vertical</source>
  <translation>Höhe</translation></message>
<message><source>Check</source>
  <translation>Kontrolle</translation></message>
<message><source>Off</source>
  <translation>Aus</translation></message>
<message><source>Source {axis}</source>
  <translation>Quelle {axis}</translation></message>
<message><source>Target {axis}</source>
  <translation>Ziel {axis}</translation></message>
<message><source>Description</source>
  <translation>Beschreibung</translation></message>
<message><source>Pairs</source>
  <translation>Paare</translation></message>
<message><source>Find pairs</source>
  <translation>Paare finden</translation></message>
<message><source>Match by id…</source>
  <translation>Über ID zuordnen…</translation></message>
<message><source>Load…</source>
  <translation>Laden…</translation></message>
<message><source>Find the surveyed points among the corners of the layers to move.</source>
  <translation>Die gemessenen Punkte unter den Ecken der zu transformierenden Layer finden.</translation></message>
<message><source>Pair two point layers or files by their ids.</source>
  <translation>Zwei Punktlayer oder Dateien über ihre IDs einander zuordnen.</translation></message>
<message><source>Take the pairs of a control file or table. Or drop one here.</source>
  <translation>Die Paare einer Passpunktdatei oder Tabelle übernehmen. Oder ziehen Sie eine hierher.</translation></message>
<message><source>Click, select and drag pairs on the map</source>
  <translation>Paare in der Karte anklicken, auswählen und ziehen</translation></message>
<message><source>Type a pair</source>
  <translation>Paar eintippen</translation></message>
<message><source>Delete the selected pairs</source>
  <translation>Gewählte Paare löschen</translation></message>
<message><source>Undo</source>
  <translation>Rückgängig</translation></message>
<message><source>Redo</source>
  <translation>Wiederholen</translation></message>
<message><source>More…</source>
  <translation>Mehr…</translation></message>
<message><source>More settings</source>
  <translation>Weitere Einstellungen</translation></message>
<message><source>Not set</source>
  <translation>Nicht gesetzt</translation></message>
<message><source>The control</source>
  <translation>Passpunktsatz</translation></message>
<message><source>The targets are in {old}. Reproject them to {new}, or keep their numbers because {old} was wrong?</source>
  <translation>Die Zielpunkte liegen in {old} vor. Nach {new} umprojizieren, oder die Zahlen beibehalten, weil {old} falsch war?</translation></message>
<message><source>Target CRS</source>
  <translation>Ziel-KBS</translation></message>
<message><source>Reproject</source>
  <translation>Umprojizieren</translation></message>
<message><source>Keep the numbers</source>
  <translation>Zahlen beibehalten</translation></message>
<message><source>Recommended: {model}</source>
  <translation>Empfohlen: {model}</translation></message>
<message><source>How far a found pair may miss, in target units. Left empty, the data decides.</source>
  <translation>Wie weit ein gefundenes Paar abweichen darf, in Zieleinheiten. Ohne Angabe entscheiden die Daten.</translation></message>
<message><source>Maximum distance for Find pairs</source>
  <translation>Maximaler Abstand für „Paare finden“</translation></message>
<message><source>Source view</source>
  <translation>Quellansicht</translation></message>
<message><source>Show the whole source</source>
  <translation>Ganze Quelle anzeigen</translation></message>
<message><source>Start a new job</source>
  <translation>Neuen Auftrag beginnen</translation></message>
<message><source>Preview on the map</source>
  <translation>Vorschau in der Karte</translation></message>
<message><source>File…</source>
  <translation>Datei…</translation></message>
<message><source>Sigma of target {axis}</source>
  <translation>Sigma von Ziel {axis}</translation></message>
<message><source>Sigma of source {axis}</source>
  <translation>Sigma von Quelle {axis}</translation></message>
<message><source>Not used</source>
  <translation>Nicht verwendet</translation></message>
<message><source>On or off</source>
  <translation>Ein oder aus</translation></message>
<message><source>Source CRS</source>
  <translation>Quell-KBS</translation></message>
<message><source>Good</source>
  <translation>Gut</translation></message>
<message><source>Caution</source>
  <translation>Vorsicht</translation></message>
<message><source>Bad</source>
  <translation>Schlecht</translation></message>
<message><source>No fit</source>
  <translation>Keine Ausgleichung</translation></message>
<message><source>Warnings</source>
  <translation>Warnungen</translation></message>
<message><source>Fitting…</source>
  <translation>Ausgleichung läuft…</translation></message>
<message><source>Pairs needed for this model: {count}</source>
  <translation>Für dieses Modell nötige Paare: {count}</translation></message>
<message><source>RMSE</source>
  <translation>RMSE</translation></message>
<message><source>in height</source>
  <translation>in der Höhe</translation></message>
<message><source>Scale</source>
  <translation>Maßstab</translation></message>
<message><source>Rotation</source>
  <translation>Drehung</translation></message>
<message><source>ControlFit sample models</source>
  <translation>ControlFit-Beispielmodelle</translation></message>
<message><source>Rejected (arrow not to scale)</source>
  <translation>Verworfen (Pfeil nicht maßstäblich)</translation></message>
<message><source>{layer} (arrows × {factor})</source>
  <translation>{layer} (Pfeile × {factor})</translation></message>
<message><source>Open the report</source>
  <translation>Bericht öffnen</translation></message>
<message><source>QGIS has lost the definition of {crs}. Restart QGIS.</source>
  <translation>QGIS hat die Definition von {crs} verloren. Starten Sie QGIS neu.</translation></message>
<message><source>The CRS {crs} is not known.</source>
  <translation>Das KBS {crs} ist nicht bekannt.</translation></message>
<message><source>This version of QGIS drops the vertical CRS {crs} from its outputs. The Z values are not changed by that: keep a note of their datum and unit.</source>
  <translation>Diese QGIS-Version lässt das Höhen-KBS {crs} in ihren Ausgaben weg. Die Z-Werte ändern sich dadurch nicht: Notieren Sie deren Höhenbezug und Einheit.</translation></message>
<message><source>The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.</source>
  <translation>Die Koordinaten von {layer} können nicht in {crs} vorliegen. {reason} Die Koordinaten werden unverändert übernommen.</translation></message>
<message><source>{layer} cannot be reprojected from {source} to {target}.</source>
  <translation>{layer} kann nicht von {source} nach {target} umprojiziert werden.</translation></message>
<message><source>{layer} is reprojected from {source} to {target} first.</source>
  <translation>{layer} wird zuerst von {source} nach {target} umprojiziert.</translation></message>
<message><source>PROJ lacks the grid, or knows no datum shift, between {source} and {target}. The reprojection of {layer} may be metres off.</source>
  <translation>Zwischen {source} und {target} fehlt PROJ die Gitterdatei, oder es kennt keinen Datumsübergang. Die Umprojektion von {layer} kann um Meter abweichen.</translation></message>
<message><source>Features of {layer} whose position is incomplete, so that their coordinates or angles are left as they were: {count}. The first have the feature ids {features}.</source>
  <translation>Objekte in {layer} mit unvollständiger Position, deren Koordinaten oder Winkel daher unverändert bleiben: {count}. Die ersten haben die Objekt-IDs {features}.</translation></message>
<message><source>{reason} So that column is left as it was.</source>
  <translation>{reason} Diese Spalte bleibt deshalb, wie sie war.</translation></message>
<message><source>{layer}, point {id}</source>
  <translation>{layer}, Punkt {id}</translation></message>
<message><source>{layer}, feature {id}</source>
  <translation>{layer}, Objekt {id}</translation></message>
<message><source>The layer changed during the run.</source>
  <translation>Der Layer wurde während der Ausführung geändert.</translation></message>
<message><source>Cannot read {path}: {reason}</source>
  <translation>{path} kann nicht gelesen werden: {reason}</translation></message>
<message><source>Colour</source>
  <translation>Farbe</translation></message>
<message><source>Hidden</source>
  <translation>Ausgeblendet</translation></message>
<message><source>Line weight (mm)</source>
  <translation>Linienstärke (mm)</translation></message>
<message><source>Dashes</source>
  <translation>Strichmuster</translation></message>
<message><source>Fill</source>
  <translation>Füllung</translation></message>
<message><source>Text height</source>
  <translation>Texthöhe</translation></message>
<message><source>Text angle</source>
  <translation>Textwinkel</translation></message>
<message><source>Text anchor</source>
  <translation>Textanker</translation></message>
<message><source>Font</source>
  <translation>Schriftart</translation></message>
<message><source>GDAL cannot read all of {layer}. These entities are left out: {entities}.</source>
  <translation>GDAL kann {layer} nicht vollständig lesen. Diese Elemente werden ausgelassen: {entities}.</translation></message>
<message><source>GDAL cannot read all of {layer}, so entities may be missing: {reason}</source>
  <translation>GDAL kann {layer} nicht vollständig lesen, daher fehlen möglicherweise Elemente: {reason}</translation></message>
<message><source>The blocks and dimensions of {layer} are exploded.</source>
  <translation>Die Blöcke und Bemaßungen von {layer} werden aufgelöst.</translation></message>
<message><source>Entities of {layer} that are in paper space: {count}. They are moved with the rest, though they have no place on the ground.</source>
  <translation>Elemente von {layer} im Papierbereich: {count}. Sie werden mittransformiert, obwohl sie keine Lage im Gelände haben.</translation></message>
<message><source>Areas</source>
  <translation>Flächen</translation></message>
<message><source>Lines</source>
  <translation>Linien</translation></message>
<message><source>Dashed lines</source>
  <translation>Gestrichelte Linien</translation></message>
<message><source>Points</source>
  <translation>Punkte</translation></message>
<message><source>Texts</source>
  <translation>Texte</translation></message>
<message><source>{path} has the drawing's CAD layers, colours and texts. Blocks and dimensions are exploded, arcs are chords, patterned hatches are outlines, and all CAD layers are on. To keep those, use the command controlfit apply.</source>
  <translation>{path} enthält die CAD-Layer, Farben und Texte der Zeichnung. Blöcke und Bemaßungen sind aufgelöst, Bögen sind Sehnen, Musterschraffuren sind Umrisse, und alle CAD-Layer sind eingeschaltet. Um all das zu erhalten, verwenden Sie den Befehl controlfit apply.</translation></message>
<message><source>What was in paper space, such as a title block, is now in its model space.</source>
  <translation>Was im Papierbereich lag, etwa ein Schriftfeld, liegt jetzt im Modellbereich.</translation></message>
<message><source>a feature was refused</source>
  <translation>ein Objekt wurde abgelehnt</translation></message>
<message><source>the disk is full</source>
  <translation>der Datenträger ist voll</translation></message>
<message><source>To move them all, use Apply a saved transformation to several layers.</source>
  <translation>Um alle zu transformieren, verwenden Sie „Gespeicherte Transformation auf mehrere Layer anwenden“.</translation></message>
<message><source>Of {file}, the layer {layer} is taken. These are not moved: {others}.</source>
  <translation>Aus {file} wird der Layer {layer} übernommen. Diese werden nicht transformiert: {others}.</translation></message>
<message><source>Only one kind of geometry is taken from {file}. The others are not moved.</source>
  <translation>Aus {file} wird nur eine Geometrieart übernommen. Die anderen werden nicht transformiert.</translation></message>
<message><source>The geometry type {type} is not supported. Convert it to straight lines.</source>
  <translation>Der Geometrietyp {type} wird nicht unterstützt. Wandeln Sie ihn in gerade Linien um.</translation></message>
<message><source>The reprojection fails there. Check the CRS.</source>
  <translation>Die Umprojektion schlägt dort fehl. Prüfen Sie das KBS.</translation></message>
<message><source>The uncertainty needs new fields.</source>
  <translation>Die Unsicherheit braucht neue Felder.</translation></message>
<message><source>QGIS does not show all the rows of its file.</source>
  <translation>QGIS zeigt nicht alle Zeilen seiner Datei an.</translation></message>
<message><source>The geometry type would change: arcs, or mixed types, are lost.</source>
  <translation>Der Geometrietyp würde sich ändern: Bögen oder gemischte Typen gehen verloren.</translation></message>
<message><source>Cancelled. The layer is as it was.</source>
  <translation>Abgebrochen. Der Layer ist unverändert.</translation></message>
<message><source>The CRS would change from {source} to {target}.</source>
  <translation>Das KBS würde von {source} zu {target} wechseln.</translation></message>
<message><source>The CRS would change from {source} to one that is not known.</source>
  <translation>Das KBS würde von {source} zu einem unbekannten wechseln.</translation></message>
<message><source>The layer's coordinates are now in {crs}. Assign that CRS to it.</source>
  <translation>Die Koordinaten des Layers liegen jetzt in {crs} vor. Weisen Sie ihm dieses KBS zu.</translation></message>
<message><source>These fields cannot take the new values, being joined or whole numbers: {names}.</source>
  <translation>Diese Felder können die neuen Werte nicht aufnehmen, da sie verknüpft oder ganzzahlig sind: {names}.</translation></message>
<message><source>The layer cannot be edited in place. {reason} Write a new layer instead.</source>
  <translation>Der Layer kann nicht direkt bearbeitet werden. {reason} Schreiben Sie stattdessen einen neuen Layer.</translation></message>
<message><source>The output has no CRS, since that of its coordinates is not known.</source>
  <translation>Die Ausgabe hat kein KBS, da das KBS ihrer Koordinaten nicht bekannt ist.</translation></message>
<message><source>The output needs the name {field}, so the input's values are in {name}.</source>
  <translation>Die Ausgabe braucht den Namen {field}. Die Werte der Eingabe stehen daher in {name}.</translation></message>
<message><source>{layer} mixes geometry types. All are written; QGIS gives each kind a layer.</source>
  <translation>{layer} enthält gemischte Geometrietypen. Alle werden geschrieben; QGIS legt für jede Art einen Layer an.</translation></message>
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
<message><source>The features with these feature ids cannot be transformed: {features}.</source>
  <translation>Die Objekte mit diesen Objekt-IDs können nicht transformiert werden: {features}.</translation></message>
<message><source>The columns {fields} of {layer} now hold eastings and northings, not degrees.</source>
  <translation>Die Spalten {fields} von {layer} enthalten jetzt Rechts- und Hochwerte statt Grad.</translation></message>
<message><source>{layer} has no geometry, and no columns that are known as coordinates. Choose the X field (X_FIELD) and the Y field (Y_FIELD), or use Import a point file.</source>
  <translation>{layer} hat keine Geometrie und keine als Koordinaten erkannten Spalten. Wählen Sie das X-Feld (X_FIELD) und das Y-Feld (Y_FIELD), oder verwenden Sie „Punktdatei importieren“.</translation></message>
<message><source>Columns of {layer} that hold the position, and move with it: {fields}.</source>
  <translation>Spalten von {layer}, die die Position enthalten und mittransformiert werden: {fields}.</translation></message>
<message><source>Columns of {layer} that look like coordinates, but are left as they were: {fields}. If they hold the position, choose them as the X, Y and Z fields (X_FIELD, Y_FIELD, Z_FIELD).</source>
  <translation>Spalten von {layer}, die nach Koordinaten aussehen, aber unverändert bleiben: {fields}. Wenn sie die Position enthalten, wählen Sie sie als X-, Y- und Z-Feld (X_FIELD, Y_FIELD, Z_FIELD).</translation></message>
<message><source>Choose both the X field (X_FIELD) and the Y field (Y_FIELD).</source>
  <translation>Wählen Sie sowohl das X-Feld (X_FIELD) als auch das Y-Feld (Y_FIELD).</translation></message>
<message><source>To move it, choose the X field (X_FIELD) and the Y field (Y_FIELD).</source>
  <translation>Wählen Sie zum Transformieren das X-Feld (X_FIELD) und das Y-Feld (Y_FIELD).</translation></message>
<message><source>The X, Y and Z fields must be different fields.</source>
  <translation>X-, Y- und Z-Feld müssen verschiedene Felder sein.</translation></message>
<message><source>The columns {fields} of {layer} do not hold the position of the geometry. They are moved as if they were in its CRS. Check that X is the easting, and Y the northing.</source>
  <translation>Die Spalten {fields} von {layer} enthalten nicht die Position der Geometrie. Sie werden transformiert, als lägen sie in deren KBS vor. Prüfen Sie, ob X der Rechtswert und Y der Hochwert ist.</translation></message>
<message><source>{fields} cannot be both an angle field and an azimuth field.</source>
  <translation>{fields} kann nicht zugleich Winkelfeld und Richtungswinkelfeld sein.</translation></message>
<message><source>Angles (counter-clockwise) of {layer} that turn with it: {fields}.</source>
  <translation>Winkel (gegen den Uhrzeigersinn) von {layer}, die mitgedreht werden: {fields}.</translation></message>
<message><source>Azimuths (clockwise) of {layer} that turn with it: {fields}.</source>
  <translation>Richtungswinkel (im Uhrzeigersinn) von {layer}, die mitgedreht werden: {fields}.</translation></message>
<message><source>Text heights of {layer} that are scaled with it: {fields}.</source>
  <translation>Texthöhen von {layer}, die mitskaliert werden: {fields}.</translation></message>
<message><source>Fields of {layer} that look like angles, but are not turned: {fields}. To turn them, choose them as angle fields (ANGLE_FIELDS) or azimuth fields (AZIMUTH_FIELDS).</source>
  <translation>Felder von {layer}, die nach Winkeln aussehen, aber nicht gedreht werden: {fields}. Um sie zu drehen, wählen Sie sie als Winkelfelder (ANGLE_FIELDS) oder Richtungswinkelfelder (AZIMUTH_FIELDS).</translation></message>
<message><source>Sigma in x from the fit</source>
  <translation>Sigma in x aus der Ausgleichung</translation></message>
<message><source>Sigma in y from the fit</source>
  <translation>Sigma in y aus der Ausgleichung</translation></message>
<message><source>Outside the control</source>
  <translation>Außerhalb des Passpunktfelds</translation></message>
<message><source>Page {page} of {count}</source>
  <translation>Seite {page} von {count}</translation></message>
<message><source>Qt finds no font here, so it cannot write a PDF. Give the report a name that ends in .html, or set QT_QPA_FONTDIR to a folder of fonts.</source>
  <translation>Qt findet hier keine Schriftart und kann daher kein PDF schreiben. Geben Sie dem Bericht einen Namen mit der Endung .html, oder setzen Sie QT_QPA_FONTDIR auf einen Ordner mit Schriftarten.</translation></message>
<message><source>A raster cannot take a 3D transformation. Fit a plane model.</source>
  <translation>Auf ein Raster lässt sich keine 3D-Transformation anwenden. Berechnen Sie ein ebenes Modell.</translation></message>
<message><source>The fit changes heights, but the raster's values are kept as they are.</source>
  <translation>Die Transformation ändert Höhen, aber die Werte des Rasters bleiben unverändert.</translation></message>
<message><source>A turned JPEG would have a black surround, so it is made north up.</source>
  <translation>Ein gedrehtes JPEG hätte einen schwarzen Rand. Daher wird es genordet.</translation></message>
<message><source>The raster gets a new position. No pixel is resampled.</source>
  <translation>Das Raster erhält eine neue Lage. Kein Pixel wird neu abgetastet.</translation></message>
<message><source>This GDAL cannot warp signed bytes. Convert the raster to Int16.</source>
  <translation>Dieses GDAL kann Bytes mit Vorzeichen nicht entzerren. Wandeln Sie das Raster in Int16 um.</translation></message>
<message><source>The raster has a colour table, so the nearest neighbour is used.</source>
  <translation>Das Raster hat eine Farbtabelle. Daher wird der nächste Nachbar verwendet.</translation></message>
<message><source>The raster is warped to {width} by {height} pixels.</source>
  <translation>Das Raster wird auf {width} mal {height} Pixel entzerrt.</translation></message>
<message><source>Part of {layer} lies far outside the control's hull. Its position is extrapolated, and may be much worse than the residuals suggest. Add control near its edges.</source>
  <translation>Ein Teil von {layer} liegt weit außerhalb der Hülle der Passpunkte. Seine Lage ist extrapoliert und kann viel schlechter sein, als die Restklaffungen vermuten lassen. Ergänzen Sie Passpunkte nahe den Rändern.</translation></message>
<message><source>The polynomial folds over within {layer}. Choose a simpler model.</source>
  <translation>Das Polynom faltet sich innerhalb von {layer}. Wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The format of {path} cannot hold this result. Write a GeoTIFF.</source>
  <translation>Das Format von {path} kann dieses Ergebnis nicht speichern. Schreiben Sie ein GeoTIFF.</translation></message>
<message><source>Or choose Make north up (NORTH_UP), since the image is turned.</source>
  <translation>Oder wählen Sie „Norden oben“ (NORTH_UP), da das Bild gedreht ist.</translation></message>
<message><source>Only a GeoTIFF has a choice of compression. It is not used.</source>
  <translation>Nur bei einem GeoTIFF lässt sich die Kompression wählen. Die Angabe wird nicht verwendet.</translation></message>
<message><source>JPEG suits only grey or colour pictures of 8 bits without a colour table. This raster is compressed without loss instead.</source>
  <translation>JPEG eignet sich nur für Graustufen- oder Farbbilder mit 8 Bit ohne Farbtabelle. Dieses Raster wird stattdessen verlustfrei komprimiert.</translation></message>
<message><source>The JPEG quality is {quality}.</source>
  <translation>Die JPEG-Qualität beträgt {quality}.</translation></message>
<message><source>{path} holds no transparency, so the turned image may have a black surround. Write a GeoTIFF.</source>
  <translation>{path} kann keine Transparenz speichern, deshalb kann das gedrehte Bild einen schwarzen Rand haben. Schreiben Sie ein GeoTIFF.</translation></message>
<message><source>{path} holds no mask, so cells without data look valid. Write a GeoTIFF.</source>
  <translation>{path} enthält keine Maske, daher wirken Zellen ohne Daten gültig. Schreiben Sie ein GeoTIFF.</translation></message>
<message><source>The raster is not a file that GDAL can read.</source>
  <translation>Das Raster ist keine Datei, die GDAL lesen kann.</translation></message>
<message><source>{layer} holds several rasters. Add one of them to the project, and take it.</source>
  <translation>{layer} enthält mehrere Raster. Fügen Sie eines davon dem Projekt hinzu, und wählen Sie dieses.</translation></message>
<message><source>The colour table has no entry left for the surround, so the output is in true colour.</source>
  <translation>Die Farbtabelle hat keinen freien Eintrag für den Rand. Die Ausgabe erfolgt daher in Echtfarben.</translation></message>
<message><source>Each side needs one x and one y, or neither.</source>
  <translation>Jede Seite braucht ein x und ein y, oder keines von beiden.</translation></message>
<message><source>Standard columns taken: {names}.</source>
  <translation>Übernommene Standardspalten: {names}.</translation></message>
<message><source>The control layer {layer} does not give both sides of each pair. To make pairs, open the panel with the ControlFit button on the toolbar, or run Match two point layers. If the layer does hold them, choose their fields under the advanced parameters (SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.</source>
  <translation>Der Passpunktlayer {layer} liefert nicht beide Seiten jedes Paars. Um Paare zu bilden, öffnen Sie das Bedienfeld mit der Schaltfläche ControlFit in der Werkzeugleiste, oder führen Sie „Zwei Punktlayer einander zuordnen“ aus. Enthält der Layer doch beide Seiten, wählen Sie deren Felder in den fortgeschrittenen Parametern (SOURCE_X und SOURCE_Y, TARGET_X und TARGET_Y). Seine Felder sind: {fields}.</translation></message>
<message><source>none</source>
  <translation>keine</translation></message>
<message><source>Line {line} holds a stray quote.</source>
  <translation>Zeile {line} enthält ein überzähliges Anführungszeichen.</translation></message>
<message><source>The layer has unsaved edits, a join or a virtual field.</source>
  <translation>Der Layer hat ungespeicherte Änderungen, eine Verknüpfung oder ein virtuelles Feld.</translation></message>
<message><source>QGIS has changed some text of {layer}, such as ids that it took for numbers, and the file cannot be read again. {reason}</source>
  <translation>QGIS hat Text in {layer} verändert, etwa IDs, die es für Zahlen hielt, und die Datei kann nicht erneut gelesen werden. {reason}</translation></message>
<message><source>{layer} is read from its file, since QGIS shows its rows or its text otherwise.</source>
  <translation>{layer} wird aus seiner Datei gelesen, da QGIS seine Zeilen oder seinen Text anders anzeigt.</translation></message>
<message><source>Its filter does not fit the columns of the file.</source>
  <translation>Sein Filter passt nicht zu den Spalten der Datei.</translation></message>
<message><source>The selected features cannot be found in the file.</source>
  <translation>Die gewählten Objekte sind in der Datei nicht zu finden.</translation></message>
<message><source>QGIS does not show the rows on these lines of {layer}, so they are not among the selected features: {lines}.</source>
  <translation>QGIS zeigt diese Zeilen von {layer} nicht an, daher gehören sie nicht zu den gewählten Objekten: {lines}.</translation></message>
<message><source>QGIS cannot read the coordinates on these lines of {layer}, and has left them out: {lines}. Correct them, or read the file with Import a point file.</source>
  <translation>QGIS kann die Koordinaten in diesen Zeilen von {layer} nicht lesen und hat sie ausgelassen: {lines}. Korrigieren Sie sie, oder lesen Sie die Datei mit „Punktdatei importieren“.</translation></message>
<message><source>Skipped, since they hold no numbers: lines {lines}.</source>
  <translation>Übersprungen, da sie keine Zahlen enthalten: Zeilen {lines}.</translation></message>
<message><source>QGIS has lost rows of {layer}, or split them wrongly, and they cannot be read again. {reason} Save the file from a spreadsheet as plain CSV, with one row of headings, and add it again; or import it.</source>
  <translation>QGIS hat Zeilen von {layer} verloren oder falsch getrennt, und sie können nicht erneut gelesen werden. {reason} Speichern Sie die Datei aus einer Tabellenkalkulation als einfache CSV-Datei mit einer Kopfzeile, und fügen Sie sie erneut hinzu; oder importieren Sie sie.</translation></message>
<message><source>Choose the id field of both layers, or give a maximum distance.</source>
  <translation>Wählen Sie das ID-Feld beider Layer, oder geben Sie einen maximalen Abstand an.</translation></message>
<message><source>The points are paired by the fields {source} and {target}.</source>
  <translation>Die Punkte werden über die Felder {source} und {target} zugeordnet.</translation></message>
<message><source>{layer} has no ids, so its points are numbered by their rows.</source>
  <translation>{layer} hat keine IDs. Die Punkte werden daher nach ihren Zeilen nummeriert.</translation></message>
<message><source>This raster holds no ground control points. If a .points or .tab file came with it, import that.</source>
  <translation>Dieses Raster enthält keine Passpunkte. Wenn eine .points- oder .tab-Datei dazugehört, importieren Sie diese.</translation></message>
<message><source>{parameter}: the expression {text} is faulty: {reason}</source>
  <translation>{parameter}: Der Ausdruck {text} ist fehlerhaft: {reason}</translation></message>
<message><source>{parameter}: the expression {text} fails at point {id}: {reason}</source>
  <translation>{parameter}: Der Ausdruck {text} schlägt bei Punkt {id} fehl: {reason}</translation></message>
<message><source>Point {id}</source>
  <translation>Punkt {id}</translation></message>
<message><source>The layer {layer} has no geometry, and no columns named as coordinates, such as x and y or Easting and Northing. Rename them, or use Import a point file. Its fields are: {fields}.</source>
  <translation>Der Layer {layer} hat keine Geometrie und keine als Koordinaten benannten Spalten, etwa x und y oder Easting und Northing. Benennen Sie sie um, oder verwenden Sie „Punktdatei importieren“. Seine Felder sind: {fields}.</translation></message>
<message><source>The coordinates of {layer} are taken from the columns {names}.</source>
  <translation>Die Koordinaten von {layer} werden aus den Spalten {names} übernommen.</translation></message>
<message><source>{layer}: these points lack an x or a y: {points}.</source>
  <translation>{layer}: Diesen Punkten fehlt x oder y: {points}.</translation></message>
<message><source>Point {id} of {layer} has several parts, or is an area. Give each point a feature of its own.</source>
  <translation>Punkt {id} in {layer} hat mehrere Teile oder ist eine Fläche. Legen Sie für jeden Punkt ein eigenes Objekt an.</translation></message>
<message><source>Vertices</source>
  <translation>Stützpunkte</translation></message>
<message><source>This is not a workbook that can be read. Save it as XLSX, ODS or CSV.</source>
  <translation>Dies ist keine lesbare Arbeitsmappe. Speichern Sie sie als XLSX, ODS oder CSV.</translation></message>
<message><source>The sheet {sheet} is read, and not {others}. To use another, add that sheet to QGIS as a layer.</source>
  <translation>Gelesen wird das Tabellenblatt {sheet}, nicht {others}. Um ein anderes zu verwenden, fügen Sie es in QGIS als Layer hinzu.</translation></message>
<message><source>The sheet {sheet} is read.</source>
  <translation>Gelesen wird das Tabellenblatt {sheet}.</translation></message>
<message><source>it is no layer that features can be added to</source>
  <translation>es ist kein Layer, dem sich Objekte hinzufügen lassen</translation></message>
<message><source>Layer</source>
  <translation>Layer</translation></message>
<message><source>{axis} in its own layer</source>
  <translation>{axis} im eigenen Layer</translation></message>
<message><source>the database does not exist</source>
  <translation>die Datenbank existiert nicht</translation></message>
<message><source>SpatiaLite allows no quote in a table's name</source>
  <translation>SpatiaLite erlaubt kein Anführungszeichen im Tabellennamen</translation></message>
<message><source>its schema does not exist</source>
  <translation>das Schema existiert nicht</translation></message>
<message><source>this QGIS lacks its provider</source>
  <translation>diesem QGIS fehlt der Datenanbieter dafür</translation></message>
<message><source>{encoding} cannot hold {text}</source>
  <translation>{encoding} kann {text} nicht darstellen</translation></message>
<message><source>Its CRS lacks the datum shift (towgs84).</source>
  <translation>Ihrem KBS fehlt der Datumsübergang (towgs84).</translation></message>
<message><source>its format is not known</source>
  <translation>das Format ist nicht bekannt</translation></message>
<message><source>It holds no geometry.</source>
  <translation>Die Datei enthält keine Geometrie.</translation></message>
<message><source>It holds no Z values.</source>
  <translation>Die Datei enthält keine Z-Werte.</translation></message>
<message><source>It will open with the CRS {crs}, which is not the result's.</source>
  <translation>Die Datei wird mit dem KBS {crs} geöffnet, das nicht das des Ergebnisses ist.</translation></message>
<message><source>Its coordinates are rounded or changed.</source>
  <translation>Ihre Koordinaten sind gerundet oder verändert.</translation></message>
<message><source>It holds no attributes, texts or colours.</source>
  <translation>Die Datei enthält keine Attribute, Texte oder Farben.</translation></message>
<message><source>only {found} of {count} features arrived</source>
  <translation>nur {found} von {count} Objekten wurden geschrieben</translation></message>
<message><source>it cannot be opened again</source>
  <translation>die Datei lässt sich nicht wieder öffnen</translation></message>
<message><source>its spatial index could not be made</source>
  <translation>der räumliche Index konnte nicht erstellt werden</translation></message>
<message><source>this output must be a whole file</source>
  <translation>diese Ausgabe muss eine ganze Datei sein</translation></message>
<message><source>QGIS cannot make such a temporary layer</source>
  <translation>QGIS kann einen solchen temporären Layer nicht anlegen</translation></message>
<message><source>{path} lacks these field domains: {domains}. The values are all there.</source>
  <translation>In {path} fehlen diese Wertebereiche: {domains}. Die Werte sind vollständig.</translation></message>
<message><source>{path} is not quite the result.</source>
  <translation>{path} entspricht nicht ganz dem Ergebnis.</translation></message>
<message><source>A GeoPackage loses less.</source>
  <translation>In einem GeoPackage geht weniger verloren.</translation></message>
<message><source>Cannot write {path}: it is open in the project, as the layer {layer}. Remove that layer to close it, or choose another name.</source>
  <translation>{path} kann nicht geschrieben werden: Die Datei ist im Projekt als Layer {layer} geöffnet. Entfernen Sie diesen Layer, um sie zu schließen, oder wählen Sie einen anderen Namen.</translation></message>
<message><source>Points that have no height, and are written at Z 0: {count}.</source>
  <translation>Punkte ohne Höhe, die mit Z 0 geschrieben werden: {count}.</translation></message>
<message><source>Features that have no geometry, and are left out: {count}.</source>
  <translation>Objekte ohne Geometrie, die weggelassen werden: {count}.</translation></message>
<message><source>it is read-only, damaged, or of another format</source>
  <translation>die Datei ist schreibgeschützt, beschädigt oder hat ein anderes Format</translation></message>
<message><source>Apply a saved transformation</source>
  <translation>Gespeicherte Transformation anwenden</translation></message>
<message><source>transform,move,inverse,saved,in place</source>
  <translation>transformieren,verschieben,invers,Rücktransformation,gespeichert,direkt bearbeiten</translation></message>
<message><source>Moves a layer with a transformation that was saved earlier, or back with its inverse.
Coordinate columns move too, so a table needs no geometry. A DXF keeps its colours and texts.
It can edit a layer in place, unless the layer's CRS or geometry type would change.</source>
  <translation>Wendet eine zuvor gespeicherte Transformation auf einen Layer an, oder rechnet ihn mit der Rücktransformation zurück.
Koordinatenspalten werden mittransformiert, daher braucht eine Tabelle keine Geometrie. Eine DXF-Datei behält ihre Farben und Texte.
Ein Layer kann direkt bearbeitet werden, sofern sich sein KBS und sein Geometrietyp nicht ändern.</translation></message>
<message><source>Apply a saved transformation to several layers</source>
  <translation>Gespeicherte Transformation auf mehrere Layer anwenden</translation></message>
<message><source>transform,move,saved,all layers,batch,geopackage,cad,dxf,package</source>
  <translation>transformieren,verschieben,gespeichert,alle Layer,Stapel,GeoPackage,CAD,DXF,Paket</translation></message>
<message><source>Moves all the layers of a job into one GeoPackage, under their own names and with their styles.
Tick the layers, or add a file to take all of its layers. Coordinate columns move too, and so do the fields that turn a layer's symbols or labels.</source>
  <translation>Transformiert alle Layer eines Auftrags in ein GeoPackage, unter ihren eigenen Namen und mit ihren Stilen.
Haken Sie die Layer an, oder fügen Sie eine Datei hinzu, um alle ihre Layer zu übernehmen. Koordinatenspalten werden mittransformiert, ebenso die Felder, die Symbole oder Beschriftungen eines Layers drehen.</translation></message>
<message><source>Layers to transform</source>
  <translation>Zu transformierende Layer</translation></message>
<message><source>Transformed layers</source>
  <translation>Transformierte Layer</translation></message>
<message><source>Layers, or files. A file stands for all of its layers.</source>
  <translation>Layer oder Dateien. Eine Datei steht für alle ihre Layer.</translation></message>
<message><source>One GeoPackage, with a table for each layer.</source>
  <translation>Ein GeoPackage mit einer Tabelle je Layer.</translation></message>
<message><source>{parameter} must be a GeoPackage, whose name ends in .gpkg.</source>
  <translation>{parameter} muss ein GeoPackage sein, dessen Name auf .gpkg endet.</translation></message>
<message><source>Georeference a raster</source>
  <translation>Raster georeferenzieren</translation></message>
<message><source>raster,scan,orthophoto,image,georeference,warp</source>
  <translation>Raster,Scan,Orthophoto,Bild,georeferenzieren,entzerren</translation></message>
<message><source>Places a scanned map or an orthophoto with a saved transformation.
With the models from translation to affine, no pixel is resampled unless you ask for north up. Other plane models warp the image.
A plain image has the Georeferencer's coordinates: x is the column, and y is minus the row. So a fit to an imported Georeferencer file just works.</source>
  <translation>Passt eine gescannte Karte oder ein Orthophoto mit einer gespeicherten Transformation ein.
Bei den Modellen von der Translation bis zur Affintransformation wird kein Pixel neu abgetastet, außer Sie wählen „Norden oben“. Andere ebene Modelle entzerren das Bild.
Ein einfaches Bild hat die Koordinaten der QGIS-Georeferenzierung: x ist die Spalte und y die negative Zeile. Eine Transformation aus einer importierten Punktdatei der Georeferenzierung passt daher ohne Weiteres.</translation></message>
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
<message><source>For a GeoTIFF. JPEG keeps a scan or a photo small, but changes its colours slightly, and makes it north up.</source>
  <translation>Für ein GeoTIFF. JPEG hält einen Scan oder ein Foto klein, verändert aber die Farben leicht und nordet das Bild.</translation></message>
<message><source>Lossless</source>
  <translation>Verlustfrei</translation></message>
<message><source>JPEG</source>
  <translation>JPEG</translation></message>
<message><source>None</source>
  <translation>Keine</translation></message>
<message><source>Resamples a turned image, for programs that cannot show a rotation.</source>
  <translation>Tastet ein gedrehtes Bild neu ab, für Programme, die keine Drehung darstellen können.</translation></message>
<message><source>Also writes the position to a text file beside the image, as CAD needs.</source>
  <translation>Schreibt die Lage zusätzlich in eine Textdatei neben dem Bild, wie CAD sie braucht.</translation></message>
<message><source>Ignores the raster's own position: the control's source x is the column, and its y is minus the row.</source>
  <translation>Ignoriert die eigene Georeferenz des Rasters: Quelle x der Passpunkte ist die Spalte und y die negative Zeile.</translation></message>
<message><source>An image, with or without a position of its own.</source>
  <translation>Ein Bild, mit oder ohne eigene Georeferenz.</translation></message>
<message><source>Resampling</source>
  <translation>Abtastmethode</translation></message>
<message><source>Compression</source>
  <translation>Kompression</translation></message>
<message><source>Make north up</source>
  <translation>Norden oben</translation></message>
<message><source>Write a world file</source>
  <translation>World-Datei schreiben</translation></message>
<message><source>The control is in pixels</source>
  <translation>Passpunkte sind in Pixeln</translation></message>
<message><source>The raster in the target CRS. GeoTIFF holds every result.</source>
  <translation>Das Raster im Ziel-KBS. GeoTIFF kann jedes Ergebnis speichern.</translation></message>
<message><source>The raster's own control points are ignored: x is its column, and y minus its row.</source>
  <translation>Die eigenen Passpunkte des Rasters werden ignoriert: x ist seine Spalte und y seine negative Zeile.</translation></message>
<message><source>Compare models</source>
  <translation>Modelle vergleichen</translation></message>
<message><source>choose,model,f-test,cross-validation,leave-one-out</source>
  <translation>auswählen,Modell,F-Test,Kreuzvalidierung,Leave-one-out</translation></message>
<message><source>Fits every model that the control can bear, and recommends the simplest that the data supports.
A richer model always has smaller residuals. It is better only if the F-test says that its gain is beyond chance, and it predicts points that were left out more closely.
For that model it also compares the ways of distributing the residuals, by how far each misses points that were left out.</source>
  <translation>Berechnet jedes Modell, das die Passpunkte zulassen, und empfiehlt das einfachste, das die Daten stützen.
Ein Modell mit mehr Parametern hat immer kleinere Restklaffungen. Besser ist es nur, wenn sein Gewinn laut F-Test kein Zufall ist und es ausgelassene Punkte genauer vorhersagt.
Für dieses Modell werden auch die Verfahren der Restklaffungsverteilung verglichen, danach, wie weit jedes ausgelassene Punkte verfehlt.</translation></message>
<message><source>Model comparison</source>
  <translation>Modellvergleich</translation></message>
<message><source>One row for each model.</source>
  <translation>Eine Zeile je Modell.</translation></message>
<message><source>Distribution comparison</source>
  <translation>Vergleich der Verteilungen</translation></message>
<message><source>One row for each way of distributing the recommended model's residuals.</source>
  <translation>Eine Zeile je Verfahren, die Restklaffungen des empfohlenen Modells zu verteilen.</translation></message>
<message><source>Number of the recommended model</source>
  <translation>Nummer des empfohlenen Modells</translation></message>
<message><source>Number of the recommended distribution</source>
  <translation>Nummer der empfohlenen Verteilung</translation></message>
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
<message><source>Distribution</source>
  <translation>Verteilung</translation></message>
<message><source>Distribution number</source>
  <translation>Verteilungsnummer</translation></message>
<message><source>Median leave-one-out miss</source>
  <translation>Median der Leave-one-out-Abweichung</translation></message>
<message><source>RMSE of the smallest 95% of the misses</source>
  <translation>RMSE der kleinsten 95 % der Abweichungen</translation></message>
<message><source>Distance within which 95% of new points would land</source>
  <translation>Abstand, innerhalb dessen 95 % neuer Punkte lägen</translation></message>
<message><source>May fold the map</source>
  <translation>Kann die Karte falten</translation></message>
<message><source>{method}: median leave-one-out miss {median}, 95% within {distance}</source>
  <translation>{method}: Median der Leave-one-out-Abweichung {median}, 95 % innerhalb von {distance}</translation></message>
<message><source>{figures}; it may fold the map</source>
  <translation>{figures}; kann die Karte falten</translation></message>
<message><source>Recommended distribution: {method}</source>
  <translation>Empfohlene Verteilung: {method}</translation></message>
<message><source>Export a grid for other software</source>
  <translation>Gitter für andere Software exportieren</translation></message>
<message><source>export,grid,ntv2,gsb,tinshift,proj,datum,pipeline</source>
  <translation>exportieren,Gitter,NTv2,gsb,tinshift,PROJ,Datum,Pipeline</translation></message>
<message><source>Writes a saved transformation as a file with which PROJ, and so QGIS, GDAL and PostGIS, repeat it.
A name that ends in .gsb gives NTv2, for any plane fit with a source and a target CRS. One that ends in .json gives PROJ's tinshift, for a fit whose residuals are distributed by triangles.
The log gives the worst difference from the fit, and the PROJ pipeline through the file.</source>
  <translation>Schreibt eine gespeicherte Transformation als Datei, mit der PROJ, und damit QGIS, GDAL und PostGIS, sie nachvollziehen.
Die Endung .gsb ergibt NTv2, für jede ebene Transformation mit Quell- und Ziel-KBS. Die Endung .json ergibt das Format tinshift von PROJ, für eine Transformation, deren Restklaffungen über Dreiecke verteilt sind.
Das Protokoll nennt die größte Differenz zur Transformation und die PROJ-Pipeline mit dieser Datei.</translation></message>
<message><source>The distance between the nodes of an NTv2 grid. If empty, it is chosen so that the grid keeps within about a millimetre of the fit, in at most 16 MB.</source>
  <translation>Der Abstand der Knoten eines NTv2-Gitters. Ohne Angabe wird er so gewählt, dass das Gitter höchstens etwa einen Millimeter von der Transformation abweicht, bei höchstens 16 MB.</translation></message>
<message><source>PROJ triangles</source>
  <translation>PROJ-Dreiecke</translation></message>
<message><source>Spacing (metres)</source>
  <translation>Gitterweite (Meter)</translation></message>
<message><source>Grid file</source>
  <translation>Gitterdatei</translation></message>
<message><source>Choose a place where it can stay: the pipeline names its path.</source>
  <translation>Wählen Sie einen Ort, an dem sie bleiben kann: Die Pipeline nennt ihren Pfad.</translation></message>
<message><source>PROJ pipeline</source>
  <translation>PROJ-Pipeline</translation></message>
<message><source>Worst difference from the fit</source>
  <translation>Größte Differenz zur Transformation</translation></message>
<message><source>Source CRS with the NTv2 grid, as WKT</source>
  <translation>Quell-KBS mit dem NTv2-Gitter, als WKT</translation></message>
<message><source>PROJ pipeline: {text}</source>
  <translation>PROJ-Pipeline: {text}</translation></message>
<message><source>To use it in QGIS, give the layer this custom CRS: {text}</source>
  <translation>Zur Verwendung in QGIS weisen Sie dem Layer dieses benutzerdefinierte KBS zu: {text}</translation></message>
<message><source>Export a point file (PNEZD)</source>
  <translation>Punktdatei exportieren (PNEZD)</translation></message>
<message><source>export,pnezd,penzd,data collector,stake-out,survey,csv,text</source>
  <translation>exportieren,PNEZD,PENZD,Feldrechner,Absteckung,Vermessung,CSV,Text</translation></message>
<message><source>Writes points for a data collector: point, northing, easting, elevation and description, with commas between them and no header.
The coordinates stay in the layer's own CRS. Ids and descriptions stay text, and an unknown elevation stays empty. Import a point file reads the result back.</source>
  <translation>Schreibt Punkte für einen Feldrechner: Punkt, Hochwert, Rechtswert, Höhe und Beschreibung, durch Kommas getrennt und ohne Kopfzeile.
Die Koordinaten bleiben im KBS des Layers. IDs und Beschreibungen bleiben Text, und eine unbekannte Höhe bleibt leer. „Punktdatei importieren“ liest das Ergebnis wieder ein.</translation></message>
<message><source>PNEZD: northing first</source>
  <translation>PNEZD: Hochwert zuerst</translation></message>
<message><source>PENZD: easting first</source>
  <translation>PENZD: Rechtswert zuerst</translation></message>
<message><source>Left empty, it is found by its name.</source>
  <translation>Ohne Angabe wird es an seinem Namen erkannt.</translation></message>
<message><source>Decimals</source>
  <translation>Nachkommastellen</translation></message>
<message><source>CSV files</source>
  <translation>CSV-Dateien</translation></message>
<message><source>Text files</source>
  <translation>Textdateien</translation></message>
<message><source>Point file</source>
  <translation>Punktdatei</translation></message>
<message><source>Points, or a table with coordinates.</source>
  <translation>Punkte oder eine Tabelle mit Koordinaten.</translation></message>
<message><source>Id field</source>
  <translation>ID-Feld</translation></message>
<message><source>Description field</source>
  <translation>Beschreibungsfeld</translation></message>
<message><source>Order</source>
  <translation>Reihenfolge</translation></message>
<message><source>The one that the data collector expects.</source>
  <translation>Die Reihenfolge, die der Feldrechner erwartet.</translation></message>
<message><source>Left empty, 4; or 9 for degrees.</source>
  <translation>Ohne Angabe 4; bei Grad 9.</translation></message>
<message><source>A text file in UTF-8, with one point on each line.</source>
  <translation>Eine Textdatei in UTF-8, mit einem Punkt je Zeile.</translation></message>
<message><source>The points are in degrees, so the northing is a latitude and the easting a longitude. For a map grid, reproject the layer first.</source>
  <translation>Die Punkte liegen in Grad vor. Der Hochwert ist daher eine Breite und der Rechtswert eine Länge. Für Gitterkoordinaten projizieren Sie den Layer zuerst um.</translation></message>
<message><source>Points without an id are numbered by their rows.</source>
  <translation>Punkte ohne ID werden nach ihren Zeilen nummeriert.</translation></message>
<message><source>Points written: {count}</source>
  <translation>Geschriebene Punkte: {count}</translation></message>
<message><source>Find pairs without ids</source>
  <translation>Paare ohne IDs finden</translation></message>
<message><source>pair,match,automatic,drawing,corners,vertices,control points</source>
  <translation>Paar,zuordnen,automatisch,Zeichnung,Ecken,Stützpunkte,Passpunkte</translation></message>
<message><source>Finds which vertices of a drawing the surveyed points are, with no ids and no rough position.
The drawing may lie anywhere, at any rotation and scale. Either side may have points that the other lacks. The pairs take the target's ids.
It never guesses. If the best match could be chance, or another is about as good, as on a regular grid of lots, it stops and says so. One or two known pairs settle that.</source>
  <translation>Findet heraus, welchen Stützpunkten einer Zeichnung die gemessenen Punkte entsprechen, ohne IDs und ohne Näherungslage.
Lage, Drehung und Maßstab der Zeichnung sind beliebig. Jede Seite darf Punkte haben, die der anderen fehlen. Die Paare erhalten die IDs des Ziels.
Das Werkzeug rät nie. Könnte die beste Zuordnung Zufall sein oder ist eine andere etwa gleich gut, wie bei regelmäßig angeordneten Grundstücken, bricht es ab und meldet das. Ein oder zwei bekannte Paare schaffen dann Klarheit.</translation></message>
<message><source>The drawing, or points where they are now. Every vertex counts.</source>
  <translation>Die Zeichnung, oder Punkte in ihrer jetzigen Lage. Jeder Stützpunkt zählt.</translation></message>
<message><source>The surveyed points, or any layer that lies right. Every vertex counts.</source>
  <translation>Die gemessenen Punkte, oder ein beliebiger lagerichtiger Layer. Jeder Stützpunkt zählt.</translation></message>
<message><source>How far a point may lie from its vertex, in the target's unit, or metres for degrees. Leave it empty to have it chosen from how well the points agree.</source>
  <translation>Wie weit ein Punkt von seinem Stützpunkt entfernt sein darf, in Zieleinheiten; bei Grad in Metern. Ohne Angabe richtet sich der Wert danach, wie gut die Punkte zusammenpassen.</translation></message>
<message><source>Target units per source unit, such as 1, or 0.001 for a drawing in millimetres. Where both CRSs are known, the ratio of their units is applied as well. Leave it empty for a free scale.</source>
  <translation>Zieleinheiten je Quelleinheit, etwa 1, oder 0,001 für eine Zeichnung in Millimetern. Sind beide KBS bekannt, wird zusätzlich das Verhältnis ihrer Einheiten angebracht. Ohne Angabe ist der Maßstab frei.</translation></message>
<message><source>Control with one or more pairs that are certain, in the CRSs of both layers.</source>
  <translation>Passpunkte mit einem oder mehreren sicheren Paaren, in den KBS der beiden Layer.</translation></message>
<message><source>A point at each target, with the standard columns.</source>
  <translation>Ein Punkt an jeder Ziellage, mit den Standardspalten.</translation></message>
<message><source>The target's points that found no partner.</source>
  <translation>Die Zielpunkte, die keinen Partner gefunden haben.</translation></message>
<message><source>Source</source>
  <translation>Quelle</translation></message>
<message><source>Target</source>
  <translation>Ziel</translation></message>
<message><source>Id field of the target</source>
  <translation>ID-Feld des Ziels</translation></message>
<message><source>It names the pairs.</source>
  <translation>Es benennt die Paare.</translation></message>
<message><source>Maximum distance</source>
  <translation>Maximaler Abstand</translation></message>
<message><source>Fixed scale</source>
  <translation>Fester Maßstab</translation></message>
<message><source>Known pairs</source>
  <translation>Bekannte Paare</translation></message>
<message><source>Unmatched points</source>
  <translation>Nicht zugeordnete Punkte</translation></message>
<message><source>{parameter}: the layer {layer} has no field {field}.</source>
  <translation>{parameter}: Der Layer {layer} hat kein Feld {field}.</translation></message>
<message><source>They lie within {distance} of each other, with an RMSE of {rmse}, at a scale of {scale}.</source>
  <translation>Sie liegen höchstens {distance} auseinander, bei einem RMSE von {rmse} und einem Maßstab von {scale}.</translation></message>
<message><source>Unmatched in {layer}: {points}.</source>
  <translation>Nicht zugeordnet in {layer}: {points}.</translation></message>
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
<message><source>Columns</source>
  <translation>Spalten</translation></message>
<message><source>geometry</source>
  <translation>Geometrie</translation></message>
<message><source>{parameter} is NULL at every point.</source>
  <translation>{parameter} ist bei jedem Punkt NULL.</translation></message>
<message><source>{first} and {second} need a field each, two different ones, or none.</source>
  <translation>{first} und {second} brauchen entweder zwei verschiedene Felder oder beide keines.</translation></message>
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
<message><source>Job title</source>
  <translation>Auftragsbezeichnung</translation></message>
<message><source>Text for the report.</source>
  <translation>Text für den Bericht.</translation></message>
<message><source>Prepared by</source>
  <translation>Bearbeitet von</translation></message>
<message><source>The verdict, the plot and the tests. A name that ends in .pdf gives a PDF.</source>
  <translation>Die Bewertung, die Grafik und die Tests. Die Endung .pdf ergibt ein PDF.</translation></message>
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
<message><source>Grade: good, caution or bad</source>
  <translation>Stufe: good (gut), caution (Vorsicht) oder bad (schlecht)</translation></message>
<message><source>Verdict</source>
  <translation>Bewertung</translation></message>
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
<message><source>A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, and weight 0 makes a check point.</source>
  <translation>Ein Feld, eine Zahl oder ein CASE-Ausdruck über die Güteklassen der Nachweise. Ein Gewicht w entspricht einer Varianz von 1/w. Das Gewicht 0 ergibt einen Kontrollpunkt.</translation></message>
<message><source>Ids, separated by commas. These points are left out: their misses are shown, but not judged.</source>
  <translation>IDs, durch Kommas getrennt. Diese Punkte werden ausgelassen: Ihre Abweichungen werden angezeigt, aber nicht beurteilt.</translation></message>
<message><source>Points to switch off</source>
  <translation>Auszuschaltende Punkte</translation></message>
<message><source>x is east and y is north. Left empty, it is the field {column}, or else the geometry.</source>
  <translation>x zeigt nach Osten, y nach Norden. Ohne Angabe gilt das Feld {column}, sonst die Geometrie.</translation></message>
<message><source>The field that names the points.</source>
  <translation>Das Feld, das die Punkte benennt.</translation></message>
<message><source>A field that holds control, horizontal, vertical, check or off. Horizontal control serves the plan alone, and vertical control the heights. A check point is judged but not fitted.</source>
  <translation>Ein Feld, das control, horizontal, vertical, check oder off enthält. Lagepasspunkte (horizontal) dienen nur der Lage, Höhenpasspunkte (vertical) nur den Höhen. Ein Kontrollpunkt (check) wird beurteilt, geht aber nicht in die Ausgleichung ein.</translation></message>
<message><source>Role field</source>
  <translation>Rollenfeld</translation></message>
<message><source>Check points</source>
  <translation>Kontrollpunkte</translation></message>
<message><source>Ids, separated by commas. These are not fitted, but their misses are judged.</source>
  <translation>IDs, durch Kommas getrennt. Diese Punkte gehen nicht in die Ausgleichung ein, aber ihre Abweichungen werden beurteilt.</translation></message>
<message><source>A standard deviation in target units; metres for degrees. X alone serves every axis.</source>
  <translation>Eine Standardabweichung in Zieleinheiten; bei Grad in Metern. Ist nur X angegeben, gilt es für alle Achsen.</translation></message>
<message><source>A standard deviation in source units; metres for degrees. x alone serves every axis. With it, the fit allows for errors on both sides.</source>
  <translation>Eine Standardabweichung in Quelleinheiten; bei Grad in Metern. Ist nur x angegeben, gilt es für alle Achsen. Damit berücksichtigt die Ausgleichung Fehler auf beiden Seiten.</translation></message>
<message><source>Confidence (%)</source>
  <translation>Konfidenzniveau (%)</translation></message>
<message><source>At 95, about one clean control set in twenty has a point flagged.</source>
  <translation>Bei 95 wird in etwa jedem zwanzigsten fehlerfreien Passpunktsatz ein Punkt markiert.</translation></message>
<message><source>Holds the true scale at this value, such as a combined factor. Where both CRSs are known, the ratio of their units is applied as well.</source>
  <translation>Hält den wahren Maßstab auf diesem Wert fest, etwa einem kombinierten Maßstabsfaktor. Sind beide KBS bekannt, wird zusätzlich das Verhältnis ihrer Einheiten angebracht.</translation></message>
<message><source>Source is mirrored</source>
  <translation>Quelle ist gespiegelt</translation></message>
<message><source>For a source whose axes are mirrored, as with image rows counted downward.</source>
  <translation>Für eine Quelle mit gespiegelten Achsen, etwa bei nach unten gezählten Bildzeilen.</translation></message>
<message><source>Heights</source>
  <translation>Höhen</translation></message>
<message><source>What a plane model does to Z. A shift or a plane needs a Z on both sides.</source>
  <translation>Was ein ebenes Modell mit Z macht. Eine Verschiebung oder eine Ebene braucht Z auf beiden Seiten.</translation></message>
<message><source>Keep Z</source>
  <translation>Z beibehalten</translation></message>
<message><source>Fit a shift</source>
  <translation>Verschiebung berechnen</translation></message>
<message><source>Fit a tilted plane</source>
  <translation>Geneigte Ebene berechnen</translation></message>
<message><source>Only convert the unit</source>
  <translation>Nur die Einheit umrechnen</translation></message>
<message><source>Height factor</source>
  <translation>Umrechnungsfaktor der Höhen</translation></message>
<message><source>Target height units per source height unit, such as 0.3048 from feet to metres. Left empty, it is found from the CRSs and the control.</source>
  <translation>Zielhöheneinheiten je Quellhöheneinheit, etwa 0,3048 von Fuß in Meter. Ohne Angabe wird er aus den KBS und den Passpunkten ermittelt.</translation></message>
<message><source>Height tolerance</source>
  <translation>Höhentoleranz</translation></message>
<message><source>The largest height residual that passes, in the unit of the target's heights.</source>
  <translation>Die größte zulässige Höhenrestklaffung, in der Einheit der Zielhöhen.</translation></message>
<message><source>Distribute the residuals</source>
  <translation>Restklaffungen verteilen</translation></message>
<message><source>Bends the result to follow distortion that neighbouring points share. Collocation filters the control's noise, and usually predicts best. With the others the control lands exactly.</source>
  <translation>Passt das Ergebnis an Verzerrungen an, die benachbarte Punkte gemeinsam haben. Die Kollokation filtert das Rauschen der Passpunkte und sagt meist am besten voraus. Bei den anderen Verfahren werden die Passpunkte exakt getroffen.</translation></message>
<message><source>No</source>
  <translation>Nein</translation></message>
<message><source>Inverse distance</source>
  <translation>Inverse Distanz</translation></message>
<message><source>Thin-plate spline</source>
  <translation>Thin-Plate-Spline</translation></message>
<message><source>Least-squares collocation</source>
  <translation>Kollokation nach kleinsten Quadraten</translation></message>
<message><source>Triangles</source>
  <translation>Dreiecke</translation></message>
<message><source>Layer to transform</source>
  <translation>Zu transformierender Layer</translation></message>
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
<message><source>{parameter}: QGIS cannot open {path} as a layer. If it lists points or control, read it first with Import a point file or Import a control file.</source>
  <translation>{parameter}: QGIS kann {path} nicht als Layer öffnen. Enthält die Datei Punkte oder Passpunkte, lesen Sie sie zuerst mit „Punktdatei importieren“ oder „Passpunktdatei importieren“.</translation></message>
<message><source>{parameter}: {value} is not understood.</source>
  <translation>{parameter}: {value} kann nicht ausgewertet werden.</translation></message>
<message><source>HTML files</source>
  <translation>HTML-Dateien</translation></message>
<message><source>PDF files</source>
  <translation>PDF-Dateien</translation></message>
<message><source>A JSON file with all that is needed to apply, invert and audit the result.</source>
  <translation>Eine JSON-Datei mit allem, was nötig ist, um das Ergebnis anzuwenden, umzukehren und nachzuprüfen.</translation></message>
<message><source>JSON files</source>
  <translation>JSON-Dateien</translation></message>
<message><source>Transformation</source>
  <translation>Transformation</translation></message>
<message><source>The JSON file that a fit, or Grid to ground, has saved.</source>
  <translation>Die JSON-Datei, die eine Ausgleichung oder „Gitter zu Gelände“ gespeichert hat.</translation></message>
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
<message><source>Grid distance over ground distance. If given, it replaces the computed factor, and is compared with it.</source>
  <translation>Gitterstrecke geteilt durch Geländestrecke. Ein angegebener Wert ersetzt den berechneten Faktor und wird mit ihm verglichen.</translation></message>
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
<message><source>Inverse</source>
  <translation>Rücktransformation</translation></message>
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
<message><source>import,gcp,georeferencer,arcgis,links,grass,csv,text,excel,xlsx,ods,mapinfo,tab</source>
  <translation>importieren,GCP,Passpunkte,Georeferenzierung,ArcGIS,Links,GRASS,CSV,Text,Excel,xlsx,ods,MapInfo,tab</translation></message>
<message><source>Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS file, a delimited table or a workbook; or from a raster's GCPs or MapInfo .tab file.
The output serves as control points with no further settings. Where a file can be read in two ways, the run stops and names the option that settles it.</source>
  <translation>Liest Punktpaare aus einer Datei der QGIS-Georeferenzierung, einer ArcGIS-Linkdatei, einer GRASS-POINTS-Datei, einer Tabelle mit Trennzeichen oder einer Arbeitsmappe; oder aus den Passpunkten (GCPs) oder der MapInfo-Datei (.tab) eines Rasters.
Die Ausgabe dient ohne weitere Einstellungen als Passpunkte. Lässt sich eine Datei auf zwei Arten lesen, bricht die Ausführung ab und nennt die Option, die das entscheidet.</translation></message>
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
<message><source>A table with one pair in each row, or a raster with ground control points.</source>
  <translation>Eine Tabelle mit einem Paar je Zeile, oder ein Raster mit Passpunkten.</translation></message>
<message><source>Format</source>
  <translation>Format</translation></message>
<message><source>Needed only where the file does not show it.</source>
  <translation>Nur nötig, wenn es aus der Datei nicht hervorgeht.</translation></message>
<message><source>source</source>
  <translation>Quellsystem</translation></message>
<message><source>target</source>
  <translation>Zielsystem</translation></message>
<message><source>Pairs read: {count}</source>
  <translation>Gelesene Paare: {count}</translation></message>
<message><source>Import a point file (PNEZD)</source>
  <translation>Punktdatei importieren (PNEZD)</translation></message>
<message><source>import,pnezd,penzd,data collector,survey,csv,text,leica,gsi,landxml,excel,xlsx,odm</source>
  <translation>importieren,PNEZD,PENZD,Feldrechner,Vermessung,CSV,Text,Leica,GSI,LandXML,Excel,xlsx,ODM</translation></message>
<message><source>Reads a survey point file: point, northing, easting, elevation and description.
It also reads a table or workbook with a header, Leica GSI, LandXML, and OpenDroneMap's list of ground control.
Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0.</source>
  <translation>Liest eine Punktdatei: Punkt, Hochwert, Rechtswert, Höhe und Beschreibung.
Gelesen werden auch Tabellen und Arbeitsmappen mit Kopfzeile, Leica GSI, LandXML und die Passpunktliste von OpenDroneMap.
IDs bleiben Text, 007 ist also nicht 7. Eine fehlende Höhe bleibt unbekannt und wird nicht zu 0.</translation></message>
<message><source>The meaning of each column, with - for one to skip: for example id,easting,northing,elevation,-,description.</source>
  <translation>Die Bedeutung jeder Spalte, mit - für eine zu überspringende: zum Beispiel id,easting,northing,elevation,-,description.</translation></message>
<message><source>A file with one point in each row.</source>
  <translation>Eine Datei mit einem Punkt je Zeile.</translation></message>
<message><source>A header in the file overrules this.</source>
  <translation>Eine Kopfzeile in der Datei hat Vorrang.</translation></message>
<message><source>CRS</source>
  <translation>KBS</translation></message>
<message><source>The CRS of the coordinates. Leave it empty for the file's own, or for none.</source>
  <translation>Das KBS der Koordinaten. Ohne Angabe gilt das der Datei oder keines.</translation></message>
<message><source>Points with an id and a description.</source>
  <translation>Punkte mit ID und Beschreibung.</translation></message>
<message><source>Elevation</source>
  <translation>Höhe</translation></message>
<message><source>These points have no x and y, and keep their height in a field: {points}.</source>
  <translation>Diese Punkte haben kein x und y und behalten ihre Höhe in einem Feld: {points}.</translation></message>
<message><source>Points read: {count}</source>
  <translation>Gelesene Punkte: {count}</translation></message>
<message><source>Match two point layers</source>
  <translation>Zwei Punktlayer einander zuordnen</translation></message>
<message><source>pair,join,match,nearest,control points,common points</source>
  <translation>Paar,verknüpfen,zuordnen,nächster,Passpunkte,identische Punkte</translation></message>
<message><source>Pairs the points of two layers into control points, by id or by position.
A table without geometry serves too, if its columns are named as coordinates.
Ids are compared as text, ignoring case and outer spaces. To pair by position instead, leave the id fields empty and give a maximum distance: points that are each other's nearest are paired.
Weights, sigmas, other attributes and both CRSs are kept.</source>
  <translation>Ordnet die Punkte zweier Layer einander als Passpunkte zu, über die ID oder nach Lage.
Auch eine Tabelle ohne Geometrie genügt, wenn ihre Spalten als Koordinaten benannt sind.
IDs werden als Text verglichen, ohne Rücksicht auf Groß- und Kleinschreibung und äußere Leerzeichen. Für die Zuordnung nach Lage lassen Sie die ID-Felder leer und geben einen maximalen Abstand an: Zugeordnet werden Punkte, die einander jeweils am nächsten liegen.
Gewichte, Sigmas, weitere Attribute und beide KBS bleiben erhalten.</translation></message>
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
<message><source>For pairing by position, in the units of the target layer.</source>
  <translation>Für die Zuordnung nach Lage, in den Einheiten des Ziellayers.</translation></message>
<message><source>The source and the target are the same layer. Choose two different ones.</source>
  <translation>Quelle und Ziel sind derselbe Layer. Wählen Sie zwei verschiedene.</translation></message>
<message><source>The points are paired by id, so the maximum distance is not used.</source>
  <translation>Die Punkte werden über die ID zugeordnet. Der maximale Abstand wird daher nicht verwendet.</translation></message>
<message><source>No points could be paired. Check the id fields, or the maximum distance.</source>
  <translation>Es konnten keine Punkte zugeordnet werden. Prüfen Sie die ID-Felder oder den maximalen Abstand.</translation></message>
<message><source>The features to move, or a table with coordinate columns. A layer in another CRS than the source CRS is reprojected to it first.</source>
  <translation>Die zu transformierenden Objekte, oder eine Tabelle mit Koordinatenspalten. Ein Layer in einem anderen KBS als dem Quell-KBS wird zuerst dorthin umprojiziert.</translation></message>
<message><source>A column that holds the position, and moves with it. If empty, it is looked for.</source>
  <translation>Eine Spalte, die die Position enthält und mittransformiert wird. Ohne Angabe wird sie gesucht.</translation></message>
<message><source>If empty, a field that turns the layer's symbols or labels is taken.</source>
  <translation>Ohne Angabe gilt ein Feld, das die Symbole oder Beschriftungen des Layers dreht.</translation></message>
<message><source>Fields in degrees counter-clockwise from east, which turn with the fit.</source>
  <translation>Felder in Grad, ab Osten gegen den Uhrzeigersinn, die mitgedreht werden.</translation></message>
<message><source>Fields in degrees clockwise from north, which turn with the fit.</source>
  <translation>Felder in Grad, ab Norden im Uhrzeigersinn, die mitgedreht werden.</translation></message>
<message><source>X (easting) field</source>
  <translation>X-Feld (Rechtswert)</translation></message>
<message><source>Y (northing) field</source>
  <translation>Y-Feld (Hochwert)</translation></message>
<message><source>Z (height) field</source>
  <translation>Z-Feld (Höhe)</translation></message>
<message><source>Angle fields</source>
  <translation>Winkelfelder</translation></message>
<message><source>Azimuth fields</source>
  <translation>Richtungswinkelfelder</translation></message>
<message><source>Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's worst vertex, and outside, which is true beyond the hull of the control.</source>
  <translation>Ergänzt fit_sig_x und fit_sig_y, die Standardabweichungen aus der Ausgleichung für den ungenauesten Stützpunkt des Objekts, sowie outside, das außerhalb der Hülle der Passpunkte wahr ist.</translation></message>
<message><source>Add the uncertainty of each feature</source>
  <translation>Unsicherheit jedes Objekts hinzufügen</translation></message>
<message><source>Goes from the target back to the source.</source>
  <translation>Rechnet vom Ziel zurück zur Quelle.</translation></message>
<message><source>Transformed</source>
  <translation>Transformiert</translation></message>
<message><source>Every feature, moved, with its attributes.</source>
  <translation>Alle Objekte, transformiert, mit ihren Attributen.</translation></message>
<message><source>{parameter}: choose a layer.</source>
  <translation>{parameter}: Wählen Sie einen Layer.</translation></message>
<message><source>{layer} cannot be opened as a vector layer.</source>
  <translation>{layer} kann nicht als Vektorlayer geöffnet werden.</translation></message>
<message><source>{layer} (moved)</source>
  <translation>{layer} (transformiert)</translation></message>
<message><source>{layer} goes into the table {table}.</source>
  <translation>{layer} wird in die Tabelle {table} geschrieben.</translation></message>
<message><source>{layer} has no geometry, nor one pair of coordinate columns. It is only copied.</source>
  <translation>{layer} hat weder eine Geometrie noch genau ein Paar Koordinatenspalten und wird nur kopiert.</translation></message>
<message><source>points</source>
  <translation>Punkte</translation></message>
<message><source>lines</source>
  <translation>Linien</translation></message>
<message><source>areas</source>
  <translation>Flächen</translation></message>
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
<message><source>{crs} is not a map projection.</source>
  <translation>{crs} ist keine Kartenprojektion.</translation></message>
<message><source>{crs} is in degrees. Reproject the layer to a map grid first.</source>
  <translation>{crs} hat die Einheit Grad. Projizieren Sie den Layer zuerst in ein projiziertes KBS um.</translation></message>
<message><source>{layer} seems to be in degrees, which are taken as lengths. Set its CRS.</source>
  <translation>{layer} scheint in Grad vorzuliegen, die als Längen behandelt werden. Setzen Sie sein KBS.</translation></message>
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
pool_sig_x, pool_sig_y and pool_sig_z are the standard deviations of that mean, from the scatter of all repeated points. Matching carries them into the control. sigma_x, sigma_y and sigma_z come from the point's own observations alone. All are in metres for a layer in degrees.</source>
  <translation>Fasst die Beobachtungen mit derselben ID zu ihrem gewichteten Mittel zusammen.
pool_sig_x, pool_sig_y und pool_sig_z sind die Standardabweichungen dieses Mittels, aus der Streuung aller mehrfach gemessenen Punkte. Die Zuordnung übernimmt sie in die Passpunkte. sigma_x, sigma_y und sigma_z stammen allein aus den Beobachtungen des jeweiligen Punkts. Bei einem Layer in Grad sind alle in Metern.</translation></message>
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
<message><source>Pooled sigma of the mean {axis}</source>
  <translation>Gepooltes Sigma des Mittels in {axis}</translation></message>
<message><source>Observations: {observations}. Mean points: {count}.</source>
  <translation>Beobachtungen: {observations}. Gemittelte Punkte: {count}.</translation></message>
<message><source>The fit did not converge (model: {model}). Look for gross errors in the control, or choose the robust fit or a simpler model.</source>
  <translation>Die Ausgleichung konvergiert nicht (Modell: {model}). Suchen Sie grobe Fehler in den Passpunkten, oder wählen Sie die robuste Ausgleichung oder ein einfacheres Modell.</translation></message>
<message><source>The positions of the control points do not determine the model ({model}). Add points all over the area, or choose a simpler model.</source>
  <translation>Die Lage der Passpunkte bestimmt das Modell ({model}) nicht. Ergänzen Sie Punkte im ganzen Gebiet, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>Entities moved: {count}.</source>
  <translation>Transformierte Elemente: {count}.</translation></message>
<message><source>These entities cannot be moved, and stay where they were: {entities}. Move them in CAD, or explode them there and run again.</source>
  <translation>Diese Elemente können nicht transformiert werden und bleiben an ihrer Stelle: {entities}. Verschieben Sie sie im CAD, oder lösen Sie sie dort auf und starten Sie erneut.</translation></message>
<message><source>These solids cannot be moved themselves, so each is put into a block that is: {entities}. Explode those blocks in CAD to edit them.</source>
  <translation>Diese Volumenkörper lassen sich nicht selbst transformieren. Jeder kommt daher in einen Block, der transformiert wird: {entities}. Lösen Sie diese Blöcke im CAD auf, um sie zu bearbeiten.</translation></message>
<message><source>These viewports still look at the old place: {entities}. Aim them in CAD.</source>
  <translation>Diese Ansichtsfenster zeigen noch auf die alte Lage: {entities}. Richten Sie sie im CAD neu aus.</translation></message>
<message><source>The transformation mirrors, so the drawing's texts are mirrored too.</source>
  <translation>Die Transformation spiegelt. Daher sind auch die Texte der Zeichnung gespiegelt.</translation></message>
<message><source>The drawing's geographic location no longer holds, and is removed.</source>
  <translation>Die geographische Position der Zeichnung gilt nicht mehr und wird entfernt.</translation></message>
<message><source>These entities cannot be written, and are missing: {entities}.</source>
  <translation>Diese Elemente können nicht geschrieben werden und fehlen: {entities}.</translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation>{path} kann nicht gelesen werden: {reason}.</translation></message>
<message><source>{path} is not a whole DXF file: {reason}. Open it in CAD, and save it as DXF again.</source>
  <translation>{path} ist keine vollständige DXF-Datei: {reason}. Öffnen Sie die Datei im CAD, und speichern Sie sie erneut als DXF.</translation></message>
<message><source>{kind} on layer {layer} (handle {handles})</source>
  <translation>{kind} auf Layer {layer} (Handle {handles})</translation></message>
<message><source>A drawing is written as a drawing. Give --output a .dxf file.</source>
  <translation>Eine Zeichnung wird als Zeichnung geschrieben. Geben Sie bei --output eine .dxf-Datei an.</translation></message>
<message><source>Moving a DXF needs the package ezdxf. Install it, or this program with its extra: pip install 'controlfit-solver[cad]'.</source>
  <translation>Zum Transformieren einer DXF-Datei ist das Paket ezdxf nötig. Installieren Sie es, oder dieses Programm mit seinem Extra: pip install 'controlfit-solver[cad]'.</translation></message>
<message><source>A DXF can stay native only under a similarity, and this transformation is none: it would bend or shear arcs and blocks. Fit the similarity, rigid or translation model, without distributed residuals and not in degrees. Or move the drawing in QGIS.</source>
  <translation>Eine DXF-Datei behält ihre CAD-Elemente nur bei einer Ähnlichkeitstransformation, und dies ist keine: Sie würde Bögen und Blöcke verbiegen oder scheren. Berechnen Sie eine Ähnlichkeitstransformation, eine starre Transformation oder eine Translation, ohne Restklaffungsverteilung und nicht in Grad. Oder transformieren Sie die Zeichnung in QGIS.</translation></message>
<message><source>This fit changes heights by a tilted or bent surface, which arcs and blocks cannot follow. Fit again with a height shift, or with heights kept.</source>
  <translation>Diese Transformation ändert Höhen mit einer geneigten oder gekrümmten Fläche, der Bögen und Blöcke nicht folgen können. Gleichen Sie erneut aus, mit einer Höhenverschiebung oder mit beibehaltenen Höhen.</translation></message>
<message><source>The fit changes heights, but the file has no column named z. None is changed.</source>
  <translation>Die Transformation ändert Höhen, aber die Datei hat keine Spalte namens z. Es wird keine Höhe geändert.</translation></message>
<message><source>These columns hold coordinates too, and are not moved: {names}.</source>
  <translation>Diese Spalten enthalten ebenfalls Koordinaten und werden nicht transformiert: {names}.</translation></message>
<message><source>Warning: {message}</source>
  <translation>Warnung: {message}</translation></message>
<message><source>Error: {message}</source>
  <translation>Fehler: {message}</translation></message>
<message><source>Left out, for want of a target: {points}.</source>
  <translation>Ausgelassen, da das Ziel fehlt: {points}.</translation></message>
<message><source>There is no point {id} to exclude. The ids are: {ids}.</source>
  <translation>Der auszuschließende Punkt {id} existiert nicht. Die IDs sind: {ids}.</translation></message>
<message><source>There is no point {id} to switch off. The ids are: {ids}.</source>
  <translation>Der auszuschaltende Punkt {id} existiert nicht. Die IDs sind: {ids}.</translation></message>
<message><source>There are more than {limit} points, which is the limit.</source>
  <translation>Die Obergrenze von {limit} Punkten ist überschritten.</translation></message>
<message><source>{name} must have one entry for each of the {count} points.</source>
  <translation>{name} muss für jeden der {count} Punkte einen Eintrag haben.</translation></message>
<message><source>{name} must be an array of numbers.</source>
  <translation>{name} muss ein Array aus Zahlen sein.</translation></message>
<message><source>{name} must have two or three columns.</source>
  <translation>{name} muss zwei oder drei Spalten haben.</translation></message>
<message><source>{name} is ambiguous: there are as many points as axes. It is read as one sigma a point. Write it as one row, [[x, y, z]], for a sigma an axis, or as one column to keep this.</source>
  <translation>{name} ist nicht eindeutig: Es gibt so viele Punkte wie Achsen. Gelesen wird ein Sigma je Punkt. Schreiben Sie eine Zeile, [[x, y, z]], für ein Sigma je Achse, oder eine Spalte, um es dabei zu belassen.</translation></message>
<message><source>Point {id} has the role {role}. A role is control, horizontal, vertical, check or off.</source>
  <translation>Punkt {id} hat die Rolle {role}. Zulässige Rollen: control, horizontal, vertical, check oder off.</translation></message>
<message><source>The column {column} holds more than one CRS: {values}. One fit takes one.</source>
  <translation>Die Spalte {column} enthält mehr als ein KBS: {values}. Je Ausgleichung ist nur eines möglich.</translation></message>
<message><source>Rejected as outliers: {points}.</source>
  <translation>Als Ausreißer verworfen: {points}.</translation></message>
<message><source>Fitted after rejecting: {points}.</source>
  <translation>Ausgeglichen nach Verwerfen von: {points}.</translation></message>
<message><source>Find out why the rejected points are off. Then correct them, or {cure}.</source>
  <translation>Klären Sie, warum die verworfenen Punkte abweichen. Korrigieren Sie sie dann, oder {cure}.</translation></message>
<message><source>Outliers, still in the fit: {points}.</source>
  <translation>Ausreißer, die noch in der Ausgleichung sind: {points}.</translation></message>
<message><source>Outliers distort this fit: {points}.</source>
  <translation>Ausreißer verfälschen diese Ausgleichung: {points}.</translation></message>
<message><source>Check those points. Correct them, or {cure}.</source>
  <translation>Prüfen Sie diese Punkte. Korrigieren Sie sie, oder {cure}.</translation></message>
<message><source>The others fit far better without these points: {points}.</source>
  <translation>Die übrigen passen ohne diese Punkte weit besser: {points}.</translation></message>
<message><source>One of these points holds a blunder, but the redundancy is too low to tell which: {points}. Check them all, or add control near them.</source>
  <translation>Einer dieser Punkte enthält einen groben Fehler, aber die Redundanz ist zu gering, um ihn zu bestimmen: {points}. Prüfen Sie alle, oder ergänzen Sie Passpunkte in ihrer Nähe.</translation></message>
<message><source>A blunder cannot be located among: {points}.</source>
  <translation>Ein grober Fehler lässt sich nicht lokalisieren unter: {points}.</translation></message>
<message><source>Either the sigmas are too hopeful, or one of these points holds a blunder: {points}.</source>
  <translation>Entweder sind die Sigmas zu optimistisch, oder einer dieser Punkte enthält einen groben Fehler: {points}.</translation></message>
<message><source>The residuals are {factor} times what the sigmas allow, and the redundancy is too low to tell why.</source>
  <translation>Die Restklaffungen sind {factor}-mal so groß, wie die Sigmas zulassen, und die Redundanz ist zu gering, um den Grund zu bestimmen.</translation></message>
<message><source>Check those points and the sigmas, or add control near them.</source>
  <translation>Prüfen Sie diese Punkte und die Sigmas, oder ergänzen Sie Passpunkte in ihrer Nähe.</translation></message>
<message><source>switch them off (OFF)</source>
  <translation>schalten Sie sie aus (OFF)</translation></message>
<message><source>give them the role horizontal, or switch them off (OFF)</source>
  <translation>geben Sie ihnen die Rolle horizontal (Lage), oder schalten Sie sie aus (OFF)</translation></message>
<message><source>Check points miss by up to {size}: {points}.</source>
  <translation>Kontrollpunkte weichen um bis zu {size} ab: {points}.</translation></message>
<message><source>Check points miss by far more than the control: {points}.</source>
  <translation>Kontrollpunkte weichen weit stärker ab als die Passpunkte: {points}.</translation></message>
<message><source>Find out whether those points or the control are wrong. Correct what is, or switch it off (OFF).</source>
  <translation>Klären Sie, ob diese Punkte oder die Passpunkte falsch sind. Korrigieren Sie die falschen, oder schalten Sie sie aus (OFF).</translation></message>
<message><source>The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the numbers are fitted as plain lengths. Set the right CRS and run again.</source>
  <translation>Die Koordinaten im {side} können nicht in {crs} vorliegen. {reason} Dieses KBS wird ignoriert, und die Zahlen werden als einfache Längen ausgeglichen. Setzen Sie das richtige KBS, und starten Sie erneut.</translation></message>
<message><source>The {side} CRS cannot be right.</source>
  <translation>Das KBS im {side} kann nicht stimmen.</translation></message>
<message><source>The {side} coordinates look like degrees, but are fitted as lengths. If they are degrees, set a geographic CRS for them.</source>
  <translation>Die Koordinaten im {side} sehen nach Grad aus, werden aber als Längen ausgeglichen. Wenn es Grad sind, setzen Sie dafür ein geographisches KBS.</translation></message>
<message><source>The {side} coordinates lie outside the area of {crs}.</source>
  <translation>Die Koordinaten im {side} liegen außerhalb des Gebiets von {crs}.</translation></message>
<message><source>With x and y swapped they lie inside it: check their order.</source>
  <translation>Mit vertauschtem x und y liegen sie darin. Prüfen Sie die Reihenfolge.</translation></message>
<message><source>Collocation filters the noise, so the control does not land exactly: it stays up to {size} off.</source>
  <translation>Die Kollokation filtert das Rauschen. Die Passpunkte werden daher nicht exakt getroffen: Es bleiben bis zu {size}.</translation></message>
<message><source>The residuals show no clear distortion that neighbours share.</source>
  <translation>Die Restklaffungen zeigen keine deutliche Verzerrung, die Nachbarpunkte gemeinsam haben.</translation></message>
<message><source>The residuals hold about {distortion} of distortion that neighbours share, and {noise} of noise. So outliers, check points and tolerances are judged by how far the other points miss each point, and not by its residual.</source>
  <translation>Die Restklaffungen enthalten etwa {distortion} Verzerrung, die Nachbarpunkte gemeinsam haben, und {noise} Rauschen. Ausreißer, Kontrollpunkte und Toleranzen werden daher danach beurteilt, wie weit die übrigen Punkte den jeweiligen Punkt verfehlen, und nicht nach seiner Restklaffung.</translation></message>
<message><source>These points disagree with the area around them but agree with each other, so they count as local distortion: {points}.</source>
  <translation>Diese Punkte passen nicht zu ihrer Umgebung, aber zueinander, und gelten daher als lokale Verzerrung: {points}.</translation></message>
<message><source>Points {points} are so close, for their residuals, that distributing may fold the map between them. Correct one, or switch it off (OFF).</source>
  <translation>Die Punkte {points} liegen im Verhältnis zu ihren Restklaffungen so nah beieinander, dass die Verteilung die Karte zwischen ihnen falten kann. Korrigieren Sie einen, oder schalten Sie ihn aus (OFF).</translation></message>
<message><source>These triangles fold over, since they are thinner than their residuals: {triangles}. Features within them would overlap, and could not be moved back.</source>
  <translation>Diese Dreiecke klappen um, da sie schmaler sind als ihre Restklaffungen: {triangles}. Objekte darin würden sich überlappen und ließen sich nicht zurücktransformieren.</translation></message>
<message><source>Triangles fold over: {triangles}.</source>
  <translation>Dreiecke klappen um: {triangles}.</translation></message>
<message><source>Correct a corner of each or switch it off (OFF), or choose collocation.</source>
  <translation>Korrigieren Sie je einen Eckpunkt oder schalten Sie ihn aus (OFF), oder wählen Sie die Kollokation.</translation></message>
<message><source>The leave-one-out RMSE is {value} with it, and {plain} without.</source>
  <translation>Der Leave-one-out-RMSE beträgt {value} mit Verteilung und {plain} ohne.</translation></message>
<message><source>95% of the leave-one-out misses are within {value} with it, and {plain} without.</source>
  <translation>95 % der Leave-one-out-Abweichungen liegen mit Verteilung innerhalb von {value}, ohne sie innerhalb von {plain}.</translation></message>
<message><source>Distributing the residuals makes predictions worse.</source>
  <translation>Die Restklaffungsverteilung verschlechtert die Vorhersagen.</translation></message>
<message><source>Heights: {message}</source>
  <translation>Höhen: {message}</translation></message>
<message><source>Unless the control must land exactly, choose collocation or no distribution. Compare models shows which predicts best.</source>
  <translation>Wenn die Passpunkte nicht exakt getroffen werden müssen, wählen Sie die Kollokation oder keine Verteilung. „Modelle vergleichen“ zeigt, was am besten voraussagt.</translation></message>
<message><source>The source and the target hold the same coordinates.</source>
  <translation>Quelle und Ziel enthalten dieselben Koordinaten.</translation></message>
<message><source>Check that the same layer or the same fields were not chosen for both sides.</source>
  <translation>Prüfen Sie, ob für beide Seiten derselbe Layer oder dieselben Felder gewählt wurden.</translation></message>
<message><source>So the fit moves nothing.</source>
  <translation>Die Transformation ändert daher nichts.</translation></message>
<message><source>Points {points} share a source position but their targets are {gap} apart. Correct one, or switch it off.</source>
  <translation>Die Punkte {points} haben dieselbe Quelllage, aber ihre Ziele liegen {gap} auseinander. Korrigieren Sie einen, oder schalten Sie ihn aus.</translation></message>
<message><source>Points {points} share a target position but their sources are {gap} apart. Correct one, or switch it off.</source>
  <translation>Die Punkte {points} haben dieselbe Ziellage, aber ihre Quellen liegen {gap} auseinander. Korrigieren Sie einen, oder schalten Sie ihn aus.</translation></message>
<message><source>Points {points} are the same pair, which so counts more than once.</source>
  <translation>Die Punkte {points} sind dasselbe Paar. Es zählt daher mehrfach.</translation></message>
<message><source>More points may share a position.</source>
  <translation>Möglicherweise haben weitere Punkte dieselbe Lage.</translation></message>
<message><source>These ids are used more than once: {ids}.</source>
  <translation>Diese IDs werden mehrfach verwendet: {ids}.</translation></message>
<message><source>The polynomial folds over near the control.</source>
  <translation>Das Polynom faltet sich nahe dem Passpunktfeld.</translation></message>
<message><source>Use it within the control only, or choose a simpler model.</source>
  <translation>Verwenden Sie es nur innerhalb des Passpunktfelds, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>Beyond the fold, its inverse gives another place than the one that was moved.</source>
  <translation>Jenseits der Falte liefert die Rücktransformation einen anderen Ort als den ursprünglichen.</translation></message>
<message><source>The transformation folds over where features lie.</source>
  <translation>Die Transformation faltet sich dort, wo Objekte liegen.</translation></message>
<message><source>Add control around them, or choose a simpler model.</source>
  <translation>Ergänzen Sie Passpunkte um diese Objekte herum, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>Features beyond a fold of the polynomial: {count}. They land on top of other places, and the inverse cannot bring them back.</source>
  <translation>Objekte jenseits einer Falte des Polynoms: {count}. Sie landen auf anderen Orten, und die Rücktransformation kann sie nicht zurückbringen.</translation></message>
<message><source>The polynomial folds over near the control, so two places lead to each of these features. The one nearer the control is taken. Features: {count}.</source>
  <translation>Das Polynom faltet sich nahe dem Passpunktfeld, sodass zu jedem dieser Objekte zwei Orte führen. Verwendet wird der, der den Passpunkten näher liegt. Objekte: {count}.</translation></message>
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
<message><source>The model does not fit the control.</source>
  <translation>Das Modell passt nicht zu den Passpunkten.</translation></message>
<message><source>Features far outside the control's hull: {count}. Their positions are extrapolated, and may be much worse than the residuals suggest. Add control around them.</source>
  <translation>Objekte weit außerhalb der Hülle der Passpunkte: {count}. Ihre Lage ist extrapoliert und kann viel schlechter sein, als die Restklaffungen vermuten lassen. Ergänzen Sie Passpunkte um diese Objekte herum.</translation></message>
<message><source>The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model may not follow the difference between two datums or projections. Try a non-linear model (projective or polynomial), or fit a smaller area.</source>
  <translation>Das Passpunktfeld reicht {radius} km weit von seiner Mitte. Ab 5 Meilen (8 km) kann ein lineares Modell dem Unterschied zwischen zwei Bezugssystemen oder Abbildungen unter Umständen nicht folgen. Versuchen Sie ein nichtlineares Modell (projektiv oder Polynom), oder wählen Sie ein kleineres Gebiet.</translation></message>
<message><source>The transformation folds over within the control. Look for wrong pairs, or choose a simpler model.</source>
  <translation>Die Transformation faltet sich innerhalb des Passpunktfelds. Suchen Sie nach falschen Paaren, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>The transformation folds over.</source>
  <translation>Die Transformation faltet sich.</translation></message>
<message><source>The control lies close to a line or a curve, so this model is poorly determined between the points. Add points in the gaps, or choose a simpler model.</source>
  <translation>Die Passpunkte liegen nahe an einer Geraden oder Kurve. Dieses Modell ist daher zwischen den Punkten schlecht bestimmt. Ergänzen Sie Punkte in den Lücken, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>{crs} is geocentric: its x and y are not horizontal. Choose the 3D model.</source>
  <translation>{crs} ist geozentrisch: x und y sind darin nicht horizontal. Wählen Sie das 3D-Modell.</translation></message>
<message><source>This CRS needs the 3D model.</source>
  <translation>Dieses KBS braucht das 3D-Modell.</translation></message>
<message><source>{crs} distorts lengths at this site.</source>
  <translation>{crs} verzerrt in diesem Gebiet die Längen.</translation></message>
<message><source>Give that side in a conformal local grid, such as UTM, or in degrees. Reproject the result afterwards.</source>
  <translation>Geben Sie diese Seite in einem winkeltreuen lokalen Gitter wie UTM oder in Grad an. Projizieren Sie das Ergebnis danach um.</translation></message>
<message><source>The scale and the residuals are those of this grid, not of the ground.</source>
  <translation>Maßstab und Restklaffungen gelten in diesem Gitter, nicht im Gelände.</translation></message>
<message><source>A model that keeps shapes cannot follow it.</source>
  <translation>Ein formtreues Modell kann dem nicht folgen.</translation></message>
<message><source>Give that side as longitude, latitude and ellipsoid height.</source>
  <translation>Geben Sie diese Seite als Länge, Breite und ellipsoidische Höhe an.</translation></message>
<message><source>{crs} with heights is not a Cartesian space, as the other side is. That alone can cause residuals of about {size}.</source>
  <translation>{crs} mit Höhen ist, anders als die andere Seite, kein kartesischer Raum. Das allein kann Restklaffungen von etwa {size} verursachen.</translation></message>
<message><source>the grid factor, {value}</source>
  <translation>der Abbildungsmaßstab, {value}</translation></message>
<message><source>the elevation factor at {height} m, {value}</source>
  <translation>der Höhenfaktor in {height} m Höhe, {value}</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}, which costs up to {size}. That is explained by: {causes}.</source>
  <translation>Der Maßstab ist auf {held} festgehalten, aber die Passpunkte ergeben {scale}. Das führt zu Fehlern von bis zu {size}. Die Erklärung: {causes}.</translation></message>
<message><source>both sides being true to scale</source>
  <translation>beide Seiten sind maßstabstreu</translation></message>
<message><source>Set the fixed scale (FIXED_SCALE) to {value}, or fit a similarity.</source>
  <translation>Setzen Sie den festen Maßstab (FIXED_SCALE) auf {value}, oder berechnen Sie eine Ähnlichkeitstransformation.</translation></message>
<message><source>The held scale leaves out the grid factor or the elevation factor.</source>
  <translation>Im festen Maßstab fehlt der Abbildungsmaßstab oder der Höhenfaktor.</translation></message>
<message><source>To move them too, choose a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>Um auch sie zu transformieren, wählen Sie unter „Höhen“ (HEIGHT) eine Verschiebung, eine Ebene oder die Einheit.</translation></message>
<message><source>Heights are not moved onto the target's.</source>
  <translation>Die Höhen werden nicht in die des Ziels überführt.</translation></message>
<message><source>The control's heights differ by {size}, but Z values are not shifted.</source>
  <translation>Die Höhen der Passpunkte unterscheiden sich um {size}, aber die Z-Werte werden nicht verschoben.</translation></message>
<message><source>The two sides have different units, but Z values are kept as they are.</source>
  <translation>Die beiden Seiten haben verschiedene Einheiten, aber die Z-Werte bleiben unverändert.</translation></message>
<message><source>The heights of the two sides differ by up to {size} at: {points}.</source>
  <translation>Die Höhen der beiden Seiten weichen um bis zu {size} voneinander ab bei: {points}.</translation></message>
<message><source>The heights fit far worse than the plan.</source>
  <translation>Die Höhen passen weit schlechter als die Lage.</translation></message>
<message><source>Check the heights and their units. If they are no better than this, set a height tolerance (HEIGHT_TOLERANCE).</source>
  <translation>Prüfen Sie die Höhen und ihre Einheiten. Sind sie tatsächlich nicht genauer, legen Sie eine Höhentoleranz fest (HEIGHT_TOLERANCE).</translation></message>
<message><source>Their RMSE is {value}.</source>
  <translation>Ihr RMSE beträgt {value}.</translation></message>
<message><source>The height factor (HEIGHT_FACTOR) is not used. It needs a plane model, and a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>Der Umrechnungsfaktor der Höhen (HEIGHT_FACTOR) wird nicht verwendet. Er braucht ein ebenes Modell und unter „Höhen“ (HEIGHT) eine Verschiebung, eine Ebene oder die Einheit.</translation></message>
<message><source>The height tolerance judges nothing, since no point has a Z on both sides.</source>
  <translation>Die Höhentoleranz beurteilt nichts, da kein Punkt auf beiden Seiten ein Z hat.</translation></message>
<message><source>The plan changes its unit, but the Z values of {layer} are kept as they are.</source>
  <translation>Die Einheit der Lage ändert sich, aber die Z-Werte von {layer} bleiben unverändert.</translation></message>
<message><source>The control's heights differ, but the Z values of {layer} are kept as they are.</source>
  <translation>Die Höhen der Passpunkte unterscheiden sich, aber die Z-Werte von {layer} bleiben unverändert.</translation></message>
<message><source>To move them too, fit with a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>Um auch sie zu transformieren, wählen Sie bei der Ausgleichung unter „Höhen“ (HEIGHT) eine Verschiebung, eine Ebene oder die Einheit.</translation></message>
<message><source>The control lies on one line, so swapped northings and eastings would not show.</source>
  <translation>Die Passpunkte liegen auf einer Geraden, deshalb fielen vertauschte Hoch- und Rechtswerte nicht auf.</translation></message>
<message><source>Add a control point to one side of it.</source>
  <translation>Fügen Sie einen Passpunkt seitlich davon hinzu.</translation></message>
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
<message><source>{layer} holds at the epoch {own}, but its control points at {other}. The ground's motion in between, which can be centimetres a year, is not applied.</source>
  <translation>{layer} gilt zur Epoche {own}, seine Passpunkte aber zur Epoche {other}. Die Bodenbewegung dazwischen, die Zentimeter pro Jahr betragen kann, wird nicht angebracht.</translation></message>
<message><source>{layer} lies {distance} from the control points that belong to it.</source>
  <translation>{layer} liegt {distance} von den zugehörigen Passpunkten entfernt.</translation></message>
<message><source>The layer does not lie where its control points are.</source>
  <translation>Der Layer liegt nicht dort, wo seine Passpunkte sind.</translation></message>
<message><source>It already lies where the result belongs: was it moved before, or is the direction the wrong way round?</source>
  <translation>Er liegt schon dort, wo das Ergebnis hingehört: Wurde er bereits transformiert, oder ist die Richtung vertauscht?</translation></message>
<message><source>Its x and y seem to be exchanged: check their order on both.</source>
  <translation>Sein x und y scheinen vertauscht zu sein. Prüfen Sie die Reihenfolge bei beiden.</translation></message>
<message><source>feet</source>
  <translation>Fuß</translation></message>
<message><source>metres</source>
  <translation>Metern</translation></message>
<message><source>millimetres</source>
  <translation>Millimetern</translation></message>
<message><source>centimetres</source>
  <translation>Zentimetern</translation></message>
<message><source>inches</source>
  <translation>Zoll</translation></message>
<message><source>It seems to be in {own}, and those points in {other}: give both one unit.</source>
  <translation>Er scheint in {own} vorzuliegen, diese Punkte aber in {other}. Verwenden Sie für beide dieselbe Einheit.</translation></message>
<message><source>It has no CRS, so its numbers were read as {crs}, the CRS of those points. If you drew the links on the map, give the layer the CRS that the map had. Otherwise give the control in the layer's own numbers.</source>
  <translation>Er hat kein KBS. Seine Zahlen wurden daher als {crs} gelesen, das KBS dieser Punkte. Wenn Sie die Verbindungslinien in der Karte gezeichnet haben, weisen Sie dem Layer das KBS zu, das die Karte hatte. Andernfalls geben Sie die Passpunkte in den eigenen Koordinaten des Layers an.</translation></message>
<message><source>It was reprojected from {own} to {crs}, the CRS of those points. One of the two CRSs is probably wrong.</source>
  <translation>Er wurde von {own} nach {crs} umprojiziert, in das KBS dieser Punkte. Eines der beiden KBS ist wahrscheinlich falsch.</translation></message>
<message><source>The control probably belongs to another layer, or is in another CRS or unit than this one. Check both.</source>
  <translation>Die Passpunkte gehören wahrscheinlich zu einem anderen Layer, oder sie haben ein anderes KBS oder eine andere Einheit als dieser. Prüfen Sie beides.</translation></message>
<message><source>An error of up to {size} could hide at: {points}.</source>
  <translation>Ein Fehler von bis zu {size} könnte unentdeckt bleiben bei: {points}.</translation></message>
<message><source>An error of any size could hide at: {points}.</source>
  <translation>Ein beliebig großer Fehler könnte unentdeckt bleiben bei: {points}.</translation></message>
<message><source>There is no redundancy, so the fit is exact.</source>
  <translation>Es gibt keine Redundanz. Die Transformation geht daher exakt auf.</translation></message>
<message><source>The redundancy is too low to tell which point is wrong, if one is.</source>
  <translation>Die Redundanz ist zu gering, um einen etwaigen falschen Punkt zu bestimmen.</translation></message>
<message><source>The other points check these too weakly.</source>
  <translation>Die übrigen Punkte kontrollieren diese zu schwach.</translation></message>
<message><source>Add control points or check points near them.</source>
  <translation>Ergänzen Sie Passpunkte oder Kontrollpunkte in ihrer Nähe.</translation></message>
<message><source>Check points miss this exact fit by up to {size}: {points}.</source>
  <translation>Kontrollpunkte weichen von dieser exakt aufgehenden Transformation um bis zu {size} ab: {points}.</translation></message>
<message><source>Judge whether that miss is small enough for the job.</source>
  <translation>Beurteilen Sie, ob diese Abweichung für den Auftrag klein genug ist.</translation></message>
<message><source>Sigmas or a tolerance also make the test sharper.</source>
  <translation>Auch Sigmas oder eine Toleranz machen den Test schärfer.</translation></message>
<message><source>All the control's source points lie in the top left quarter of {layer}. If they were picked on a smaller copy, pick them again on this one. If not, add control near its other edges.</source>
  <translation>Alle Quellpunkte der Passpunkte liegen im linken oberen Viertel von {layer}. Wurden sie auf einer kleineren Kopie gesetzt, setzen Sie sie auf diesem Bild neu. Andernfalls ergänzen Sie Passpunkte nahe den anderen Rändern.</translation></message>
<message><source>They lie on it in its own map coordinates, so turn PIXEL_CONTROL off.</source>
  <translation>In seinen eigenen Kartenkoordinaten liegen sie darauf. Schalten Sie daher PIXEL_CONTROL aus.</translation></message>
<message><source>Their y seems to be the row. It must be minus the row.</source>
  <translation>Ihr y scheint die Zeile zu sein. Es muss die negative Zeile sein.</translation></message>
<message><source>The image is {width} by {height} pixels, but they reach column {column} and row {row}. They may have been picked on a copy of another size, or on a PDF at another DPI. Take that copy, or pick them again on this one.</source>
  <translation>Das Bild ist {width} mal {height} Pixel groß, aber sie reichen bis Spalte {column} und Zeile {row}. Möglicherweise wurden sie auf einer Kopie anderer Größe oder auf einem PDF mit anderer Auflösung gesetzt. Verwenden Sie jene Kopie, oder setzen Sie sie auf diesem Bild neu.</translation></message>
<message><source>They seem to be pixels, but the raster has a position of its own. To ignore that, turn on 'The control is in pixels' (PIXEL_CONTROL).</source>
  <translation>Es scheinen Pixel zu sein, aber das Raster hat eine eigene Georeferenz. Um diese zu ignorieren, schalten Sie „Passpunkte sind in Pixeln“ (PIXEL_CONTROL) ein.</translation></message>
<message><source>Check that they belong to this raster, and are in its CRS. If they were picked in pixels, turn on 'The control is in pixels' (PIXEL_CONTROL).</source>
  <translation>Prüfen Sie, ob sie zu diesem Raster gehören und in seinem KBS vorliegen. Wurden sie in Pixeln gesetzt, schalten Sie „Passpunkte sind in Pixeln“ (PIXEL_CONTROL) ein.</translation></message>
<message><source>The control's source points lie off the image {layer}, so it may land in the wrong place.</source>
  <translation>Die Quellpunkte der Passpunkte liegen außerhalb des Bilds {layer}. Es kann daher an der falschen Stelle landen.</translation></message>
<message><source>The sigmas are too hopeful: the residuals are {factor} times as large as they allow, and no single point stands out.</source>
  <translation>Die Sigmas sind zu optimistisch: Die Restklaffungen sind {factor}-mal so groß, wie sie zulassen, und kein einzelner Punkt fällt auf.</translation></message>
<message><source>The sigmas are too hopeful for these residuals.</source>
  <translation>Die Sigmas sind für diese Restklaffungen zu optimistisch.</translation></message>
<message><source>Review the sigmas, or compare models to see whether another fits better.</source>
  <translation>Überprüfen Sie die Sigmas, oder vergleichen Sie die Modelle, um zu sehen, ob ein anderes besser passt.</translation></message>
<message><source>Coordinates or ids seem to be swapped at: {points}.</source>
  <translation>Koordinaten oder IDs scheinen vertauscht zu sein bei: {points}.</translation></message>
<message><source>Point {points} seems to have its source x and y swapped. Exchange them.</source>
  <translation>Bei Punkt {points} scheinen x und y der Quelle vertauscht zu sein. Tauschen Sie die Werte.</translation></message>
<message><source>Point {points} seems to have its target X and Y swapped. Exchange them.</source>
  <translation>Bei Punkt {points} scheinen X und Y des Ziels vertauscht zu sein. Tauschen Sie die Werte.</translation></message>
<message><source>Points {points} seem to have their ids swapped: each fits the other's target.</source>
  <translation>Bei den Punkten {points} scheinen die IDs vertauscht zu sein: Jeder passt zum Ziel des anderen.</translation></message>
<message><source>Out of tolerance: {points}.</source>
  <translation>Außerhalb der Toleranz: {points}.</translation></message>
<message><source>Check those points. Correct them, switch them off (OFF), or compare models to see whether another fits better.</source>
  <translation>Prüfen Sie diese Punkte. Korrigieren Sie sie, schalten Sie sie aus (OFF), oder vergleichen Sie die Modelle, um zu sehen, ob ein anderes besser passt.</translation></message>
<message><source>feet to metres</source>
  <translation>Fuß in Meter</translation></message>
<message><source>metres to feet</source>
  <translation>Meter in Fuß</translation></message>
<message><source>Feet and metres seem to be mixed up.</source>
  <translation>Fuß und Meter scheinen verwechselt zu sein.</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}. The two differ by the unit ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.</source>
  <translation>Der Maßstab ist auf {held} festgehalten, aber die Passpunkte ergeben {scale}. Beide unterscheiden sich um den Faktor für die Umrechnung von {meaning}. Setzen Sie für beide Seiten das richtige KBS, oder berechnen Sie eine Ähnlichkeitstransformation.</translation></message>
<message><source>The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.</source>
  <translation>Der Maßstab ist {scale}, aber die beiden KBS verlangen {held}. Die Werte unterscheiden sich um den Faktor für die Umrechnung von {meaning}. Eine Seite liegt nicht in der Einheit ihres KBS vor. Prüfen Sie beide KBS.</translation></message>
<message><source>The scale, {scale}, is near the ratio of {meaning}.</source>
  <translation>Der Maßstab {scale} liegt nahe am Faktor für die Umrechnung von {meaning}.</translation></message>
<message><source>the source</source>
  <translation>den Quelldaten</translation></message>
<message><source>The heights of {name} are in the vertical CRS {own}, but are taken as those of {other} without a conversion. Convert them first, or fit them under Heights (HEIGHT).</source>
  <translation>Die Höhen in {name} liegen im Höhen-KBS {own} vor, werden aber ohne Umrechnung als Höhen in {other} übernommen. Rechnen Sie sie zuerst um, oder gleichen Sie sie unter „Höhen“ (HEIGHT) aus.</translation></message>
<message><source>The vertical CRS of {name}, {own}, is dropped: the result has none, though its Z values stay. To keep it, choose a target CRS that includes it.</source>
  <translation>Das Höhen-KBS in {name}, {own}, entfällt: Das Ergebnis hat keines, die Z-Werte bleiben aber erhalten. Um es zu behalten, wählen Sie ein Ziel-KBS, das es enthält.</translation></message>
<message><source>These points cannot be transformed: {points}. {reason}</source>
  <translation>Diese Punkte können nicht transformiert werden: {points}. {reason}</translation></message>
<message><source>units</source>
  <translation>Einheiten</translation></message>
<message><source>95% of new points like the control should land within {distance}, judging by how far each of {count} points is missed when it is left out.</source>
  <translation>95 % neuer, den Passpunkten vergleichbarer Punkte sollten höchstens {distance} abweichen, gemessen daran, wie weit jeder von {count} Punkten verfehlt wird, wenn man ihn auslässt.</translation></message>
<message><source>The accuracy is unknown, since there is no redundancy.</source>
  <translation>Die Genauigkeit ist unbekannt, da es keine Redundanz gibt.</translation></message>
<message><source>95% of new points like the control should land within {distance}, judging by the model, since the points are too few to measure it.</source>
  <translation>95 % neuer, den Passpunkten vergleichbarer Punkte sollten höchstens {distance} abweichen, geschätzt aus dem Modell, da die Punkte für eine empirische Bestimmung nicht ausreichen.</translation></message>
<message><source>Rejected by one model ({model}), and left out of all so that they compare: {points}.</source>
  <translation>Von einem Modell ({model}) verworfen und zur Vergleichbarkeit bei allen ausgelassen: {points}.</translation></message>
<message><source>This way of distributing residuals ({method}) takes at most {limit} control points, and there are {count}. Thin the control, or choose another way.</source>
  <translation>Dieses Verfahren der Restklaffungsverteilung ({method}) erlaubt höchstens {limit} Passpunkte, vorhanden sind {count}. Dünnen Sie die Passpunkte aus, oder wählen Sie ein anderes Verfahren.</translation></message>
<message><source>This way of distributing residuals ({method}) needs three or more points that are not on one line. Add points, or choose inverse distance.</source>
  <translation>Dieses Verfahren der Restklaffungsverteilung ({method}) braucht mindestens drei Punkte, die nicht auf einer Geraden liegen. Ergänzen Sie Punkte, oder wählen Sie „Inverse Distanz“.</translation></message>
<message><source>Points {points} share a source position but not a target, so they cannot all land exactly. Correct one, switch it off (OFF), or choose collocation.</source>
  <translation>Die Punkte {points} haben dieselbe Quelllage, aber nicht dasselbe Ziel, und können daher nicht alle exakt getroffen werden. Korrigieren Sie einen, schalten Sie ihn aus (OFF), oder wählen Sie die Kollokation.</translation></message>
<message><source>No distribution</source>
  <translation>Keine Verteilung</translation></message>
<message><source>as given (HEIGHT_FACTOR)</source>
  <translation>wie angegeben (HEIGHT_FACTOR)</translation></message>
<message><source>the ratio of the units of the vertical CRSs</source>
  <translation>das Verhältnis der Einheiten der Höhen-KBS</translation></message>
<message><source>The control's heights fit a factor of {factor} far better. Check their units.</source>
  <translation>Die Höhen der Passpunkte passen weit besser zu einem Faktor von {factor}. Prüfen Sie ihre Einheiten.</translation></message>
<message><source>The heights are not in the units that were stated.</source>
  <translation>Die Höhen liegen nicht in den angegebenen Einheiten vor.</translation></message>
<message><source>as the control's heights show</source>
  <translation>wie die Höhen der Passpunkte zeigen</translation></message>
<message><source>since both sides have the same unit in plan</source>
  <translation>da beide Seiten in der Lage dieselbe Einheit haben</translation></message>
<message><source>a guess from the units of the plan</source>
  <translation>eine Vermutung anhand der Einheiten der Lage</translation></message>
<message><source>a guess</source>
  <translation>eine Vermutung</translation></message>
<message><source>Check that it suits the unit of your Z values, and give it as HEIGHT_FACTOR.</source>
  <translation>Prüfen Sie, ob der Faktor zur Einheit Ihrer Z-Werte passt, und geben Sie ihn als HEIGHT_FACTOR an.</translation></message>
<message><source>The unit of the heights is a guess.</source>
  <translation>Die Einheit der Höhen ist nur vermutet.</translation></message>
<message><source>Heights are multiplied by {factor}: {origin}.</source>
  <translation>Die Höhen werden mit {factor} multipliziert: {origin}.</translation></message>
<message><source>Without a Z, so not in the height fit: {points}.</source>
  <translation>Ohne Z, daher nicht in der Höhenausgleichung: {points}.</translation></message>
<message><source>The height fit needs a Z on both sides at {needed} or more points, but has it at {count}. Give the Z fields, or keep Z as it is.</source>
  <translation>Die Höhenausgleichung braucht Punkte mit Z auf beiden Seiten: mindestens {needed}, vorhanden: {count}. Geben Sie die Z-Felder an, oder behalten Sie Z bei.</translation></message>
<message><source>{name} is {value}, but must be one of: {choices}.</source>
  <translation>{name} ist {value}, muss aber einer dieser Werte sein: {choices}.</translation></message>
<message><source>The confidence is a percentage, from 50 to 99.9999.</source>
  <translation>Das Konfidenzniveau ist ein Prozentwert von 50 bis 99,9999.</translation></message>
<message><source>The tolerance must be above zero, or left empty.</source>
  <translation>Die Toleranz muss größer als null sein oder leer bleiben.</translation></message>
<message><source>The height factor must not be zero. It can be left empty.</source>
  <translation>Der Umrechnungsfaktor der Höhen darf nicht null sein. Er kann leer bleiben.</translation></message>
<message><source>The fixed scale must be above zero, or left empty.</source>
  <translation>Der feste Maßstab muss größer als null sein oder leer bleiben.</translation></message>
<message><source>This model ({model}) has no single scale to fix. Choose a similarity, or leave the fixed scale empty.</source>
  <translation>Dieses Modell ({model}) hat keinen einheitlichen Maßstab, der sich festhalten ließe. Wählen Sie eine Ähnlichkeitstransformation, oder lassen Sie den festen Maßstab leer.</translation></message>
<message><source>These points are not a longitude and a latitude: {points}. Correct or remove them.</source>
  <translation>Die Koordinaten dieser Punkte sind keine geographische Länge und Breite: {points}. Korrigieren oder entfernen Sie die Punkte.</translation></message>
<message><source>Vertical control, which serves the heights alone: {points}.</source>
  <translation>Höhenpasspunkte, die nur den Höhen dienen: {points}.</translation></message>
<message><source>These benchmarks are not used, because heights are not fitted on their own: {points}. Choose a plane model, and a shift or a tilted plane under Heights (HEIGHT).</source>
  <translation>Diese Höhenpasspunkte werden nicht verwendet, da die Höhen nicht getrennt ausgeglichen werden: {points}. Wählen Sie ein ebenes Modell und unter „Höhen“ (HEIGHT) eine Verschiebung oder eine geneigte Ebene.</translation></message>
<message><source>Check points, which take no part in the fit: {points}.</source>
  <translation>Kontrollpunkte, die nicht in die Ausgleichung eingehen: {points}.</translation></message>
<message><source>Switched off: {points}.</source>
  <translation>Ausgeschaltet: {points}.</translation></message>
<message><source>Horizontal control, which serves the plan alone: {points}.</source>
  <translation>Lagepasspunkte, die nur der Lage dienen: {points}.</translation></message>
<message><source>Correct it, or set the point's role to off.</source>
  <translation>Korrigieren Sie die Koordinate, oder setzen Sie die Rolle des Punkts auf off.</translation></message>
<message><source>Vertical control needs a Z on both sides, which these points lack: {points}.</source>
  <translation>Höhenpasspunkte brauchen Z auf beiden Seiten. Bei diesen Punkten fehlt es: {points}.</translation></message>
<message><source>A source coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Eine Quellkoordinate fehlt (NULL) oder ist nicht endlich bei: {points}.</translation></message>
<message><source>A target coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Eine Zielkoordinate fehlt (NULL) oder ist nicht endlich bei: {points}.</translation></message>
<message><source>The 3D model needs a Z on both sides, which these points lack: {points}. Give the Z fields, or choose a plane model.</source>
  <translation>Das 3D-Modell braucht Z auf beiden Seiten. Bei diesen Punkten fehlt es: {points}. Geben Sie die Z-Felder an, oder wählen Sie ein ebenes Modell.</translation></message>
<message><source>The local heights follow the curve of the Earth, as levelled ones do.</source>
  <translation>Die lokalen Höhen folgen der Erdkrümmung, wie nivellierte Höhen.</translation></message>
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
<message><source>A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma.</source>
  <translation>Ein Sigma ist null bei: {points}. Um einen Punkt festzuhalten, geben Sie ihm ein sehr kleines Sigma.</translation></message>
<message><source>No outlier was found, but there are warnings.</source>
  <translation>Es wurde kein Ausreißer gefunden, aber es gibt Warnungen.</translation></message>
<message><source>Read the warnings before you rely on the result.</source>
  <translation>Lesen Sie die Warnungen, bevor Sie sich auf das Ergebnis verlassen.</translation></message>
<message><source>Judge whether this RMSE is small enough for the job, or set a tolerance.</source>
  <translation>Beurteilen Sie, ob dieser RMSE für den Auftrag klein genug ist, oder legen Sie eine Toleranz fest.</translation></message>
<message><source>No outlier was found.</source>
  <translation>Es wurde kein Ausreißer gefunden.</translation></message>
<message><source>No outlier was found, and every point is within tolerance.</source>
  <translation>Es wurde kein Ausreißer gefunden, und alle Punkte liegen innerhalb der Toleranz.</translation></message>
<message><source>The tolerance judges heights alone.</source>
  <translation>Die Toleranz beurteilt nur die Höhen.</translation></message>
<message><source>The tolerance does not judge heights.</source>
  <translation>Die Toleranz beurteilt keine Höhen.</translation></message>
<message><source>Keep the report and the saved transformation with the job.</source>
  <translation>Bewahren Sie den Bericht und die gespeicherte Transformation beim Auftrag auf.</translation></message>
<message><source>The CRS {crs} cannot be read. {reason}</source>
  <translation>Das KBS {crs} kann nicht gelesen werden. {reason}</translation></message>
<message><source>It has no horizontal axes.</source>
  <translation>Es hat keine horizontalen Achsen.</translation></message>
<message><source>In {crs}, 100 m on the ground measure {low} m here.</source>
  <translation>In {crs} messen 100 m im Gelände hier {low} m.</translation></message>
<message><source>In {crs}, 100 m on the ground measure {low} to {high} m here, by direction.</source>
  <translation>In {crs} messen 100 m im Gelände hier je nach Richtung {low} bis {high} m.</translation></message>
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
<message><source>This needs the Python package pyproj, which is not installed.</source>
  <translation>Dafür ist das Python-Paket pyproj nötig, das nicht installiert ist.</translation></message>
<message><source>PROJ reports: {message}</source>
  <translation>PROJ meldet: {message}</translation></message>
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
<message><source>The control seems to hold a mistake.</source>
  <translation>Die Passpunkte scheinen einen Fehler zu enthalten.</translation></message>
<message><source>Follow the warnings, then run again.</source>
  <translation>Folgen Sie den Warnungen, und starten Sie dann erneut.</translation></message>
<message><source>It needs one side in a projected or a geographic CRS.</source>
  <translation>Dafür muss eine Seite in einem projizierten oder geographischen KBS vorliegen.</translation></message>
<message><source>PROJ does not reproduce the fit from such a CRS on this grid.</source>
  <translation>PROJ gibt die Transformation mit einem solchen KBS in diesem Gitter nicht richtig wieder.</translation></message>
<message><source>The transformation is singular: it has no inverse.</source>
  <translation>Die Transformation ist singulär: Sie lässt sich nicht umkehren.</translation></message>
<message><source>PROJ needs a grid for distributed residuals: Export a grid for other software.</source>
  <translation>Für verteilte Restklaffungen braucht PROJ ein Gitter: „Gitter für andere Software exportieren“.</translation></message>
<message><source>PROJ has no projective transformation.</source>
  <translation>PROJ hat keine projektive Transformation.</translation></message>
<message><source>The inverse of a polynomial is not a polynomial.</source>
  <translation>Die Umkehrung eines Polynoms ist kein Polynom.</translation></message>
<message><source>It exists only from translation to affine, and in 3D; not with distributed residuals, with degrees, or with heights in a unit of their own under the 3D model.</source>
  <translation>Das gibt es nur von der Translation bis zur Affintransformation und in 3D; nicht mit verteilten Restklaffungen, mit Grad oder beim 3D-Modell mit Höhen in einer eigenen Einheit.</translation></message>
<message><source>It exists only for plane models from translation to affine, not distributed.</source>
  <translation>Das gibt es nur für ebene Modelle von der Translation bis zur Affintransformation, ohne Restklaffungsverteilung.</translation></message>
<message><source>It needs one side that is not in degrees.</source>
  <translation>Dafür ist eine Seite nötig, die nicht in Grad vorliegt.</translation></message>
<message><source>It needs a target CRS, or a source in degrees.</source>
  <translation>Dafür ist ein Ziel-KBS oder eine Quelle in Grad nötig.</translation></message>
<message><source>its folder does not exist</source>
  <translation>der Ordner existiert nicht</translation></message>
<message><source>it is not an ordinary file</source>
  <translation>es ist keine gewöhnliche Datei</translation></message>
<message><source>it is read-only</source>
  <translation>die Datei ist schreibgeschützt</translation></message>
<message><source>Cannot write {path}: {reason}. Check the folder and the free space, and that the format can hold the result.</source>
  <translation>{path} kann nicht geschrieben werden: {reason}. Prüfen Sie den Ordner, den freien Speicherplatz und ob das Format das Ergebnis aufnehmen kann.</translation></message>
<message><source>Cannot write {path}: it is open in QGIS or in another program. Please close it there, or choose another name.</source>
  <translation>{path} kann nicht geschrieben werden: Die Datei ist in QGIS oder einem anderen Programm geöffnet. Bitte schließen Sie sie dort, oder wählen Sie einen anderen Namen.</translation></message>
<message><source>The output {path} is also an input, which would be lost. Choose another file.</source>
  <translation>Die Ausgabe {path} ist zugleich eine Eingabe, die verloren ginge. Wählen Sie eine andere Datei.</translation></message>
<message><source>Two outputs are both set to {path}. Give each its own.</source>
  <translation>Zwei Ausgaben sind auf {path} gesetzt. Geben Sie jeder ein eigenes Ziel.</translation></message>
<message><source>The name {path} must end in .gsb for NTv2, or in .json for tinshift.</source>
  <translation>Der Name {path} muss für NTv2 auf .gsb enden, für tinshift auf .json.</translation></message>
<message><source>The spacing must be above zero, or left empty.</source>
  <translation>Die Gitterweite muss größer als null sein oder leer bleiben.</translation></message>
<message><source>A grid cannot hold the 3D model. Use the fit's own PROJ pipeline instead.</source>
  <translation>Ein Gitter kann das 3D-Modell nicht abbilden. Verwenden Sie stattdessen die PROJ-Pipeline der Transformation.</translation></message>
<message><source>This transformation has no control points, so a grid would have no area.</source>
  <translation>Diese Transformation hat keine Passpunkte. Ein Gitter hätte daher kein Gebiet.</translation></message>
<message><source>A tinshift file (.json) needs a fit whose residuals are distributed by triangles. Fit again with those, or end the name in .gsb for NTv2.</source>
  <translation>Eine tinshift-Datei (.json) braucht eine Transformation, deren Restklaffungen über Dreiecke verteilt sind. Gleichen Sie damit erneut aus, oder verwenden Sie die Endung .gsb für NTv2.</translation></message>
<message><source>Triangles need no spacing.</source>
  <translation>Dreiecke brauchen keine Gitterweite.</translation></message>
<message><source>The fit changes heights, but this grid cannot: through it, Z stays as it is.</source>
  <translation>Die Transformation ändert Höhen, dieses Gitter kann das aber nicht: Mit ihm bleibt Z unverändert.</translation></message>
<message><source>NTv2 shifts longitudes and latitudes, so the fit needs a source CRS and a target CRS that are tied to the Earth. Set both and fit again, or distribute the residuals by triangles and end the name in .json.</source>
  <translation>NTv2 verschiebt Längen und Breiten. Die Transformation braucht daher ein Quell-KBS und ein Ziel-KBS mit Bezug zur Erde. Setzen Sie beide und gleichen Sie erneut aus, oder verteilen Sie die Restklaffungen über Dreiecke und verwenden Sie die Endung .json.</translation></message>
<message><source>An NTv2 grid cannot reach so near a pole.</source>
  <translation>Ein NTv2-Gitter kann nicht so nah an einen Pol reichen.</translation></message>
<message><source>The transformation, or one of its CRSs, has no value in part of the grid's area. Check both CRSs, or choose a simpler model.</source>
  <translation>Die Transformation oder eines ihrer KBS ist in einem Teil des Gittergebiets nicht definiert. Prüfen Sie beide KBS, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><source>That spacing needs more than {limit} nodes. Give {least} m or more, or none.</source>
  <translation>Diese Gitterweite erfordert mehr als {limit} Knoten. Geben Sie mindestens {least} m an, oder keinen Wert.</translation></message>
<message><source>The grid has {columns} by {rows} nodes, {spacing} apart, in {size} MB. It covers longitude {west} to {east} and latitude {south} to {north}. The worst difference from the fit that was measured is {worst}.</source>
  <translation>Das Gitter hat {columns} mal {rows} Knoten im Abstand von {spacing} und ist {size} MB groß. Es reicht von Länge {west} bis {east} und von Breite {south} bis {north}. Die größte gemessene Differenz zur Transformation beträgt {worst}.</translation></message>
<message><source>The shifts are too large for the digits of NTv2: check the source CRS.</source>
  <translation>Die Verschiebungen sind für die Stellenzahl von NTv2 zu groß. Prüfen Sie das Quell-KBS.</translation></message>
<message><source>For about a millimetre, leave the spacing empty.</source>
  <translation>Für etwa einen Millimeter lassen Sie die Gitterweite leer.</translation></message>
<message><source>The grid is at its largest size. Triangles in a tinshift file (.json) are exact; a smoother distribution or a smaller area would also come closer.</source>
  <translation>Das Gitter hat seine maximale Größe erreicht. Dreiecke in einer tinshift-Datei (.json) sind exakt; auch eine glattere Verteilung oder ein kleineres Gebiet käme näher heran.</translation></message>
<message><source>Triangles written: {count}. They reach {margin} beyond the control. The worst difference from the fit is {worst}.</source>
  <translation>Geschriebene Dreiecke: {count}. Sie reichen {margin} über das Passpunktfeld hinaus. Die größte Differenz zur Transformation beträgt {worst}.</translation></message>
<message><source>The model bends too much for triangles to follow it within 0.1 mm. Fit an affine model with triangles, or end the name in .gsb for NTv2.</source>
  <translation>Das Modell ist zu stark gekrümmt, als dass Dreiecke ihm auf 0,1 mm folgen könnten. Berechnen Sie eine Affintransformation mit Dreiecken, oder verwenden Sie die Endung .gsb für NTv2.</translation></message>
<message><source>Some triangles fold over. There, PROJ's inverse can give either of two places.</source>
  <translation>Einige Dreiecke klappen um. Dort kann die Rücktransformation von PROJ jeden von zwei Orten liefern.</translation></message>
<message><source>There is no point to export.</source>
  <translation>Es gibt keinen Punkt zum Exportieren.</translation></message>
<message><source>Left out, for want of coordinates: {points}.</source>
  <translation>Ausgelassen, da Koordinaten fehlen: {points}.</translation></message>
<message><source>These ids are repeated, and a data collector may keep only one of each: {ids}.</source>
  <translation>Diese IDs kommen mehrfach vor, und ein Feldrechner behält möglicherweise nur je einen Punkt: {ids}.</translation></message>
<message><source>PROJ cannot open {path}. Choose a path without commas, semicolons and quotes.</source>
  <translation>PROJ kann {path} nicht öffnen. Wählen Sie einen Pfad ohne Kommas, Semikolons und Anführungszeichen.</translation></message>
<message><source>{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.</source>
  <translation>{path} ist keine ControlFit-Transformation oder ist unvollständig: Die Datei ist kein gültiges JSON.</translation></message>
<message><source>{path} has format version {version}, from a newer ControlFit. This one reads up to version {known}. Update ControlFit.</source>
  <translation>{path} hat die Formatversion {version} und stammt aus einem neueren ControlFit. Dieses liest bis Version {known}. Aktualisieren Sie ControlFit.</translation></message>
<message><source>The entry {name} is missing or unknown.</source>
  <translation>Der Eintrag {name} fehlt oder ist unbekannt.</translation></message>
<message><source>An entry has the wrong form.</source>
  <translation>Ein Eintrag hat die falsche Form.</translation></message>
<message><source>{path} is damaged. {reason} Restore the file, or run the fit again.</source>
  <translation>{path} ist beschädigt. {reason} Stellen Sie die Datei wieder her, oder wiederholen Sie die Ausgleichung.</translation></message>
<message><source>{path} is not a ControlFit transformation. If it holds control points, fit them first, with Fit a transformation (or controlfit fit --save). Then give the JSON file that the fit saves as the transformation.</source>
  <translation>{path} ist keine ControlFit-Transformation. Enthält die Datei Passpunkte, gleichen Sie diese zuerst mit „Transformation berechnen“ aus (oder mit controlfit fit --save). Geben Sie dann die dabei gespeicherte JSON-Datei als Transformation an.</translation></message>
<message><source>Its numbers were changed after it was saved.</source>
  <translation>Die Zahlen darin wurden nach dem Speichern geändert.</translation></message>
<message><source>The maximum distance must be a number above 0.</source>
  <translation>Der maximale Abstand muss eine Zahl größer als 0 sein.</translation></message>
<message><source>The fixed scale must be a number above 0.</source>
  <translation>Der feste Maßstab muss eine Zahl größer als 0 sein.</translation></message>
<message><source>The points match best as mirror images, with {count} pairs. East and north may be exchanged on one side. If so, load that side with its columns in the other order.</source>
  <translation>Die Punkte passen am besten spiegelbildlich zusammen, mit {count} Paaren. Möglicherweise sind Rechtswert und Hochwert auf einer Seite vertauscht. Laden Sie diese Seite dann mit der anderen Spaltenreihenfolge.</translation></message>
<message><source>The match is ambiguous: the points fit in more than one way, with {count} pairs and with {rival}, as on a regular grid or a symmetric building. Give one or two known pairs, as by clicking them in the ControlFit panel, or add points that break the pattern.</source>
  <translation>Die Zuordnung ist nicht eindeutig: Die Punkte passen auf mehr als eine Art, mit {count} Paaren und mit {rival}, wie bei einer regelmäßigen Anordnung oder einem symmetrischen Gebäude. Geben Sie ein oder zwei bekannte Paare an, etwa durch Anklicken im ControlFit-Bedienfeld, oder ergänzen Sie Punkte, die das Muster durchbrechen.</translation></message>
<message><source>No match was found that could not be chance, with a maximum distance of {distance}. Check that distance, and that both sides show the same place.</source>
  <translation>Bei einem maximalen Abstand von {distance} wurde keine Zuordnung gefunden, die nicht auch Zufall sein könnte. Prüfen Sie diesen Abstand, und ob beide Seiten dasselbe Gebiet zeigen.</translation></message>
<message><source>Check the known pairs too: they must be as exact as the other points.</source>
  <translation>Prüfen Sie auch die bekannten Paare: Sie müssen so genau sein wie die übrigen Punkte.</translation></message>
<message><source>It helps to fix the scale, or to click known pairs in the ControlFit panel.</source>
  <translation>Es hilft, den Maßstab festzuhalten oder im ControlFit-Bedienfeld bekannte Paare anzuklicken.</translation></message>
<message><source>Check the fixed scale too, or click known pairs in the ControlFit panel.</source>
  <translation>Prüfen Sie auch den festen Maßstab, oder klicken Sie im ControlFit-Bedienfeld bekannte Paare an.</translation></message>
<message><source>{layer}: finding pairs needs at least 3 distinct points, but there are {count}.</source>
  <translation>{layer}: Die Paarsuche braucht mindestens 3 verschiedene Punkte, vorhanden: {count}.</translation></message>
<message><source>{layer}: there are too many to search. The limit is {free} distinct points at a free scale, {fixed} at a fixed scale, and {known} with a known pair. Fix the scale, select the features that were surveyed, or click a known pair in the ControlFit panel.</source>
  <translation>{layer}: Es sind zu viele Punkte für die Suche. Die Obergrenze liegt bei {free} verschiedenen Punkten mit freiem Maßstab, {fixed} mit festem Maßstab und {known} mit einem bekannten Paar. Halten Sie den Maßstab fest, wählen Sie die aufgemessenen Objekte aus, oder klicken Sie im ControlFit-Bedienfeld ein bekanntes Paar an.</translation></message>
<message><source>Each known pair needs a source and a target x and y.</source>
  <translation>Jedes bekannte Paar braucht x und y für Quelle und Ziel.</translation></message>
<message><source>The column {column} is not taken for the elevation. If it is that, rename it to z.</source>
  <translation>Die Spalte {column} wird nicht als Höhe übernommen. Wenn sie die Höhe enthält, benennen Sie sie in z um.</translation></message>
<message><source>The column names {names} do not show one x and one y. Rename them to x and y.</source>
  <translation>Die Spaltennamen {names} lassen nicht genau ein x und ein y erkennen. Benennen Sie die Spalten in x und y um.</translation></message>
<message><source>The column {x} is read as the easting, and {y} as the northing. If {y} is the easting, as in German and Swiss practice, rename {y} to E and {x} to N, or name the columns (COLUMNS, --columns) or choose the fields.</source>
  <translation>Die Spalte {x} wird als Rechtswert gelesen und {y} als Hochwert. Ist {y} der Rechtswert, wie in Deutschland und der Schweiz üblich, benennen Sie {y} in E und {x} in N um, oder benennen Sie die Spalten (COLUMNS, --columns), oder wählen Sie die Felder.</translation></message>
<message><source>The format is one of: {choices}.</source>
  <translation>Zulässige Formate: {choices}.</translation></message>
<message><source>The file has no header. Its columns are read as: {names}.</source>
  <translation>Die Datei hat keine Kopfzeile. Ihre Spalten werden gelesen als: {names}.</translation></message>
<message><source>{where}: the file has {count} columns and no header, so their meaning is ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, --columns), or add a header such as id,source_x,source_y,target_x,target_y.</source>
  <translation>{where}: Die Datei hat {count} Spalten und keine Kopfzeile. Die Bedeutung der Spalten ist daher nicht eindeutig. Wählen Sie das Format (FORMAT, --format), benennen Sie die Spalten (COLUMNS, --columns), oder ergänzen Sie eine Kopfzeile wie id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>These columns are not used: {names}.</source>
  <translation>Diese Spalten werden nicht verwendet: {names}.</translation></message>
<message><source>This file holds single points, and no pairs. Pair them with their sources by Match two point layers, after Import a point file.</source>
  <translation>Diese Datei enthält einzelne Punkte und keine Paare. Lesen Sie sie mit „Punktdatei importieren“, und ordnen Sie die Punkte dann mit „Zwei Punktlayer einander zuordnen“ ihren Quellpunkten zu.</translation></message>
<message><source>Skipped as a row of totals: line {line}.</source>
  <translation>Als Summenzeile übersprungen: Zeile {line}.</translation></message>
<message><source>This is not a table of points: most of its lines hold no numbers, such as {lines}. Export the coordinates as CSV.</source>
  <translation>Dies ist keine Punkttabelle: Die meisten Zeilen enthalten keine Zahlen, etwa {lines}. Exportieren Sie die Koordinaten als CSV.</translation></message>
<message><source>Skipped as comments, though they look like points: lines {lines}.</source>
  <translation>Als Kommentare übersprungen, obwohl sie wie Punkte aussehen: Zeilen {lines}.</translation></message>
<message><source>Runs of tabs are read as one delimiter. Check rows with an empty cell.</source>
  <translation>Aufeinanderfolgende Tabulatoren werden als ein Trennzeichen gelesen. Prüfen Sie Zeilen mit einer leeren Zelle.</translation></message>
<message><source>This Leica GSI file holds raw observations, and ControlFit reads only coordinates. Compute the points, and export them (GSI words 81 to 83).</source>
  <translation>Diese Leica-GSI-Datei enthält Rohmessdaten, und ControlFit liest nur Koordinaten. Berechnen Sie die Punkte, und exportieren Sie sie (GSI-Wörter 81 bis 83).</translation></message>
<message><source>The file mixes metres and feet. Export it again in one unit.</source>
  <translation>Die Datei mischt Meter und Fuß. Exportieren Sie sie erneut in einer einzigen Einheit.</translation></message>
<message><source>Skipped, since they hold observations but no position: lines {lines}.</source>
  <translation>Übersprungen, da sie Beobachtungen, aber keine Position enthalten: Zeilen {lines}.</translation></message>
<message><source>Line {line} of this Leica GSI file is damaged at {text}. Export the file again.</source>
  <translation>Zeile {line} dieser Leica-GSI-Datei ist bei {text} beschädigt. Exportieren Sie die Datei erneut.</translation></message>
<message><source>This file has the format {format}, which ControlFit does not read. Export its coordinates as CSV (PNEZD), LandXML or Leica GSI.</source>
  <translation>Diese Datei hat das Format {format}, das ControlFit nicht liest. Exportieren Sie ihre Koordinaten als CSV (PNEZD), LandXML oder Leica GSI.</translation></message>
<message><source>This file has the format {format}. Add it to QGIS as a layer, and use that.</source>
  <translation>Diese Datei hat das Format {format}. Fügen Sie sie in QGIS als Layer hinzu, und verwenden Sie diesen.</translation></message>
<message><source>This is an XML file, but not LandXML. Export its coordinates as CSV (PNEZD).</source>
  <translation>Dies ist eine XML-Datei, aber kein LandXML. Exportieren Sie ihre Koordinaten als CSV (PNEZD).</translation></message>
<message><source>This file holds an instrument's raw observations, and ControlFit reads only coordinates. Compute the points, and export them as CSV (PNEZD).</source>
  <translation>Diese Datei enthält Rohmessdaten eines Instruments, und ControlFit liest nur Koordinaten. Berechnen Sie die Punkte, und exportieren Sie sie als CSV (PNEZD).</translation></message>
<message><source>This LandXML file holds no CgPoints. Export it again with its points.</source>
  <translation>Diese LandXML-Datei enthält keine CgPoints. Exportieren Sie sie erneut mit ihren Punkten.</translation></message>
<message><source>The unit {unit} is not known. Export the file in metres.</source>
  <translation>Die Einheit {unit} ist nicht bekannt. Exportieren Sie die Datei in Metern.</translation></message>
<message><source>This LandXML file uses XML entities, which are not read. Export it without them.</source>
  <translation>Diese LandXML-Datei verwendet XML-Entitäten, die nicht gelesen werden. Exportieren Sie sie ohne diese.</translation></message>
<message><source>This LandXML file is damaged or cut short at line {line}. Export it again.</source>
  <translation>Diese LandXML-Datei ist in Zeile {line} beschädigt oder abgeschnitten. Exportieren Sie sie erneut.</translation></message>
<message><source>This MapInfo table registers no raster. Add it to QGIS as a layer, and use that.</source>
  <translation>Diese MapInfo-Tabelle georeferenziert kein Raster. Fügen Sie sie in QGIS als Layer hinzu, und verwenden Sie diesen.</translation></message>
<message><source>Line {line} is not a control point as MapInfo writes it.</source>
  <translation>Zeile {line} ist kein Passpunkt, wie MapInfo ihn schreibt.</translation></message>
<message><source>Line {line} is not x, y, z, column, row and image.</source>
  <translation>Zeile {line} besteht nicht aus x, y, z, Spalte, Zeile und Bild.</translation></message>
<message><source>The point {id} has one position on line {first}, and another on line {line}.</source>
  <translation>Der Punkt {id} hat in Zeile {first} eine andere Position als in Zeile {line}.</translation></message>
<message><source>This is an OpenDroneMap list. Each point is taken once, without its pixels.</source>
  <translation>Dies ist eine OpenDroneMap-Liste. Jeder Punkt wird einmal übernommen, ohne seine Pixel.</translation></message>
<message><source>Line {line} is a header, but points stand above it.</source>
  <translation>Zeile {line} ist eine Kopfzeile, aber darüber stehen Punkte.</translation></message>
<message><source>The decimal mark is one of: {choices}.</source>
  <translation>Zulässige Dezimalzeichen: {choices}.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous, since its separator may mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal). Where there is no such setting, import the file first.</source>
  <translation>{where}, Spalte {column}: {text} ist nicht eindeutig, da das Trennzeichen Dezimalstellen oder Tausender abtrennen kann. Legen Sie das Dezimalzeichen fest (DECIMAL, --decimal). Wo es diese Einstellung nicht gibt, importieren Sie die Datei zuerst.</translation></message>
<message><source>{where}, column {column}: {text} is read as {value}, going by the decimal mark of the other numbers. If that is wrong, correct the cell.</source>
  <translation>{where}, Spalte {column}: {text} wird als {value} gelesen, gemäß dem Dezimalzeichen der übrigen Zahlen. Wenn das falsch ist, korrigieren Sie die Zelle.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous under that heading. Write decimal degrees, negative to the west and south, or an angle with its hemisphere.</source>
  <translation>{where}, Spalte {column}: {text} ist unter dieser Überschrift mehrdeutig. Schreiben Sie Dezimalgrad, nach Westen und Süden negativ, oder einen Winkel mit Himmelsrichtung.</translation></message>
<message><source>{where}, column {column}: {text} is not a number.</source>
  <translation>{where}, Spalte {column}: {text} ist keine Zahl.</translation></message>
<message><source>{where}, column {column}: {text} belongs to the other axis. x is the longitude, and y the latitude.</source>
  <translation>{where}, Spalte {column}: {text} gehört zur anderen Achse. x ist die geographische Länge, y die Breite.</translation></message>
<message><source>The names do not say which side is the source, so {column} is taken for it. If that is wrong, name the columns (COLUMNS, --columns) or choose the fields.</source>
  <translation>Die Namen lassen nicht erkennen, welche Seite die Quelle ist. Daher gilt {column} als Quelle. Wenn das falsch ist, benennen Sie die Spalten (COLUMNS, --columns), oder wählen Sie die Felder.</translation></message>
<message><source>Columns taken: {names}.</source>
  <translation>Verwendete Spalten: {names}.</translation></message>
<message><source>The column names {names} do not show which columns are the source and the target. Rename them, or name the columns (COLUMNS, --columns), as in id,source_x,source_y,target_x,target_y.</source>
  <translation>Die Spaltennamen {names} lassen nicht erkennen, welche Spalten die Quelle und welche das Ziel sind. Ändern Sie die Namen, oder benennen Sie die Spalten (COLUMNS, --columns), etwa als id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The column {column} is in {unit}, so the coordinates must be too.</source>
  <translation>Die Spalte {column} hat die Einheit {unit}, also müssen auch die Koordinaten sie haben.</translation></message>
<message><source>The column {column} is converted from {unit} to {other}.</source>
  <translation>Die Spalte {column} wird von {unit} in {other} umgerechnet.</translation></message>
<message><source>The column {column} switches no point off, since {value} is neither yes nor no.</source>
  <translation>Die Spalte {column} schaltet keinen Punkt aus, da {value} weder ja noch nein bedeutet.</translation></message>
<message><source>The columns {first} and {second} mean the same. Rename one, or name the columns (COLUMNS, --columns).</source>
  <translation>Die Spalten {first} und {second} bedeuten dasselbe. Benennen Sie eine um, oder benennen Sie die Spalten (COLUMNS, --columns).</translation></message>
<message><source>The order is one of: {choices}.</source>
  <translation>Zulässige Reihenfolgen: {choices}.</translation></message>
<message><source>The header overrules the order {order}: the easting is taken from {east}, and the northing from {north}.</source>
  <translation>Die Kopfzeile hat Vorrang vor der Reihenfolge {order}: Der Rechtswert wird aus {east} gelesen, der Hochwert aus {north}.</translation></message>
<message><source>The column name {name} is not known. Use id, x, y, z, description or -.</source>
  <translation>Der Spaltenname {name} ist nicht bekannt. Verwenden Sie id, x, y, z, description oder -.</translation></message>
<message><source>This file holds pairs. Import it as a control file, or name its columns.</source>
  <translation>Diese Datei enthält Paare. Importieren Sie sie als Passpunktdatei, oder benennen Sie ihre Spalten.</translation></message>
<message><source>{where}: the file has no header, so the order of its columns is ambiguous. Add a header such as id,x,y, or give the order (--order).</source>
  <translation>{where}: Die Datei hat keine Kopfzeile. Die Reihenfolge ihrer Spalten ist daher nicht eindeutig. Ergänzen Sie eine Kopfzeile wie id,x,y, oder geben Sie die Reihenfolge an (--order).</translation></message>
<message><source>The file has no ids, so its points are numbered, and its columns are read in the order {order}. If that is wrong, change the order (ORDER, --order), or name the columns (COLUMNS, --columns).</source>
  <translation>Die Datei hat keine IDs. Ihre Punkte werden daher nummeriert und ihre Spalten in der Reihenfolge {order} gelesen. Wenn das falsch ist, ändern Sie die Reihenfolge (ORDER, --order), oder benennen Sie die Spalten (COLUMNS, --columns).</translation></message>
<message><source>The columns are read in the order {order}, but the file may not have that order: its header is not understood, or its ids look like coordinates. Check the points, or name the columns (COLUMNS, --columns).</source>
  <translation>Die Spalten werden in der Reihenfolge {order} gelesen, aber die Datei hat möglicherweise eine andere: Ihre Kopfzeile wird nicht verstanden, oder ihre IDs sehen nach Koordinaten aus. Prüfen Sie die Punkte, oder benennen Sie die Spalten (COLUMNS, --columns).</translation></message>
<message><source>Skipped as a title: line {line}.</source>
  <translation>Als Titel übersprungen: Zeile {line}.</translation></message>
<message><source>A coordinate is missing on these lines: {lines}.</source>
  <translation>In diesen Zeilen fehlt eine Koordinate: {lines}.</translation></message>
<message><source>Line {line}</source>
  <translation>Zeile {line}</translation></message>
<message><source>{where}: {text} is read as {encoding}, since the file is not Unicode. If the letters are wrong, set the encoding (ENCODING, --encoding), or that of the layer in its properties.</source>
  <translation>{where}: {text} wird als {encoding} gelesen, da die Datei nicht in Unicode vorliegt. Wenn die Buchstaben falsch sind, legen Sie die Kodierung fest (ENCODING, --encoding), oder die des Layers in seinen Eigenschaften.</translation></message>
<message><source>{where} has {count} columns, where {width} are expected. Look for a missing value, or a delimiter inside a value that is not in quotes.</source>
  <translation>{where} hat {count} Spalten, erwartet werden {width}. Suchen Sie nach einem fehlenden Wert oder nach einem Trennzeichen in einem Wert ohne Anführungszeichen.</translation></message>
<message><source>{where} has more numbers than a point needs: a value may hold the delimiter. Put such values in quotes. If the extra number is a description, quote that.</source>
  <translation>{where} enthält mehr Zahlen, als ein Punkt braucht: Möglicherweise enthält ein Wert das Trennzeichen. Setzen Sie solche Werte in Anführungszeichen. Ist die überzählige Zahl eine Beschreibung, setzen Sie diese in Anführungszeichen.</translation></message>
<message><source>The source is in pixels: x is the column, and y is minus the row.</source>
  <translation>Die Quelle liegt in Pixeln vor: x ist die Spalte und y die negative Zeile.</translation></message>
<message><source>The file holds no points.</source>
  <translation>Die Datei enthält keine Punkte.</translation></message>
<message><source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation>Zeile {line} überschreitet die Obergrenze von {limit} Zeichen.</translation></message>
<message><source>{path} is larger than the limit of {limit} MB.</source>
  <translation>{path} überschreitet die Obergrenze von {limit} MB.</translation></message>
<message><source>There is no encoding {name}.</source>
  <translation>Die Kodierung {name} gibt es nicht.</translation></message>
<message><source>Line {line} is not valid {encoding}. Save the file again, or set the encoding (ENCODING, --encoding).</source>
  <translation>Zeile {line} ist kein gültiges {encoding}. Speichern Sie die Datei erneut, oder legen Sie die Kodierung fest (ENCODING, --encoding).</translation></message>
<message><source>This is not a text file. Save it as CSV or plain text.</source>
  <translation>Dies ist keine Textdatei. Speichern Sie die Datei als CSV oder reinen Text.</translation></message>
<message><source>The file's CRS line cannot be read, and is ignored. Set the target CRS yourself.</source>
  <translation>Die KBS-Zeile der Datei kann nicht gelesen werden und wird ignoriert. Setzen Sie das Ziel-KBS selbst.</translation></message>
<message><source>The file is in {unit}, and its heights are in {height}. They stay so.</source>
  <translation>Die Datei hat die Einheit {unit}, ihre Höhen haben die Einheit {height}. Das bleibt so.</translation></message>
<message><source>The file says {unit}, but the CRS is in {other}. The two feet differ by 2 ppm. The numbers are not converted: check that this is the right CRS.</source>
  <translation>Die Datei nennt die Einheit {unit}, aber das KBS hat die Einheit {other}. Die beiden Fußmaße unterscheiden sich um 2 ppm. Die Zahlen werden nicht umgerechnet. Prüfen Sie, ob dies das richtige KBS ist.</translation></message>
<message><source>Converted from the file's {unit} to the {other} of the CRS.</source>
  <translation>Von der Einheit der Datei ({unit}) in die des KBS ({other}) umgerechnet.</translation></message>
<message><source>A foot is taken as 0.3048 m. If it is the US survey foot, choose a CRS in that.</source>
  <translation>Ein Fuß wird mit 0,3048 m angesetzt. Ist der US Survey Foot gemeint, wählen Sie ein KBS in dieser Einheit.</translation></message>
<message><source>Accuracy at the check points (ASPRS)</source>
  <translation>Genauigkeit an den Kontrollpunkten (ASPRS)</translation></message>
<message><source>Too few check points for the standard: it asks for at least {needed}, and this test has only {count}.</source>
  <translation>Zu wenige Kontrollpunkte für den Standard: Er verlangt mindestens {needed}, und dieser Test hat nur {count}.</translation></message>
<message><source>These check points cannot be transformed, so the figures leave them out: {points}.</source>
  <translation>Diese Kontrollpunkte können nicht transformiert werden und fehlen daher in den Kennzahlen: {points}.</translation></message>
<message><source>The figures are those of the {standard}. An error is transformed minus given, with any distribution of the residuals. RMSE is the root of the mean squared error. The accuracy is the root of the sum of the squares of the RMSE and of the check points' own error, which comes from their sigmas.</source>
  <translation>Die Kennzahlen folgen dem Standard {standard}. Ein Fehler ist transformiert minus gegeben, einschließlich einer etwaigen Restklaffungsverteilung. Der RMSE ist die Wurzel aus dem Mittel der Fehlerquadrate. Die Genauigkeit ist die Wurzel aus der Quadratsumme des RMSE und des Eigenfehlers der Kontrollpunkte, der sich aus ihren Sigmas ergibt.</translation></message>
<message><source>Where not every check point has a sigma, that part is missing, and the standard's figure would be larger.</source>
  <translation>Hat nicht jeder Kontrollpunkt ein Sigma, fehlt dieser Anteil, und der Wert nach dem Standard wäre größer.</translation></message>
<message><source>Check points' own error</source>
  <translation>Eigenfehler der Kontrollpunkte</translation></message>
<message><source>Accuracy</source>
  <translation>Genauigkeit</translation></message>
<message><source>not given</source>
  <translation>nicht angegeben</translation></message>
<message><source>Horizontal, RMSE_H</source>
  <translation>Lage, RMSE_H</translation></message>
<message><source>Vertical, RMSE_V</source>
  <translation>Höhe, RMSE_V</translation></message>
<message><source>Three-dimensional, RMSE_3D</source>
  <translation>Dreidimensional, RMSE_3D</translation></message>
<message><source>Error</source>
  <translation>Fehler</translation></message>
<message><source>Minimum</source>
  <translation>Minimum</translation></message>
<message><source>Maximum</source>
  <translation>Maximum</translation></message>
<message><source>Mean</source>
  <translation>Mittel</translation></message>
<message><source>Median</source>
  <translation>Median</translation></message>
<message><source>Standard deviation</source>
  <translation>Standard­abweichung</translation></message>
<message><source>Longitude</source>
  <translation>Länge</translation></message>
<message><source>Latitude</source>
  <translation>Breite</translation></message>
<message><source>Easting</source>
  <translation>Rechtswert</translation></message>
<message><source>Northing</source>
  <translation>Hochwert</translation></message>
<message><source>Westing</source>
  <translation>Westwert</translation></message>
<message><source>Southing</source>
  <translation>Südwert</translation></message>
<message><source>Signed</source>
  <translation>Unterschrift</translation></message>
<message><source>Checked by</source>
  <translation>Geprüft von</translation></message>
<message><source>Date</source>
  <translation>Datum</translation></message>
<message><source>More warnings</source>
  <translation>Weitere Warnungen</translation></message>
<message><source>{date}, with ControlFit {version}</source>
  <translation>{date}, mit ControlFit {version}</translation></message>
<message><source>Computed on</source>
  <translation>Berechnet am</translation></message>
<message><source>Not known</source>
  <translation>Nicht bekannt</translation></message>
<message><source>{crs}; unit: {unit}</source>
  <translation>{crs}; Einheit: {unit}</translation></message>
<message><source>Verdict: good</source>
  <translation>Bewertung: gut</translation></message>
<message><source>Verdict: caution</source>
  <translation>Bewertung: Vorsicht</translation></message>
<message><source>Verdict: bad</source>
  <translation>Bewertung: schlecht</translation></message>
<message><source>More warnings are on the next page: {count}.</source>
  <translation>Weitere Warnungen auf der nächsten Seite: {count}.</translation></message>
<message><source>Residuals distributed by</source>
  <translation>Restklaffungsverteilung</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>Points used</source>
  <translation>Verwendete Punkte</translation></message>
<message><source>{used} of {count}</source>
  <translation>{used} von {count}</translation></message>
<message><source>none (no redundancy)</source>
  <translation>keiner (keine Redundanz)</translation></message>
<message><source>RMSE of heights</source>
  <translation>RMSE der Höhen</translation></message>
<message><source>Longest residual</source>
  <translation>Größte Restklaffung</translation></message>
<message><source>{length}, point {id}</source>
  <translation>{length}, Punkt {id}</translation></message>
<message><source>Chi-square test</source>
  <translation>Chi-Quadrat-Test</translation></message>
<message><source>passed</source>
  <translation>bestanden</translation></message>
<message><source>failed</source>
  <translation>nicht bestanden</translation></message>
<message><source>Shift at the centre: {axis}</source>
  <translation>Verschiebung im Schwerpunkt: {axis}</translation></message>
<message><source>A residual is transformed minus given. RMSE is the root of the mean squared residual length, unweighted.</source>
  <translation>Eine Restklaffung ist transformiert minus gegeben. Der RMSE ist die Wurzel aus dem ungewichteten Mittel der quadrierten Restklaffungslängen.</translation></message>
<message><source>The key figures and the plot show the fit before its residuals were distributed.</source>
  <translation>Kennzahlen und Grafik zeigen die Ausgleichung vor der Restklaffungsverteilung.</translation></message>
<message><source>Transformation report</source>
  <translation>Transformationsbericht</translation></message>
<message><source>Coordinates less parameters</source>
  <translation>Koordinaten minus Parameter</translation></message>
<message><source>RMSE: {axis}</source>
  <translation>RMSE: {axis}</translation></message>
<message><source>The root of the mean squared residual along one axis</source>
  <translation>Das quadratische Mittel der Restklaffungen entlang einer Achse</translation></message>
<message><source>The root of the mean squared miss of each point in a fit without it</source>
  <translation>Das quadratische Mittel der Abweichungen jedes Punkts in einer Ausgleichung ohne ihn</translation></message>
<message><source>Sigma0</source>
  <translation>Sigma0</translation></message>
<message><source>The standard error of unit weight; near 1 where given sigmas are right</source>
  <translation>Die Standardabweichung der Gewichtseinheit; nahe 1, wenn die angegebenen Sigmas stimmen</translation></message>
<message><source>Reference variance</source>
  <translation>Varianz der Gewichtseinheit</translation></message>
<message><source>Its square</source>
  <translation>Ihr Quadrat</translation></message>
<message><source>Weighted mean accuracy</source>
  <translation>Gewichtete mittlere Genauigkeit</translation></message>
<message><source>The standard error of the control's weighted mean position</source>
  <translation>Die Standardabweichung des gewichteten Schwerpunkts der Passpunkte</translation></message>
<message><source>Statistics and tests</source>
  <translation>Statistik und Tests</translation></message>
<message><source>not made</source>
  <translation>nicht durchgeführt</translation></message>
<message><source>It needs sigmas, and redundancy</source>
  <translation>Er braucht Sigmas und Redundanz</translation></message>
<message><source>The residuals agree with the given sigmas</source>
  <translation>Die Restklaffungen passen zu den angegebenen Sigmas</translation></message>
<message><source>The residuals are larger than the given sigmas allow</source>
  <translation>Die Restklaffungen sind größer, als die angegebenen Sigmas zulassen</translation></message>
<message><source>The residuals are smaller than the given sigmas suggest</source>
  <translation>Die Restklaffungen sind kleiner, als die angegebenen Sigmas erwarten lassen</translation></message>
<message><source>{value}; expected from {low} to {high}</source>
  <translation>{value}; erwartet von {low} bis {high}</translation></message>
<message><source>Chi-square, v'Wv</source>
  <translation>Chi-Quadrat, v'Wv</translation></message>
<message><source>Blunder test</source>
  <translation>Test auf grobe Fehler</translation></message>
<message><source>The redundancy is too low</source>
  <translation>Die Redundanz ist zu gering</translation></message>
<message><source>A point fails below a p-value of {level}, which gives {confidence}% confidence over the whole set</source>
  <translation>Ein Punkt fällt bei einem p-Wert unter {level} durch; das ergibt ein Konfidenzniveau von {confidence} % für den ganzen Satz</translation></message>
<message><source>; it is also tested against its sigmas, unless those are too hopeful</source>
  <translation>; er wird auch gegen seine Sigmas getestet, sofern diese nicht zu optimistisch sind</translation></message>
<message><source>Outliers found</source>
  <translation>Gefundene Ausreißer</translation></message>
<message><source>Settings</source>
  <translation>Einstellungen</translation></message>
<message><source>The source is x, y and the target X, Y, in the order of the tables above.</source>
  <translation>Die Quelle ist x, y und das Ziel X, Y, in der Reihenfolge der obigen Tabellen.</translation></message>
<message><source>A weight w is a variance of 1/w. Sigmas come from the full covariance, scaled by sigma0.</source>
  <translation>Ein Gewicht w entspricht einer Varianz von 1/w. Die Sigmas stammen aus der vollständigen Kovarianzmatrix, skaliert mit Sigma0.</translation></message>
<message><source>The source has errors too, so the adjustment is Gauss-Helmert.</source>
  <translation>Auch die Quelle ist fehlerbehaftet. Daher wird im Gauß-Helmert-Modell ausgeglichen.</translation></message>
<message><source>The source is mirrored: y is replaced by −y before the equations apply.</source>
  <translation>Die Quelle ist gespiegelt: y wird durch −y ersetzt, bevor die Gleichungen angewendet werden.</translation></message>
<message><source>The distributed residuals are added to the equations. Leave-one-out misses and the accuracy include them; the other statistics and the residuals do not.</source>
  <translation>Die verteilten Restklaffungen werden zu den Gleichungen addiert. Die Leave-one-out-Abweichungen und die Genauigkeit berücksichtigen sie, die übrige Statistik und die Restklaffungen nicht.</translation></message>
<message><source>Appendix A: equations and conventions</source>
  <translation>Anhang A: Gleichungen und Konventionen</translation></message>
<message><source>{side}: fitted in metres on a stereographic plane centred at longitude {longitude}, latitude {latitude}.</source>
  <translation>{side}: ausgeglichen in Metern auf einer stereographischen Ebene mit dem Mittelpunkt bei Länge {longitude}, Breite {latitude}.</translation></message>
<message><source>{side}: fitted in metres along the geocentric axes.</source>
  <translation>{side}: ausgeglichen in Metern entlang der geozentrischen Achsen.</translation></message>
<message><source>{side}: fitted in metres east, north and up from longitude {longitude}, latitude {latitude}.</source>
  <translation>{side}: ausgeglichen in Metern nach Osten, Norden und oben ab Länge {longitude}, Breite {latitude}.</translation></message>
<message><source>WKT2 CRS that shows the untouched source data in place</source>
  <translation>WKT2-KBS, das die unveränderten Quelldaten lagerichtig zeigt</translation></message>
<message><source>WKT2 CRS of the site: assign it to data in the target coordinates</source>
  <translation>WKT2-KBS des örtlichen Systems: Weisen Sie es Daten in Zielkoordinaten zu</translation></message>
<message><source>Appendix B: for other software</source>
  <translation>Anhang B: für andere Software</translation></message>
<message><source>Not available: {names}. {reason}</source>
  <translation>Nicht verfügbar: {names}. {reason}</translation></message>
<message><source>Cannot write {path}: a PDF report is made by the algorithms in QGIS or qgis_process. Here, give a name that ends in .html; a browser can print that as a PDF.</source>
  <translation>{path} kann nicht geschrieben werden: Einen PDF-Bericht erstellen die Algorithmen in QGIS oder qgis_process. Geben Sie hier einen Namen mit der Endung .html an; ein Browser kann die Seite als PDF drucken.</translation></message>
<message><source>en</source>
  <translation>de</translation></message>
<message><source>Parameter</source>
  <translation>Parameter</translation></message>
<message><source>Value</source>
  <translation>Wert</translation></message>
<message><source>The equations in the appendix define the coefficients. Rounded values must not be used to transform: use the saved transformation, or the pipeline in the appendix.</source>
  <translation>Die Gleichungen im Anhang definieren die Koeffizienten. Mit gerundeten Werten darf nicht transformiert werden: Verwenden Sie die gespeicherte Transformation oder die Pipeline im Anhang.</translation></message>
<message><source>Significant</source>
  <translation>Signifikant</translation></message>
<message><source>A significant parameter differs from the value it is tested against, at {confidence}% confidence.</source>
  <translation>Ein signifikanter Parameter weicht bei einem Konfidenzniveau von {confidence} % von dem Wert ab, gegen den er getestet wird.</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>Centre of the control</source>
  <translation>Schwerpunkt der Passpunkte</translation></message>
<message><source>Sigma of the shift</source>
  <translation>Sigma der Verschiebung</translation></message>
<message><source>The centre is the mean of the points used. The shift there is transformed minus source, after any change of unit between the CRSs. A shift among the parameters holds at the source's origin instead, which may lie far away, so its sigma can be large.</source>
  <translation>Der Schwerpunkt ist das Mittel der verwendeten Punkte. Die Verschiebung dort ist transformiert minus Quelle, nach einem etwaigen Einheitenwechsel zwischen den KBS. Eine Verschiebung unter den Parametern gilt dagegen im Ursprung der Quelle, der weit entfernt liegen kann; ihr Sigma kann daher groß sein.</translation></message>
<message><source>{length} on the map</source>
  <translation>{length} in der Karte</translation></message>
<message><source>{length} of residual</source>
  <translation>{length} Restklaffung</translation></message>
<message><source>North is up. The shaded area is the hull of the control.</source>
  <translation>Norden ist oben. Die getönte Fläche ist die Hülle der Passpunkte.</translation></message>
<message><source>Arrows run from the given to the fitted position, at true length.</source>
  <translation>Die Pfeile zeigen von der gegebenen zur transformierten Lage, in wahrer Länge.</translation></message>
<message><source>Arrows run from the given to the fitted position, enlarged {factor} times.</source>
  <translation>Die Pfeile zeigen von der gegebenen zur transformierten Lage, {factor}-fach vergrößert.</translation></message>
<message><source>A dashed arrow is shortened.</source>
  <translation>Ein gestrichelter Pfeil ist verkürzt.</translation></message>
<message><source>Ellipses show the fitted position's standard error, at that scale.</source>
  <translation>Die Ellipsen zeigen die Standardabweichung der transformierten Lage, im selben Maßstab.</translation></message>
<message><source>{shown} of {count} points are drawn.</source>
  <translation>{shown} von {count} Punkten sind dargestellt.</translation></message>
<message><source>{count} points are named, the most notable first.</source>
  <translation>{count} Punkte sind beschriftet, die auffälligsten zuerst.</translation></message>
<message><source>Length</source>
  <translation>Länge</translation></message>
<message><source>Published operation's miss</source>
  <translation>Abweichung der veröffentlichten Transformation</translation></message>
<message><source>The tables list the {shown} most notable of {count} points. The residual layer and the saved transformation hold every point, with its coordinates.</source>
  <translation>Die Tabellen nennen die {shown} auffälligsten von {count} Punkten. Der Restklaffungslayer und die gespeicherte Transformation enthalten jeden Punkt mit seinen Koordinaten.</translation></message>
<message><source>{count} more points</source>
  <translation>Weitere Punkte: {count}</translation></message>
<message><source>Rejected by the blunder test</source>
  <translation>Vom Test auf grobe Fehler verworfen</translation></message>
<message><source>Height rejected by the blunder test</source>
  <translation>Höhe vom Test auf grobe Fehler verworfen</translation></message>
<message><source>Switched off</source>
  <translation>Ausgeschaltet</translation></message>
<message><source>Check points, by their role or excluded by the user</source>
  <translation>Kontrollpunkte, laut Rolle oder vom Benutzer ausgeschlossen</translation></message>
<message><source>Check points, because their weight is 0</source>
  <translation>Kontrollpunkte, da ihr Gewicht 0 ist</translation></message>
<message><source>Points left out of the fit</source>
  <translation>Nicht in der Ausgleichung verwendete Punkte</translation></message>
<message><source>Detectable blunder</source>
  <translation>Aufdeckbarer grober Fehler</translation></message>
<message><source>The leave-one-out miss is the point's miss in a fit without it. The standard error is that of one of its coordinates, and the position error that of all together. Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder is the smallest that the test finds four times in five. The p-value is the chance of so large a miss at a sound point, judged by the scatter of the others.</source>
  <translation>Die Leave-one-out-Abweichung ist die Abweichung des Punkts in einer Ausgleichung ohne ihn. Die Standardabweichung gilt für eine seiner Koordinaten, der Punktfehler für alle zusammen. Die Redundanz reicht von 0 (ein Fehler dort kann sich nicht zeigen) bis 1 (er zeigt sich ganz). Der aufdeckbare grobe Fehler ist der kleinste, den der Test in vier von fünf Fällen findet. Der p-Wert ist die Wahrscheinlichkeit einer so großen Abweichung bei einem fehlerfreien Punkt, gemessen an der Streuung der übrigen.</translation></message>
<message><source>Tests of each point</source>
  <translation>Tests der einzelnen Punkte</translation></message>
<message><source>Tests of each point in plan</source>
  <translation>Tests der einzelnen Punkte in der Lage</translation></message>
<message><source>A height fails below a p-value of {level}.</source>
  <translation>Eine Höhe fällt bei einem p-Wert unter {level} durch.</translation></message>
<message><source>Tests of each height</source>
  <translation>Tests der einzelnen Höhen</translation></message>
<message><source>(every axis)</source>
  <translation>(alle Achsen)</translation></message>
<message><source>The control as given</source>
  <translation>Die gegebenen Passpunkte</translation></message>
<message><source>At every point: {values}.</source>
  <translation>Bei jedem Punkt: {values}.</translation></message>
<message><source>Used in plan</source>
  <translation>Für Lage verwendet</translation></message>
<message><source>Used in height</source>
  <translation>Für Höhe verwendet</translation></message>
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
<message><source>CRS: {crs}. Distances are horizontal, on the ellipsoid, in {unit}. Azimuths run clockwise from true north, and angles clockwise from the backsight.</source>
  <translation>KBS: {crs}. Die Strecken sind horizontal und gelten auf dem Ellipsoid (Einheit: {unit}). Richtungswinkel zählen im Uhrzeigersinn ab geographisch Nord, Brechungswinkel im Uhrzeigersinn ab dem Anschlusspunkt.</translation></message>
<message><source>the layer's units</source>
  <translation>wie im Layer</translation></message>
<message><source>Used</source>
  <translation>Verwendet</translation></message>
<message><source>Check point</source>
  <translation>Kontrollpunkt</translation></message>
<message><source>Height rejected</source>
  <translation>Höhe verworfen</translation></message>
<message><source>Out of tolerance</source>
  <translation>Außer Toleranz</translation></message>
<message><source>Rejected</source>
  <translation>Verworfen</translation></message>
<message><source>Next: {advice}</source>
  <translation>Nächster Schritt: {advice}</translation></message>
<message><source>Model: {model}</source>
  <translation>Modell: {model}</translation></message>
<message><source>Points used: {used} of {count}</source>
  <translation>Verwendete Punkte: {used} von {count}</translation></message>
<message><source>RMSE: {value}</source>
  <translation>RMSE: {value}</translation></message>
<message><source>RMSE of heights: {value}</source>
  <translation>RMSE der Höhen: {value}</translation></message>
<message><source>RMSE of check points: {value}</source>
  <translation>RMSE der Kontrollpunkte: {value}</translation></message>
<message><source>Chi-square test failed</source>
  <translation>Chi-Quadrat-Test nicht bestanden</translation></message>
<message><source>Worst point: {id}, off by {value}</source>
  <translation>Schlechtester Punkt: {id}, Abweichung {value}</translation></message>
<message><source>{tolerance} in height</source>
  <translation>{tolerance} in der Höhe</translation></message>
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
<message><source>Lengths are in {unit}, and heights in {height_unit}.</source>
  <translation>Einheit der Längen: {unit}, der Höhen: {height_unit}.</translation></message>
<message><source>Lengths are in {unit}.</source>
  <translation>Einheit der Längen: {unit}.</translation></message>
<message><source>Lengths are in the target's units.</source>
  <translation>Die Längen sind in Zieleinheiten angegeben.</translation></message>
<message><source>Scale in x</source>
  <translation>Maßstab in x</translation></message>
<message><source>Scale in y</source>
  <translation>Maßstab in y</translation></message>
<message><source>Rotation, counter-clockwise</source>
  <translation>Drehung, gegen den Uhrzeigersinn</translation></message>
<message><source>Non-orthogonality</source>
  <translation>Nichtorthogonalität</translation></message>
<message><source>Rotation {name}</source>
  <translation>Drehung {name}</translation></message>
<message><source>The entry {name} does not hold the numbers it should.</source>
  <translation>Der Eintrag {name} enthält nicht die erwarteten Zahlen.</translation></message>
<message><source>The origin is not a position.</source>
  <translation>Der Ursprung ist keine gültige Position.</translation></message>
<message><source>The ellipsoid height must be in metres, and on the Earth.</source>
  <translation>Die ellipsoidische Höhe muss in Metern angegeben sein und auf der Erde liegen.</translation></message>
<message><source>The factor must be above zero, or left empty.</source>
  <translation>Der Faktor muss größer als null sein oder leer bleiben.</translation></message>
<message><source>Combined factor, as given: {value}</source>
  <translation>Kombinierter Maßstabsfaktor, wie angegeben: {value}</translation></message>
<message><source>The grid's CRS is not known. Set it, or give the factor.</source>
  <translation>Das KBS des Gitters ist nicht bekannt. Setzen Sie es, oder geben Sie den Faktor an.</translation></message>
<message><source>{crs} is not conformal at the origin: its scale runs from {low} to {high} with the direction. Reproject the layer to a conformal grid, or give the factor.</source>
  <translation>{crs} ist im Ursprung nicht winkeltreu: Der Maßstab reicht je nach Richtung von {low} bis {high}. Projizieren Sie den Layer in ein winkeltreues KBS um, oder geben Sie den Faktor an.</translation></message>
<message><source>Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. Convergence: {convergence}.</source>
  <translation>Abbildungsmaßstab {grid} × Höhenfaktor {elevation} = kombinierter Maßstabsfaktor {combined}. Meridiankonvergenz: {convergence}.</translation></message>
<message><source>The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.</source>
  <translation>Die ellipsoidische Höhe ist 0. Je 6,4 m Höhenfehler entsteht ein Maßstabsfehler von 1 ppm.</translation></message>
<message><source>The layer reaches {distance} from the origin, where the grid factor differs by {ppm} ppm. Ground distances are off by as much. Check the origin and its CRS.</source>
  <translation>Der Layer reicht {distance} weit vom Ursprung; dort weicht der Abbildungsmaßstab um {ppm} ppm ab. Geländestrecken sind um ebenso viel falsch. Prüfen Sie den Ursprung und sein KBS.</translation></message>
<message><source>No map grid has such a combined factor. It should be close to 1.</source>
  <translation>Kein Kartengitter hat einen solchen kombinierten Maßstabsfaktor. Er sollte nahe 1 liegen.</translation></message>
<message><source>The computed factor is {computed}, which differs by {ppm} ppm.</source>
  <translation>Der berechnete Faktor ist {computed} und weicht um {ppm} ppm ab.</translation></message>
<message><source>The given factor seems to be the reciprocal: ground over grid. If so, give {value}.</source>
  <translation>Der angegebene Faktor scheint der Kehrwert zu sein: Gelände geteilt durch Gitter. Geben Sie in diesem Fall {value} an.</translation></message>
<message><source>Check the factor, the origin and the height.</source>
  <translation>Prüfen Sie den Faktor, den Ursprung und die Höhe.</translation></message>
<message><source>The given one suits an ellipsoid height of {height} m. Give the height to check that.</source>
  <translation>Der angegebene Faktor passt zu einer ellipsoidischen Höhe von {height} m. Geben Sie die Höhe an, um das zu prüfen.</translation></message>
<message><source>{layer}: these ids are repeated: {ids}. Rename the points, or merge them with the weighted mean.</source>
  <translation>{layer}: Diese IDs kommen mehrfach vor: {ids}. Benennen Sie die Punkte um, oder fassen Sie sie mit dem gewichteten Mittel zusammen.</translation></message>
<message><source>{layer}: these ids have lost letters, so different points may share one: {ids}. Set the layer's encoding, under Properties and Source, to that of its file.</source>
  <translation>{layer}: Diese IDs haben Buchstaben verloren, sodass verschiedene Punkte dieselbe haben können: {ids}. Setzen Sie die Kodierung des Layers unter „Eigenschaften“, „Quelle“ auf die seiner Datei.</translation></message>
<message><source>{layer}: these ids are repeated, and stored as numbers, which makes 66.1 and 66.10 the same: {ids}. If they are different points, store the ids as text.</source>
  <translation>{layer}: Diese IDs kommen mehrfach vor und sind als Zahlen gespeichert, wodurch 66.1 und 66.10 gleich werden: {ids}. Wenn es verschiedene Punkte sind, speichern Sie die IDs als Text.</translation></message>
<message><source>the target</source>
  <translation>den Zieldaten</translation></message>
<message><source>Both layers have the field {field}. That of the target is taken.</source>
  <translation>Beide Layer haben das Feld {field}. Das Feld des Ziels wird übernommen.</translation></message>
<message><source>These ids are equal as numbers but differ as text, so they are not paired: {ids}. If they are the same points, spell them alike, and load the ids as text.</source>
  <translation>Diese IDs sind als Zahl gleich, als Text aber verschieden, und werden daher nicht zugeordnet: {ids}. Wenn es dieselben Punkte sind, schreiben Sie die IDs gleich und laden Sie sie als Text.</translation></message>
<message><source>Points with two equally near neighbours are left unmatched: {count}.</source>
  <translation>Punkte mit zwei gleich nahen Nachbarn bleiben ohne Zuordnung: {count}.</translation></message>
<message><source>So distances are taken on the ellipsoid, and azimuths from true north.</source>
  <translation>Daher gelten die Strecken auf dem Ellipsoid und die Richtungswinkel ab geographisch Nord.</translation></message>
<message><source>Distances are on the grid. Reproject to a local grid, or to the ground.</source>
  <translation>Die Strecken gelten im Gitter. Projizieren Sie in ein lokales Gitter um, oder rechnen Sie ins Gelände um.</translation></message>
<message><source>The grid factor here is {value}.</source>
  <translation>Der Abbildungsmaßstab beträgt hier {value}.</translation></message>
<message><source>There are no stations.</source>
  <translation>Es gibt keine Standpunkte.</translation></message>
<message><source>These points have no position: {points}.</source>
  <translation>Diese Punkte haben keine Koordinaten: {points}.</translation></message>
<message><source>The backsight {id} is where the instrument stands. Choose another.</source>
  <translation>Der Anschlusspunkt {id} liegt dort, wo das Instrument steht. Wählen Sie einen anderen.</translation></message>
<message><source>There is no station {id}. The stations are: {ids}.</source>
  <translation>Es gibt keinen Standpunkt {id}. Die Standpunkte sind: {ids}.</translation></message>
<message><source>Every observation of point {id} has weight 0.</source>
  <translation>Alle Beobachtungen von Punkt {id} haben das Gewicht 0.</translation></message>
<message><source>These rows have no id: {rows}. Give each one an id.</source>
  <translation>Diese Zeilen haben keine ID: {rows}. Geben Sie jeder eine ID.</translation></message>
<message><source>No point was observed twice, so there are no sigmas.</source>
  <translation>Kein Punkt wurde zweimal beobachtet. Daher gibt es keine Sigmas.</translation></message>
<message><source>{distance} in height</source>
  <translation>{distance} in der Höhe</translation></message>
<message><source>The two observations of point {id} are {distance} apart.</source>
  <translation>Die beiden Beobachtungen von Punkt {id} liegen {distance} auseinander.</translation></message>
<message><source>The observation in row {row} lies {distance} from the others of point {id}.</source>
  <translation>Die Beobachtung in Zeile {row} liegt {distance} von den übrigen des Punkts {id} entfernt.</translation></message>
<message><source>Its mean is doubtful. Check the ids, or give the wrong one weight 0.</source>
  <translation>Sein Mittel ist zweifelhaft. Prüfen Sie die IDs, oder geben Sie der falschen Beobachtung das Gewicht 0.</translation></message>
<message><source>These points have a far observation too: {points}.</source>
  <translation>Auch diese Punkte haben eine weit abliegende Beobachtung: {points}.</translation></message>
<message><source>A 3D transformation needs points with a Z.</source>
  <translation>Eine 3D-Transformation braucht Punkte mit Z.</translation></message>
<message><source>Part of the raster lies beyond the transformation's horizon, or where it folds. Clip the raster, add control near its edges, or use a simpler model.</source>
  <translation>Ein Teil des Rasters liegt jenseits des Horizonts der Transformation oder dort, wo sie sich faltet. Schneiden Sie das Raster zu, ergänzen Sie Passpunkte nahe seinen Rändern, oder verwenden Sie ein einfacheres Modell.</translation></message>
<message><source>The warped raster would be {width} by {height} pixels. Clip the raster to the area of the control, or use a simpler model.</source>
  <translation>Das entzerrte Raster wäre {width} mal {height} Pixel groß. Schneiden Sie das Raster auf das Passpunktfeld zu, oder verwenden Sie ein einfacheres Modell.</translation></message>
<message><source>The coordinates are not a longitude and a latitude, as those of the control are. Check the CRS of both: links drawn on the map are often stored in degrees.</source>
  <translation>Die Koordinaten sind keine geographische Länge und Breite, wie es die der Passpunkte sind. Prüfen Sie das KBS von beiden: Auf der Karte gezeichnete Verbindungslinien werden oft in Grad gespeichert.</translation></message>
<message><source>The geometry reaches the horizon of the projective transformation, or lies beyond it. Clip the data, or use the affine model.</source>
  <translation>Die Geometrie erreicht den Horizont der projektiven Transformation oder liegt dahinter. Schneiden Sie die Daten zu, oder verwenden Sie die Affintransformation.</translation></message>
<message><source>The transformation cannot be inverted this far from the control, or folds there. Clip the data, or use a simpler model.</source>
  <translation>Die Transformation lässt sich so weit von den Passpunkten entfernt nicht umkehren oder faltet sich dort. Schneiden Sie die Daten zu, oder verwenden Sie ein einfacheres Modell.</translation></message>
</context>
</TS>
