<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="es" sourcelanguage="en">
<context>
<name>ControlFit</name>
<message><source>Rejected (arrow not to scale)</source>
  <translation>Rechazado (flecha sin escala)</translation></message>
<message><source>{layer} (arrows × {factor})</source>
  <translation>{layer} (flechas × {factor})</translation></message>
<message><source>Point</source>
  <translation>Punto</translation></message>
<message><source>Source {axis}</source>
  <translation>{axis} de origen</translation></message>
<message><source>Target {axis}</source>
  <translation>{axis} de destino</translation></message>
<message><source>Weight</source>
  <translation>Peso</translation></message>
<message><source>Sigma of target {axis}</source>
  <translation>Sigma de {axis} de destino</translation></message>
<message><source>Sigma of source {axis}</source>
  <translation>Sigma de {axis} de origen</translation></message>
<message><source>Role</source>
  <translation>Rol</translation></message>
<message><source>Source CRS</source>
  <translation>SRC de origen</translation></message>
<message><source>Target CRS</source>
  <translation>SRC de destino</translation></message>
<message><source>QGIS has lost the definition of {crs}. Restart QGIS.</source>
  <translation>QGIS ha perdido la definición de {crs}. Reinicie QGIS.</translation></message>
<message><source>The CRS {crs} is not known.</source>
  <translation>No se conoce el SRC {crs}.</translation></message>
<message><source>The coordinates of {layer} cannot be in {crs}. {reason} They are taken as they are.</source>
  <translation>Las coordenadas de {layer} no pueden estar en {crs}. {reason} Las coordenadas se toman tal como están.</translation></message>
<message><source>{layer} cannot be reprojected from {source} to {target}.</source>
  <translation>No se puede reproyectar {layer} de {source} a {target}.</translation></message>
<message><source>{layer} is reprojected from {source} to {target} first.</source>
  <translation>Primero se reproyecta {layer} de {source} a {target}.</translation></message>
<message><source>PROJ lacks the grid, or knows no datum shift, between {source} and {target}. The reprojection of {layer} may be metres off.</source>
  <translation>A PROJ le falta la rejilla, o no conoce ningún cambio de datum, entre {source} y {target}. La reproyección de {layer} puede tener un error de metros.</translation></message>
<message><source>{path} is not quite the result. {losses} A GeoPackage keeps everything.</source>
  <translation>{path} no coincide del todo con el resultado. {losses} Un GeoPackage lo conserva todo.</translation></message>
<message><source>It holds no attributes, texts or colours.</source>
  <translation>No contiene atributos, textos ni colores.</translation></message>
<message><source>Its CRS lacks the datum shift (towgs84).</source>
  <translation>A su SRC le falta el cambio de datum (towgs84).</translation></message>
<message><source>Up to {count} features of this unfinished run stay in {path}. Remove them.</source>
  <translation>Hasta {count} objetos de esta ejecución inacabada permanecen en {path}. Elimínelos.</translation></message>
<message><source>It holds no geometry.</source>
  <translation>No contiene geometría.</translation></message>
<message><source>It holds no Z values.</source>
  <translation>No contiene valores Z.</translation></message>
<message><source>It will open with the CRS {crs}, which is not the result's.</source>
  <translation>Se abrirá con el SRC {crs}, que no es el del resultado.</translation></message>
<message><source>Its coordinates are rounded or changed.</source>
  <translation>Sus coordenadas están redondeadas o alteradas.</translation></message>
<message><source>The uncertainty needs new fields.</source>
  <translation>La incertidumbre necesita campos nuevos.</translation></message>
<message><source>The geometry type would change: arcs, or mixed types, are lost.</source>
  <translation>El tipo de geometría cambiaría: se pierden los arcos o los tipos mezclados.</translation></message>
<message><source>The layer changed during the run.</source>
  <translation>La capa cambió durante la ejecución.</translation></message>
<message><source>Cancelled. The layer is as it was.</source>
  <translation>Cancelado. La capa queda como estaba.</translation></message>
<message><source>The CRS would change from {source} to {target}.</source>
  <translation>El SRC cambiaría de {source} a {target}.</translation></message>
<message><source>The CRS would change from {source} to one that is not known.</source>
  <translation>El SRC cambiaría de {source} a uno desconocido.</translation></message>
<message><source>The layer's coordinates are now in {crs}. Assign that CRS to it.</source>
  <translation>Las coordenadas de la capa están ahora en {crs}. Asígnele ese SRC.</translation></message>
<message><source>The layer cannot be edited in place. {reason} Write a new layer instead.</source>
  <translation>La capa no se puede editar in situ. {reason} Genere una capa nueva.</translation></message>
<message><source>the disk is full</source>
  <translation>el disco está lleno</translation></message>
<message><source>only {found} of {count} features arrived</source>
  <translation>solo se escribieron {found} de {count} objetos</translation></message>
<message><source>its spatial index could not be made</source>
  <translation>no se pudo crear su índice espacial</translation></message>
<message><source>The output has no CRS, since that of its coordinates is not known.</source>
  <translation>La salida no tiene SRC, porque no se conoce el de sus coordenadas.</translation></message>
<message><source>The layer mixes geometry types. All are written, but a layer in QGIS draws one kind: add the output's file to the project to get a layer for each.</source>
  <translation>La capa mezcla tipos de geometría. Se escriben todos, pero una capa de QGIS dibuja un solo tipo: añada el archivo de salida al proyecto para obtener una capa por tipo.</translation></message>
<message><source>The output needs the name {field}, so the input's values are in {name}.</source>
  <translation>La salida necesita el nombre {field}, así que los valores de la entrada están en {name}.</translation></message>
<message><source>Sigma in x from the fit</source>
  <translation>Sigma en x según el ajuste</translation></message>
<message><source>Sigma in y from the fit</source>
  <translation>Sigma en y según el ajuste</translation></message>
<message><source>Outside the control</source>
  <translation>Fuera del área de control</translation></message>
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
<message><source>The reprojection fails there. Check the CRS.</source>
  <translation>La reproyección falla allí. Revise el SRC.</translation></message>
<message><source>The features with these feature ids cannot be transformed: {features}. {reason}</source>
  <translation>No se pueden transformar los objetos con estos id de objeto: {features}. {reason}</translation></message>
<message><source>No points could be paired. Check the id fields, or the maximum distance.</source>
  <translation>No se pudo emparejar ningún punto. Revise los campos de id o la distancia máxima.</translation></message>
<message><source>Pairs found: {count}</source>
  <translation>Pares encontrados: {count}</translation></message>
<message><source>Unmatched in {layer}: {points}.</source>
  <translation>Sin pareja en {layer}: {points}.</translation></message>
<message><source>Layer</source>
  <translation>Capa</translation></message>
<message><source>{axis} in its own layer</source>
  <translation>{axis} en su propia capa</translation></message>
<message><source>Choose the id field of both layers, or give a maximum distance.</source>
  <translation>Elija el campo de id de ambas capas o indique una distancia máxima.</translation></message>
<message><source>The points are paired by id, so the maximum distance is not used.</source>
  <translation>Los puntos se emparejan por id, así que no se usa la distancia máxima.</translation></message>
<message><source>Both layers have the field {field}. That of the target is taken.</source>
  <translation>Ambas capas tienen el campo {field}. Se toma el del destino.</translation></message>
<message><source>A raster cannot take a 3D transformation. Fit a plane model.</source>
  <translation>Un ráster no admite una transformación 3D. Ajuste un modelo plano.</translation></message>
<message><source>The raster is not a file that GDAL can read.</source>
  <translation>El ráster no es un archivo que GDAL pueda leer.</translation></message>
<message><source>The raster's own control points are ignored: x is its column, and y minus its row.</source>
  <translation>Se ignoran los puntos de control propios del ráster: x es su columna, e y es su fila con signo negativo.</translation></message>
<message><source>This GDAL cannot warp signed bytes. Convert the raster to Int16.</source>
  <translation>Este GDAL no puede deformar bytes con signo. Convierta el ráster a Int16.</translation></message>
<message><source>The raster gets a new position. No pixel is resampled.</source>
  <translation>El ráster recibe una posición nueva. No se remuestrea ningún píxel.</translation></message>
<message><source>The fit changes heights, but the raster's values are kept as they are.</source>
  <translation>El ajuste cambia las alturas, pero los valores del ráster se conservan tal como están.</translation></message>
<message><source>{path} holds no mask, so cells without data look valid. Write a GeoTIFF.</source>
  <translation>{path} no contiene máscara, por lo que las celdas sin datos parecen válidas. Escriba un GeoTIFF.</translation></message>
<message><source>The format of {path} cannot hold this result. Write a GeoTIFF.</source>
  <translation>El formato de {path} no admite este resultado. Genere un GeoTIFF.</translation></message>
