<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>ControlFit</name>
<message><source>ControlFit panel</source>
  <translation>Panel de ControlFit</translation></message>
<message><source>Open an example</source>
  <translation>Abrir un ejemplo</translation></message>
<message><source>Help</source>
  <translation>Ayuda</translation></message>
<message><source>A drawing and a survey</source>
  <translation>Un dibujo y un levantamiento</translation></message>
<message><source>A scan</source>
  <translation>Una imagen escaneada</translation></message>
<message><source>A road, as built against design</source>
  <translation>Una carretera: obra ejecutada frente a diseño</translation></message>
<message><source>Left out, because a coordinate is missing: {points}.</source>
  <translation>Puntos omitidos porque les falta una coordenada: {points}.</translation></message>
<message><source>The job in this project is damaged, and cannot be opened: {reason}</source>
  <translation>El trabajo de este proyecto está dañado y no se puede abrir: {reason}</translation></message>
<message><source>The job in this project needs a later version of ControlFit.</source>
  <translation>El trabajo de este proyecto necesita una versión más reciente de ControlFit.</translation></message>
<message><source>Click a point in the source view first, then its place on the map.</source>
  <translation>Haga clic primero en un punto de la vista de origen y luego en su lugar en el mapa.</translation></message>
<message><source>A click</source>
  <translation>Un clic</translation></message>
<message><source>Finding pairs…</source>
  <translation>Buscando pares…</translation></message>
<message><source>Pairs found: {count}</source>
  <translation>Pares encontrados: {count}</translation></message>
<message><source>Without a partner: {points}.</source>
  <translation>Sin pareja: {points}.</translation></message>
<message><source>Tick a vector layer to move. On a scan, click the pairs.</source>
  <translation>Marque una capa vectorial que mover. En una imagen escaneada, señale los pares con clics.</translation></message>
<message><source>Add the surveyed points to the project first.</source>
  <translation>Añada primero al proyecto los puntos levantados.</translation></message>
<message><source>Move {layers} to</source>
  <translation>Mover {layers} a</translation></message>
<message><source>placed</source>
  <translation>ubicado</translation></message>
<message><source>Report</source>
  <translation>Informe</translation></message>
<message><source>report</source>
  <translation>informe</translation></message>
<message><source>Save the transformation</source>
  <translation>Guardar la transformación</translation></message>
<message><source>transformation</source>
  <translation>transformacion</translation></message>
<message><source>Save the pairs</source>
  <translation>Guardar los pares</translation></message>
<message><source>pairs</source>
  <translation>pares</translation></message>
<message><source>Saved: {path}</source>
  <translation>Guardado: {path}</translation></message>
<message><source>Moved and loaded: {files}</source>
  <translation>Movido y cargado: {files}</translation></message>
<message><source>Move the layers all the same?</source>
  <translation>¿Mover las capas de todos modos?</translation></message>
<message><source>Control points</source>
  <translation>Puntos de control</translation></message>
<message><source>Made in the ControlFit panel</source>
  <translation>Creados en el panel de ControlFit</translation></message>
<message><source>Survey</source>
  <translation>Levantamiento</translation></message>
<message><source>Layers to move</source>
  <translation>Capas que mover</translation></message>
<message><source>Move layers…</source>
  <translation>Mover capas…</translation></message>
<message><source>Report…</source>
  <translation>Informe…</translation></message>
<message><source>Write the ticked layers to new files, and load those.</source>
  <translation>Escribe las capas marcadas en archivos nuevos y los carga.</translation></message>
<message><source>Save</source>
  <translation>Guardar</translation></message>
<message><source>Pairs…</source>
  <translation>Pares…</translation></message>
<message><source>Transformation…</source>
  <translation>Transformación…</translation></message>
<message><source>Cancel</source>
  <translation>Cancelar</translation></message>
<message><source>These replace the pairs in the panel. Undo brings those back.</source>
  <translation>Estos pares sustituyen a los del panel. «Deshacer» los recupera.</translation></message>
<message><source>Reading…</source>
  <translation>Leyendo…</translation></message>
<message><source>Control file or table</source>
  <translation>Archivo o tabla de control</translation></message>
<message><source>Load pairs</source>
  <translation>Cargar pares</translation></message>
<message><source>Source points: where they are</source>
  <translation>Puntos de origen: donde están</translation></message>
<message><source>Target points: where they belong</source>
  <translation>Puntos de destino: donde deben estar</translation></message>
<message><source>Match by id</source>
  <translation>Emparejar por id</translation></message>
<message><source>Exchange source and target</source>
  <translation>Intercambiar origen y destino</translation></message>
<message><source>No id is in both lists. Check which column holds the ids.</source>
  <translation>Ningún id figura en ambas listas. Revise qué columna contiene los id.</translation></message>
<message><source>East</source>
  <translation>Este</translation></message>
<message><source>North</source>
  <translation>Norte</translation></message>
<message><source>Height</source>
  <translation>Altura</translation></message>
<message><source>Surveyed points that agree with these pairs. They have rings.</source>
  <translation>Puntos levantados que concuerdan con estos pares. Se marcan con un anillo.</translation></message>
<message><source>Add {count} more</source>
  <translation>Añadir {count} más</translation></message>
<message><source>Now click its place on the map, or type that and press Enter.</source>
  <translation>Ahora haga clic en su lugar en el mapa, o escríbalo y pulse Intro.</translation></message>
<message><source>Tick the layers to move, or load pairs.</source>
  <translation>Marque las capas que mover, o cargue pares.</translation></message>
<message><source>A table has nothing to click on. Find, match or load its pairs.</source>
  <translation>En una tabla no hay dónde hacer clic. Busque, empareje o cargue sus pares.</translation></message>
<message><source>Click in the source view for another pair. Drag an end to correct it.</source>
  <translation>Haga clic en la vista de origen para añadir otro par. Arrastre un extremo para corregirlo.</translation></message>
<message><source>Click a point in the source view, then its place on the map. Or press Find pairs.</source>
  <translation>Haga clic en un punto de la vista de origen y luego en su lugar en el mapa. O pulse «Buscar pares».</translation></message>
<message><source>Point</source>
  <translation>Punto</translation></message>
<message><source>Clear the box to turn a point off.</source>
  <translation>Desmarque la casilla para desactivar un punto.</translation></message>
<message><source>Status</source>
  <translation>Estado</translation></message>
<message><source>dE</source>
  <translation>dE</translation></message>
<message><source>Residual in east: transformed minus given</source>
  <translation>Residuo en este: transformado menos dado</translation></message>
<message><source>dN</source>
  <translation>dN</translation></message>
<message><source>Residual in north: transformed minus given</source>
  <translation>Residuo en norte: transformado menos dado</translation></message>
<message><source>dH</source>
  <translation>dH</translation></message>
<message><source>Residual in height: transformed minus given</source>
  <translation>Residuo en altura: transformado menos dado</translation></message>
<message><source>Role</source>
  <translation>Rol</translation></message>
<message><source>A check point is judged but not fitted.</source>
  <translation>Un punto de comprobación se evalúa, pero no entra en el ajuste.</translation></message>
<message><source>Weight</source>
  <translation>Peso</translation></message>
<message><source>A weight w is a variance of 1/w.</source>
  <translation>Un peso w equivale a una varianza de 1/w.</translation></message>
<message><source>Sigma</source>
  <translation>Sigma</translation></message>
<message><source>Of the target, in east and in north</source>
  <translation>Del destino, en este y en norte</translation></message>
<message><source>Sigma H</source>
  <translation>Sigma H</translation></message>
<message><source>Of the target's height</source>
  <translation>De la altura de destino</translation></message>
<message><source>Control</source>
  <translation>Control</translation></message>
<message><source>Horizontal</source>
  <translation>Horizontal</translation></message>
<message><source>Vertical</source>
  <translation>Vertical</translation></message>
<message><source>Check</source>
  <translation>Comprobación</translation></message>
<message><source>Off</source>
  <translation>Desactivado</translation></message>
<message><source>Source {axis}</source>
  <translation>{axis} de origen</translation></message>
<message><source>Target {axis}</source>
  <translation>{axis} de destino</translation></message>
<message><source>Description</source>
  <translation>Descripción</translation></message>
<message><source>Pairs</source>
  <translation>Pares</translation></message>
<message><source>Find pairs</source>
  <translation>Buscar pares</translation></message>
<message><source>Match by id…</source>
  <translation>Emparejar por id…</translation></message>
<message><source>Load…</source>
  <translation>Cargar…</translation></message>
<message><source>Find the surveyed points among the corners of the layers to move.</source>
  <translation>Busca los puntos levantados entre los vértices de las capas que mover.</translation></message>
<message><source>Pair two point layers or files by their ids.</source>
  <translation>Empareja dos capas o archivos de puntos por sus id.</translation></message>
<message><source>Take the pairs of a control file or table. Or drop one here.</source>
  <translation>Toma los pares de un archivo o una tabla de control. También puede soltar uno aquí.</translation></message>
<message><source>Click, select and drag pairs on the map</source>
  <translation>Señalar, seleccionar y arrastrar pares en el mapa</translation></message>
<message><source>Type a pair</source>
  <translation>Escribir un par</translation></message>
<message><source>Delete the selected pairs</source>
  <translation>Eliminar los pares seleccionados</translation></message>
<message><source>Undo</source>
  <translation>Deshacer</translation></message>
<message><source>Redo</source>
  <translation>Rehacer</translation></message>
<message><source>More…</source>
  <translation>Más…</translation></message>
<message><source>More settings</source>
  <translation>Más opciones</translation></message>
<message><source>Not set</source>
  <translation>Sin definir</translation></message>
<message><source>The control</source>
  <translation>El control</translation></message>
<message><source>The targets are in {old}. Reproject them to {new}, or keep their numbers because {old} was wrong?</source>
  <translation>Los destinos están en {old}. ¿Reproyectarlos a {new}, o conservar sus números porque {old} era incorrecto?</translation></message>
<message><source>Target CRS</source>
  <translation>SRC de destino</translation></message>
<message><source>Reproject</source>
  <translation>Reproyectar</translation></message>
<message><source>Keep the numbers</source>
  <translation>Conservar los números</translation></message>
<message><source>Recommended: {model}</source>
  <translation>Recomendado: {model}</translation></message>
<message><source>How far a found pair may miss, in target units. Left empty, the data decides.</source>
  <translation>La discrepancia admisible de un par encontrado, en unidades de destino. Si se deja vacía, se deduce de los datos.</translation></message>
<message><source>Maximum distance for Find pairs</source>
  <translation>Distancia máxima para «Buscar pares»</translation></message>
<message><source>Source view</source>
  <translation>Vista de origen</translation></message>
<message><source>Show the whole source</source>
  <translation>Mostrar todo el origen</translation></message>
<message><source>Start a new job</source>
  <translation>Empezar un trabajo nuevo</translation></message>
<message><source>Preview on the map</source>
  <translation>Vista previa en el mapa</translation></message>
<message><source>File…</source>
  <translation>Archivo…</translation></message>
<message><source>Sigma of target {axis}</source>
  <translation>Sigma de {axis} de destino</translation></message>
<message><source>Sigma of source {axis}</source>
  <translation>Sigma de {axis} de origen</translation></message>
<message><source>Not used</source>
  <translation>No se usa</translation></message>
<message><source>On or off</source>
  <translation>Activado o no</translation></message>
<message><source>Source CRS</source>
  <translation>SRC de origen</translation></message>
<message><source>Good</source>
  <translation>Bueno</translation></message>
<message><source>Caution</source>
  <translation>Precaución</translation></message>
<message><source>Bad</source>
  <translation>Malo</translation></message>
<message><source>No fit</source>
  <translation>Sin ajuste</translation></message>
<message><source>Warnings</source>
  <translation>Advertencias</translation></message>
<message><source>Fitting…</source>
  <translation>Ajustando…</translation></message>
<message><source>Pairs needed for this model: {count}</source>
  <translation>Pares necesarios para este modelo: {count}</translation></message>
<message><source>RMSE</source>
  <translation>RMSE</translation></message>
<message><source>in height</source>
  <translation>en altura</translation></message>
<message><source>Scale</source>
  <translation>Escala</translation></message>
<message><source>Rotation</source>
  <translation>Rotación</translation></message>
<message><source>ControlFit sample models</source>
  <translation>Modelos de ejemplo de ControlFit</translation></message>
<message><source>Rejected (arrow not to scale)</source>
  <translation>Rechazado (flecha sin escala)</translation></message>
<message><source>{layer} (arrows × {factor})</source>
  <translation>{layer} (flechas × {factor})</translation></message>
<message><source>Open the report</source>
  <translation>Abrir el informe</translation></message>
<message><source>QGIS has lost the definition of {crs}. Restart QGIS.</source>
  <translation>QGIS ha perdido la definición de {crs}. Reinicie QGIS.</translation></message>
<message><source>The CRS {crs} is not known.</source>
  <translation>No se conoce el SRC {crs}.</translation></message>
<message><source>This version of QGIS drops the vertical CRS {crs} from its outputs. The Z values are not changed by that: keep a note of their datum and unit.</source>
  <translation>Esta versión de QGIS omite el SRC vertical {crs} en sus salidas. Eso no cambia los valores Z: anote su datum y su unidad.</translation></message>
<message><source>The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.</source>
  <translation>Las coordenadas de {layer} no pueden estar en {crs}. {reason} Las coordenadas se toman tal como están.</translation></message>
<message><source>{layer} cannot be reprojected from {source} to {target}.</source>
  <translation>No se puede reproyectar {layer} de {source} a {target}.</translation></message>
<message><source>{layer} is reprojected from {source} to {target} first.</source>
  <translation>Primero se reproyecta {layer} de {source} a {target}.</translation></message>
<message><source>PROJ lacks the grid, or knows no datum shift, between {source} and {target}. The reprojection of {layer} may be metres off.</source>
  <translation>A PROJ le falta la rejilla, o no conoce ningún cambio de datum, entre {source} y {target}. La reproyección de {layer} puede tener un error de metros.</translation></message>
<message><source>Features of {layer} whose position is incomplete, so that their coordinates or angles are left as they were: {count}. The first have the feature ids {features}.</source>
  <translation>Objetos de {layer} con la posición incompleta, cuyas coordenadas o ángulos quedan por eso como estaban: {count}. Los primeros tienen los id de objeto {features}.</translation></message>
<message><source>{reason} So that column is left as it was.</source>
  <translation>{reason} Por eso esa columna queda como estaba.</translation></message>
<message><source>{layer}, point {id}</source>
  <translation>{layer}, punto {id}</translation></message>
<message><source>{layer}, feature {id}</source>
  <translation>{layer}, objeto {id}</translation></message>
<message><source>The layer changed during the run.</source>
  <translation>La capa cambió durante la ejecución.</translation></message>
<message><source>Cannot read {path}: {reason}</source>
  <translation>No se puede leer {path}: {reason}</translation></message>
<message><source>Colour</source>
  <translation>Color</translation></message>
<message><source>Hidden</source>
  <translation>Oculto</translation></message>
<message><source>Line weight (mm)</source>
  <translation>Grosor de línea (mm)</translation></message>
<message><source>Dashes</source>
  <translation>Trazos</translation></message>
<message><source>Fill</source>
  <translation>Relleno</translation></message>
<message><source>Text height</source>
  <translation>Altura del texto</translation></message>
<message><source>Text angle</source>
  <translation>Ángulo del texto</translation></message>
<message><source>Text anchor</source>
  <translation>Anclaje del texto</translation></message>
<message><source>Font</source>
  <translation>Tipo de letra</translation></message>
<message><source>GDAL cannot read all of {layer}. These entities are left out: {entities}.</source>
  <translation>GDAL no puede leer {layer} por completo. Se omiten estas entidades: {entities}.</translation></message>
<message><source>GDAL cannot read all of {layer}, so entities may be missing: {reason}</source>
  <translation>GDAL no puede leer {layer} por completo, así que pueden faltar entidades: {reason}</translation></message>
<message><source>The blocks and dimensions of {layer} are exploded.</source>
  <translation>Los bloques y las acotaciones de {layer} se descomponen.</translation></message>
<message><source>Entities of {layer} that are in paper space: {count}. They are moved with the rest, though they have no place on the ground.</source>
  <translation>Entidades de {layer} que están en el espacio papel: {count}. Se mueven con las demás, aunque no tienen posición en el terreno.</translation></message>
<message><source>Areas</source>
  <translation>Áreas</translation></message>
<message><source>Lines</source>
  <translation>Líneas</translation></message>
<message><source>Dashed lines</source>
  <translation>Líneas discontinuas</translation></message>
<message><source>Points</source>
  <translation>Puntos</translation></message>
<message><source>Texts</source>
  <translation>Textos</translation></message>
<message><source>{path} has the drawing's CAD layers, colours and texts. Blocks and dimensions are exploded, arcs are chords, patterned hatches are outlines, and all CAD layers are on. To keep those, use the command controlfit apply.</source>
  <translation>{path} tiene las capas CAD, los colores y los textos del dibujo. Los bloques y las acotaciones se descomponen, los arcos pasan a ser cuerdas, los sombreados con patrón pasan a ser contornos y todas las capas CAD quedan activadas. Para conservarlos, use el comando controlfit apply.</translation></message>
<message><source>What was in paper space, such as a title block, is now in its model space.</source>
  <translation>Lo que estaba en el espacio papel, como un cajetín, está ahora en su espacio modelo.</translation></message>
<message><source>a feature was refused</source>
  <translation>se rechazó un objeto</translation></message>
<message><source>the disk is full</source>
  <translation>el disco está lleno</translation></message>
<message><source>To move them all, use Apply a saved transformation to several layers.</source>
  <translation>Para moverlas todas, use «Aplicar una transformación guardada a varias capas».</translation></message>
<message><source>Of {file}, the layer {layer} is taken. These are not moved: {others}.</source>
  <translation>De {file} se toma la capa {layer}. Estas no se mueven: {others}.</translation></message>
<message><source>Only one kind of geometry is taken from {file}. The others are not moved.</source>
  <translation>De {file} solo se toma un tipo de geometría. Los demás no se mueven.</translation></message>
<message><source>The geometry type {type} is not supported. Convert it to straight lines.</source>
  <translation>No se admite el tipo de geometría {type}. Conviértalo en líneas rectas.</translation></message>
<message><source>The reprojection fails there. Check the CRS.</source>
  <translation>La reproyección falla allí. Revise el SRC.</translation></message>
<message><source>The uncertainty needs new fields.</source>
  <translation>La incertidumbre necesita campos nuevos.</translation></message>
<message><source>QGIS does not show all the rows of its file.</source>
  <translation>QGIS no muestra todas las filas de su archivo.</translation></message>
<message><source>The geometry type would change: arcs, or mixed types, are lost.</source>
  <translation>El tipo de geometría cambiaría: se pierden los arcos o los tipos mezclados.</translation></message>
<message><source>Cancelled. The layer is as it was.</source>
  <translation>Cancelado. La capa queda como estaba.</translation></message>
<message><source>The CRS would change from {source} to {target}.</source>
  <translation>El SRC cambiaría de {source} a {target}.</translation></message>
<message><source>The CRS would change from {source} to one that is not known.</source>
  <translation>El SRC cambiaría de {source} a uno desconocido.</translation></message>
<message><source>The layer's coordinates are now in {crs}. Assign that CRS to it.</source>
  <translation>Las coordenadas de la capa están ahora en {crs}. Asígnele ese SRC.</translation></message>
<message><source>These fields cannot take the new values, being joined or whole numbers: {names}.</source>
  <translation>Estos campos no admiten los valores nuevos, por proceder de una unión o ser enteros: {names}.</translation></message>
<message><source>The layer cannot be edited in place. {reason} Write a new layer instead.</source>
  <translation>La capa no se puede editar in situ. {reason} Genere una capa nueva.</translation></message>
<message><source>The output has no CRS, since that of its coordinates is not known.</source>
  <translation>La salida no tiene SRC, porque no se conoce el de sus coordenadas.</translation></message>
<message><source>The output needs the name {field}, so the input's values are in {name}.</source>
  <translation>La salida necesita el nombre {field}, así que los valores de la entrada están en {name}.</translation></message>
<message><source>{layer} mixes geometry types. All are written; QGIS gives each kind a layer.</source>
  <translation>{layer} mezcla tipos de geometría. Se escriben todos; QGIS da una capa a cada tipo.</translation></message>
<message><source>A 3D transformation needs Z values, and {layer} has none. Add them, or use a plane model.</source>
  <translation>Una transformación 3D necesita valores Z, y {layer} no los tiene. Añádalos o use un modelo plano.</translation></message>
<message><source>The reprojection leaves Z as it is. Make sure that the heights of {layer} have the unit and the datum of the control's source heights.</source>
  <translation>La reproyección deja Z como está. Asegúrese de que las alturas de {layer} tengan la unidad y el datum de las alturas de origen de los puntos de control.</translation></message>
<message><source>{layer} claims {total} features, but only {count} could be read.</source>
  <translation>{layer} declara {total} objetos, pero solo se pudieron leer {count}.</translation></message>
<message><source>Features transformed: {count}</source>
  <translation>Objetos transformados: {count}</translation></message>
<message><source>Features whose arcs were densified to about a millimetre: {count}</source>
  <translation>Objetos cuyos arcos se densificaron con precisión de un milímetro, aproximadamente: {count}</translation></message>
<message><source>The features with these feature ids cannot be transformed: {features}.</source>
  <translation>No se pueden transformar los objetos con estos id de objeto: {features}.</translation></message>
<message><source>The columns {fields} of {layer} now hold eastings and northings, not degrees.</source>
  <translation>Las columnas {fields} de {layer} contienen ahora coordenadas este y norte, no grados.</translation></message>
<message><source>{layer} has no geometry, and no columns that are known as coordinates. Choose the X field (X_FIELD) and the Y field (Y_FIELD), or use Import a point file.</source>
  <translation>{layer} no tiene geometría ni columnas que se reconozcan como coordenadas. Elija el campo X (X_FIELD) y el campo Y (Y_FIELD), o use «Importar un archivo de puntos».</translation></message>
<message><source>Columns of {layer} that hold the position, and move with it: {fields}.</source>
  <translation>Columnas de {layer} que contienen la posición y se mueven con ella: {fields}.</translation></message>
<message><source>Columns of {layer} that look like coordinates, but are left as they were: {fields}. If they hold the position, choose them as the X, Y and Z fields (X_FIELD, Y_FIELD, Z_FIELD).</source>
  <translation>Columnas de {layer} que parecen coordenadas, pero quedan como estaban: {fields}. Si contienen la posición, elíjalas como campos X, Y y Z (X_FIELD, Y_FIELD, Z_FIELD).</translation></message>
<message><source>Choose both the X field (X_FIELD) and the Y field (Y_FIELD).</source>
  <translation>Elija tanto el campo X (X_FIELD) como el campo Y (Y_FIELD).</translation></message>
<message><source>To move it, choose the X field (X_FIELD) and the Y field (Y_FIELD).</source>
  <translation>Para moverla, elija el campo X (X_FIELD) y el campo Y (Y_FIELD).</translation></message>
<message><source>The X, Y and Z fields must be different fields.</source>
  <translation>Los campos X, Y y Z deben ser distintos.</translation></message>
<message><source>The columns {fields} of {layer} do not hold the position of the geometry. They are moved as if they were in its CRS. Check that X is the easting, and Y the northing.</source>
  <translation>Las columnas {fields} de {layer} no contienen la posición de la geometría. Se mueven como si estuvieran en su SRC. Compruebe que X sea el este e Y el norte.</translation></message>
<message><source>{fields} cannot be both an angle field and an azimuth field.</source>
  <translation>{fields} no puede ser a la vez campo de ángulo y campo de acimut.</translation></message>
<message><source>Angles (counter-clockwise) of {layer} that turn with it: {fields}.</source>
  <translation>Ángulos (antihorarios) de {layer} que giran con la capa: {fields}.</translation></message>
<message><source>Azimuths (clockwise) of {layer} that turn with it: {fields}.</source>
  <translation>Acimuts (horarios) de {layer} que giran con la capa: {fields}.</translation></message>
<message><source>Text heights of {layer} that are scaled with it: {fields}.</source>
  <translation>Alturas de texto de {layer} que se escalan con la capa: {fields}.</translation></message>
