<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <context>
    <name>textsep</name>
    <message>
      <source>1 is right, 2 false and 3 missed.</source>
      <translation>1 es acierto, 2 falso y 3 omitido.</translation>
    </message>
    <message>
      <source>1 where the first stage finds background.</source>
      <translation>1 donde la primera etapa encuentra fondo.</translation>
    </message>
    <message>
      <source>1 where the first stage finds foreground.</source>
      <translation>1 donde la primera etapa encuentra primer plano.</translation>
    </message>
    <message>
      <source>A click needs the preview; show it, and zoom in.</source>
      <translation>Un clic necesita la vista previa; muéstrela y acérquese.</translation>
    </message>
    <message>
      <source>A colour picked from a line. Only the nearest ink is traced. Empty means all inks.</source>
      <translation>Un color tomado de una línea. Solo se traza la tinta más cercana. Vacío significa todas las tintas.</translation>
    </message>
    <message>
      <source>A contour without a height</source>
      <translation>Una curva sin cota</translation>
    </message>
    <message>
      <source>A file from traindctsvm. Empty means the model that comes with textsep.</source>
      <translation>Un archivo de traindctsvm. Vacío indica el modelo incluido en textsep.</translation>
    </message>
    <message>
      <source>A file of this page is missing; copy the whole folder.</source>
      <translation>Falta un archivo de esta página; copie la carpeta entera.</translation>
    </message>
    <message>
      <source>A folder for a straightened picture of each label, and their list.</source>
      <translation>Una carpeta para una imagen enderezada de cada etiqueta, y su lista.</translation>
    </message>
    <message>
      <source>A folder whose index.html opens in any browser, with no server and no network.</source>
      <translation>Una carpeta cuyo index.html se abre en cualquier navegador, sin servidor y sin red.</translation>
    </message>
    <message>
      <source>A folder with a PP-OCR recogniser's inference.onnx and inference.yml, in place of the downloaded one; or with the reader.onnx.gz of training/run, in place of the built-in one.</source>
      <translation>Una carpeta con inference.onnx e inference.yml de un reconocedor PP-OCR, en lugar del descargado; o con el reader.onnx.gz de training/run, en lugar del integrado.</translation>
    </message>
    <message>
      <source>A layer or table of expected names.</source>
      <translation>Una capa o tabla de nombres esperados.</translation>
    </message>
    <message>
      <source>A line under each label, in the direction of reading.</source>
      <translation>Una línea bajo cada etiqueta, en el sentido de lectura.</translation>
    </message>
    <message>
      <source>A list with one name to a line, a table with a column headed name, or a dump of GeoNames. Readings become the name that fits.</source>
      <translation>Una lista con un nombre por línea, una tabla con una columna titulada nombre, o un volcado de GeoNames. Cada lectura pasa a ser el nombre que encaja.</translation>
    </message>
    <message>
      <source>A loose end</source>
      <translation>Un extremo suelto</translation>
    </message>
    <message>
      <source>A mask holds 1 in the layer, 0 outside it and 255 where the map has no data. RGBA keeps the map's colours.</source>
      <translation>Una máscara vale 1 en la capa, 0 fuera de ella y 255 donde el mapa no tiene datos. RGBA conserva los colores del mapa.</translation>
    </message>
    <message>
      <source>A model that training/run made from your own scans. Empty means the one that comes with textsep.</source>
      <translation>Un modelo que training/run creó con sus propios escaneos. Vacío indica el que viene con textsep.</translation>
    </message>
    <message>
      <source>A number that its neighbours contradict</source>
      <translation>Un número que sus vecinas contradicen</translation>
    </message>
    <message>
      <source>A page of {path} would be {width} × {height} pixels, past the limit of 2 gigapixels and 100,000 a side; export it as a TIFF.</source>
      <translation>Una página de {path} tendría {width} × {height} píxeles, más del límite de 2 gigapíxeles y 100 000 por lado; expórtela como TIFF.</translation>
    </message>
    <message>
      <source>A pixel is flat if its 3 × 3 DCT, without DC, sums to less than this, in grey levels. Derived from the noise when empty.</source>
      <translation>Un píxel es liso si su DCT de 3 × 3, sin el término DC, suma menos que esto, en niveles de gris. Si está vacío, se deduce del ruido.</translation>
    </message>
    <message>
      <source>A pixel is right if it lies within this distance of the other raster's pixels.</source>
      <translation>Un píxel es correcto si queda a esta distancia o menos de los píxeles del otro ráster.</translation>
    </message>
    <message>
      <source>A point for each name, with its sheet, and its longitude and latitude where they are known.</source>
      <translation>Un punto por cada nombre, con su hoja, y su longitud y latitud cuando se conocen.</translation>
    </message>
    <message>
      <source>A point where a line stops short of any other and of the sheet's edge. These are the places to check.</source>
      <translation>Un punto donde una línea se detiene sin llegar a otra ni al borde de la hoja. Son los lugares que hay que revisar.</translation>
    </message>
    <message>
      <source>A polygon around each copy, for FORCE_GRAPHICS or FORCE_TEXT.</source>
      <translation>Un polígono alrededor de cada copia, para FORCE_GRAPHICS o FORCE_TEXT.</translation>
    </message>
    <message>
      <source>A polygon for each line of text, with its reading.</source>
      <translation>Un polígono por cada línea de texto, con su lectura.</translation>
    </message>
    <message>
      <source>A polygon for each parcel, block or building, with its fill's colour and the reading that stands in it.</source>
      <translation>Un polígono por cada parcela, manzana o edificio, con el color de su relleno y la lectura que contiene.</translation>
    </message>
    <message>
      <source>A polygon of {name} has {count} vertices, past the limit of {limit}; simplify it.</source>
      <translation>Un polígono de {name} tiene {count} vértices, más del límite de {limit}; simplifíquelo.</translation>
    </message>
    <message>
      <source>A polygon, in any CRS, close around one clear copy of each sign.</source>
      <translation>Un polígono, en cualquier SRC, ceñido a una copia clara de cada signo.</translation>
    </message>
    <message>
      <source>A raster on the same grid that is not 0 where the layer should be. Its nodata is not scored.</source>
      <translation>Un ráster en la misma malla, distinto de 0 donde debe estar la capa. Sus píxeles sin datos no se puntúan.</translation>
    </message>
    <message>
      <source>A road that is drawn as two parallel strokes becomes the line between them.</source>
      <translation>Un camino dibujado con dos trazos paralelos se convierte en la línea que va entre ellos.</translation>
    </message>
    <message>
      <source>A scanned sheet, an exported map or any other raster layer.</source>
      <translation>Una hoja escaneada, un mapa exportado o cualquier otra capa ráster.</translation>
    </message>
    <message>
      <source>A value of the truth that marks doubtful pixels.</source>
      <translation>Un valor de la referencia que marca los píxeles dudosos.</translation>
    </message>
    <message>
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <source>Add a raster layer to the project, or try the sample.</source>
      <translation>Añada una capa ráster al proyecto o pruebe el ejemplo.</translation>
    </message>
    <message>
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <source>All labels</source>
      <translation>Todos los rótulos</translation>
    </message>
    <message>
      <source>All like this</source>
      <translation>Todos como este</translation>
    </message>
    <message>
      <source>All other ink: lines, outlines, symbols and hatching.</source>
      <translation>El resto de la tinta: líneas, contornos, símbolos y tramas.</translation>
    </message>
    <message>
      <source>All scripts</source>
      <translation>Todas las escrituras</translation>
    </message>
    <message>
      <source>All that textsep needs is installed; no restart is needed.</source>
      <translation>Todo lo que textsep necesita está instalado; no hace falta reiniciar.</translation>
    </message>
    <message>
      <source>Also from polygon layers</source>
      <translation>También de capas de polígonos</translation>
    </message>
    <message>
      <source>Also install ONNX Runtime, which is several times faster</source>
      <translation>Instalar también ONNX Runtime, que es varias veces más rápido</translation>
    </message>
    <message>
      <source>An example is more than {size} pixels across; draw it close around one sign.</source>
      <translation>Un ejemplo mide más de {size} píxeles; dibújelo ceñido a un solo signo.</translation>
    </message>
    <message>
      <source>Another sheet of the series, scanned at the same resolution. Empty means that they lie on the map itself.</source>
      <translation>Otra hoja de la serie, escaneada a la misma resolución. Vacío significa que están sobre el propio mapa.</translation>
    </message>
    <message>
      <source>Arabic, Persian or Urdu</source>
      <translation>Árabe, persa o urdu</translation>
    </message>
    <message>
      <source>Are these {count} labels “{text}” too?</source>
      <translation>¿Estos {count} rótulos también son «{text}»?</translation>
    </message>
    <message>
      <source>Area to graphics</source>
      <translation>Área a gráficos</translation>
    </message>
    <message>
      <source>Area to text</source>
      <translation>Área a texto</translation>
    </message>
    <message>
      <source>Areas</source>
      <translation>Áreas</translation>
    </message>
    <message>
      <source>Areas need shapely; install that package with pip.</source>
      <translation>Las áreas necesitan shapely; instale ese paquete con pip.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Back to the list</source>
      <translation>Volver a la lista</translation>
    </message>
    <message>
      <source>Background</source>
      <translation>Fondo</translation>
    </message>
    <message>
      <source>Background threshold</source>
      <translation>Umbral del fondo</translation>
    </message>
    <message>
      <source>Bangla</source>
      <translation>Bengalí</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>Líneas de base</translation>
    </message>
    <message>
      <source>Binarization strictness</source>
      <translation>Rigor de la binarización</translation>
    </message>
    <message>
      <source>Binarization window</source>
      <translation>Ventana de binarización</translation>
    </message>
    <message>
      <source>Built-in reader, or Tesseract</source>
      <translation>Lector integrado, o Tesseract</translation>
    </message>
    <message>
      <source>CRS of the map</source>
      <translation>SRC del mapa</translation>
    </message>
    <message>
      <source>CRS of vector results</source>
      <translation>SRC de los resultados vectoriales</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cancelled; no output was changed.</source>
      <translation>Cancelado; no se cambió ninguna salida.</translation>
    </message>
    <message>
      <source>Change the kind</source>
      <translation>Cambiar el tipo</translation>
    </message>
    <message>
      <source>Chinese or Japanese</source>
      <translation>Chino o japonés</translation>
    </message>
    <message>
      <source>Choose a name to see it on its sheet.</source>
      <translation>Elija un nombre para verlo en su hoja.</translation>
    </message>
    <message>
      <source>Classifies each foreground pixel by the texture around it. Choose it for web maps with small labels, or train it on your own series with traindctsvm. It fails on large letters and dense linework.</source>
      <translation>Clasifica cada píxel del primer plano por la textura que lo rodea. Elíjalo para mapas web con rótulos pequeños, o entrénelo en su propia serie con traindctsvm. Falla con letras grandes y líneas densas.</translation>
    </message>
    <message>
      <source>Clean maps and labels</source>
      <translation>Mapas limpios y rótulos</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <source>Click a stroke; the areas that you draw then take only its ink.</source>
      <translation>Haga clic en un trazo; las áreas que dibuje después tomarán solo su tinta.</translation>
    </message>
    <message>
      <source>Click a word or sign to turn text into graphics, or the reverse. With Ctrl, a single letter.</source>
      <translation>Haga clic en una palabra o un signo para pasar de texto a gráficos, o al revés. Con Ctrl, una sola letra.</translation>
    </message>
    <message>
      <source>Click an area to select all of its fill. With Ctrl, add them.</source>
      <translation>Haga clic en un área para seleccionar todas las de su relleno. Con Ctrl, se añaden.</translation>
    </message>
    <message>
      <source>Click each corner, and right-click to finish.</source>
      <translation>Haga clic en cada vértice y clic derecho para terminar.</translation>
    </message>
    <message>
      <source>Click the best result</source>
      <translation>Haga clic en el mejor resultado</translation>
    </message>
    <message>
      <source>Click the side between two areas.</source>
      <translation>Haga clic en el lado que separa dos áreas.</translation>
    </message>
    <message>
      <source>Click to flip</source>
      <translation>Clic para cambiar</translation>
    </message>
    <message>
      <source>Click to take this colour as text, or to leave it.</source>
      <translation>Haga clic para tomar este color como texto o para descartarlo.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Cerrar</translation>
    </message>
    <message>
      <source>Colour distance</source>
      <translation>Distancia de color</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Colores</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Compares a text or graphics layer with a truth raster, pixel by pixel, or with polygons of true words. Choose it to pick a method or a setting on a sample of your maps.</source>
      <translation>Compara una capa de texto o de gráficos con un ráster de referencia, píxel a píxel, o con polígonos de las palabras verdaderas. Elíjalo para escoger un método o un ajuste con una muestra de sus mapas.</translation>
    </message>
    <message>
      <source>Component layers</source>
      <translation>Capas de componentes</translation>
    </message>
    <message>
      <source>Components with a longer diagonal are not letters. Derived from the map's lettering when empty.</source>
      <translation>Los componentes con una diagonal mayor no son letras. Si está vacío, se deduce de la rotulación del mapa.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Equidistancia</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Curvas de nivel</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>Corregir</translation>
    </message>
    <message>
      <source>Correct the ticked (Ctrl+Enter)</source>
      <translation>Corregir los marcados (Ctrl+Intro)</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Cortar</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Cirílico</translation>
    </message>
    <message>
      <source>Dark on light</source>
      <translation>Oscura sobre claro</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Devanagari</source>
      <translation>Devanagari</translation>
    </message>
    <message>
      <source>Double roads as one line</source>
      <translation>Caminos dobles como una línea</translation>
    </message>
    <message>
      <source>Download</source>
      <translation>Descargar</translation>
    </message>
    <message>
      <source>Download the reader…</source>
      <translation>Descargar el lector…</translation>
    </message>
    <message>
      <source>Downloaded and built-in readers</source>
      <translation>Lectores descargado e integrado</translation>
    </message>
    <message>
      <source>Drag across contours, from the one that has this height.</source>
      <translation>Arrastre a través de las curvas, desde la que tiene esta cota.</translation>
    </message>
    <message>
      <source>Drop</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>EXTENT lies outside the raster; choose one within {bounds}.</source>
      <translation>EXTENT queda fuera del ráster; elija una extensión dentro de {bounds}.</translation>
    </message>
    <message>
      <source>Each ink pixel's stroke width in pixels, up to 64.</source>
      <translation>El grosor de trazo de cada píxel de tinta, en píxeles, hasta 64.</translation>
    </message>
    <message>
      <source>Each line from end to end, with its kind, ink, width and style, and its height or name.</source>
      <translation>Cada línea de extremo a extremo, con su tipo, tinta, ancho y estilo, y su cota o nombre.</translation>
    </message>
    <message>
      <source>Each pixel's layer number, with the layers' colours as its colour table.</source>
      <translation>El número de capa de cada píxel, con los colores de las capas como tabla de colores.</translation>
    </message>
    <message>
      <source>Edges of less weight are cut. Derived from the knee of the weights when empty.</source>
      <translation>Se cortan las aristas de menor peso. Si está vacío, se deduce del codo de los pesos.</translation>
    </message>
    <message>
      <source>Empty means as many as stand out.</source>
      <translation>Vacío significa tantas como se distingan.</translation>
    </message>
    <message>
      <source>Empty means one for each core.</source>
      <translation>Vacío indica uno por núcleo.</translation>
    </message>
    <message>
      <source>Empty means the map's. With EPSG:4326, GeoJSON follows RFC 7946.</source>
      <translation>Vacío indica el del mapa. Con EPSG:4326, el GeoJSON sigue el RFC 7946.</translation>
    </message>
    <message>
      <source>Empty means the size that the memory budget allows.</source>
      <translation>Vacío indica el tamaño que permita el límite de memoria.</translation>
    </message>
    <message>
      <source>Enter accepts, typing corrects and Delete drops all selected rows. With Ctrl: 1 to 3 take another name, M merges, T splits, Z undoes, F searches and S saves.</source>
      <translation>Intro acepta, escribir corrige y Supr descarta todas las filas seleccionadas. Con Ctrl: de 1 a 3 toman otro nombre, M une, T divide, Z deshace, F busca y S guarda.</translation>
    </message>
    <message>
      <source>Enter joins. X cuts, and K changes the kind, of the line under the pointer or else in the middle. H types that line's height, S takes up the stroke, and R looks again. With Ctrl: Z undoes and S saves.</source>
      <translation>Intro une. X corta, y K cambia de tipo, la línea bajo el puntero o, si no, la del centro. H escribe la cota de esa línea, S toma el trazo y R vuelve a buscar. Con Ctrl: Z deshace y S guarda.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <source>Evaluate against truth</source>
      <translation>Evaluar frente a la referencia</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Ejemplos</translation>
    </message>
    <message>
      <source>Expected names</source>
      <translation>Nombres esperados</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <source>Extract labels</source>
      <translation>Extraer rótulos</translation>
    </message>
    <message>
      <source>F (%)</source>
      <translation>Valor F (%)</translation>
    </message>
    <message>
      <source>Fall-out (%)</source>
      <translation>Tasa de falsos positivos (%)</translation>
    </message>
    <message>
      <source>False</source>
      <translation>Falso</translation>
    </message>
    <message>
      <source>Find look-alikes</source>
      <translation>Buscar semejantes</translation>
    </message>
    <message>
      <source>Finds every copy of a sign from one example, at any angle. Choose it when a sign that the map repeats is taken for text, and give its polygons to FORCE_GRAPHICS.</source>
      <translation>Encuentra todas las copias de un signo a partir de un ejemplo, en cualquier ángulo. Elíjalo cuando un signo que el mapa repite se tome por texto, y pase sus polígonos a FORCE_GRAPHICS.</translation>
    </message>
    <message>
      <source>Finds lettering in any script, size, colour and direction with a small learned model, and continues the lines under it. Choose it first: it suits scans and web maps from 100 to 600 dpi and needs no tuning.</source>
      <translation>Encuentra rótulos en cualquier escritura, tamaño, color y dirección con un pequeño modelo entrenado, y continúa las líneas bajo ellos. Elíjalo primero: sirve para escaneos y mapas web de 100 a 600 ppp y no necesita ajustes.</translation>
    </message>
    <message>
      <source>Finds rows of similar shapes in any colour, straight or curved. Choose it for posters, legends and title panels with free-standing letters. It fails on joined scripts and on letters that touch lines of their colour.</source>
      <translation>Encuentra hileras de formas parecidas de cualquier color, rectas o curvas. Elíjalo para carteles, leyendas y cartelas con letras sueltas. Falla con escrituras ligadas y con letras que tocan líneas de su color.</translation>
    </message>
    <message>
      <source>Finds the copies of the sign that you corrected last.</source>
      <translation>Encuentra las copias del último signo que corrigió.</translation>
    </message>
    <message>
      <source>Finds the text once, and writes any of the text, the graphics, the clean map, the labels, the lines and the areas. Choose it when you want more than one: it is quicker, and they all agree.</source>
      <translation>Busca el texto una sola vez y escribe lo que se pida: texto, gráficos, mapa limpio, rótulos, líneas y áreas. Elíjalo cuando quiera más de uno: es más rápido y todos concuerdan.</translation>
    </message>
    <message>
      <source>Finds the text once, then writes the map without it and a polygon for each label.</source>
      <translation>Busca el texto una vez y escribe el mapa sin él y un polígono por rótulo.</translation>
    </message>
    <message>
      <source>First layer's limit</source>
      <translation>Límite de la primera capa</translation>
    </message>
    <message>
      <source>Flip them</source>
      <translation>Cambiarlos</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <source>Folder of the maps</source>
      <translation>Carpeta de los mapas</translation>
    </message>
    <message>
      <source>For WMS, XYZ and other layers without a file: the size of a pixel in the layer's units. Empty means about 2,000 pixels across EXTENT.</source>
      <translation>Para WMS, XYZ y otras capas sin archivo: el tamaño del píxel en las unidades de la capa. Vacío indica unos 2000 píxeles a lo ancho de EXTENT.</translation>
    </message>
    <message>
      <source>For a file that has none or a wrong one: a code such as EPSG:32633, or WKT.</source>
      <translation>Para un archivo sin SRC o con uno erróneo: un código como EPSG:32633, o WKT.</translation>
    </message>
    <message>
      <source>For a published method: its own parameters, as a JSON object of names and values.</source>
      <translation>Para un método publicado: sus propios parámetros, como objeto JSON de nombres y valores.</translation>
    </message>
    <message>
      <source>For the page's pictures, if a map is neither where its labels say nor beside them. Subfolders count.</source>
      <translation>Para las imágenes de la página, si un mapa no está donde dicen sus rótulos ni junto a ellos. Cuentan las subcarpetas.</translation>
    </message>
    <message>
      <source>Force to graphics</source>
      <translation>Forzar a gráficos</translation>
    </message>
    <message>
      <source>Force to text</source>
      <translation>Forzar a texto</translation>
    </message>
    <message>
      <source>Foreground</source>
      <translation>Primer plano</translation>
    </message>
    <message>
      <source>From 0 to 1 for each pixel. Text is where it exceeds 1 - SENSITIVITY / 100.</source>
      <translation>De 0 a 1 en cada píxel. Hay texto donde supera 1 - SENSITIVITY / 100.</translation>
    </message>
    <message>
      <source>From 0 to 1: that a pixel lies in the middle band of a line of text, between its letters too.</source>
      <translation>De 0 a 1: que un píxel esté en la banda central de una línea de texto, también entre sus letras.</translation>
    </message>
    <message>
      <source>Gathers the names of any number of sheets into one table, and into a web page that finds them despite misread letters and shows each on its map. Choose it to let colleagues without QGIS search a collection.</source>
      <translation>Reúne los nombres de cualquier número de hojas en una tabla y en una página web que los encuentra pese a las letras mal leídas y muestra cada uno en su mapa. Elíjalo para que quienes no tienen QGIS puedan buscar en una colección.</translation>
    </message>
    <message>
      <source>Gazetteer</source>
      <translation>Nomenclátor</translation>
    </message>
    <message>
      <source>Gazetteer's field</source>
      <translation>Campo del nomenclátor</translation>
    </message>
    <message>
      <source>Give either TEXT_AREAS and LINE_AREAS, or TEXT_MASK.</source>
      <translation>Indique TEXT_AREAS y LINE_AREAS, o bien TEXT_MASK.</translation>
    </message>
    <message>
      <source>Give the contour interval first.</source>
      <translation>Indique primero la equidistancia.</translation>
    </message>
    <message>
      <source>Graphics</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <source>Greek</source>
      <translation>Griego</translation>
    </message>
    <message>
      <source>Grid and frame</source>
      <translation>Cuadrícula y marco</translation>
    </message>
    <message>
      <source>Groups components of middle size into words, and wins back the letters that touch a line. Choose it for scans in one ink whose letters mostly stand free. It fails where whole words lie on lines.</source>
      <translation>Agrupa en palabras los componentes de tamaño medio y recupera las letras que tocan una línea. Elíjalo para escaneos a una tinta con letras casi siempre sueltas. Falla donde hay palabras enteras sobre líneas.</translation>
    </message>
    <message>
      <source>Half of the labels are under {height} pixels high, which is too small to read well; scan or export the map at {factor} times this resolution.</source>
      <translation>La mitad de las etiquetas mide menos de {height} píxeles de alto, demasiado poco para leerlas bien; escanee o exporte el mapa a {factor} veces esta resolución.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Held-out accuracy (%)</source>
      <translation>Exactitud en muestras reservadas (%)</translation>
    </message>
    <message>
      <source>Held-out accuracy: {accuracy} %</source>
      <translation>Exactitud en muestras reservadas: {accuracy} %</translation>
    </message>
    <message>
      <source>Hide numbers</source>
      <translation>Ocultar los números</translation>
    </message>
    <message>
      <source>Hide unsure readings</source>
      <translation>Ocultar las lecturas dudosas</translation>
    </message>
    <message>
      <source>How far a line may stray from its pixels.</source>
      <translation>Cuánto puede apartarse una línea de sus píxeles.</translation>
    </message>
    <message>
      <source>IIIF canvas</source>
      <translation>Lienzo IIIF</translation>
    </message>
    <message>
      <source>In the unit of the contours' numbers. Empty means that it is derived from them.</source>
      <translation>En la unidad de los números de las curvas. Vacío significa que se deduce de ellos.</translation>
    </message>
    <message>
      <source>Index</source>
      <translation>Índice</translation>
    </message>
    <message>
      <source>Index labels</source>
      <translation>Indexar rótulos</translation>
    </message>
    <message>
      <source>Ink</source>
      <translation>Tinta</translation>
    </message>
    <message>
      <source>Ink up to this wide is graphics, and wider ink is text if it has a letter's size. Derived from the histogram of stroke widths when empty.</source>
      <translation>La tinta de hasta este grosor es gráfico, y la más gruesa es texto si tiene el tamaño de una letra. Si está vacío, se deduce del histograma de grosores de trazo.</translation>
    </message>
    <message>
      <source>Ink {number}</source>
      <translation>Tinta {number}</translation>
    </message>
    <message>
      <source>Inks</source>
      <translation>Tintas</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Install packages…</source>
      <translation>Instalar paquetes…</translation>
    </message>
    <message>
      <source>Installing packages for textsep</source>
      <translation>Instalando paquetes para textsep</translation>
    </message>
    <message>
      <source>Instead of polygons: a raster of all the text, on the map's grid.</source>
      <translation>En lugar de polígonos: un ráster con todo el texto, en la malla del mapa.</translation>
    </message>
    <message>
      <source>Join</source>
      <translation>Unir</translation>
    </message>
    <message>
      <source>Keep both</source>
      <translation>Conservar ambos</translation>
    </message>
    <message>
      <source>Known heights</source>
      <translation>Cotas conocidas</translation>
    </message>
    <message>
      <source>Label layers</source>
      <translation>Capas de rótulos</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>Rótulos</translation>
    </message>
    <message>
      <source>Largest letter</source>
      <translation>Letra más grande</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latino</translation>
    </message>
    <message>
      <source>Layer {layer}: #{colour}, {share} of the map</source>
      <translation>Capa {layer}: #{colour}, {share} del mapa</translation>
    </message>
    <message>
      <source>Learns the textures of text and lines from samples on your map, and writes a model for dctsvm. Choose it when you have many maps in one style.</source>
      <translation>Aprende las texturas del texto y de las líneas con muestras de su mapa y escribe un modelo para dctsvm. Elíjalo si tiene muchos mapas de un mismo estilo.</translation>
    </message>
    <message>
      <source>Least likeness</source>
      <translation>Semejanza mínima</translation>
    </message>
    <message>
      <source>Letter size</source>
      <translation>Tamaño de letra</translation>
    </message>
    <message>
      <source>Light on dark</source>
      <translation>Clara sobre oscuro</translation>
    </message>
    <message>
      <source>Line samples</source>
      <translation>Muestras de líneas</translation>
    </message>
    <message>
      <source>Line width</source>
      <translation>Grosor de línea</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <source>Lines that reach less far are dropped, unless they link two others.</source>
      <translation>Las líneas de menor alcance se descartan, salvo que unan otras dos.</translation>
    </message>
    <message>
      <source>Look again</source>
      <translation>Buscar de nuevo</translation>
    </message>
    <message>
      <source>Look-alikes</source>
      <translation>Semejantes</translation>
    </message>
    <message>
      <source>Looks at the map at several scales and turns, and takes the mean. It is better, and several times slower.</source>
      <translation>Mira el mapa a varias escalas y con varios giros, y toma la media. Es mejor, y varias veces más lento.</translation>
    </message>
    <message>
      <source>Loose ends</source>
      <translation>Cabos sueltos</translation>
    </message>
    <message>
      <source>Loose pieces and dead ends shorter than this are dropped.</source>
      <translation>Se descartan los trozos sueltos y los extremos libres más cortos que esto.</translation>
    </message>
    <message>
      <source>Lower it to catch worn copies; raise it if letters or other signs are taken.</source>
      <translation>Bájela para captar copias gastadas; súbala si se toman letras u otros signos.</translation>
    </message>
    <message>
      <source>METHOD_SETTINGS is for a published METHOD; choose one, or use SENSITIVITY.</source>
      <translation>METHOD_SETTINGS es para un METHOD publicado; elija uno o use SENSITIVITY.</translation>
    </message>
    <message>
      <source>METHOD_SETTINGS is {value}; give a JSON object such as {example}.</source>
      <translation>METHOD_SETTINGS es {value}; indique un objeto JSON como {example}.</translation>
    </message>
    <message>
      <source>Make several results</source>
      <translation>Crear varios resultados</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map of the examples</source>
      <translation>Mapa de los ejemplos</translation>
    </message>
    <message>
      <source>Map without text</source>
      <translation>Mapa sin texto</translation>
    </message>
    <message>
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <source>Mean shift merges neighbouring colours within this distance.</source>
      <translation>El desplazamiento de media funde los colores vecinos dentro de esta distancia.</translation>
    </message>
    <message>
      <source>Memory budget</source>
      <translation>Límite de memoria</translation>
    </message>
    <message>
      <source>Mend lines and heights…</source>
      <translation>Reparar líneas y cotas…</translation>
    </message>
    <message>
      <source>Merge</source>
      <translation>Unir</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Method's settings</source>
      <translation>Ajustes del método</translation>
    </message>
    <message>
      <source>Middle layer's limit</source>
      <translation>Límite de la capa media</translation>
    </message>
    <message>
      <source>Missed</source>
      <translation>Omitido</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model weights</source>
      <translation>Pesos del modelo</translation>
    </message>
    <message>
      <source>Moves the largest piece of the text layer, often a road, to the graphics.</source>
      <translation>Pasa a los gráficos el trozo más grande de la capa de texto, a menudo una carretera.</translation>
    </message>
    <message>
      <source>NAMES_LAYER and NAMES_FIELD go together; give both or neither.</source>
      <translation>NAMES_LAYER y NAMES_FIELD van juntos; indique ambos o ninguno.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nombres</translation>
    </message>
    <message>
      <source>Names need a reader; choose one with READER or OCR_LANGUAGE.</source>
      <translation>Los nombres necesitan un lector; elija uno con READER u OCR_LANGUAGE.</translation>
    </message>
    <message>
      <source>Names on the maps</source>
      <translation>Nombres en los mapas</translation>
    </message>
    <message>
      <source>Neighbouring pixels closer than this in RGB belong to one component.</source>
      <translation>Los píxeles vecinos más próximos que esto en RGB forman un mismo componente.</translation>
    </message>
    <message>
      <source>No closed shape was found, so the layer of areas is empty; for open lines, use tracelines.</source>
      <translation>No se encontró ninguna forma cerrada, así que la capa de áreas está vacía; para líneas abiertas, use tracelines.</translation>
    </message>
    <message>
      <source>No ink is near INK_COLOUR, so the least unlike was traced. The inks are {inks}; or choose by KINDS.</source>
      <translation>Ninguna tinta se parece a INK_COLOUR, así que se trazó la menos distinta. Las tintas son {inks}; o elija con KINDS.</translation>
    </message>
    <message>
      <source>No ink was found, so the layers are empty; check that the map is not blank.</source>
      <translation>No se encontró tinta y las capas están vacías; compruebe que el mapa no esté en blanco.</translation>
    </message>
    <message>
      <source>No label has a reading, so the index is empty; extract them with a reader.</source>
      <translation>Ningún rótulo tiene lectura, así que el índice está vacío; extráigalos con un lector.</translation>
    </message>
    <message>
      <source>No line is of those KINDS; leave KINDS empty to see what the lines were taken for.</source>
      <translation>Ninguna línea es de esos KINDS; deje KINDS vacío para ver por qué se tomaron las líneas.</translation>
    </message>
    <message>
      <source>No line was found; check that the map is not blank, or lower MIN_LENGTH.</source>
      <translation>No se encontró ninguna línea; compruebe que el mapa no esté en blanco o reduzca MIN_LENGTH.</translation>
    </message>
    <message>
      <source>No name is like that.</source>
      <translation>Ningún nombre se parece a eso.</translation>
    </message>
    <message>
      <source>No output is named; give at least one of {names}.</source>
      <translation>No se indicó ninguna salida; indique al menos una de {names}.</translation>
    </message>
    <message>
      <source>No polygon of EXAMPLES holds ink; check its CRS, and EXAMPLE_MAP.</source>
      <translation>Ningún polígono de EXAMPLES contiene tinta; compruebe su SRC y EXAMPLE_MAP.</translation>
    </message>
    <message>
      <source>No polygon of {name} lies on the map; check its CRS.</source>
      <translation>Ningún polígono de {name} cae sobre el mapa; compruebe su SRC.</translation>
    </message>
    <message>
      <source>No preview</source>
      <translation>Sin vista previa</translation>
    </message>
    <message>
      <source>No street was found between the areas, so that layer is empty.</source>
      <translation>No se encontró ninguna calle entre las áreas, así que esa capa está vacía.</translation>
    </message>
    <message>
      <source>No text was found; check that the map or the mask is not blank.</source>
      <translation>No se encontró texto; compruebe que el mapa o la máscara no estén en blanco.</translation>
    </message>
    <message>
      <source>Node graph threshold</source>
      <translation>Umbral del grafo de nodos</translation>
    </message>
    <message>
      <source>Number of inks</source>
      <translation>Número de tintas</translation>
    </message>
    <message>
      <source>Numbers</source>
      <translation>Números</translation>
    </message>
    <message>
      <source>Numbers of the colour layers that are text, such as 1,3, or none; the log lists them. Chosen by shape when empty.</source>
      <translation>Números de las capas de color que son texto, como 1,3, o none; el registro las enumera. Si se deja vacío, se eligen por su forma.</translation>
    </message>
    <message>
      <source>OCR language</source>
      <translation>Idioma del OCR</translation>
    </message>
    <message>
      <source>OCR needs Tesseract; install it ({how}), or leave OCR_LANGUAGE empty.</source>
      <translation>El OCR necesita Tesseract; instálelo ({how}) o deje OCR_LANGUAGE vacío.</translation>
    </message>
    <message>
      <source>ONNX Runtime would make textsep several times faster.</source>
      <translation>Con ONNX Runtime, textsep sería varias veces más rápido.</translation>
    </message>
    <message>
      <source>OUTPUT_CRS needs a map with georeferencing and a CRS; give it both.</source>
      <translation>OUTPUT_CRS necesita un mapa con georreferenciación y SRC; dele ambos.</translation>
    </message>
    <message>
      <source>Of a TIFF or PDF, or an overlay of a KMZ. Empty means the first.</source>
      <translation>De un TIFF o PDF, o una superposición de un KMZ. Vacío indica la primera.</translation>
    </message>
    <message>
      <source>One ink</source>
      <translation>Una tinta</translation>
    </message>
    <message>
      <source>One line from each end or junction to the next, with its width in pixels.</source>
      <translation>Una línea desde cada extremo o cruce hasta el siguiente, con su grosor en píxeles.</translation>
    </message>
    <message>
      <source>One line through the centres of each row of letters.</source>
      <translation>Una línea por los centros de cada hilera de letras.</translation>
    </message>
    <message>
      <source>One of the two ends is joined already; go on to the next.</source>
      <translation>Uno de los dos extremos ya está unido; pase al siguiente.</translation>
    </message>
    <message>
      <source>One polygon around each true word, for precision and recall by words.</source>
      <translation>Un polígono alrededor de cada palabra verdadera, para la precisión y la exhaustividad por palabras.</translation>
    </message>
    <message>
      <source>Only these kinds</source>
      <translation>Solo estos tipos</translation>
    </message>
    <message>
      <source>Only this ink</source>
      <translation>Solo esta tinta</translation>
    </message>
    <message>
      <source>Original colours (RGBA)</source>
      <translation>Colores originales (RGBA)</translation>
    </message>
    <message>
      <source>Other lines</source>
      <translation>Otras líneas</translation>
    </message>
    <message>
      <source>Other names</source>
      <translation>Otros nombres</translation>
    </message>
    <message>
      <source>Output style</source>
      <translation>Estilo de salida</translation>
    </message>
    <message>
      <source>Outside QGIS, {path} cannot be written; use .gpkg, .shp, .geojson, .csv, .xlsx or .ods.</source>
      <translation>Fuera de QGIS no se puede escribir {path}; use .gpkg, .shp, .geojson, .csv, .xlsx u .ods.</translation>
    </message>
    <message>
      <source>Overlay</source>
      <translation>Superposición</translation>
    </message>
    <message>
      <source>PAGE is {value}, but {path} has {count}; give a page that it has.</source>
      <translation>PAGE es {value}, pero {path} tiene {count}; indique una página que tenga.</translation>
    </message>
    <message>
      <source>Packages are missing: {names}; install them with Raster &gt; textsep &gt; Install packages, or with pip.</source>
      <translation>Faltan paquetes: {names}; instálelos con Ráster &gt; textsep &gt; Instalar paquetes, o con pip.</translation>
    </message>
    <message>
      <source>Packages cannot be used: {faults}; install them with Raster &gt; textsep &gt; Install packages, or with pip.</source>
      <translation>Hay paquetes que no se pueden usar: {faults}; instálelos con Ráster &gt; textsep &gt; Instalar paquetes, o con pip.</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <source>Pictures of labels</source>
      <translation>Imágenes de las etiquetas</translation>
    </message>
    <message>
      <source>Pixels by stroke width. Click a bar to make it the line width.</source>
      <translation>Píxeles por grosor de trazo. Haga clic en una barra para tomarla como grosor de línea.</translation>
    </message>
    <message>
      <source>Point {number} of {name} has no number in a field {field}; give each point one.</source>
      <translation>El punto {number} de {name} no tiene un número en un campo {field}; dé uno a cada punto.</translation>
    </message>
    <message>
      <source>Points, in any CRS, each on a contour and with its height in a field elevation. The other contours follow.</source>
      <translation>Puntos, en cualquier SRC, cada uno sobre una curva y con su cota en un campo elevation. Las demás curvas se deducen.</translation>
    </message>
    <message>
      <source>Polygons drawn over lettering alone.</source>
      <translation>Polígonos dibujados solo sobre rótulos.</translation>
    </message>
    <message>
      <source>Polygons drawn over linework alone.</source>
      <translation>Polígonos dibujados solo sobre líneas.</translation>
    </message>
    <message>
      <source>Polygons, in any CRS, inside which all ink is graphics. Where both kinds overlap, these win.</source>
      <translation>Polígonos, en cualquier SRC, dentro de los cuales toda la tinta es gráfico. Donde se solapan ambos tipos, prevalecen estos.</translation>
    </message>
    <message>
      <source>Polygons, in any CRS, inside which all ink is text, or only that of the colour in a field only_ink.</source>
      <translation>Polígonos, en cualquier SRC, dentro de los cuales toda la tinta es texto, o solo la del color de un campo only_ink.</translation>
    </message>
    <message>
      <source>Precision (%)</source>
      <translation>Precisión (%)</translation>
    </message>
    <message>
      <source>Precision by words (%)</source>
      <translation>Precisión por palabras (%)</translation>
    </message>
    <message>
      <source>Preview and separate…</source>
      <translation>Previsualizar y separar…</translation>
    </message>
    <message>
      <source>Published methods</source>
      <translation>Métodos publicados</translation>
    </message>
    <message>
      <source>QGIS knows no vector format for {path}; use .gpkg, for one.</source>
      <translation>QGIS no conoce ningún formato vectorial para {path}; use, por ejemplo, .gpkg.</translation>
    </message>
    <message>
      <source>QGIS reads this format, so the map is copied first.</source>
      <translation>Este formato lo lee QGIS, así que primero se copia el mapa.</translation>
    </message>
    <message>
      <source>Quantized map</source>
      <translation>Mapa cuantizado</translation>
    </message>
    <message>
      <source>RGB on the map's grid, with alpha if the map has gaps.</source>
      <translation>RGB en la malla del mapa, con alfa si el mapa tiene huecos.</translation>
    </message>
    <message>
      <source>Raise it to catch faint or unusual lettering; lower it if symbols are taken for text.</source>
      <translation>Súbala para captar rótulos tenues o inusuales; bájela si se toman símbolos por texto.</translation>
    </message>
    <message>
      <source>Read and proofread labels…</source>
      <translation>Leer y revisar etiquetas…</translation>
    </message>
    <message>
      <source>Reader</source>
      <translation>Lector</translation>
    </message>
    <message>
      <source>Reader's model</source>
      <translation>Modelo del lector</translation>
    </message>
    <message>
      <source>Reading</source>
      <translation>Lectura</translation>
    </message>
    <message>
      <source>Reading and tracing</source>
      <translation>Lectura y trazado</translation>
    </message>
    <message>
      <source>Ready-made models</source>
      <translation>Modelos listos para usar</translation>
    </message>
    <message>
      <source>Recall (%)</source>
      <translation>Exhaustividad (%)</translation>
    </message>
    <message>
      <source>Recall by words (%)</source>
      <translation>Exhaustividad por palabras (%)</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Rehacer</translation>
    </message>
    <message>
      <source>Reduces the map to a few colours and takes the rare ones that look like lettering. Choose it for web maps and clean prints whose labels have colours of their own. It fails where labels and lines share an ink.</source>
      <translation>Reduce el mapa a unos pocos colores y toma los escasos que parecen rótulos. Elíjalo para mapas web e impresiones limpias cuyos rótulos tienen colores propios. Falla donde rótulos y líneas comparten tinta.</translation>
    </message>
    <message>
      <source>Reduction</source>
      <translation>Reducción</translation>
    </message>
    <message>
      <source>Relabel from</source>
      <translation>Rotular con</translation>
    </message>
    <message>
      <source>Remove text</source>
      <translation>Eliminar texto</translation>
    </message>
    <message>
      <source>Remove the largest component</source>
      <translation>Quitar el componente mayor</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Reemplazar</translation>
    </message>
    <message>
      <source>Replace would lose {count} areas that were merged by hand.</source>
      <translation>Reemplazar perdería {count} áreas unidas a mano.</translation>
    </message>
    <message>
      <source>Replace would lose {count} lines that were mended by hand.</source>
      <translation>Reemplazar perdería {count} líneas reparadas a mano.</translation>
    </message>
    <message>
      <source>Replace would lose {count} reviewed labels: {names}</source>
      <translation>Al reemplazar se perderían {count} rótulos revisados: {names}</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Resolution of a web layer</source>
      <translation>Resolución de una capa web</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>Correcto</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <source>Same fill</source>
      <translation>Mismo relleno</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <source>Sauvola's k: raise it to drop stains, lower it to keep faint ink.</source>
      <translation>La k de Sauvola: súbala para descartar manchas, bájela para conservar la tinta tenue.</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Scanned map to clean base map and label layer</source>
      <translation>De mapa escaneado a mapa base limpio y capa de rótulos</translation>
    </message>
    <message>
      <source>Scanned map to one ink's lines</source>
      <translation>De mapa escaneado a líneas de una tinta</translation>
    </message>
    <message>
      <source>Scanned map to vector lines</source>
      <translation>De mapa escaneado a líneas vectoriales</translation>
    </message>
    <message>
      <source>Script</source>
      <translation>Escritura</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <source>Search for a name</source>
      <translation>Buscar un nombre</translation>
    </message>
    <message>
      <source>Search page</source>
      <translation>Página de búsqueda</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilidad</translation>
    </message>
    <message>
      <source>Separate by colour quantization</source>
      <translation>Separar por cuantización de color</translation>
    </message>
    <message>
      <source>Separate by component layers</source>
      <translation>Separar por capas de componentes</translation>
    </message>
    <message>
      <source>Separate by stroke width</source>
      <translation>Separar por grosor de trazo</translation>
    </message>
    <message>
      <source>Separate by text lines</source>
      <translation>Separar por líneas de texto</translation>
    </message>
    <message>
      <source>Separate by texture (DCT and SVM)</source>
      <translation>Separar por textura (DCT y SVM)</translation>
    </message>
    <message>
      <source>Separate text from graphics</source>
      <translation>Separar texto y gráficos</translation>
    </message>
    <message>
      <source>Separates the text from a map, and traces the graphics that remain as lines.</source>
      <translation>Separa el texto de un mapa y traza como líneas los gráficos que quedan.</translation>
    </message>
    <message>
      <source>Set heights</source>
      <translation>Asignar cotas</translation>
    </message>
    <message>
      <source>Sets this field where the lettering stood, in its size, colour and direction. Show the clean map below.</source>
      <translation>Pone este campo donde estaba el rótulo, con su tamaño, color y dirección. Muestre debajo el mapa limpio.</translation>
    </message>
    <message>
      <source>Shortest line</source>
      <translation>Línea más corta</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Show more</source>
      <translation>Mostrar más</translation>
    </message>
    <message>
      <source>Side of the square in which each pixel's threshold is found. Derived from the strokes when empty.</source>
      <translation>Lado del cuadrado en que se calcula el umbral de cada píxel. Si está vacío, se deduce de los trazos.</translation>
    </message>
    <message>
      <source>Simplification</source>
      <translation>Simplificación</translation>
    </message>
    <message>
      <source>Smallest letter</source>
      <translation>Letra más pequeña</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <source>Some Python packages are missing or too old.</source>
      <translation>Algunos paquetes de Python faltan o son demasiado antiguos.</translation>
    </message>
    <message>
      <source>Split</source>
      <translation>Dividir</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Calles</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>Trazo</translation>
    </message>
    <message>
      <source>Stroke widths</source>
      <translation>Grosores de trazo</translation>
    </message>
    <message>
      <source>TEXT_LAYERS is {value}; give numbers from 1 to {count}, such as 1,2.</source>
      <translation>TEXT_LAYERS es {value}; indique números de 1 a {count}, como 1,2.</translation>
    </message>
    <message>
      <source>Takes ink that is wider than the map's lines as text. Choose it for street plans in one ink with bold names across thin lines, in any script. It fails where letters are as thin as the lines.</source>
      <translation>Toma como texto la tinta más gruesa que las líneas del mapa. Elíjalo para callejeros a una tinta con nombres en negrita sobre líneas finas, en cualquier escritura. Falla donde las letras son tan finas como las líneas.</translation>
    </message>
    <message>
      <source>Tesseract codes such as eng or fas+eng. Empty means no Tesseract.</source>
      <translation>Códigos de Tesseract, como eng o fas+eng. Vacío significa sin Tesseract.</translation>
    </message>
    <message>
      <source>Tesseract failed ({reason}); install it again.</source>
      <translation>Tesseract falló ({reason}); vuelva a instalarlo.</translation>
    </message>
    <message>
      <source>Tesseract lacks the language {code}; install it ({how}), or give one of {known}.</source>
      <translation>A Tesseract le falta el idioma {code}; instálelo ({how}) o indique uno de {known}.</translation>
    </message>
    <message>
      <source>Tesseract, or none</source>
      <translation>Tesseract, o ninguno</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texto</translation>
    </message>
    <message>
      <source>Text is red and graphics are blue.</source>
      <translation>El texto es rojo y los gráficos, azules.</translation>
    </message>
    <message>
      <source>Text layers</source>
      <translation>Capas de texto</translation>
    </message>
    <message>
      <source>Text lines</source>
      <translation>Líneas de texto</translation>
    </message>
    <message>
      <source>Text mask</source>
      <translation>Máscara de texto</translation>
    </message>
    <message>
      <source>Text probability</source>
      <translation>Probabilidad de texto</translation>
    </message>
    <message>
      <source>Text samples</source>
      <translation>Muestras de texto</translation>
    </message>
    <message>
      <source>That is the line's end; point at the place to cut.</source>
      <translation>Ese es el extremo de la línea; señale el lugar donde cortar.</translation>
    </message>
    <message>
      <source>That line is no contour; change its kind first.</source>
      <translation>Esa línea no es una curva de nivel; cambie primero su tipo.</translation>
    </message>
    <message>
      <source>That of all labels but numbers. Automatic decides for each label. Tesseract follows OCR_LANGUAGE instead.</source>
      <translation>La de todos los rótulos salvo los números. Automático decide para cada rótulo. Tesseract sigue en cambio OCR_LANGUAGE.</translation>
    </message>
    <message>
      <source>The CRS {crs} is unknown; give an EPSG code or WKT.</source>
      <translation>El SRC {crs} es desconocido; indique un código EPSG o WKT.</translation>
    </message>
    <message>
      <source>The K of K-means.</source>
      <translation>La K de K-medias.</translation>
    </message>
    <message>
      <source>The address that the annotations point to. Empty means the map's file name.</source>
      <translation>La dirección a la que apuntan las anotaciones. Vacío indica el nombre del archivo del mapa.</translation>
    </message>
    <message>
      <source>The built-in reader has Latin, Cyrillic, Greek, Arabic, Bangla and Devanagari. The downloaded one adds Chinese and Japanese, and is a second opinion on the rest. Tesseract reads only if OCR_LANGUAGE is given.</source>
      <translation>El lector integrado tiene latino, cirílico, griego, árabe, bengalí y devanagari. El descargado añade chino y japonés, y da una segunda opinión sobre el resto. Tesseract solo lee si se indica OCR_LANGUAGE.</translation>
    </message>
    <message>
      <source>The built-in reader lacks Chinese and Japanese; choose the downloaded one as READER.</source>
      <translation>El lector integrado carece de chino y japonés; elija el descargado como READER.</translation>
    </message>
    <message>
      <source>The contour interval is {interval}; {share} of the contours have a height.</source>
      <translation>La equidistancia es {interval}; el {share} de las curvas tiene cota.</translation>
    </message>
    <message>
      <source>The control points of {path} cannot place it, so vectors are in pixels; give it more of them.</source>
      <translation>Los puntos de control de {path} no bastan para situarlo, así que los vectores están en píxeles; añada más.</translation>
    </message>
    <message>
      <source>The disk is too full for {path}; free some space or choose another disk.</source>
      <translation>El disco está demasiado lleno para {path}; libere espacio o elija otro disco.</translation>
    </message>
    <message>
      <source>The downloaded reader needs {name}; install that package.</source>
      <translation>El lector descargado necesita {name}; instale ese paquete.</translation>
    </message>
    <message>
      <source>The edits are saved, but {path} is in use, and a copy of it would lack them; press Save again.</source>
      <translation>Los cambios están guardados, pero {path} está en uso y una copia no los tendría; pulse Guardar otra vez.</translation>
    </message>
    <message>
      <source>The field of NAMES_LAYER that holds the names.</source>
      <translation>El campo de NAMES_LAYER que contiene los nombres.</translation>
    </message>
    <message>
      <source>The figures as a web page.</source>
      <translation>Las cifras como página web.</translation>
    </message>
    <message>
      <source>The file that dctsvm takes as MODEL.</source>
      <translation>El archivo que dctsvm toma como MODEL.</translation>
    </message>
    <message>
      <source>The format of {path} cannot hold this result; use .tif or .png.</source>
      <translation>El formato de {path} no puede contener este resultado; use .tif o .png.</translation>
    </message>
    <message>
      <source>The graphics as a paletted raster of ink numbers, 0 for none.</source>
      <translation>Los gráficos como ráster con paleta de números de tinta; 0 es ninguna.</translation>
    </message>
    <message>
      <source>The graphics output of any method, in either style.</source>
      <translation>La salida de gráficos de cualquier método, en cualquiera de los dos estilos.</translation>
    </message>
    <message>
      <source>The ink by the area of its thinned component: 1 is the first layer, 2 the middle one and 3 the last.</source>
      <translation>La tinta según el área de su componente adelgazado: 1 es la primera capa, 2 la intermedia y 3 la última.</translation>
    </message>
    <message>
      <source>The installation did not finish; the log says why. Check the connection and the proxy in QGIS's options, and that pip is installed (Debian: python3-pip). Or run this in a terminal (on Windows, the OSGeo4W Shell) and restart QGIS:</source>
      <translation>La instalación no terminó; el registro dice por qué. Compruebe la conexión y el proxy en las opciones de QGIS, y que pip esté instalado (Debian: python3-pip). O ejecute esto en un terminal (en Windows, OSGeo4W Shell) y reinicie QGIS:</translation>
    </message>
    <message>
      <source>The kinds of line to keep. Empty means all.</source>
      <translation>Los tipos de línea que se conservan. Vacío significa todos.</translation>
    </message>
    <message>
      <source>The lines are traced at {zoom} times the map's resolution.</source>
      <translation>Las líneas se trazan a {zoom} veces la resolución del mapa.</translation>
    </message>
    <message>
      <source>The list of names is empty; check NAMES or NAMES_FIELD.</source>
      <translation>La lista de nombres está vacía; revise NAMES o NAMES_FIELD.</translation>
    </message>
    <message>
      <source>The longer side of a usual letter. Derived from the map when empty.</source>
      <translation>El lado mayor de una letra corriente. Si está vacío, se deduce del mapa.</translation>
    </message>
    <message>
      <source>The map does not reach into {crs}; choose another OUTPUT_CRS, or check CRS.</source>
      <translation>El mapa queda fuera de {crs}; elija otro OUTPUT_CRS o revise CRS.</translation>
    </message>
    <message>
      <source>The map is out of view; zoom to its layer.</source>
      <translation>El mapa queda fuera de la vista; haga zoom a su capa.</translation>
    </message>
    <message>
      <source>The map is resampled by this, and 1 traces its own pixels. Empty means what suits the width of its lines.</source>
      <translation>El mapa se remuestrea por este factor, y 1 traza sus propios píxeles. Vacío significa lo que convenga al ancho de sus líneas.</translation>
    </message>
    <message>
      <source>The map may lack its georeferencing: {reason}</source>
      <translation>Puede que al mapa le falte su georreferenciación: {reason}</translation>
    </message>
    <message>
      <source>The map of this sheet was not found when the page was made.</source>
      <translation>El mapa de esta hoja no se encontró al crear la página.</translation>
    </message>
    <message>
      <source>The map of {name} was not found, so its names have no pictures; give MAPS.</source>
      <translation>No se encontró el mapa de {name}, así que sus nombres no tienen imagen; indique MAPS.</translation>
    </message>
    <message>
      <source>The map's colour profile is not one for RGB, so the result has none; assign one.</source>
      <translation>El perfil de color del mapa no es para RGB, así que el resultado no tiene ninguno; asígnele uno.</translation>
    </message>
    <message>
      <source>The map's layer is hidden.</source>
      <translation>La capa del mapa está oculta.</translation>
    </message>
    <message>
      <source>The memory ran out; lower MEMORY or TILE_SIZE.</source>
      <translation>Se agotó la memoria; reduzca MEMORY o TILE_SIZE.</translation>
    </message>
    <message>
      <source>The middle lines of the open ground between blocks, as one network, each with its name.</source>
      <translation>Los ejes del terreno abierto entre las manzanas, como una sola red, cada uno con su nombre.</translation>
    </message>
    <message>
      <source>The model runs on {runtime}.</source>
      <translation>El modelo se ejecuta en {runtime}.</translation>
    </message>
    <message>
      <source>The model {path} is missing; install textsep again.</source>
      <translation>Falta el modelo {path}; vuelva a instalar textsep.</translation>
    </message>
    <message>
      <source>The numbers do not tell the contour interval; give CONTOUR_INTERVAL or ELEVATIONS.</source>
      <translation>Los números no indican la equidistancia; dé CONTOUR_INTERVAL o ELEVATIONS.</translation>
    </message>
    <message>
      <source>The output of any method, in either style.</source>
      <translation>La salida de cualquier método, en cualquiera de los dos estilos.</translation>
    </message>
    <message>
      <source>The packages are installed; restart QGIS, which still has the old ones loaded.</source>
      <translation>Los paquetes están instalados; reinicie QGIS, que aún tiene cargados los antiguos.</translation>
    </message>
    <message>
      <source>The reader's model is ready.</source>
      <translation>El modelo del lector está listo.</translation>
    </message>
    <message>
      <source>The reader's model lacks the script of {code}; give a READER_MODEL for it, or use Tesseract.</source>
      <translation>El modelo del lector no tiene la escritura de {code}; indique un READER_MODEL para ella o use Tesseract.</translation>
    </message>
    <message>
      <source>The results are in {folder}.</source>
      <translation>Los resultados están en {folder}.</translation>
    </message>
    <message>
      <source>The samples hold only {text} text and {lines} line pixels; mark more of both, in several places.</source>
      <translation>Las muestras solo tienen {text} píxeles de texto y {lines} de líneas; marque más de ambos, en varios lugares.</translation>
    </message>
    <message>
      <source>The second reader has no model yet; get it with Raster &gt; textsep &gt; Download the reader, or with `textsep download-reader`, or give READER_MODEL.</source>
      <translation>El segundo lector aún no tiene modelo; obténgalo con Ráster &gt; textsep &gt; Descargar el lector, o con `textsep download-reader`, o indique READER_MODEL.</translation>
    </message>
    <message>
      <source>The server answers {answer} for {url}; check the address.</source>
      <translation>El servidor responde {answer} para {url}; revise la dirección.</translation>
    </message>
    <message>
      <source>The stroke crosses no contour; drag it across some.</source>
      <translation>El trazo no cruza ninguna curva; arrástrelo a través de algunas.</translation>
    </message>
    <message>
      <source>The strokes of letters and digits, with their dots and marks.</source>
      <translation>Los trazos de letras y cifras, con sus puntos y signos.</translation>
    </message>
    <message>
      <source>The temporary folder {path} is too full; free some space there, or name another in TMPDIR.</source>
      <translation>La carpeta temporal {path} está demasiado llena; libere espacio en ella o indique otra en TMPDIR.</translation>
    </message>
    <message>
      <source>The text output of any method, or a corrected one, on the map's grid. Empty means that separate finds the text.</source>
      <translation>La salida de texto de cualquier método, o una corregida, en la malla del mapa. Si está vacío, separate busca el texto.</translation>
    </message>
    <message>
      <source>The texture is judged on the map reduced this many times. When empty, it is derived from the strokes for the model that comes with textsep, and is 1 for your own.</source>
      <translation>La textura se evalúa en el mapa reducido tantas veces. Si está vacío, se deduce de los trazos para el modelo que viene con textsep, y es 1 para uno propio.</translation>
    </message>
    <message>
      <source>There is no letter or sign there; for a line, draw an area.</source>
      <translation>Ahí no hay ninguna letra ni signo; para una línea, dibuje un área.</translation>
    </message>
    <message>
      <source>There is no line there; point at one.</source>
      <translation>Ahí no hay ninguna línea; señale una.</translation>
    </message>
    <message>
      <source>There is no parameter {name}; use {known}.</source>
      <translation>No existe el parámetro {name}; use {known}.</translation>
    </message>
    <message>
      <source>There is nothing to join here; go on to the next.</source>
      <translation>Aquí no hay nada que unir; pase al siguiente.</translation>
    </message>
    <message>
      <source>These files exist already in {folder}:</source>
      <translation>Estos archivos ya existen en {folder}:</translation>
    </message>
    <message>
      <source>Thinned components of fewer pixels are specks and dots. Derived from the histogram when empty.</source>
      <translation>Los componentes adelgazados con menos píxeles son motas y puntos. Si está vacío, se deduce del histograma.</translation>
    </message>
    <message>
      <source>Thinned components of more pixels are linework. Derived from the mean area when empty.</source>
      <translation>Los componentes adelgazados con más píxeles son líneas. Si está vacío, se deduce del área media.</translation>
    </message>
    <message>
      <source>This map looks scanned, and dctsvm's own model knows web maps, so expect many errors; choose separate, or train a model with traindctsvm.</source>
      <translation>Este mapa parece escaneado y el modelo propio de dctsvm conoce mapas web, así que habrá muchos errores; elija separate o entrene un modelo con traindctsvm.</translation>
    </message>
    <message>
      <source>This map's corrections were saved by a later textsep, or are damaged; update it. Changes are not saved.</source>
      <translation>Las correcciones de este mapa se guardaron con un textsep posterior, o están dañadas; actualícelo. Los cambios no se guardan.</translation>
    </message>
    <message>
      <source>This view is too large to preview; zoom in.</source>
      <translation>Esta vista es demasiado grande para previsualizarla; acérquese.</translation>
    </message>
    <message>
      <source>Thorough</source>
      <translation>Minucioso</translation>
    </message>
    <message>
      <source>Those of extractlabels, proofread or not. Outside QGIS, a folder stands for all that are in it.</source>
      <translation>Las de extractlabels, revisadas o no. Fuera de QGIS, una carpeta vale por todas las que contiene.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <source>Tick at least one result.</source>
      <translation>Marque al menos un resultado.</translation>
    </message>
    <message>
      <source>Tile size</source>
      <translation>Tamaño de tesela</translation>
    </message>
    <message>
      <source>Tiles and threads are sized to stay near this.</source>
      <translation>Las teselas y los hilos se ajustan para no alejarse de este valor.</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolerancia</translation>
    </message>
    <message>
      <source>Topographic sheet to terrain model</source>
      <translation>De hoja topográfica a modelo del terreno</translation>
    </message>
    <message>
      <source>Trace areas</source>
      <translation>Trazar áreas</translation>
    </message>
    <message>
      <source>Trace centre lines</source>
      <translation>Trazar ejes</translation>
    </message>
    <message>
      <source>Trace lines</source>
      <translation>Trazar líneas</translation>
    </message>
    <message>
      <source>Traces the contours, gives them their heights, and interpolates a terrain model between them.</source>
      <translation>Traza las curvas de nivel, les da sus cotas e interpola entre ellas un modelo del terreno.</translation>
    </message>
    <message>
      <source>Traces the lines of the ink that you pick, such as the brown of contours, and marks their loose ends.</source>
      <translation>Traza las líneas de la tinta que elija, como el marrón de las curvas de nivel, y marca sus cabos sueltos.</translation>
    </message>
    <message>
      <source>Train and evaluate</source>
      <translation>Entrenar y evaluar</translation>
    </message>
    <message>
      <source>Train the texture classifier</source>
      <translation>Entrenar el clasificador de texturas</translation>
    </message>
    <message>
      <source>True words</source>
      <translation>Palabras verdaderas</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <source>Try a sample</source>
      <translation>Probar un ejemplo</translation>
    </message>
    <message>
      <source>Turns a graphics mask into vector lines along the middle of its strokes. Choose it to vectorize contours, roads and borders once the text is gone.</source>
      <translation>Convierte una máscara de gráficos en líneas vectoriales por el centro de sus trazos. Elíjalo para vectorizar curvas de nivel, carreteras y límites una vez quitado el texto.</translation>
    </message>
    <message>
      <source>Turns a map's contours, roads and streams into whole vector lines, sorted by kind, that go on through crossings, labels and dashes. Contours get their heights, and rivers their names. Choose it to vectorize a scanned sheet.</source>
      <translation>Convierte las curvas de nivel, caminos y arroyos de un mapa en líneas vectoriales enteras, clasificadas por tipo, que siguen a través de cruces, rótulos y trazos discontinuos. Las curvas reciben sus cotas, y los ríos sus nombres. Elíjalo para vectorizar una hoja escaneada.</translation>
    </message>
    <message>
      <source>Turns a plan's parcels, blocks and buildings into polygons that share their sides, each with its number. Gaps are closed, and hatching and lettering split nothing. Choose it for cadastres, insurance plans and town plans.</source>
      <translation>Convierte las parcelas, manzanas y edificios de un plano en polígonos que comparten sus lados, cada uno con su número. Los huecos se cierran, y ni el rayado ni los rótulos los dividen. Elíjalo para catastros, planos de seguros y planos urbanos.</translation>
    </message>
    <message>
      <source>Two ends to join</source>
      <translation>Dos extremos por unir</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Deshacer</translation>
    </message>
    <message>
      <source>Value not scored</source>
      <translation>Valor que no se puntúa</translation>
    </message>
    <message>
      <source>W3C Web Annotations for IIIF viewers, in the map's pixels.</source>
      <translation>Anotaciones web del W3C para visores IIIF, en píxeles del mapa.</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Agua</translation>
    </message>
    <message>
      <source>Web annotations</source>
      <translation>Anotaciones web</translation>
    </message>
    <message>
      <source>What finds the text.</source>
      <translation>Lo que busca el texto.</translation>
    </message>
    <message>
      <source>What {path} holds cannot be kept; close what has it open, or choose a new file.</source>
      <translation>No se puede conservar lo que contiene {path}; cierre lo que lo tenga abierto o elija un archivo nuevo.</translation>
    </message>
    <message>
      <source>Whether the ink is darker or lighter than the ground.</source>
      <translation>Si la tinta es más oscura o más clara que el fondo.</translation>
    </message>
    <message>
      <source>Wide ink of a smaller area is not text unless it lies by a letter. Derived from the line width when empty.</source>
      <translation>La tinta gruesa de menor área no es texto salvo que esté junto a una letra. Si está vacío, se deduce del grosor de línea.</translation>
    </message>
    <message>
      <source>Word probability</source>
      <translation>Probabilidad de palabra</translation>
    </message>
    <message>
      <source>Work on this part only, cut on whole pixels. Empty means the whole map.</source>
      <translation>Trabajar solo en esta parte, cortada en píxeles enteros. Vacío indica todo el mapa.</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Trabajando…</translation>
    </message>
    <message>
      <source>Writes one polygon for each label with its angle, height and colour, and reads it. Choose it to search a map's names or to build a gazetteer.</source>
      <translation>Escribe un polígono por rótulo con su ángulo, altura y color, y lo lee. Elíjalo para buscar los nombres de un mapa o crear un nomenclátor.</translation>
    </message>
    <message>
      <source>Writes the map in full colour without its lettering and halos; lines and fills continue where a label was. Choose it for a base map to label anew.</source>
      <translation>Escribe el mapa a todo color sin rótulos ni halos; las líneas y los rellenos continúan donde había un rótulo. Elíjalo para obtener un mapa base que rotular de nuevo.</translation>
    </message>
    <message>
      <source>Zoom for tracing</source>
      <translation>Zoom para el trazado</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>a candidate, {share} text-like</source>
      <translation>candidata, {share} con aspecto de texto</translation>
    </message>
    <message>
      <source>downhill</source>
      <translation>cuesta abajo</translation>
    </message>
    <message>
      <source>evaluate, accuracy, precision, recall, compare, truth</source>
      <translation>evaluar, exactitud, precisión, exhaustividad, comparar, referencia</translation>
    </message>
    <message>
      <source>georeferencing</source>
      <translation>georreferenciación</translation>
    </message>
    <message>
      <source>index, search, gazetteer, collection, catalogue, web page, toponyms</source>
      <translation>índice, búsqueda, nomenclátor, colección, catálogo, página web, topónimos</translation>
    </message>
    <message>
      <source>its redirects lead nowhere</source>
      <translation>sus redirecciones no llevan a ninguna parte</translation>
    </message>
    <message>
      <source>labels, OCR, Tesseract, toponyms, gazetteer, polygons</source>
      <translation>rótulos, etiquetas, OCR, Tesseract, topónimos, nomenclátor, polígonos</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>remove, erase, labels, text, inpaint, base map, clean</source>
      <translation>eliminar, borrar, rótulos, texto, rellenar, mapa base, limpiar</translation>
    </message>
    <message>
      <source>reviewed</source>
      <translation>revisado</translation>
    </message>
    <message>
      <source>run its installer again and tick the language</source>
      <translation>ejecute de nuevo su instalador y marque el idioma</translation>
    </message>
    <message>
      <source>signs, symbols, template, similar, all like this, corrections</source>
      <translation>signos, símbolos, plantilla, semejantes, todos como este, correcciones</translation>
    </message>
    <message>
      <source>similar spelling</source>
      <translation>grafía parecida</translation>
    </message>
    <message>
      <source>size</source>
      <translation>tamaño</translation>
    </message>
    <message>
      <source>text, graphics, clean, labels, lines, areas, all</source>
      <translation>texto, gráficos, limpio, rótulos, líneas, áreas, todo</translation>
    </message>
    <message>
      <source>text, graphics, labels, colour, K-means, mean shift, web map</source>
      <translation>texto, gráficos, rótulos, color, K-medias, desplazamiento de media, mapa web</translation>
    </message>
    <message>
      <source>text, graphics, labels, connected components, thinning, scanned map</source>
      <translation>texto, gráficos, rótulos, componentes conexos, adelgazamiento, mapa escaneado</translation>
    </message>
    <message>
      <source>text, graphics, labels, lettering, scanned map, neural network, default</source>
      <translation>texto, gráficos, rótulos, rotulación, mapa escaneado, red neuronal, predeterminado</translation>
    </message>
    <message>
      <source>text, graphics, labels, stroke width, street plan, Sauvola</source>
      <translation>texto, gráficos, rótulos, grosor de trazo, callejero, Sauvola</translation>
    </message>
    <message>
      <source>text, graphics, labels, text lines, poster, colour segmentation</source>
      <translation>texto, gráficos, rótulos, líneas de texto, cartel, segmentación por color</translation>
    </message>
    <message>
      <source>text, graphics, labels, texture, DCT, SVM, web map</source>
      <translation>texto, gráficos, rótulos, textura, DCT, SVM, mapa web</translation>
    </message>
    <message>
      <source>textsep preview</source>
      <translation>Vista previa de textsep</translation>
    </message>
    <message>
      <source>textsep was turned off after this dialog was opened; open the algorithm again.</source>
      <translation>textsep se desactivó después de abrir este diálogo; abra de nuevo el algoritmo.</translation>
    </message>
    <message>
      <source>textsep will download the second reader's model, {name} ({size} MB, Apache-2.0), from {url} into {path}.</source>
      <translation>textsep descargará el modelo del segundo lector, {name} ({size} MB, Apache-2.0), de {url} a {path}.</translation>
    </message>
    <message>
      <source>textsep will download {names} from the Python Package Index into {path}. QGIS's own packages are not changed.</source>
      <translation>textsep descargará {names} del Python Package Index en {path}. Los paquetes propios de QGIS no se modifican.</translation>
    </message>
    <message>
      <source>the download was cut off</source>
      <translation>la descarga se interrumpió</translation>
    </message>
    <message>
      <source>train, model, SVM, DCT, samples</source>
      <translation>entrenar, modelo, SVM, DCT, muestras</translation>
    </message>
    <message>
      <source>uphill</source>
      <translation>cuesta arriba</translation>
    </message>
    <message>
      <source>vectorize, lines, centre line, skeleton, trace, contours</source>
      <translation>vectorizar, líneas, eje, esqueleto, trazar, curvas de nivel</translation>
    </message>
    <message>
      <source>vectorize, lines, contours, roads, trace, inks, digitize</source>
      <translation>vectorizar, líneas, curvas de nivel, caminos, trazar, tintas, digitalizar</translation>
    </message>
    <message>
      <source>vectorize, polygons, parcels, buildings, cadastre, blocks, streets, digitize</source>
      <translation>vectorizar, polígonos, parcelas, edificios, catastro, manzanas, calles, digitalizar</translation>
    </message>
    <message>
      <source>{count} areas are selected.</source>
      <translation>Hay {count} áreas seleccionadas.</translation>
    </message>
    <message>
      <source>{count} areas were found.</source>
      <translation>Se encontraron {count} áreas.</translation>
    </message>
    <message>
      <source>{count} at {likeness} %</source>
      <translation>{count} al {likeness} %</translation>
    </message>
    <message>
      <source>{count} contours were numbered, and the others have followed.</source>
      <translation>Se numeraron {count} curvas, y las demás se han deducido.</translation>
    </message>
    <message>
      <source>{count} labels in Chinese or Japanese were not read; choose the downloaded reader as READER.</source>
      <translation>No se leyeron {count} rótulos en chino o japonés; elija el lector descargado como READER.</translation>
    </message>
    <message>
      <source>{count} labels in {script} script were not read; give its OCR_LANGUAGE, to read with Tesseract.</source>
      <translation>No se leyeron {count} rótulos en escritura {script}; indique su OCR_LANGUAGE para leerlos con Tesseract.</translation>
    </message>
    <message>
      <source>{count} labels were found.</source>
      <translation>Rótulos encontrados: {count}.</translation>
    </message>
    <message>
      <source>{count} look-alikes were found.</source>
      <translation>Se encontraron {count} semejantes.</translation>
    </message>
    <message>
      <source>{count} of the EXAMPLES hold no ink or lie off the map, and are left out.</source>
      <translation>{count} de los EXAMPLES no contienen tinta o quedan fuera del mapa, y se omiten.</translation>
    </message>
    <message>
      <source>{count} of {names} names on {sheets} sheets</source>
      <translation>{count} de {names} nombres en {sheets} hojas</translation>
    </message>
    <message>
      <source>{count} places are left to look at.</source>
      <translation>Quedan {count} lugares por revisar.</translation>
    </message>
    <message>
      <source>{count} points of ELEVATIONS lie on no contour, and were left out.</source>
      <translation>{count} puntos de ELEVATIONS no están sobre ninguna curva y se omitieron.</translation>
    </message>
    <message>
      <source>{count} shapes like letters are too large for LETTER_SIZE {size}, and go to the graphics; raise it if they are text.</source>
      <translation>{count} formas parecidas a letras son demasiado grandes para LETTER_SIZE {size} y pasan a los gráficos; auméntelo si son texto.</translation>
    </message>
    <message>
      <source>{done} of {count} labels are reviewed.</source>
      <translation>Hay {done} de {count} etiquetas revisadas.</translation>
    </message>
    <message>
      <source>{faults}; the older macOS installers of QGIS 3 all have that, so get QGIS from conda-forge (conda create -n qgis -c conda-forge qgis) or MacPorts (port install qgis3), or outside QGIS use pip.</source>
      <translation>{faults}; todos los instaladores antiguos de QGIS 3 para macOS traen esa versión, así que obtenga QGIS de conda-forge (conda create -n qgis -c conda-forge qgis) o de MacPorts (port install qgis3), o use pip fuera de QGIS.</translation>
    </message>
    <message>
      <source>{faults}; update QGIS, which brings that package, or outside QGIS use pip.</source>
      <translation>{faults}; actualice QGIS, que incluye ese paquete, o fuera de QGIS use pip.</translation>
    </message>
    <message>
      <source>{lines} lines were found, in {inks} inks.</source>
      <translation>Se encontraron {lines} líneas, en {inks} tintas.</translation>
    </message>
    <message>
      <source>{names} names of {sheets} sheets are indexed; {new} sheets were new or changed.</source>
      <translation>Se indexaron {names} nombres de {sheets} hojas; {new} hojas eran nuevas o habían cambiado.</translation>
    </message>
    <message>
      <source>{name} = {value} (derived from the map)</source>
      <translation>{name} = {value} (deducido del mapa)</translation>
    </message>
    <message>
      <source>{name} and {other} are the same file; give each its own.</source>
      <translation>{name} y {other} son el mismo archivo; dé uno propio a cada uno.</translation>
    </message>
    <message>
      <source>{name} cannot be edited; export it as a GeoPackage first.</source>
      <translation>{name} no se puede editar; expórtela antes como GeoPackage.</translation>
    </message>
    <message>
      <source>{name} cannot be placed on the map; give points in their right CRS.</source>
      <translation>{name} no se puede situar en el mapa; dé puntos en su SRC correcto.</translation>
    </message>
    <message>
      <source>{name} cannot be placed on the map; give polygons in their right CRS.</source>
      <translation>No se puede situar {name} en el mapa; indique polígonos en su SRC correcto.</translation>
    </message>
    <message>
      <source>{name} differs from INPUT in its {what}: {theirs} against {ours}; bring both onto one grid.</source>
      <translation>{name} difiere de INPUT en su {what}: {theirs} frente a {ours}; lleve ambos a una misma malla.</translation>
    </message>
    <message>
      <source>{name} does not load ({reason})</source>
      <translation>{name} no se carga ({reason})</translation>
    </message>
    <message>
      <source>{name} drew nothing; check the connection, EXTENT and RESOLUTION.</source>
      <translation>{name} no dibujó nada; compruebe la conexión, EXTENT y RESOLUTION.</translation>
    </message>
    <message>
      <source>{name} has no file; give the EXTENT to draw it over.</source>
      <translation>{name} no tiene archivo; indique la extensión (EXTENT) en que dibujarla.</translation>
    </message>
    <message>
      <source>{name} holds no labels; give the result of extractlabels.</source>
      <translation>{name} no contiene rótulos; indique el resultado de extractlabels.</translation>
    </message>
    <message>
      <source>{name} is being edited; save it and stop editing first.</source>
      <translation>{name} se está editando; guárdela y termine la edición primero.</translation>
    </message>
    <message>
      <source>{name} is missing; give it a value.</source>
      <translation>Falta {name}; dele un valor.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a colour such as #a0522d.</source>
      <translation>{name} es {value}; indique un color como #a0522d.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a number from {low} to {high}.</source>
      <translation>{name} es {value}; indique un número de {low} a {high}.</translation>
    </message>
    <message>
      <source>{name} is {value}; give a whole number from {low} to {high}.</source>
      <translation>{name} es {value}; indique un número entero de {low} a {high}.</translation>
    </message>
    <message>
      <source>{name} is {value}; give one of {known}.</source>
      <translation>{name} es {value}; indique uno de {known}.</translation>
    </message>
    <message>
      <source>{name} is {value}; give xmin,xmax,ymin,ymax.</source>
      <translation>{name} es {value}; indique xmin,xmax,ymin,ymax.</translation>
    </message>
    <message>
      <source>{name} is {version}, and {oldest} is needed</source>
      <translation>{name} es {version} y se necesita {oldest}</translation>
    </message>
    <message>
      <source>{name} would overwrite the input {path}; choose another file.</source>
      <translation>{name} sobrescribiría la entrada {path}; elija otro archivo.</translation>
    </message>
    <message>
      <source>{name} – results</source>
      <translation>{name} – resultados</translation>
    </message>
    <message>
      <source>{name}, page {page}</source>
      <translation>{name}, página {page}</translation>
    </message>
    <message>
      <source>{path} cannot be written ({reason}); choose another place, or close what has it open.</source>
      <translation>No se puede escribir {path} ({reason}); elija otro lugar o cierre lo que lo tenga abierto.</translation>
    </message>
    <message>
      <source>{path} does not exist; check the path.</source>
      <translation>{path} no existe; compruebe la ruta.</translation>
    </message>
    <message>
      <source>{path} does not look like a picture (an elevation model, perhaps); give a scanned or rendered map.</source>
      <translation>{path} no parece una imagen (quizá sea un modelo de elevaciones); indique un mapa escaneado o renderizado.</translation>
    </message>
    <message>
      <source>{path} has a name of {count} characters, past the limit of {limit}; give one name to a line.</source>
      <translation>{path} tiene un nombre de {count} caracteres, más del límite de {limit}; ponga un nombre por línea.</translation>
    </message>
    <message>
      <source>{path} has a quotation mark that is never closed; remove it.</source>
      <translation>{path} tiene unas comillas que no se cierran; quítelas.</translation>
    </message>
    <message>
      <source>{path} has {count} pages, and only page {number} is done; choose another with PAGE.</source>
      <translation>{path} tiene {count} páginas y solo se procesa la página {number}; elija otra con PAGE.</translation>
    </message>
    <message>
      <source>{path} holds no model of a reader; give the folder of {name}, or leave READER_MODEL empty.</source>
      <translation>{path} no contiene el modelo de un lector; indique la carpeta de {name} o deje READER_MODEL vacío.</translation>
    </message>
    <message>
      <source>{path} holds other layers that would be lost; choose a new file.</source>
      <translation>{path} contiene otras capas que se perderían; elija un archivo nuevo.</translation>
    </message>
    <message>
      <source>{path} holds {size} MB, past the limit of {limit} MB; take it in parts.</source>
      <translation>{path} contiene {size} MB, más del límite de {limit} MB; tómelo por partes.</translation>
    </message>
    <message>
      <source>{path} is a PDF, which needs pypdfium2; install that package.</source>
      <translation>{path} es un PDF, que necesita pypdfium2; instale ese paquete.</translation>
    </message>
    <message>
      <source>{path} is a table, and no column is headed "name"; head the names so, or give it as NAMES_LAYER.</source>
      <translation>{path} es una tabla y ninguna columna se titula "nombre"; titule así los nombres, o indíquela como NAMES_LAYER.</translation>
    </message>
    <message>
      <source>{path} is cut off or damaged; copy or download it again.</source>
      <translation>{path} está truncado o dañado; cópielo o descárguelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} is damaged or has a password; save it again as a plain PDF.</source>
      <translation>{path} está dañado o tiene contraseña; guárdelo de nuevo como PDF normal.</translation>
    </message>
    <message>
      <source>{path} is damaged or no vector layer; export it again.</source>
      <translation>{path} está dañado o no es una capa vectorial; expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a dctsvm model; make one with traindctsvm.</source>
      <translation>{path} está dañado o no es un modelo de dctsvm; cree uno con traindctsvm.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a model for separate; make one with training/run.</source>
      <translation>{path} está dañado o no es un modelo para separate; cree uno con training/run.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a model of the reader; make one with training/run.</source>
      <translation>{path} está dañado o no es un modelo del lector; cree uno con training/run.</translation>
    </message>
    <message>
      <source>{path} is damaged or not a raster; give a GeoTIFF, PNG, JPEG or the like.</source>
      <translation>{path} está dañado o no es un ráster; indique un GeoTIFF, PNG, JPEG o similar.</translation>
    </message>
    <message>
      <source>{path} is from a newer textsep; update textsep to use it.</source>
      <translation>{path} procede de un textsep más reciente; actualice textsep para usarlo.</translation>
    </message>
    <message>
      <source>{path} is georeferenced, but no GDAL here reads that; export it from QGIS as a GeoTIFF.</source>
      <translation>{path} está georreferenciado, pero ningún GDAL de aquí lee eso; expórtelo desde QGIS como GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} is no layer with the field {field}; check both.</source>
      <translation>{path} no es una capa con el campo {field}; revise ambos.</translation>
    </message>
    <message>
      <source>{path} is no spreadsheet that can be read; save it as CSV.</source>
      <translation>{path} no es una hoja de cálculo legible; guárdela como CSV.</translation>
    </message>
    <message>
      <source>{path} is not GeoJSON in UTF-8; export the layer as that.</source>
      <translation>{path} no es GeoJSON en UTF-8; exporte la capa en ese formato.</translation>
    </message>
    <message>
      <source>{path} is not a PP-OCR recogniser; give a folder with its inference.onnx and inference.yml.</source>
      <translation>{path} no es un reconocedor PP-OCR; indique una carpeta con su inference.onnx y su inference.yml.</translation>
    </message>
    <message>
      <source>{path} is not a page of textsep; choose another folder.</source>
      <translation>{path} no es una página de textsep; elija otra carpeta.</translation>
    </message>
    <message>
      <source>{path} is not one raster; name one of its parts: {parts}.</source>
      <translation>{path} no es un único ráster; indique una de sus partes: {parts}.</translation>
    </message>
    <message>
      <source>{path} is not text; save it as a CSV or .xlsx file, or unpack it.</source>
      <translation>{path} no es texto; guárdelo como CSV o .xlsx, o descomprímalo.</translation>
    </message>
    <message>
      <source>{path} lies beside the map but cannot be used, and is ignored; save it again from its program.</source>
      <translation>{path} está junto al mapa, pero no se puede usar y se ignora; guárdelo de nuevo desde su programa.</translation>
    </message>
    <message>
      <source>{path} may not be read; check its permissions.</source>
      <translation>No se permite leer {path}; compruebe sus permisos.</translation>
    </message>
    <message>
      <source>{path} needs ONNX Runtime; install it, or give the model that is not int8.</source>
      <translation>{path} necesita ONNX Runtime; instálelo o indique el modelo que no es int8.</translation>
    </message>
    <message>
      <source>{path} needs pyogrio; install that package, or use .geojson or .csv.</source>
      <translation>{path} necesita pyogrio; instale ese paquete o use .geojson o .csv.</translation>
    </message>
    <message>
      <source>{path} needs {missing}, which is not there; put it back, or correct the path.</source>
      <translation>{path} necesita {missing}, que no está; vuelva a ponerlo o corrija la ruta.</translation>
    </message>
    <message>
      <source>{url} cannot be fetched ({reason}); check the connection.</source>
      <translation>No se puede obtener {url} ({reason}); revise la conexión.</translation>
    </message>
    <message>
      <source>{width} × {height} pixels is past the limit of 4 gigapixels and 100,000 a side; take it in parts with EXTENT.</source>
      <translation>{width} × {height} píxeles supera el límite de 4 gigapíxeles y 100 000 de lado; procéselo por partes con EXTENT.</translation>
    </message>
    <message>
      <source>{width} × {height} pixels is too much to draw; choose a smaller EXTENT or a larger RESOLUTION.</source>
      <translation>{width} × {height} píxeles es demasiado para dibujar; elija un EXTENT menor o una RESOLUTION mayor.</translation>
    </message>
  </context>
</TS>