<message><source>The raster has a colour table, so the nearest neighbour is used.</source>
  <translation>El ráster tiene una tabla de colores, así que se usa el vecino más próximo.</translation></message>
<message><source>The raster is warped to {width} by {height} pixels.</source>
  <translation>El ráster se rectifica a {width} por {height} píxeles.</translation></message>
<message><source>{parameter}: the layer {layer} has no field {field}.</source>
  <translation>{parameter}: la capa {layer} no tiene el campo {field}.</translation></message>
<message><source>{parameter}: the expression {text} is faulty: {reason}</source>
  <translation>{parameter}: la expresión {text} es incorrecta: {reason}</translation></message>
<message><source>{parameter}: the expression {text} fails at point {id}: {reason}</source>
  <translation>{parameter}: la expresión {text} falla en el punto {id}: {reason}</translation></message>
<message><source>Point {id}</source>
  <translation>Punto {id}</translation></message>
<message><source>Point {id} of {layer} has several parts, or is an area. Give each point a feature of its own.</source>
  <translation>El punto {id} de {layer} tiene varias partes o es un área. Use un objeto propio para cada punto.</translation></message>
<message><source>a feature was refused</source>
  <translation>se rechazó un objeto</translation></message>
<message><source>Apply a saved transformation</source>
  <translation>Aplicar una transformación guardada</translation></message>
<message><source>transform,move,inverse,saved,in place</source>
  <translation>transformar,mover,inversa,guardada,in situ</translation></message>
<message><source>Moves a layer with a transformation that was saved earlier, or back with its inverse.
It can edit a layer in place, unless the layer's CRS or geometry type would change.</source>
  <translation>Mueve una capa con una transformación ya guardada, o la devuelve con su inversa.
Puede editar una capa in situ, salvo que eso cambie su SRC o su tipo de geometría.</translation></message>
<message><source>Inverse</source>
  <translation>Inversa</translation></message>
<message><source>Goes from the target back to the source.</source>
  <translation>Vuelve del destino al origen.</translation></message>
<message><source>Georeference a raster</source>
  <translation>Georreferenciar un ráster</translation></message>
<message><source>raster,scan,orthophoto,image,georeference,warp</source>
  <translation>ráster,escaneo,ortofoto,imagen,georreferenciar,rectificar</translation></message>
<message><source>Places a scanned map or an orthophoto with a saved transformation.
With the models from translation to affine, no pixel is resampled. Other plane models warp the image.
A plain image has the Georeferencer's coordinates: x is the column, and y is minus the row. So a fit to an imported Georeferencer file just works.</source>
  <translation>Sitúa un mapa escaneado o una ortofoto con una transformación guardada.
Con los modelos que van de la traslación al afín no se remuestrea ningún píxel. Los demás modelos planos rectifican la imagen.
Una imagen sin georreferenciar tiene las coordenadas del Georreferenciador: x es la columna, e y es la fila con signo negativo. Por eso, un ajuste a un archivo importado del Georreferenciador funciona directamente.</translation></message>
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
<message><source>An image, with or without a position of its own.</source>
  <translation>Una imagen, con o sin posición propia.</translation></message>
<message><source>Resampling</source>
  <translation>Remuestreo</translation></message>
<message><source>The raster in the target CRS. GeoTIFF holds every result.</source>
  <translation>El ráster en el SRC de destino. GeoTIFF admite cualquier resultado.</translation></message>
<message><source>Compare models</source>
  <translation>Comparar modelos</translation></message>
<message><source>choose,model,f-test,cross-validation,leave-one-out</source>
  <translation>elegir,modelo,prueba f,validación cruzada,dejar uno fuera</translation></message>
<message><source>Fits every model that the control can bear, and recommends the simplest that the data supports.
A richer model always has smaller residuals. It is better only if the F-test says that its gain is beyond chance, and it predicts points that were left out more closely.</source>
  <translation>Ajusta todos los modelos que el control permite y recomienda el más simple que los datos respaldan.
Un modelo más complejo siempre tiene residuos menores. Solo es mejor si la prueba F indica que su mejora no se debe al azar y si predice mejor los puntos que se dejaron fuera.</translation></message>
<message><source>Model comparison</source>
  <translation>Comparación de modelos</translation></message>
<message><source>One row for each model.</source>
  <translation>Una fila por modelo.</translation></message>
<message><source>Number of the recommended model</source>
  <translation>Número del modelo recomendado</translation></message>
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
<message><source>RMSE</source>
  <translation>RMSE</translation></message>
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
<message><source>Control points</source>
  <translation>Puntos de control</translation></message>
<message><source>Columns</source>
  <translation>Columnas</translation></message>
<message><source>geometry</source>
  <translation>geometría</translation></message>
<message><source>Standard columns taken: {names}.</source>
  <translation>Columnas estándar usadas: {names}.</translation></message>
<message><source>{first} and {second} need a field each, two different ones, or none.</source>
  <translation>{first} y {second} necesitan dos campos distintos, o ninguno.</translation></message>
<message><source>{parameter} is NULL at every point.</source>
  <translation>{parameter} es NULL en todos los puntos.</translation></message>