<message><source>Fields of {layer} that look like angles, but are not turned: {fields}. To turn them, choose them as angle fields (ANGLE_FIELDS) or azimuth fields (AZIMUTH_FIELDS).</source>
  <translation>Campos de {layer} que parecen ángulos, pero no se giran: {fields}. Para girarlos, elíjalos como campos de ángulo (ANGLE_FIELDS) o campos de acimut (AZIMUTH_FIELDS).</translation></message>
<message><source>Sigma in x from the fit</source>
  <translation>Sigma en x según el ajuste</translation></message>
<message><source>Sigma in y from the fit</source>
  <translation>Sigma en y según el ajuste</translation></message>
<message><source>Outside the control</source>
  <translation>Fuera del área de control</translation></message>
<message><source>Page {page} of {count}</source>
  <translation>Página {page} de {count}</translation></message>
<message><source>Qt finds no font here, so it cannot write a PDF. Give the report a name that ends in .html, or set QT_QPA_FONTDIR to a folder of fonts.</source>
  <translation>Qt no encuentra aquí ningún tipo de letra, así que no puede escribir un PDF. Dé al informe un nombre que termine en .html, o indique en QT_QPA_FONTDIR una carpeta de tipos de letra.</translation></message>
<message><source>A raster cannot take a 3D transformation. Fit a plane model.</source>
  <translation>Un ráster no admite una transformación 3D. Ajuste un modelo plano.</translation></message>
<message><source>The fit changes heights, but the raster's values are kept as they are.</source>
  <translation>El ajuste cambia las alturas, pero los valores del ráster se conservan tal como están.</translation></message>
<message><source>A turned JPEG would have a black surround, so it is made north up.</source>
  <translation>Un JPEG girado tendría un margen negro, así que se orienta al norte.</translation></message>
<message><source>The raster gets a new position. No pixel is resampled.</source>
  <translation>El ráster recibe una posición nueva. No se remuestrea ningún píxel.</translation></message>
<message><source>This GDAL cannot warp signed bytes. Convert the raster to Int16.</source>
  <translation>Este GDAL no puede deformar bytes con signo. Convierta el ráster a Int16.</translation></message>
<message><source>The raster has a colour table, so the nearest neighbour is used.</source>
  <translation>El ráster tiene una tabla de colores, así que se usa el vecino más próximo.</translation></message>
<message><source>The raster is warped to {width} by {height} pixels.</source>
  <translation>El ráster se rectifica a {width} por {height} píxeles.</translation></message>
<message><source>Part of {layer} lies far outside the control's hull. Its position is extrapolated, and may be much worse than the residuals suggest. Add control near its edges.</source>
  <translation>Parte de {layer} queda muy alejada de la envolvente del control. Su posición se extrapola y puede ser mucho peor de lo que sugieren los residuos. Añada control cerca de sus bordes.</translation></message>
<message><source>The polynomial folds over within {layer}. Choose a simpler model.</source>
  <translation>El polinomio se pliega dentro de {layer}. Elija un modelo más simple.</translation></message>
<message><source>The format of {path} cannot hold this result. Write a GeoTIFF.</source>
  <translation>El formato de {path} no admite este resultado. Genere un GeoTIFF.</translation></message>
<message><source>Or choose Make north up (NORTH_UP), since the image is turned.</source>
  <translation>O elija «Orientar al norte» (NORTH_UP), ya que la imagen está girada.</translation></message>
<message><source>Only a GeoTIFF has a choice of compression. It is not used.</source>
  <translation>Solo en un GeoTIFF se puede elegir la compresión. No se usa.</translation></message>
<message><source>JPEG suits only grey or colour pictures of 8 bits without a colour table. This raster is compressed without loss instead.</source>
  <translation>JPEG solo sirve para imágenes de 8 bits, en grises o en color, sin tabla de colores. Este ráster se comprime sin pérdida.</translation></message>
<message><source>The JPEG quality is {quality}.</source>
  <translation>La calidad JPEG es {quality}.</translation></message>
<message><source>{path} holds no transparency, so the turned image may have a black surround. Write a GeoTIFF.</source>
  <translation>{path} no contiene transparencia, así que la imagen girada puede tener un margen negro. Genere un GeoTIFF.</translation></message>
<message><source>{path} holds no mask, so cells without data look valid. Write a GeoTIFF.</source>
  <translation>{path} no contiene máscara, por lo que las celdas sin datos parecen válidas. Escriba un GeoTIFF.</translation></message>
<message><source>The raster is not a file that GDAL can read.</source>
  <translation>El ráster no es un archivo que GDAL pueda leer.</translation></message>
<message><source>{layer} holds several rasters. Add one of them to the project, and take it.</source>
  <translation>{layer} contiene varios rásteres. Añada uno de ellos al proyecto y use ese.</translation></message>
<message><source>The colour table has no entry left for the surround, so the output is in true colour.</source>
  <translation>La tabla de colores no tiene ninguna entrada libre para el margen, así que la salida es en color verdadero.</translation></message>
<message><source>Each side needs one x and one y, or neither.</source>
  <translation>Cada lado necesita una x y una y, o ninguna de las dos.</translation></message>
<message><source>Standard columns taken: {names}.</source>
  <translation>Columnas estándar usadas: {names}.</translation></message>
<message><source>The control layer {layer} does not give both sides of each pair. To make pairs, open the panel with the ControlFit button on the toolbar, or run Match two point layers. If the layer does hold them, choose their fields under the advanced parameters (SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.</source>
  <translation>La capa de control {layer} no da los dos lados de cada par. Para crear pares, abra el panel con el botón ControlFit de la barra de herramientas, o ejecute «Emparejar dos capas de puntos». Si la capa sí los contiene, elija sus campos en los parámetros avanzados (SOURCE_X y SOURCE_Y, TARGET_X y TARGET_Y). Sus campos son: {fields}.</translation></message>
<message><source>none</source>
  <translation>no hay</translation></message>
<message><source>Line {line} holds a stray quote.</source>
  <translation>La línea {line} contiene una comilla suelta.</translation></message>
<message><source>The layer has unsaved edits, a join or a virtual field.</source>
  <translation>La capa tiene cambios sin guardar, una unión o un campo virtual.</translation></message>
<message><source>QGIS has changed some text of {layer}, such as ids that it took for numbers, and the file cannot be read again. {reason}</source>
  <translation>QGIS ha cambiado algún texto de {layer}, como los id que tomó por números, y el archivo no se puede volver a leer. {reason}</translation></message>
<message><source>{layer} is read from its file, since QGIS shows its rows or its text otherwise.</source>
  <translation>{layer} se lee de su archivo, porque QGIS muestra sus filas o su texto de otra manera.</translation></message>
<message><source>Its filter does not fit the columns of the file.</source>
  <translation>Su filtro no corresponde a las columnas del archivo.</translation></message>
<message><source>The selected features cannot be found in the file.</source>
  <translation>Los objetos seleccionados no se encuentran en el archivo.</translation></message>
<message><source>QGIS does not show the rows on these lines of {layer}, so they are not among the selected features: {lines}.</source>
  <translation>QGIS no muestra las filas de estas líneas de {layer}, así que no están entre los objetos seleccionados: {lines}.</translation></message>
<message><source>QGIS cannot read the coordinates on these lines of {layer}, and has left them out: {lines}. Correct them, or read the file with Import a point file.</source>
  <translation>QGIS no puede leer las coordenadas de estas líneas de {layer} y las ha omitido: {lines}. Corríjalas o lea el archivo con «Importar un archivo de puntos».</translation></message>
<message><source>Skipped, since they hold no numbers: lines {lines}.</source>
  <translation>Líneas omitidas porque no contienen números: {lines}.</translation></message>
<message><source>QGIS has lost rows of {layer}, or split them wrongly, and they cannot be read again. {reason} Save the file from a spreadsheet as plain CSV, with one row of headings, and add it again; or import it.</source>
  <translation>QGIS ha perdido filas de {layer}, o las ha dividido mal, y no se pueden volver a leer. {reason} Guarde el archivo desde una hoja de cálculo como CSV simple, con una sola fila de encabezado, y añádalo de nuevo; o impórtelo.</translation></message>
<message><source>Choose the id field of both layers, or give a maximum distance.</source>
  <translation>Elija el campo de id de ambas capas o indique una distancia máxima.</translation></message>
<message><source>The points are paired by the fields {source} and {target}.</source>
  <translation>Los puntos se emparejan por los campos {source} y {target}.</translation></message>
<message><source>{layer} has no ids, so its points are numbered by their rows.</source>
  <translation>{layer} no tiene id, así que sus puntos se numeran según su fila.</translation></message>
<message><source>This raster holds no ground control points. If a .points or .tab file came with it, import that.</source>
  <translation>Este ráster no contiene puntos de control sobre el terreno. Si venía con un archivo .points o .tab, importe ese archivo.</translation></message>
<message><source>{parameter}: the expression {text} is faulty: {reason}</source>
  <translation>{parameter}: la expresión {text} es incorrecta: {reason}</translation></message>
<message><source>{parameter}: the expression {text} fails at point {id}: {reason}</source>
  <translation>{parameter}: la expresión {text} falla en el punto {id}: {reason}</translation></message>
<message><source>Point {id}</source>
  <translation>Punto {id}</translation></message>
<message><source>The layer {layer} has no geometry, and no columns named as coordinates, such as x and y or Easting and Northing. Rename them, or use Import a point file. Its fields are: {fields}.</source>
  <translation>La capa {layer} no tiene geometría ni columnas con nombre de coordenadas, como x e y o Easting y Northing. Cámbieles el nombre o use «Importar un archivo de puntos». Sus campos son: {fields}.</translation></message>
<message><source>The coordinates of {layer} are taken from the columns {names}.</source>
  <translation>Las coordenadas de {layer} se toman de las columnas {names}.</translation></message>
<message><source>{layer}: these points lack an x or a y: {points}.</source>
  <translation>{layer}: a estos puntos les falta la x o la y: {points}.</translation></message>
<message><source>Point {id} of {layer} has several parts, or is an area. Give each point a feature of its own.</source>
  <translation>El punto {id} de {layer} tiene varias partes o es un área. Use un objeto propio para cada punto.</translation></message>
<message><source>Vertices</source>
  <translation>Vértices</translation></message>
<message><source>This is not a workbook that can be read. Save it as XLSX, ODS or CSV.</source>
  <translation>Este no es un libro de cálculo que se pueda leer. Guárdelo como XLSX, ODS o CSV.</translation></message>
<message><source>The sheet {sheet} is read, and not {others}. To use another, add that sheet to QGIS as a layer.</source>
  <translation>Se lee la hoja {sheet}, y no {others}. Para usar otra, añádala a QGIS como capa.</translation></message>
<message><source>The sheet {sheet} is read.</source>
  <translation>Se lee la hoja {sheet}.</translation></message>
<message><source>it is no layer that features can be added to</source>
  <translation>no es una capa a la que se puedan añadir objetos</translation></message>
<message><source>Layer</source>
  <translation>Capa</translation></message>
<message><source>{axis} in its own layer</source>
  <translation>{axis} en su propia capa</translation></message>
<message><source>the database does not exist</source>
  <translation>la base de datos no existe</translation></message>
<message><source>SpatiaLite allows no quote in a table's name</source>
  <translation>SpatiaLite no admite comillas en el nombre de una tabla</translation></message>
<message><source>its schema does not exist</source>
  <translation>su esquema no existe</translation></message>
<message><source>this QGIS lacks its provider</source>
  <translation>este QGIS no tiene su proveedor de datos</translation></message>
<message><source>{encoding} cannot hold {text}</source>
  <translation>{encoding} no puede representar {text}</translation></message>
<message><source>Its CRS lacks the datum shift (towgs84).</source>
  <translation>A su SRC le falta el cambio de datum (towgs84).</translation></message>
<message><source>its format is not known</source>
  <translation>no se conoce su formato</translation></message>
<message><source>It holds no geometry.</source>
  <translation>No contiene geometría.</translation></message>
<message><source>It holds no Z values.</source>
  <translation>No contiene valores Z.</translation></message>
<message><source>It will open with the CRS {crs}, which is not the result's.</source>
  <translation>Se abrirá con el SRC {crs}, que no es el del resultado.</translation></message>
<message><source>Its coordinates are rounded or changed.</source>
  <translation>Sus coordenadas están redondeadas o alteradas.</translation></message>
<message><source>It holds no attributes, texts or colours.</source>
  <translation>No contiene atributos, textos ni colores.</translation></message>
<message><source>only {found} of {count} features arrived</source>
  <translation>solo se escribieron {found} de {count} objetos</translation></message>
<message><source>it cannot be opened again</source>
  <translation>no se puede volver a abrir</translation></message>
<message><source>its spatial index could not be made</source>
  <translation>no se pudo crear su índice espacial</translation></message>
<message><source>this output must be a whole file</source>
  <translation>esta salida debe ser un archivo completo</translation></message>
<message><source>QGIS cannot make such a temporary layer</source>
  <translation>QGIS no puede crear una capa temporal así</translation></message>
<message><source>{path} lacks these field domains: {domains}. The values are all there.</source>
  <translation>A {path} le faltan estos dominios de campo: {domains}. Los valores están todos.</translation></message>
<message><source>{path} is not quite the result.</source>
  <translation>{path} no es exactamente el resultado.</translation></message>
<message><source>A GeoPackage loses less.</source>
  <translation>Un GeoPackage pierde menos.</translation></message>
<message><source>Cannot write {path}: it is open in the project, as the layer {layer}. Remove that layer to close it, or choose another name.</source>
  <translation>No se puede escribir {path}: está abierto en el proyecto, como la capa {layer}. Quite esa capa para cerrarlo, o elija otro nombre.</translation></message>
<message><source>Points that have no height, and are written at Z 0: {count}.</source>
  <translation>Puntos sin altura, que se escriben con Z 0: {count}.</translation></message>
<message><source>Features that have no geometry, and are left out: {count}.</source>
  <translation>Objetos sin geometría, que se omiten: {count}.</translation></message>
<message><source>it is read-only, damaged, or of another format</source>
  <translation>es de solo lectura, está dañado o tiene otro formato</translation></message>
<message><source>Apply a saved transformation</source>
  <translation>Aplicar una transformación guardada</translation></message>
<message><source>transform,move,inverse,saved,in place</source>
  <translation>transformar,mover,inversa,guardada,in situ</translation></message>
<message><source>Moves a layer with a transformation that was saved earlier, or back with its inverse.
Coordinate columns move too, so a table needs no geometry. A DXF keeps its colours and texts.
It can edit a layer in place, unless the layer's CRS or geometry type would change.</source>
  <translation>Mueve una capa con una transformación guardada antes, o la devuelve con su inversa.
Las columnas de coordenadas también se mueven, así que una tabla no necesita geometría. Un DXF conserva sus colores y sus textos.
Puede editar una capa in situ, salvo que cambie su SRC o su tipo de geometría.</translation></message>
<message><source>Apply a saved transformation to several layers</source>
  <translation>Aplicar una transformación guardada a varias capas</translation></message>
<message><source>transform,move,saved,all layers,batch,geopackage,cad,dxf,package</source>
  <translation>transformar,mover,guardada,todas las capas,lote,geopackage,cad,dxf,empaquetar</translation></message>
<message><source>Moves all the layers of a job into one GeoPackage, under their own names and with their styles.
Tick the layers, or add a file to take all of its layers. Coordinate columns move too, and so do the fields that turn a layer's symbols or labels.</source>
  <translation>Mueve todas las capas de un trabajo a un solo GeoPackage, con sus nombres y sus estilos.
Marque las capas, o añada un archivo para tomar todas las suyas. También se mueven las columnas de coordenadas y los campos que giran los símbolos o las etiquetas de una capa.</translation></message>
<message><source>Layers to transform</source>
  <translation>Capas que se transforman</translation></message>
<message><source>Transformed layers</source>
  <translation>Capas transformadas</translation></message>
<message><source>Layers, or files. A file stands for all of its layers.</source>
  <translation>Capas o archivos. Un archivo equivale a todas sus capas.</translation></message>
<message><source>One GeoPackage, with a table for each layer.</source>
  <translation>Un GeoPackage, con una tabla por capa.</translation></message>
<message><source>{parameter} must be a GeoPackage, whose name ends in .gpkg.</source>
  <translation>{parameter} debe ser un GeoPackage, con un nombre que termine en .gpkg.</translation></message>
<message><source>Georeference a raster</source>
  <translation>Georreferenciar un ráster</translation></message>
<message><source>raster,scan,orthophoto,image,georeference,warp</source>
  <translation>ráster,escaneo,ortofoto,imagen,georreferenciar,rectificar</translation></message>
<message><source>Places a scanned map or an orthophoto with a saved transformation.
With the models from translation to affine, no pixel is resampled unless you ask for north up. Other plane models warp the image.
A plain image has the Georeferencer's coordinates: x is the column, and y is minus the row. So a fit to an imported Georeferencer file just works.</source>
  <translation>Sitúa un mapa escaneado o una ortofoto con una transformación guardada.
Con los modelos desde la traslación hasta el afín no se remuestrea ningún píxel, salvo que pida orientar al norte. Los demás modelos planos rectifican la imagen.
Una imagen sin posición tiene las coordenadas del Georreferenciador: x es la columna, e y es la fila con signo negativo. Por eso sirve tal cual un ajuste a un archivo importado del Georreferenciador.</translation></message>
<message><source>Raster</source>
  <translation>Ráster</translation></message>
<message><source>Georeferenced</source>
  <translation>Georreferenciado</translation></message>
<message><source>Used only where the image is warped. A colour table needs the nearest neighbour.</source>
  <translation>Solo se usa si la imagen se rectifica. Una tabla de colores necesita el vecino más próximo.</translation></message>
<message><source>Nearest neighbour</source>
  <translation>Vecino más próximo</translation></message>
<message><source>Bilinear</source>
  <translation>Bilineal</translation></message>
<message><source>Cubic</source>
  <translation>Cúbico</translation></message>
<message><source>For a GeoTIFF. JPEG keeps a scan or a photo small, but changes its colours slightly, and makes it north up.</source>
  <translation>Para un GeoTIFF. JPEG reduce el tamaño de un escaneo o una foto, pero altera un poco sus colores y orienta la imagen al norte.</translation></message>
<message><source>Lossless</source>
  <translation>Sin pérdida</translation></message>
<message><source>JPEG</source>
  <translation>JPEG</translation></message>
<message><source>None</source>
  <translation>Ninguna</translation></message>
<message><source>Resamples a turned image, for programs that cannot show a rotation.</source>
  <translation>Remuestrea una imagen girada, para los programas que no pueden mostrar una rotación.</translation></message>
<message><source>Also writes the position to a text file beside the image, as CAD needs.</source>
  <translation>Escribe además la posición en un archivo de texto junto a la imagen, como necesitan los programas CAD.</translation></message>
<message><source>Ignores the raster's own position: the control's source x is the column, and its y is minus the row.</source>
  <translation>Ignora la posición propia del ráster: la x de origen del control es la columna, y su y es la fila con signo negativo.</translation></message>
<message><source>An image, with or without a position of its own.</source>
  <translation>Una imagen, con o sin posición propia.</translation></message>
<message><source>Resampling</source>
  <translation>Remuestreo</translation></message>
<message><source>Compression</source>
  <translation>Compresión</translation></message>
<message><source>Make north up</source>
  <translation>Orientar al norte</translation></message>
<message><source>Write a world file</source>
  <translation>Escribir un archivo world</translation></message>
<message><source>The control is in pixels</source>
  <translation>El control está en píxeles</translation></message>
<message><source>The raster in the target CRS. GeoTIFF holds every result.</source>
  <translation>El ráster en el SRC de destino. GeoTIFF admite cualquier resultado.</translation></message>
<message><source>The raster's own control points are ignored: x is its column, and y minus its row.</source>
  <translation>Se ignoran los puntos de control propios del ráster: x es su columna, e y es su fila con signo negativo.</translation></message>
<message><source>Compare models</source>
  <translation>Comparar modelos</translation></message>
<message><source>choose,model,f-test,cross-validation,leave-one-out</source>
  <translation>elegir,modelo,prueba f,validación cruzada,dejar uno fuera</translation></message>
<message><source>Fits every model that the control can bear, and recommends the simplest that the data supports.
A richer model always has smaller residuals. It is better only if the F-test says that its gain is beyond chance, and it predicts points that were left out more closely.
For that model it also compares the ways of distributing the residuals, by how far each misses points that were left out.</source>
  <translation>Ajusta todos los modelos que el control permite y recomienda el más simple que los datos respaldan.
Un modelo más complejo siempre tiene residuos menores. Solo es mejor si la prueba F indica que su mejora no se debe al azar y si predice mejor los puntos que se dejan fuera.
Para ese modelo compara además los métodos de distribución de residuos, según la discrepancia de cada uno en los puntos que se dejan fuera.</translation></message>
<message><source>Model comparison</source>
  <translation>Comparación de modelos</translation></message>
<message><source>One row for each model.</source>
  <translation>Una fila por modelo.</translation></message>
<message><source>Distribution comparison</source>
  <translation>Comparación de distribuciones</translation></message>
<message><source>One row for each way of distributing the recommended model's residuals.</source>
  <translation>Una fila por método de distribución de los residuos del modelo recomendado.</translation></message>
<message><source>Number of the recommended model</source>
  <translation>Número del modelo recomendado</translation></message>
<message><source>Number of the recommended distribution</source>
  <translation>Número de la distribución recomendada</translation></message>
<message><source>Model</source>
  <translation>Modelo</translation></message>
<message><source>Model number</source>
  <translation>Número del modelo</translation></message>
<message><source>Parameters</source>
  <translation>Parámetros</translation></message>
<message><source>Degrees of freedom</source>
  <translation>Grados de libertad</translation></message>
<message><source>Sigma0 (standard error of unit weight)</source>
  <translation>Sigma0 (error estándar de peso unitario)</translation></message>
<message><source>Leave-one-out RMSE</source>
  <translation>RMSE de validación cruzada</translation></message>
<message><source>Tested against</source>
  <translation>Contrastado con</translation></message>
<message><source>p-value</source>
  <translation>Valor p</translation></message>
<message><source>Recommended</source>
  <translation>Recomendado</translation></message>
<message><source>Not fitted: {model}. {reason}</source>
  <translation>Modelo no ajustado: {model}. {reason}</translation></message>
<message><source>{model}: leave-one-out RMSE {value}</source>
  <translation>{model}: RMSE de validación cruzada {value}</translation></message>
<message><source>Recommended model: {model}</source>
  <translation>Modelo recomendado: {model}</translation></message>
<message><source>Distribution</source>
  <translation>Distribución</translation></message>
<message><source>Distribution number</source>
  <translation>Número de la distribución</translation></message>
<message><source>Median leave-one-out miss</source>
  <translation>Mediana de la discrepancia de validación cruzada</translation></message>
<message><source>RMSE of the smallest 95% of the misses</source>
  <translation>RMSE del 95% de las discrepancias más pequeñas</translation></message>
<message><source>Distance within which 95% of new points would land</source>
  <translation>Distancia dentro de la que caería el 95% de los puntos nuevos</translation></message>
<message><source>May fold the map</source>
  <translation>Puede plegar el mapa</translation></message>
<message><source>{method}: median leave-one-out miss {median}, 95% within {distance}</source>
  <translation>{method}: mediana de la discrepancia de validación cruzada {median}, el 95% dentro de {distance}</translation></message>
<message><source>{figures}; it may fold the map</source>
  <translation>{figures}; puede plegar el mapa</translation></message>
<message><source>Recommended distribution: {method}</source>
  <translation>Distribución recomendada: {method}</translation></message>
<message><source>Export a grid for other software</source>
  <translation>Exportar una rejilla para otros programas</translation></message>
<message><source>export,grid,ntv2,gsb,tinshift,proj,datum,pipeline</source>
  <translation>exportar,rejilla,ntv2,gsb,tinshift,proj,datum,pipeline</translation></message>
<message><source>Writes a saved transformation as a file with which PROJ, and so QGIS, GDAL and PostGIS, repeat it.
A name that ends in .gsb gives NTv2, for any plane fit with a source and a target CRS. One that ends in .json gives PROJ's tinshift, for a fit whose residuals are distributed by triangles.
The log gives the worst difference from the fit, and the PROJ pipeline through the file.</source>
  <translation>Escribe una transformación guardada como un archivo con el que la reproduce PROJ y, por tanto, QGIS, GDAL y PostGIS.
Un nombre que termina en .gsb da NTv2, para cualquier ajuste plano con SRC de origen y de destino. Uno que termina en .json da el tinshift de PROJ, para un ajuste con los residuos distribuidos por triángulos.
El registro da la diferencia máxima con el ajuste y el pipeline de PROJ que usa el archivo.</translation></message>
<message><source>The distance between the nodes of an NTv2 grid. If empty, it is chosen so that the grid keeps within about a millimetre of the fit, in at most 16 MB.</source>
  <translation>La distancia entre los nodos de una rejilla NTv2. Si se deja vacía, se elige para que la rejilla no se aparte del ajuste más de un milímetro, aproximadamente, con 16 MB como máximo.</translation></message>
<message><source>PROJ triangles</source>
  <translation>Triángulos de PROJ</translation></message>
<message><source>Spacing (metres)</source>
  <translation>Espaciado (metros)</translation></message>
<message><source>Grid file</source>
  <translation>Archivo de rejilla</translation></message>
<message><source>Choose a place where it can stay: the pipeline names its path.</source>
  <translation>Elija un lugar donde pueda quedarse: el pipeline contiene su ruta.</translation></message>
<message><source>PROJ pipeline</source>
  <translation>Pipeline de PROJ</translation></message>
<message><source>Worst difference from the fit</source>
  <translation>Diferencia máxima con el ajuste</translation></message>
<message><source>Source CRS with the NTv2 grid, as WKT</source>
  <translation>SRC de origen con la rejilla NTv2, como WKT</translation></message>
<message><source>PROJ pipeline: {text}</source>
  <translation>Pipeline de PROJ: {text}</translation></message>
<message><source>To use it in QGIS, give the layer this custom CRS: {text}</source>
  <translation>Para usarla en QGIS, asigne a la capa este SRC personalizado: {text}</translation></message>
<message><source>Export a point file (PNEZD)</source>
  <translation>Exportar un archivo de puntos (PNEZD)</translation></message>
<message><source>export,pnezd,penzd,data collector,stake-out,survey,csv,text</source>
  <translation>exportar,pnezd,penzd,colectora,libreta electrónica,replanteo,levantamiento,csv,texto</translation></message>
<message><source>Writes points for a data collector: point, northing, easting, elevation and description, with commas between them and no header.
The coordinates stay in the layer's own CRS. Ids and descriptions stay text, and an unknown elevation stays empty. Import a point file reads the result back.</source>
  <translation>Escribe puntos para una colectora de datos: punto, norte, este, cota y descripción, separados por comas y sin encabezado.
Las coordenadas quedan en el SRC de la propia capa. Los id y las descripciones siguen siendo texto, y una cota desconocida queda vacía. «Importar un archivo de puntos» vuelve a leer el resultado.</translation></message>
<message><source>PNEZD: northing first</source>
  <translation>PNEZD: primero el norte</translation></message>
<message><source>PENZD: easting first</source>
  <translation>PENZD: primero el este</translation></message>
<message><source>Left empty, it is found by its name.</source>
  <translation>Si se deja vacío, se busca por su nombre.</translation></message>
<message><source>Decimals</source>
  <translation>Decimales</translation></message>
<message><source>CSV files</source>
  <translation>Archivos CSV</translation></message>
<message><source>Text files</source>
  <translation>Archivos de texto</translation></message>
<message><source>Point file</source>
  <translation>Archivo de puntos</translation></message>
<message><source>Points, or a table with coordinates.</source>
  <translation>Puntos, o una tabla con coordenadas.</translation></message>
<message><source>Id field</source>
  <translation>Campo de id</translation></message>
<message><source>Description field</source>
  <translation>Campo de descripción</translation></message>
<message><source>Order</source>
  <translation>Orden</translation></message>
<message><source>The one that the data collector expects.</source>
  <translation>El que espera la colectora de datos.</translation></message>
<message><source>Left empty, 4; or 9 for degrees.</source>
  <translation>Si se deja vacío, 4; o 9 si son grados.</translation></message>
<message><source>A text file in UTF-8, with one point on each line.</source>
  <translation>Un archivo de texto en UTF-8, con un punto por línea.</translation></message>
<message><source>The points are in degrees, so the northing is a latitude and the easting a longitude. For a map grid, reproject the layer first.</source>
  <translation>Los puntos están en grados, así que el norte es una latitud y el este una longitud. Para obtener coordenadas de cuadrícula, reproyecte antes la capa.</translation></message>
<message><source>Points without an id are numbered by their rows.</source>
  <translation>Los puntos sin id se numeran según su fila.</translation></message>
<message><source>Points written: {count}</source>
  <translation>Puntos escritos: {count}</translation></message>
<message><source>Find pairs without ids</source>
  <translation>Buscar pares sin id</translation></message>
<message><source>pair,match,automatic,drawing,corners,vertices,control points</source>
  <translation>par,emparejar,automático,dibujo,esquinas,vértices,puntos de control</translation></message>
<message><source>Finds which vertices of a drawing the surveyed points are, with no ids and no rough position.
The drawing may lie anywhere, at any rotation and scale. Either side may have points that the other lacks. The pairs take the target's ids.
It never guesses. If the best match could be chance, or another is about as good, as on a regular grid of lots, it stops and says so. One or two known pairs settle that.</source>
  <translation>Averigua a qué vértices de un dibujo corresponden los puntos levantados, sin id ni posición aproximada.
El dibujo puede estar en cualquier lugar, con cualquier rotación y escala. Cada lado puede tener puntos que falten en el otro. Los pares toman los id del destino.
Nunca adivina. Si el mejor emparejamiento puede deberse al azar, o hay otro casi igual de bueno, como en una trama regular de parcelas, se detiene y lo indica. Uno o dos pares conocidos lo resuelven.</translation></message>
<message><source>The drawing, or points where they are now. Every vertex counts.</source>
  <translation>El dibujo, o los puntos donde están ahora. Cuentan todos los vértices.</translation></message>
<message><source>The surveyed points, or any layer that lies right. Every vertex counts.</source>
  <translation>Los puntos levantados, o cualquier capa bien situada. Cuentan todos los vértices.</translation></message>
<message><source>How far a point may lie from its vertex, in the target's unit, or metres for degrees. Leave it empty to have it chosen from how well the points agree.</source>
  <translation>A qué distancia de su vértice puede quedar un punto, en unidades de destino; en metros si son grados. Déjela vacía para que se elija según la concordancia de los puntos.</translation></message>
<message><source>Target units per source unit, such as 1, or 0.001 for a drawing in millimetres. Where both CRSs are known, the ratio of their units is applied as well. Leave it empty for a free scale.</source>
  <translation>Unidades de destino por unidad de origen, como 1, o 0.001 para un dibujo en milímetros. Si se conocen ambos SRC, se aplica también la relación entre sus unidades. Déjela vacía para una escala libre.</translation></message>
<message><source>Control with one or more pairs that are certain, in the CRSs of both layers.</source>
  <translation>Control con uno o más pares seguros, en los SRC de ambas capas.</translation></message>
<message><source>A point at each target, with the standard columns.</source>
  <translation>Un punto en cada destino, con las columnas estándar.</translation></message>
<message><source>The target's points that found no partner.</source>
  <translation>Los puntos de destino que quedaron sin pareja.</translation></message>
<message><source>Source</source>
  <translation>Origen</translation></message>
<message><source>Target</source>
  <translation>Destino</translation></message>
<message><source>Id field of the target</source>
  <translation>Campo de id del destino</translation></message>
<message><source>It names the pairs.</source>
  <translation>Da nombre a los pares.</translation></message>
<message><source>Maximum distance</source>
  <translation>Distancia máxima</translation></message>
<message><source>Fixed scale</source>
  <translation>Escala fija</translation></message>
<message><source>Known pairs</source>
  <translation>Pares conocidos</translation></message>
<message><source>Unmatched points</source>
  <translation>Puntos sin pareja</translation></message>
<message><source>{parameter}: the layer {layer} has no field {field}.</source>
  <translation>{parameter}: la capa {layer} no tiene el campo {field}.</translation></message>
<message><source>They lie within {distance} of each other, with an RMSE of {rmse}, at a scale of {scale}.</source>
  <translation>Distan entre sí {distance} como máximo, con un RMSE de {rmse} y una escala de {scale}.</translation></message>
<message><source>Unmatched in {layer}: {points}.</source>
  <translation>Sin pareja en {layer}: {points}.</translation></message>
<message><source>Fit a transformation</source>
  <translation>Ajustar una transformación</translation></message>
<message><source>least squares,adjustment,helmert,affine,residuals,blunder,datum,as-built</source>
  <translation>mínimos cuadrados,ajuste,helmert,afín,residuos,error grosero,datum,conforme a obra</translation></message>
<message><source>Fits a transformation to control points by weighted least squares, and tests the result.
It moves no layer. Use it to judge the control, to check as-built work against a design, or to save a transformation for later.
Read the last lines of the log, then the report.</source>
  <translation>Ajusta una transformación a los puntos de control por mínimos cuadrados ponderados y somete a prueba el resultado.
No mueve ninguna capa. Úselo para evaluar el control, para comparar la obra ejecutada con el diseño o para guardar una transformación y usarla después.
Lea las últimas líneas del registro y luego el informe.</translation></message>
<message><source>Fit and transform a layer</source>
  <translation>Ajustar y transformar una capa</translation></message>
<message><source>georeference,least squares,helmert,affine,rubber sheet,cad,drawing,datum,move</source>
  <translation>georreferenciar,mínimos cuadrados,helmert,afín,ajuste elástico,cad,dibujo,datum,mover</translation></message>
<message><source>Fits a transformation to control points, moves a layer with it, and shows how far the result can be trusted.
Choose the layer and the control points, and press Run. Each control feature is one point known in both systems: a line from where it is to where it belongs, or a row with source_x, source_y, target_x and target_y. For other field names, weights and CRSs, open the advanced parameters.
Read the last lines of the log, then the report.</source>
  <translation>Ajusta una transformación a los puntos de control, mueve una capa con ella y muestra hasta dónde se puede confiar en el resultado.
Elija la capa y los puntos de control, y pulse Ejecutar. Cada objeto de control es un punto conocido en ambos sistemas: una línea desde donde está hasta donde debe estar, o una fila con source_x, source_y, target_x y target_y. Para otros nombres de campo, pesos y SRC, abra los parámetros avanzados.
Lea las últimas líneas del registro y luego el informe.</translation></message>
<message><source>Columns</source>
  <translation>Columnas</translation></message>
<message><source>geometry</source>
  <translation>geometría</translation></message>
<message><source>{parameter} is NULL at every point.</source>
  <translation>{parameter} es NULL en todos los puntos.</translation></message>
<message><source>{first} and {second} need a field each, two different ones, or none.</source>
  <translation>{first} y {second} necesitan dos campos distintos, o ninguno.</translation></message>
<message><source>One feature for each pair: points with the other side's coordinates in fields, a table with both sides, or lines from source to target. Fields named id, source_x, source_y, target_x, target_y, weight, sigma_x and role are found by themselves.</source>
  <translation>Un objeto por par: puntos con las coordenadas del otro lado en campos, una tabla con ambos lados o líneas del origen al destino. Los campos llamados id, source_x, source_y, target_x, target_y, weight, sigma_x y role se detectan automáticamente.</translation></message>
<message><source>A similarity shifts, rotates and scales, and so keeps shapes. An affine model also stretches, as old paper does. If in doubt, run Compare models.</source>
  <translation>Una semejanza traslada, rota y escala, así que conserva las formas. Un modelo afín además estira, como ocurre con el papel antiguo. En caso de duda, ejecute Comparar modelos.</translation></message>
<message><source>{model} (fewest points: {count})</source>
  <translation>{model} (mínimo de puntos: {count})</translation></message>
<message><source>Residuals</source>
  <translation>Residuos</translation></message>
<message><source>A point at each target, with its miss and its tests. It can serve as control again.</source>
  <translation>Un punto en cada destino, con su discrepancia y sus pruebas. Puede volver a servir de control.</translation></message>
<message><source>Residual vectors</source>
  <translation>Vectores de residuos</translation></message>
<message><source>A line from each target to where the fit puts its source, at true length.</source>
  <translation>Una línea desde cada destino hasta donde el ajuste sitúa su origen, con su longitud real.</translation></message>
<message><source>Job title</source>
  <translation>Título del trabajo</translation></message>
<message><source>Text for the report.</source>
  <translation>Texto para el informe.</translation></message>
<message><source>Prepared by</source>
  <translation>Elaborado por</translation></message>
<message><source>The verdict, the plot and the tests. A name that ends in .pdf gives a PDF.</source>
  <translation>El dictamen, el gráfico y las pruebas. Un nombre que termina en .pdf da un PDF.</translation></message>
<message><source>RMSE in {axis}</source>
  <translation>RMSE en {axis}</translation></message>
<message><source>Scale, in target units per source unit</source>
  <translation>Escala, en unidades de destino por unidad de origen</translation></message>
<message><source>Scale without the ratio of the units</source>
  <translation>Escala sin la relación entre unidades</translation></message>
<message><source>Rotation, counter-clockwise in degrees</source>
  <translation>Rotación antihoraria, en grados</translation></message>
<message><source>Largest residual</source>
  <translation>Residuo máximo</translation></message>
<message><source>RMSE of check points</source>
  <translation>RMSE de los puntos de comprobación</translation></message>
<message><source>Number of outliers</source>
  <translation>Número de puntos atípicos</translation></message>
<message><source>Chi-square test passed</source>
  <translation>Prueba de chi cuadrado superada</translation></message>
<message><source>Within tolerance</source>
  <translation>Dentro de la tolerancia</translation></message>
<message><source>Grade: good, caution or bad</source>
  <translation>Calificación: good (bueno), caution (precaución) o bad (malo)</translation></message>
<message><source>Verdict</source>
  <translation>Dictamen</translation></message>
<message><source>The CRS of the source coordinates. Leave it empty for a drawing or a scan.</source>
  <translation>El SRC de las coordenadas de origen. Déjelo vacío para un dibujo o una imagen escaneada.</translation></message>
<message><source>The CRS of the target coordinates, and so of the outputs.</source>
  <translation>El SRC de las coordenadas de destino y, por tanto, de las salidas.</translation></message>
<message><source>Outliers</source>
  <translation>Puntos atípicos</translation></message>
<message><source>Flag only names outliers and keeps them in the fit. Reject takes out the worst and refits, until none is left. The robust fit also withstands many blunders at once.</source>
  <translation>«Solo señalar» nombra los puntos atípicos y los mantiene en el ajuste. «Rechazar y reajustar» quita el peor y reajusta, hasta que no quede ninguno. El ajuste robusto resiste además muchos errores groseros a la vez.</translation></message>
<message><source>Flag only</source>
  <translation>Solo señalar</translation></message>
<message><source>Reject and refit</source>
  <translation>Rechazar y reajustar</translation></message>
<message><source>Robust fit</source>
  <translation>Ajuste robusto</translation></message>
<message><source>Tolerance</source>
  <translation>Tolerancia</translation></message>
<message><source>The longest residual that passes, in target units; in metres if those are degrees.</source>
  <translation>El mayor residuo admisible, en unidades de destino; en metros si estas son grados.</translation></message>
<message><source>A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, and weight 0 makes a check point.</source>
  <translation>Un campo, un número o un CASE según las clases de evidencia. Un peso w equivale a una varianza de 1/w, y el peso 0 define un punto de comprobación.</translation></message>
<message><source>Ids, separated by commas. These points are left out: their misses are shown, but not judged.</source>
  <translation>Los id, separados por comas. Estos puntos quedan fuera: sus discrepancias se muestran, pero no se evalúan.</translation></message>
<message><source>Points to switch off</source>
  <translation>Puntos que se desactivan</translation></message>
<message><source>x is east and y is north. Left empty, it is the field {column}, or else the geometry.</source>
  <translation>x es el este e y es el norte. Si se deja vacío, se usa el campo {column} o, en su defecto, la geometría.</translation></message>
<message><source>The field that names the points.</source>
  <translation>El campo que da nombre a los puntos.</translation></message>
<message><source>A field that holds control, horizontal, vertical, check or off. Horizontal control serves the plan alone, and vertical control the heights. A check point is judged but not fitted.</source>
  <translation>Un campo que contiene control, horizontal, vertical, check u off. El control horizontal sirve solo para la planimetría, y el vertical para las alturas. Un punto de comprobación (check) se evalúa, pero no entra en el ajuste.</translation></message>
<message><source>Role field</source>
  <translation>Campo de rol</translation></message>
<message><source>Check points</source>
  <translation>Puntos de comprobación</translation></message>
<message><source>Ids, separated by commas. These are not fitted, but their misses are judged.</source>
  <translation>Los id, separados por comas. Estos puntos no entran en el ajuste, pero sus discrepancias se evalúan.</translation></message>
<message><source>A standard deviation in target units; metres for degrees. X alone serves every axis.</source>
  <translation>Una desviación estándar en unidades de destino; en metros si son grados. Si solo se da X, vale para todos los ejes.</translation></message>
<message><source>A standard deviation in source units; metres for degrees. x alone serves every axis. With it, the fit allows for errors on both sides.</source>
  <translation>Una desviación estándar en unidades de origen; en metros si son grados. Si solo se da x, vale para todos los ejes. Con ella, el ajuste considera errores en ambos lados.</translation></message>
<message><source>Confidence (%)</source>
  <translation>Confianza (%)</translation></message>
<message><source>At 95, about one clean control set in twenty has a point flagged.</source>
  <translation>Con 95, se señala un punto en cerca de uno de cada veinte conjuntos de control sin errores groseros.</translation></message>
<message><source>Holds the true scale at this value, such as a combined factor. Where both CRSs are known, the ratio of their units is applied as well.</source>
  <translation>Fija la escala real en este valor, por ejemplo un factor combinado. Si se conocen ambos SRC, se aplica también la relación entre sus unidades.</translation></message>
<message><source>Source is mirrored</source>
  <translation>El origen está reflejado</translation></message>
<message><source>For a source whose axes are mirrored, as with image rows counted downward.</source>
  <translation>Para un origen con los ejes reflejados, como cuando las filas de una imagen se cuentan hacia abajo.</translation></message>
<message><source>Heights</source>
  <translation>Alturas</translation></message>
<message><source>What a plane model does to Z. A shift or a plane needs a Z on both sides.</source>
  <translation>Lo que un modelo plano hace con Z. Un desplazamiento o un plano necesitan Z en ambos lados.</translation></message>
<message><source>Keep Z</source>
  <translation>Conservar Z</translation></message>
<message><source>Fit a shift</source>
  <translation>Ajustar un desplazamiento</translation></message>
<message><source>Fit a tilted plane</source>
  <translation>Ajustar un plano inclinado</translation></message>
<message><source>Only convert the unit</source>
  <translation>Solo convertir la unidad</translation></message>
<message><source>Height factor</source>
  <translation>Factor de altura</translation></message>
<message><source>Target height units per source height unit, such as 0.3048 from feet to metres. Left empty, it is found from the CRSs and the control.</source>
  <translation>Unidades de altura de destino por unidad de altura de origen, como 0.3048 de pies a metros. Si se deja vacío, se deduce de los SRC y del control.</translation></message>
<message><source>Height tolerance</source>
  <translation>Tolerancia en altura</translation></message>
<message><source>The largest height residual that passes, in the unit of the target's heights.</source>
  <translation>El mayor residuo admisible en altura, en la unidad de las alturas de destino.</translation></message>
<message><source>Distribute the residuals</source>
  <translation>Distribuir los residuos</translation></message>
<message><source>Bends the result to follow distortion that neighbouring points share. Collocation filters the control's noise, and usually predicts best. With the others the control lands exactly.</source>
  <translation>Deforma el resultado para seguir la distorsión común a puntos vecinos. La colocación filtra el ruido del control y suele predecir mejor. Con los demás métodos, el control cae exactamente en su destino.</translation></message>
<message><source>No</source>
  <translation>No</translation></message>
<message><source>Inverse distance</source>
  <translation>Distancia inversa</translation></message>
<message><source>Thin-plate spline</source>
  <translation>Spline de placa delgada</translation></message>
<message><source>Least-squares collocation</source>
  <translation>Colocación por mínimos cuadrados</translation></message>
<message><source>Triangles</source>
  <translation>Triángulos</translation></message>
<message><source>Layer to transform</source>
  <translation>Capa que se transforma</translation></message>
<message><source>Fitted {axis}</source>
  <translation>{axis} ajustada</translation></message>
<message><source>Residual in {axis}</source>
  <translation>Residuo en {axis}</translation></message>
<message><source>Length of residual</source>
  <translation>Longitud del residuo</translation></message>
<message><source>Azimuth of residual</source>
  <translation>Acimut del residuo</translation></message>
<message><source>Redundancy</source>
  <translation>Redundancia</translation></message>
<message><source>Leave-one-out miss</source>
  <translation>Discrepancia de validación cruzada</translation></message>
<message><source>Outlier</source>
  <translation>Atípico</translation></message>
<message><source>Standard error</source>
  <translation>Error estándar</translation></message>
<message><source>Position error</source>
  <translation>Error de posición</translation></message>
<message><source>Smallest detectable blunder</source>
  <translation>Mínimo error grosero detectable</translation></message>
<message><source>Error ellipse: semi-major axis</source>
  <translation>Elipse de error: semieje mayor</translation></message>
<message><source>Error ellipse: semi-minor axis</source>
  <translation>Elipse de error: semieje menor</translation></message>
<message><source>Error ellipse: azimuth</source>
  <translation>Elipse de error: acimut</translation></message>
<message><source>Fit and transform</source>
  <translation>Ajustar y transformar</translation></message>
<message><source>Survey tools</source>
  <translation>Herramientas de topografía</translation></message>
<message><source>{parameter}: QGIS cannot open {path} as a layer. If it lists points or control, read it first with Import a point file or Import a control file.</source>
  <translation>{parameter}: QGIS no puede abrir {path} como capa. Si es una lista de puntos o de control, léalo antes con «Importar un archivo de puntos» o «Importar un archivo de control».</translation></message>
<message><source>{parameter}: {value} is not understood.</source>
  <translation>{parameter}: no se entiende {value}.</translation></message>
<message><source>HTML files</source>
  <translation>Archivos HTML</translation></message>
<message><source>PDF files</source>
  <translation>Archivos PDF</translation></message>
<message><source>A JSON file with all that is needed to apply, invert and audit the result.</source>
  <translation>Un archivo JSON con todo lo necesario para aplicar, invertir y auditar el resultado.</translation></message>
<message><source>JSON files</source>
  <translation>Archivos JSON</translation></message>
<message><source>Transformation</source>
  <translation>Transformación</translation></message>
<message><source>The JSON file that a fit, or Grid to ground, has saved.</source>
  <translation>El archivo JSON guardado por un ajuste o por «De cuadrícula a terreno».</translation></message>
<message><source>Needed only where the numbers themselves leave it open, as 1,234 does.</source>
  <translation>Solo hace falta si los propios números dejan dudas, como 1,234.</translation></message>
<message><source>Detect</source>
  <translation>Detectar</translation></message>
<message><source>Point (1,234.5)</source>
  <translation>Punto (1,234.5)</translation></message>
<message><source>Comma (1.234,5)</source>
  <translation>Coma (1.234,5)</translation></message>
<message><source>Decimal mark</source>
  <translation>Separador decimal</translation></message>
<message><source>The code page of a file that is not Unicode, such as cp1250.</source>
  <translation>La página de códigos de un archivo que no es Unicode, como cp1250.</translation></message>
<message><source>Encoding</source>
  <translation>Codificación</translation></message>
<message><source>There is not enough memory for this run.</source>
  <translation>No hay memoria suficiente para esta ejecución.</translation></message>
<message><source>ControlFit met a fault of its own: {fault}. The run has no result. Please report it, with the details in the ControlFit tab of the log messages.</source>
  <translation>ControlFit tuvo un error interno: {fault}. La ejecución no tiene resultado. Notifíquelo, por favor, con los detalles de la pestaña ControlFit de los mensajes del registro.</translation></message>
<message><source>Grid to ground</source>
  <translation>De cuadrícula a terreno</translation></message>
<message><source>combined factor,scale factor,elevation factor,convergence,state plane,ground</source>
  <translation>factor combinado,factor de escala,factor de elevación,convergencia,state plane,terreno</translation></message>
<message><source>Scales a project about an origin, so that distances between its coordinates are distances on the ground.
The combined factor is the projection's scale at the origin, times the elevation factor. Ground coordinates are not in the grid's CRS, so the output has none. To go back, give the same origin and height, the grid's CRS, and Inverse; or apply the saved transformation inverted.</source>
  <translation>Escala un proyecto respecto a un punto base, para que las distancias entre sus coordenadas sean distancias sobre el terreno.
El factor combinado es la escala de la proyección en el punto base, multiplicada por el factor de elevación. Las coordenadas de terreno no están en el SRC de la cuadrícula, así que la salida no tiene SRC. Para volver, indique el mismo punto base, la misma altura y el SRC de la cuadrícula, y active Inversa; o aplique la inversa de la transformación guardada.</translation></message>
<message><source>Origin</source>
  <translation>Punto base</translation></message>
<message><source>The project's height above the ellipsoid, always in metres: its elevation plus the geoid height.</source>
  <translation>La altura del proyecto sobre el elipsoide, siempre en metros: su cota más la ondulación del geoide.</translation></message>
<message><source>Grid distance over ground distance. If given, it replaces the computed factor, and is compared with it.</source>
  <translation>Distancia de cuadrícula dividida por distancia de terreno. Si se indica, sustituye al factor calculado y se compara con él.</translation></message>
<message><source>Needed only where the layer has no CRS, as with ground coordinates.</source>
  <translation>Solo hace falta si la capa no tiene SRC, como ocurre con las coordenadas de terreno.</translation></message>
<message><source>Combined factor</source>
  <translation>Factor combinado</translation></message>
<message><source>In grid coordinates; for the inverse, in ground coordinates.</source>
  <translation>En coordenadas de cuadrícula; para la inversa, en coordenadas de terreno.</translation></message>
<message><source>The point that has the same coordinates on grid and ground.</source>
  <translation>El punto que tiene las mismas coordenadas en la cuadrícula y en el terreno.</translation></message>
<message><source>Ellipsoid height (metres)</source>
  <translation>Altura elipsoidal (metros)</translation></message>
<message><source>Inverse</source>
  <translation>Inversa</translation></message>
<message><source>Goes from the ground back to the grid.</source>
  <translation>Vuelve del terreno a la cuadrícula.</translation></message>
<message><source>Grid CRS</source>
  <translation>SRC de la cuadrícula</translation></message>
<message><source>Grid factor</source>
  <translation>Factor de cuadrícula</translation></message>
<message><source>Elevation factor</source>
  <translation>Factor de elevación</translation></message>
<message><source>Convergence, in degrees</source>
  <translation>Convergencia, en grados</translation></message>
<message><source>The grid is taken to be the origin's CRS, {crs}. If it is not, set CRS.</source>
  <translation>Se toma como cuadrícula el SRC del origen, {crs}. Si no lo es, indique CRS.</translation></message>
<message><source>The grid is {crs}.</source>
  <translation>La cuadrícula es {crs}.</translation></message>
<message><source>Import a control file</source>
  <translation>Importar un archivo de control</translation></message>
<message><source>import,gcp,georeferencer,arcgis,links,grass,csv,text,excel,xlsx,ods,mapinfo,tab</source>
  <translation>importar,gcp,georreferenciador,arcgis,vínculos,grass,csv,texto,excel,xlsx,ods,mapinfo,tab</translation></message>
<message><source>Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS file, a delimited table or a workbook; or from a raster's GCPs or MapInfo .tab file.
The output serves as control points with no further settings. Where a file can be read in two ways, the run stops and names the option that settles it.</source>
  <translation>Lee pares de puntos de un archivo del Georreferenciador, un archivo de vínculos de ArcGIS, un archivo POINTS de GRASS, una tabla delimitada o un libro de cálculo; o de los puntos de control de un ráster o su archivo .tab de MapInfo.
La salida sirve como puntos de control sin más configuración. Si un archivo se puede leer de dos maneras, la ejecución se detiene e indica la opción que lo resuelve.</translation></message>
<message><source>QGIS Georeferencer points</source>
  <translation>Puntos del Georreferenciador de QGIS</translation></message>
<message><source>ArcGIS links</source>
  <translation>Vínculos de ArcGIS</translation></message>
<message><source>GRASS POINTS</source>
  <translation>GRASS POINTS</translation></message>
<message><source>Delimited table</source>
  <translation>Tabla delimitada</translation></message>
<message><source>The meaning of each column, with - for one to skip: for example id,source_y,source_x,-,target_y,target_x.</source>
  <translation>El significado de cada columna, con - para omitir una: por ejemplo, id,source_y,source_x,-,target_y,target_x.</translation></message>
<message><source>Control file</source>
  <translation>Archivo de control</translation></message>
<message><source>A table with one pair in each row, or a raster with ground control points.</source>
  <translation>Una tabla con un par por fila, o un ráster con puntos de control sobre el terreno.</translation></message>
<message><source>Format</source>
  <translation>Formato</translation></message>
<message><source>Needed only where the file does not show it.</source>
  <translation>Solo hace falta si no se deduce del archivo.</translation></message>
<message><source>source</source>
  <translation>origen</translation></message>
<message><source>target</source>
  <translation>destino</translation></message>
<message><source>Pairs read: {count}</source>
  <translation>Pares leídos: {count}</translation></message>
<message><source>Import a point file (PNEZD)</source>
  <translation>Importar un archivo de puntos (PNEZD)</translation></message>
<message><source>import,pnezd,penzd,data collector,survey,csv,text,leica,gsi,landxml,excel,xlsx,odm</source>
  <translation>importar,pnezd,penzd,colectora,libreta electrónica,levantamiento,csv,texto,leica,gsi,landxml,excel,xlsx,odm</translation></message>
<message><source>Reads a survey point file: point, northing, easting, elevation and description.
It also reads a table or workbook with a header, Leica GSI, LandXML, and OpenDroneMap's list of ground control.
Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0.</source>
  <translation>Lee un archivo de puntos de un levantamiento: punto, norte, este, cota y descripción.
También lee una tabla o un libro de cálculo con encabezado, Leica GSI, LandXML y la lista de puntos de control de OpenDroneMap.
Los id siguen siendo texto, así que 007 no es 7. Una cota que falta queda como desconocida y no pasa a ser 0.</translation></message>
<message><source>The meaning of each column, with - for one to skip: for example id,easting,northing,elevation,-,description.</source>
  <translation>El significado de cada columna, con - para omitir una: por ejemplo, id,easting,northing,elevation,-,description.</translation></message>
<message><source>A file with one point in each row.</source>
  <translation>Un archivo con un punto por fila.</translation></message>
<message><source>A header in the file overrules this.</source>
  <translation>Si el archivo tiene encabezado, este prevalece.</translation></message>
<message><source>CRS</source>
  <translation>SRC</translation></message>
<message><source>The CRS of the coordinates. Leave it empty for the file's own, or for none.</source>
  <translation>El SRC de las coordenadas. Déjelo vacío para usar el del archivo, o ninguno.</translation></message>
<message><source>Points with an id and a description.</source>
  <translation>Puntos con un id y una descripción.</translation></message>
<message><source>Elevation</source>
  <translation>Cota</translation></message>
<message><source>These points have no x and y, and keep their height in a field: {points}.</source>
  <translation>Estos puntos no tienen x ni y, y conservan su altura en un campo: {points}.</translation></message>
<message><source>Points read: {count}</source>
  <translation>Puntos leídos: {count}</translation></message>
<message><source>Match two point layers</source>
  <translation>Emparejar dos capas de puntos</translation></message>
<message><source>pair,join,match,nearest,control points,common points</source>
  <translation>par,unir,emparejar,más cercano,puntos de control,puntos comunes</translation></message>
<message><source>Pairs the points of two layers into control points, by id or by position.
A table without geometry serves too, if its columns are named as coordinates.
Ids are compared as text, ignoring case and outer spaces. To pair by position instead, leave the id fields empty and give a maximum distance: points that are each other's nearest are paired.
Weights, sigmas, other attributes and both CRSs are kept.</source>
  <translation>Empareja los puntos de dos capas para formar puntos de control, por id o por posición.
También sirve una tabla sin geometría, si sus columnas tienen nombre de coordenadas.
Los id se comparan como texto, sin atender a mayúsculas ni a espacios iniciales o finales. Para emparejar por posición, deje vacíos los campos de id e indique una distancia máxima: se emparejan los puntos que son mutuamente los más cercanos.
Se conservan los pesos, las sigmas, los demás atributos y ambos SRC.</translation></message>
<message><source>The points of both layers that found no partner.</source>
  <translation>Los puntos de ambas capas que quedaron sin pareja.</translation></message>
<message><source>Source points</source>
  <translation>Puntos de origen</translation></message>
<message><source>Where the points are now.</source>
  <translation>Donde están ahora los puntos.</translation></message>
<message><source>Id field of the source</source>
  <translation>Campo de id del origen</translation></message>
<message><source>Target points</source>
  <translation>Puntos de destino</translation></message>
<message><source>Where the points belong.</source>
  <translation>Donde deben estar los puntos.</translation></message>
<message><source>For pairing by position, in the units of the target layer.</source>
  <translation>Para emparejar por posición, en las unidades de la capa de destino.</translation></message>
<message><source>The source and the target are the same layer. Choose two different ones.</source>
  <translation>El origen y el destino son la misma capa. Elija dos distintas.</translation></message>
<message><source>The points are paired by id, so the maximum distance is not used.</source>
  <translation>Los puntos se emparejan por id, así que no se usa la distancia máxima.</translation></message>
<message><source>No points could be paired. Check the id fields, or the maximum distance.</source>
  <translation>No se pudo emparejar ningún punto. Revise los campos de id o la distancia máxima.</translation></message>
<message><source>The features to move, or a table with coordinate columns. A layer in another CRS than the source CRS is reprojected to it first.</source>
  <translation>Los objetos que se mueven, o una tabla con columnas de coordenadas. Una capa con un SRC distinto del de origen se reproyecta antes a este.</translation></message>
<message><source>A column that holds the position, and moves with it. If empty, it is looked for.</source>
  <translation>Una columna que contiene la posición y se mueve con ella. Si se deja vacía, se busca.</translation></message>
<message><source>If empty, a field that turns the layer's symbols or labels is taken.</source>
  <translation>Si se deja vacío, se toma un campo que gire los símbolos o las etiquetas de la capa.</translation></message>
<message><source>Fields in degrees counter-clockwise from east, which turn with the fit.</source>
  <translation>Campos en grados, en sentido antihorario desde el este, que giran con el ajuste.</translation></message>
<message><source>Fields in degrees clockwise from north, which turn with the fit.</source>
  <translation>Campos en grados, en sentido horario desde el norte, que giran con el ajuste.</translation></message>
<message><source>X (easting) field</source>
  <translation>Campo X (este)</translation></message>
<message><source>Y (northing) field</source>
  <translation>Campo Y (norte)</translation></message>
<message><source>Z (height) field</source>
  <translation>Campo Z (altura)</translation></message>
<message><source>Angle fields</source>
  <translation>Campos de ángulo</translation></message>
<message><source>Azimuth fields</source>
  <translation>Campos de acimut</translation></message>
<message><source>Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's worst vertex, and outside, which is true beyond the hull of the control.</source>
  <translation>Añade fit_sig_x y fit_sig_y, las desviaciones estándar que el ajuste da al peor vértice del objeto, y outside, que es verdadero fuera de la envolvente del control.</translation></message>
<message><source>Add the uncertainty of each feature</source>
  <translation>Añadir la incertidumbre de cada objeto</translation></message>
<message><source>Goes from the target back to the source.</source>
  <translation>Vuelve del destino al origen.</translation></message>
<message><source>Transformed</source>
  <translation>Transformado</translation></message>
<message><source>Every feature, moved, with its attributes.</source>
  <translation>Todos los objetos, movidos, con sus atributos.</translation></message>
<message><source>{parameter}: choose a layer.</source>
  <translation>{parameter}: elija una capa.</translation></message>
<message><source>{layer} cannot be opened as a vector layer.</source>
  <translation>No se puede abrir {layer} como capa vectorial.</translation></message>
<message><source>{layer} (moved)</source>
  <translation>{layer} (movida)</translation></message>
<message><source>{layer} goes into the table {table}.</source>
  <translation>{layer} va a la tabla {table}.</translation></message>
<message><source>{layer} has no geometry, nor one pair of coordinate columns. It is only copied.</source>
  <translation>{layer} no tiene geometría ni un único par de columnas de coordenadas. Solo se copia.</translation></message>
<message><source>points</source>
  <translation>puntos</translation></message>
<message><source>lines</source>
  <translation>líneas</translation></message>
<message><source>areas</source>
  <translation>áreas</translation></message>
<message><source>Stake out</source>
  <translation>Replantear</translation></message>
<message><source>stake-out,setting out,bearing,azimuth,angle right,traverse,corners</source>
  <translation>replanteo,estacado,rumbo,acimut,ángulo a la derecha,poligonal,vértices</translation></message>
<message><source>Gives the distance, azimuth, bearing and angle right from a traverse station to each point or polygon corner, as a layer and as notes to print.
Distances are horizontal, in the layer's own coordinates. For ground distances, run Grid to ground on both layers first.</source>
  <translation>Da la distancia, el acimut, el rumbo y el ángulo a la derecha desde una estación de la poligonal a cada punto o vértice de polígono, como capa y como notas para imprimir.
Las distancias son horizontales, en las coordenadas de la propia capa. Para obtener distancias de terreno, ejecute antes «De cuadrícula a terreno» en ambas capas.</translation></message>
<message><source>The id of the instrument's station. Left empty, each point's nearest.</source>
  <translation>El id de la estación del instrumento. Si se deja vacío, la más cercana a cada punto.</translation></message>
<message><source>The id of the station sighted at zero. Left empty, the instrument's nearest.</source>
  <translation>El id de la estación visada con lectura cero. Si se deja vacío, la más cercana al instrumento.</translation></message>
<message><source>Points or lots</source>
  <translation>Puntos o parcelas</translation></message>
<message><source>Points, or the corners of polygons and lines.</source>
  <translation>Puntos, o los vértices de polígonos y líneas.</translation></message>
<message><source>Stations</source>
  <translation>Estaciones</translation></message>
<message><source>The stations of the traverse.</source>
  <translation>Las estaciones de la poligonal.</translation></message>
<message><source>Id field of the stations</source>
  <translation>Campo de id de las estaciones</translation></message>
<message><source>Occupied station</source>
  <translation>Estación ocupada</translation></message>
<message><source>Backsight</source>
  <translation>Visual atrás</translation></message>
<message><source>Stake-out lines</source>
  <translation>Líneas de replanteo</translation></message>
<message><source>A line from the station to each point.</source>
  <translation>Una línea desde la estación hasta cada punto.</translation></message>
<message><source>Stake-out notes</source>
  <translation>Notas de replanteo</translation></message>
<message><source>A page to print, with a table for each station.</source>
  <translation>Una página para imprimir, con una tabla por estación.</translation></message>
<message><source>{crs} is not a map projection.</source>
  <translation>{crs} no es una proyección cartográfica.</translation></message>
<message><source>{crs} is in degrees. Reproject the layer to a map grid first.</source>
  <translation>{crs} está en grados. Reproyecte antes la capa a un SRC proyectado.</translation></message>
<message><source>{layer} seems to be in degrees, which are taken as lengths. Set its CRS.</source>
  <translation>{layer} parece estar en grados, que se toman como medidas lineales. Asígnele su SRC.</translation></message>
<message><source>Only {layer} has a CRS. Make sure that both layers are in the same coordinates, and not one on the grid and one on the ground.</source>
  <translation>Solo {layer} tiene SRC. Asegúrese de que ambas capas usan las mismas coordenadas, y no una las de cuadrícula y otra las de terreno.</translation></message>
<message><source>Distance</source>
  <translation>Distancia</translation></message>
<message><source>Azimuth</source>
  <translation>Acimut</translation></message>
<message><source>Bearing</source>
  <translation>Rumbo</translation></message>
<message><source>Angle right</source>
  <translation>Ángulo a la derecha</translation></message>
<message><source>Azimuth in DMS</source>
  <translation>Acimut en GMS</translation></message>
<message><source>Angle right in DMS</source>
  <translation>Ángulo a la derecha en GMS</translation></message>
<message><source>Points to stake out: {count}</source>
  <translation>Puntos por replantear: {count}</translation></message>
<message><source>Weighted mean of repeated points</source>
  <translation>Media ponderada de puntos repetidos</translation></message>
<message><source>average,mean,merge,repeated,observations,gnss</source>
  <translation>promedio,media,combinar,repetidos,observaciones,gnss</translation></message>
<message><source>Merges the observations that share an id into their weighted mean.
pool_sig_x, pool_sig_y and pool_sig_z are the standard deviations of that mean, from the scatter of all repeated points. Matching carries them into the control. sigma_x, sigma_y and sigma_z come from the point's own observations alone. All are in metres for a layer in degrees.</source>
  <translation>Combina en su media ponderada las observaciones que tienen el mismo id.
pool_sig_x, pool_sig_y y pool_sig_z son las desviaciones estándar de esa media, según la dispersión de todos los puntos repetidos. Al emparejar, pasan al control. sigma_x, sigma_y y sigma_z proceden solo de las observaciones del propio punto. En una capa en grados, todas están en metros.</translation></message>
<message><source>A field, a number or an expression. An observation of weight 0 does not count.</source>
  <translation>Un campo, un número o una expresión. Una observación con peso 0 no cuenta.</translation></message>
<message><source>Observations</source>
  <translation>Observaciones</translation></message>
<message><source>One point for each observation.</source>
  <translation>Un punto por observación.</translation></message>
<message><source>Mean points</source>
  <translation>Puntos promediados</translation></message>
<message><source>One point for each id.</source>
  <translation>Un punto por id.</translation></message>
<message><source>Choose the field that names the points (ID_FIELD).</source>
  <translation>Elija el campo que da nombre a los puntos (ID_FIELD).</translation></message>
<message><source>Sigma of the mean {axis}</source>
  <translation>Sigma de la media de {axis}</translation></message>
<message><source>Sum of the weights</source>
  <translation>Suma de los pesos</translation></message>
<message><source>Pooled sigma of the mean {axis}</source>
  <translation>Sigma conjunta de la media de {axis}</translation></message>
<message><source>Observations: {observations}. Mean points: {count}.</source>
  <translation>Observaciones: {observations}. Puntos promediados: {count}.</translation></message>
<message><source>The fit did not converge (model: {model}). Look for gross errors in the control, or choose the robust fit or a simpler model.</source>
  <translation>El ajuste no convergió (modelo: {model}). Busque errores groseros en el control, o elija el ajuste robusto o un modelo más simple.</translation></message>
<message><source>The positions of the control points do not determine the model ({model}). Add points all over the area, or choose a simpler model.</source>
  <translation>Las posiciones de los puntos de control no determinan el modelo ({model}). Añada puntos por toda el área o elija un modelo más simple.</translation></message>
<message><source>Entities moved: {count}.</source>
  <translation>Entidades movidas: {count}.</translation></message>
<message><source>These entities cannot be moved, and stay where they were: {entities}. Move them in CAD, or explode them there and run again.</source>
  <translation>Estas entidades no se pueden mover y quedan donde estaban: {entities}. Muévalas en CAD, o descompóngalas allí y vuelva a ejecutar.</translation></message>
<message><source>These solids cannot be moved themselves, so each is put into a block that is: {entities}. Explode those blocks in CAD to edit them.</source>
  <translation>Estos sólidos no se pueden mover por sí solos, así que cada uno se pone en un bloque que sí se mueve: {entities}. Descomponga esos bloques en CAD para editarlos.</translation></message>
<message><source>These viewports still look at the old place: {entities}. Aim them in CAD.</source>
  <translation>Estas ventanas gráficas siguen mostrando el lugar anterior: {entities}. Encuádrelas en CAD.</translation></message>
<message><source>The transformation mirrors, so the drawing's texts are mirrored too.</source>
  <translation>La transformación refleja, así que los textos del dibujo también quedan reflejados.</translation></message>
<message><source>The drawing's geographic location no longer holds, and is removed.</source>
  <translation>La ubicación geográfica del dibujo ya no es válida y se elimina.</translation></message>
<message><source>These entities cannot be written, and are missing: {entities}.</source>
  <translation>Estas entidades no se pueden escribir y faltan: {entities}.</translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation>No se puede leer {path}: {reason}.</translation></message>
<message><source>{path} is not a whole DXF file: {reason}. Open it in CAD, and save it as DXF again.</source>
  <translation>{path} no es un archivo DXF completo: {reason}. Ábralo en CAD y guárdelo de nuevo como DXF.</translation></message>
<message><source>{kind} on layer {layer} (handle {handles})</source>
  <translation>{kind} en la capa {layer} (identificador {handles})</translation></message>
<message><source>A drawing is written as a drawing. Give --output a .dxf file.</source>
  <translation>Un dibujo se escribe como dibujo. Indique en --output un archivo .dxf.</translation></message>
<message><source>Moving a DXF needs the package ezdxf. Install it, or this program with its extra: pip install 'controlfit-solver[cad]'.</source>
  <translation>Para mover un DXF hace falta el paquete ezdxf. Instálelo, o instale este programa con su extra: pip install 'controlfit-solver[cad]'.</translation></message>
<message><source>A DXF can stay native only under a similarity, and this transformation is none: it would bend or shear arcs and blocks. Fit the similarity, rigid or translation model, without distributed residuals and not in degrees. Or move the drawing in QGIS.</source>
  <translation>Un DXF solo puede seguir siendo nativo con una semejanza, y esta transformación no lo es: curvaría o sesgaría los arcos y los bloques. Ajuste una semejanza, una transformación rígida o una traslación, sin residuos distribuidos y sin usar grados. O mueva el dibujo en QGIS.</translation></message>
<message><source>This fit changes heights by a tilted or bent surface, which arcs and blocks cannot follow. Fit again with a height shift, or with heights kept.</source>
  <translation>Este ajuste cambia las alturas según una superficie inclinada o curva, que los arcos y los bloques no pueden seguir. Repita el ajuste con un desplazamiento en altura o conservando las alturas.</translation></message>
<message><source>The fit changes heights, but the file has no column named z. None is changed.</source>
  <translation>El ajuste cambia las alturas, pero el archivo no tiene una columna llamada z. No se cambia ninguna.</translation></message>
<message><source>These columns hold coordinates too, and are not moved: {names}.</source>
  <translation>Estas columnas también contienen coordenadas y no se mueven: {names}.</translation></message>
<message><source>Warning: {message}</source>
  <translation>Advertencia: {message}</translation></message>
<message><source>Error: {message}</source>
  <translation>Error: {message}</translation></message>
<message><source>Left out, for want of a target: {points}.</source>
  <translation>Puntos omitidos por falta de destino: {points}.</translation></message>
<message><source>There is no point {id} to exclude. The ids are: {ids}.</source>
  <translation>No hay ningún punto {id} que excluir. Los id son: {ids}.</translation></message>
<message><source>There is no point {id} to switch off. The ids are: {ids}.</source>
  <translation>No hay ningún punto {id} que desactivar. Los id son: {ids}.</translation></message>
<message><source>There are more than {limit} points, which is the limit.</source>
  <translation>Hay más de {limit} puntos, que es el límite.</translation></message>
<message><source>{name} must have one entry for each of the {count} points.</source>
  <translation>{name} debe tener un elemento por cada uno de los {count} puntos.</translation></message>
<message><source>{name} must be an array of numbers.</source>
  <translation>{name} debe ser una matriz de números.</translation></message>
<message><source>{name} must have two or three columns.</source>
  <translation>{name} debe tener dos o tres columnas.</translation></message>
<message><source>{name} is ambiguous: there are as many points as axes. It is read as one sigma a point. Write it as one row, [[x, y, z]], for a sigma an axis, or as one column to keep this.</source>
  <translation>{name} es ambiguo: hay tantos puntos como ejes. Se lee como una sigma por punto. Escríbalo como una fila, [[x, y, z]], para dar una sigma por eje, o como una columna para mantener esta lectura.</translation></message>
<message><source>Point {id} has the role {role}. A role is control, horizontal, vertical, check or off.</source>
  <translation>El punto {id} tiene el rol {role}. Un rol es control, horizontal, vertical, check u off.</translation></message>
<message><source>The column {column} holds more than one CRS: {values}. One fit takes one.</source>
  <translation>La columna {column} contiene más de un SRC: {values}. Cada ajuste admite solo uno.</translation></message>
<message><source>Rejected as outliers: {points}.</source>
  <translation>Puntos rechazados por atípicos: {points}.</translation></message>
<message><source>Fitted after rejecting: {points}.</source>
  <translation>Ajuste realizado tras rechazar: {points}.</translation></message>
<message><source>Find out why the rejected points are off. Then correct them, or {cure}.</source>
  <translation>Averigüe por qué discrepan los puntos rechazados. Después corríjalos o {cure}.</translation></message>
<message><source>Outliers, still in the fit: {points}.</source>
  <translation>Puntos atípicos que siguen en el ajuste: {points}.</translation></message>
<message><source>Outliers distort this fit: {points}.</source>
  <translation>Hay puntos atípicos que distorsionan este ajuste: {points}.</translation></message>
<message><source>Check those points. Correct them, or {cure}.</source>
  <translation>Revise esos puntos. Corríjalos o {cure}.</translation></message>
<message><source>The others fit far better without these points: {points}.</source>
  <translation>Los demás se ajustan mucho mejor sin estos puntos: {points}.</translation></message>
<message><source>One of these points holds a blunder, but the redundancy is too low to tell which: {points}. Check them all, or add control near them.</source>
  <translation>Uno de estos puntos tiene un error grosero, pero la redundancia es demasiado baja para saber cuál: {points}. Revíselos todos o añada control cerca de ellos.</translation></message>
<message><source>A blunder cannot be located among: {points}.</source>
  <translation>No se puede localizar un error grosero entre: {points}.</translation></message>
<message><source>Either the sigmas are too hopeful, or one of these points holds a blunder: {points}.</source>
  <translation>O las sigmas son demasiado optimistas, o uno de estos puntos tiene un error grosero: {points}.</translation></message>
<message><source>The residuals are {factor} times what the sigmas allow, and the redundancy is too low to tell why.</source>
  <translation>Los residuos son {factor} veces lo que admiten las sigmas, y la redundancia es demasiado baja para saber por qué.</translation></message>
<message><source>Check those points and the sigmas, or add control near them.</source>
  <translation>Revise esos puntos y las sigmas, o añada control cerca de ellos.</translation></message>
<message><source>switch them off (OFF)</source>
  <translation>desactívelos (OFF)</translation></message>
<message><source>give them the role horizontal, or switch them off (OFF)</source>
  <translation>asígneles el rol horizontal, o bien desactívelos (OFF)</translation></message>
<message><source>Check points miss by up to {size}: {points}.</source>
  <translation>Hay puntos de comprobación con discrepancias de hasta {size}: {points}.</translation></message>
<message><source>Check points miss by far more than the control: {points}.</source>
  <translation>Hay puntos de comprobación con discrepancias mucho mayores que las de los puntos de control: {points}.</translation></message>
<message><source>Find out whether those points or the control are wrong. Correct what is, or switch it off (OFF).</source>
  <translation>Averigüe si el error está en esos puntos o en el control. Corrija lo que esté mal o desactívelo (OFF).</translation></message>
<message><source>The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the numbers are fitted as plain lengths. Set the right CRS and run again.</source>
  <translation>Las coordenadas de {side} no pueden estar en {crs}. {reason} Se descarta ese SRC y los números se ajustan como simples medidas lineales. Indique el SRC correcto y vuelva a ejecutar.</translation></message>
<message><source>The {side} CRS cannot be right.</source>
  <translation>El SRC de {side} no puede ser correcto.</translation></message>
<message><source>The {side} coordinates look like degrees, but are fitted as lengths. If they are degrees, set a geographic CRS for them.</source>
  <translation>Las coordenadas de {side} parecen grados, pero se ajustan como medidas lineales. Si son grados, asígneles un SRC geográfico.</translation></message>
<message><source>The {side} coordinates lie outside the area of {crs}.</source>
  <translation>Las coordenadas de {side} quedan fuera del área de {crs}.</translation></message>
<message><source>With x and y swapped they lie inside it: check their order.</source>
  <translation>Con x e y intercambiadas quedan dentro: revise su orden.</translation></message>
<message><source>Collocation filters the noise, so the control does not land exactly: it stays up to {size} off.</source>
  <translation>La colocación filtra el ruido, así que el control no cae exactamente en su destino: queda a {size} como máximo.</translation></message>
<message><source>The residuals show no clear distortion that neighbours share.</source>
  <translation>Los residuos no muestran una distorsión clara común a puntos vecinos.</translation></message>
<message><source>The residuals hold about {distortion} of distortion that neighbours share, and {noise} of noise. So outliers, check points and tolerances are judged by how far the other points miss each point, and not by its residual.</source>
  <translation>Los residuos contienen cerca de {distortion} de distorsión común a puntos vecinos y {noise} de ruido. Por eso los puntos atípicos, los puntos de comprobación y las tolerancias se evalúan por la discrepancia de cada punto con lo que predicen los demás, y no por su residuo.</translation></message>
<message><source>These points disagree with the area around them but agree with each other, so they count as local distortion: {points}.</source>
  <translation>Estos puntos discrepan de su entorno, pero concuerdan entre sí, así que cuentan como distorsión local: {points}.</translation></message>
<message><source>Points {points} are so close, for their residuals, that distributing may fold the map between them. Correct one, or switch it off (OFF).</source>
  <translation>Los puntos {points} están tan cerca, para sus residuos, que la distribución puede plegar el mapa entre ellos. Corrija uno o desactívelo (OFF).</translation></message>
<message><source>These triangles fold over, since they are thinner than their residuals: {triangles}. Features within them would overlap, and could not be moved back.</source>
  <translation>Estos triángulos se pliegan, porque son más estrechos que sus residuos: {triangles}. Los objetos de su interior se superpondrían y no se podrían devolver a su lugar.</translation></message>
<message><source>Triangles fold over: {triangles}.</source>
  <translation>Hay triángulos que se pliegan: {triangles}.</translation></message>
<message><source>Correct a corner of each or switch it off (OFF), or choose collocation.</source>
  <translation>Corrija un vértice de cada uno o desactívelo (OFF), o elija la colocación.</translation></message>
<message><source>The leave-one-out RMSE is {value} with it, and {plain} without.</source>
  <translation>El RMSE de validación cruzada es {value} con la distribución y {plain} sin ella.</translation></message>
<message><source>95% of the leave-one-out misses are within {value} with it, and {plain} without.</source>
  <translation>El 95% de las discrepancias de validación cruzada queda dentro de {value} con la distribución y de {plain} sin ella.</translation></message>
<message><source>Distributing the residuals makes predictions worse.</source>
  <translation>Distribuir los residuos empeora las predicciones.</translation></message>
<message><source>Heights: {message}</source>
  <translation>Alturas: {message}</translation></message>
<message><source>Unless the control must land exactly, choose collocation or no distribution. Compare models shows which predicts best.</source>
  <translation>Salvo que el control deba caer exactamente en su destino, elija la colocación o ninguna distribución. «Comparar modelos» muestra cuál predice mejor.</translation></message>
<message><source>The source and the target hold the same coordinates.</source>
  <translation>El origen y el destino tienen las mismas coordenadas.</translation></message>
<message><source>Check that the same layer or the same fields were not chosen for both sides.</source>
  <translation>Compruebe que no se haya elegido la misma capa o los mismos campos para ambos lados.</translation></message>
<message><source>So the fit moves nothing.</source>
  <translation>Por eso el ajuste no mueve nada.</translation></message>
<message><source>Points {points} share a source position but their targets are {gap} apart. Correct one, or switch it off.</source>
  <translation>Los puntos {points} comparten la posición de origen, pero sus destinos distan {gap}. Corrija uno o desactívelo.</translation></message>
<message><source>Points {points} share a target position but their sources are {gap} apart. Correct one, or switch it off.</source>
  <translation>Los puntos {points} comparten la posición de destino, pero sus orígenes distan {gap}. Corrija uno o desactívelo.</translation></message>
<message><source>Points {points} are the same pair, which so counts more than once.</source>
  <translation>Los puntos {points} son el mismo par, que por eso cuenta más de una vez.</translation></message>
<message><source>More points may share a position.</source>
  <translation>Puede haber más puntos que compartan una posición.</translation></message>
<message><source>These ids are used more than once: {ids}.</source>
  <translation>Estos id se usan más de una vez: {ids}.</translation></message>
<message><source>The polynomial folds over near the control.</source>
  <translation>El polinomio se pliega cerca del control.</translation></message>
<message><source>Use it within the control only, or choose a simpler model.</source>
  <translation>Úselo solo dentro del área de control, o elija un modelo más simple.</translation></message>
<message><source>Beyond the fold, its inverse gives another place than the one that was moved.</source>
  <translation>Más allá del pliegue, su inversa da un lugar distinto del que se movió.</translation></message>
<message><source>The transformation folds over where features lie.</source>
  <translation>La transformación se pliega donde hay objetos.</translation></message>
<message><source>Add control around them, or choose a simpler model.</source>
  <translation>Añada control a su alrededor o elija un modelo más simple.</translation></message>
<message><source>Features beyond a fold of the polynomial: {count}. They land on top of other places, and the inverse cannot bring them back.</source>
  <translation>Objetos más allá de un pliegue del polinomio: {count}. Caen sobre otros lugares, y la inversa no puede devolverlos.</translation></message>
<message><source>The polynomial folds over near the control, so two places lead to each of these features. The one nearer the control is taken. Features: {count}.</source>
  <translation>El polinomio se pliega cerca del control, así que a cada uno de estos objetos le corresponden dos lugares. Se toma el más cercano al control. Objetos: {count}.</translation></message>
<message><source>Too few control points: this model ({model}) needs at least {needed}, and has {count} ({points}). Add points, or choose a simpler model.</source>
  <translation>Faltan puntos de control: este modelo ({model}) necesita al menos {needed} y tiene {count} ({points}). Añada puntos o elija un modelo más simple.</translation></message>
<message><source>The control is nearly collinear: it is only {percent}% as wide as it is long. Away from that line this model ({model}) is unreliable. Add a point to one side, or choose a simpler model.</source>
  <translation>El control es casi colineal: su ancho es solo el {percent}% de su largo. Lejos de esa línea, este modelo ({model}) no es confiable. Añada un punto a un lado o elija un modelo más simple.</translation></message>
<message><source>These points are coincident in the {side}: {points}. This model ({model}) needs {needed} different positions, and has {count}. Correct them, or add points.</source>
  <translation>Estos puntos coinciden en el {side}: {points}. Este modelo ({model}) necesita {needed} posiciones distintas y tiene {count}. Corríjalos o añada puntos.</translation></message>
<message><source>These points are collinear in the {side}: {points}. This model ({model}) needs a point off their line. Add one, or choose a simpler model.</source>
  <translation>Estos puntos son colineales en el {side}: {points}. Este modelo ({model}) necesita un punto fuera de su línea. Añada uno o elija un modelo más simple.</translation></message>
<message><source>The fit collapses the source onto a line or a point. Check that each source is paired with its own target.</source>
  <translation>El ajuste reduce el origen a una línea o a un punto. Compruebe que cada origen esté emparejado con su propio destino.</translation></message>
<message><source>The residuals are more than a tenth of the size of the control. The model does not suit it, or several pairs are wrong. Compare models, or try the robust fit.</source>
  <translation>Los residuos superan la décima parte de la extensión de los puntos de control. El modelo no es adecuado, o hay varios pares erróneos. Compare modelos o pruebe el ajuste robusto.</translation></message>
<message><source>The model does not fit the control.</source>
  <translation>El modelo no se ajusta al control.</translation></message>
<message><source>Features far outside the control's hull: {count}. Their positions are extrapolated, and may be much worse than the residuals suggest. Add control around them.</source>
  <translation>Objetos muy alejados de la envolvente del control: {count}. Sus posiciones se extrapolan y pueden ser mucho peores de lo que sugieren los residuos. Añada control a su alrededor.</translation></message>
<message><source>The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model may not follow the difference between two datums or projections. Try a non-linear model (projective or polynomial), or fit a smaller area.</source>
  <translation>El control llega a {radius} km de su centro. Más allá de 5 millas (8 km), un modelo lineal puede no reproducir la diferencia entre dos datums o proyecciones. Pruebe un modelo no lineal (proyectivo o polinómico) o ajuste un área menor.</translation></message>
<message><source>The transformation folds over within the control. Look for wrong pairs, or choose a simpler model.</source>
  <translation>La transformación se pliega dentro del área de control. Busque pares erróneos o elija un modelo más simple.</translation></message>
<message><source>The transformation folds over.</source>
  <translation>La transformación se pliega.</translation></message>
<message><source>The control lies close to a line or a curve, so this model is poorly determined between the points. Add points in the gaps, or choose a simpler model.</source>
  <translation>El control está cerca de una recta o una curva, así que este modelo queda mal determinado entre los puntos. Añada puntos en los huecos o elija un modelo más simple.</translation></message>
<message><source>{crs} is geocentric: its x and y are not horizontal. Choose the 3D model.</source>
  <translation>{crs} es geocéntrico: su x y su y no son horizontales. Elija el modelo 3D.</translation></message>
<message><source>This CRS needs the 3D model.</source>
  <translation>Este SRC necesita el modelo 3D.</translation></message>
<message><source>{crs} distorts lengths at this site.</source>
  <translation>{crs} deforma las distancias en este lugar.</translation></message>
<message><source>Give that side in a conformal local grid, such as UTM, or in degrees. Reproject the result afterwards.</source>
  <translation>Dé ese lado en una cuadrícula local conforme, como UTM, o en grados. Reproyecte después el resultado.</translation></message>
<message><source>The scale and the residuals are those of this grid, not of the ground.</source>
  <translation>La escala y los residuos son los de esta cuadrícula, no los del terreno.</translation></message>
<message><source>A model that keeps shapes cannot follow it.</source>
  <translation>Un modelo que conserva las formas no puede seguirla.</translation></message>
<message><source>Give that side as longitude, latitude and ellipsoid height.</source>
  <translation>Dé ese lado como longitud, latitud y altura elipsoidal.</translation></message>
<message><source>{crs} with heights is not a Cartesian space, as the other side is. That alone can cause residuals of about {size}.</source>
  <translation>{crs} con alturas no es un espacio cartesiano, como sí lo es el otro lado. Eso basta para causar residuos de cerca de {size}.</translation></message>
<message><source>the grid factor, {value}</source>
  <translation>el factor de cuadrícula, {value}</translation></message>
<message><source>the elevation factor at {height} m, {value}</source>
  <translation>el factor de elevación a {height} m, {value}</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}, which costs up to {size}. That is explained by: {causes}.</source>
  <translation>La escala está fijada en {held}, pero el control da {scale}, lo que supone un error de hasta {size}. Se explica por: {causes}.</translation></message>