<message><source>The control layer {layer} does not give both sides of each pair. Under the advanced parameters, choose the fields that hold the source or the target (SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.</source>
  <translation>La capa de control {layer} no da los dos lados de cada par. En los parámetros avanzados, elija los campos que contienen el origen o el destino (SOURCE_X y SOURCE_Y, TARGET_X y TARGET_Y). Sus campos son: {fields}.</translation></message>
<message><source>none</source>
  <translation>no hay</translation></message>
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
<message><source>Report</source>
  <translation>Informe</translation></message>
<message><source>The verdict, the plot, the parameters and the tests.</source>
  <translation>El dictamen, el gráfico, los parámetros y las pruebas.</translation></message>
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
<message><source>PROJ pipeline</source>
  <translation>Pipeline de PROJ</translation></message>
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
<message><source>x is east and y is north. Left empty, it is the field {column}, or else the geometry.</source>
  <translation>x es el este e y es el norte. Si se deja vacío, se usa el campo {column} o, en su defecto, la geometría.</translation></message>
<message><source>A field that holds control, check or off. A check point is measured but not fitted.</source>
  <translation>Un campo que contiene control, check u off. Un punto de comprobación se evalúa, pero no entra en el ajuste.</translation></message>
<message><source>Id field</source>
  <translation>Campo de id</translation></message>
<message><source>The field that names the points.</source>
  <translation>El campo que da nombre a los puntos.</translation></message>
<message><source>Role field</source>
  <translation>Campo de rol</translation></message>
<message><source>Points to exclude</source>
  <translation>Puntos que se excluyen</translation></message>
<message><source>Ids, separated by commas. These points become check points.</source>
  <translation>Los id, separados por comas. Estos puntos pasan a ser puntos de comprobación.</translation></message>
<message><source>A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, and weight 0 makes a check point.</source>
  <translation>Un campo, un número o un CASE según las clases de evidencia. Un peso w equivale a una varianza de 1/w, y el peso 0 define un punto de comprobación.</translation></message>
<message><source>A standard deviation in target units; metres for degrees. X alone serves every axis.</source>
  <translation>Una desviación estándar en unidades de destino; en metros si son grados. Si solo se da X, vale para todos los ejes.</translation></message>
<message><source>A standard deviation in source units; metres for degrees. x alone serves every axis. With it, the fit allows for errors on both sides.</source>
  <translation>Una desviación estándar en unidades de origen; en metros si son grados. Si solo se da x, vale para todos los ejes. Con ella, el ajuste considera errores en ambos lados.</translation></message>
<message><source>Confidence (%)</source>
  <translation>Confianza (%)</translation></message>
<message><source>At 95, about one clean control set in twenty has a point flagged.</source>
  <translation>Con 95, se señala un punto en cerca de uno de cada veinte conjuntos de control sin errores groseros.</translation></message>
<message><source>Fixed scale</source>
  <translation>Escala fija</translation></message>
<message><source>Holds the true scale at this value, such as a combined factor. Where both CRSs are known, the ratio of their units is applied as well.</source>
  <translation>Fija la escala real en este valor, por ejemplo un factor combinado. Si se conocen ambos SRC, se aplica también la relación entre sus unidades.</translation></message>
<message><source>Source is mirrored</source>
  <translation>El origen está reflejado</translation></message>
<message><source>For a source whose axes are mirrored, as with image rows counted downward.</source>
  <translation>Para un origen con los ejes reflejados, como cuando las filas de una imagen se cuentan hacia abajo.</translation></message>
<message><source>Heights</source>
  <translation>Alturas</translation></message>
<message><source>What a plane model does to Z. A fit needs a Z on both sides.</source>
  <translation>Lo que un modelo plano hace con Z. Para ajustarla se necesita Z en ambos lados.</translation></message>
<message><source>Keep Z</source>
  <translation>Conservar Z</translation></message>
<message><source>Fit a shift</source>
  <translation>Ajustar un desplazamiento</translation></message>
<message><source>Fit a tilted plane</source>
  <translation>Ajustar un plano inclinado</translation></message>
<message><source>Spread the residuals</source>
  <translation>Distribuir los residuos</translation></message>
<message><source>Bends the result so that the control lands exactly, and its neighbours follow.</source>
  <translation>Deforma el resultado para que el control coincida exactamente y su entorno lo acompañe.</translation></message>
<message><source>No</source>
  <translation>No</translation></message>
<message><source>Inverse distance</source>
  <translation>Distancia inversa</translation></message>
<message><source>Thin-plate spline</source>
  <translation>Spline de placa delgada</translation></message>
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
<message><source>HTML files</source>
  <translation>Archivos HTML</translation></message>
<message><source>A JSON file with all that is needed to apply, invert and audit the result.</source>
  <translation>Un archivo JSON con todo lo necesario para aplicar, invertir y auditar el resultado.</translation></message>
<message><source>JSON files</source>
  <translation>Archivos JSON</translation></message>
<message><source>Transformation</source>
  <translation>Transformación</translation></message>
<message><source>The JSON file that a fit, or Grid to ground, has saved.</source>
  <translation>El archivo JSON guardado por un ajuste o por «De cuadrícula a terreno».</translation></message>
<message><source>The features to move. A layer in another CRS than the source CRS is reprojected to it first.</source>
  <translation>Los objetos que se van a mover. Si la capa no está en el SRC de origen, primero se reproyecta a él.</translation></message>
<message><source>Layer to transform</source>
  <translation>Capa que se transforma</translation></message>
<message><source>Transformed</source>
  <translation>Capa transformada</translation></message>
<message><source>Every feature, moved, with its attributes.</source>
  <translation>Todos los objetos, movidos, con sus atributos.</translation></message>
<message><source>Adds fit_sig_x and fit_sig_y, the standard deviations that the fit gives the feature's worst vertex, and outside, which is true beyond the hull of the control.</source>
  <translation>Añade fit_sig_x y fit_sig_y, las desviaciones estándar que el ajuste da al peor vértice del objeto, y outside, que es verdadero fuera de la envolvente del control.</translation></message>
<message><source>Add the uncertainty of each feature</source>
  <translation>Añadir la incertidumbre de cada objeto</translation></message>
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
<message><source>{parameter}: {value} is not understood.</source>
  <translation>{parameter}: no se entiende {value}.</translation></message>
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
<message><source>Grid distance over ground distance. If given, it replaces the computed factor.</source>
  <translation>La distancia de cuadrícula dividida por la distancia de terreno. Si se indica, sustituye al factor calculado.</translation></message>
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
<message><source>import,gcp,georeferencer,arcgis,links,grass,csv,text</source>
  <translation>importar,gcp,georreferenciador,arcgis,vínculos,grass,csv,texto</translation></message>
<message><source>Reads pairs of points from a Georeferencer file, an ArcGIS link file, a GRASS POINTS file or a delimited table.
The output serves as control points with no further settings. Where a file can be read in two ways, the run stops and names the option that settles it.</source>
  <translation>Lee pares de puntos de un archivo del Georreferenciador, un archivo de vínculos de ArcGIS, un archivo POINTS de GRASS o una tabla delimitada.
La salida sirve como puntos de control sin más configuración. Si un archivo se puede leer de dos maneras, la ejecución se detiene e indica la opción que resuelve la duda.</translation></message>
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
<message><source>A text file with one pair on each line.</source>
  <translation>Un archivo de texto con un par por línea.</translation></message>
<message><source>Format</source>
  <translation>Formato</translation></message>
<message><source>Needed only where the file does not show it.</source>
  <translation>Solo hace falta si no se deduce del archivo.</translation></message>
<message><source>A point at each target, with the standard columns.</source>
  <translation>Un punto en cada destino, con las columnas estándar.</translation></message>
<message><source>source</source>
  <translation>origen</translation></message>
<message><source>target</source>
  <translation>destino</translation></message>
<message><source>Pairs read: {count}</source>
  <translation>Pares leídos: {count}</translation></message>
<message><source>Import a point file (PNEZD)</source>
  <translation>Importar un archivo de puntos (PNEZD)</translation></message>
<message><source>import,pnezd,penzd,data collector,survey,csv,text</source>
  <translation>importar,pnezd,penzd,colector de datos,topografía,csv,texto</translation></message>
<message><source>Reads a survey point file: point, northing, easting, elevation and description.
Ids stay text, so 007 is not 7. A missing elevation stays unknown, and does not become 0.</source>
  <translation>Lee un archivo de puntos topográficos: punto, norte, este, cota y descripción.
Los id se conservan como texto, así que 007 no es 7. Una cota que falta queda como desconocida y no se convierte en 0.</translation></message>
<message><source>PNEZD: northing first</source>
  <translation>PNEZD: primero el norte</translation></message>
<message><source>PENZD: easting first</source>
  <translation>PENZD: primero el este</translation></message>
<message><source>Point file</source>
  <translation>Archivo de puntos</translation></message>
<message><source>A text file with one point on each line.</source>
  <translation>Un archivo de texto con un punto por línea.</translation></message>
<message><source>Order</source>
  <translation>Orden</translation></message>
<message><source>A header in the file overrules this.</source>
  <translation>Si el archivo tiene encabezado, este prevalece.</translation></message>
<message><source>CRS</source>
  <translation>SRC</translation></message>
<message><source>The CRS of the coordinates. Leave it empty for a local system.</source>
  <translation>El SRC de las coordenadas. Déjelo vacío para un sistema local.</translation></message>
<message><source>Points</source>
  <translation>Puntos</translation></message>
<message><source>Points with an id and a description.</source>
  <translation>Puntos con un id y una descripción.</translation></message>
<message><source>Description</source>
  <translation>Descripción</translation></message>
<message><source>Points read: {count}</source>
  <translation>Puntos leídos: {count}</translation></message>
<message><source>Match two point layers</source>
  <translation>Emparejar dos capas de puntos</translation></message>
<message><source>pair,join,match,nearest,control points,common points</source>
  <translation>par,unir,emparejar,más cercano,puntos de control,puntos comunes</translation></message>
<message><source>Pairs the points of two layers into control points, by id or by position.
Ids are compared as text, ignoring case and outer spaces. To pair by position instead, leave the id fields empty and give a maximum distance: points that are each other's nearest are paired.
Weights, sigmas, other attributes and both CRSs are kept.</source>
  <translation>Empareja los puntos de dos capas, por id o por posición, para formar puntos de control.
Los id se comparan como texto, sin tener en cuenta las mayúsculas ni los espacios de los extremos. Para emparejar por posición, deje vacíos los campos de id e indique una distancia máxima: dos puntos se emparejan si cada uno es el más cercano al otro.
Se conservan los pesos, las sigmas, los demás atributos y ambos SRC.</translation></message>
<message><source>Maximum distance</source>
  <translation>Distancia máxima</translation></message>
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
<message><source>Id field of the target</source>
  <translation>Campo de id del destino</translation></message>
<message><source>For pairing by position, in the units of the target layer.</source>
  <translation>Para emparejar por posición, en las unidades de la capa de destino.</translation></message>
<message><source>Unmatched points</source>
  <translation>Puntos sin pareja</translation></message>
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
<message><source>{crs} is in degrees. Reproject the layer to a map grid first.</source>
  <translation>{crs} está en grados. Reproyecte antes la capa a un SRC proyectado.</translation></message>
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
sigma_x and sigma_y are the standard deviations of that mean, in metres for a layer in degrees. A point that was observed once has none.</source>
  <translation>Combina las observaciones que comparten un id en su media ponderada.
sigma_x y sigma_y son las desviaciones estándar de esa media, en metros si la capa está en grados. Un punto observado una sola vez no las tiene.</translation></message>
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
<message><source>Observations: {observations}. Mean points: {count}.</source>
  <translation>Observaciones: {observations}. Puntos promediados: {count}.</translation></message>
<message><source>The fit did not converge (model: {model}). Look for gross errors in the control, or choose the robust fit or a simpler model.</source>
  <translation>El ajuste no convergió (modelo: {model}). Busque errores groseros en el control, o elija el ajuste robusto o un modelo más simple.</translation></message>
<message><source>The positions of the control points do not determine the model ({model}). Add points that are spread over the area, or choose a simpler model.</source>
  <translation>Las posiciones de los puntos de control no determinan el modelo ({model}). Añada puntos repartidos por el área o elija un modelo más simple.</translation></message>
<message><source>Error: {message}</source>
  <translation>Error: {message}</translation></message>
<message><source>The fit changes heights, but the file has no column named z. None is changed.</source>
  <translation>El ajuste cambia las alturas, pero el archivo no tiene una columna llamada z. No se cambia ninguna.</translation></message>
<message><source>Warning: {message}</source>
  <translation>Advertencia: {message}</translation></message>
<message><source>Left out, for want of a target: {points}.</source>
  <translation>Puntos omitidos por falta de destino: {points}.</translation></message>
<message><source>There is no point {id} to exclude. The ids are: {ids}.</source>
  <translation>No hay ningún punto {id} que excluir. Los id son: {ids}.</translation></message>
<message><source>There are more than {limit} points, which is the limit.</source>
  <translation>Hay más de {limit} puntos, que es el límite.</translation></message>
<message><source>{name} must have one entry for each of the {count} points.</source>
  <translation>{name} debe tener un elemento por cada uno de los {count} puntos.</translation></message>
<message><source>{name} must be an array of numbers.</source>
  <translation>{name} debe ser una matriz de números.</translation></message>
<message><source>{name} must have two or three columns.</source>
  <translation>{name} debe tener dos o tres columnas.</translation></message>
<message><source>Point {id} has the role {role}. A role is control, check or off.</source>
  <translation>El punto {id} tiene el rol {role}. El rol debe ser control, check u off.</translation></message>
<message><source>The column {column} holds more than one CRS: {values}. One fit takes one.</source>
  <translation>La columna {column} contiene más de un SRC: {values}. Cada ajuste admite solo uno.</translation></message>
<message><source>Rejected as outliers: {points}.</source>
  <translation>Puntos rechazados por atípicos: {points}.</translation></message>
<message><source>Outliers, still in the fit: {points}. Check them, then correct or exclude them.</source>
  <translation>Puntos atípicos que siguen en el ajuste: {points}. Revíselos y luego corríjalos o exclúyalos.</translation></message>
<message><source>One of these points holds a blunder, but the redundancy is too low to tell which: {points}. Check them all, or add control near them.</source>
  <translation>Uno de estos puntos tiene un error grosero, pero la redundancia es demasiado baja para saber cuál: {points}. Revíselos todos o añada control cerca de ellos.</translation></message>
<message><source>There is no redundancy: the fit is exact whatever the errors, so it has no statistics. Add a control point or a check point.</source>
  <translation>No hay redundancia: el ajuste es exacto sean cuales sean los errores, así que no tiene estadísticas. Añada un punto de control o un punto de comprobación.</translation></message>
<message><source>The redundancy is too low to tell which point is wrong, if one is. Add a control point to test for blunders.</source>
  <translation>La redundancia es demasiado baja para saber qué punto está mal, si alguno lo está. Añada un punto de control para poder detectar errores groseros.</translation></message>
<message><source>The other points do not fully check these, so a blunder in them could hide: {points}.</source>
  <translation>Los demás puntos no comprueban del todo estos, así que podrían ocultar un error grosero: {points}.</translation></message>
<message><source>The {side} coordinates cannot be in {crs}. {reason} That CRS is dropped, and the numbers are fitted as plain lengths. Set the right CRS and run again.</source>
  <translation>Las coordenadas de {side} no pueden estar en {crs}. {reason} Se descarta ese SRC y los números se ajustan como simples medidas lineales. Indique el SRC correcto y vuelva a ejecutar.</translation></message>
<message><source>The {side} coordinates look like degrees, but are fitted as lengths. If they are degrees, set a geographic CRS for them.</source>
  <translation>Las coordenadas de {side} parecen grados, pero se ajustan como medidas lineales. Si son grados, asígneles un SRC geográfico.</translation></message>
<message><source>The {side} coordinates lie outside the area of {crs}.</source>
  <translation>Las coordenadas de {side} quedan fuera del área de {crs}.</translation></message>
<message><source>With x and y swapped they lie inside it: check their order.</source>
  <translation>Con x e y intercambiadas quedan dentro: revise su orden.</translation></message>
<message><source>Points {points} share a source position but their targets are {gap} apart. Correct one, or exclude it.</source>
  <translation>Los puntos {points} comparten la posición de origen, pero sus destinos distan {gap}. Corrija uno o exclúyalo.</translation></message>
<message><source>Points {points} share a target position but their sources are {gap} apart. Correct one, or exclude it.</source>
  <translation>Los puntos {points} comparten la posición de destino, pero sus orígenes distan {gap}. Corrija uno o exclúyalo.</translation></message>
<message><source>Points {points} are the same pair, which so counts more than once.</source>
  <translation>Los puntos {points} son el mismo par, que por eso cuenta más de una vez.</translation></message>
<message><source>More points may share a position.</source>
  <translation>Puede haber más puntos que compartan una posición.</translation></message>
<message><source>These ids are used more than once: {ids}.</source>
  <translation>Estos id se usan más de una vez: {ids}.</translation></message>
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
<message><source>Features far outside the control's hull: {count}. Their positions are extrapolated, and may be much worse than the residuals suggest. Add control around them.</source>
  <translation>Objetos muy alejados de la envolvente del control: {count}. Sus posiciones se extrapolan y pueden ser mucho peores de lo que sugieren los residuos. Añada control a su alrededor.</translation></message>
<message><source>The control reaches {radius} km from its centre. Beyond 5 miles (8 km) a linear model may not follow the difference between two datums or projections. Try a non-linear model (projective or polynomial), or fit a smaller area.</source>
  <translation>El control llega a {radius} km de su centro. Más allá de 5 millas (8 km), un modelo lineal puede no reproducir la diferencia entre dos datums o proyecciones. Pruebe un modelo no lineal (proyectivo o polinómico) o ajuste un área menor.</translation></message>
<message><source>The transformation folds over within the control. Look for wrong pairs, or choose a simpler model.</source>
  <translation>La transformación se pliega dentro del área de control. Busque pares erróneos o elija un modelo más simple.</translation></message>
<message><source>The control lies close to a line or a curve, so this model is poorly determined between the points. Add points in the gaps, or choose a simpler model.</source>
  <translation>El control está cerca de una recta o una curva, así que este modelo queda mal determinado entre los puntos. Añada puntos en los huecos o elija un modelo más simple.</translation></message>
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
<message><source>Point {points} seems to have its source x and y swapped. Exchange them.</source>
  <translation>El punto {points} parece tener intercambiadas la x y la y de origen. Intercámbielas.</translation></message>
<message><source>Point {points} seems to have its target X and Y swapped. Exchange them.</source>
  <translation>El punto {points} parece tener intercambiadas la X y la Y de destino. Intercámbielas.</translation></message>
<message><source>Points {points} seem to have their ids swapped: each fits the other's target.</source>
  <translation>Los puntos {points} parecen tener los id intercambiados: cada uno encaja con el destino del otro.</translation></message>
<message><source>feet to metres</source>
  <translation>pies a metros</translation></message>
<message><source>metres to feet</source>
  <translation>metros a pies</translation></message>
<message><source>The scale is held at {held}, but the control has {scale}. The two differ by the unit ratio of {meaning}. Set the right CRS for both sides, or fit a similarity.</source>
  <translation>La escala está fijada en {held}, pero el control da {scale}. Difieren en el factor de conversión de {meaning}. Indique el SRC correcto en ambos lados o ajuste una semejanza.</translation></message>
<message><source>The scale is {scale}, but the two CRSs call for {held}. The two differ by the unit ratio of {meaning}. One side is not in the unit of its CRS: check both CRSs.</source>
  <translation>La escala es {scale}, pero los dos SRC exigen {held}. Los valores difieren en el factor de conversión de {meaning}. Un lado no está en la unidad de su SRC: revise ambos SRC.</translation></message>
<message><source>The scale, {scale}, is near the ratio of {meaning}.</source>
  <translation>La escala, {scale}, se acerca al factor de conversión de {meaning}.</translation></message>
<message><source>The two CRSs have different units, but Z values are kept as they are.</source>
  <translation>Los dos SRC tienen unidades distintas, pero los valores Z se conservan tal como están.</translation></message>
<message><source>These points cannot be transformed: {points}. {reason}</source>
  <translation>No se pueden transformar estos puntos: {points}. {reason}</translation></message>
<message><source>Rejected by one model ({model}), and left out of all so that they compare: {points}.</source>
  <translation>Puntos rechazados por un modelo ({model}) y omitidos en todos para poder compararlos: {points}.</translation></message>
<message><source>This way of spreading ({method}) takes at most {limit} control points, and there are {count}. Thin the control, or choose another way.</source>
  <translation>Este método de distribución ({method}) admite como máximo {limit} puntos de control, y hay {count}. Reduzca el control o elija otro método.</translation></message>
<message><source>The thin-plate spline needs three or more points that are not on one line. Add points, or spread by inverse distance.</source>
  <translation>El spline de placa delgada necesita tres o más puntos no alineados. Añada puntos o distribuya por distancia inversa.</translation></message>
<message><source>Points {points} share a source position but not a target, so they cannot all land exactly. Correct one, exclude it, or do not spread the residuals.</source>
  <translation>Los puntos {points} comparten la posición de origen, pero no el destino, así que no pueden coincidir todos exactamente. Corrija uno, exclúyalo o no distribuya los residuos.</translation></message>
<message><source>Points {points} are so close, for their residuals, that spreading may fold the map between them. Correct or exclude one.</source>
  <translation>Los puntos {points} están tan cerca, en relación con sus residuos, que la distribución puede plegar el mapa entre ellos. Corrija o excluya uno.</translation></message>
<message><source>The height fit needs a Z on both sides at {needed} or more points, but has it at {count}. Give the Z fields, or keep Z as it is.</source>
  <translation>El ajuste de alturas necesita Z en ambos lados en {needed} o más puntos, pero la tiene en {count}. Indique los campos Z o conserve Z tal como está.</translation></message>
<message><source>Without a Z, so not in the height fit: {points}.</source>
  <translation>Puntos sin Z, que no entran en el ajuste de alturas: {points}.</translation></message>
<message><source>A sigma is zero at: {points}. To hold a point fixed, give it a very small sigma.</source>
  <translation>Hay una sigma igual a cero en: {points}. Para mantener fijo un punto, dele una sigma muy pequeña.</translation></message>
<message><source>The two sides have different units. Heights are multiplied by {ratio}: check that this suits the unit of your Z values.</source>
  <translation>Los dos sistemas tienen unidades distintas. Las alturas se multiplican por {ratio}: compruebe que esto corresponda a la unidad de sus valores Z.</translation></message>
<message><source>These heights do not agree with the others: {points}. They are still in the height fit. Correct them, or clear their Z.</source>
  <translation>Estas alturas no concuerdan con las demás: {points}. Siguen en el ajuste de alturas. Corríjalas o borre su Z.</translation></message>
<message><source>The height fit has no redundancy: a wrong height would not show.</source>
  <translation>El ajuste de alturas no tiene redundancia: una altura errónea no se notaría.</translation></message>
<message><source>{name} is {value}, but must be one of: {choices}.</source>
  <translation>{name} es {value}, pero debe ser uno de estos valores: {choices}.</translation></message>
<message><source>The confidence is a percentage, from 50 to 99.9999.</source>
  <translation>La confianza es un porcentaje, de 50 a 99.9999.</translation></message>
<message><source>The tolerance must be above zero, or left empty.</source>
  <translation>La tolerancia debe ser mayor que cero o dejarse vacía.</translation></message>
<message><source>The fixed scale must be above zero, or left empty.</source>
  <translation>La escala fija debe ser mayor que cero o dejarse vacía.</translation></message>
<message><source>This model ({model}) has no single scale to fix. Choose a similarity, or leave the fixed scale empty.</source>
  <translation>Este modelo ({model}) no tiene una escala única que fijar. Elija una semejanza o deje vacía la escala fija.</translation></message>
<message><source>These points are not a longitude and a latitude: {points}. Correct or remove them.</source>
  <translation>Las coordenadas de estos puntos no son una longitud y una latitud: {points}. Corríjalos o elimínelos.</translation></message>
<message><source>A source coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Una coordenada de origen falta (NULL) o no es finita en: {points}.</translation></message>
<message><source>A target coordinate is missing (NULL) or not finite at: {points}.</source>
  <translation>Una coordenada de destino falta (NULL) o no es finita en: {points}.</translation></message>
<message><source>Correct it, or set the point's role to off.</source>
  <translation>Corrija el valor o cambie el rol del punto a off.</translation></message>
<message><source>The 3D model needs a Z on both sides, which these points lack: {points}. Give the Z fields, or choose a plane model.</source>
  <translation>El modelo 3D necesita Z en ambos lados, y a estos puntos les falta: {points}. Indique los campos Z o elija un modelo plano.</translation></message>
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
<message><source>Check points, which take no part in the fit: {points}.</source>
  <translation>Puntos de comprobación, que no intervienen en el ajuste: {points}.</translation></message>
<message><source>Switched off: {points}.</source>
  <translation>Puntos desactivados: {points}.</translation></message>
<message><source>The CRS {crs} cannot be read. {reason}</source>
  <translation>No se puede leer el SRC {crs}. {reason}</translation></message>
<message><source>It has no horizontal axes.</source>
  <translation>No tiene ejes horizontales.</translation></message>
<message><source>This needs the Python package pyproj, which is not installed.</source>
  <translation>Esto necesita el paquete de Python pyproj, que no está instalado.</translation></message>
<message><source>PROJ reports: {message}</source>
  <translation>PROJ informa: {message}</translation></message>
<message><source>{crs} is not a map projection.</source>
  <translation>{crs} no es una proyección cartográfica.</translation></message>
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
<message><source>The transformation is singular: it has no inverse.</source>
  <translation>La transformación es singular: no tiene inversa.</translation></message>
<message><source>The entry {name} does not hold the numbers it should.</source>
  <translation>La entrada {name} no contiene los números que debería.</translation></message>
<message><source>PROJ cannot express spread residuals without a grid file.</source>
  <translation>PROJ no puede expresar residuos distribuidos sin un archivo de rejilla.</translation></message>
<message><source>PROJ has no projective transformation.</source>
  <translation>PROJ no tiene transformación proyectiva.</translation></message>
<message><source>The inverse of a polynomial is not a polynomial.</source>
  <translation>La inversa de un polinomio no es un polinomio.</translation></message>
<message><source>It needs a projected target CRS.</source>
  <translation>Necesita un SRC de destino proyectado.</translation></message>
<message><source>It exists only for plane models from translation to affine, without spreading or degrees.</source>
  <translation>Solo existe para los modelos planos que van de la traslación al afín, sin distribución de residuos ni coordenadas en grados.</translation></message>
<message><source>PROJ does not reproduce the fit from such a CRS on this grid.</source>
  <translation>PROJ no reproduce el ajuste a partir de un SRC así en esta cuadrícula.</translation></message>
<message><source>Cannot write {path}: {reason}. Check the folder and the free space, and that the format can hold the result.</source>
  <translation>No se puede escribir {path}: {reason}. Revise la carpeta, el espacio libre y que el formato admita el resultado.</translation></message>
<message><source>it is not an ordinary file</source>
  <translation>no es un archivo normal</translation></message>
<message><source>The output {path} is also an input, which would be lost. Choose another file.</source>
  <translation>La salida {path} es también una entrada, que se perdería. Elija otro archivo.</translation></message>
<message><source>Two outputs are both set to {path}. Give each its own.</source>
  <translation>Dos salidas apuntan a {path}. Dé a cada una su propio archivo.</translation></message>
<message><source>{path} is not a ControlFit transformation, or is cut short: it is not valid JSON.</source>
  <translation>{path} no es una transformación de ControlFit, o está incompleto: no es JSON válido.</translation></message>
<message><source>{path} is not a ControlFit transformation.</source>
  <translation>{path} no es una transformación de ControlFit.</translation></message>
<message><source>{path} has format version {version}, from a newer ControlFit. This one reads up to version {known}. Update ControlFit.</source>
  <translation>{path} tiene la versión de formato {version}, de un ControlFit más reciente. Este lee hasta la versión {known}. Actualice ControlFit.</translation></message>
<message><source>The entry {name} is missing or unknown.</source>
  <translation>La entrada {name} falta o es desconocida.</translation></message>
<message><source>An entry has the wrong form.</source>
  <translation>Una entrada tiene una forma incorrecta.</translation></message>
<message><source>{path} is damaged. {reason} Restore the file, or run the fit again.</source>
  <translation>{path} está dañado. {reason} Restaure el archivo o repita el ajuste.</translation></message>
<message><source>Its numbers were changed after it was saved.</source>
  <translation>Sus números se modificaron después de guardarlo.</translation></message>
<message><source>The format is one of: {choices}.</source>
  <translation>El formato debe ser uno de estos: {choices}.</translation></message>
<message><source>{where}: the file has {count} columns and no header, so their meaning is ambiguous. Choose the format (FORMAT, --format), name the columns (COLUMNS, --columns), or add a header such as id,source_x,source_y,target_x,target_y.</source>
  <translation>{where}: el archivo tiene {count} columnas y no tiene encabezado, así que su significado es ambiguo. Elija el formato (FORMAT, --format), nombre las columnas (COLUMNS, --columns) o añada un encabezado como id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The file has no header. Its columns are read as: {names}.</source>
  <translation>El archivo no tiene encabezado. Sus columnas se leen como: {names}.</translation></message>
<message><source>Columns taken: {names}.</source>
  <translation>Columnas usadas: {names}.</translation></message>
<message><source>These columns are not used: {names}.</source>
  <translation>Estas columnas no se usan: {names}.</translation></message>
<message><source>The column names {names} do not show which columns are the source and the target. Rename them, or name the columns (COLUMNS, --columns), as in id,source_x,source_y,target_x,target_y.</source>
  <translation>Los nombres de columna {names} no indican cuáles son el origen y el destino. Cámbielos o nombre las columnas (COLUMNS, --columns), como en id,source_x,source_y,target_x,target_y.</translation></message>
<message><source>The column {column} is in {unit}, so the coordinates must be too.</source>
  <translation>La columna {column} está en {unit}, así que las coordenadas también deben estarlo.</translation></message>
<message><source>The column {column} is converted from {unit} to {other}.</source>
  <translation>La columna {column} se convierte de {unit} a {other}.</translation></message>
<message><source>The file's CRS line cannot be read, and is ignored. Set the target CRS yourself.</source>
  <translation>La línea del SRC del archivo no se puede leer y se ignora. Indique usted el SRC de destino.</translation></message>
<message><source>Line {line} is a header, but points stand above it.</source>
  <translation>La línea {line} es un encabezado, pero hay puntos antes de ella.</translation></message>
<message><source>The decimal mark is one of: {choices}.</source>
  <translation>El separador decimal debe ser uno de estos: {choices}.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous, since its separator may mark decimals or thousands. Set the decimal mark (DECIMAL, --decimal).</source>
  <translation>{where}, columna {column}: {text} es ambiguo, porque su separador puede ser de decimales o de miles. Indique el separador decimal (DECIMAL, --decimal).</translation></message>
<message><source>{where}, column {column}: {text} is read as {value}, going by the decimal mark of the other numbers. If that is wrong, correct the cell.</source>
  <translation>{where}, columna {column}: {text} se lee como {value}, según el separador decimal de los demás números. Si no es correcto, corrija la celda.</translation></message>
<message><source>{where}, column {column}: {text} is not a number.</source>
  <translation>{where}, columna {column}: {text} no es un número.</translation></message>
<message><source>{where}, column {column}: {text} belongs to the other axis. x is the longitude, and y the latitude.</source>
  <translation>{where}, columna {column}: {text} pertenece al otro eje. x es la longitud e y es la latitud.</translation></message>
<message><source>The order is one of: {choices}.</source>
  <translation>El orden debe ser uno de estos: {choices}.</translation></message>
<message><source>The header overrules the order {order}: the easting is taken from {east}, and the northing from {north}.</source>
  <translation>El encabezado prevalece sobre el orden {order}: el este se toma de {east} y el norte de {north}.</translation></message>
<message><source>{where}: the file has no header, so the order of its columns is ambiguous. Add a header such as id,x,y, or give the order (--order).</source>
  <translation>{where}: el archivo no tiene encabezado, así que el orden de sus columnas es ambiguo. Añada un encabezado como id,x,y o indique el orden (--order).</translation></message>
<message><source>The column names {names} do not show one x and one y. Rename them to x and y.</source>
  <translation>Los nombres de columna {names} no indican una sola x y una sola y. Cámbielos a x e y.</translation></message>
<message><source>Skipped as a title: line {line}.</source>
  <translation>Omitida por ser un título: línea {line}.</translation></message>
<message><source>The columns are read in the order {order}, but the file may not have that order: its header is not understood, or its ids look like coordinates. Check the points.</source>
  <translation>Las columnas se leen en el orden {order}, pero puede que el archivo tenga otro: no se entiende su encabezado, o sus identificadores parecen coordenadas. Revise los puntos.</translation></message>
<message><source>A coordinate is missing on these lines: {lines}.</source>
  <translation>Falta una coordenada en estas líneas: {lines}.</translation></message>
<message><source>Line {line}</source>
  <translation>Línea {line}</translation></message>
<message><source>{where}: {text} is read as {encoding}, since the file is not Unicode. If the letters are wrong, set the encoding (ENCODING, --encoding).</source>
  <translation>{where}: {text} se lee como {encoding}, porque el archivo no es Unicode. Si las letras no son correctas, indique la codificación (ENCODING, --encoding).</translation></message>
<message><source>{where} has more numbers than a point needs: a value may hold the delimiter. Put such values in quotes. If the extra number is a description, quote that.</source>
  <translation>{where}: hay más números de los que necesita un punto; puede que un valor contenga el delimitador. Ponga entre comillas esos valores. Si el número sobrante es una descripción, póngala entre comillas.</translation></message>
<message><source>{where}, column {column}: {text} is ambiguous under that heading. Write decimal degrees, negative to the west and south, or an angle with its hemisphere.</source>
  <translation>{where}, columna {column}: {text} es ambiguo bajo ese encabezado. Escriba grados decimales, negativos al oeste y al sur, o un ángulo con su hemisferio.</translation></message>
<message><source>{where} has {count} columns, where {width} are expected. Look for a missing value, or a delimiter inside a value that is not in quotes.</source>
  <translation>{where}: hay {count} columnas, pero se esperan {width}. Busque un valor que falte o un delimitador dentro de un valor sin comillas.</translation></message>
<message><source>The file holds no points.</source>
  <translation>El archivo no contiene puntos.</translation></message>
<message><source>Skipped as comments, though they look like points: lines {lines}.</source>
  <translation>Líneas omitidas como comentarios, aunque parecen puntos: {lines}.</translation></message>
<message><source>Skipped, since they hold no numbers: lines {lines}.</source>
  <translation>Líneas omitidas porque no contienen números: {lines}.</translation></message>
<message><source>Skipped as a row of totals: line {line}.</source>
  <translation>Línea omitida por ser una fila de totales: {line}.</translation></message>
<message><source>Runs of tabs are read as one delimiter. Check rows with an empty cell.</source>
  <translation>Las tabulaciones seguidas se leen como un solo delimitador. Revise las filas con una celda vacía.</translation></message>
<message><source>Cannot read {path}: {reason}.</source>
  <translation>No se puede leer {path}: {reason}.</translation></message>
<message><source>{path} is larger than the limit of {limit} MB.</source>
  <translation>{path} supera el límite de {limit} MB.</translation></message>
<message><source>There is no encoding {name}.</source>
  <translation>No existe la codificación {name}.</translation></message>
<message><source>Line {line} is not valid {encoding}. Save the file again, or set the encoding (ENCODING, --encoding).</source>
  <translation>La línea {line} no es válida en {encoding}. Guarde de nuevo el archivo o indique la codificación (ENCODING, --encoding).</translation></message>
<message><source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation>La línea {line} supera el límite de {limit} caracteres.</translation></message>
<message><source>This is not a text file. Save it as CSV or plain text.</source>
  <translation>Este no es un archivo de texto. Guárdelo como CSV o texto sin formato.</translation></message>
<message><source>Transformation report</source>
  <translation>Informe de la transformación</translation></message>
<message><source>Warnings</source>
  <translation>Advertencias</translation></message>
<message><source>Parameter</source>
  <translation>Parámetro</translation></message>
<message><source>Value</source>
  <translation>Valor</translation></message>
<message><source>Sigma</source>
  <translation>Sigma</translation></message>
<message><source>Significant</source>
  <translation>Significativo</translation></message>
<message><source>A significant parameter differs from the value it is tested against, at {confidence}% confidence. The shifts hold at the origin of the source, which may lie far from the control: so their sigmas can be large, and rounded values must not be used to transform.</source>
  <translation>Un parámetro significativo difiere del valor con el que se contrasta, con una confianza del {confidence}%. Las traslaciones se refieren al punto cero del sistema de origen, que puede estar lejos del control: por eso sus sigmas pueden ser grandes, y no deben usarse valores redondeados para transformar.</translation></message>
<message><source>Scale</source>
  <translation>Escala</translation></message>
<message><source>Scale in x</source>
  <translation>Escala en x</translation></message>
<message><source>Scale in y</source>
  <translation>Escala en y</translation></message>
<message><source>Rotation</source>
  <translation>Rotación</translation></message>
<message><source>Non-orthogonality</source>
  <translation>Falta de ortogonalidad</translation></message>
<message><source>yes</source>
  <translation>sí</translation></message>
<message><source>no</source>
  <translation>no</translation></message>
<message><source>Reference variance</source>
  <translation>Varianza de referencia</translation></message>
<message><source>RMSE by axis</source>
  <translation>RMSE por eje</translation></message>
<message><source>Weighted mean accuracy</source>
  <translation>Exactitud de la media ponderada</translation></message>
<message><source>Chi-square test</source>
  <translation>Prueba de chi cuadrado</translation></message>
<message><source>Blunder test</source>
  <translation>Prueba de errores groseros</translation></message>
<message><source>Statistics and tests</source>
  <translation>Estadísticas y pruebas</translation></message>
<message><source>Not made: it needs sigmas, and redundancy.</source>
  <translation>No realizada: necesita sigmas y redundancia.</translation></message>
<message><source>Passed: the residuals agree with the given sigmas.</source>
  <translation>Superada: los residuos concuerdan con las sigmas dadas.</translation></message>
<message><source>Failed: the residuals are larger than the given sigmas allow.</source>
  <translation>No superada: los residuos son mayores de lo que permiten las sigmas dadas.</translation></message>
<message><source>Failed: the residuals are smaller than the given sigmas suggest.</source>
  <translation>No superada: los residuos son menores de lo que sugieren las sigmas dadas.</translation></message>
<message><source>v'Wv is {value}; expected from {low} to {high}.</source>
  <translation>v'Wv es {value}; se esperaba entre {low} y {high}.</translation></message>
<message><source>Not made: the redundancy is too low.</source>
  <translation>No realizada: la redundancia es demasiado baja.</translation></message>
<message><source>Outliers: {count}. A point fails below a p-value of {level}, which gives {confidence}% confidence over the whole set.</source>
  <translation>Puntos atípicos: {count}. Un punto no supera la prueba si su valor p es menor que {level}, lo que da una confianza del {confidence}% para todo el conjunto.</translation></message>
<message><source>Inputs</source>
  <translation>Datos de entrada</translation></message>
<message><source>Not known</source>
  <translation>Desconocido</translation></message>
<message><source>{crs}; unit: {unit}</source>
  <translation>{crs}; unidad: {unit}</translation></message>
<message><source>{crs}; fitted in metres on a stereographic plane centred at longitude {longitude}, latitude {latitude}</source>
  <translation>{crs}; ajuste en metros sobre un plano estereográfico centrado en longitud {longitude}, latitud {latitude}</translation></message>
<message><source>x is east and y is north. The source is x, y; the target is X, Y.</source>
  <translation>x es el este e y es el norte. El origen es x, y; el destino es X, Y.</translation></message>
<message><source>A residual is transformed minus given. Rotations are counter-clockwise.</source>
  <translation>Un residuo es el valor transformado menos el dado. Las rotaciones son antihorarias.</translation></message>
<message><source>A weight w is a variance of 1/w. Sigmas come from the full covariance, scaled by sigma0.</source>
  <translation>Un peso w equivale a una varianza de 1/w. Las sigmas proceden de la covarianza completa, escalada por sigma0.</translation></message>
<message><source>The source has errors too, so the adjustment is Gauss-Helmert.</source>
  <translation>El origen también tiene errores, así que el ajuste es de Gauss-Helmert.</translation></message>
<message><source>The source is mirrored: y is replaced by −y before the equations apply.</source>
  <translation>El origen está reflejado: y se sustituye por −y antes de aplicar las ecuaciones.</translation></message>
<message><source>The residuals are spread, so the control lands exactly. Statistics describe the fit before spreading; leave-one-out misses include it.</source>
  <translation>Los residuos se distribuyen, así que el control coincide exactamente. Las estadísticas describen el ajuste antes de la distribución; las discrepancias de validación cruzada la incluyen.</translation></message>
<message><source>Equations and conventions</source>
  <translation>Ecuaciones y convenciones</translation></message>
<message><source>WKT2 CRS that shows the untouched source data in place (QGIS 3.22 and 3.40 accept it)</source>
  <translation>SRC en WKT2 que muestra en su lugar los datos de origen sin modificarlos (QGIS 3.22 y 3.40 lo aceptan)</translation></message>
<message><source>Not available. {reason}</source>
  <translation>No disponible. {reason}</translation></message>
<message><source>For other software</source>
  <translation>Para otros programas</translation></message>
<message><source>en</source>
  <translation>es</translation></message>
<message><source>Arrows run from the given to the fitted position. Ellipses show the standard error of the fitted position. Both are enlarged {factor} times; a dashed arrow is shortened. The shaded area is the hull of the control. North is up.</source>
  <translation>Las flechas van de la posición dada a la ajustada. Las elipses muestran el error estándar de la posición ajustada. Ambas se amplían {factor} veces; una flecha discontinua está acortada. El área sombreada es la envolvente del control. El norte está arriba.</translation></message>
<message><source>{shown} of {count} points are drawn.</source>
  <translation>Se dibujan {shown} de {count} puntos.</translation></message>
<message><source>{length} on the map</source>
  <translation>{length} en el mapa</translation></message>
<message><source>{length} of residual</source>
  <translation>{length} de residuo</translation></message>
<message><source>vx</source>
  <translation>vx</translation></message>
<message><source>vy</source>
  <translation>vy</translation></message>
<message><source>vz</source>
  <translation>vz</translation></message>
<message><source>Residual</source>
  <translation>Residuo</translation></message>
<message><source>Published operation's miss</source>
  <translation>Discrepancia de la operación publicada</translation></message>
<message><source>Detectable blunder</source>
  <translation>Error grosero detectable</translation></message>
<message><source>Status</source>
  <translation>Estado</translation></message>
<message><source>Lengths are in {unit}. The leave-one-out miss is the point's miss in a fit without it. Redundancy runs from 0 (an error there cannot show) to 1 (all of it shows). The detectable blunder is the smallest that the test finds four times in five.</source>
  <translation>Las longitudes están en {unit}. La discrepancia de validación cruzada es la del punto en un ajuste hecho sin él. La redundancia va de 0 (un error allí no se nota) a 1 (se nota por completo). El error grosero detectable es el menor que la prueba encuentra cuatro de cada cinco veces.</translation></message>
<message><source>The {shown} most notable of {count} points come first. The residual layer and the saved transformation hold every point, with its coordinates.</source>
  <translation>Primero aparecen los {shown} puntos más destacados de un total de {count}. La capa de residuos y la transformación guardada contienen todos los puntos, con sus coordenadas.</translation></message>
<message><source>{count} more points</source>
  <translation>Puntos restantes: {count}</translation></message>
<message><source>Points left out of the fit</source>
  <translation>Puntos que quedaron fuera del ajuste</translation></message>
<message><source>Every pair took part.</source>
  <translation>Se usaron todos los pares.</translation></message>
<message><source>Rejected by the blunder test (p-value {p})</source>
  <translation>Rechazado por la prueba de errores groseros (valor p {p})</translation></message>
<message><source>Switched off in the control</source>
  <translation>Desactivado en el control</translation></message>
<message><source>Check point: its weight is 0</source>
  <translation>Punto de comprobación: su peso es 0</translation></message>
<message><source>Check point: by its role, or excluded by the user</source>
  <translation>Punto de comprobación: por su rol, o excluido por el usuario</translation></message>
<message><source>Miss</source>
  <translation>Discrepancia</translation></message>
<message><source>Reason</source>
  <translation>Motivo</translation></message>
<message><source>Easting</source>
  <translation>Este</translation></message>
<message><source>Northing</source>
  <translation>Norte</translation></message>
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
<message><source>the layer's units</source>
  <translation>las unidades de la capa</translation></message>
<message><source>Used</source>
  <translation>Usado</translation></message>
<message><source>Check point</source>
  <translation>Punto de comprobación</translation></message>
<message><source>Out of tolerance</source>
  <translation>Fuera de tolerancia</translation></message>
<message><source>Rejected</source>
  <translation>Rechazado</translation></message>
<message><source>Off</source>
  <translation>Desactivado</translation></message>
<message><source>The control seems to hold a mistake.</source>
  <translation>El control parece contener un error.</translation></message>
<message><source>Follow the warnings, then run again.</source>
  <translation>Atienda las advertencias y vuelva a ejecutar.</translation></message>
<message><source>Outliers distort this fit: {points}.</source>
  <translation>Hay puntos atípicos que distorsionan este ajuste: {points}.</translation></message>
<message><source>Check those points. Correct them, exclude them, or let the fit reject outliers.</source>
  <translation>Revise esos puntos. Corríjalos, exclúyalos o deje que el ajuste rechace los puntos atípicos.</translation></message>
<message><source>The control holds a blunder that cannot be located.</source>
  <translation>El control contiene un error grosero que no se puede localizar.</translation></message>
<message><source>Out of tolerance: {points}.</source>
  <translation>Fuera de tolerancia: {points}.</translation></message>
<message><source>Check those points, or compare models to see whether another fits better.</source>
  <translation>Revise esos puntos o compare modelos para ver si otro se ajusta mejor.</translation></message>
<message><source>Fitted after rejecting: {points}.</source>
  <translation>Ajuste realizado tras rechazar: {points}.</translation></message>
<message><source>Find out why the rejected points are off before you rely on the result.</source>
  <translation>Averigüe por qué se desvían los puntos rechazados antes de confiar en el resultado.</translation></message>
<message><source>The residuals are larger than the given sigmas allow.</source>
  <translation>Los residuos son mayores de lo que permiten las sigmas dadas.</translation></message>
<message><source>Review the sigmas, or compare models to see whether another fits better.</source>
  <translation>Revise las sigmas o compare modelos para ver si otro se ajusta mejor.</translation></message>
<message><source>Check points miss by far more than the control: {points}.</source>
  <translation>Hay puntos de comprobación con discrepancias mucho mayores que las de los puntos de control: {points}.</translation></message>
<message><source>Find out whether those points are wrong, or the fit does not reach them.</source>
  <translation>Averigüe si esos puntos son erróneos o si el ajuste no llega hasta ellos.</translation></message>
<message><source>This fit cannot be checked for blunders.</source>
  <translation>No se puede comprobar si este ajuste tiene errores groseros.</translation></message>
<message><source>Add control points or check points.</source>
  <translation>Añada puntos de control o puntos de comprobación.</translation></message>
<message><source>No outlier was found, but there are warnings.</source>
  <translation>No se encontró ningún punto atípico, pero hay advertencias.</translation></message>
<message><source>Read the warnings before you rely on the result.</source>
  <translation>Lea las advertencias antes de confiar en el resultado.</translation></message>
<message><source>No outlier was found, and every point is within tolerance.</source>
  <translation>No se encontró ningún punto atípico, y todos los puntos están dentro de la tolerancia.</translation></message>
<message><source>The tolerance does not judge heights.</source>
  <translation>La tolerancia no evalúa las alturas.</translation></message>
<message><source>Keep the report and the saved transformation with the job.</source>
  <translation>Archive el informe y la transformación guardada junto con el trabajo.</translation></message>
<message><source>Judge whether this RMSE is small enough for the job, or set a tolerance.</source>
  <translation>Evalúe si este RMSE es suficientemente pequeño para el trabajo, o indique una tolerancia.</translation></message>
<message><source>No outlier was found.</source>
  <translation>No se encontró ningún punto atípico.</translation></message>
<message><source>units</source>
  <translation>unidades</translation></message>
<message><source>Next: {advice}</source>
  <translation>Siguiente paso: {advice}</translation></message>
<message><source>Model: {model}</source>
  <translation>Modelo: {model}</translation></message>
<message><source>Points used: {used} of {count}</source>
  <translation>Puntos usados: {used} de {count}</translation></message>
<message><source>RMSE: {value}</source>
  <translation>RMSE: {value}</translation></message>
<message><source>none (no redundancy)</source>
  <translation>no hay (sin redundancia)</translation></message>
<message><source>RMSE of heights: {value}</source>
  <translation>RMSE de las alturas: {value}</translation></message>
<message><source>RMSE of check points: {value}</source>
  <translation>RMSE de los puntos de comprobación: {value}</translation></message>
<message><source>Chi-square test failed</source>
  <translation>Prueba de chi cuadrado no superada</translation></message>
<message><source>Worst point: {id}, off by {value}</source>
  <translation>Peor punto: {id}, con una discrepancia de {value}</translation></message>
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
<message><source>The origin is not a position.</source>
  <translation>El punto base no es una posición.</translation></message>
<message><source>The factor must be above zero, or left empty.</source>
  <translation>El factor debe ser mayor que cero o dejarse vacío.</translation></message>
<message><source>Combined factor, as given: {value}</source>
  <translation>Factor combinado, tal como se indicó: {value}</translation></message>
<message><source>The grid's CRS is not known. Set it, or give the factor.</source>
  <translation>No se conoce el SRC de la cuadrícula. Indíquelo o dé el factor.</translation></message>
<message><source>{crs} is not conformal at the origin: its scale runs from {low} to {high} with the direction. Reproject the layer to a conformal grid, or give the factor.</source>
  <translation>{crs} no es conforme en el punto base: su escala varía de {low} a {high} según la dirección. Reproyecte la capa a una cuadrícula conforme o indique el factor.</translation></message>
<message><source>The ellipsoid height must be in metres, and on the Earth.</source>
  <translation>La altura elipsoidal debe estar en metros y corresponder a un lugar de la Tierra.</translation></message>
<message><source>Grid factor {grid} × elevation factor {elevation} = combined factor {combined}. Convergence: {convergence}.</source>
  <translation>Factor de cuadrícula {grid} × factor de elevación {elevation} = factor combinado {combined}. Convergencia: {convergence}.</translation></message>
<message><source>The ellipsoid height is 0. Each 6.4 m by which that is wrong costs 1 ppm.</source>
  <translation>La altura elipsoidal es 0. Cada 6.4 m de error en ella supone 1 ppm.</translation></message>
<message><source>The layer reaches {distance} from the origin, where the grid factor differs by {ppm} ppm. Ground distances are off by as much. Check the origin and its CRS.</source>
  <translation>La capa llega a {distance} del origen, donde el factor de cuadrícula difiere en {ppm} ppm. Las distancias de terreno tienen ese mismo error. Compruebe el origen y su SRC.</translation></message>
<message><source>{layer}: these ids are repeated: {ids}. Rename the points, or merge them with the weighted mean.</source>
  <translation>{layer}: estos id están repetidos: {ids}. Cambie el nombre de los puntos o combínelos con la media ponderada.</translation></message>
<message><source>These ids are equal as numbers but differ as text, so they are not paired: {ids}. If they are the same points, spell them alike, and load the ids as text.</source>
  <translation>Estos id son iguales como números, pero distintos como texto, así que no se emparejan: {ids}. Si son los mismos puntos, escríbalos igual y cargue los id como texto.</translation></message>
<message><source>Points with two equally near neighbours are left unmatched: {count}.</source>
  <translation>Puntos que quedan sin pareja por tener dos vecinos igual de cercanos: {count}.</translation></message>
<message><source>There are no stations.</source>
  <translation>No hay estaciones.</translation></message>
<message><source>These points have no position: {points}.</source>
  <translation>Estos puntos no tienen posición: {points}.</translation></message>
<message><source>The backsight {id} is where the instrument stands. Choose another.</source>
  <translation>La visual atrás {id} está donde se encuentra el instrumento. Elija otra.</translation></message>
<message><source>There is no station {id}. The stations are: {ids}.</source>
  <translation>No existe la estación {id}. Las estaciones son: {ids}.</translation></message>
<message><source>These rows have no id: {rows}. Give each one an id.</source>
  <translation>Estas filas no tienen id: {rows}. Dé un id a cada una.</translation></message>
<message><source>Every observation of point {id} has weight 0.</source>
  <translation>Todas las observaciones del punto {id} tienen peso 0.</translation></message>
<message><source>A 3D transformation needs points with a Z.</source>
  <translation>Una transformación 3D necesita puntos con Z.</translation></message>
<message><source>Part of the raster lies beyond the transformation's horizon, or where it folds. Clip the raster, add control near its edges, or use a simpler model.</source>
  <translation>Parte del ráster queda más allá del horizonte de la transformación, o donde esta se pliega. Recorte el ráster, añada control cerca de sus bordes o use un modelo más simple.</translation></message>
<message><source>The warped raster would be {width} by {height} pixels. Clip the raster to the area of the control, or use a simpler model.</source>
  <translation>El ráster rectificado tendría {width} por {height} píxeles. Recorte el ráster al área de control o use un modelo más simple.</translation></message>
<message><source>The coordinates are not a longitude and a latitude. Check the CRS.</source>
  <translation>Las coordenadas no son una longitud y una latitud. Revise el SRC.</translation></message>
<message><source>The geometry reaches the horizon of the projective transformation, or lies beyond it. Clip the data, or use the affine model.</source>
  <translation>La geometría alcanza el horizonte de la transformación proyectiva o queda más allá. Recorte los datos o use el modelo afín.</translation></message>
<message><source>The transformation cannot be inverted this far from the control, or folds there. Clip the data, or use a simpler model.</source>
  <translation>La transformación no se puede invertir tan lejos del control, o se pliega allí. Recorte los datos o use un modelo más simple.</translation></message>
</context>
</TS>