<message><source>both sides being true to scale</source>
  <translation>estar ambos lados a escala real</translation></message>
<message><source>Set the fixed scale (FIXED_SCALE) to {value}, or fit a similarity.</source>
  <translation>Ponga la escala fija (FIXED_SCALE) en {value}, o ajuste una semejanza.</translation></message>
<message><source>The held scale leaves out the grid factor or the elevation factor.</source>
  <translation>La escala fija no incluye el factor de cuadrícula o el factor de elevación.</translation></message>
<message><source>To move them too, choose a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>Para moverlas también, elija en «Alturas» (HEIGHT) un desplazamiento, un plano o la unidad.</translation></message>
<message><source>Heights are not moved onto the target's.</source>
  <translation>Las alturas no se llevan a las del destino.</translation></message>
<message><source>The control's heights differ by {size}, but Z values are not shifted.</source>
  <translation>Las alturas del control difieren en {size}, pero los valores Z no se desplazan.</translation></message>
<message><source>The two sides have different units, but Z values are kept as they are.</source>
  <translation>Los dos lados tienen unidades distintas, pero los valores Z se conservan tal como están.</translation></message>
<message><source>The heights of the two sides differ by up to {size} at: {points}.</source>
  <translation>Las alturas de los dos lados difieren hasta en {size} en: {points}.</translation></message>
<message><source>The heights fit far worse than the plan.</source>
  <translation>Las alturas se ajustan mucho peor que la planimetría.</translation></message>
<message><source>Check the heights and their units. If they are no better than this, set a height tolerance (HEIGHT_TOLERANCE).</source>
  <translation>Revise las alturas y sus unidades. Si no son mejores que esto, indique una tolerancia en altura (HEIGHT_TOLERANCE).</translation></message>
<message><source>Their RMSE is {value}.</source>
  <translation>Su RMSE es {value}.</translation></message>
<message><source>The height factor (HEIGHT_FACTOR) is not used. It needs a plane model, and a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>El factor de altura (HEIGHT_FACTOR) no se usa. Necesita un modelo plano y, en «Alturas» (HEIGHT), un desplazamiento, un plano o la unidad.</translation></message>
<message><source>The height tolerance judges nothing, since no point has a Z on both sides.</source>
  <translation>La tolerancia en altura no evalúa nada, porque ningún punto tiene Z en ambos lados.</translation></message>
<message><source>The plan changes its unit, but the Z values of {layer} are kept as they are.</source>
  <translation>La planimetría cambia de unidad, pero los valores Z de {layer} se conservan tal como están.</translation></message>
<message><source>The control's heights differ, but the Z values of {layer} are kept as they are.</source>
  <translation>Las alturas del control difieren, pero los valores Z de {layer} se conservan tal como están.</translation></message>
<message><source>To move them too, fit with a shift, a plane or the unit under Heights (HEIGHT).</source>
  <translation>Para moverlos también, ajuste con un desplazamiento, un plano o la unidad en «Alturas» (HEIGHT).</translation></message>
<message><source>The control lies on one line, so swapped northings and eastings would not show.</source>
  <translation>El control está sobre una recta, así que no se notaría un intercambio del norte y el este.</translation></message>
<message><source>Add a control point to one side of it.</source>
  <translation>Añada un punto de control a un lado de ella.</translation></message>
<message><source>The control is mirrored: longitude and latitude seem to be swapped in the {side}. x is the longitude, and y the latitude.</source>
  <translation>Los puntos de control están reflejados: la longitud y la latitud de {side} parecen intercambiadas. x es la longitud, e y la latitud.</translation></message>
<message><source>This fit mirrors the source.</source>
  <translation>Este ajuste refleja el origen.</translation></message>
<message><source>A mirrored fit would be better.</source>
  <translation>Un ajuste con reflexión sería mejor.</translation></message>
<message><source>This fit turns the source upside down.</source>
  <translation>Este ajuste pone el origen boca abajo.</translation></message>
<message><source>Check this first, since it would look the same:</source>
  <translation>Compruebe primero lo siguiente, pues se vería igual:</translation></message>
<message><source>The control is mirrored, and this model ({model}) cannot mirror.</source>
  <translation>El control está reflejado, y este modelo ({model}) no puede reflejar.</translation></message>
<message><source>The mirror option (MIRROR) is on, but the control does not need it. Turn it off.</source>
  <translation>La opción de reflexión (MIRROR) está activada, pero el control no la necesita. Desactívela.</translation></message>
<message><source>Northing and easting may be swapped on one side: if so, exchange that side's X and Y fields. If the source itself is mirrored, as with image rows counted downward, turn on the mirror option (MIRROR).</source>
  <translation>El norte y el este pueden estar intercambiados en un lado: si es así, intercambie los campos X e Y de ese lado. Si el propio origen está reflejado, como cuando las filas de una imagen se cuentan hacia abajo, active la opción de reflexión (MIRROR).</translation></message>
<message><source>{layer} holds at the epoch {own}, but its control points at {other}. The ground's motion in between, which can be centimetres a year, is not applied.</source>
  <translation>{layer} corresponde a la época {own}, pero sus puntos de control a la {other}. No se aplica el movimiento del terreno entre ambas, que puede ser de centímetros al año.</translation></message>
<message><source>{layer} lies {distance} from the control points that belong to it.</source>
  <translation>{layer} está a {distance} de los puntos de control que le corresponden.</translation></message>
<message><source>The layer does not lie where its control points are.</source>
  <translation>La capa no está donde están sus puntos de control.</translation></message>
<message><source>It already lies where the result belongs: was it moved before, or is the direction the wrong way round?</source>
  <translation>Ya está donde debe quedar el resultado: ¿se movió antes, o está invertido el sentido?</translation></message>
<message><source>Its x and y seem to be exchanged: check their order on both.</source>
  <translation>Su x y su y parecen intercambiadas: revise su orden en la capa y en el control.</translation></message>
<message><source>feet</source>
  <translation>pies</translation></message>
<message><source>metres</source>
  <translation>metros</translation></message>
<message><source>millimetres</source>
  <translation>milímetros</translation></message>
<message><source>centimetres</source>
  <translation>centímetros</translation></message>
<message><source>inches</source>
  <translation>pulgadas</translation></message>
<message><source>It seems to be in {own}, and those points in {other}: give both one unit.</source>
  <translation>Parece estar en {own}, y esos puntos en {other}: use la misma unidad en ambos.</translation></message>
<message><source>It has no CRS, so its numbers were read as {crs}, the CRS of those points. If you drew the links on the map, give the layer the CRS that the map had. Otherwise give the control in the layer's own numbers.</source>
  <translation>No tiene SRC, así que sus números se leyeron como {crs}, el SRC de esos puntos. Si dibujó los vínculos en el mapa, asigne a la capa el SRC que tenía el mapa. Si no, dé el control en los números de la propia capa.</translation></message>
<message><source>It was reprojected from {own} to {crs}, the CRS of those points. One of the two CRSs is probably wrong.</source>
  <translation>Se reproyectó de {own} a {crs}, el SRC de esos puntos. Es probable que uno de los dos SRC sea incorrecto.</translation></message>
<message><source>The control probably belongs to another layer, or is in another CRS or unit than this one. Check both.</source>
  <translation>Es probable que el control pertenezca a otra capa, o que esté en otro SRC u otra unidad que esta. Revise ambos.</translation></message>
<message><source>An error of up to {size} could hide at: {points}.</source>
  <translation>Podría ocultarse un error de hasta {size} en: {points}.</translation></message>
<message><source>An error of any size could hide at: {points}.</source>
  <translation>Podría ocultarse un error de cualquier tamaño en: {points}.</translation></message>
<message><source>There is no redundancy, so the fit is exact.</source>
  <translation>No hay redundancia, así que el ajuste es exacto.</translation></message>
<message><source>The redundancy is too low to tell which point is wrong, if one is.</source>
  <translation>La redundancia es demasiado baja para saber qué punto está mal, si alguno lo está.</translation></message>
<message><source>The other points check these too weakly.</source>
  <translation>Los demás puntos apenas permiten comprobar estos.</translation></message>
<message><source>Add control points or check points near them.</source>
  <translation>Añada puntos de control o de comprobación cerca de ellos.</translation></message>
<message><source>Check points miss this exact fit by up to {size}: {points}.</source>
  <translation>Hay puntos de comprobación que discrepan de este ajuste exacto hasta en {size}: {points}.</translation></message>
<message><source>Judge whether that miss is small enough for the job.</source>
  <translation>Evalúe si esa discrepancia es suficientemente pequeña para el trabajo.</translation></message>
<message><source>Sigmas or a tolerance also make the test sharper.</source>
  <translation>Las sigmas o una tolerancia también hacen más sensible la prueba.</translation></message>
<message><source>All the control's source points lie in the top left quarter of {layer}. If they were picked on a smaller copy, pick them again on this one. If not, add control near its other edges.</source>
  <translation>Todos los puntos de origen del control están en el cuarto superior izquierdo de {layer}. Si se señalaron en una copia más pequeña, señálelos de nuevo en esta. Si no, añada control cerca de sus otros bordes.</translation></message>
<message><source>They lie on it in its own map coordinates, so turn PIXEL_CONTROL off.</source>
  <translation>Caen sobre ella en sus propias coordenadas de mapa, así que desactive PIXEL_CONTROL.</translation></message>
<message><source>Their y seems to be the row. It must be minus the row.</source>
  <translation>Su y parece ser la fila. Debe ser la fila con signo negativo.</translation></message>
<message><source>The image is {width} by {height} pixels, but they reach column {column} and row {row}. They may have been picked on a copy of another size, or on a PDF at another DPI. Take that copy, or pick them again on this one.</source>
  <translation>La imagen tiene {width} por {height} píxeles, pero los puntos llegan a la columna {column} y a la fila {row}. Puede que se señalaran en una copia de otro tamaño, o en un PDF con otra resolución. Use esa copia o señálelos de nuevo en esta.</translation></message>
<message><source>They seem to be pixels, but the raster has a position of its own. To ignore that, turn on 'The control is in pixels' (PIXEL_CONTROL).</source>
  <translation>Parecen píxeles, pero el ráster tiene posición propia. Para ignorarla, active «El control está en píxeles» (PIXEL_CONTROL).</translation></message>
<message><source>Check that they belong to this raster, and are in its CRS. If they were picked in pixels, turn on 'The control is in pixels' (PIXEL_CONTROL).</source>
  <translation>Compruebe que pertenezcan a este ráster y estén en su SRC. Si se señalaron en píxeles, active «El control está en píxeles» (PIXEL_CONTROL).</translation></message>
<message><source>The control's source points lie off the image {layer}, so it may land in the wrong place.</source>
  <translation>Los puntos de origen del control quedan fuera de la imagen {layer}, así que esta puede caer en un lugar equivocado.</translation></message>
<message><source>The sigmas are too hopeful: the residuals are {factor} times as large as they allow, and no single point stands out.</source>
  <translation>Las sigmas son demasiado optimistas: los residuos son {factor} veces lo que admiten, y ningún punto destaca por sí solo.</translation></message>
<message><source>The sigmas are too hopeful for these residuals.</source>
  <translation>Las sigmas son demasiado optimistas para estos residuos.</translation></message>
<message><source>Review the sigmas, or compare models to see whether another fits better.</source>
  <translation>Revise las sigmas o compare modelos para ver si otro se ajusta mejor.</translation></message>
<message><source>Coordinates or ids seem to be swapped at: {points}.</source>
  <translation>Parece haber coordenadas o id intercambiados en: {points}.</translation></message>
<message><source>Point {points} seems to have its source x and y swapped. Exchange them.</source>
  <translation>El punto {points} parece tener intercambiadas la x y la y de origen. Intercámbielas.</translation></message>
<message><source>Point {points} seems to have its target X and Y swapped. Exchange them.</source>
  <translation>El punto {points} parece tener intercambiadas la X y la Y de destino. Intercámbielas.</translation></message>
<message><source>Points {points} seem to have their ids swapped: each fits the other's target.</source>
  <translation>Los puntos {points} parecen tener los id intercambiados: cada uno encaja con el destino del otro.</translation></message>
<message><source>Out of tolerance: {points}.</source>
  <translation>Fuera de tolerancia: {points}.</translation></message>
<message><source>Check those points. Correct them, switch them off (OFF), or compare models to see whether another fits better.</source>
  <translation>Revise esos puntos. Corríjalos, desactívelos (OFF) o compare modelos para ver si otro se ajusta mejor.</translation></message>
<message><source>feet to metres</source>
  <translation>pies a metros</translation></message>
<message><source>metres to feet</source>
  <translation>metros a pies</translation></message>
<message><source>Feet and metres seem to be mixed up.</source>
  <translation>Parece que se han confundido pies y metros.</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}. The two differ by the unit ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.</source>
  <translation>La escala está fijada en {held}, pero el control da {scale}. Difieren en el factor de conversión de {meaning}. Indique el SRC correcto en ambos lados o ajuste una semejanza.</translation></message>
<message><source>The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.</source>
  <translation>La escala es {scale}, pero los dos SRC exigen {held}. Los valores difieren en el factor de conversión de {meaning}. Un lado no está en la unidad de su SRC: revise ambos SRC.</translation></message>
<message><source>The scale, {scale}, is near the ratio of {meaning}.</source>
  <translation>La escala, {scale}, se acerca al factor de conversión de {meaning}.</translation></message>
<message><source>the source</source>
  <translation>el origen</translation></message>
<message><source>The heights of {name} are in the vertical CRS {own}, but are taken as those of {other} without a conversion. Convert them first, or fit them under Heights (HEIGHT).</source>
  <translation>Las alturas que tiene {name} están en el SRC vertical {own}, pero se toman como si fueran de {other}, sin conversión. Conviértalas antes o ajústelas en «Alturas» (HEIGHT).</translation></message>
<message><source>The vertical CRS of {name}, {own}, is dropped: the result has none, though its Z values stay. To keep it, choose a target CRS that includes it.</source>
  <translation>Se descarta el SRC vertical que tiene {name}, {own}: el resultado no tiene ninguno, aunque sus valores Z se mantienen. Para conservarlo, elija un SRC de destino que lo incluya.</translation></message>
<message><source>These points cannot be transformed: {points}. {reason}</source>
  <translation>No se pueden transformar estos puntos: {points}. {reason}</translation></message>
<message><source>units</source>
  <translation>unidades</translation></message>
<message><source>95% of new points like the control should land within {distance}, judging by how far each of {count} points is missed when it is left out.</source>
  <translation>El 95% de los puntos nuevos similares al control debería caer dentro de {distance}, a juzgar por la discrepancia de cada uno de {count} puntos al dejarlo fuera.</translation></message>
<message><source>The accuracy is unknown, since there is no redundancy.</source>
  <translation>La exactitud se desconoce, porque no hay redundancia.</translation></message>
<message><source>95% of new points like the control should land within {distance}, judging by the model, since the points are too few to measure it.</source>
  <translation>El 95% de los puntos nuevos similares al control debería caer dentro de {distance}, a juzgar por el modelo, ya que hay muy pocos puntos para medirlo.</translation></message>
<message><source>Rejected by one model ({model}), and left out of all so that they compare: {points}.</source>
  <translation>Puntos rechazados por un modelo ({model}) y omitidos en todos para poder compararlos: {points}.</translation></message>
<message><source>This way of distributing residuals ({method}) takes at most {limit} control points, and there are {count}. Thin the control, or choose another way.</source>
  <translation>Este método de distribución de residuos ({method}) admite como máximo {limit} puntos de control, y hay {count}. Reduzca el control o elija otro método.</translation></message>
<message><source>This way of distributing residuals ({method}) needs three or more points that are not on one line. Add points, or choose inverse distance.</source>
  <translation>Este método de distribución de residuos ({method}) necesita tres o más puntos no colineales. Añada puntos o elija la distancia inversa.</translation></message>
<message><source>Points {points} share a source position but not a target, so they cannot all land exactly. Correct one, switch it off (OFF), or choose collocation.</source>
  <translation>Los puntos {points} comparten la posición de origen, pero no la de destino, así que no pueden caer todos exactamente en el suyo. Corrija uno, desactívelo (OFF) o elija la colocación.</translation></message>
<message><source>No distribution</source>
  <translation>Sin distribución</translation></message>
<message><source>as given (HEIGHT_FACTOR)</source>
  <translation>tal como se indicó (HEIGHT_FACTOR)</translation></message>
<message><source>the ratio of the units of the vertical CRSs</source>
  <translation>la relación entre las unidades de los SRC verticales</translation></message>
<message><source>The control's heights fit a factor of {factor} far better. Check their units.</source>
  <translation>Las alturas del control se ajustan mucho mejor con un factor de {factor}. Revise sus unidades.</translation></message>
<message><source>The heights are not in the units that were stated.</source>
  <translation>Las alturas no están en las unidades indicadas.</translation></message>
<message><source>as the control's heights show</source>
  <translation>según muestran las alturas del control</translation></message>
<message><source>since both sides have the same unit in plan</source>
  <translation>porque ambos lados tienen la misma unidad en planimetría</translation></message>
<message><source>a guess from the units of the plan</source>
  <translation>una suposición a partir de las unidades de la planimetría</translation></message>
<message><source>a guess</source>
  <translation>una suposición</translation></message>
<message><source>Check that it suits the unit of your Z values, and give it as HEIGHT_FACTOR.</source>
  <translation>Compruebe que corresponde a la unidad de sus valores Z, e indíquelo en HEIGHT_FACTOR.</translation></message>
<message><source>The unit of the heights is a guess.</source>
  <translation>La unidad de las alturas es una suposición.</translation></message>
<message><source>Heights are multiplied by {factor}: {origin}.</source>
  <translation>Las alturas se multiplican por {factor}: {origin}.</translation></message>
<message><source>Without a Z, so not in the height fit: {points}.</source>
  <translation>Puntos sin Z, que no entran en el ajuste de alturas: {points}.</translation></message>
<message><source>The height fit needs a Z on both sides at {needed} or more points, but has it at {count}. Give the Z fields, or keep Z as it is.</source>
  <translation>El ajuste de alturas necesita Z en ambos lados en {needed} o más puntos, pero la tiene en {count}. Indique los campos Z o conserve Z tal como está.</translation></message>
<message><source>{name} is {value}, but must be one of: {choices}.</source>
  <translation>{name} es {value}, pero debe ser uno de estos valores: {choices}.</translation></message>
<message><source>The confidence is a percentage, from 50 to 99.9999.</source>
  <translation>La confianza es un porcentaje, de 50 a 99.9999.</translation></message>
<message><source>The tolerance must be above zero, or left empty.</source>
  <translation>La tolerancia debe ser mayor que cero o dejarse vacía.</translation></message>
<message><source>The height factor must not be zero. It can be left empty.</source>
  <translation>El factor de altura no debe ser cero. Puede dejarse vacío.</translation></message>
<message><source>The fixed scale must be above zero, or left empty.</source>
  <translation>La escala fija debe ser mayor que cero o dejarse vacía.</translation></message>
<message><source>This model ({model}) has no single scale to fix. Choose a similarity, or leave the fixed scale empty.</source>
  <translation>Este modelo ({model}) no tiene una escala única que fijar. Elija una semejanza o deje vacía la escala fija.</translation></message>
<message><source>These points are not a longitude and a latitude: {points}. Correct or remove them.</source>
  <translation>Las coordenadas de estos puntos no son una longitud y una latitud: {points}. Corríjalos o elimínelos.</translation></message>
<message><source>Vertical control, which serves the heights alone: {points}.</source>
  <translation>Control vertical, que sirve solo para las alturas: {points}.</translation></message>
<message><source>These benchmarks are not used, because heights are not fitted on their own: {points}. Choose a plane model, and a shift or a tilted plane under Heights (HEIGHT).</source>
  <translation>Estos puntos de nivelación no se usan, porque las alturas no se ajustan por separado: {points}. Elija un modelo plano y, en «Alturas» (HEIGHT), un desplazamiento o un plano inclinado.</translation></message>
<message><source>Check points, which take no part in the fit: {points}.</source>
  <translation>Puntos de comprobación, que no intervienen en el ajuste: {points}.</translation></message>
<message><source>Switched off: {points}.</source>
  <translation>Puntos desactivados: {points}.</translation></message>
<message><source>Horizontal control, which serves the plan alone: {points}.</source>
  <translation>Control horizontal, que sirve solo para la planimetría: {points}.</translation></message>
<message><source>Correct it, or set the point's role to off.</source>
  <translation>Corrija el valor o cambie el rol del punto a off.</translation></message>
<message><source>Vertical control needs a Z on both sides, which these points lack: {points}.</source>
  <translation>El control vertical necesita Z en ambos lados, y a estos puntos les falta: {points}.</translation></message>
<message><source>A source coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Una coordenada de origen falta (NULL) o no es finita en: {points}.</translation></message>
<message><source>A target coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Una coordenada de destino falta (NULL) o no es finita en: {points}.</translation></message>
<message><source>The 3D model needs a Z on both sides, which these points lack: {points}. Give the Z fields, or choose a plane model.</source>
  <translation>El modelo 3D necesita Z en ambos lados, y a estos puntos les falta: {points}. Indique los campos Z o elija un modelo plano.</translation></message>
<message><source>The local heights follow the curve of the Earth, as levelled ones do.</source>
  <translation>Las alturas locales siguen la curvatura de la Tierra, como las niveladas.</translation></message>
<message><source>A weight is a positive number, or 0 for a check point.</source>
  <translation>Un peso es un número positivo, o 0 para un punto de comprobación.</translation></message>
<message><source>The weight is negative at: {points}.</source>
  <translation>El peso es negativo en: {points}.</translation></message>
<message><source>The weight is missing (NULL) or not finite at: {points}.</source>
  <translation>El peso falta (NULL) o no es finito en: {points}.</translation></message>
<message><source>The weight is too large or too small to work with at: {points}.</source>
  <translation>El peso es demasiado grande o demasiado pequeño para el cálculo en: {points}.</translation></message>
<message><source>A sigma is missing, negative or not finite at: {points}. Give sigmas for every control point, or for none.</source>
  <translation>Una sigma falta, es negativa o no es finita en: {points}. Indique sigmas para todos los puntos de control o para ninguno.</translation></message>
<message><source>A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma.</source>
  <translation>Hay una sigma igual a cero en: {points}. Para mantener fijo un punto, dele una sigma muy pequeña.</translation></message>
<message><source>No outlier was found, but there are warnings.</source>
  <translation>No se encontró ningún punto atípico, pero hay advertencias.</translation></message>
<message><source>Read the warnings before you rely on the result.</source>
  <translation>Lea las advertencias antes de confiar en el resultado.</translation></message>
<message><source>Judge whether this RMSE is small enough for the job, or set a tolerance.</source>
  <translation>Evalúe si este RMSE es suficientemente pequeño para el trabajo, o indique una tolerancia.</translation></message>
<message><source>No outlier was found.</source>
  <translation>No se encontró ningún punto atípico.</translation></message>
<message><source>No outlier was found, and every point is within tolerance.</source>
  <translation>No se encontró ningún punto atípico, y todos los puntos están dentro de la tolerancia.</translation></message>
<message><source>The tolerance judges heights alone.</source>
  <translation>La tolerancia solo evalúa las alturas.</translation></message>
<message><source>The tolerance does not judge heights.</source>
  <translation>La tolerancia no evalúa las alturas.</translation></message>
<message><source>Keep the report and the saved transformation with the job.</source>
  <translation>Archive el informe y la transformación guardada junto con el trabajo.</translation></message>
<message><source>The CRS {crs} cannot be read. {reason}</source>
  <translation>No se puede leer el SRC {crs}. {reason}</translation></message>
<message><source>It has no horizontal axes.</source>
  <translation>No tiene ejes horizontales.</translation></message>
<message><source>In {crs}, 100 m on the ground measure {low} m here.</source>
  <translation>En {crs}, 100 m sobre el terreno miden aquí {low} m.</translation></message>
<message><source>In {crs}, 100 m on the ground measure {low} to {high} m here, by direction.</source>
  <translation>En {crs}, 100 m sobre el terreno miden aquí de {low} a {high} m, según la dirección.</translation></message>
<message><source>The origin lies outside what {crs} can map.</source>
  <translation>El punto base queda fuera de lo que {crs} puede representar.</translation></message>
<message><source>The latitudes exceed 90 degrees: x and y may be swapped.</source>
  <translation>Las latitudes superan los 90 grados: x e y pueden estar intercambiadas.</translation></message>
<message><source>It is in degrees, but the numbers are too large for degrees.</source>
  <translation>El SRC está en grados, pero los números son demasiado grandes para ser grados.</translation></message>
<message><source>The numbers lie far beyond the Earth.</source>
  <translation>Los números quedan muy fuera de la Tierra.</translation></message>
<message><source>It is projected, but the numbers look like degrees.</source>
  <translation>El SRC es proyectado, pero los números parecen grados.</translation></message>
<message><source>This needs the Python package pyproj, which is not installed.</source>
  <translation>Esto necesita el paquete de Python pyproj, que no está instalado.</translation></message>
<message><source>PROJ reports: {message}</source>
  <translation>PROJ informa: {message}</translation></message>
<message><source>{names} and {count} more</source>
  <translation>{names} y {count} más</translation></message>
<message><source>Orthogonal</source>
  <translation>Ortogonal</translation></message>
<message><source>Affine</source>
  <translation>Afín</translation></message>
<message><source>Translation</source>
  <translation>Traslación</translation></message>
<message><source>Rigid</source>
  <translation>Rígida</translation></message>
<message><source>Similarity</source>
  <translation>Semejanza</translation></message>
<message><source>Height shift</source>
  <translation>Desplazamiento en altura</translation></message>
<message><source>Tilted height plane</source>
  <translation>Plano inclinado de alturas</translation></message>
<message><source>Second-order polynomial</source>
  <translation>Polinomio de segundo grado</translation></message>
<message><source>Third-order polynomial</source>
  <translation>Polinomio de tercer grado</translation></message>
<message><source>Projective</source>
  <translation>Proyectiva</translation></message>
<message><source>3D similarity with a fixed scale</source>
  <translation>Semejanza 3D con escala fija</translation></message>
<message><source>3D similarity</source>
  <translation>Semejanza 3D</translation></message>
<message><source>Cancelled. The run has no result.</source>
  <translation>Cancelado. La ejecución no tiene resultado.</translation></message>
<message><source>The control seems to hold a mistake.</source>
  <translation>El control parece contener un error.</translation></message>
<message><source>Follow the warnings, then run again.</source>
  <translation>Atienda las advertencias y vuelva a ejecutar.</translation></message>
<message><source>It needs one side in a projected or a geographic CRS.</source>
  <translation>Necesita que un lado esté en un SRC proyectado o geográfico.</translation></message>
<message><source>PROJ does not reproduce the fit from such a CRS on this grid.</source>
  <translation>PROJ no reproduce el ajuste a partir de un SRC así en esta cuadrícula.</translation></message>
<message><source>The transformation is singular: it has no inverse.</source>
  <translation>La transformación es singular: no tiene inversa.</translation></message>
<message><source>PROJ needs a grid for distributed residuals: Export a grid for other software.</source>
  <translation>PROJ necesita una rejilla para los residuos distribuidos: «Exportar una rejilla para otros programas».</translation></message>
<message><source>PROJ has no projective transformation.</source>
  <translation>PROJ no tiene transformación proyectiva.</translation></message>
<message><source>The inverse of a polynomial is not a polynomial.</source>
  <translation>La inversa de un polinomio no es un polinomio.</translation></message>
<message><source>It exists only from translation to affine, and in 3D; not with distributed residuals, with degrees, or with heights in a unit of their own under the 3D model.</source>
  <translation>Solo existe desde la traslación hasta el modelo afín, y en 3D; no con residuos distribuidos, con grados ni con alturas en una unidad propia en el modelo 3D.</translation></message>
<message><source>It exists only for plane models from translation to affine, not distributed.</source>
  <translation>Solo existe para los modelos planos desde la traslación hasta el afín, sin distribución.</translation></message>
<message><source>It needs one side that is not in degrees.</source>
  <translation>Necesita que un lado no esté en grados.</translation></message>
<message><source>It needs a target CRS, or a source in degrees.</source>
  <translation>Necesita un SRC de destino o un origen en grados.</translation></message>
<message><source>its folder does not exist</source>
  <translation>su carpeta no existe</translation></message>
<message><source>it is not an ordinary file</source>
  <translation>no es un archivo normal</translation></message>
<message><source>it is read-only</source>
  <translation>es de solo lectura</translation></message>
<message><source>Cannot write {path}: {reason}. Check the folder and the free space, and that the format can hold the result.</source>
  <translation>No se puede escribir {path}: {reason}. Revise la carpeta, el espacio libre y que el formato admita el resultado.</translation></message>
<message><source>Cannot write {path}: it is open in QGIS or in another program. Please close it there, or choose another name.</source>
  <translation>No se puede escribir {path}: está abierto en QGIS o en otro programa. Ciérrelo allí o elija otro nombre.</translation></message>
<message><source>The output {path} is also an input, which would be lost. Choose another file.</source>
  <translation>La salida {path} es también una entrada, que se perdería. Elija otro archivo.</translation></message>
<message><source>Two outputs are both set to {path}. Give each its own.</source>
  <translation>Dos salidas apuntan a {path}. Dé a cada una su propio archivo.</translation></message>
<message><source>The name {path} must end in .gsb for NTv2, or in .json for tinshift.</source>
  <translation>El nombre {path} debe terminar en .gsb para NTv2, o en .json para tinshift.</translation></message>
<message><source>The spacing must be above zero, or left empty.</source>
  <translation>El espaciado debe ser mayor que cero o dejarse vacío.</translation></message>
<message><source>A grid cannot hold the 3D model. Use the fit's own PROJ pipeline instead.</source>
  <translation>Una rejilla no admite el modelo 3D. Use el pipeline de PROJ del propio ajuste.</translation></message>
<message><source>This transformation has no control points, so a grid would have no area.</source>
  <translation>Esta transformación no tiene puntos de control, así que la rejilla no tendría área.</translation></message>
<message><source>A tinshift file (.json) needs a fit whose residuals are distributed by triangles. Fit again with those, or end the name in .gsb for NTv2.</source>
  <translation>Un archivo tinshift (.json) necesita un ajuste con los residuos distribuidos por triángulos. Repita el ajuste con ellos, o termine el nombre en .gsb para NTv2.</translation></message>
<message><source>Triangles need no spacing.</source>
  <translation>Los triángulos no necesitan espaciado.</translation></message>
<message><source>The fit changes heights, but this grid cannot: through it, Z stays as it is.</source>
  <translation>El ajuste cambia las alturas, pero esta rejilla no puede hacerlo: con ella, Z queda como está.</translation></message>
<message><source>NTv2 shifts longitudes and latitudes, so the fit needs a source CRS and a target CRS that are tied to the Earth. Set both and fit again, or distribute the residuals by triangles and end the name in .json.</source>
  <translation>NTv2 desplaza longitudes y latitudes, así que el ajuste necesita un SRC de origen y otro de destino ligados a la Tierra. Indique ambos y repita el ajuste, o distribuya los residuos por triángulos y termine el nombre en .json.</translation></message>
<message><source>An NTv2 grid cannot reach so near a pole.</source>
  <translation>Una rejilla NTv2 no puede llegar tan cerca de un polo.</translation></message>
<message><source>The transformation, or one of its CRSs, has no value in part of the grid's area. Check both CRSs, or choose a simpler model.</source>
  <translation>La transformación, o uno de sus SRC, no tiene valor en parte del área de la rejilla. Revise ambos SRC o elija un modelo más simple.</translation></message>
<message><source>That spacing needs more than {limit} nodes. Give {least} m or more, or none.</source>
  <translation>Ese espaciado necesita más de {limit} nodos. Indique {least} m o más, o déjelo vacío.</translation></message>
<message><source>The grid has {columns} by {rows} nodes, {spacing} apart, in {size} MB. It covers longitude {west} to {east} and latitude {south} to {north}. The worst difference from the fit that was measured is {worst}.</source>
  <translation>La rejilla tiene {columns} por {rows} nodos, separados {spacing}, y ocupa {size} MB. Cubre las longitudes de {west} a {east} y las latitudes de {south} a {north}. La diferencia máxima medida con el ajuste es {worst}.</translation></message>
<message><source>The shifts are too large for the digits of NTv2: check the source CRS.</source>
  <translation>Los desplazamientos son demasiado grandes para los dígitos de NTv2: revise el SRC de origen.</translation></message>
<message><source>For about a millimetre, leave the spacing empty.</source>
  <translation>Para lograr cerca de un milímetro, deje vacío el espaciado.</translation></message>
<message><source>The grid is at its largest size. Triangles in a tinshift file (.json) are exact; a smoother distribution or a smaller area would also come closer.</source>
  <translation>La rejilla tiene ya su tamaño máximo. Los triángulos de un archivo tinshift (.json) son exactos; una distribución más suave o un área menor también se acercarían más.</translation></message>
<message><source>Triangles written: {count}. They reach {margin} beyond the control. The worst difference from the fit is {worst}.</source>
  <translation>Triángulos escritos: {count}. Llegan {margin} más allá del control. La diferencia máxima con el ajuste es {worst}.</translation></message>
<message><source>The model bends too much for triangles to follow it within 0.1 mm. Fit an affine model with triangles, or end the name in .gsb for NTv2.</source>
  <translation>El modelo se curva demasiado para que los triángulos lo sigan dentro de 0.1 mm. Ajuste un modelo afín con triángulos, o termine el nombre en .gsb para NTv2.</translation></message>
<message><source>Some triangles fold over. There, PROJ's inverse can give either of two places.</source>
  <translation>Algunos triángulos se pliegan. Allí, la inversa de PROJ puede dar cualquiera de dos lugares.</translation></message>
<message><source>There is no point to export.</source>
  <translation>No hay ningún punto que exportar.</translation></message>
<message><source>Left out, for want of coordinates: {points}.</source>
  <translation>Puntos omitidos por falta de coordenadas: {points}.</translation></message>
<message><source>These ids are repeated, and a data collector may keep only one of each: {ids}.</source>
  <translation>Estos id están repetidos, y puede que una colectora de datos conserve solo uno de cada: {ids}.</translation></message>
<message><source>PROJ cannot open {path}. Choose a path without commas, semicolons and quotes.</source>
  <translation>PROJ no puede abrir {path}. Elija una ruta sin comas, puntos y comas ni comillas.</translation></message>
<message><source>{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.</source>
  <translation>{path} no es una transformación de ControlFit, o está incompleto: no es JSON válido.</translation></message>
<message><source>{path} has format version {version}, from a newer ControlFit. This one reads up to version {known}. Update ControlFit.</source>
  <translation>{path} tiene la versión de formato {version}, de un ControlFit más reciente. Este lee hasta la versión {known}. Actualice ControlFit.</translation></message>
<message><source>The entry {name} is missing or unknown.</source>
  <translation>La entrada {name} falta o es desconocida.</translation></message>
<message><source>An entry has the wrong form.</source>
  <translation>Una entrada tiene una forma incorrecta.</translation></message>
<message><source>{path} is damaged. {reason} Restore the file, or run the fit again.</source>
  <translation>{path} está dañado. {reason} Restaure el archivo o repita el ajuste.</translation></message>
<message><source>{path} is not a ControlFit transformation. If it holds control points, fit them first, with Fit a transformation (or controlfit fit --save). Then give the JSON file that the fit saves as the transformation.</source>
  <translation>{path} no es una transformación de ControlFit. Si contiene puntos de control, ajústelos antes con «Ajustar una transformación» (o controlfit fit --save). Después indique como transformación el archivo JSON que guarda el ajuste.</translation></message>
<message><source>Its numbers were changed after it was saved.</source>
  <translation>Sus números se modificaron después de guardarlo.</translation></message>
<message><source>The maximum distance must be a number above 0.</source>
  <translation>La distancia máxima debe ser un número mayor que 0.</translation></message>
<message><source>The fixed scale must be a number above 0.</source>
  <translation>La escala fija debe ser un número mayor que 0.</translation></message>
<message><source>The points match best as mirror images, with {count} pairs. East and north may be exchanged on one side. If so, load that side with its columns in the other order.</source>
  <translation>Los puntos se emparejan mejor reflejados, con {count} pares. El este y el norte pueden estar intercambiados en un lado. Si es así, cargue ese lado con sus columnas en el otro orden.</translation></message>
<message><source>The match is ambiguous: the points fit in more than one way, with {count} pairs and with {rival}, as on a regular grid or a symmetric building. Give one or two known pairs, as by clicking them in the ControlFit panel, or add points that break the pattern.</source>
  <translation>El emparejamiento es ambiguo: los puntos encajan de más de una manera, con {count} pares y con {rival}, como en una trama regular o un edificio simétrico. Indique uno o dos pares conocidos, por ejemplo señalándolos en el panel de ControlFit, o añada puntos que rompan el patrón.</translation></message>
<message><source>No match was found that could not be chance, with a maximum distance of {distance}. Check that distance, and that both sides show the same place.</source>
  <translation>No se encontró ningún emparejamiento que no pueda deberse al azar, con una distancia máxima de {distance}. Revise esa distancia y que ambos lados muestren el mismo lugar.</translation></message>
<message><source>Check the known pairs too: they must be as exact as the other points.</source>
  <translation>Revise también los pares conocidos: deben ser tan exactos como los demás puntos.</translation></message>
<message><source>It helps to fix the scale, or to click known pairs in the ControlFit panel.</source>
  <translation>Conviene fijar la escala o señalar pares conocidos en el panel de ControlFit.</translation></message>
<message><source>Check the fixed scale too, or click known pairs in the ControlFit panel.</source>
  <translation>Revise también la escala fija, o señale pares conocidos en el panel de ControlFit.</translation></message>
<message><source>{layer}: finding pairs needs at least 3 distinct points, but there are {count}.</source>
  <translation>{layer}: para buscar pares hacen falta al menos 3 puntos distintos, pero hay {count}.</translation></message>
<message><source>{layer}: there are too many to search. The limit is {free} distinct points at a free scale, {fixed} at a fixed scale, and {known} with a known pair. Fix the scale, select the features that were surveyed, or click a known pair in the ControlFit panel.</source>
  <translation>{layer}: hay demasiados puntos para la búsqueda. El límite es de {free} puntos distintos con escala libre, {fixed} con escala fija y {known} con un par conocido. Fije la escala, seleccione los objetos que se levantaron o señale un par conocido en el panel de ControlFit.</translation></message>
<message><source>Each known pair needs a source and a target x and y.</source>
  <translation>Cada par conocido necesita x e y de origen y de destino.</translation></message>
<message><source>The column {column} is not taken for the elevation. If it is that, rename it to z.</source>
  <translation>La columna {column} no se toma como cota. Si lo es, cambie su nombre a z.</translation></message>
<message><source>The column names {names} do not show one x and one y. Rename them to x and y.</source>
  <translation>Los nombres de columna {names} no indican una sola x y una sola y. Cámbielos a x e y.</translation></message>
<message><source>The column {x} is read as the easting, and {y} as the northing. If {y} is the easting, as in German and Swiss practice, rename {y} to E and {x} to N, or name the columns (COLUMNS, --columns) or choose the fields.</source>
  <translation>La columna {x} se lee como el este, y {y} como el norte. Si {y} es el este, como es costumbre en Alemania y Suiza, cambie el nombre de {y} a E y el de {x} a N, o nombre las columnas (COLUMNS, --columns) o elija los campos.</translation></message>
<message><source>The format is one of: {choices}.</source>
  <translation>El formato debe ser uno de estos: {choices}.</translation></message>
<message><source>The file has no header. Its columns are read as: {names}.</source>
  <translation>El archivo no tiene encabezado. Sus columnas se leen como: {names}.</translation></message>
<message><source>{where}: the file has {count} columns and no header, so their meaning is ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, --columns), or add a header such as id,source_x,source_y,target_x,target_y.</source>
  <translation>{where}: el archivo tiene {count} columnas y no tiene encabezado, así que su significado es ambiguo. Elija el formato (FORMAT, --format), nombre las columnas (COLUMNS, --columns) o añada un encabezado como id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>These columns are not used: {names}.</source>
  <translation>Estas columnas no se usan: {names}.</translation></message>
<message><source>This file holds single points, and no pairs. Pair them with their sources by Match two point layers, after Import a point file.</source>
  <translation>Este archivo contiene puntos sueltos, no pares. Use «Importar un archivo de puntos» y luego emparéjelos con sus orígenes mediante «Emparejar dos capas de puntos».</translation></message>
<message><source>Skipped as a row of totals: line {line}.</source>
  <translation>Línea omitida por ser una fila de totales: {line}.</translation></message>
<message><source>This is not a table of points: most of its lines hold no numbers, such as {lines}. Export the coordinates as CSV.</source>
  <translation>Esto no es una tabla de puntos: la mayoría de sus líneas no contienen números, como {lines}. Exporte las coordenadas como CSV.</translation></message>
<message><source>Skipped as comments, though they look like points: lines {lines}.</source>
  <translation>Líneas omitidas como comentarios, aunque parecen puntos: {lines}.</translation></message>
<message><source>Runs of tabs are read as one delimiter. Check rows with an empty cell.</source>
  <translation>Las tabulaciones seguidas se leen como un solo delimitador. Revise las filas con una celda vacía.</translation></message>
<message><source>This Leica GSI file holds raw observations, and ControlFit reads only coordinates. Compute the points, and export them (GSI words 81 to 83).</source>
  <translation>Este archivo Leica GSI contiene observaciones brutas, y ControlFit solo lee coordenadas. Calcule los puntos y expórtelos (palabras GSI 81 a 83).</translation></message>
<message><source>The file mixes metres and feet. Export it again in one unit.</source>
  <translation>El archivo mezcla metros y pies. Expórtelo de nuevo en una sola unidad.</translation></message>
<message><source>Skipped, since they hold observations but no position: lines {lines}.</source>
  <translation>Líneas omitidas porque contienen observaciones, pero ninguna posición: {lines}.</translation></message>
<message><source>Line {line} of this Leica GSI file is damaged at {text}. Export the file again.</source>
  <translation>La línea {line} de este archivo Leica GSI está dañada en {text}. Exporte de nuevo el archivo.</translation></message>
<message><source>This file has the format {format}, which ControlFit does not read. Export its coordinates as CSV (PNEZD), LandXML or Leica GSI.</source>
  <translation>Este archivo tiene el formato {format}, que ControlFit no lee. Exporte sus coordenadas como CSV (PNEZD), LandXML o Leica GSI.</translation></message>
<message><source>This file has the format {format}. Add it to QGIS as a layer, and use that.</source>
  <translation>Este archivo tiene el formato {format}. Añádalo a QGIS como capa y use esa capa.</translation></message>
<message><source>This is an XML file, but not LandXML. Export its coordinates as CSV (PNEZD).</source>
  <translation>Este archivo es XML, pero no LandXML. Exporte sus coordenadas como CSV (PNEZD).</translation></message>
<message><source>This file holds an instrument's raw observations, and ControlFit reads only coordinates. Compute the points, and export them as CSV (PNEZD).</source>
  <translation>Este archivo contiene las observaciones brutas de un instrumento, y ControlFit solo lee coordenadas. Calcule los puntos y expórtelos como CSV (PNEZD).</translation></message>
<message><source>This LandXML file holds no CgPoints. Export it again with its points.</source>
  <translation>Este archivo LandXML no contiene CgPoints. Expórtelo de nuevo con sus puntos.</translation></message>
<message><source>The unit {unit} is not known. Export the file in metres.</source>
  <translation>No se conoce la unidad {unit}. Exporte el archivo en metros.</translation></message>
<message><source>This LandXML file uses XML entities, which are not read. Export it without them.</source>
  <translation>Este archivo LandXML usa entidades XML, que no se leen. Expórtelo sin ellas.</translation></message>
<message><source>This LandXML file is damaged or cut short at line {line}. Export it again.</source>
  <translation>Este archivo LandXML está dañado o cortado en la línea {line}. Expórtelo de nuevo.</translation></message>
<message><source>This MapInfo table registers no raster. Add it to QGIS as a layer, and use that.</source>
  <translation>Esta tabla de MapInfo no registra ningún ráster. Añádala a QGIS como capa y use esa capa.</translation></message>
<message><source>Line {line} is not a control point as MapInfo writes it.</source>
  <translation>La línea {line} no es un punto de control tal como lo escribe MapInfo.</translation></message>
<message><source>Line {line} is not x, y, z, column, row and image.</source>
  <translation>La línea {line} no consta de x, y, z, columna, fila e imagen.</translation></message>
<message><source>The point {id} has one position on line {first}, and another on line {line}.</source>
  <translation>El punto {id} tiene una posición en la línea {first} y otra en la línea {line}.</translation></message>
<message><source>This is an OpenDroneMap list. Each point is taken once, without its pixels.</source>
  <translation>Esta es una lista de OpenDroneMap. Cada punto se toma una vez, sin sus píxeles.</translation></message>
<message><source>Line {line} is a header, but points stand above it.</source>
  <translation>La línea {line} es un encabezado, pero hay puntos antes de ella.</translation></message>
<message><source>The decimal mark is one of: {choices}.</source>
  <translation>El separador decimal debe ser uno de estos: {choices}.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous, since its separator may mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal). Where there is no such setting, import the file first.</source>
  <translation>{where}, columna {column}: {text} es ambiguo, porque su separador puede ser de decimales o de miles. Indique el separador decimal (DECIMAL, --decimal). Donde no exista ese ajuste, importe antes el archivo.</translation></message>
<message><source>{where}, column {column}: {text} is read as {value}, going by the decimal mark of the other numbers. If that is wrong, correct the cell.</source>
  <translation>{where}, columna {column}: {text} se lee como {value}, según el separador decimal de los demás números. Si no es correcto, corrija la celda.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous under that heading. Write decimal degrees, negative to the west and south, or an angle with its hemisphere.</source>
  <translation>{where}, columna {column}: {text} es ambiguo bajo ese encabezado. Escriba grados decimales, negativos al oeste y al sur, o un ángulo con su hemisferio.</translation></message>
<message><source>{where}, column {column}: {text} is not a number.</source>
  <translation>{where}, columna {column}: {text} no es un número.</translation></message>
<message><source>{where}, column {column}: {text} belongs to the other axis. x is the longitude, and y the latitude.</source>
  <translation>{where}, columna {column}: {text} pertenece al otro eje. x es la longitud e y es la latitud.</translation></message>
<message><source>The names do not say which side is the source, so {column} is taken for it. If that is wrong, name the columns (COLUMNS, --columns) or choose the fields.</source>
  <translation>Los nombres no indican qué lado es el origen, así que se toma {column} como tal. Si no es correcto, nombre las columnas (COLUMNS, --columns) o elija los campos.</translation></message>
<message><source>Columns taken: {names}.</source>
  <translation>Columnas usadas: {names}.</translation></message>
<message><source>The column names {names} do not show which columns are the source and the target. Rename them, or name the columns (COLUMNS, --columns), as in id,source_x,source_y,target_x,target_y.</source>
  <translation>Los nombres de columna {names} no indican cuáles son el origen y el destino. Cámbielos o nombre las columnas (COLUMNS, --columns), como en id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The column {column} is in {unit}, so the coordinates must be too.</source>
  <translation>La columna {column} está en {unit}, así que las coordenadas también deben estarlo.</translation></message>
<message><source>The column {column} is converted from {unit} to {other}.</source>
  <translation>La columna {column} se convierte de {unit} a {other}.</translation></message>
<message><source>The column {column} switches no point off, since {value} is neither yes nor no.</source>
  <translation>La columna {column} no desactiva ningún punto, porque {value} no equivale ni a sí ni a no.</translation></message>
<message><source>The columns {first} and {second} mean the same. Rename one, or name the columns (COLUMNS, --columns).</source>
  <translation>Las columnas {first} y {second} significan lo mismo. Cambie el nombre de una, o nombre las columnas (COLUMNS, --columns).</translation></message>
<message><source>The order is one of: {choices}.</source>
  <translation>El orden debe ser uno de estos: {choices}.</translation></message>
<message><source>The header overrules the order {order}: the easting is taken from {east}, and the northing from {north}.</source>
  <translation>El encabezado prevalece sobre el orden {order}: el este se toma de {east} y el norte de {north}.</translation></message>
<message><source>The column name {name} is not known. Use id, x, y, z, description or -.</source>
  <translation>No se conoce el nombre de columna {name}. Use id, x, y, z, description o -.</translation></message>
<message><source>This file holds pairs. Import it as a control file, or name its columns.</source>
  <translation>Este archivo contiene pares. Impórtelo como archivo de control, o nombre sus columnas.</translation></message>
<message><source>{where}: the file has no header, so the order of its columns is ambiguous. Add a header such as id,x,y, or give the order (--order).</source>
  <translation>{where}: el archivo no tiene encabezado, así que el orden de sus columnas es ambiguo. Añada un encabezado como id,x,y o indique el orden (--order).</translation></message>
<message><source>The file has no ids, so its points are numbered, and its columns are read in the order {order}. If that is wrong, change the order (ORDER, --order), or name the columns (COLUMNS, --columns).</source>
  <translation>El archivo no tiene id, así que sus puntos se numeran y sus columnas se leen en el orden {order}. Si no es correcto, cambie el orden (ORDER, --order) o nombre las columnas (COLUMNS, --columns).</translation></message>
<message><source>The columns are read in the order {order}, but the file may not have that order: its header is not understood, or its ids look like coordinates. Check the points, or name the columns (COLUMNS, --columns).</source>
  <translation>Las columnas se leen en el orden {order}, pero puede que el archivo no tenga ese orden: no se entiende su encabezado, o sus id parecen coordenadas. Revise los puntos o nombre las columnas (COLUMNS, --columns).</translation></message>
<message><source>Skipped as a title: line {line}.</source>
  <translation>Omitida por ser un título: línea {line}.</translation></message>
<message><source>A coordinate is missing on these lines: {lines}.</source>
  <translation>Falta una coordenada en estas líneas: {lines}.</translation></message>
<message><source>Line {line}</source>
  <translation>Línea {line}</translation></message>
<message><source>{where}: {text} is read as {encoding}, since the file is not Unicode. If the letters are wrong, set the encoding (ENCODING, --encoding), or that of the layer in its properties.</source>
  <translation>{where}: {text} se lee como {encoding}, porque el archivo no es Unicode. Si las letras no son correctas, indique la codificación (ENCODING, --encoding), o la de la capa en sus propiedades.</translation></message>
<message><source>{where} has {count} columns, where {width} are expected. Look for a missing value, or a delimiter inside a value that is not in quotes.</source>
  <translation>{where}: hay {count} columnas, pero se esperan {width}. Busque un valor que falte o un delimitador dentro de un valor sin comillas.</translation></message>
<message><source>{where} has more numbers than a point needs: a value may hold the delimiter. Put such values in quotes. If the extra number is a description, quote that.</source>
  <translation>{where}: hay más números de los que necesita un punto; puede que un valor contenga el delimitador. Ponga entre comillas esos valores. Si el número sobrante es una descripción, póngala entre comillas.</translation></message>
<message><source>The source is in pixels: x is the column, and y is minus the row.</source>
  <translation>El origen está en píxeles: x es la columna, e y es la fila con signo negativo.</translation></message>
<message><source>The file holds no points.</source>
  <translation>El archivo no contiene puntos.</translation></message>
<message><source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation>La línea {line} supera el límite de {limit} caracteres.</translation></message>
<message><source>{path} is larger than the limit of {limit} MB.</source>
  <translation>{path} supera el límite de {limit} MB.</translation></message>
<message><source>There is no encoding {name}.</source>
  <translation>No existe la codificación {name}.</translation></message>
<message><source>Line {line} is not valid {encoding}. Save the file again, or set the encoding (ENCODING, --encoding).</source>
  <translation>La línea {line} no es válida en {encoding}. Guarde de nuevo el archivo o indique la codificación (ENCODING, --encoding).</translation></message>
<message><source>This is not a text file. Save it as CSV or plain text.</source>
  <translation>Este no es un archivo de texto. Guárdelo como CSV o texto sin formato.</translation></message>
<message><source>The file's CRS line cannot be read, and is ignored. Set the target CRS yourself.</source>
  <translation>La línea del SRC del archivo no se puede leer y se ignora. Indique usted el SRC de destino.</translation></message>
<message><source>The file is in {unit}, and its heights are in {height}. They stay so.</source>
  <translation>El archivo está en {unit}, y sus alturas en {height}. Se dejan así.</translation></message>
<message><source>The file says {unit}, but the CRS is in {other}. The two feet differ by 2 ppm. The numbers are not converted: check that this is the right CRS.</source>
  <translation>El archivo indica {unit}, pero el SRC está en {other}. Los dos pies difieren en 2 ppm. Los números no se convierten: compruebe que este sea el SRC correcto.</translation></message>
<message><source>Converted from the file's {unit} to the {other} of the CRS.</source>
  <translation>Se convierte de la unidad del archivo ({unit}) a la del SRC ({other}).</translation></message>
<message><source>A foot is taken as 0.3048 m. If it is the US survey foot, choose a CRS in that.</source>
  <translation>Un pie se toma como 0.3048 m. Si es el pie topográfico de EE. UU., elija un SRC en esa unidad.</translation></message>
<message><source>Accuracy at the check points (ASPRS)</source>
  <translation>Exactitud en los puntos de comprobación (ASPRS)</translation></message>
<message><source>Too few check points for the standard: it asks for at least {needed}, and this test has only {count}.</source>
  <translation>Faltan puntos de comprobación para la norma: exige al menos {needed}, y esta prueba solo tiene {count}.</translation></message>
<message><source>These check points cannot be transformed, so the figures leave them out: {points}.</source>
  <translation>Estos puntos de comprobación no se pueden transformar, así que las cifras no los incluyen: {points}.</translation></message>
<message><source>The figures are those of the {standard}. An error is transformed minus given, with any distribution of the residuals. RMSE is the root of the mean squared error. The accuracy is the root of the sum of the squares of the RMSE and of the check points' own error, which comes from their sigmas.</source>
  <translation>Las cifras son las de la norma {standard}. Un error es el valor transformado menos el dado, incluida la distribución de los residuos si la hay. El RMSE es la raíz del error cuadrático medio. La exactitud es la raíz de la suma de los cuadrados del RMSE y del error propio de los puntos de comprobación, que procede de sus sigmas.</translation></message>
<message><source>Where not every check point has a sigma, that part is missing, and the standard's figure would be larger.</source>
  <translation>Si no todos los puntos de comprobación tienen sigma, falta esa parte, y la cifra de la norma sería mayor.</translation></message>
<message><source>Check points' own error</source>
  <translation>Error propio de los puntos</translation></message>
<message><source>Accuracy</source>
  <translation>Exactitud</translation></message>
<message><source>not given</source>
  <translation>no indicado</translation></message>
<message><source>Horizontal, RMSE_H</source>
  <translation>Horizontal, RMSE_H</translation></message>
<message><source>Vertical, RMSE_V</source>
  <translation>Vertical, RMSE_V</translation></message>
<message><source>Three-dimensional, RMSE_3D</source>
  <translation>Tridimensional, RMSE_3D</translation></message>
<message><source>Error</source>
  <translation>Error</translation></message>
<message><source>Minimum</source>
  <translation>Mínimo</translation></message>
<message><source>Maximum</source>
  <translation>Máximo</translation></message>
<message><source>Mean</source>
  <translation>Media</translation></message>
<message><source>Median</source>
  <translation>Mediana</translation></message>
<message><source>Standard deviation</source>
  <translation>Desviación estándar</translation></message>
<message><source>Longitude</source>
  <translation>Longitud</translation></message>
<message><source>Latitude</source>
  <translation>Latitud</translation></message>
<message><source>Easting</source>
  <translation>Este</translation></message>
<message><source>Northing</source>
  <translation>Norte</translation></message>
<message><source>Westing</source>
  <translation>Oeste</translation></message>
<message><source>Southing</source>
  <translation>Sur</translation></message>
<message><source>Signed</source>
  <translation>Firma</translation></message>
<message><source>Checked by</source>
  <translation>Revisado por</translation></message>
<message><source>Date</source>
  <translation>Fecha</translation></message>
<message><source>More warnings</source>
  <translation>Más advertencias</translation></message>
<message><source>{date}, with ControlFit {version}</source>
  <translation>{date}, con ControlFit {version}</translation></message>
<message><source>Computed on</source>
  <translation>Fecha de cálculo</translation></message>
<message><source>Not known</source>
  <translation>Desconocido</translation></message>
<message><source>{crs}; unit: {unit}</source>
  <translation>{crs}; unidad: {unit}</translation></message>
<message><source>Verdict: good</source>
  <translation>Dictamen: bueno</translation></message>
<message><source>Verdict: caution</source>
  <translation>Dictamen: precaución</translation></message>
<message><source>Verdict: bad</source>
  <translation>Dictamen: malo</translation></message>
<message><source>More warnings are on the next page: {count}.</source>
  <translation>Hay más advertencias en la página siguiente: {count}.</translation></message>
<message><source>Residuals distributed by</source>
  <translation>Residuos distribuidos por</translation></message>
<message><source>yes</source>
  <translation>sí</translation></message>
<message><source>Points used</source>
  <translation>Puntos usados</translation></message>
<message><source>{used} of {count}</source>
  <translation>{used} de {count}</translation></message>
<message><source>none (no redundancy)</source>
  <translation>no hay (sin redundancia)</translation></message>
<message><source>RMSE of heights</source>
  <translation>RMSE de las alturas</translation></message>
<message><source>Longest residual</source>
  <translation>Residuo máximo</translation></message>
<message><source>{length}, point {id}</source>
  <translation>{length}, punto {id}</translation></message>
<message><source>Chi-square test</source>
  <translation>Prueba de chi cuadrado</translation></message>
<message><source>passed</source>
  <translation>superada</translation></message>
<message><source>failed</source>
  <translation>no superada</translation></message>
<message><source>Shift at the centre: {axis}</source>
  <translation>Desplazamiento en el centro: {axis}</translation></message>
<message><source>A residual is transformed minus given. RMSE is the root of the mean squared residual length, unweighted.</source>
  <translation>Un residuo es el valor transformado menos el dado. El RMSE es la raíz de la media, sin ponderar, de los cuadrados de las longitudes de los residuos.</translation></message>
<message><source>The key figures and the plot show the fit before its residuals were distributed.</source>
  <translation>Las cifras principales y el gráfico muestran el ajuste antes de distribuir sus residuos.</translation></message>
<message><source>Transformation report</source>
  <translation>Informe de la transformación</translation></message>
<message><source>Coordinates less parameters</source>
  <translation>Coordenadas menos parámetros</translation></message>
<message><source>RMSE: {axis}</source>
  <translation>RMSE: {axis}</translation></message>
<message><source>The root of the mean squared residual along one axis</source>
  <translation>La raíz del residuo cuadrático medio en un eje</translation></message>
<message><source>The root of the mean squared miss of each point in a fit without it</source>
  <translation>La raíz de la discrepancia cuadrática media de cada punto en un ajuste sin él</translation></message>
<message><source>Sigma0</source>
  <translation>Sigma0</translation></message>
<message><source>The standard error of unit weight; near 1 where given sigmas are right</source>
  <translation>El error estándar de peso unitario; cercano a 1 si las sigmas dadas son correctas</translation></message>
<message><source>Reference variance</source>
  <translation>Varianza de referencia</translation></message>
<message><source>Its square</source>
  <translation>Su cuadrado</translation></message>
<message><source>Weighted mean accuracy</source>
  <translation>Exactitud de la media ponderada</translation></message>
<message><source>The standard error of the control's weighted mean position</source>
  <translation>El error estándar de la posición media ponderada del control</translation></message>
<message><source>Statistics and tests</source>
  <translation>Estadísticas y pruebas</translation></message>
<message><source>not made</source>
  <translation>no realizada</translation></message>
<message><source>It needs sigmas, and redundancy</source>
  <translation>Necesita sigmas y redundancia</translation></message>
<message><source>The residuals agree with the given sigmas</source>
  <translation>Los residuos concuerdan con las sigmas dadas</translation></message>
<message><source>The residuals are larger than the given sigmas allow</source>
  <translation>Los residuos son mayores de lo que admiten las sigmas dadas</translation></message>
<message><source>The residuals are smaller than the given sigmas suggest</source>
  <translation>Los residuos son menores de lo que sugieren las sigmas dadas</translation></message>
<message><source>{value}; expected from {low} to {high}</source>
  <translation>{value}; se espera entre {low} y {high}</translation></message>
<message><source>Chi-square, v'Wv</source>
  <translation>Chi cuadrado, v'Wv</translation></message>
<message><source>Blunder test</source>
  <translation>Prueba de errores groseros</translation></message>
<message><source>The redundancy is too low</source>
  <translation>La redundancia es demasiado baja</translation></message>
<message><source>A point fails below a p-value of {level}, which gives {confidence}% confidence over the whole set</source>
  <translation>Un punto no supera la prueba con un valor p inferior a {level}, lo que da una confianza del {confidence}% para todo el conjunto</translation></message>
<message><source>; it is also tested against its sigmas, unless those are too hopeful</source>
  <translation>; también se contrasta con sus sigmas, salvo que sean demasiado optimistas</translation></message>
<message><source>Outliers found</source>
  <translation>Puntos atípicos encontrados</translation></message>
<message><source>Settings</source>
  <translation>Configuración</translation></message>
<message><source>The source is x, y and the target X, Y, in the order of the tables above.</source>
  <translation>El origen es x, y; el destino, X, Y, en el orden de las tablas anteriores.</translation></message>
<message><source>A weight w is a variance of 1/w. Sigmas come from the full covariance, scaled by sigma0.</source>
  <translation>Un peso w equivale a una varianza de 1/w. Las sigmas proceden de la covarianza completa, escalada por sigma0.</translation></message>
<message><source>The source has errors too, so the adjustment is Gauss-Helmert.</source>
  <translation>El origen también tiene errores, así que el ajuste es de Gauss-Helmert.</translation></message>
<message><source>The source is mirrored: y is replaced by −y before the equations apply.</source>
  <translation>El origen está reflejado: y se sustituye por −y antes de aplicar las ecuaciones.</translation></message>
<message><source>The distributed residuals are added to the equations. Leave-one-out misses and the accuracy include them; the other statistics and the residuals do not.</source>
  <translation>Los residuos distribuidos se suman a las ecuaciones. Las discrepancias de validación cruzada y la exactitud los incluyen; las demás estadísticas y los residuos, no.</translation></message>
<message><source>Appendix A: equations and conventions</source>
  <translation>Anexo A: ecuaciones y convenciones</translation></message>
<message><source>{side}: fitted in metres on a stereographic plane centred at longitude {longitude}, latitude {latitude}.</source>
  <translation>{side}: se ajusta en metros sobre un plano estereográfico centrado en la longitud {longitude} y la latitud {latitude}.</translation></message>
<message><source>{side}: fitted in metres along the geocentric axes.</source>
  <translation>{side}: se ajusta en metros según los ejes geocéntricos.</translation></message>
<message><source>{side}: fitted in metres east, north and up from longitude {longitude}, latitude {latitude}.</source>
  <translation>{side}: se ajusta en metros hacia el este, el norte y arriba desde la longitud {longitude} y la latitud {latitude}.</translation></message>
<message><source>WKT2 CRS that shows the untouched source data in place</source>
  <translation>SRC WKT2 que muestra en su lugar los datos de origen sin modificar</translation></message>
<message><source>WKT2 CRS of the site: assign it to data in the target coordinates</source>
  <translation>SRC WKT2 de la obra: asígnelo a los datos en coordenadas de destino</translation></message>
<message><source>Appendix B: for other software</source>
  <translation>Anexo B: para otros programas</translation></message>
<message><source>Not available: {names}. {reason}</source>
  <translation>No disponible: {names}. {reason}</translation></message>
<message><source>Cannot write {path}: a PDF report is made by the algorithms in QGIS or qgis_process. Here, give a name that ends in .html; a browser can print that as a PDF.</source>
  <translation>No se puede escribir {path}: el informe en PDF lo generan los algoritmos en QGIS o qgis_process. Aquí, indique un nombre que termine en .html; un navegador puede imprimirlo como PDF.</translation></message>
<message><source>en</source>
  <translation>es</translation></message>
<message><source>Parameter</source>
  <translation>Parámetro</translation></message>
<message><source>Value</source>
  <translation>Valor</translation></message>
<message><source>The equations in the appendix define the coefficients. Rounded values must not be used to transform: use the saved transformation, or the pipeline in the appendix.</source>
  <translation>Las ecuaciones del anexo definen los coeficientes. No se deben usar valores redondeados para transformar: use la transformación guardada o el pipeline del anexo.</translation></message>
<message><source>Significant</source>
  <translation>Significativo</translation></message>
<message><source>A significant parameter differs from the value it is tested against, at {confidence}% confidence.</source>
  <translation>Un parámetro significativo difiere del valor con el que se contrasta, con una confianza del {confidence}%.</translation></message>
<message><source>no</source>
  <translation>no</translation></message>
<message><source>Centre of the control</source>
  <translation>Centro del control</translation></message>
<message><source>Sigma of the shift</source>
  <translation>Sigma del desplazamiento</translation></message>
<message><source>The centre is the mean of the points used. The shift there is transformed minus source, after any change of unit between the CRSs. A shift among the parameters holds at the source's origin instead, which may lie far away, so its sigma can be large.</source>
  <translation>El centro es la media de los puntos usados. El desplazamiento allí es el valor transformado menos el de origen, tras el cambio de unidad entre los SRC si lo hay. En cambio, un desplazamiento que figure entre los parámetros se refiere al punto cero del sistema de origen, que puede quedar muy lejos, así que su sigma puede ser grande.</translation></message>
<message><source>{length} on the map</source>
  <translation>{length} en el mapa</translation></message>
<message><source>{length} of residual</source>
  <translation>{length} de residuo</translation></message>
<message><source>North is up. The shaded area is the hull of the control.</source>
  <translation>El norte está arriba. El área sombreada es la envolvente del control.</translation></message>
<message><source>Arrows run from the given to the fitted position, at true length.</source>
  <translation>Las flechas van de la posición dada a la ajustada, con su longitud real.</translation></message>
<message><source>Arrows run from the given to the fitted position, enlarged {factor} times.</source>
  <translation>Las flechas van de la posición dada a la ajustada, ampliadas {factor} veces.</translation></message>
<message><source>A dashed arrow is shortened.</source>
  <translation>Una flecha discontinua está acortada.</translation></message>
<message><source>Ellipses show the fitted position's standard error, at that scale.</source>
  <translation>Las elipses muestran el error estándar de la posición ajustada, a esa escala.</translation></message>
<message><source>{shown} of {count} points are drawn.</source>
  <translation>Se dibujan {shown} de {count} puntos.</translation></message>
<message><source>{count} points are named, the most notable first.</source>
  <translation>Se rotulan {count} puntos, empezando por los más destacados.</translation></message>
<message><source>Length</source>
  <translation>Módulo</translation></message>
<message><source>Published operation's miss</source>
  <translation>Discrepancia de la operación publicada</translation></message>
<message><source>The tables list the {shown} most notable of {count} points. The residual layer and the saved transformation hold every point, with its coordinates.</source>
  <translation>Las tablas muestran los {shown} puntos más destacados de {count}. La capa de residuos y la transformación guardada contienen todos los puntos, con sus coordenadas.</translation></message>
<message><source>{count} more points</source>
  <translation>Puntos restantes: {count}</translation></message>
<message><source>Rejected by the blunder test</source>
  <translation>Rechazados por la prueba de errores groseros</translation></message>
<message><source>Height rejected by the blunder test</source>
  <translation>Altura rechazada por la prueba de errores groseros</translation></message>
<message><source>Switched off</source>
  <translation>Desactivados</translation></message>
<message><source>Check points, by their role or excluded by the user</source>
  <translation>Puntos de comprobación, por su rol o excluidos por el usuario</translation></message>
<message><source>Check points, because their weight is 0</source>
  <translation>Puntos de comprobación, porque su peso es 0</translation></message>
<message><source>Points left out of the fit</source>
  <translation>Puntos que quedaron fuera del ajuste</translation></message>
<message><source>Detectable blunder</source>
  <translation>Error grosero detectable</translation></message>
<message><source>The leave-one-out miss is the point's miss in a fit without it. The standard error is that of one of its coordinates, and the position error that of all together. Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder is the smallest that the test finds four times in five. The p-value is the chance of so large a miss at a sound point, judged by the scatter of the others.</source>
  <translation>La discrepancia de validación cruzada es la del punto en un ajuste sin él. El error estándar es el de una de sus coordenadas, y el error de posición, el de todas juntas. La redundancia va de 0 (un error allí no se manifiesta) a 1 (se manifiesta por completo). El error grosero detectable es el menor que la prueba encuentra cuatro de cada cinco veces. El valor p es la probabilidad de una discrepancia tan grande en un punto correcto, a juzgar por la dispersión de los demás.</translation></message>
<message><source>Tests of each point</source>
  <translation>Pruebas de cada punto</translation></message>
<message><source>Tests of each point in plan</source>
  <translation>Pruebas de cada punto en planimetría</translation></message>
<message><source>A height fails below a p-value of {level}.</source>
  <translation>Una altura no supera la prueba con un valor p inferior a {level}.</translation></message>
<message><source>Tests of each height</source>
  <translation>Pruebas de cada altura</translation></message>
<message><source>(every axis)</source>
  <translation>(todos los ejes)</translation></message>
<message><source>The control as given</source>
  <translation>El control tal como se dio</translation></message>
<message><source>At every point: {values}.</source>
  <translation>En todos los puntos: {values}.</translation></message>
<message><source>Used in plan</source>
  <translation>Usado en planimetría</translation></message>
<message><source>Used in height</source>
  <translation>Usado en altura</translation></message>
<message><source>Easting {x}, northing {y}.</source>
  <translation>Este {x}, norte {y}.</translation></message>
<message><source>Backsight {id}: azimuth {azimuth}, distance {distance}.</source>
  <translation>Visual atrás {id}: acimut {azimuth}, distancia {distance}.</translation></message>
<message><source>Station {id}</source>
  <translation>Estación {id}</translation></message>
<message><source>Sides</source>
  <translation>Lados</translation></message>
<message><source>Side</source>
  <translation>Lado</translation></message>
<message><source>CRS: {crs}. Distances are horizontal, on the grid, in {unit}. Azimuths run clockwise from grid north, and angles clockwise from the backsight.</source>
  <translation>SRC: {crs}. Las distancias son horizontales, sobre la cuadrícula, en {unit}. Los acimuts se miden en sentido horario desde el norte de cuadrícula, y los ángulos en sentido horario desde la visual atrás.</translation></message>
<message><source>CRS: {crs}. Distances are horizontal, on the ellipsoid, in {unit}. Azimuths run clockwise from true north, and angles clockwise from the backsight.</source>
  <translation>SRC: {crs}. Las distancias son horizontales, sobre el elipsoide, en {unit}. Los acimuts se miden en sentido horario desde el norte geográfico, y los ángulos en sentido horario desde la visual atrás.</translation></message>
<message><source>the layer's units</source>
  <translation>las unidades de la capa</translation></message>
<message><source>Used</source>
  <translation>Usado</translation></message>
<message><source>Check point</source>
  <translation>Punto de comprobación</translation></message>
<message><source>Height rejected</source>
  <translation>Altura rechazada</translation></message>
<message><source>Out of tolerance</source>
  <translation>Fuera de tolerancia</translation></message>
<message><source>Rejected</source>
  <translation>Rechazado</translation></message>
<message><source>Next: {advice}</source>
  <translation>Siguiente paso: {advice}</translation></message>
<message><source>Model: {model}</source>
  <translation>Modelo: {model}</translation></message>
<message><source>Points used: {used} of {count}</source>
  <translation>Puntos usados: {used} de {count}</translation></message>
<message><source>RMSE: {value}</source>
  <translation>RMSE: {value}</translation></message>
<message><source>RMSE of heights: {value}</source>
  <translation>RMSE de las alturas: {value}</translation></message>
<message><source>RMSE of check points: {value}</source>
  <translation>RMSE de los puntos de comprobación: {value}</translation></message>
<message><source>Chi-square test failed</source>
  <translation>Prueba de chi cuadrado no superada</translation></message>
<message><source>Worst point: {id}, off by {value}</source>
  <translation>Peor punto: {id}, con una discrepancia de {value}</translation></message>
<message><source>{tolerance} in height</source>
  <translation>{tolerance} en altura</translation></message>
<message><source>Within the tolerance of {tolerance}: {passed} of {count} used and check points</source>
  <translation>Dentro de la tolerancia de {tolerance}: {passed} de {count} puntos usados y de comprobación</translation></message>
<message><source>Rejected, and out of tolerance: {points}</source>
  <translation>Puntos rechazados y fuera de tolerancia: {points}</translation></message>
<message><source>The published operation ({name}) is not compared, because its grid is missing: {grids}</source>
  <translation>La operación publicada ({name}) no se compara, porque falta su rejilla: {grids}</translation></message>
<message><source>The published operation ({name}) misses this control by a median {published}; this fit, leaving each point out, by {ours}</source>
  <translation>La operación publicada ({name}) discrepa de este control en una mediana de {published}; este ajuste, dejando fuera cada punto, en {ours}</translation></message>
<message><source>Scale: {value}</source>
  <translation>Escala: {value}</translation></message>
<message><source>Rotation (omega, phi, kappa): {value}</source>
  <translation>Rotación (omega, phi, kappa): {value}</translation></message>
<message><source>Rotation (counter-clockwise): {value}</source>
  <translation>Rotación (antihoraria): {value}</translation></message>
<message><source>Non-orthogonality: {value}</source>
  <translation>Falta de ortogonalidad: {value}</translation></message>
<message><source>Lengths are in {unit}, and heights in {height_unit}.</source>
  <translation>Las medidas lineales están en {unit}, y las alturas en {height_unit}.</translation></message>
<message><source>Lengths are in {unit}.</source>
  <translation>Las medidas lineales están en {unit}.</translation></message>
<message><source>Lengths are in the target's units.</source>
  <translation>Las medidas lineales están en unidades de destino.</translation></message>
<message><source>Scale in x</source>
  <translation>Escala en x</translation></message>
<message><source>Scale in y</source>
  <translation>Escala en y</translation></message>
<message><source>Rotation, counter-clockwise</source>
  <translation>Rotación antihoraria</translation></message>
<message><source>Non-orthogonality</source>
  <translation>Falta de ortogonalidad</translation></message>
<message><source>Rotation {name}</source>
  <translation>Rotación {name}</translation></message>
<message><source>The entry {name} does not hold the numbers it should.</source>
  <translation>La entrada {name} no contiene los números que debería.</translation></message>
<message><source>The origin is not a position.</source>
  <translation>El punto base no es una posición.</translation></message>
<message><source>The ellipsoid height must be in metres, and on the Earth.</source>
  <translation>La altura elipsoidal debe estar en metros y corresponder a un lugar de la Tierra.</translation></message>
<message><source>The factor must be above zero, or left empty.</source>
  <translation>El factor debe ser mayor que cero o dejarse vacío.</translation></message>
<message><source>Combined factor, as given: {value}</source>
  <translation>Factor combinado, tal como se indicó: {value}</translation></message>
<message><source>The grid's CRS is not known. Set it, or give the factor.</source>
  <translation>No se conoce el SRC de la cuadrícula. Indíquelo o dé el factor.</translation></message>
<message><source>{crs} is not conformal at the origin: its scale runs from {low} to {high} with the direction. Reproject the layer to a conformal grid, or give the factor.</source>
  <translation>{crs} no es conforme en el punto base: su escala varía de {low} a {high} según la dirección. Reproyecte la capa a una cuadrícula conforme o indique el factor.</translation></message>
<message><source>Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. Convergence: {convergence}.</source>
  <translation>Factor de cuadrícula {grid} × factor de elevación {elevation} = factor combinado {combined}. Convergencia: {convergence}.</translation></message>
<message><source>The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.</source>
  <translation>La altura elipsoidal es 0. Cada 6.4 m de error en ella supone 1 ppm.</translation></message>
<message><source>The layer reaches {distance} from the origin, where the grid factor differs by {ppm} ppm. Ground distances are off by as much. Check the origin and its CRS.</source>
  <translation>La capa llega a {distance} del punto base, donde el factor de cuadrícula difiere en {ppm} ppm. Las distancias de terreno tienen ese mismo error. Revise el punto base y su SRC.</translation></message>
<message><source>No map grid has such a combined factor. It should be close to 1.</source>
  <translation>Ninguna cuadrícula cartográfica tiene un factor combinado así. Debería ser cercano a 1.</translation></message>
<message><source>The computed factor is {computed}, which differs by {ppm} ppm.</source>
  <translation>El factor calculado es {computed}, que difiere en {ppm} ppm.</translation></message>
<message><source>The given factor seems to be the reciprocal: ground over grid. If so, give {value}.</source>
  <translation>El factor indicado parece ser el inverso: terreno dividido por cuadrícula. Si es así, indique {value}.</translation></message>
<message><source>Check the factor, the origin and the height.</source>
  <translation>Revise el factor, el punto base y la altura.</translation></message>
<message><source>The given one suits an ellipsoid height of {height} m. Give the height to check that.</source>
  <translation>El indicado corresponde a una altura elipsoidal de {height} m. Indique la altura para comprobarlo.</translation></message>
<message><source>{layer}: these ids are repeated: {ids}. Rename the points, or merge them with the weighted mean.</source>
  <translation>{layer}: estos id están repetidos: {ids}. Cambie el nombre de los puntos o combínelos con la media ponderada.</translation></message>
<message><source>{layer}: these ids have lost letters, so different points may share one: {ids}. Set the layer's encoding, under Properties and Source, to that of its file.</source>
  <translation>{layer}: estos id han perdido letras, así que puntos distintos pueden compartir uno: {ids}. En Propiedades, Fuente, asigne a la capa la codificación de su archivo.</translation></message>
<message><source>{layer}: these ids are repeated, and stored as numbers, which makes 66.1 and 66.10 the same: {ids}. If they are different points, store the ids as text.</source>
  <translation>{layer}: estos id están repetidos y se guardan como números, con lo que 66.1 y 66.10 son iguales: {ids}. Si son puntos distintos, guarde los id como texto.</translation></message>
<message><source>the target</source>
  <translation>el destino</translation></message>
<message><source>Both layers have the field {field}. That of the target is taken.</source>
  <translation>Ambas capas tienen el campo {field}. Se toma el del destino.</translation></message>
<message><source>These ids are equal as numbers but differ as text, so they are not paired: {ids}. If they are the same points, spell them alike, and load the ids as text.</source>
  <translation>Estos id son iguales como números, pero distintos como texto, así que no se emparejan: {ids}. Si son los mismos puntos, escríbalos igual y cargue los id como texto.</translation></message>
<message><source>Points with two equally near neighbours are left unmatched: {count}.</source>
  <translation>Puntos que quedan sin pareja por tener dos vecinos igual de cercanos: {count}.</translation></message>
<message><source>So distances are taken on the ellipsoid, and azimuths from true north.</source>
  <translation>Por eso las distancias se toman sobre el elipsoide, y los acimuts desde el norte geográfico.</translation></message>
<message><source>Distances are on the grid. Reproject to a local grid, or to the ground.</source>
  <translation>Las distancias son de cuadrícula. Reproyecte a una cuadrícula local o al terreno.</translation></message>
<message><source>The grid factor here is {value}.</source>
  <translation>El factor de cuadrícula aquí es {value}.</translation></message>
<message><source>There are no stations.</source>
  <translation>No hay estaciones.</translation></message>
<message><source>These points have no position: {points}.</source>
  <translation>Estos puntos no tienen posición: {points}.</translation></message>
<message><source>The backsight {id} is where the instrument stands. Choose another.</source>
  <translation>La visual atrás {id} está donde se encuentra el instrumento. Elija otra.</translation></message>
<message><source>There is no station {id}. The stations are: {ids}.</source>
  <translation>No existe la estación {id}. Las estaciones son: {ids}.</translation></message>
<message><source>Every observation of point {id} has weight 0.</source>
  <translation>Todas las observaciones del punto {id} tienen peso 0.</translation></message>
<message><source>These rows have no id: {rows}. Give each one an id.</source>
  <translation>Estas filas no tienen id: {rows}. Dé un id a cada una.</translation></message>
<message><source>No point was observed twice, so there are no sigmas.</source>
  <translation>Ningún punto se observó dos veces, así que no hay sigmas.</translation></message>
<message><source>{distance} in height</source>
  <translation>{distance} en altura</translation></message>
<message><source>The two observations of point {id} are {distance} apart.</source>
  <translation>Las dos observaciones del punto {id} distan {distance}.</translation></message>
<message><source>The observation in row {row} lies {distance} from the others of point {id}.</source>
  <translation>La observación de la fila {row} está a {distance} de las demás del punto {id}.</translation></message>
<message><source>Its mean is doubtful. Check the ids, or give the wrong one weight 0.</source>
  <translation>Su media es dudosa. Revise los id o dé peso 0 a la observación errónea.</translation></message>
<message><source>These points have a far observation too: {points}.</source>
  <translation>Estos puntos también tienen una observación alejada: {points}.</translation></message>
<message><source>A 3D transformation needs points with a Z.</source>
  <translation>Una transformación 3D necesita puntos con Z.</translation></message>
<message><source>Part of the raster lies beyond the transformation's horizon, or where it folds. Clip the raster, add control near its edges, or use a simpler model.</source>
  <translation>Parte del ráster queda más allá del horizonte de la transformación, o donde esta se pliega. Recorte el ráster, añada control cerca de sus bordes o use un modelo más simple.</translation></message>
<message><source>The warped raster would be {width} by {height} pixels. Clip the raster to the area of the control, or use a simpler model.</source>
  <translation>El ráster rectificado tendría {width} por {height} píxeles. Recorte el ráster al área de control o use un modelo más simple.</translation></message>
<message><source>The coordinates are not a longitude and a latitude, as those of the control are. Check the CRS of both: links drawn on the map are often stored in degrees.</source>
  <translation>Las coordenadas no son una longitud y una latitud, como sí lo son las del control. Revise el SRC de ambos: los vínculos dibujados en el mapa suelen guardarse en grados.</translation></message>
<message><source>The geometry reaches the horizon of the projective transformation, or lies beyond it. Clip the data, or use the affine model.</source>
  <translation>La geometría alcanza el horizonte de la transformación proyectiva o queda más allá. Recorte los datos o use el modelo afín.</translation></message>
<message><source>The transformation cannot be inverted this far from the control, or folds there. Clip the data, or use a simpler model.</source>
  <translation>La transformación no se puede invertir tan lejos del control, o se pliega allí. Recorte los datos o use un modelo más simple.</translation></message>
</context>
</TS>
