<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de"><context><name>IndoorPlanner</name>
<message><source>Import IMDF or OpenStreetMap</source>
  <translation>IMDF oder OpenStreetMap importieren</translation></message>
<message><source>Plans</source>
  <translation>Pläne</translation></message>
<message><source>Makes rooms, doors, walls and links from IMDF or from OpenStreetMap indoor data, in longitude and latitude.</source>
  <translation>Erzeugt Räume, Türen, Wände und Verbindungen aus IMDF oder aus Innenraumdaten von OpenStreetMap, in Länge und Breite.</translation></message>
<message><source>The layers go straight into the other algorithms, with what the file says of use, walls, access and direction. The log ends with an account of the file's features, and each doubt is a point among the problems.</source>
  <translation>Die Layer gehen direkt in die anderen Algorithmen, mit dem, was die Datei über Nutzung, Wände, Zugang und Richtung sagt. Das Protokoll endet mit einer Bilanz der Objekte der Datei, und jeder Zweifel ist ein Punkt unter den Problemen.</translation></message>
<message><source>Floor plan</source>
  <translation>Grundriss</translation></message>
<message><source>IMDF as a ZIP, a folder or its unit.geojson; OpenStreetMap as .osm, .pbf, GeoJSON or Overpass JSON. Up to 200 MB.</source>
  <translation>IMDF als ZIP, Ordner oder dessen unit.geojson; OpenStreetMap als .osm, .pbf, GeoJSON oder Overpass-JSON. Bis 200 MB.</translation></message>
<message><source>Rooms</source>
  <translation>Räume</translation></message>
<message><source>Fields: level, name, category, material, source_id, use, walled, access, wheelchair, direction, building, elevation, ceiling.</source>
  <translation>Felder: level, name, category, material, source_id, use, walled, access, wheelchair, direction, building, elevation, ceiling.</translation></message>
<message><source>Doors</source>
  <translation>Türen</translation></message>
<message><source>Fields: level, name, category, material, source_id, width, access, wheelchair, exit.</source>
  <translation>Felder: level, name, category, material, source_id, width, access, wheelchair, exit.</translation></message>
<message><source>Walls</source>
  <translation>Wände</translation></message>
<message><source>Fields: level, name, category, material, source_id, height, transparent.</source>
  <translation>Felder: level, name, category, material, source_id, height, transparent.</translation></message>
<message><source>Links</source>
  <translation>Verbindungen</translation></message>
<message><source>Fields: level, name, kind, source_id, to_level, width, direction, access, wheelchair.</source>
  <translation>Felder: level, name, kind, source_id, to_level, width, direction, access, wheelchair.</translation></message>
<message><source>Rooms made</source>
  <translation>Erzeugte Räume</translation></message>
<message><source>Outlines</source>
  <translation>Umrisse</translation></message>
<message><source>Of levels and wings, for a plan that lacks its corridors.</source>
  <translation>Von Geschossen und Gebäudeflügeln, für einen Plan, dem die Flure fehlen.</translation></message>
<message><source>Problems</source>
  <translation>Probleme</translation></message>
<message><source>What could change an answer. Fields: kind, message, level, source_id.</source>
  <translation>Was ein Ergebnis ändern könnte. Felder: kind, message, level, source_id.</translation></message>
<message><source>Problems found</source>
  <translation>Gefundene Probleme</translation></message>
<message><source>Import IFC</source>
  <translation>IFC importieren</translation></message>
<message><source>Makes rooms, doors, walls and links from a building model in IFC2X3, IFC4 or IFC4X3.</source>
  <translation>Erzeugt Räume, Türen, Wände und Verbindungen aus einem Gebäudemodell in IFC2X3, IFC4 oder IFC4X3.</translation></message>
<message><source>Spaces become rooms, and a storey with no spaces gets its rooms from its walls. Rooms that meet with no wall between them are open, so give the other algorithms all four layers. The log ends with an account of the model's elements, and each doubt is a point among the problems.</source>
  <translation>Die Räume des Modells werden übernommen, und ein Geschoss ohne Räume erhält sie aus seinen Wänden. Räume, die ohne Wand aneinandergrenzen, sind zueinander offen; geben Sie den anderen Algorithmen daher alle vier Layer. Das Protokoll endet mit einer Bilanz der Elemente des Modells, und jeder Zweifel ist ein Punkt unter den Problemen.</translation></message>
<message><source>IFC model</source>
  <translation>IFC-Modell</translation></message>
<message><source>An .ifc or .ifczip file, of up to 500 MB unpacked.</source>
  <translation>Eine .ifc- oder .ifczip-Datei, entpackt bis 500 MB.</translation></message>
<message><source>CRS of the model</source>
  <translation>KBS des Modells</translation></message>
<message><source>The projected CRS of its map conversion or coordinates, where the model names none or a wrong one. A model that has only a site position is put there. Empty: the model's own CRS, or none.</source>
  <translation>Das projizierte KBS seiner Kartentransformation oder Koordinaten, wenn das Modell keines oder ein falsches nennt. Ein Modell, das nur einen Standort hat, wird dorthin gesetzt. Leer: das eigene KBS des Modells oder keines.</translation></message>
<message><source>Furniture is an obstacle</source>
  <translation>Möbel sind Hindernisse</translation></message>
<message><source>Furniture and objects of no stated kind join the walls, with their heights.</source>
  <translation>Möbel und Objekte ohne angegebene Art kommen mit ihrer Höhe zu den Wänden.</translation></message>
<message><source>Rooms from lines</source>
  <translation>Räume aus Linien</translation></message>
<message><source>Makes rooms, doors and walls from a DXF drawing as it was saved, or from any layer of wall lines.</source>
  <translation>Erzeugt Räume, Türen und Wände aus einer DXF-Zeichnung, wie sie gespeichert wurde, oder aus einem beliebigen Layer mit Wandlinien.</translation></message>
<message><source>Each layer of the drawing gets a role from its name or its content, and the log says which. All of the inside that is no wall is floor, and doors only divide it. Where the drawing outlines its rooms, those outlines are used.</source>
  <translation>Jeder Layer der Zeichnung erhält nach seinem Namen oder Inhalt eine Rolle, und das Protokoll nennt sie. Alles im Inneren, was keine Wand ist, ist Boden, und Türen teilen ihn nur. Wo die Zeichnung ihre Räume umreißt, werden diese Umrisse verwendet.</translation></message>
<message><source>Drawing</source>
  <translation>Zeichnung</translation></message>
<message><source>A DXF file, lines, or polygons whose outlines count.</source>
  <translation>Eine DXF-Datei, Linien oder Polygone, deren Umrisse zählen.</translation></message>
<message><source>Room labels</source>
  <translation>Raumbeschriftungen</translation></message>
<message><source>Points with a name or text. Empty: the texts of a DXF file.</source>
  <translation>Punkte mit Name oder Text. Leer: die Texte einer DXF-Datei.</translation></message>
<message><source>Units of a drawing with no CRS</source>
  <translation>Einheit einer Zeichnung ohne KBS</translation></message>
<message><source>A DXF file's unit is checked against its doors and walls. The outputs keep the drawing's coordinates, and record its unit in the field unit_m.</source>
  <translation>Die Einheit einer DXF-Datei wird an ihren Türen und Wänden geprüft. Die Ausgaben behalten die Koordinaten der Zeichnung und halten ihre Einheit im Feld unit_m fest.</translation></message>
<message><source>Metres</source>
  <translation>Meter</translation></message>
<message><source>Centimetres</source>
  <translation>Zentimeter</translation></message>
<message><source>Millimetres</source>
  <translation>Millimeter</translation></message>
<message><source>Feet</source>
  <translation>Fuß</translation></message>
<message><source>Inches</source>
  <translation>Zoll</translation></message>
<message><source>As a DXF file states, or else metres</source>
  <translation>Wie in der DXF-Datei angegeben, sonst Meter</translation></message>
<message><source>Widest gap to close (m)</source>
  <translation>Größte zu schließende Lücke (m)</translation></message>
<message><source>A wider gap that is no door joins two rooms.</source>
  <translation>Eine breitere Lücke, die keine Tür ist, verbindet zwei Räume.</translation></message>
<message><source>Smallest room (m²)</source>
  <translation>Kleinster Raum (m²)</translation></message>
<message><source>A smaller piece of floor is no room.</source>
  <translation>Eine kleinere Fläche ist kein Raum.</translation></message>
<message><source>Roles of the drawing's layers</source>
  <translation>Rollen der Zeichnungslayer</translation></message>
<message><source>Rows such as A-FURN*, ignore. In a layer's name, * stands for any text. The roles are wall, door, glazing, column, stairs, room outline, label and ignore.</source>
  <translation>Zeilen wie A-FURN*, ignore. Im Namen eines Layers steht * für beliebigen Text. Die Rollen sind wall, door, glazing, column, stairs, room outline, label und ignore.</translation></message>
<message><source>Layer</source>
  <translation>Layer</translation></message>
<message><source>Role, such as wall, door, glazing, room outline or ignore</source>
  <translation>Rolle, etwa wall, door, glazing, room outline oder ignore</translation></message>
<message><source>Outline of the building</source>
  <translation>Umriss des Gebäudes</translation></message>
<message><source>Its inside. Empty: what the walls enclose.</source>
  <translation>Sein Inneres. Leer: was die Wände umschließen.</translation></message>
<message><source>Drawings of the other levels</source>
  <translation>Zeichnungen der anderen Geschosse</translation></message>
<message><source>One for each level, with the same origin. A name such as floor_2, EG or B1 gives the level.</source>
  <translation>Eine je Geschoss, mit demselben Ursprung. Ein Name wie floor_2, EG oder B1 gibt das Geschoss an.</translation></message>
<message><source>Levels of the drawings</source>
  <translation>Geschosse der Zeichnungen</translation></message>
<message><source>A list such as -1,0,1, in the order of the drawings.</source>
  <translation>Eine Liste wie -1,0,1, in der Reihenfolge der Zeichnungen.</translation></message>
<message><source>Widest door (m)</source>
  <translation>Breiteste Tür (m)</translation></message>
<message><source>A gap in a wall from 0.6 m to this is a door.</source>
  <translation>Eine Wandlücke von 0,6 m bis zu diesem Wert ist eine Tür.</translation></message>
<message><source>Thickest wall (m)</source>
  <translation>Dickste Wand (m)</translation></message>
<message><source>Narrower floor is the inside of a wall.</source>
  <translation>Schmalere Flächen sind das Innere einer Wand.</translation></message>
<message><source>Level field</source>
  <translation>Geschossfeld</translation></message>
<message><source>Left empty, it is found by its usual names.</source>
  <translation>Bleibt es leer, wird es an den üblichen Namen erkannt.</translation></message>
<message><source>Share of the inside that became rooms</source>
  <translation>Anteil des Inneren, der zu Räumen wurde</translation></message>
<message><source>Rooms from an image</source>
  <translation>Räume aus einem Bild</translation></message>
<message><source>Makes free space and walls from a picture of a plan, or from a ROS occupancy map with its YAML file.</source>
  <translation>Erzeugt freie Fläche und Wände aus dem Bild eines Plans oder aus einer ROS-Belegungskarte mit ihrer YAML-Datei.</translation></message>
<message><source>With no colours given, light is floor and dark is wall. Rooms that open into each other come out as one, unless you have them divided at their doors.</source>
  <translation>Ohne Angabe von Farben ist Helles Boden und Dunkles Wand. Räume, die ineinander übergehen, werden zu einem, sofern Sie sie nicht an ihren Türen teilen lassen.</translation></message>
<message><source>Image</source>
  <translation>Bild</translation></message>
<message><source>Up to 50 million pixels. For a ROS map, the image or its YAML.</source>
  <translation>Bis 50 Millionen Pixel. Bei einer ROS-Karte das Bild oder seine YAML-Datei.</translation></message>
<message><source>Pixel size (m)</source>
  <translation>Pixelgröße (m)</translation></message>
<message><source>Empty: from its ROS YAML file or its georeference.</source>
  <translation>Leer: aus der ROS-YAML-Datei oder der Georeferenz.</translation></message>
<message><source>Colours</source>
  <translation>Farben</translation></message>
<message><source>Rows such as #ff0000, brick. A material may be 'free' or 'outside'. White is free unless listed.</source>
  <translation>Zeilen wie #ff0000, brick. Ein Material kann 'free' oder 'outside' sein. Weiß ist frei, wenn es nicht aufgeführt ist.</translation></message>
<message><source>Colour</source>
  <translation>Farbe</translation></message>
<message><source>Material</source>
  <translation>Material</translation></message>
<message><source>Divide into rooms and doors</source>
  <translation>In Räume und Türen teilen</translation></message>
<message><source>Also leaves out text, dimension lines, door swings and laser light outside the walls.</source>
  <translation>Lässt auch Text, Maßlinien, Türaufschläge und Laserlicht außerhalb der Wände weg.</translation></message>
<message><source>Speck size (m)</source>
  <translation>Fleckgröße (m)</translation></message>
<message><source>A lone mark that is smaller is floor.</source>
  <translation>Ein einzelner kleinerer Fleck ist Boden.</translation></message>
<message><source>A wider opening is no door. Undivided, the floor behind it counts as outside.</source>
  <translation>Eine breitere Öffnung ist keine Tür. Ohne Teilung gilt der Boden dahinter als außen.</translation></message>
<message><source>Stack levels</source>
  <translation>Geschosse stapeln</translation></message>
<message><source>Makes one plan from one layer for each level, in the CRS of the first.</source>
  <translation>Macht aus einem Layer je Geschoss einen Plan, im KBS des ersten.</translation></message>
<message><source>A layer's level comes from its level field, or from its name, such as floor_2, EG or B1. The log says which it took.</source>
  <translation>Das Geschoss eines Layers ergibt sich aus seinem Geschossfeld oder aus seinem Namen, etwa floor_2, EG oder B1. Das Protokoll nennt es.</translation></message>
<message><source>Rooms of each level</source>
  <translation>Räume jedes Geschosses</translation></message>
<message><source>One layer a level.</source>
  <translation>Ein Layer je Geschoss.</translation></message>
<message><source>Doors of each level</source>
  <translation>Türen jedes Geschosses</translation></message>
<message><source>Each goes with the rooms whose name says the same level, or else goes by its place in the list.</source>
  <translation>Jeder gehört zu den Räumen, deren Name dasselbe Geschoss nennt; sonst zählt sein Platz in der Liste.</translation></message>
<message><source>Walls of each level</source>
  <translation>Wände jedes Geschosses</translation></message>
<message><source>Links of each level</source>
  <translation>Verbindungen jedes Geschosses</translation></message>
<message><source>Levels of the layers</source>
  <translation>Geschosse der Layer</translation></message>
<message><source>A list such as -1,0,1, in the order of the rooms' layers.</source>
  <translation>Eine Liste wie -1,0,1, in der Reihenfolge der Raumlayer.</translation></message>
<message><source>Name field</source>
  <translation>Namensfeld</translation></message>
<message><source>Category field</source>
  <translation>Kategoriefeld</translation></message>
<message><source>Units of a layer with no CRS</source>
  <translation>Einheit eines Layers ohne KBS</translation></message>
<message><source>Layers that have a CRS are measured in true metres.</source>
  <translation>Layer mit KBS werden in echten Metern gemessen.</translation></message>
<message><source>Check floor plan</source>
  <translation>Grundriss prüfen</translation></message>
<message><source>Shows the plan as the other algorithms understand it, and its problems as points to zoom to.</source>
  <translation>Zeigt den Plan, wie ihn die anderen Algorithmen verstehen, und seine Probleme als Punkte zum Heranzoomen.</translation></message>
<message><source>It finds overlaps, slivers, doors on no wall, rooms with no door, doors, stairs and links that lead nowhere, features with no level, field values that cannot be read, and a size that suggests wrong units.</source>
  <translation>Es findet Überlappungen, Splitter, Türen an keiner Wand, Räume ohne Tür, Türen, Treppen und Verbindungen, die nirgends hinführen, Objekte ohne Geschoss, unlesbare Feldwerte und eine Größe, die auf falsche Einheiten deutet.</translation></message>
<message><source>Polygons: rooms, or whole floors. Holes are obstacles.</source>
  <translation>Polygone: Räume oder ganze Geschosse. Löcher sind Hindernisse.</translation></message>
<message><source>Points, lines or polygons. A point door is as wide as its 'width' field, or 0.9 m.</source>
  <translation>Punkte, Linien oder Polygone. Eine Punkttür ist so breit wie ihr Feld 'width', sonst 0,9 m.</translation></message>
<message><source>Walls and obstacles</source>
  <translation>Wände und Hindernisse</translation></message>
<message><source>Lines or polygons: walls, columns, furniture.</source>
  <translation>Linien oder Polygone: Wände, Stützen, Möbel.</translation></message>
<message><source>Ways that are no rooms: lines of steps, escalators and ramps, and lifts as points. Fields: kind, level (at a line's start), to_level, width, direction, access.</source>
  <translation>Wege, die keine Räume sind: Treppen, Rolltreppen und Rampen als Linien, Aufzüge als Punkte. Felder: kind, level (am Anfang der Linie), to_level, width, direction, access.</translation></message>
<message><source>Left empty, it is found in each layer by its usual names (level, floor, storey, ...).</source>
  <translation>Bleibt es leer, wird es in jedem Layer an den üblichen Namen erkannt (level, floor, storey, ...).</translation></message>
<message><source>Left empty, it is found in each layer by its usual names (name, label, ref, ...).</source>
  <translation>Bleibt es leer, wird es in jedem Layer an den üblichen Namen erkannt (name, label, ref, ...).</translation></message>
<message><source>Left empty, it is found in each layer by its usual names (category, type, use, ...).</source>
  <translation>Bleibt es leer, wird es in jedem Layer an den üblichen Namen erkannt (category, type, use, ...).</translation></message>
<message><source>Material field</source>
  <translation>Materialfeld</translation></message>
<message><source>Left empty, it is found in each layer by its usual names (material, ...).</source>
  <translation>Bleibt es leer, wird es in jedem Layer an den üblichen Namen erkannt (material, ...).</translation></message>
<message><source>Only these levels</source>
  <translation>Nur diese Geschosse</translation></message>
<message><source>A list such as 0,1. Empty means all.</source>
  <translation>Eine Liste wie 0,1. Leer bedeutet alle.</translation></message>
<message><source>Where two rooms meet</source>
  <translation>Wo zwei Räume aneinandergrenzen</translation></message>
<message><source>Under the first choice, the field 'walled' wins. Circulation spaces are known by the field 'use', or by their category: corridor, walkway, hall, lobby, area and the like.</source>
  <translation>Bei der ersten Wahl geht das Feld 'walled' vor. Verkehrsflächen werden am Feld 'use' oder an ihrer Kategorie erkannt: Flur, Gang, Foyer, corridor, lobby und dergleichen.</translation></message>
<message><source>A wall, except between two circulation spaces</source>
  <translation>Eine Wand, außer zwischen zwei Verkehrsflächen</translation></message>
<message><source>Always a wall</source>
  <translation>Immer eine Wand</translation></message>
<message><source>Always open</source>
  <translation>Immer offen</translation></message>
<message><source>Level height (m)</source>
  <translation>Geschosshöhe (m)</translation></message>
<message><source>From one floor to the next, where rooms have no 'elevation'.</source>
  <translation>Von einem Fußboden zum nächsten, wo Räume keine 'elevation' haben.</translation></message>
<message><source>Uses of your categories</source>
  <translation>Nutzungen Ihrer Kategorien</translation></message>
<message><source>Rows such as 9.1, circulation. In a category, * stands for any text. The uses are room, circulation, stairs, escalator, lift, ramp, toilet, shaft, void, outdoor.</source>
  <translation>Zeilen wie 9.1, circulation. In einer Kategorie steht * für beliebigen Text. Die Nutzungen sind room, circulation, stairs, escalator, lift, ramp, toilet, shaft, void, outdoor.</translation></message>
<message><source>Category</source>
  <translation>Kategorie</translation></message>
<message><source>Use, such as circulation, stairs, lift, toilet or void</source>
  <translation>Nutzung, etwa circulation, stairs, lift, toilet oder void</translation></message>
<message><source>Floor between the rooms is corridor</source>
  <translation>Fläche zwischen den Räumen ist Flur</translation></message>
<message><source>For a plan with rooms and no corridors: gaps from 0.7 to 5 m wide become circulation.</source>
  <translation>Für einen Plan mit Räumen, aber ohne Flure: Lücken von 0,7 bis 5 m Breite werden Verkehrsfläche.</translation></message>
<message><source>Outline of each level</source>
  <translation>Umriss jedes Geschosses</translation></message>
<message><source>Polygons. All floor inside them that no room claims becomes circulation, however wide it is.</source>
  <translation>Polygone. Alle Fläche darin, die zu keinem Raum gehört, wird Verkehrsfläche, wie breit sie auch ist.</translation></message>
<message><source>Tolerance (m)</source>
  <translation>Toleranz (m)</translation></message>
<message><source>Narrower gaps and overlaps are snapped shut. The other algorithms use the default: to plan with more, give them the rooms from here.</source>
  <translation>Schmalere Lücken und Überlappungen werden geschlossen. Die anderen Algorithmen verwenden die Vorgabe: Geben Sie ihnen die Räume von hier, um mit mehr zu planen.</translation></message>
<message><source>Fields: kind, message, level, layer, feature_id.</source>
  <translation>Felder: kind, message, level, layer, feature_id.</translation></message>
<message><source>Design cameras</source>
  <translation>Kameras planen</translation></message>
<message><source>Design</source>
  <translation>Planung</translation></message>
<message><source>Finds the cheapest cameras from a catalogue that cover what you need, or the most coverage for a sum.</source>
  <translation>Findet die günstigsten Kameras aus einem Katalog, die den Bedarf abdecken, oder die größte Abdeckung für eine Summe.</translation></message>
<message><source>It picks each camera's model, place, direction, tilt and zoom. With only rooms and doors, it observes the public areas, identifies faces at the outer doors, and keeps out of toilets, showers and changing rooms.</source>
  <translation>Es wählt für jede Kamera Modell, Ort, Richtung, Neigung und Zoom. Mit nur Räumen und Türen beobachtet es die öffentlichen Bereiche, identifiziert Gesichter an den Außentüren und meidet Toiletten, Duschen und Umkleiden.</translation></message>
<message><source>Coverage is measured in 3D on the true geometry: over low walls, through glass and across voids. The cost comes with a proven bound, whose scope says whether it holds for any cameras or for those that were compared.</source>
  <translation>Die Abdeckung wird in 3D an der echten Geometrie gemessen: über niedrige Wände, durch Glas und über Lufträume hinweg. Zu den Kosten gibt es eine bewiesene Schranke, deren Geltungsbereich sagt, ob sie für beliebige Kameras gilt oder für die verglichenen.</translation></message>
<message><source>Camera catalogue</source>
  <translation>Kamerakatalog</translation></message>
<message><source>A table, such as a CSV or XLSX file, with the columns model, cost, pixels_h, pixels_v and fov. Empty means five generic models with example prices.</source>
  <translation>Eine Tabelle, etwa eine CSV- oder XLSX-Datei, mit den Spalten model, cost, pixels_h, pixels_v und fov. Leer bedeutet fünf allgemeine Modelle mit Beispielpreisen.</translation></message>
<message><source>What to cover</source>
  <translation>Was abzudecken ist</translation></message>
<message><source>Public areas are circulation, stairs, escalators and ramps, or every room where the plan has no circulation.</source>
  <translation>Öffentliche Bereiche sind Verkehrsflächen, Treppen, Rolltreppen und Rampen, oder jeder Raum, wenn der Plan keine Verkehrsflächen hat.</translation></message>
<message><source>Public areas</source>
  <translation>Öffentliche Bereiche</translation></message>
<message><source>Every room</source>
  <translation>Jeder Raum</translation></message>
<message><source>Only what the needs and zones name</source>
  <translation>Nur, was Bedarf und Zonen nennen</translation></message>
<message><source>Detail on the floor in scope (px/m)</source>
  <translation>Detailgrad auf der abzudeckenden Fläche (px/m)</translation></message>
<message><source>25 detects a person, 62.5 observes, 125 recognises and 250 identifies.</source>
  <translation>25 detektiert eine Person, 62,5 beobachtet, 125 erkennt und 250 identifiziert.</translation></message>
<message><source>Needs by room category</source>
  <translation>Bedarf nach Raumkategorie</translation></message>
<message><source>Rows such as office, recognise. A need is px/m, detect, observe, recognise or identify; none for no coverage; or private, which keeps cameras and their sight out. Toilets, showers and changing rooms are private unless a row says otherwise.</source>
  <translation>Zeilen wie office, recognise. Eine Anforderung ist px/m, detect, observe, recognise oder identify; none für keine Abdeckung; oder private, was Kameras und ihren Blick fernhält. Toiletten, Duschen und Umkleiden sind privat, sofern keine Zeile anderes sagt.</translation></message>
<message><source>Category, use or name</source>
  <translation>Kategorie, Nutzung oder Name</translation></message>
<message><source>Need, such as observe, 125, none or private</source>
  <translation>Anforderung, etwa observe, 125, none oder private</translation></message>
<message><source>Zones</source>
  <translation>Zonen</translation></message>
<message><source>Polygons that override the scope and the needs. Their 'density' field is px/m or a word such as identify, and their 'weight' field says how much they matter. 0 in either needs no coverage.</source>
  <translation>Polygone, die vor dem Umfang und den Anforderungen gelten. Ihr Feld 'density' ist px/m oder ein Wort wie identify, und ihr Feld 'weight' sagt, wie wichtig sie sind. 0 in einem der beiden braucht keine Abdeckung.</translation></message>
<message><source>Target coverage (%)</source>
  <translation>Zielabdeckung (%)</translation></message>
<message><source>The share of the floor in scope to cover.</source>
  <translation>Der abzudeckende Anteil des Planungsbereichs.</translation></message>
<message><source>Budget (cost)</source>
  <translation>Budget (Kosten)</translation></message>
<message><source>The most coverage for this sum. Faces at doors come first.</source>
  <translation>Die größte Abdeckung für diese Summe. Gesichter an Türen gehen vor.</translation></message>
<message><source>Detail on faces at outer doors (px/m)</source>
  <translation>Detailgrad für Gesichter an Außentüren (px/m)</translation></message>
<message><source>For the face of someone who comes in. 0 means that no faces are needed.</source>
  <translation>Für das Gesicht einer eintretenden Person. 0 bedeutet, dass keine Gesichter gebraucht werden.</translation></message>
<message><source>Mounting height (m)</source>
  <translation>Montagehöhe (m)</translation></message>
<message><source>Above the floor. A lower ceiling brings a camera down to it.</source>
  <translation>Über dem Boden. Eine niedrigere Decke holt eine Kamera auf ihre Höhe herab.</translation></message>
<message><source>Height to be seen (m)</source>
  <translation>Zu sehende Höhe (m)</translation></message>
<message><source>Above the floor: 1.6 for faces, 0 for the floor.</source>
  <translation>Über dem Boden: 1,6 für Gesichter, 0 für den Boden.</translation></message>
<message><source>Doors are open</source>
  <translation>Türen sind offen</translation></message>
<message><source>Sight and signals pass through the doors between rooms.</source>
  <translation>Sicht und Signale gehen durch die Türen zwischen Räumen.</translation></message>
<message><source>Devices for each place</source>
  <translation>Geräte je Ort</translation></message>
<message><source>How many devices must cover each place.</source>
  <translation>Wie viele Geräte jeden Ort abdecken müssen.</translation></message>
<message><source>Cost of installing a device</source>
  <translation>Montagekosten je Gerät</translation></message>
<message><source>Added to the price of each new device.</source>
  <translation>Kommen zum Preis jedes neuen Geräts hinzu.</translation></message>
<message><source>Days of recording</source>
  <translation>Tage der Aufzeichnung</translation></message>
<message><source>For the storage in the bill, recording day and night.</source>
  <translation>Für den Speicher in der Stückliste, bei Aufzeichnung rund um die Uhr.</translation></message>
<message><source>Mounting</source>
  <translation>Montage</translation></message>
<message><source>Columns count as walls.</source>
  <translation>Stützen gelten als Wände.</translation></message>
<message><source>Anywhere</source>
  <translation>Überall</translation></message>
<message><source>On walls</source>
  <translation>An Wänden</translation></message>
<message><source>Existing cameras</source>
  <translation>Vorhandene Kameras</translation></message>
<message><source>Points: kept and counted on. Fields: azimuth, tilt, fov, pixels_h and pixels_v; optionally height, fov_v, range, model, cost and label.</source>
  <translation>Punkte: werden behalten und mitgezählt. Felder: azimuth, tilt, fov, pixels_h und pixels_v; wahlweise height, fov_v, range, model, cost und label.</translation></message>
<message><source>Forbidden areas</source>
  <translation>Sperrflächen</translation></message>
<message><source>Polygons: no new device here.</source>
  <translation>Polygone: hier kein neues Gerät.</translation></message>
<message><source>Time limit (s)</source>
  <translation>Zeitlimit (s)</translation></message>
<message><source>For the whole run, which then returns its best answer. It ends sooner when it has proved its answer or no longer improves.</source>
  <translation>Für den ganzen Lauf, der dann seine beste Lösung liefert. Er endet früher, wenn sie bewiesen ist oder nicht mehr besser wird.</translation></message>
<message><source>Random seed</source>
  <translation>Zufallsstartwert</translation></message>
<message><source>Another seed may find another answer.</source>
  <translation>Ein anderer Startwert kann eine andere Lösung finden.</translation></message>
<message><source>Iterations</source>
  <translation>Iterationen</translation></message>
<message><source>Caps each search by steps and not by the clock, so that a run within its time limit repeats exactly.</source>
  <translation>Begrenzt jede Suche nach Schritten statt nach Zeit, sodass sich ein Lauf innerhalb seines Zeitlimits genau wiederholt.</translation></message>
<message><source>Solver</source>
  <translation>Löser</translation></message>
<message><source>Automatic takes HiGHS where SciPy has it, and else PuLP.</source>
  <translation>Automatisch nimmt HiGHS, wenn SciPy es enthält, sonst PuLP.</translation></message>
<message><source>Automatic</source>
  <translation>Automatisch</translation></message>
<message><source>HiGHS through SciPy</source>
  <translation>HiGHS über SciPy</translation></message>
<message><source>PuLP</source>
  <translation>PuLP</translation></message>
<message><source>Cameras</source>
  <translation>Kameras</translation></message>
<message><source>PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, label, model, cost, tilt, fov_v, pixels_h, pixels_v, purpose (door or area), grid_north.</source>
  <translation>PointZ. Felder: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, label, model, cost, tilt, fov_v, pixels_h, pixels_v, purpose (door oder area), grid_north.</translation></message>
<message><source>Detail</source>
  <translation>Detailgrad</translation></message>
<message><source>Each camera's floor in bands. Fields: device_id, label, level, area, density (its least), detail.</source>
  <translation>Die Fläche jeder Kamera in Stufen. Felder: device_id, label, level, area, density (die geringste), detail.</translation></message>
<message><source>Uncovered areas</source>
  <translation>Nicht abgedeckte Flächen</translation></message>
<message><source>What is left. Fields: level, reason, area.</source>
  <translation>Was übrig bleibt. Felder: level, reason, area.</translation></message>
<message><source>Bill of cameras</source>
  <translation>Stückliste der Kameras</translation></message>
<message><source>A row for each model that is to be bought. Fields: model, count, unit_cost, install_cost, and the sums cost, watts, mbps and storage_gb.</source>
  <translation>Eine Zeile für jedes zu kaufende Modell. Felder: model, count, unit_cost, install_cost und die Summen cost, watts, mbps und storage_gb.</translation></message>
<message><source>Report</source>
  <translation>Bericht</translation></message>
<message><source>One HTML file with the findings, a map of each level, the devices and the settings.</source>
  <translation>Eine HTML-Datei mit den Ergebnissen, einer Karte je Geschoss, den Geräten und den Einstellungen.</translation></message>
<message><source>Cameras to be bought</source>
  <translation>Zu kaufende Kameras</translation></message>
<message><source>Cost of those cameras, installed</source>
  <translation>Kosten dieser Kameras mit Montage</translation></message>
<message><source>Share of the floor in scope that is covered, 0 to 1</source>
  <translation>Abgedeckter Anteil der abzudeckenden Fläche, 0 bis 1</translation></message>
<message><source>Outer doors at which faces are seen</source>
  <translation>Außentüren, an denen Gesichter gesehen werden</translation></message>
<message><source>Outer doors at which faces are needed</source>
  <translation>Außentüren, an denen Gesichter gebraucht werden</translation></message>
<message><source>Proven lower bound on the cost of covering as much</source>
  <translation>Bewiesene untere Schranke für die Kosten einer ebenso großen Abdeckung</translation></message>
<message><source>What the bound holds for: anywhere, or the candidates tried</source>
  <translation>Wofür die Schranke gilt: überall (anywhere) oder für die geprüften Standorte (candidates)</translation></message>
<message><source>Whether the answer meets its bound</source>
  <translation>Ob die Lösung ihre Schranke erreicht</translation></message>
<message><source>Evaluate a camera design</source>
  <translation>Kameraplanung bewerten</translation></message>
<message><source>Checks a camera design in 3D: what it covers and how sharply, the faces at the doors, and what it costs.</source>
  <translation>Prüft eine Kameraplanung in 3D: was sie abdeckt und wie scharf, die Gesichter an den Türen und was sie kostet.</translation></message>
<message><source>Use it on a design that you have edited, or on cameras that are up already. It warns of each camera that hangs in a private room or sees into one.</source>
  <translation>Verwenden Sie es für eine bearbeitete Planung oder für Kameras, die schon hängen. Es warnt vor jeder Kamera, die in einem privaten Raum hängt oder in einen hineinsieht.</translation></message>
<message><source>Points with a level. Fields: azimuth, tilt, fov, pixels_h and pixels_v; optionally height, fov_v, range, model, cost and label.</source>
  <translation>Punkte mit einer Ebene. Felder: azimuth, tilt, fov, pixels_h und pixels_v; wahlweise height, fov_v, range, model, cost und label.</translation></message>
<message><source>Calibrate beacons</source>
  <translation>Beacons kalibrieren</translation></message>
<message><source>Fits the signal model to readings from your building, and writes a radio profile for the other beacon algorithms.</source>
  <translation>Passt das Signalmodell an Messwerte aus Ihrem Gebäude an und schreibt ein Funkprofil für die anderen Beacon-Algorithmen.</translation></message>
<message><source>Hang a few beacons, and record what a phone hears at 20 or more points: near and far, in the open and behind each kind of wall. Keep the beacons that were not heard in the table, as they show how far a signal does not reach.</source>
  <translation>Hängen Sie einige Beacons auf und zeichnen Sie an mindestens 20 Punkten auf, was ein Telefon empfängt: nah und fern, frei und hinter jeder Art von Wand. Lassen Sie nicht empfangene Beacons in der Tabelle, denn sie zeigen, wie weit ein Signal nicht reicht.</translation></message>
<message><source>The error is measured on points that were left out of the fit. The log names the values that the survey cannot tell, and the beacons that fit badly.</source>
  <translation>Der Fehler wird an Punkten gemessen, die nicht in die Anpassung eingingen. Das Protokoll nennt die Werte, die die Messung nicht bestimmen kann, und die Beacons, die schlecht passen.</translation></message>
<message><source>Beacons</source>
  <translation>Beacons</translation></message>
<message><source>Points with a level, an id in 'id', 'beacon', 'device_id' or 'name', and optionally a 'height'.</source>
  <translation>Punkte mit Geschoss, einer Kennung in 'id', 'beacon', 'device_id' oder 'name' und wahlweise 'height'.</translation></message>
<message><source>Survey</source>
  <translation>Messung</translation></message>
<message><source>Points with a level, and 'beacon' and 'rssi' or one column for each beacon. Empty, 0 and 100 mean not heard. Optional fields: 'height' and 'phone'.</source>
  <translation>Punkte mit Geschoss und 'beacon' und 'rssi' oder einer Spalte je Beacon. Leer, 0 und 100 bedeuten nicht empfangen. Wahlweise Felder: 'height' und 'phone'.</translation></message>
<message><source>Transmit power</source>
  <translation>Sendeleistung</translation></message>
<message><source>At which the surveyed beacons sent. With it, the profile serves other powers too.</source>
  <translation>Mit der die gemessenen Beacons sendeten. Damit dient das Profil auch für andere Leistungen.</translation></message>
<message><source>Not given</source>
  <translation>Nicht angegeben</translation></message>
<message><source>+4 dBm</source>
  <translation>+4 dBm</translation></message>
<message><source>0 dBm</source>
  <translation>0 dBm</translation></message>
<message><source>-4 dBm</source>
  <translation>-4 dBm</translation></message>
<message><source>-8 dBm</source>
  <translation>-8 dBm</translation></message>
<message><source>-12 dBm</source>
  <translation>-12 dBm</translation></message>
<message><source>-16 dBm</source>
  <translation>-16 dBm</translation></message>
<message><source>-20 dBm</source>
  <translation>-20 dBm</translation></message>
<message><source>Of the beacons above their floor.</source>
  <translation>Der Beacons über ihrem Fußboden.</translation></message>
<message><source>Receiver height (m)</source>
  <translation>Empfängerhöhe (m)</translation></message>
<message><source>Of the phone or tag above its floor.</source>
  <translation>Des Telefons oder Anhängers über seinem Fußboden.</translation></message>
<message><source>Materials</source>
  <translation>Materialien</translation></message>
<message><source>Rows of a name, a loss and a factor, such as glass,6,10. They change or add to the built-in rows.</source>
  <translation>Zeilen aus Name, Dämpfung und Faktor, etwa glass,6,10. Sie ändern oder ergänzen die eingebauten Zeilen.</translation></message>
<message><source>Loss (dB)</source>
  <translation>Dämpfung (dB)</translation></message>
<message><source>Environment factor</source>
  <translation>Umgebungsfaktor</translation></message>
<message><source>Radio profile</source>
  <translation>Funkprofil</translation></message>
<message><source>The fitted values, for the other beacon algorithms.</source>
  <translation>Die angepassten Werte, für die anderen Beacon-Algorithmen.</translation></message>
<message><source>Residuals</source>
  <translation>Residuen</translation></message>
<message><source>A point for each beacon at each survey point. Fields: level, beacon, phone, rssi, predicted, residual (rssi less predicted), scans, heard, distance.</source>
  <translation>Ein Punkt je Beacon an jedem Messpunkt. Felder: level, beacon, phone, rssi, predicted, residual (rssi minus predicted), scans, heard, distance.</translation></message>
<message><source>One HTML file with the fit, a plot of it, and maps of the residuals.</source>
  <translation>Eine HTML-Datei mit der Anpassung, einem Diagramm dazu und Karten der Residuen.</translation></message>
<message><source>Signal at 1 m (dBm)</source>
  <translation>Signal in 1 m (dBm)</translation></message>
<message><source>Path loss exponent</source>
  <translation>Pfadverlustexponent</translation></message>
<message><source>Error on points left out of the fit (dB)</source>
  <translation>Fehler an ausgelassenen Punkten (dB)</translation></message>
<message><source>Design beacons</source>
  <translation>Beacons planen</translation></message>
<message><source>Finds few Bluetooth beacons that locate a phone to within so many metres, and lists them for the installer.</source>
  <translation>Findet wenige Bluetooth-Beacons, die ein Telefon auf so viele Meter genau orten, und listet sie für die Montage auf.</translation></message>
<message><source>The accuracy comes from simulated fixes that the search never saw. On measured sites, the real median error was 0.9 to 1.7 times the simulated one. Without a profile from Calibrate beacons, the signals are planning values.</source>
  <translation>Die Genauigkeit stammt aus simulierten Ortungen, die die Suche nie gesehen hat. An vermessenen Orten betrug der echte Medianfehler das 0,9- bis 1,7-Fache des simulierten. Ohne ein Profil aus 'Beacons kalibrieren' sind die Signale Planungswerte.</translation></message>
<message><source>The bound counts only the beacons that each place must hear, among the positions that were tried. The accuracy may need many more.</source>
  <translation>Die Schranke zählt nur die Beacons, die jeder Ort empfangen muss, unter den geprüften Standorten. Die Genauigkeit kann viel mehr erfordern.</translation></message>
<message><source>Accuracy (m)</source>
  <translation>Genauigkeit (m)</translation></message>
<message><source>On each level, 90 % of the simulated fixes in scope lie within this.</source>
  <translation>In jedem Geschoss liegen 90 % der simulierten Ortungen im Planungsbereich innerhalb dieses Abstands.</translation></message>
<message><source>The file from Calibrate beacons. Its values replace those that you leave at their defaults.</source>
  <translation>Die Datei aus 'Beacons kalibrieren'. Ihre Werte ersetzen jene, die Sie auf der Vorgabe lassen.</translation></message>
<message><source>Sets the signal at 1 m to a planning value, such as -59 dBm for a power of 0 dBm. With a profile, it adds the difference from the power of the survey.</source>
  <translation>Setzt das Signal in 1 m auf einen Planungswert, etwa -59 dBm bei einer Leistung von 0 dBm. Mit einem Profil wird der Unterschied zur Leistung der Messung addiert.</translation></message>
<message><source>Price of a beacon</source>
  <translation>Preis eines Beacons</translation></message>
<message><source>For the bill, in any currency.</source>
  <translation>Für die Stückliste, in beliebiger Währung.</translation></message>
<message><source>Rows such as office, cover. The need is cover, none (no coverage, but beacons may hang there) or private (no beacon in it). In a category, * stands for any text.</source>
  <translation>Zeilen wie office, cover. Der Bedarf ist cover, none (keine Abdeckung, aber Beacons dürfen dort hängen) oder private (kein Beacon darin). In einer Kategorie steht * für beliebigen Text.</translation></message>
<message><source>Need: cover, none or private</source>
  <translation>Bedarf: cover, none oder private</translation></message>
<message><source>Polygons that are in scope wherever they lie. Their 'weight' is 1 unless given; 0 is out.</source>
  <translation>Polygone, die überall zum Planungsbereich gehören. Ihr 'weight' ist 1, wenn es fehlt; 0 nimmt sie heraus.</translation></message>
<message><source>Signal margin (dB)</source>
  <translation>Signalreserve (dB)</translation></message>
<message><source>A beacon counts for a place only from this far above the weakest usable signal. Without a margin, it is missed half the time at the edge of its reach.</source>
  <translation>Ein Beacon zählt für einen Ort erst so weit über dem schwächsten nutzbaren Signal. Ohne Reserve wird er am Rand seiner Reichweite jedes zweite Mal verpasst.</translation></message>
<message><source>Least spacing (m)</source>
  <translation>Mindestabstand (m)</translation></message>
<message><source>Between beacons on one level. 0 means none.</source>
  <translation>Zwischen Beacons eines Geschosses. 0 bedeutet keiner.</translation></message>
<message><source>Existing devices</source>
  <translation>Vorhandene Geräte</translation></message>
<message><source>Points: kept and counted on, with their 'height', 'rssi_1m', 'label' and iBeacon ids.</source>
  <translation>Punkte: bleiben und zählen mit, samt 'height', 'rssi_1m', 'label' und iBeacon-Kennungen.</translation></message>
<message><source>UUID</source>
  <translation>UUID</translation></message>
<message><source>Of the deployment. Left empty, it is that of the existing beacons, or made up from the plan.</source>
  <translation>Der Anlage. Bleibt sie leer, gilt die der vorhandenen Beacons, oder sie wird aus dem Plan erzeugt.</translation></message>
<message><source>Spread of a reading (dB)</source>
  <translation>Streuung eines Messwerts (dB)</translation></message>
<message><source>The standard deviation of a reading round the model.</source>
  <translation>Die Standardabweichung eines Messwerts um das Modell.</translation></message>
<message><source>What a phone receives at 1 m, at the power you will set. It is not the transmit power.</source>
  <translation>Was ein Telefon in 1 m Abstand empfängt, bei der Leistung, die Sie einstellen werden. Es ist nicht die Sendeleistung.</translation></message>
<message><source>Weakest usable signal (dBm)</source>
  <translation>Schwächstes nutzbares Signal (dBm)</translation></message>
<message><source>Empty means -85 for the multi-wall model and -100 for the environment factor.</source>
  <translation>Leer bedeutet -85 beim Mehrwandmodell und -100 beim Umgebungsfaktor.</translation></message>
<message><source>Cell size (m)</source>
  <translation>Zellgröße (m)</translation></message>
<message><source>Of the places to cover, the heat map and the pixels.</source>
  <translation>Der abzudeckenden Orte, der Heatmap und der Pixel.</translation></message>
<message><source>The multi-wall model's n: 2 in free space.</source>
  <translation>Das n des Mehrwandmodells: 2 im freien Raum.</translation></message>
<message><source>PointZ, with the fields of Place beacons, and label, uuid, major and minor.</source>
  <translation>PointZ, mit den Feldern von 'Beacons platzieren' sowie label, uuid, major und minor.</translation></message>
<message><source>Heat map</source>
  <translation>Heatmap</translation></message>
<message><source>Fields: level, beacons (how many are heard, with the margin), rssi (the strongest, in dBm), hdop, covered, in_scope and, where fixes are simulated, error (the metres within which 90 % of those nearby lie).</source>
  <translation>Felder: level, beacons (wie viele mit der Reserve empfangen werden), rssi (das stärkste, in dBm), hdop, covered, in_scope und, wenn Ortungen simuliert werden, error (die Meter, innerhalb derer 90 % der nahen liegen).</translation></message>
<message><source>Bill</source>
  <translation>Stückliste</translation></message>
<message><source>A table for the new beacons. Fields: model, count, unit_cost, install_cost, cost.</source>
  <translation>Eine Tabelle für die neuen Beacons. Felder: model, count, unit_cost, install_cost, cost.</translation></message>
<message><source>List for a positioning system</source>
  <translation>Liste für ein Ortungssystem</translation></message>
<message><source>A table. Fields: label, uuid, major, minor, longitude and latitude (WGS 84), level, height, room, existing.</source>
  <translation>Eine Tabelle. Felder: label, uuid, major, minor, longitude und latitude (WGS 84), level, height, room, existing.</translation></message>
<message><source>New devices placed, or cells made</source>
  <translation>Neu platzierte Geräte oder erzeugte Zellen</translation></message>
<message><source>Share covered, 0 to 1, measured on the result</source>
  <translation>Abgedeckter Anteil, 0 bis 1, am Ergebnis gemessen</translation></message>
<message><source>Proven lower bound on the count</source>
  <translation>Bewiesene untere Schranke der Anzahl</translation></message>
<message><source>Proven upper bound on the coverage, under a budget</source>
  <translation>Bewiesene obere Schranke der Abdeckung bei einem Budget</translation></message>
<message><source>Median error of the simulated fixes (m)</source>
  <translation>Medianfehler der simulierten Ortungen (m)</translation></message>
<message><source>Error within which 90 % of the simulated fixes lie (m)</source>
  <translation>Fehler, innerhalb dessen 90 % der simulierten Ortungen liegen (m)</translation></message>
<message><source>The same on the worst level (m)</source>
  <translation>Dasselbe im schlechtesten Geschoss (m)</translation></message>
<message><source>Share of the simulated fixes on the right level, 0 to 1</source>
  <translation>Anteil der simulierten Ortungen im richtigen Geschoss, 0 bis 1</translation></message>
<message><source>Whether every level meets the accuracy</source>
  <translation>Ob jedes Geschoss die Genauigkeit erreicht</translation></message>
<message><source>Cost of the new devices</source>
  <translation>Kosten der neuen Geräte</translation></message>
<message><source>Place cameras and sensors</source>
  <translation>Kameras und Sensoren platzieren</translation></message>
<message><source>Placement</source>
  <translation>Platzierung</translation></message>
<message><source>Places the fewest cameras or sensors that cover every level, or covers as much as a budget allows.</source>
  <translation>Platziert die wenigsten Kameras oder Sensoren, die alle Geschosse abdecken, oder deckt so viel ab, wie ein Budget erlaubt.</translation></message>
<message><source>Coverage is of the whole floor, in plan view, and is measured on the true geometry. Strips under 0.01 mm wide count as covered.</source>
  <translation>Die Abdeckung gilt für die ganze Fläche im Grundriss und wird an der echten Geometrie gemessen. Streifen unter 0,01 mm Breite gelten als abgedeckt.</translation></message>
<message><source>The result comes with a proven bound. Its scope says whether it holds wherever the devices stand, or only for the positions that were tried.</source>
  <translation>Zum Ergebnis gehört eine bewiesene Schranke. Ihr Geltungsbereich sagt, ob sie für beliebige Standorte gilt oder nur für die geprüften.</translation></message>
<message><source>Range (m)</source>
  <translation>Reichweite (m)</translation></message>
<message><source>How far a device reaches, in plan view. Empty means no limit.</source>
  <translation>Wie weit ein Gerät im Grundriss reicht. Leer bedeutet unbegrenzt.</translation></message>
<message><source>Field of view (°)</source>
  <translation>Sichtfeld (°)</translation></message>
<message><source>Below 360, each device also has an azimuth.</source>
  <translation>Unter 360 hat jedes Gerät auch einen Azimut.</translation></message>
<message><source>Needs a line of sight</source>
  <translation>Braucht Sichtverbindung</translation></message>
<message><source>Off: the signal goes round walls, but not through them.</source>
  <translation>Aus: Das Signal geht um Wände herum, aber nicht hindurch.</translation></message>
<message><source>Image width (px)</source>
  <translation>Bildbreite (px)</translation></message>
<message><source>Pixels across the field of view. With PIXEL_DENSITY it sets the range, or shortens RANGE.</source>
  <translation>Pixel über das Sichtfeld. Mit PIXEL_DENSITY bestimmt sie die Reichweite oder verkürzt RANGE.</translation></message>
<message><source>Required pixel density (px/m)</source>
  <translation>Nötige Pixeldichte (px/m)</translation></message>
<message><source>Usually 25 to detect a person, 62.5 to observe, 125 to recognise and 250 to identify.</source>
  <translation>Üblich sind 25 zum Entdecken einer Person, 62,5 zum Beobachten, 125 zum Erkennen und 250 zum Identifizieren.</translation></message>
<message><source>Convex areas</source>
  <translation>Konvexe Bereiche</translation></message>
<message><source>Each device covers only a convex area around it.</source>
  <translation>Jedes Gerät deckt nur einen konvexen Bereich um sich ab.</translation></message>
<message><source>For the points' z; it does not affect coverage.</source>
  <translation>Für das z der Punkte; sie wirkt sich nicht auf die Abdeckung aus.</translation></message>
<message><source>Columns and other obstacles count as walls. Corners include those that jut out.</source>
  <translation>Stützen und andere Hindernisse zählen als Wände. Zu den Ecken gehören auch vorspringende.</translation></message>
<message><source>In corners</source>
  <translation>In Ecken</translation></message>
<message><source>Budget (devices)</source>
  <translation>Budget (Geräte)</translation></message>
<message><source>At most this many new devices, covering as much as they can.</source>
  <translation>Höchstens so viele neue Geräte, die möglichst viel abdecken.</translation></message>
<message><source>The share to cover with the fewest devices.</source>
  <translation>Der Anteil, der mit den wenigsten Geräten abzudecken ist.</translation></message>
<message><source>Points: kept and counted on. Their 'azimuth', 'fov' and 'range' fields override the parameters.</source>
  <translation>Punkte: Sie bleiben und zählen mit. Ihre Felder 'azimuth', 'fov' und 'range' gehen den Parametern vor.</translation></message>
<message><source>Weighted zones</source>
  <translation>Gewichtete Zonen</translation></message>
<message><source>Polygons with a 'weight' field: how much a place matters. 0 needs no coverage; elsewhere it is 1.</source>
  <translation>Polygone mit einem Feld 'weight': wie wichtig ein Ort ist. 0 braucht keine Abdeckung; außerhalb gilt 1.</translation></message>
<message><source>Method</source>
  <translation>Verfahren</translation></message>
<message><source>Exact geometry needs the fewest devices. Facet expansion is the covering paper's method.</source>
  <translation>Exakte Geometrie braucht die wenigsten Geräte. Facettenexpansion ist das Verfahren des Artikels zur Abdeckung.</translation></message>
<message><source>Exact geometry</source>
  <translation>Exakte Geometrie</translation></message>
<message><source>Facet expansion</source>
  <translation>Facettenexpansion</translation></message>
<message><source>Edge length (m)</source>
  <translation>Kantenlänge (m)</translation></message>
<message><source>Of the triangles along the walls, or between the first positions tried. Shorter may save devices, and takes longer. Empty: automatic.</source>
  <translation>Der Dreiecke entlang der Wände oder zwischen den ersten geprüften Standorten. Kürzer kann Geräte sparen und dauert länger. Leer: automatisch.</translation></message>
<message><source>Share of triangles to try</source>
  <translation>Anteil der zu prüfenden Dreiecke</translation></message>
<message><source>For facet expansion. Below 1, a random sample is tried, then those it takes to cover the rest.</source>
  <translation>Für die Facettenexpansion. Unter 1 wird eine Zufallsstichprobe geprüft, danach die für den Rest nötigen.</translation></message>
<message><source>Devices</source>
  <translation>Geräte</translation></message>
<message><source>PointZ. Fields: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, grid_north.</source>
  <translation>PointZ. Felder: device_id, kind, level, room, room_id, height, existing, azimuth, fov, range, grid_north.</translation></message>
<message><source>Covered areas</source>
  <translation>Abgedeckte Flächen</translation></message>
<message><source>What each device covers. Fields: device_id, level, area.</source>
  <translation>Was jedes Gerät abdeckt. Felder: device_id, level, area.</translation></message>
<message><source>Place landmarks for robots</source>
  <translation>Landmarken für Roboter platzieren</translation></message>
<message><source>Places the fewest markers on the walls so that a robot's camera always sees one.</source>
  <translation>Platziert die wenigsten Marken an den Wänden, sodass die Kamera eines Roboters immer eine sieht.</translation></message>
<message><source>It plans for a set of poses: yours, those along your paths, or random ones. The bound holds for those poses, wherever on the walls the landmarks go. The plan is then tested on fresh poses.</source>
  <translation>Geplant wird für eine Menge von Posen: Ihre eigenen, die entlang Ihrer Wege oder zufällige. Die Schranke gilt für diese Posen, wo immer die Landmarken an den Wänden hängen. Danach wird der Plan an neuen Posen geprüft.</translation></message>
<message><source>How far the robot's camera reads a landmark.</source>
  <translation>Wie weit die Kamera des Roboters eine Landmarke liest.</translation></message>
<message><source>Of the robot's camera. 180 or more needs the sector.</source>
  <translation>Der Kamera des Roboters. Ab 180 ist der Sektor nötig.</translation></message>
<message><source>Detection area</source>
  <translation>Erfassungsbereich</translation></message>
<message><source>The range is the triangle's height, as in the landmark paper, or the sector's radius.</source>
  <translation>Die Reichweite ist die Höhe des Dreiecks, wie im Artikel zu Landmarken, oder der Radius des Sektors.</translation></message>
<message><source>Triangle</source>
  <translation>Dreieck</translation></message>
<message><source>Sector</source>
  <translation>Sektor</translation></message>
<message><source>Landmark length (m)</source>
  <translation>Länge der Landmarke (m)</translation></message>
<message><source>Along the wall. All of it must be seen. 0 is a point.</source>
  <translation>Entlang der Wand. Sie muss ganz zu sehen sein. 0 ist ein Punkt.</translation></message>
<message><source>Robot poses</source>
  <translation>Roboterposen</translation></message>
<message><source>Points with a 'heading' field, in degrees clockwise from north.</source>
  <translation>Punkte mit einem Feld 'heading', in Grad im Uhrzeigersinn ab Norden.</translation></message>
<message><source>Robot paths</source>
  <translation>Roboterwege</translation></message>
<message><source>Lines that the robot follows, looking ahead.</source>
  <translation>Linien, denen der Roboter mit Blick nach vorn folgt.</translation></message>
<message><source>Pose spacing (m)</source>
  <translation>Posenabstand (m)</translation></message>
<message><source>Along the paths.</source>
  <translation>Entlang der Wege.</translation></message>
<message><source>Paths run both ways</source>
  <translation>Wege gelten in beide Richtungen</translation></message>
<message><source>Adds a pose that looks back for each one.</source>
  <translation>Fügt zu jeder Pose eine rückwärts blickende hinzu.</translation></message>
<message><source>Random poses</source>
  <translation>Zufällige Posen</translation></message>
<message><source>Where there are no poses or paths. Empty: two a square metre, from 1,000 to 50,000.</source>
  <translation>Wenn es keine Posen oder Wege gibt. Leer: zwei je Quadratmeter, von 1.000 bis 50.000.</translation></message>
<message><source>Clearance (m)</source>
  <translation>Wandabstand (m)</translation></message>
<message><source>Random poses keep this far from walls: the robot's radius.</source>
  <translation>Zufällige Posen halten diesen Abstand zu Wänden: der Radius des Roboters.</translation></message>
<message><source>Steepest viewing angle (°)</source>
  <translation>Flachster Blickwinkel (°)</translation></message>
<message><source>From straight ahead of the landmark; one seen edge-on cannot be read. Empty means no limit.</source>
  <translation>Ab der Senkrechten der Landmarke; von der Seite gesehen ist sie nicht lesbar. Leer bedeutet unbegrenzt.</translation></message>
<message><source>Points: kept and counted on. Their 'azimuth' and 'length' fields override the parameters.</source>
  <translation>Punkte: Sie bleiben und zählen mit. Ihre Felder 'azimuth' und 'length' gehen den Parametern vor.</translation></message>
<message><source>Landmarks</source>
  <translation>Landmarken</translation></message>
<message><source>PointZ at each centre. Fields: device_id, kind, level, room, room_id, height, existing, azimuth (the way it faces), length, slack (how far it may be off along the wall), grid_north; fov and range are empty.</source>
  <translation>PointZ in jeder Mitte. Felder: device_id, kind, level, room, room_id, height, existing, azimuth (wohin sie zeigt), length, slack (wie weit sie entlang der Wand abweichen darf), grid_north; fov und range sind leer.</translation></message>
<message><source>Landmark segments</source>
  <translation>Landmarkenstrecken</translation></message>
<message><source>Of landmarks with a length. Fields: device_id, level, room, azimuth, length.</source>
  <translation>Von Landmarken mit einer Länge. Felder: device_id, level, room, azimuth, length.</translation></message>
<message><source>Coverage curve</source>
  <translation>Abdeckungskurve</translation></message>
<message><source>A row for each count. Fields: count, coverage, bound, optimal. It takes some of the time.</source>
  <translation>Eine Zeile je Anzahl. Felder: count, coverage, bound, optimal. Sie kostet einen Teil der Zeit.</translation></message>
<message><source>Poses</source>
  <translation>Posen</translation></message>
<message><source>Fields: pose_id, level, heading, weight, landmarks (how many it sees), covered, coverable, added, reason.</source>
  <translation>Felder: pose_id, level, heading, weight, landmarks (wie viele sie sieht), covered, coverable, added, reason.</translation></message>
<message><source>Uncovered poses</source>
  <translation>Nicht abgedeckte Posen</translation></message>
<message><source>Fields: level, reason, pose_id, heading.</source>
  <translation>Felder: level, reason, pose_id, heading.</translation></message>
<message><source>Share of the poses that see enough usable wall</source>
  <translation>Anteil der Posen, die genug nutzbare Wand sehen</translation></message>
<message><source>Share covered of fresh poses, 0 to 1</source>
  <translation>Abgedeckter Anteil neuer Posen, 0 bis 1</translation></message>
<message><source>Place beacons</source>
  <translation>Beacons platzieren</translation></message>
<message><source>Places few Bluetooth beacons so that every place on every level hears three, or as much as a budget allows.</source>
  <translation>Platziert wenige Bluetooth-Beacons so, dass jeder Ort in jedem Geschoss drei empfängt, oder so viel, wie ein Budget erlaubt.</translation></message>
<message><source>Signals pass through walls and slabs with a loss for each material. The built-in losses are planning values, not measurements: check them with Calibrate beacons before you buy. For an accuracy in metres, use Design beacons.</source>
  <translation>Signale durchdringen Wände und Decken mit einer Dämpfung je Material. Die eingebauten Dämpfungen sind Planungswerte, keine Messungen: Prüfen Sie sie vor dem Kauf mit 'Beacons kalibrieren'. Für eine Genauigkeit in Metern dient 'Beacons planen'.</translation></message>
<message><source>Coverage is measured afterwards, on fresh random points or on every pixel. The bound holds for the positions that were tried; other positions may need fewer beacons.</source>
  <translation>Die Abdeckung wird danach an neuen Zufallspunkten oder an jedem Pixel gemessen. Die Schranke gilt für die geprüften Standorte; an anderen können weniger Beacons genügen.</translation></message>
<message><source>Radio model</source>
  <translation>Funkmodell</translation></message>
<message><source>Multi-wall takes a loss for each wall and slab on the true path. The other is the beacon paper's.</source>
  <translation>Mehrwand rechnet eine Dämpfung für jede Wand und Decke auf dem echten Weg. Das andere stammt aus dem Artikel zu Beacons.</translation></message>
<message><source>Multi-wall</source>
  <translation>Mehrwand</translation></message>
<message><source>Environment factor, on pixels</source>
  <translation>Umgebungsfaktor, auf Pixeln</translation></message>
<message><source>Highest HDOP</source>
  <translation>Höchster HDOP</translation></message>
<message><source>A limit on how one-sided the beacons that a place hears may be; 3 is usual. A place above it is not covered. It says nothing of the error in metres. Empty means no limit.</source>
  <translation>Eine Grenze dafür, wie einseitig die an einem Ort empfangenen Beacons liegen dürfen; üblich ist 3. Ein Ort darüber ist nicht abgedeckt. Über den Fehler in Metern sagt sie nichts. Leer bedeutet keine Grenze.</translation></message>
<message><source>Slab thickness (m)</source>
  <translation>Deckenstärke (m)</translation></message>
<message><source>For the environment factor between levels.</source>
  <translation>Für den Umgebungsfaktor zwischen Geschossen.</translation></message>
<message><source>Wall beacons avoid doors and open edges.</source>
  <translation>Beacons an Wänden meiden Türen und offene Kanten.</translation></message>
<message><source>On the ceiling</source>
  <translation>An der Decke</translation></message>
<message><source>Points: kept and counted on. Their 'height' and 'rssi_1m' fields override the parameters.</source>
  <translation>Punkte: Sie bleiben und zählen mit. Ihre Felder 'height' und 'rssi_1m' gehen den Parametern vor.</translation></message>
<message><source>Automatic needs the fewest beacons. The others are the beacon paper's.</source>
  <translation>Automatisch braucht die wenigsten Beacons. Die anderen stammen aus dem Artikel zu Beacons.</translation></message>
<message><source>COP</source>
  <translation>COP</translation></message>
<message><source>LNS-R</source>
  <translation>LNS-R</translation></message>
<message><source>LNS-U</source>
  <translation>LNS-U</translation></message>
<message><source>LNS-COP</source>
  <translation>LNS-COP</translation></message>
<message><source>LNS-COP-R</source>
  <translation>LNS-COP-R</translation></message>
<message><source>EA</source>
  <translation>EA</translation></message>
<message><source>Portfolio</source>
  <translation>Portfolio</translation></message>
<message><source>PointZ. Fields: device_id, kind, level, room, room_id, height, existing, and an existing beacon's own rssi_1m; azimuth, fov and range are empty.</source>
  <translation>PointZ. Felder: device_id, kind, level, room, room_id, height, existing und das eigene rssi_1m eines vorhandenen Beacons; azimuth, fov und range sind leer.</translation></message>
<message><source>Evaluate cameras and sensors</source>
  <translation>Kameras und Sensoren bewerten</translation></message>
<message><source>Evaluation</source>
  <translation>Bewertung</translation></message>
<message><source>Shows what a layout of cameras or sensors covers, its blind spots, and the devices that add nothing.</source>
  <translation>Zeigt, was eine Anordnung von Kameras oder Sensoren abdeckt, ihre toten Winkel und die Geräte, die nichts beitragen.</translation></message>
<message><source>The redundant devices can all be removed together without losing any coverage.</source>
  <translation>Die überflüssigen Geräte können alle zugleich entfallen, ohne dass Abdeckung verloren geht.</translation></message>
<message><source>Points with a level. Their 'azimuth', 'fov' and 'range' fields override the parameters.</source>
  <translation>Punkte mit Geschoss. Ihre Felder 'azimuth', 'fov' und 'range' gehen den Parametern vor.</translation></message>
<message><source>What each device covers. Fields: device_id, level, area, feature_id (in DEVICES), sole_area (lost without it), redundant.</source>
  <translation>Was jedes Gerät abdeckt. Felder: device_id, level, area, feature_id (in DEVICES), sole_area (geht ohne es verloren), redundant.</translation></message>
<message><source>Redundant devices</source>
  <translation>Überflüssige Geräte</translation></message>
<message><source>PointZ, with the fields of placed devices and feature_id.</source>
  <translation>PointZ, mit den Feldern platzierter Geräte und feature_id.</translation></message>
<message><source>Share covered, 0 to 1</source>
  <translation>Abgedeckter Anteil, 0 bis 1</translation></message>
<message><source>Devices that can be removed together at no loss</source>
  <translation>Geräte, die zugleich ohne Verlust entfallen können</translation></message>
<message><source>Evaluate landmarks</source>
  <translation>Landmarken bewerten</translation></message>
<message><source>Shows from which poses a robot sees the landmarks that you give it.</source>
  <translation>Zeigt, aus welchen Posen ein Roboter die angegebenen Landmarken sieht.</translation></message>
<message><source>Each landmark is taken to be on the nearest wall that faces its azimuth.</source>
  <translation>Jede Landmarke gilt als an der nächsten Wand, die in Richtung ihres Azimuts zeigt.</translation></message>
<message><source>Points at their centres. Their 'azimuth' and 'length' fields override the parameters.</source>
  <translation>Punkte in ihrer Mitte. Ihre Felder 'azimuth' und 'length' gehen den Parametern vor.</translation></message>
<message><source>Share of the poses covered, 0 to 1</source>
  <translation>Anteil der abgedeckten Posen, 0 bis 1</translation></message>
<message><source>Evaluate beacons</source>
  <translation>Beacons bewerten</translation></message>
<message><source>Shows what a layout of beacons covers: how many each place hears, and how strongly.</source>
  <translation>Zeigt, was eine Anordnung von Beacons abdeckt: wie viele jeder Ort empfängt und wie stark.</translation></message>
<message><source>It uses the radio models of Place beacons. Give it that algorithm's output, or the beacons that are mounted. With the spread of a reading or a radio profile, it also simulates fixes and gives their error, as Design beacons does.</source>
  <translation>Es gelten die Funkmodelle von 'Beacons platzieren'. Geben Sie dessen Ausgabe an oder die montierten Beacons. Mit der Streuung eines Messwerts oder einem Funkprofil werden auch Ortungen simuliert und ihr Fehler angegeben, wie bei 'Beacons planen'.</translation></message>
<message><source>Points with a level. Their 'height' and 'rssi_1m' fields override the parameters.</source>
  <translation>Punkte mit Geschoss. Ihre Felder 'height' und 'rssi_1m' gehen den Parametern vor.</translation></message>
<message><source>Its standard deviation round the model; 5 is usual. With it, fixes are simulated.</source>
  <translation>Seine Standardabweichung um das Modell; üblich ist 5. Damit werden Ortungen simuliert.</translation></message>
<message><source>Empty means public areas if the spread is given, or a profile for designed beacons, and else all floor.</source>
  <translation>Leer bedeutet öffentliche Bereiche, wenn die Streuung oder ein Profil für geplante Beacons angegeben ist, sonst die ganze Fläche.</translation></message>
<message><source>A beacon counts for a place only from this far above the weakest usable signal. Empty means 6 if the spread is given, or a profile for designed beacons, and else 0.</source>
  <translation>Ein Beacon zählt für einen Ort erst so weit über dem schwächsten nutzbaren Signal. Leer bedeutet 6, wenn die Streuung oder ein Profil für geplante Beacons angegeben ist, sonst 0.</translation></message>
<message><source>Partition into cells</source>
  <translation>In Zellen zerlegen</translation></message>
<message><source>Cells</source>
  <translation>Zellen</translation></message>
<message><source>Cuts every room into few cells, which tile it without gaps or overlaps: convex ones, or ones that lie within sight or range of a seed point.</source>
  <translation>Zerlegt jeden Raum in wenige Zellen, die ihn ohne Lücken und Überlappungen füllen: konvexe oder solche in Sicht oder Reichweite eines Keimpunkts.</translation></message>
<message><source>A dent of up to 1 cm counts as convex, so surveyed rectangles stay whole. With a budget, the cells hold as much floor as they can.</source>
  <translation>Eine Delle bis 1 cm gilt als konvex, damit vermessene Rechtecke ganz bleiben. Bei einem Budget enthalten die Zellen möglichst viel Fläche.</translation></message>
<message><source>Convex cells</source>
  <translation>Konvexe Zellen</translation></message>
<message><source>A convex cell is also in sight from every point of it.</source>
  <translation>Eine konvexe Zelle ist auch von jedem ihrer Punkte aus ganz zu sehen.</translation></message>
<message><source>In sight of a seed</source>
  <translation>In Sicht eines Keimpunkts</translation></message>
<message><source>Each cell's seed sees all of it.</source>
  <translation>Der Keimpunkt jeder Zelle sieht sie ganz.</translation></message>
<message><source>Each cell lies within this distance of its seed. Empty means no limit.</source>
  <translation>Jede Zelle liegt innerhalb dieser Entfernung von ihrem Keimpunkt. Leer bedeutet unbegrenzt.</translation></message>
<message><source>Budget (cells)</source>
  <translation>Budget (Zellen)</translation></message>
<message><source>At most this many cells, holding as much floor as they can.</source>
  <translation>Höchstens so viele Zellen, die möglichst viel Fläche enthalten.</translation></message>
<message><source>Lets cuts also end at points this far apart along the walls. They get shorter, but seldom fewer.</source>
  <translation>Lässt Schnitte auch an Punkten in diesem Abstand entlang der Wände enden. Sie werden kürzer, aber selten weniger.</translation></message>
<message><source>Fields: cell_id, room_id (the feature id in INPUT), name, level.</source>
  <translation>Felder: cell_id, room_id (die Objektkennung in INPUT), name, level.</translation></message>
<message><source>Seeds</source>
  <translation>Keimpunkte</translation></message>
<message><source>The point in each cell that sight and range are from. Fields: cell_id, level.</source>
  <translation>Der Punkt jeder Zelle, von dem aus Sicht und Reichweite gelten. Felder: cell_id, level.</translation></message>
<message><source>Build navigation graph</source>
  <translation>Navigationsgraph erzeugen</translation></message>
<message><source>Navigation</source>
  <translation>Navigation</translation></message>
<message><source>Builds a graph of the whole building: a node in each cell, and edges through open borders, doors, stairs, lifts, escalators and ramps.</source>
  <translation>Erzeugt einen Graphen des ganzen Gebäudes: ein Knoten je Zelle und Kanten über offene Grenzen, Türen, Treppen, Aufzüge, Rolltreppen und Rampen.</translation></message>
<message><source>No edge crosses a wall or passes what has no access. To run QGIS's network tools on one level, filter the edges by "level" = "to_level" and that level.</source>
  <translation>Keine Kante kreuzt eine Wand oder führt durch Gesperrtes. Um die Netzwerkwerkzeuge von QGIS auf einem Geschoss zu nutzen, filtern Sie die Kanten nach "level" = "to_level" und diesem Geschoss.</translation></message>
<message><source>Polygons that tile the rooms. Empty: a convex partition is made.</source>
  <translation>Polygone, die die Räume füllen. Leer: Es wird eine konvexe Zerlegung erzeugt.</translation></message>
<message><source>Use private doors and rooms</source>
  <translation>Private Türen und Räume nutzen</translation></message>
<message><source>Also passes rooms, doors and links whose access is private. Those whose access is no stay shut.</source>
  <translation>Führt auch durch Räume, Türen und Verbindungen mit dem Zugang private. Solche mit dem Zugang no bleiben gesperrt.</translation></message>
<message><source>Nodes</source>
  <translation>Knoten</translation></message>
<message><source>PointZ. Fields: node_id, level, room_id, name, component.</source>
  <translation>PointZ. Felder: node_id, level, room_id, name, component.</translation></message>
<message><source>Edges</source>
  <translation>Kanten</translation></message>
<message><source>LineStringZ. Fields: edge_id, from_node, to_node, kind (open, door, stairs, lift, escalator, ramp or walkway), length, seconds, level, to_level, direction (both, or forward or backward along the line).</source>
  <translation>LineStringZ. Felder: edge_id, from_node, to_node, kind (open, door, stairs, lift, escalator, ramp oder walkway), length, seconds, level, to_level, direction (both, oder forward oder backward entlang der Linie).</translation></message>
<message><source>Unreachable rooms</source>
  <translation>Unerreichbare Räume</translation></message>
<message><source>Joined neither to the largest component nor to an exit, both ways. Fields: room_id, name, level, reason.</source>
  <translation>Weder mit der größten Komponente noch mit einem Ausgang in beiden Richtungen verbunden. Felder: room_id, name, level, reason.</translation></message>
<message><source>Connected parts of the graph</source>
  <translation>Zusammenhängende Teile des Graphen</translation></message>
<message><source>Find routes</source>
  <translation>Routen finden</translation></message>
<message><source>Finds the shortest or fastest ways between points, through doors and between levels, such as from each desk to its nearest exit.</source>
  <translation>Findet die kürzesten oder schnellsten Wege zwischen Punkten, durch Türen und zwischen Geschossen, etwa von jedem Schreibtisch zum nächsten Ausgang.</translation></message>
<message><source>Routes keep to the direction of escalators, and out of what is private or has no access. A pair with no route gets a row with no geometry, whose status says why.</source>
  <translation>Routen halten die Richtung von Rolltreppen ein und meiden, was privat oder gesperrt ist. Ein Paar ohne Route erhält eine Zeile ohne Geometrie, deren Status den Grund nennt.</translation></message>
<message><source>Start points</source>
  <translation>Startpunkte</translation></message>
<message><source>Points with a level.</source>
  <translation>Punkte mit Geschoss.</translation></message>
<message><source>End points</source>
  <translation>Zielpunkte</translation></message>
<message><source>Pairs</source>
  <translation>Paare</translation></message>
<message><source>In order takes as many starts as ends, or a single one of either.</source>
  <translation>Der Reihe nach braucht gleich viele Starts und Ziele oder genau einen von beiden.</translation></message>
<message><source>In order</source>
  <translation>Der Reihe nach</translation></message>
<message><source>All to all</source>
  <translation>Alle zu allen</translation></message>
<message><source>Each start to its nearest end</source>
  <translation>Jeder Start zum nächsten Ziel</translation></message>
<message><source>Kept from every wall: half a wheelchair's or robot's width.</source>
  <translation>Zu jeder Wand eingehalten: die halbe Breite eines Rollstuhls oder Roboters.</translation></message>
<message><source>Step-free</source>
  <translation>Stufenlos</translation></message>
<message><source>Avoids stairs, escalators, steps and all that is not for wheelchairs.</source>
  <translation>Meidet Treppen, Rolltreppen, Stufen und alles, was nicht für Rollstühle geeignet ist.</translation></message>
<message><source>Fastest counts the climb and the wait for a lift. Through convex cells is Algorithm 2 of the covering paper, whose routes are longer.</source>
  <translation>Am schnellsten zählt das Steigen und das Warten auf den Aufzug mit. Durch konvexe Zellen ist Algorithmus 2 des Abdeckungsartikels, dessen Routen länger sind.</translation></message>
<message><source>Shortest</source>
  <translation>Kürzeste</translation></message>
<message><source>Through convex cells</source>
  <translation>Durch konvexe Zellen</translation></message>
<message><source>Fastest</source>
  <translation>Am schnellsten</translation></message>
<message><source>Snapping distance (m)</source>
  <translation>Fangabstand (m)</translation></message>
<message><source>How far off the floor of its level a point may be.</source>
  <translation>Wie weit ein Punkt neben der Fläche seines Geschosses liegen darf.</translation></message>
<message><source>Routes</source>
  <translation>Routen</translation></message>
<message><source>LineStringZ. Fields: start_id and end_id (feature ids), length, turns, status ('ok' or why not), level, end_level, seconds.</source>
  <translation>LineStringZ. Felder: start_id und end_id (Objekt-IDs), length, turns, status ('ok' oder der Grund), level, end_level, seconds.</translation></message>
<message><source>Routes found</source>
  <translation>Gefundene Routen</translation></message>
<message><source>Triangulate floors</source>
  <translation>Geschosse triangulieren</translation></message>
<message><source>Cuts the free space of every level into constrained Delaunay triangles.</source>
  <translation>Zerlegt die freie Fläche jedes Geschosses in Dreiecke einer Delaunay-Triangulation mit Zwangskanten.</translation></message>
<message><source>No triangle crosses a wall. Rooms that are open to each other are cut as one, and a triangle names the room that holds its centre.</source>
  <translation>Kein Dreieck kreuzt eine Wand. Zueinander offene Räume werden gemeinsam zerlegt, und ein Dreieck nennt den Raum, in dem seine Mitte liegt.</translation></message>
<message><source>Walls are split into equal parts no longer than this.</source>
  <translation>Wände werden in gleiche Teile von höchstens dieser Länge geteilt.</translation></message>
<message><source>Refine the interior</source>
  <translation>Das Innere verfeinern</translation></message>
<message><source>Adds inner points until no edge is over the edge length.</source>
  <translation>Fügt innere Punkte hinzu, bis keine Kante länger als die Kantenlänge ist.</translation></message>
<message><source>Triangles</source>
  <translation>Dreiecke</translation></message>
<message><source>Fields: facet_id, room_id, name, level.</source>
  <translation>Felder: facet_id, room_id, name, level.</translation></message>
<message><source>Triangles made</source>
  <translation>Erzeugte Dreiecke</translation></message>
<message><source>Export IndoorGML</source>
  <translation>IndoorGML exportieren</translation></message>
<message><source>IndoorGML</source>
  <translation>IndoorGML</translation></message>
<message><source>Writes the rooms, their convex cells and placed devices as IndoorGML, with the navigation module.</source>
  <translation>Schreibt die Räume, ihre konvexen Zellen und platzierte Geräte als IndoorGML mit dem Navigationsmodul.</translation></message>
<message><source>Each room and cell is a space with a State. Each door, open edge and cut is a boundary with a Transition, and stairs and lifts have Transitions between levels. Each kind of device is a SENSOR layer, tied to the rooms.</source>
  <translation>Jeder Raum und jede Zelle ist ein Space mit einem State. Jede Tür, offene Kante und Schnittkante ist eine Grenze mit einer Transition, und Treppen und Aufzüge haben Transitions zwischen Geschossen. Jede Geräteart ist ein SENSOR-Layer, der mit den Räumen verknüpft ist.</translation></message>
<message><source>Content</source>
  <translation>Inhalt</translation></message>
<message><source>Some validators report a room and its cells as overlapping; write one of the two for those.</source>
  <translation>Manche Prüfprogramme melden einen Raum und seine Zellen als überlappend; schreiben Sie für diese nur eines von beiden.</translation></message>
<message><source>Rooms and their cells</source>
  <translation>Räume und ihre Zellen</translation></message>
<message><source>Cells only</source>
  <translation>Nur Zellen</translation></message>
<message><source>Rooms only</source>
  <translation>Nur Räume</translation></message>
<message><source>Layers of placed cameras, landmarks or beacons: points with a level and a 'kind'.</source>
  <translation>Layer platzierter Kameras, Landmarken oder Beacons: Punkte mit Geschoss und 'kind'.</translation></message>
<message><source>Version</source>
  <translation>Version</translation></message>
<message><source>1.1 also gives each cell a level element.</source>
  <translation>1.1 gibt jeder Zelle auch ein level-Element.</translation></message>
<message><source>1.0.3</source>
  <translation>1.0.3</translation></message>
<message><source>1.1</source>
  <translation>1.1</translation></message>
<message><source>Geometry</source>
  <translation>Geometrie</translation></message>
<message><source>Solids reach from floor to ceiling. GDAL reads only 2D.</source>
  <translation>Körper reichen vom Boden bis zur Decke. GDAL liest nur 2D.</translation></message>
<message><source>Solids</source>
  <translation>Körper</translation></message>
<message><source>2D</source>
  <translation>2D</translation></message>
<message><source>CRS of the file</source>
  <translation>KBS der Datei</translation></message>
<message><source>A projected CRS in metres. Left empty: that of the rooms if it is one, else their UTM zone.</source>
  <translation>Ein projiziertes KBS in Metern. Leer: das der Räume, wenn es eines ist, sonst ihre UTM-Zone.</translation></message>
<message><source>An existing file is replaced only once the new one is whole.</source>
  <translation>Eine vorhandene Datei wird erst ersetzt, wenn die neue vollständig ist.</translation></message>
<message><source>Import IndoorGML</source>
  <translation>IndoorGML importieren</translation></message>
<message><source>Opens an IndoorGML file as layers: versions 0.9 to 1.1 and the 2.0 drafts, with solids or 2D geometry.</source>
  <translation>Öffnet eine IndoorGML-Datei als Layer: Versionen 0.9 bis 1.1 und die Entwürfe von 2.0, mit Körpern oder 2D-Geometrie.</translation></message>
<message><source>The cells, doors and links go straight into the other algorithms. Every layer has the fields id, name, level and class, which is the element's type.</source>
  <translation>Die Zellen, Türen und Verbindungen gehen direkt in die anderen Algorithmen. Jeder Layer hat die Felder id, name, level und class, den Typ des Elements.</translation></message>
<message><source>IndoorGML file</source>
  <translation>IndoorGML-Datei</translation></message>
<message><source>Up to 500 MB.</source>
  <translation>Bis 500 MB.</translation></message>
<message><source>What the coordinates are in, where the file names none or a wrong one. Nothing is reprojected.</source>
  <translation>Das System der Koordinaten, wenn die Datei keines oder ein falsches nennt. Es wird nichts umprojiziert.</translation></message>
<message><source>Cells from States</source>
  <translation>Zellen aus States</translation></message>
<message><source>Version 0.9 has no cells, but may draw a space in each State.</source>
  <translation>Version 0.9 hat keine Zellen, kann aber in jedem State einen Raum zeichnen.</translation></message>
<message><source>Footprints. More fields: category, base, height, layer, subspace_of (its holder), obstacle, overlay.</source>
  <translation>Grundflächen. Weitere Felder: category, base, height, layer, subspace_of (die umgebende Zelle), obstacle, overlay.</translation></message>
<message><source>Each once. More fields: kind (door, entrance or opening), material, width.</source>
  <translation>Jede einmal. Weitere Felder: kind (door, entrance oder opening), material, width.</translation></message>
<message><source>Boundaries</source>
  <translation>Grenzen</translation></message>
<message><source>In plan. More fields: base, height, twin_of.</source>
  <translation>Im Grundriss. Weitere Felder: base, height, twin_of.</translation></message>
<message><source>States</source>
  <translation>States</translation></message>
<message><source>PointZ. More fields: layer, layer_class, dual_cell, twin_of, and those of a device.</source>
  <translation>PointZ. Weitere Felder: layer, layer_class, dual_cell, twin_of und die eines Geräts.</translation></message>
<message><source>Transitions</source>
  <translation>Transitions</translation></message>
<message><source>LineStringZ. More fields: layer, from_state, to_state, to_level, weight, twin_of.</source>
  <translation>LineStringZ. Weitere Felder: layer, from_state, to_state, to_level, weight, twin_of.</translation></message>
<message><source>Inter-layer connections</source>
  <translation>Verbindungen zwischen Layern</translation></message>
<message><source>LineStringZ. More fields: relation, from_state, to_state, from_layer, to_layer.</source>
  <translation>LineStringZ. Weitere Felder: relation, from_state, to_state, from_layer, to_layer.</translation></message>
<message><source>The States of SENSOR layers and of extensions. More fields: layer, kind, height, azimuth, fov, range, length, rssi_1m.</source>
  <translation>Die States von SENSOR-Layern und Erweiterungen. Weitere Felder: layer, kind, height, azimuth, fov, range, length, rssi_1m.</translation></message>
<message><source>The ways between levels. More fields: kind, to_level.</source>
  <translation>Die Wege zwischen den Geschossen. Weitere Felder: kind, to_level.</translation></message>
<message><source>Validate IndoorGML</source>
  <translation>IndoorGML prüfen</translation></message>
<message><source>Checks an IndoorGML file: references, duality both ways, States inside their cells, overlap within a layer, closed outward solids, Transitions between cells that do not touch, and the door model.</source>
  <translation>Prüft eine IndoorGML-Datei: Verweise, Dualität in beide Richtungen, States in ihren Zellen, Überlappung in einem Layer, geschlossene und nach außen gerichtete Körper, Transitions zwischen Zellen ohne Berührung und das Türmodell.</translation></message>
<message><source>Given a folder with the official schemas, it also validates against those, offline.</source>
  <translation>Mit einem Ordner der offiziellen Schemas wird auch offline gegen diese geprüft.</translation></message>
<message><source>Schema folder</source>
  <translation>Schemaordner</translation></message>
<message><source>Holds the XSDs of IndoorGML, GML 3.2.1 and XLink, from schemas.opengis.net and www.w3.org.</source>
  <translation>Enthält die XSDs von IndoorGML, GML 3.2.1 und XLink, von schemas.opengis.net und www.w3.org.</translation></message>
<message><source>Points where there is a place. Fields: id, line, check, message, level.</source>
  <translation>Punkte, wo es einen Ort gibt. Felder: id, line, check, message, level.</translation></message>
<message><source>Whether there is no problem</source>
  <translation>Ob es kein Problem gibt</translation></message>
<message><source>Shows one level in every layer that has a level field</source>
  <translation>Zeigt ein Geschoss in jedem Layer mit einem Geschossfeld</translation></message>
<message><source>All levels</source>
  <translation>Alle Geschosse</translation></message>
<message><source>Level {level}</source>
  <translation>Geschoss {level}</translation></message>
<message><source>{name} shows all its levels, as it takes no filter.</source>
  <translation>{name} zeigt alle Geschosse, da der Layer keinen Filter annimmt.</translation></message>
<message><source>{name} shows all its levels, as its filter is a whole SELECT.</source>
  <translation>{name} zeigt alle Geschosse, da sein Filter ein ganzes SELECT ist.</translation></message>
<message><source>{name} is being edited, so its filter changes when the editing ends.</source>
  <translation>{name} wird bearbeitet, daher ändert sich sein Filter erst danach.</translation></message>
<message><source>Load the sample building</source>
  <translation>Beispielgebäude laden</translation></message>
<message><source>More</source>
  <translation>Weitere</translation></message>
<message><source>Help</source>
  <translation>Hilfe</translation></message>
<message><source>Problems of the kind '{kind}': {count:,}</source>
  <translation>Probleme der Art '{kind}': {count:,}</translation></message>
<message><source>Beacons: {beacons:,}; coverage: {coverage}</source>
  <translation>Beacons: {beacons:,}; Abdeckung: {coverage}</translation></message>
<message><source>Devices: {devices:,}; coverage: {coverage}; blind spots: {blind:,}</source>
  <translation>Geräte: {devices:,}; Abdeckung: {coverage}; tote Winkel: {blind:,}</translation></message>
<message><source>The devices with these ids can all go at no loss: {idle}</source>
  <translation>Die Geräte mit diesen Nummern können alle ohne Verlust entfallen: {idle}</translation></message>
<message><source>No device is redundant</source>
  <translation>Kein Gerät ist überflüssig</translation></message>
<message><source>Landmarks: {count:,}; coverage: {coverage}; coverable: {coverable}</source>
  <translation>Landmarken: {count:,}; Abdeckung: {coverage}; abdeckbar: {coverable}</translation></message>
<message><source>Lengths in {srs_name} are {scale:.2f} times the true ones here: a local CRS would serve better</source>
  <translation>Längen in {srs_name} sind hier das {scale:.2f}-Fache der wahren: Ein lokales KBS wäre besser</translation></message>
<message><source>{name}: wrote {states:,} States and {transitions:,} Transitions</source>
  <translation>{name}: {states:,} States und {transitions:,} Transitions geschrieben</translation></message>
<message><source>Coordinates are metres in {crs}</source>
  <translation>Die Koordinaten sind Meter in {crs}</translation></message>
<message><source>Coordinates are metres, with no CRS</source>
  <translation>Die Koordinaten sind Meter, ohne KBS</translation></message>
<message><source>{INPUT} draws {state_spaces:,} spaces inside its States: {STATE_CELLS} makes them cells</source>
  <translation>{INPUT} zeichnet {state_spaces:,} Räume in seinen States: {STATE_CELLS} macht sie zu Zellen</translation></message>
<message><source>Cells: {cells:,}; States: {states:,}</source>
  <translation>Zellen: {cells:,}; States: {states:,}</translation></message>
<message><source>Nodes: {nodes:,}; edges: {edges:,}; components: {components:,}</source>
  <translation>Knoten: {nodes:,}; Kanten: {edges:,}; Komponenten: {components:,}</translation></message>
<message><source>Coverable poses: {coverable}; fresh poses covered: {tested}</source>
  <translation>Abdeckbare Posen: {coverable}; frische Posen abgedeckt: {tested}</translation></message>
<message><source>Ignored the georeference of {INPUT}, since its pixel size is given as {pixel:g} m</source>
  <translation>Die Georeferenz von {INPUT} wurde ignoriert, da die Pixelgröße mit {pixel:g} m angegeben ist</translation></message>
<message><source>{PIXEL_SIZE} is not set, and {INPUT} has no scale: give the metres that one pixel spans.</source>
  <translation>{PIXEL_SIZE} fehlt, und {INPUT} hat keinen Maßstab: Geben Sie an, wie viele Meter ein Pixel misst.</translation></message>
<message><source>The image spans {width:,.1f} by {height:,.1f} m</source>
  <translation>Das Bild misst {width:,.1f} mal {height:,.1f} m</translation></message>
<message><source>{COLOURS} has the row '{given}, {material}': give a colour such as #ff0000 and a material.</source>
  <translation>{COLOURS} hat die Zeile '{given}, {material}': Geben Sie eine Farbe wie #ff0000 und ein Material an.</translation></message>
<message><source>Routes: {count:,}</source>
  <translation>Routen: {count:,}</translation></message>
<message><source>the field 'status' says why</source>
  <translation>Das Feld 'status' nennt den Grund</translation></message>
<message><source>the plan has no {DOORS}; see the field 'status'</source>
  <translation>Der Plan hat keine {DOORS}; siehe das Feld 'status'</translation></message>
<message><source>{failed:,} of {pairs:,} pairs have no route: {cause}</source>
  <translation>{failed:,} von {pairs:,} Paaren haben keine Route: {cause}</translation></message>
<message><source>Problems of the kind '{check}': {count:,}</source>
  <translation>Probleme der Art '{check}': {count:,}</translation></message>
<message><source>Found no problem</source>
  <translation>Kein Problem gefunden</translation></message>
<message><source>Found no problem; the schemas were not checked</source>
  <translation>Kein Problem gefunden; die Schemas wurden nicht geprüft</translation></message>
<message><source>Cancelled; nothing was written.</source>
  <translation>Abgebrochen; es wurde nichts geschrieben.</translation></message>
<message><source>The run ran out of memory: give fewer {LEVELS}, or a larger {RANGE}, {FOV}, {CELL_SIZE} or {EDGE_LENGTH}.</source>
  <translation>Der Speicher ging aus: Wählen Sie weniger {LEVELS} oder erhöhen Sie {RANGE}, {FOV}, {CELL_SIZE} oder {EDGE_LENGTH}.</translation></message>
<message><source>Another plugin has loaded a shapely whose GEOS is newer than QGIS's, which would crash QGIS: install GEOS's development files, reinstall shapely with pip's '--no-binary shapely', and restart QGIS.</source>
  <translation>Eine andere Erweiterung hat ein shapely geladen, dessen GEOS neuer ist als das von QGIS, was QGIS abstürzen ließe: Installieren Sie die Entwicklungsdateien von GEOS, installieren Sie shapely mit der pip-Option '--no-binary shapely' neu und starten Sie QGIS neu.</translation></message>
<message><source>This algorithm needs shapely 2.1, which does not exist for this QGIS's Python {python}: install QGIS 4, or a QGIS 3.44 that comes with Python 3.10 or later.</source>
  <translation>Dieser Algorithmus braucht shapely 2.1, das es für Python {python} dieses QGIS nicht gibt: Installieren Sie QGIS 4 oder ein QGIS 3.44 mit Python ab 3.10.</translation></message>
<message><source>This algorithm needs {missing}: {advice}, then restart QGIS.</source>
  <translation>Dieser Algorithmus braucht {missing}: {advice} und starten Sie dann QGIS neu.</translation></message>
<message><source> and </source>
  <translation> und </translation></message>
<message><source>Indoor Planner has been disabled or reloaded: close this dialog and open it again.</source>
  <translation>Indoor Planner wurde deaktiviert oder neu geladen: Schließen Sie diesen Dialog und öffnen Sie ihn erneut.</translation></message>
<message><source>New devices</source>
  <translation>Neue Geräte</translation></message>
<message><source>{name!p} cannot be opened as a vector layer: check its path or name.</source>
  <translation>{name!p} lässt sich nicht als Vektorlayer öffnen: Prüfen Sie Pfad oder Name.</translation></message>
<message><source>Ignored {name!p}, which is not a parameter of this algorithm</source>
  <translation>{name!p} wurde ignoriert, da es kein Parameter dieses Algorithmus ist</translation></message>
<message><source>“{label}”</source>
  <translation>„{label}“</translation></message>
<message><source>a file</source>
  <translation>eine Datei</translation></message>
<message><source>an image</source>
  <translation>ein Bild</translation></message>
<message><source>a layer of rooms or floors</source>
  <translation>einen Layer mit Räumen oder Geschossen</translation></message>
<message><source>{INPUT} is not set: give {wanted}.</source>
  <translation>{INPUT} fehlt: Geben Sie {wanted} an.</translation></message>
<message><source>{name!p} is not set: give a layer of points.</source>
  <translation>{name!p} fehlt: Geben Sie einen Punktlayer an.</translation></message>
<message><source>{name!p} cannot be '{value}': choose {options}.</source>
  <translation>{name!p} kann nicht '{value}' sein: Wählen Sie {options}.</translation></message>
<message><source>{name!p} cannot be '{value}': give true or false.</source>
  <translation>{name!p} kann nicht '{value}' sein: Geben Sie true oder false an.</translation></message>
<message><source>UTF-8 encoding</source>
  <translation>UTF-8-Kodierung</translation></message>
<message><source>layer name</source>
  <translation>Layername</translation></message>
<message><source>{name!p} cannot be opened as a vector layer: check the path, {wanted} and format of '{value}'.</source>
  <translation>{name!p} lässt sich nicht als Vektorlayer öffnen: Prüfen Sie Pfad, {wanted} und Format von '{value}'.</translation></message>
<message><source>a number above {least:g}</source>
  <translation>eine Zahl über {least:g}</translation></message>
<message><source>a number above {least:g} and at most {most:g}</source>
  <translation>eine Zahl über {least:g} und höchstens {most:g}</translation></message>
<message><source>a number from {least:g} to {most:g}</source>
  <translation>eine Zahl von {least:g} bis {most:g}</translation></message>
<message><source>a whole number of {least:g} or more</source>
  <translation>eine ganze Zahl ab {least:g}</translation></message>
<message><source>, or leave it empty</source>
  <translation> oder nichts</translation></message>
<message><source>{name!p} cannot be '{value}': give {wanted}{otherwise}.</source>
  <translation>{name!p} kann nicht '{value}' sein: Geben Sie {wanted}{otherwise} an.</translation></message>
<message><source>{layer!p}: used the beacons' own 'rssi_1m' in place of that of {PROFILE} or {POWER}</source>
  <translation>{layer!p}: das eigene 'rssi_1m' der Beacons statt des Werts aus {PROFILE} oder {POWER} verwendet</translation></message>
<message><source>Where {SCOPE} and {MARGIN} are empty, took public areas and {margin} dB, as a design does</source>
  <translation>Wo {SCOPE} und {MARGIN} leer sind, gelten wie bei einer Planung öffentliche Bereiche und {margin} dB</translation></message>
<message><source>Only one of {PIXELS} and {PIXEL_DENSITY} is set: give both, such as 1920 and 125, or neither.</source>
  <translation>Nur eines von {PIXELS} und {PIXEL_DENSITY} ist gesetzt: Geben Sie beide an, etwa 1920 und 125, oder keines.</translation></message>
<message><source>{PIXELS} and {PIXEL_DENSITY} give a range of {sharp:.2f} m{more}</source>
  <translation>{PIXELS} und {PIXEL_DENSITY} ergeben eine Reichweite von {sharp:.2f} m{more}</translation></message>
<message><source>; {RANGE} is shorter</source>
  <translation>; {RANGE} ist kürzer</translation></message>
<message><source>Left out lines of '{name}' that reach absurdly far from the rest: {count:,}</source>
  <translation>Linien von '{name}' ausgelassen, die unsinnig weit vom Rest wegführen: {count:,}</translation></message>
<message><source>{INPUT}: left out {on_paper:,} entities of its paper space</source>
  <translation>{INPUT}: {on_paper:,} Elemente des Papierbereichs ausgelassen</translation></message>
<message><source>'{name}' was read in {used}, but its doors and walls suggest {fit}: check {UNITS}</source>
  <translation>'{name}' wurde in der Einheit {used} gelesen, aber Türen und Wände sprechen für {fit}: Prüfen Sie {UNITS}</translation></message>
<message><source>The header of '{name}' states {stated}: used {used}, as {UNITS} says</source>
  <translation>Der Kopf von '{name}' nennt {stated}: {used} verwendet, wie {UNITS} es sagt</translation></message>
<message><source>The header of '{name}' states {stated} as its unit, but its doors and walls fit {used}: used those; {UNITS} can say otherwise</source>
  <translation>Der Kopf von '{name}' nennt als Einheit {stated}, aber zu Türen und Wänden passen {used}: diese verwendet; {UNITS} kann es anders festlegen</translation></message>
<message><source>The header of '{name}' states no unit: used {used}; {UNITS} can say otherwise</source>
  <translation>Der Kopf von '{name}' nennt keine Einheit: {used} verwendet; {UNITS} kann es anders festlegen</translation></message>
<message><source>units of {unit:g} m</source>
  <translation>Einheiten von {unit:g} m</translation></message>
<message><source>{name!p} has no field named 'weight': add one that says how much each polygon matters.</source>
  <translation>{name!p} hat kein Feld namens 'weight': Fügen Sie eines hinzu, das die Wichtigkeit jedes Polygons angibt.</translation></message>
<message><source>{role} from '{field}'</source>
  <translation>{role} aus '{field}'</translation></message>
<message><source>no level field</source>
  <translation>kein Geschossfeld</translation></message>
<message><source>{name!p}: some letters are unreadable; set the layer's encoding, or save it as UTF-8</source>
  <translation>{name!p}: Einige Zeichen sind unlesbar; stellen Sie die Kodierung des Layers ein oder speichern Sie ihn als UTF-8</translation></message>
<message><source>{name!p}: replaced curves by chords within {curve_tolerance:g} mm</source>
  <translation>{name!p}: Kurven durch Sehnen mit höchstens {curve_tolerance:g} mm Abstand ersetzt</translation></message>
<message><source>Feature {feature} of {layer!p} has '{given}' as its {field}: give a plain number.</source>
  <translation>Objekt {feature} von {layer!p} hat '{given}' als {field}: Geben Sie eine einfache Zahl an.</translation></message>
<message><source>{INPUT} has no CRS that places it on the earth: one unit is {unit:g} m</source>
  <translation>{INPUT} hat kein KBS, das es auf der Erde verortet: Eine Einheit ist {unit:g} m</translation></message>
<message><source>{INPUT} spans {width:,.0f} km in {crs}, too far for a building: assign it the right CRS, or remove stray features.</source>
  <translation>{INPUT} erstreckt sich in {crs} über {width:,.0f} km, zu weit für ein Gebäude: Weisen Sie das richtige KBS zu oder entfernen Sie verirrte Objekte.</translation></message>
<message><source>{INPUT} is in {crs}, whose y does not point north: using a local metric projection</source>
  <translation>{INPUT} liegt in {crs}, dessen y nicht nach Norden zeigt: Es wird eine lokale metrische Projektion verwendet</translation></message>
<message><source>{INPUT} is in {crs}, which is not true to scale here: using a local metric projection</source>
  <translation>{INPUT} liegt in {crs}, das hier nicht maßstabstreu ist: Es wird eine lokale metrische Projektion verwendet</translation></message>
<message><source>{INPUT} cannot be measured in true metres from {crs}: save it in a local CRS, such as UTM.</source>
  <translation>{INPUT} lässt sich von {crs} aus nicht in wahren Metern messen: Speichern Sie den Layer in einem lokalen KBS wie UTM.</translation></message>
<message><source>{CRS} is set, but {INPUT} has no CRS to transform from: assign it one, or leave {CRS} empty.</source>
  <translation>{CRS} ist gesetzt, aber {INPUT} hat kein KBS als Ausgangspunkt: Weisen Sie eines zu oder lassen Sie {CRS} leer.</translation></message>
<message><source>{CRS} cannot be {crs}: choose a projected CRS in metres that has an EPSG code.</source>
  <translation>{CRS} kann nicht {crs} sein: Wählen Sie ein projiziertes KBS in Metern mit EPSG-Code.</translation></message>
<message><source>{layer!p} has coordinates that do not fit its CRS, {crs}: assign it the right CRS, or none.</source>
  <translation>{layer!p} hat Koordinaten, die nicht zu seinem KBS {crs} passen: Weisen Sie das richtige KBS zu oder keines.</translation></message>
<message><source>{DEVICES} has no points: give a point layer; Centroids makes one from other shapes.</source>
  <translation>{DEVICES} hat keine Punkte: Geben Sie einen Punktlayer an; 'Zentroide' erzeugt einen aus anderen Formen.</translation></message>
<message><source>{TARGET} is in percent, so it asks for only {target:g} % of the floor</source>
  <translation>{TARGET} ist in Prozent und verlangt daher nur {target:g} % der Fläche</translation></message>
<message><source>{BUDGET} is below {K}, so no place can have {k} devices: raise {BUDGET} or lower {K}</source>
  <translation>{BUDGET} liegt unter {K}, sodass kein Ort {k} Geräte haben kann: Erhöhen Sie {BUDGET} oder senken Sie {K}</translation></message>
<message><source>{layer!p}: left out devices of the kind '{kind}', which is another job's</source>
  <translation>{layer!p}: Geräte der Art '{kind}' ausgelassen, da sie zu einer anderen Aufgabe gehören</translation></message>
<message><source>parts of rooms</source>
  <translation>Raumteile</translation></message>
<message><source>obstacles</source>
  <translation>Hindernisse</translation></message>
<message><source>overlays</source>
  <translation>Überlagerungen</translation></message>
<message><source>{INPUT}: took {count:,} imported cells for {what}, as their fields say</source>
  <translation>{INPUT}: {count:,} importierte Zellen gelten gemäß ihren Feldern als {what}</translation></message>
<message><source>{CRS} is not one that QGIS knows: give an id such as EPSG:25832, or leave it empty.</source>
  <translation>QGIS kennt {CRS} nicht: Geben Sie eine Kennung wie EPSG:25832 an oder lassen Sie es leer.</translation></message>
<message><source>{INPUT} names the CRS '{srs_name}', which QGIS does not know: the layers have none</source>
  <translation>{INPUT} nennt das KBS '{srs_name}', das QGIS nicht kennt: Die Layer haben keines</translation></message>
<message><source>{INPUT} names {named}: took its coordinates to be in {crs}, as {CRS} says</source>
  <translation>{INPUT} nennt {named}: Seine Koordinaten gelten gemäß {CRS} als {crs}</translation></message>
<message><source>{INPUT} names no CRS: took one unit for {unit:g} m, and wrote metres</source>
  <translation>{INPUT} nennt kein KBS: Eine Einheit gilt als {unit:g} m, geschrieben wurden Meter</translation></message>
<message><source>{POSE_COUNT} and {CLEARANCE} are for random poses, and leave those of {POSES} and {PATHS} as they are</source>
  <translation>{POSE_COUNT} und {CLEARANCE} gelten für zufällige Posen und ändern die aus {POSES} und {PATHS} nicht</translation></message>
<message><source>{INPUT}: did not take the field '{field}' for the level, as it gives {levels:,} levels to {rooms:,} rooms that lie side by side; choose it as {LEVEL_FIELD} if that is right</source>
  <translation>{INPUT}: Das Feld '{field}' gilt nicht als Geschoss, da es {rooms:,} nebeneinanderliegenden Räumen {levels:,} Geschosse gibt; wählen Sie es als {LEVEL_FIELD}, wenn das stimmt</translation></message>
<message><source>{INPUT} is not set: give one layer of rooms for each level.</source>
  <translation>{INPUT} fehlt: Geben Sie für jedes Geschoss einen Raumlayer an.</translation></message>
<message><source>The layers of {INPUT} record different units: save them in one unit.</source>
  <translation>Die Layer von {INPUT} nennen verschiedene Einheiten: Speichern Sie sie in einer Einheit.</translation></message>
<message><source>{name!p}: '{layer}' is level {level}</source>
  <translation>{name!p}: '{layer}' ist Geschoss {level}</translation></message>
<message><source>{name!p}: left out what has no geometry of the right kind in '{layer}'</source>
  <translation>{name!p}: Ausgelassen wurde, was in '{layer}' keine Geometrie der richtigen Art hat</translation></message>
<message><source>{LAYER_LEVELS} names {levels} different levels for {layers} layers: give one for each of {names}.</source>
  <translation>{LAYER_LEVELS} nennt {levels} verschiedene Geschosse für {layers} Layer: Geben Sie je eines für {names} an.</translation></message>
<message><source>Neither the names nor the fields of {names} say which level each is: list those in {LAYER_LEVELS}.</source>
  <translation>Weder die Namen noch die Felder von {names} nennen das jeweilige Geschoss: Tragen Sie die Geschosse in {LAYER_LEVELS} ein.</translation></message>
<message><source>The layers of {name!p} do not say their levels: name them as those of {INPUT}, or give as many in the same order.</source>
  <translation>Die Layer von {name!p} nennen ihre Geschosse nicht: Benennen Sie sie wie die von {INPUT}, oder geben Sie ebenso viele in derselben Reihenfolge an.</translation></message>
<message><source>{INPUT} shows no lines: check its filter, and switch on the layers that hold its walls.</source>
  <translation>{INPUT} zeigt keine Linien: Prüfen Sie den Filter, und schalten Sie die Layer mit den Wänden ein.</translation></message>
<message><source>The drawings' names do not say their levels: took them in order; {LAYER_LEVELS} can list them</source>
  <translation>Die Namen der Zeichnungen nennen ihre Geschosse nicht: der Reihe nach genommen; {LAYER_LEVELS} kann sie aufzählen</translation></message>
<message><source>'{name}' is level {level}</source>
  <translation>'{name}' ist Geschoss {level}</translation></message>
<message><source>{INPUT} is {width:,.1f} km wide, unlike a building: check {UNITS}, or delete stray lines</source>
  <translation>{INPUT} ist {width:,.1f} km breit, anders als ein Gebäude: Prüfen Sie {UNITS}, oder löschen Sie verirrte Linien</translation></message>
<message><source>Level {level} lies over no other: save all drawings with the same origin</source>
  <translation>Geschoss {level} liegt über keinem anderen: Speichern Sie alle Zeichnungen mit demselben Ursprung</translation></message>
<message><source>{LEVEL_HEIGHT} is {level_height:g} m, which is unlike a building: give it in metres</source>
  <translation>{LEVEL_HEIGHT} ist {level_height:g} m, was nicht zu einem Gebäude passt: Geben Sie den Wert in Metern an</translation></message>
<message><source>{INPUT} is a table with no geometry: save a CSV file in UTF-8, with a column named WKT.</source>
  <translation>{INPUT} ist eine Tabelle ohne Geometrie: Speichern Sie eine CSV-Datei in UTF-8 mit einer Spalte namens WKT.</translation></message>
<message><source>{INPUT} has no features with geometry: give a layer of rooms, and check its filter or selection.</source>
  <translation>{INPUT} hat keine Objekte mit Geometrie: Geben Sie einen Layer mit Räumen an und prüfen Sie Filter und Auswahl.</translation></message>
<message><source>The field {unit_field} of {INPUT} holds {recorded}: choose {UNITS}.</source>
  <translation>Das Feld {unit_field} von {INPUT} enthält {recorded}: Wählen Sie {UNITS}.</translation></message>
<message><source>{name!p} is a table with no geometry: give it columns named x and y, or one named WKT.</source>
  <translation>{name!p} ist eine Tabelle ohne Geometrie: Geben Sie ihr die Spalten x und y oder eine Spalte WKT.</translation></message>
<message><source>{name!p} has no features</source>
  <translation>{name!p} hat keine Objekte</translation></message>
<message><source>Only one of {name!p} and {INPUT} has a CRS: took their coordinates to be in the same one</source>
  <translation>Von {name!p} und {INPUT} hat nur eines ein KBS: Die Koordinaten beider gelten als in diesem</translation></message>
<message><source>{name!p} lies wholly outside {INPUT} and has no effect: check its CRS</source>
  <translation>{name!p} liegt ganz außerhalb von {INPUT} und bleibt wirkungslos: Prüfen Sie sein KBS</translation></message>
<message><source>choose from {fields}, or leave it empty</source>
  <translation>Wählen Sie aus {fields} oder lassen Sie es leer</translation></message>
<message><source>leave it empty</source>
  <translation>Lassen Sie es leer</translation></message>
<message><source>{name!p} is '{wanted}', which is not a field of {layers}: {cure}.</source>
  <translation>{name!p} ist '{wanted}' und damit kein Feld von {layers}: {cure}.</translation></message>
<message><source> or </source>
  <translation> oder </translation></message>
<message><source>a custom CRS</source>
  <translation>ein eigenes KBS</translation></message>
<message><source>QGIS has lost the definition of a layer's CRS: assign the CRS again, or restart QGIS.</source>
  <translation>QGIS hat die Definition des KBS eines Layers verloren: Weisen Sie das KBS erneut zu, oder starten Sie QGIS neu.</translation></message>
<message><source>Used your {MATERIALS} in place of {PROFILE} for {materials}</source>
  <translation>Für {materials} gelten Ihre Werte aus {MATERIALS} statt derer aus {PROFILE}</translation></message>
<message><source>{PROFILE} is for the multi-wall model: leave it empty, or change {MODEL}.</source>
  <translation>{PROFILE} gilt für das Mehrwandmodell: Lassen Sie es leer, oder ändern Sie {MODEL}.</translation></message>
<message><source>{PROFILE} cannot be opened: check the path '{path}'.</source>
  <translation>{PROFILE} lässt sich nicht öffnen: Prüfen Sie den Pfad '{path}'.</translation></message>
<message><source>{PROFILE}: {rssi_1m:g} dBm at 1 m, exponent {exponent:g}, spread {sigma:g} dB; losses in dB: {losses}</source>
  <translation>{PROFILE}: {rssi_1m:g} dBm in 1 m, Exponent {exponent:g}, Streuung {sigma:g} dB; Dämpfungen in dB: {losses}</translation></message>
<message><source>Used the {fitted:g} in {PROFILE}, since {name!p} is at its default of {given:g}: to use that, edit the profile</source>
  <translation>Der Wert {fitted:g} aus {PROFILE} wurde verwendet, da {name!p} auf der Vorgabe {given:g} steht: um diese zu verwenden, bearbeiten Sie das Profil</translation></message>
<message><source>Used your {name!p} of {given:g} in place of the {fitted:g} in {PROFILE}</source>
  <translation>Für {name!p} gilt Ihr Wert {given:g} statt {fitted:g} aus {PROFILE}</translation></message>
<message><source>{POWER} and {RSSI_1M} both set the signal at 1 m: leave one at its default.</source>
  <translation>{POWER} und {RSSI_1M} setzen beide das Signal in 1 m: Lassen Sie eines auf der Vorgabe.</translation></message>
<message><source>{PROFILE} does not say at which power the surveyed beacons sent: calibrate again with {POWER}, or leave that at its default here.</source>
  <translation>{PROFILE} nennt die Leistung der gemessenen Beacons nicht: Kalibrieren Sie erneut mit {POWER}, oder lassen Sie das hier auf der Vorgabe.</translation></message>
<message><source>{POWER}: took the signal at 1 m to be {signal:g} dBm</source>
  <translation>{POWER}: Als Signal in 1 m gelten {signal:g} dBm</translation></message>
<message><source>{name!p} has more than the limit of {limit:,} vertices: simplify it, or filter it to one building or a few levels.</source>
  <translation>{name!p} hat mehr als die Grenze von {limit:,} Stützpunkten: Vereinfachen Sie den Layer, oder filtern Sie ihn auf ein Gebäude oder wenige Geschosse.</translation></message>
<message><source>The other levels of '{name}' cannot be read: choose 'All levels' in the toolbar.</source>
  <translation>Die anderen Geschosse von '{name}' lassen sich nicht lesen: Wählen Sie in der Werkzeugleiste 'Alle Geschosse'.</translation></message>
<message><source>{name!p} has no features: check its file, filter or selection.</source>
  <translation>{name!p} hat keine Objekte: Prüfen Sie Datei, Filter oder Auswahl.</translation></message>
<message><source>{DEVICES}: left out beacons that have no id</source>
  <translation>{DEVICES}: Beacons ohne Kennung ausgelassen</translation></message>
<message><source>{name!p}: {role} from '{field}'</source>
  <translation>{name!p}: {role} aus '{field}'</translation></message>
<message><source>{name!p}: ignored the field '{field}', which holds no heights above the floor, and used {usual!p}</source>
  <translation>{name!p}: Das Feld '{field}' enthält keine Höhen über dem Fußboden und wurde übergangen; es gilt {usual!p}</translation></message>
<message><source>Feature {feature} of {SURVEY} has '{given}' as its {field}: give dBm below 0, such as -70, or nothing where the beacon was not heard.</source>
  <translation>Objekt {feature} von {SURVEY} hat '{given}' als {field}: Geben Sie dBm unter 0 an, etwa -70, oder nichts, wo der Beacon nicht empfangen wurde.</translation></message>
<message><source>{SURVEY}: left out readings of beacons that are not in {DEVICES} ({labels})</source>
  <translation>{SURVEY}: Messwerte von Beacons ausgelassen, die nicht in {DEVICES} stehen ({labels})</translation></message>
<message><source>{SURVEY}: took {filler:g} for not heard, as it is far more common than the values beside it</source>
  <translation>{SURVEY}: {filler:g} gilt als nicht empfangen, da der Wert weit häufiger ist als seine Nachbarn</translation></message>
<message><source>{SURVEY}: took the rows that name no phone to be from one more phone</source>
  <translation>{SURVEY}: Zeilen ohne Telefon gelten als ein weiteres Telefon</translation></message>
<message><source>{name!p} has no columns named x and y, only {fields}: name them so, in the first line of the file.</source>
  <translation>{name!p} hat keine Spalten namens x und y, nur {fields}: Nennen Sie sie so, in der ersten Zeile der Datei.</translation></message>
<message><source>{name!p} has two columns named {names}: remove or rename one.</source>
  <translation>{name!p} hat zwei Spalten namens {names}: Entfernen Sie eine, oder benennen Sie sie um.</translation></message>
<message><source>{DEVICES} has no ids: add a field named id, beacon, device_id or name.</source>
  <translation>{DEVICES} hat keine Kennungen: Fügen Sie ein Feld namens id, beacon, device_id oder name hinzu.</translation></message>
<message><source>{SURVEY} has neither the fields 'beacon' and 'rssi' nor a column named after a beacon in {DEVICES}: rename its columns, which are {fields}.</source>
  <translation>{SURVEY} hat weder die Felder 'beacon' und 'rssi' noch eine nach einem Beacon in {DEVICES} benannte Spalte: Benennen Sie die Spalten um, sie heißen {fields}.</translation></message>
<message><source>{SURVEY}: one column for each of {count:,} beacons, by the '{field}' of {DEVICES}</source>
  <translation>{SURVEY}: je eine Spalte für {count:,} Beacons, nach '{field}' von {DEVICES}</translation></message>
<message><source>{SURVEY}: left out columns that name no beacon in {DEVICES} ({fields})</source>
  <translation>{SURVEY}: Spalten ausgelassen, die keinen Beacon in {DEVICES} nennen ({fields})</translation></message>
<message><source>{SURVEY} names no beacon of {DEVICES}: give both the same ids, not {named} and {ids}.</source>
  <translation>{SURVEY} nennt keinen Beacon aus {DEVICES}: Geben Sie beiden dieselben Kennungen, nicht {named} und {ids}.</translation></message>
<message><source>{SURVEY}: signals from '{signal}', and beacons from '{field}' by the '{id_field}' of {DEVICES}</source>
  <translation>{SURVEY}: Signale aus '{signal}' und Beacons aus '{field}', nach '{id_field}' von {DEVICES}</translation></message>
<message><source>{DEVICES}: took the ids from '{field}', though '{rival}' fits {SURVEY} as well; rename the wrong field</source>
  <translation>{DEVICES}: Kennungen aus '{field}' genommen, obwohl '{rival}' ebenso zu {SURVEY} passt; benennen Sie das falsche Feld um</translation></message>
<message><source>{SURVEY} has two columns for one beacon, '{one}' and '{other}': remove one.</source>
  <translation>{SURVEY} hat zwei Spalten für einen Beacon, '{one}' und '{other}': Entfernen Sie eine.</translation></message>
<message><source>{EXISTING}: some beacons keep a uuid other than {UUID}</source>
  <translation>{EXISTING}: Einige Beacons behalten eine andere uuid als {UUID}</translation></message>
<message><source>{EXISTING}: some beacons share all their ids, so that no phone can tell them apart</source>
  <translation>{EXISTING}: Einige Beacons gleichen sich in allen Kennungen, sodass kein Telefon sie unterscheiden kann</translation></message>
<message><source>There are more beacons than minor ids: design fewer {LEVELS} at a time.</source>
  <translation>Es gibt mehr Beacons als Minor-Kennungen: Planen Sie weniger {LEVELS} auf einmal.</translation></message>
<message><source>The uuid of feature {feature} of {EXISTING}</source>
  <translation>Die uuid von Objekt {feature} von {EXISTING}</translation></message>
<message><source>{whose} cannot be '{given}': give 32 hexadecimal digits, or leave it empty.</source>
  <translation>{whose} kann nicht '{given}' sein: Geben Sie 32 Hexadezimalziffern an, oder lassen Sie sie leer.</translation></message>
<message><source>Feature {feature} of {EXISTING} has '{given}' as its {field}: give a whole number from 0 to 65535.</source>
  <translation>Objekt {feature} von {EXISTING} hat '{given}' als {field}: Geben Sie eine ganze Zahl von 0 bis 65535 an.</translation></message>
<message><source>{POSITIONS} has x and y in place of longitude and latitude: give {INPUT} a CRS</source>
  <translation>{POSITIONS} hat x und y statt Länge und Breite: Weisen Sie {INPUT} ein KBS zu</translation></message>
<message><source>Beacon</source>
  <translation>Beacon</translation></message>
<message><source>faces at this door: {reason}</source>
  <translation>Gesichter an dieser Tür: {reason}</translation></message>
<message><source>it is no database of this kind</source>
  <translation>es ist keine Datenbank dieser Art</translation></message>
<message><source>{output!p} could not be written, nor its old file put back: take that from '{folder}'.</source>
  <translation>{output!p} ließ sich nicht schreiben und die alte Datei nicht zurücklegen: Holen Sie sie aus '{folder}'.</translation></message>
<message><source>{output!p} cannot be written to '{path}' ({cause}): close the file wherever it is open, in QGIS too, or choose another place or format.</source>
  <translation>{output!p} lässt sich nicht nach '{path}' schreiben ({cause}): Schließen Sie die Datei überall, auch in QGIS, oder wählen Sie einen anderen Ort oder ein anderes Format.</translation></message>
<message><source>{name!p} is '{path}', which is not a file: give a file name.</source>
  <translation>{name!p} ist '{path}' und damit keine Datei: Geben Sie einen Dateinamen an.</translation></message>
<message><source>{name!p} is in the folder '{folder}', which does not exist: create it or choose another.</source>
  <translation>{name!p} liegt im Ordner '{folder}', den es nicht gibt: Legen Sie ihn an oder wählen Sie einen anderen.</translation></message>
<message><source>{EXISTING}: gave numbers to devices whose id is no whole number of their own ({changed})</source>
  <translation>{EXISTING}: Geräte, deren Kennung keine eigene ganze Zahl ist, haben Nummern erhalten ({changed})</translation></message>
<message><source>{DEVICES}: some devices share their id with another</source>
  <translation>{DEVICES}: Einige Geräte haben dieselbe Kennung wie ein anderes</translation></message>
<message><source>{output!p} cannot be a {ending} file, which does not take its fields: choose another format, such as GeoPackage.</source>
  <translation>{output!p} kann keine {ending}-Datei sein, da diese die Felder nicht aufnimmt: Wählen Sie ein anderes Format, etwa GeoPackage.</translation></message>
<message><source>features were refused</source>
  <translation>Objekte wurden abgelehnt</translation></message>
<message><source>{output!p} would overwrite '{path}', which is also {other!p}: choose another file or table.</source>
  <translation>{output!p} würde '{path}' überschreiben, das auch {other!p} ist: Wählen Sie eine andere Datei oder Tabelle.</translation></message>
<message><source>Rooms: {rooms:,}; doors: {doors:,}; walls: {walls:,}; links: {links:,}</source>
  <translation>Räume: {rooms:,}; Türen: {doors:,}; Wände: {walls:,}; Verbindungen: {links:,}</translation></message>
<message><source>The format of {OUTPUT} loses fields or positions, so COVERAGE is that of the plan and not of the file: a GeoPackage keeps all</source>
  <translation>Das Format von {OUTPUT} verliert Felder oder Positionen, daher gilt COVERAGE für den Plan und nicht für die Datei: Ein GeoPackage behält alles</translation></message>
<message><source>{name!p} holds NUL characters, after which QGIS loses the rest of a row: remove them.</source>
  <translation>{name!p} enthält NUL-Zeichen, nach denen QGIS den Rest einer Zeile verliert: Entfernen Sie sie.</translation></message>
<message><source>{name!p}: used the layer's CRS, {crs}, though its column 'crs' says {stated}</source>
  <translation>{name!p}: Das KBS des Layers, {crs}, wurde verwendet, obwohl seine Spalte 'crs' {stated} nennt</translation></message>
<message><source>{name!p} names both {stated} and {other} in its column 'crs': give all rows one CRS.</source>
  <translation>{name!p} nennt in der Spalte 'crs' sowohl {stated} als auch {other}: Geben Sie allen Zeilen dasselbe KBS.</translation></message>
<message><source>{name!p} names the unknown CRS {stated} in its column 'crs': correct it, or empty it.</source>
  <translation>{name!p} nennt in der Spalte 'crs' das unbekannte KBS {stated}: Korrigieren oder leeren Sie die Spalte.</translation></message>
<message><source>{name!p}: points from the columns '{x}' and '{y}'</source>
  <translation>{name!p}: Punkte aus den Spalten '{x}' und '{y}'</translation></message>
<message><source>Feature {feature} of {name!p} has '{x}' and '{y}' as its place: give plain numbers.</source>
  <translation>Objekt {feature} von {name!p} hat '{x}' und '{y}' als Ort: Geben Sie einfache Zahlen an.</translation></message>
<message><source>the plan's coordinates</source>
  <translation>den Koordinaten des Plans</translation></message>
<message><source>{output!p} is written in longitude and latitude, since its format cannot record {crs}: a GeoPackage keeps any CRS</source>
  <translation>{output!p} wird in Länge und Breite geschrieben, da sein Format {crs} nicht festhalten kann: Ein GeoPackage behält jedes KBS</translation></message>
<message><source>no layer was created</source>
  <translation>es wurde kein Layer erzeugt</translation></message>
<message><source>{name!p} could not be written ({cause}): choose another place or format.</source>
  <translation>{name!p} ließ sich nicht schreiben ({cause}): Wählen Sie einen anderen Ort oder ein anderes Format.</translation></message>
<message><source>Label</source>
  <translation>Bezeichnung</translation></message>
<message><source>Device</source>
  <translation>Gerät</translation></message>
<message><source>Level</source>
  <translation>Geschoss</translation></message>
<message><source>Room</source>
  <translation>Raum</translation></message>
<message><source>Position</source>
  <translation>Position</translation></message>
<message><source>Height (m)</source>
  <translation>Höhe (m)</translation></message>
<message><source>Major</source>
  <translation>Major</translation></message>
<message><source>Minor</source>
  <translation>Minor</translation></message>
<message><source>Existing</source>
  <translation>Vorhanden</translation></message>
<message><source>Simulated error: half of the fixes lie within {median} m, and 90 % within {p90} m. On measured sites, the real median was 0.9 to 1.7 times the simulated one</source>
  <translation>Simulierter Fehler: Die Hälfte der Ortungen liegt innerhalb von {median} m, 90 % liegen innerhalb von {p90} m. An vermessenen Orten betrug der echte Median das 0,9- bis 1,7-Fache des simulierten</translation></message>
<message><source>On the worst level 90 % lie within {p90} m. The level is right in {share} of the fixes</source>
  <translation>Im schlechtesten Geschoss liegen 90 % innerhalb von {p90} m. Das Geschoss stimmt bei {share} der Ortungen</translation></message>
<message><source>It assumes {rssi_1m:g} dBm at 1 m, an exponent of {exponent:g}, a spread of {sigma:g} dB, and a phone that hears down to {threshold:g} dBm{origin}</source>
  <translation>Angenommen sind {rssi_1m:g} dBm in 1 m, ein Exponent von {exponent:g}, eine Streuung von {sigma:g} dB und ein Telefon, das bis {threshold:g} dBm empfängt{origin}</translation></message>
<message><source>; check these with Calibrate beacons before you buy</source>
  <translation>; prüfen Sie das vor dem Kauf mit 'Beacons kalibrieren'</translation></message>
<message><source>Asked for: 90 % of the fixes within {wanted:g} m on each level, which is {verdict}; and {k} beacons heard with {margin:g} dB to spare on {target:g} % of the {area:,.0f} m² in scope, which is what the coverage and the bound count</source>
  <translation>Verlangt: 90 % der Ortungen innerhalb von {wanted:g} m auf jeder Ebene, was {verdict} ist; und {k} Beacons, empfangen mit {margin:g} dB Reserve auf {target:g} % der abzudeckenden {area:,.0f} m², was die Abdeckung und die Schranke zählen</translation></message>
<message><source>met</source>
  <translation>erreicht</translation></message>
<message><source>not met</source>
  <translation>nicht erreicht</translation></message>
<message><source>To cover more, lower {RSSI_MIN} if your phones hear that far, or raise {POWER}</source>
  <translation>Um mehr abzudecken, senken Sie {RSSI_MIN}, falls Ihre Telefone so weit empfangen, oder erhöhen Sie {POWER}</translation></message>
<message><source>The level is right in only {share} of the fixes, and the accuracy is measured as if it were known</source>
  <translation>Die Ebene stimmt nur bei {share} der Ortungen, und die Genauigkeit ist gemessen, als wäre sie bekannt</translation></message>
<message><source>The accuracy is better than was asked for: {K}, {MARGIN} and {TARGET} decide the number of beacons</source>
  <translation>Die Genauigkeit ist besser als verlangt: {K}, {MARGIN} und {TARGET} bestimmen die Zahl der Beacons</translation></message>
<message><source>{ACCURACY} was not reached, and this is the best that was found: {levels}. A smaller {SPACING} or a higher {POWER} may help</source>
  <translation>{ACCURACY} wurde nicht erreicht, und dies ist das beste gefundene Ergebnis: {levels}. Es kann helfen, {SPACING} zu senken oder {POWER} zu erhöhen</translation></message>
<message><source>{p90} m on level {level}</source>
  <translation>{p90} m in Geschoss {level}</translation></message>
<message><source>New beacons</source>
  <translation>Neue Beacons</translation></message>
<message><source>Price</source>
  <translation>Preis</translation></message>
<message><source>Installing</source>
  <translation>Montage</translation></message>
<message><source>Cost</source>
  <translation>Kosten</translation></message>
<message><source>In scope (m²)</source>
  <translation>Planungsbereich (m²)</translation></message>
<message><source>Median (m)</source>
  <translation>Median (m)</translation></message>
<message><source>90 % within (m)</source>
  <translation>90 % innerhalb (m)</translation></message>
<message><source>Level right</source>
  <translation>Geschoss richtig</translation></message>
<message><source>Simulated error by level</source>
  <translation>Simulierter Fehler je Geschoss</translation></message>
<message><source>Error (m)</source>
  <translation>Fehler (m)</translation></message>
<message><source>The solid line is the error within which 90 % of the fixes on the worst level lie, the dashed one the median, the red one what was asked for, and the dot this design. Other numbers are this design with beacons added or taken away: one made for that number may do better, and fewer may leave places with too few beacons.</source>
  <translation>Die durchgezogene Linie ist der Fehler, innerhalb dessen 90 % der Ortungen im schlechtesten Geschoss liegen, die gestrichelte der Median, die rote die Vorgabe und der Punkt diese Planung. Andere Anzahlen sind diese Planung mit mehr oder weniger Beacons: Eine eigens dafür erstellte kann besser sein, und mit weniger können Orte zu wenige Beacons empfangen.</translation></message>
<message><source>Accuracy against the number of beacons</source>
  <translation>Genauigkeit nach Zahl der Beacons</translation></message>
<message><source>The colour is the error within which 90 % of the fixes nearby lie. It shows where the layout is thin; which spot will be worst in the real building cannot be told. Red areas hear too few beacons.</source>
  <translation>Die Farbe ist der Fehler, innerhalb dessen 90 % der nahen Ortungen liegen. Sie zeigt, wo die Anordnung dünn ist; welche Stelle im echten Gebäude die schlechteste wird, lässt sich nicht sagen. Rote Flächen empfangen zu wenige Beacons.</translation></message>
<message><source>Error maps</source>
  <translation>Fehlerkarten</translation></message>
<message><source>Devices on level {level}: {count:,}</source>
  <translation>Geräte in Geschoss {level}: {count:,}</translation></message>
<message><source>Out of scope</source>
  <translation>Außerhalb des Planungsbereichs</translation></message>
<message><source>Within 2 m</source>
  <translation>Bis 2 m</translation></message>
<message><source>2 to 3 m</source>
  <translation>2 bis 3 m</translation></message>
<message><source>3 to 5 m</source>
  <translation>3 bis 5 m</translation></message>
<message><source>5 to 8 m</source>
  <translation>5 bis 8 m</translation></message>
<message><source>8 to 12 m</source>
  <translation>8 bis 12 m</translation></message>
<message><source>Over 12 m</source>
  <translation>Über 12 m</translation></message>
<message><source>Over 6 dB weaker</source>
  <translation>Über 6 dB schwächer</translation></message>
<message><source>2 to 6 dB weaker</source>
  <translation>2 bis 6 dB schwächer</translation></message>
<message><source>Within 2 dB</source>
  <translation>Innerhalb von 2 dB</translation></message>
<message><source>2 to 6 dB stronger</source>
  <translation>2 bis 6 dB stärker</translation></message>
<message><source>Over 6 dB stronger</source>
  <translation>Über 6 dB stärker</translation></message>
<message><source>No beacon</source>
  <translation>Kein Beacon</translation></message>
<message><source>1 beacon</source>
  <translation>1 Beacon</translation></message>
<message><source>2 beacons</source>
  <translation>2 Beacons</translation></message>
<message><source>3 beacons</source>
  <translation>3 Beacons</translation></message>
<message><source>4 or 5 beacons</source>
  <translation>4 oder 5 Beacons</translation></message>
<message><source>6 or more beacons</source>
  <translation>6 oder mehr Beacons</translation></message>
<message><source>Not heard</source>
  <translation>Nicht empfangen</translation></message>
<message><source>Signal at 1 m: {rssi_1m:.1f} dBm; exponent: {exponent:.2f}; error on points left out of the fit: {sigma:.1f} dB, against {before:.1f} dB without calibration</source>
  <translation>Signal in 1 m: {rssi_1m:.1f} dBm; Exponent: {exponent:.2f}; Fehler an ausgelassenen Punkten: {sigma:.1f} dB, gegenüber {before:.1f} dB ohne Kalibrierung</translation></message>
<message><source>Points: {points:,}; beacons: {beacons:,}; readings heard: {heard:,}; not heard: {unheard:,}</source>
  <translation>Punkte: {points:,}; Beacons: {beacons:,}; empfangene Messwerte: {heard:,}; nicht empfangen: {unheard:,}</translation></message>
<message><source>Losses in dB: {losses}</source>
  <translation>Dämpfungen in dB: {losses}</translation></message>
<message><source>The survey cannot tell these losses, so they lean on their defaults: {losses}</source>
  <translation>Die Messung kann diese Dämpfungen nicht bestimmen, daher stützen sie sich auf ihre Vorgabe: {losses}</translation></message>
<message><source>The profile is for the weakest phone, '{weakest}'. Signals at 1 m in dBm: {phones}</source>
  <translation>Das Profil gilt für das schwächste Telefon, '{weakest}'. Signale in 1 m in dBm: {phones}</translation></message>
<message><source>Every phone heard down to {weakest:.0f} dBm: a design with that as its weakest usable signal needs fewer beacons than with the default of {usual:g} dBm</source>
  <translation>Jedes Telefon empfing bis {weakest:.0f} dBm: eine Planung mit diesem schwächsten nutzbaren Signal braucht weniger Beacons als mit der Vorgabe von {usual:g} dBm</translation></message>
<message><source>The error is that of the mean of a point's scans. For fixes from single scans, give a spread of {single:.1f} dB</source>
  <translation>Der Fehler gilt für das Mittel der Scans eines Punkts. Geben Sie für Ortungen aus einzelnen Scans eine Streuung von {single:.1f} dB an</translation></message>
<message><source>The beacons with these ids fit badly: {labels}. Check their place, id, power and battery, and calibrate again</source>
  <translation>Die Beacons mit diesen Kennungen passen schlecht: {labels}. Prüfen Sie Ort, Kennung, Leistung und Batterie, und kalibrieren Sie erneut</translation></message>
<message><source>The survey cannot tell the exponent from the signal at 1 m, so they are held near their defaults: measure both close to the beacons and far from them</source>
  <translation>Die Messung kann den Exponenten nicht vom Signal in 1 m trennen, daher bleiben beide nahe ihrer Vorgabe: Messen Sie nah an den Beacons und fern von ihnen</translation></message>
<message><source>The error is far above the usual 3 to 5 dB: check the places, levels and ids in {DEVICES} and {SURVEY}</source>
  <translation>Der Fehler liegt weit über den üblichen 3 bis 5 dB: Prüfen Sie Orte, Geschosse und Kennungen in {DEVICES} und {SURVEY}</translation></message>
<message><source>A slab that loses next to nothing is unlikely: check the levels in {DEVICES} and {SURVEY}</source>
  <translation>Eine Decke, die fast nichts dämpft, ist unwahrscheinlich: prüfen Sie die Ebenen in {DEVICES} und {SURVEY}</translation></message>
<message><source>The signal falls unusually slowly, and the survey reaches only {longest:.0f} m from a beacon: in a larger building this profile overstates the coverage</source>
  <translation>Das Signal fällt ungewöhnlich langsam, und die Messung reicht nur {longest:.0f} m weit von einem Beacon: In einem größeren Gebäude überschätzt dieses Profil die Abdeckung</translation></message>
<message><source>A phone misses signals that count as heard by default: design with a weakest usable signal of {floor:.0f} dBm or more</source>
  <translation>Ein Telefon verpasst Signale, die nach der Vorgabe als empfangen gelten: Planen Sie mit einem schwächsten nutzbaren Signal von mindestens {floor:.0f} dBm</translation></message>
<message><source>the survey</source>
  <translation>der Messung</translation></message>
<message><source>mostly the default</source>
  <translation>überwiegend der Vorgabe</translation></message>
<message><source>Loss of {material} (dB)</source>
  <translation>Dämpfung von {material} (dB)</translation></message>
<message><source>Fitted values</source>
  <translation>Angepasste Werte</translation></message>
<message><source>Value</source>
  <translation>Wert</translation></message>
<message><source>Standard error</source>
  <translation>Standardfehler</translation></message>
<message><source>Default</source>
  <translation>Vorgabe</translation></message>
<message><source>From</source>
  <translation>Aus</translation></message>
<message><source>Phone</source>
  <translation>Telefon</translation></message>
<message><source>Readings heard</source>
  <translation>Empfangene Messwerte</translation></message>
<message><source>Error (dB)</source>
  <translation>Fehler (dB)</translation></message>
<message><source>Misses from (dBm)</source>
  <translation>Verpasst ab (dBm)</translation></message>
<message><source>Phones</source>
  <translation>Telefone</translation></message>
<message><source>Expected</source>
  <translation>Erwartet</translation></message>
<message><source>Stronger by (dB)</source>
  <translation>Stärker um (dB)</translation></message>
<message><source>Fits badly</source>
  <translation>Passt schlecht</translation></message>
<message><source>Predicted (dBm)</source>
  <translation>Vorhergesagt (dBm)</translation></message>
<message><source>Measured (dBm)</source>
  <translation>Gemessen (dBm)</translation></message>
<message><source>Each dot is one beacon at one point, predicted by a fit that left the point out. On the dashed line the two agree. Red dots are of beacons that fit badly.</source>
  <translation>Jeder Punkt ist ein Beacon an einem Messpunkt, vorhergesagt von einer Anpassung ohne diesen Messpunkt. Auf der gestrichelten Linie stimmen beide überein. Rote Punkte gehören zu Beacons, die schlecht passen.</translation></message>
<message><source>Measured against predicted</source>
  <translation>Gemessen gegen vorhergesagt</translation></message>
<message><source>Each point shows how its readings differ on average from what the fit expects of those that are heard. A patch of one colour hints at a wall that the plan lacks or has too many. Beacons have their ids, in red if they fit badly.</source>
  <translation>Jeder Punkt zeigt, wie seine Messwerte im Mittel von dem abweichen, was die Anpassung von empfangenen Werten erwartet. Ein einfarbiger Fleck deutet auf eine Wand hin, die im Plan fehlt oder zu viel ist. Beacons tragen ihre Kennung, in Rot, wenn sie schlecht passen.</translation></message>
<message><source>Cameras to buy: {count:,}; cost: {cost}; coverage: {coverage}{weighted}, with {left:,.1f} of the {area:,.0f} m² in scope left uncovered</source>
  <translation>Zu kaufende Kameras: {count:,}; Kosten: {cost}; Abdeckung: {coverage}{weighted}, wobei {left:,.1f} der abzudeckenden {area:,.0f} m² offen bleiben</translation></message>
<message><source> by the zones' weights</source>
  <translation> nach den Gewichten der Zonen</translation></message>
<message><source>Out of scope are {area:,.0f} m² of rooms, the largest first: {rooms}</source>
  <translation>Nicht abzudecken sind {area:,.0f} m² an Räumen, die größten zuerst: {rooms}</translation></message>
<message><source>Private rooms: {rooms}</source>
  <translation>Private Räume: {rooms}</translation></message>
<message><source>Existing cameras: {count:,}</source>
  <translation>Vorhandene Kameras: {count:,}</translation></message>
<message><source>Outer doors at which faces are seen with {density:g} px/m: {covered:,} of {doors:,}</source>
  <translation>Außentüren, an denen Gesichter mit {density:g} px/m gesehen werden: {covered:,} von {doors:,}</translation></message>
<message><source>In a trial with every camera mounted {shift:g} cm and {twist:g}° off, the coverage was {coverage}{doors}</source>
  <translation>In einem Versuch, in dem jede Kamera um {shift:g} cm und {twist:g}° abweichend montiert war, betrug die Abdeckung {coverage}{doors}</translation></message>
<message><source>, with faces at {doors:,} of the doors</source>
  <translation>, mit Gesichtern an {doors:,} der Türen</translation></message>
<message><source>With any cameras of the catalogue, anywhere</source>
  <translation>Mit beliebigen Kameras des Katalogs an beliebigen Orten</translation></message>
<message><source>Among the {compared:,} positions and aims that were compared</source>
  <translation>Unter den {compared:,} verglichenen Positionen und Ausrichtungen</translation></message>
<message><source>, as this design does</source>
  <translation>, so viel wie diese Planung</translation></message>
<message><source>; this bound is weak, and a longer {TIME_LIMIT} gives a better one</source>
  <translation>; diese Schranke ist schwach, und ein längeres {TIME_LIMIT} ergibt eine bessere</translation></message>
<message><source>{among}, covering as much costs at least {bound}{verdict}</source>
  <translation>{among} kostet eine ebenso große Abdeckung mindestens {bound}{verdict}</translation></message>
<message><source>{COST_BUDGET} allows no more</source>
  <translation>{COST_BUDGET} erlaubt nicht mehr</translation></message>
<message><source>see {UNCOVERED}</source>
  <translation>siehe {UNCOVERED}</translation></message>
<message><source>{TARGET} of {target:g} % is not met: {cause}</source>
  <translation>{TARGET} von {target:g} % ist nicht erreicht: {cause}</translation></message>
<message><source>{TARGET} is met with these rooms mostly uncovered: {rooms}; raise it to cover them</source>
  <translation>{TARGET} ist erreicht, obwohl diese Räume größtenteils nicht abgedeckt sind: {rooms}; erhöhen Sie es, um sie abzudecken</translation></message>
<message><source>These rooms have an outer door, but do not count as public areas: {rooms}; name them in {NEEDS} to cover them</source>
  <translation>Diese Räume haben eine Außentür, gelten aber nicht als öffentliche Bereiche: {rooms}; nennen Sie sie in {NEEDS}, um sie abzudecken</translation></message>
<message><source>Faces are not seen at the features {doors} of {DOORS} ({reason}): {cure}</source>
  <translation>An den Objekten {doors} von {DOORS} werden keine Gesichter gesehen ({reason}): {cure}</translation></message>
<message><source>in a shallow room, a lower {HEIGHT} may help</source>
  <translation>in einem Raum geringer Tiefe kann eine geringere {HEIGHT} helfen</translation></message>
<message><source>Camera {label} is in the private room '{room}' or sees into it</source>
  <translation>Kamera {label} hängt im privaten Raum '{room}' oder sieht hinein</translation></message>
<message><source>The cost leaves out the cameras that have no price: {labels}</source>
  <translation>In den Kosten fehlen die Kameras ohne Preis: {labels}</translation></message>
<message><source>The models and prices are examples: give your supplier's in {CATALOGUE} before you quote</source>
  <translation>Die Modelle und Preise sind Beispiele: geben Sie die Ihres Lieferanten in {CATALOGUE} an, bevor Sie ein Angebot machen</translation></message>
<message><source>{TARGET} is met, but of {area:.1f} m² that need {density:g} px/m on level {level}, {left:.1f} m² are uncovered: raise it, or give them a 'weight' in {ZONES}</source>
  <translation>{TARGET} ist erreicht, aber von {area:.1f} m², die auf Ebene {level} {density:g} px/m brauchen, sind {left:.1f} m² nicht abgedeckt: erhöhen Sie es oder geben Sie ihnen ein 'weight' in {ZONES}</translation></message>
<message><source>{room} on level {level}</source>
  <translation>{room} auf Ebene {level}</translation></message>
<message><source>Camera</source>
  <translation>Kamera</translation></message>
<message><source>Model</source>
  <translation>Modell</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azimut (°)</translation></message>
<message><source>Tilt down (°)</source>
  <translation>Neigung nach unten (°)</translation></message>
<message><source>Faces at a door</source>
  <translation>Gesichter an einer Tür</translation></message>
<message><source>Count</source>
  <translation>Anzahl</translation></message>
<message><source>Power (W)</source>
  <translation>Leistung (W)</translation></message>
<message><source>Bit rate (Mbit/s)</source>
  <translation>Datenrate (Mbit/s)</translation></message>
<message><source>Storage (GB)</source>
  <translation>Speicher (GB)</translation></message>
<message><source>In scope, but not covered</source>
  <translation>Abzudecken, aber nicht abgedeckt</translation></message>
<message><source>Private</source>
  <translation>Privat</translation></message>
<message><source>Glass</source>
  <translation>Glas</translation></message>
<message><source>Low wall or furniture</source>
  <translation>Niedrige Wand oder Möbel</translation></message>
<message><source>Levels</source>
  <translation>Geschosse</translation></message>
<message><source>Cameras on level {level}: {count:,}</source>
  <translation>Kameras auf Ebene {level}: {count:,}</translation></message>
<message><source>Total</source>
  <translation>Summe</translation></message>
<message><source>This design's cameras: those at the doors first, and then those that cover most for their cost. A design made for a smaller sum may cover more.</source>
  <translation>Die Kameras dieser Planung: zuerst die an den Türen, dann die, die für ihre Kosten am meisten abdecken. Eine für eine kleinere Summe erstellte Planung kann mehr abdecken.</translation></message>
<message><source>Coverage against cost</source>
  <translation>Abdeckung nach Kosten</translation></message>
<message><source>Coverage</source>
  <translation>Abdeckung</translation></message>
<message><source>Share of the cost</source>
  <translation>Anteil an den Kosten</translation></message>
<message><source>Detect: 25 px/m</source>
  <translation>Detektieren: 25 px/m</translation></message>
<message><source>Observe: 62.5 px/m</source>
  <translation>Beobachten: 62,5 px/m</translation></message>
<message><source>Recognise: 125 px/m</source>
  <translation>Erkennen: 125 px/m</translation></message>
<message><source>Identify: 250 px/m</source>
  <translation>Identifizieren: 250 px/m</translation></message>
<message><source>{noun}: {count:,}; coverage: {coverage}</source>
  <translation>{noun}: {count:,}; Abdeckung: {coverage}</translation></message>
<message><source>Nothing of what was asked is covered: check {K}, {BUDGET}, {FORBIDDEN} and the devices' reach</source>
  <translation>Nichts vom Verlangten ist abgedeckt: Prüfen Sie {K}, {BUDGET}, {FORBIDDEN} und die Reichweite der Geräte</translation></message>
<message><source>Uncovered specks: {specks:,}, of {area:,} cm² in all</source>
  <translation>Nicht abgedeckte Kleinstflächen: {specks:,}, zusammen {area:,} cm²</translation></message>
<message><source>{count:,} of {poses:,} poses are not covered ({reason}): see {UNCOVERED}</source>
  <translation>{count:,} von {poses:,} Posen sind nicht abgedeckt ({reason}): siehe {UNCOVERED}</translation></message>
<message><source>In any allowed positions</source>
  <translation>An beliebigen erlaubten Standorten</translation></message>
<message><source>Among the positions tried</source>
  <translation>Unter den geprüften Standorten</translation></message>
<message><source>, as many as this plan has</source>
  <translation>, so viele, wie dieser Plan hat</translation></message>
<message><source>: this plan has at most {excess:,} more than the best</source>
  <translation>: Dieser Plan hat höchstens {excess:,} mehr als der beste</translation></message>
<message><source>{among}, covering {amount} takes at least {lower_bound:,}{verdict}</source>
  <translation>{among} braucht es für {amount} mindestens {lower_bound:,}{verdict}</translation></message>
<message><source>as much</source>
  <translation>ebenso viel</translation></message>
<message><source>the same places</source>
  <translation>dieselben Orte</translation></message>
<message><source>{among}, the budget covers at most {most:g} %</source>
  <translation>{among} deckt das Budget höchstens {most:g} % ab</translation></message>
<message><source>{area} m² could not be covered ({reason}): see {UNCOVERED}</source>
  <translation>{area} m² ließen sich nicht abdecken ({reason}): siehe {UNCOVERED}</translation></message>
<message><source>Length (m)</source>
  <translation>Länge (m)</translation></message>
<message><source>May be off by (m)</source>
  <translation>Erlaubte Abweichung (m)</translation></message>
<message><source>Settings</source>
  <translation>Einstellungen</translation></message>
<message><source>Parameter</source>
  <translation>Parameter</translation></message>
<message><source>Blue is covered, and red is not.</source>
  <translation>Blau ist abgedeckt, Rot nicht.</translation></message>
<message><source>Red is not covered.</source>
  <translation>Rot ist nicht abgedeckt.</translation></message>
<message><source>Devices by room</source>
  <translation>Geräte nach Raum</translation></message>
<message><source>A dashed line marks a void, which is open to the level below.</source>
  <translation>Eine gestrichelte Linie zeigt einen Luftraum, der zum Geschoss darunter offen ist.</translation></message>
<message><source>Mounting list</source>
  <translation>Montageliste</translation></message>
<message><source>Positions are in {crs}, and heights from the floor.</source>
  <translation>Positionen stehen in {crs}, Höhen gelten ab dem Boden.</translation></message>
<message><source>That north is the grid's: add {turn:+.1f}° for an azimuth from true north.</source>
  <translation>Das ist Gitternord: Addieren Sie {turn:+.1f}° für ein Azimut ab geografisch Nord.</translation></message>
<message><source>Azimuths run clockwise from north.</source>
  <translation>Azimute zählen im Uhrzeigersinn ab Norden.</translation></message>
<message><source>This plan's devices, the most useful first. A plan made for a smaller budget may cover more.</source>
  <translation>Die Geräte dieses Plans, die nützlichsten zuerst. Ein Plan für ein kleineres Budget kann mehr abdecken.</translation></message>
<message><source>the same</source>
  <translation>gleich viel</translation></message>
<message><source>The best plan found for each number. No plan can pass the dashed line.</source>
  <translation>Der beste gefundene Plan für jede Anzahl. Kein Plan kann die gestrichelte Linie übertreffen.</translation></message>
<message><source>Coverage against the number of devices</source>
  <translation>Abdeckung nach Anzahl der Geräte</translation></message>
<message><source>At most</source>
  <translation>Höchstens</translation></message>
<message><source>yes</source>
  <translation>ja</translation></message>
<message><source>no</source>
  <translation>nein</translation></message>
<message><source>Not covered</source>
  <translation>Nicht abgedeckt</translation></message>
<message><source>Specks</source>
  <translation>Kleinstflächen</translation></message>
<message><source>Circulation</source>
  <translation>Verkehrsflächen</translation></message>
<message><source>Stairs, lifts and ramps</source>
  <translation>Treppen, Aufzüge und Rampen</translation></message>
<message><source>Voids</source>
  <translation>Lufträume</translation></message>
<message><source>Other rooms</source>
  <translation>Andere Räume</translation></message>
<message><source>Covered</source>
  <translation>Abgedeckt</translation></message>
<message><source>Open</source>
  <translation>Offen</translation></message>
<message><source>Door</source>
  <translation>Tür</translation></message>
<message><source>New</source>
  <translation>Neu</translation></message>
<message><source>Left out {reason}</source>
  <translation>Ausgelassen wurden {reason}</translation></message>
<message><source>Places to look at: {count:,}; {PROBLEMS} shows them on the map</source>
  <translation>Zu prüfende Stellen: {count:,}; {PROBLEMS} zeigt sie auf der Karte</translation></message>
<message><source>Features: {seen:,}; used: {used:,}; left out: {left:,}</source>
  <translation>Objekte: {seen:,}; verwendet: {used:,}; ausgelassen: {left:,}</translation></message>
<message><source>{text} ({reasons})</source>
  <translation>{text} ({reasons})</translation></message>
<message><source>{CATALOGUE}: did not read the columns {unknown}</source>
  <translation>{CATALOGUE}: die Spalten {unknown} wurden nicht gelesen</translation></message>
<message><source>{CATALOGUE}: left out row {row}, which holds only '{text}'</source>
  <translation>{CATALOGUE}: Zeile {row} wurde ausgelassen, da sie nur '{text}' enthält</translation></message>
<message><source>Row {row} of {CATALOGUE} has more cells than the header: put numbers with a comma in quotes.</source>
  <translation>Zeile {row} von {CATALOGUE} hat mehr Zellen als die Kopfzeile: setzen Sie Zahlen mit Komma in Anführungszeichen.</translation></message>
<message><source>Row {row} of {CATALOGUE} is a second model named '{name}': give each a name of its own.</source>
  <translation>Zeile {row} von {CATALOGUE} ist ein zweites Modell namens '{name}': geben Sie jedem einen eigenen Namen.</translation></message>
<message><source>Rows {rows} of {CATALOGUE} are in different currencies: give all in one.</source>
  <translation>Die Zeilen {rows} von {CATALOGUE} haben verschiedene Währungen: geben Sie alle in einer an.</translation></message>
<message><source>{CATALOGUE} has no models: add a row, or leave it empty for the examples.</source>
  <translation>{CATALOGUE} hat keine Modelle: fügen Sie eine Zeile hinzu oder lassen Sie es für die Beispiele leer.</translation></message>
<message><source>{CATALOGUE}: read {models}</source>
  <translation>{CATALOGUE}: gelesen wurden {models}</translation></message>
<message><source>{CATALOGUE} has no column for {missing}: name its columns model, cost, pixels_h, pixels_v and fov.</source>
  <translation>{CATALOGUE} hat keine Spalte für {missing}: nennen Sie die Spalten model, cost, pixels_h, pixels_v und fov.</translation></message>
<message><source>'{name}' for {cost:.10g} ({across:g} × {down:g}, {angles}°)</source>
  <translation>'{name}' für {cost:.10g} ({across:g} × {down:g}, {angles}°)</translation></message>
<message><source>a name</source>
  <translation>einen Namen</translation></message>
<message><source>{CATALOGUE}: took '{name}' for a fisheye that sees all below it, which a panoramic camera does not</source>
  <translation>{CATALOGUE}: '{name}' gilt als Fischauge, das alles unter sich sieht, was eine Panoramakamera nicht tut</translation></message>
<message><source>wall, ceiling or any</source>
  <translation>wall, ceiling oder any</translation></message>
<message><source>metres, such as 30</source>
  <translation>Meter, etwa 30</translation></message>
<message><source>watts, such as 6.5</source>
  <translation>Watt, etwa 6,5</translation></message>
<message><source>megabits a second, such as 4</source>
  <translation>Megabit je Sekunde, etwa 4</translation></message>
<message><source>a price above 0, such as 220</source>
  <translation>einen Preis über 0, etwa 220</translation></message>
<message><source>{CATALOGUE}: read the price '{given}' as {cost:.0f}</source>
  <translation>{CATALOGUE}: der Preis '{given}' wurde als {cost:.0f} gelesen</translation></message>
<message><source>pixels, such as 1920x1080, or 1920 and 1080 in two columns</source>
  <translation>Pixel, etwa 1920x1080, oder 1920 und 1080 in zwei Spalten</translation></message>
<message><source>millimetres, such as 2.8 or 2.8-12</source>
  <translation>Millimeter, etwa 2,8 oder 2,8-12</translation></message>
<message><source>the sensor's width in millimetres, such as 5.6</source>
  <translation>die Breite des Sensors in Millimetern, etwa 5,6</translation></message>
<message><source>Row {row} of {CATALOGUE} ('{name}') has {given} as its {column}: give {wanted}.</source>
  <translation>Zeile {row} von {CATALOGUE} ('{name}') hat {given} als {column}: geben Sie {wanted} an.</translation></message>
<message><source>nothing</source>
  <translation>nichts</translation></message>
<message><source>degrees, such as 100, or 30-100 for a zoom lens</source>
  <translation>Grad, etwa 100, oder 30-100 für ein Zoomobjektiv</translation></message>
<message><source>{CATALOGUE} has two columns for one value ({titles}): remove or rename one.</source>
  <translation>{CATALOGUE} hat zwei Spalten für einen Wert ({titles}): entfernen Sie eine oder benennen Sie sie um.</translation></message>
<message><source>{CATALOGUE} is larger than 5 MB: give a table with one row for each camera model.</source>
  <translation>{CATALOGUE} ist größer als 5 MB: geben Sie eine Tabelle mit einer Zeile je Kameramodell an.</translation></message>
<message><source>{CATALOGUE} cannot be read as CSV ({cause}): save it again.</source>
  <translation>{CATALOGUE} lässt sich nicht als CSV lesen ({cause}): speichern Sie die Datei neu.</translation></message>
<message><source>Closed an opening in an outer wall: if it is a door, raise {DOOR_WIDTH}; if a court, give {OUTLINE}</source>
  <translation>Öffnung in einer Außenwand geschlossen: Ist es eine Tür, erhöhen Sie {DOOR_WIDTH}; ist es ein Hof, geben Sie {OUTLINE} an</translation></message>
<message><source>A gap that is too narrow for a door joins two rooms: to close it, give a wider {GAP}</source>
  <translation>Eine Lücke, die für eine Tür zu schmal ist, verbindet zwei Räume: Um sie zu schließen, erhöhen Sie {GAP}</translation></message>
<message><source>Took floor behind a wide opening for the outside: if it is inside, give {OUTLINE}</source>
  <translation>Boden hinter einer breiten Öffnung als außen genommen: Liegt er innen, geben Sie {OUTLINE} an</translation></message>
<message><source>Left out a door that parts no rooms: close the gap in its wall, or give a wider {GAP}</source>
  <translation>Tür ausgelassen, die keine Räume trennt: Schließen Sie die Lücke in ihrer Wand, oder erhöhen Sie {GAP}</translation></message>
<message><source>Left out a label that is in no room</source>
  <translation>Beschriftung ausgelassen, die in keinem Raum liegt</translation></message>
<message><source>Took a large area with no label for a room: if it is a court or a void, delete it or set its use</source>
  <translation>Große Fläche ohne Beschriftung als Raum genommen: Ist es ein Hof oder Luftraum, löschen Sie sie oder setzen Sie ihre Nutzung</translation></message>
<message><source>Left out a door that parts no rooms</source>
  <translation>Tür ausgelassen, die keine Räume trennt</translation></message>
<message><source>Closed an opening in an outer wall: if it is a door, raise {DOOR_WIDTH}</source>
  <translation>Öffnung in einer Außenwand geschlossen: Ist es eine Tür, erhöhen Sie {DOOR_WIDTH}</translation></message>
<message><source>Took floor behind a wide opening for the outside: if it is inside, draw its wall into the image</source>
  <translation>Boden hinter einer breiten Öffnung als außen genommen: Liegt er innen, zeichnen Sie seine Wand in das Bild</translation></message>
<message><source>Found no door to a room: add it, or delete the room if it is none</source>
  <translation>Keine Tür zu einem Raum gefunden: Ergänzen Sie sie, oder löschen Sie den Raum, wenn er keiner ist</translation></message>
<message><source>Took a narrow space with no door for a duct or a ledge</source>
  <translation>Schmalen Bereich ohne Tür als Schacht oder Sims genommen</translation></message>
<message><source>Level {level}: gaps in walls that were closed: {count:,}</source>
  <translation>Geschoss {level}: geschlossene Lücken in Wänden: {count:,}</translation></message>
<message><source>Level {level}: openings with no door between rooms: {count:,}</source>
  <translation>Geschoss {level}: Öffnungen ohne Tür zwischen Räumen: {count:,}</translation></message>
<message><source>Level {level}: took {area:,.1f} m² in pieces too small or too narrow for a room for walls</source>
  <translation>Geschoss {level}: {area:,.1f} m² in Stücken, die für einen Raum zu klein oder zu schmal sind, als Wände genommen</translation></message>
<message><source>Level {level}: took {count:,} rooms from their outlines</source>
  <translation>Geschoss {level}: {count:,} Räume aus ihren Umrissen übernommen</translation></message>
<message><source>Made a room of floor that no outline holds</source>
  <translation>Raum aus Boden gebildet, der in keinem Umriss liegt</translation></message>
<message><source>Took a dashed line for a wall: delete it if it only shows what is overhead</source>
  <translation>Gestrichelte Linie als Wand genommen: Löschen Sie sie, wenn sie nur zeigt, was darüber liegt</translation></message>
<message><source>Found no text on {layers}: if its labels are attributes within a block, explode that in a CAD program</source>
  <translation>Kein Text auf {layers} gefunden: Sind die Beschriftungen Attribute in einem Block, lösen Sie diesen in einem CAD-Programm auf</translation></message>
<message><source>{what} (places: {count:,})</source>
  <translation>{what} (Stellen: {count:,})</translation></message>
<message><source>hidden or frozen</source>
  <translation>verborgen oder gefroren</translation></message>
<message><source>in paper space</source>
  <translation>im Papierbereich</translation></message>
<message><source>dimensions and other annotation</source>
  <translation>Bemaßungen und andere Anmerkungen</translation></message>
<message><source>with no line, fill or text</source>
  <translation>ohne Linie, Füllung oder Text</translation></message>
<message><source>{file} has more than the limit of {limit:,} entities: delete its furniture and details.</source>
  <translation>{file} hat mehr als die zulässigen {limit:,} Elemente: Löschen Sie Möbel und Details.</translation></message>
<message><source>{file} has all its layers switched off: read those that are not frozen</source>
  <translation>In {file} sind alle Layer ausgeschaltet: die nicht gefrorenen gelesen</translation></message>
<message><source>{file} points to other drawings, which are not read: {names}; bind them in a CAD program</source>
  <translation>{file} verweist auf andere Zeichnungen, die nicht gelesen werden: {names}; binden Sie sie in einem CAD-Programm ein</translation></message>
<message><source>{file}: left out entities ({reasons})</source>
  <translation>{file}: Elemente ausgelassen ({reasons})</translation></message>
<message><source>{file} is a DWG file, which cannot be read whole: save it as DXF from a CAD program, or convert it with the ODA File Converter or LibreDWG's dwg2dxf.</source>
  <translation>{file} ist eine DWG-Datei und lässt sich nicht vollständig lesen: Speichern Sie sie in einem CAD-Programm als DXF, oder wandeln Sie sie mit dem ODA File Converter oder mit dwg2dxf aus LibreDWG um.</translation></message>
<message><source>{file} is a PDF, which has no layers or scale to go by: ask for the drawing as DXF, or export the page as a PNG image and use 'Rooms from an image'.</source>
  <translation>{file} ist ein PDF und hat weder Layer noch Maßstab: Bitten Sie um die Zeichnung als DXF, oder exportieren Sie die Seite als PNG-Bild und verwenden Sie 'Räume aus einem Bild'.</translation></message>
<message><source>{file} is a binary DXF file, which this QGIS cannot read: save it as ASCII DXF, or use a newer QGIS.</source>
  <translation>{file} ist eine binäre DXF-Datei, die dieses QGIS nicht lesen kann: Speichern Sie sie als ASCII-DXF, oder verwenden Sie ein neueres QGIS.</translation></message>
<message><source>{file} is cut short or damaged: save it again as DXF from a CAD program.</source>
  <translation>{file} ist abgeschnitten oder beschädigt: Speichern Sie die Datei in einem CAD-Programm erneut als DXF.</translation></message>
<message><source>as given</source>
  <translation>wie angegeben</translation></message>
<message><source>by their names</source>
  <translation>nach ihren Namen</translation></message>
<message><source>by their content</source>
  <translation>nach ihrem Inhalt</translation></message>
<message><source>Left out a rectangle round the drawing as the sheet's border; {LAYER_ROLES} can make it a wall</source>
  <translation>Ein Rechteck um die Zeichnung als Planrahmen ausgelassen; {LAYER_ROLES} kann es zur Wand machen</translation></message>
<message><source>Layers with the role '{role}', {source}: {layers}</source>
  <translation>Layer mit der Rolle '{role}', {source}: {layers}</translation></message>
<message><source>{text}; if they hold walls, columns or labels, say so in {LAYER_ROLES}</source>
  <translation>{text}; wenn sie Wände, Stützen oder Beschriftungen enthalten, geben Sie das in {LAYER_ROLES} an</translation></message>
<message><source>Hidden or frozen layers, which are not read: {layers}</source>
  <translation>Verborgene oder gefrorene Layer, die nicht gelesen werden: {layers}</translation></message>
<message><source>{LAYER_ROLES}: the drawing shows no layer {layers}; check the spelling</source>
  <translation>{LAYER_ROLES}: Die Zeichnung zeigt keinen Layer {layers}; prüfen Sie die Schreibweise</translation></message>
<message><source>{LAYER_ROLES} gives '{layer}' the role '{role}': choose from {roles}.</source>
  <translation>{LAYER_ROLES} gibt '{layer}' die Rolle '{role}': Wählen Sie aus {roles}.</translation></message>
<message><source>metres</source>
  <translation>Meter</translation></message>
<message><source>millimetres</source>
  <translation>Millimeter</translation></message>
<message><source>centimetres</source>
  <translation>Zentimeter</translation></message>
<message><source>inches</source>
  <translation>Zoll</translation></message>
<message><source>feet</source>
  <translation>Fuß</translation></message>
<message><source>{INPUT} cannot be read ({cause}): check its path.</source>
  <translation>{INPUT} lässt sich nicht lesen ({cause}): Prüfen Sie den Pfad.</translation></message>
<message><source>Repaired invalid rooms</source>
  <translation>Ungültige Räume repariert</translation></message>
<message><source>Put rooms with no level on level 0</source>
  <translation>Räume ohne Geschoss wurden auf Geschoss 0 gelegt</translation></message>
<message><source>rooms with no area</source>
  <translation>Räume ohne Fläche</translation></message>
<message><source>{INPUT} has no IMDF units and nothing tagged indoor or buildingpart: if it holds plain room polygons, give it to the other algorithms as a layer.</source>
  <translation>{INPUT} hat keine IMDF-Units und nichts mit dem Tag indoor oder buildingpart: Enthält es einfache Raumpolygone, geben Sie es den anderen Algorithmen als Layer.</translation></message>
<message><source>{INPUT} is neither IMDF nor OpenStreetMap: give a ZIP, a folder, or .osm, .pbf or GeoJSON.</source>
  <translation>{INPUT} ist weder IMDF noch OpenStreetMap: Geben Sie ein ZIP, einen Ordner, .osm, .pbf oder GeoJSON an.</translation></message>
<message><source>{INPUT} holds both {found} and {path}: give one IMDF venue at a time.</source>
  <translation>{INPUT} enthält sowohl {found} als auch {path}: Geben Sie jeweils einen IMDF-Standort an.</translation></message>
<message><source>{INPUT} is a damaged or locked ZIP: get a whole copy, or unpack it and give the folder.</source>
  <translation>{INPUT} ist ein beschädigtes oder gesperrtes ZIP: Besorgen Sie eine vollständige Kopie, oder entpacken Sie es und geben Sie den Ordner an.</translation></message>
<message><source>{INPUT} holds no unit.geojson: give an IMDF archive or folder.</source>
  <translation>{INPUT} enthält keine unit.geojson: Geben Sie ein IMDF-Archiv oder einen IMDF-Ordner an.</translation></message>
<message><source>These files hold no floor, doors or ways, and were not read: {unread}</source>
  <translation>Diese Dateien enthalten keine Flächen, Türen oder Wege und wurden nicht gelesen: {unread}</translation></message>
<message><source>{INPUT} holds more than the limit of {limit} MB: cut it down to one site.</source>
  <translation>{INPUT} überschreitet die Grenze von {limit} MB: Beschränken Sie es auf einen Standort.</translation></message>
<message><source>{name} is not in the encoding UTF-8 or UTF-16: save it as UTF-8.</source>
  <translation>{name} ist nicht in UTF-8 oder UTF-16 kodiert: Speichern Sie es als UTF-8.</translation></message>
<message><source>{name} is cut short or is not JSON, at line {line}: get a whole copy.</source>
  <translation>{name} ist in Zeile {line} abgeschnitten oder kein JSON: Besorgen Sie eine vollständige Kopie.</translation></message>
<message><source>{name} nests too deeply to be GeoJSON: give a floor plan.</source>
  <translation>{name} ist für GeoJSON zu tief verschachtelt: Geben Sie einen Grundriss an.</translation></message>
<message><source>{name} is JSON, but no FeatureCollection: give GeoJSON.</source>
  <translation>{name} ist JSON, aber keine FeatureCollection: Geben Sie GeoJSON an.</translation></message>
<message><source>features whose geometry cannot be read</source>
  <translation>Objekte mit unlesbarer Geometrie</translation></message>
<message><source>{name} is not in longitude and latitude: open it as a layer, or save it in EPSG:4326.</source>
  <translation>{name} liegt nicht in Länge und Breite vor: Öffnen Sie es als Layer oder speichern Sie es in EPSG:4326.</translation></message>
<message><source>Took holes above a lower floor to be solid; draw a void or a link where they are open</source>
  <translation>Löcher über einem tieferen Fußboden gelten als massiv; zeichnen Sie einen Luftraum oder eine Verbindung, wo sie offen sind</translation></message>
<message><source>hatches and doors too low to walk through</source>
  <translation>Luken und Türen, die zum Durchgehen zu niedrig sind</translation></message>
<message><source>doors at a height where no room is</source>
  <translation>Türen in einer Höhe, in der kein Raum liegt</translation></message>
<message><source>Found no room on either side of some doors</source>
  <translation>Bei einigen Türen liegt auf keiner Seite ein Raum</translation></message>
<message><source>Took doors with no shape for open passages, by their name</source>
  <translation>Türen ohne Geometrie gelten ihrem Namen nach als offene Durchgänge</translation></message>
<message><source>Made rooms of enclosed floor with no space</source>
  <translation>Aus umschlossener Fläche ohne Raum im Modell wurden Räume erzeugt</translation></message>
<message><source>Made no room of floor with no space that has no way in or lies under stairs</source>
  <translation>Kein Raum erzeugt aus Fläche, die im Modell keinen Raum hat und ohne Zugang ist oder unter einer Treppe liegt</translation></message>
<message><source>Made no room of slabs that have no space and no walls round them</source>
  <translation>Kein Raum erzeugt aus Bodenplatten ohne Raum und ohne umgebende Wände</translation></message>
<message><source>{INPUT} has a draft or variant of the schema that cannot be read: export the model as IFC2X3, IFC4 or IFC4X3.</source>
  <translation>{INPUT} hat einen Entwurf oder eine Variante des Schemas, die nicht lesbar ist: Exportieren Sie das Modell als IFC2X3, IFC4 oder IFC4X3.</translation></message>
<message><source>{INPUT} is cut short: get a whole copy, or export the model again.</source>
  <translation>{INPUT} ist abgeschnitten: Besorgen Sie eine vollständige Kopie, oder exportieren Sie das Modell erneut.</translation></message>
<message><source>{INPUT} is damaged, with parts missing or garbled: get a whole copy, or export the model again.</source>
  <translation>{INPUT} ist beschädigt, Teile fehlen oder sind verstümmelt: Besorgen Sie eine vollständige Kopie, oder exportieren Sie das Modell erneut.</translation></message>
<message><source>{INPUT} is a ZIP with {count} .ifc files: give one that holds a single model.</source>
  <translation>{INPUT} ist ein ZIP mit {count} .ifc-Dateien: Geben Sie eines mit genau einem Modell an.</translation></message>
<message><source>{INPUT} is a damaged or locked ZIP: get a whole copy, or give the .ifc file in it.</source>
  <translation>{INPUT} ist ein beschädigtes oder gesperrtes ZIP: Besorgen Sie eine vollständige Kopie, oder geben Sie die enthaltene .ifc-Datei an.</translation></message>
<message><source>{INPUT} is no IFC model in text form: export the model as .ifc or .ifczip.</source>
  <translation>{INPUT} ist kein IFC-Modell in Textform: Exportieren Sie das Modell als .ifc oder .ifczip.</translation></message>
<message><source>{INPUT} has the schema '{name}': export the model as IFC2X3, IFC4 or IFC4X3.</source>
  <translation>{INPUT} hat das Schema '{name}': Exportieren Sie das Modell als IFC2X3, IFC4 oder IFC4X3.</translation></message>
<message><source>{INPUT} holds more than the limit of {limit} MB: export the architecture of one building alone.</source>
  <translation>{INPUT} überschreitet die Grenze von {limit} MB: Exportieren Sie nur die Architektur eines Gebäudes.</translation></message>
<message><source>objects that stand in no room, lie flat or hang overhead</source>
  <translation>Objekte, die in keinem Raum stehen, flach liegen oder über Kopf hängen</translation></message>
<message><source>railings of stairs, ramps and voids</source>
  <translation>Geländer von Treppen, Rampen und Lufträumen</translation></message>
<message><source>objects of no stated kind that fill a room</source>
  <translation>Objekte ohne angegebene Art, die einen Raum ausfüllen</translation></message>
<message><source>Kept the floor before doors clear of furniture</source>
  <translation>Die Fläche vor Türen wurde von Möbeln freigehalten</translation></message>
<message><source>objects that stand in a doorway</source>
  <translation>Objekte, die in einer Türöffnung stehen</translation></message>
<message><source>Took objects of no stated kind for obstacles</source>
  <translation>Objekte ohne angegebene Art gelten als Hindernisse</translation></message>
<message><source>Did not use the site position of {INPUT}, latitude {y:.5f} and longitude {x:.5f}, as it is a tool's default</source>
  <translation>Der Standort von {INPUT}, Breite {y:.5f} und Länge {x:.5f}, wurde nicht verwendet, da er die Voreinstellung eines Programms ist</translation></message>
<message><source>Did not use the site position of {INPUT}, latitude {y:.5f} and longitude {x:.5f}, as it may be a tool's default: if it is true, give a {CRS} to put the model there</source>
  <translation>Der Standort von {INPUT}, Breite {y:.5f} und Länge {x:.5f}, wurde nicht verwendet, da er die Voreinstellung eines Programms sein kann: Wenn er stimmt, geben Sie {CRS} an, um das Modell dorthin zu setzen</translation></message>
<message><source>{INPUT} is not georeferenced: the layers have no CRS, and are in metres along the model's axes</source>
  <translation>{INPUT} ist nicht georeferenziert: Die Layer haben kein KBS und sind in Metern entlang der Achsen des Modells</translation></message>
<message><source>The map conversion of {INPUT} names '{name}', which is no projected CRS that QGIS knows: give its {CRS} to use it</source>
  <translation>Die Kartentransformation von {INPUT} nennt '{name}', was kein QGIS bekanntes projiziertes KBS ist: Geben Sie {CRS} an, um sie zu verwenden</translation></message>
<message><source>The map conversion of {INPUT} leads to no place where {crs} is used: ignored it</source>
  <translation>Die Kartentransformation von {INPUT} führt an keinen Ort, an dem {crs} verwendet wird: Sie wurde ignoriert</translation></message>
<message><source>The map conversion of {INPUT} fits only with a unit of {unit:g} m: took that</source>
  <translation>Die Kartentransformation von {INPUT} passt nur mit einer Einheit von {unit:g} m: Diese wurde verwendet</translation></message>
<message><source>Placed the model in {crs} by its map conversion</source>
  <translation>Das Modell wurde mit seiner Kartentransformation in {crs} verortet</translation></message>
<message><source>The map conversion of {INPUT} has a scale of {scale:g}: kept the building's true size</source>
  <translation>Die Kartentransformation von {INPUT} hat den Maßstab {scale:g}: Die wahre Größe des Gebäudes wurde beibehalten</translation></message>
<message><source>{INPUT} has no map conversion to go by: took its own coordinates to be in {crs}</source>
  <translation>{INPUT} hat keine verwendbare Kartentransformation: Seine eigenen Koordinaten gelten als Koordinaten in {crs}</translation></message>
<message><source>Placed the model by its site position, latitude {y:.5f} and longitude {x:.5f}: check it on a map</source>
  <translation>Das Modell wurde nach seinem Standort verortet, Breite {y:.5f} und Länge {x:.5f}: Prüfen Sie es auf einer Karte</translation></message>
<message><source>{INPUT} has no coordinates or true site position that lie where {crs} is used: leave {CRS} empty, or georeference the model.</source>
  <translation>{INPUT} hat weder Koordinaten noch einen echten Standort im Gebiet von {crs}: Lassen Sie {CRS} leer, oder georeferenzieren Sie das Modell.</translation></message>
<message><source>Guessed the stops of lifts that have no shaft</source>
  <translation>Die Haltestellen von Aufzügen ohne Schacht wurden geschätzt</translation></message>
<message><source>lifts that reach fewer than two levels</source>
  <translation>Aufzüge, die weniger als zwei Geschosse erreichen</translation></message>
<message><source>Guessed the foot and head of stairs that are only a block</source>
  <translation>Antritt und Austritt von Treppen, die nur ein Block sind, wurden geschätzt</translation></message>
<message><source>stairs and ramps with no treads or slope</source>
  <translation>Treppen und Rampen ohne Stufen oder Neigung</translation></message>
<message><source>stairs and ramps that do not join two rooms</source>
  <translation>Treppen und Rampen, die keine zwei Räume verbinden</translation></message>
<message><source>Found no room at one end of some stairs and ramps</source>
  <translation>An einem Ende einiger Treppen und Rampen liegt kein Raum</translation></message>
<message><source>Took escalators to run both ways, as IFC gives no direction</source>
  <translation>Rolltreppen gelten als in beide Richtungen nutzbar, da IFC keine Richtung angibt</translation></message>
<message><source>The model is read inside QGIS, as no second Python would start: Cancel may wait for it</source>
  <translation>Das Modell wird in QGIS gelesen, da kein zweites Python startete: Abbrechen muss eventuell darauf warten</translation></message>
<message><source>ifcopenshell is installed but does not load: {advice}, then restart QGIS.</source>
  <translation>ifcopenshell ist installiert, lässt sich aber nicht laden: {advice} und starten Sie dann QGIS neu.</translation></message>
<message><source>{INPUT} has an element at which ifcopenshell crashes or hangs, with the GlobalId {guid}: mend or remove it, and export the model again.</source>
  <translation>{INPUT} hat ein Element mit der GlobalId {guid}, bei dem ifcopenshell abstürzt oder hängt: Reparieren oder entfernen Sie es, und exportieren Sie das Modell erneut.</translation></message>
<message><source>Opened gaps between rooms in which the model has no wall</source>
  <translation>Lücken zwischen Räumen, in denen das Modell keine Wand hat, wurden geöffnet</translation></message>
<message><source>{CRS} is no projected CRS that QGIS knows: give one such as EPSG:25832, or leave it empty.</source>
  <translation>{CRS} ist kein QGIS bekanntes projiziertes KBS: Geben Sie eines wie EPSG:25832 an, oder lassen Sie es leer.</translation></message>
<message><source>Level {level} has no walls, so all its spaces that meet are open to each other: export the walls too, or let the other algorithms take every shared edge for a wall</source>
  <translation>Geschoss {level} hat keine Wände, daher sind alle aneinandergrenzenden Räume zueinander offen: Exportieren Sie auch die Wände, oder lassen Sie die anderen Algorithmen jede gemeinsame Kante als Wand nehmen</translation></message>
<message><source>spaces with no area</source>
  <translation>Räume des Modells ohne Fläche</translation></message>
<message><source>Took spaces for voids, going by their name</source>
  <translation>Räume gelten ihrem Namen nach als Lufträume</translation></message>
<message><source>Level {level} has a storey with no spaces: made its rooms from the walls</source>
  <translation>In Geschoss {level} fehlen dem Modell die Räume: Sie wurden aus den Wänden erzeugt</translation></message>
<message><source>{INPUT} has no spaces and no walls with a shape: give the architect's model of the building.</source>
  <translation>{INPUT} hat weder Räume noch Wände mit Geometrie: Geben Sie das Architekturmodell des Gebäudes an.</translation></message>
<message><source>{INPUT} states no unit of length: took metres</source>
  <translation>{INPUT} nennt keine Längeneinheit: Es gelten Meter</translation></message>
<message><source>{INPUT} has walls and spaces that are {height:,.3f} m high, which is unlike a building: export the model again with the right unit of length.</source>
  <translation>{INPUT} hat Wände und Räume von {height:,.3f} m Höhe, was nicht zu einem Gebäude passt: Exportieren Sie das Modell erneut mit der richtigen Längeneinheit.</translation></message>
<message><source>{INPUT} has walls or spaces that lie {width:,.0f} km apart: remove the stray ones, and export it again.</source>
  <translation>{INPUT} hat Wände oder Räume, die {width:,.0f} km auseinanderliegen: Entfernen Sie die verirrten, und exportieren Sie es erneut.</translation></message>
<message><source>elements of a class that is not read</source>
  <translation>Elemente einer Klasse, die nicht gelesen wird</translation></message>
<message><source>Could not make the shape of some openings</source>
  <translation>Die Geometrie einiger Öffnungen ließ sich nicht erzeugen</translation></message>
<message><source>elements whose shape is missing or cannot be made</source>
  <translation>Elemente, deren Geometrie fehlt oder sich nicht erzeugen lässt</translation></message>
<message><source>groups with no shape of their own</source>
  <translation>Gruppen ohne eigene Geometrie</translation></message>
<message><source>walls of a storey on which no room was found</source>
  <translation>Wände eines Geschosses, in dem kein Raum gefunden wurde</translation></message>
<message><source>walls and columns that lie above or below every room</source>
  <translation>Wände und Stützen, die über oder unter allen Räumen liegen</translation></message>
<message><source>windows above the floor, which count as their wall</source>
  <translation>Fenster mit Brüstung, die als ihre Wand zählen</translation></message>
<message><source>Could not make all parts of some elements</source>
  <translation>Bei einigen Elementen ließen sich nicht alle Teile erzeugen</translation></message>
<message><source>Level {level} is at {z:.2f} m: {names}</source>
  <translation>Geschoss {level} liegt auf {z:.2f} m: {names}</translation></message>
<message><source>Gave the use '{use}' to {names}</source>
  <translation>Die Nutzung '{use}' erhielten {names}</translation></message>
<message><source>Classes that were not read: {classes}</source>
  <translation>Nicht gelesene Klassen: {classes}</translation></message>
<message><source>{INPUT} has values that break its schema, which were passed over: {count:,}</source>
  <translation>{INPUT} hat Werte, die gegen sein Schema verstoßen und übergangen wurden: {count:,}</translation></message>
<message><source>{INPUT} has no spaces, and its walls enclose no room: export the model with its rooms or spaces</source>
  <translation>{INPUT} hat keine Räume, und seine Wände umschließen keinen: Exportieren Sie das Modell mit seinen Räumen</translation></message>
<message><source>Kept spaces that are too low to stand in</source>
  <translation>Räume, die zum Stehen zu niedrig sind, wurden beibehalten</translation></message>
<message><source>spaces that only sum up others</source>
  <translation>Räume, die nur andere zusammenfassen</translation></message>
<message><source>spaces that lie wholly under others</source>
  <translation>Räume, die ganz unter anderen liegen</translation></message>
<message><source>Cut back spaces that overlap smaller ones</source>
  <translation>Räume, die kleinere überlappen, wurden beschnitten</translation></message>
<message><source>Took slabs within a tall space for floor of that space</source>
  <translation>Decken innerhalb eines hohen Raums gelten als dessen Fußboden</translation></message>
<message><source>Took spaces on a roof, with nothing over them, for outdoor</source>
  <translation>Räume auf einem Dach, über denen nichts liegt, gelten als Außenbereich</translation></message>
<message><source>Kept rooms that have a door but no slab</source>
  <translation>Räume mit Tür, aber ohne Bodenplatte wurden beibehalten</translation></message>
<message><source>Took spaces that lie in an opening of the slab for voids</source>
  <translation>Räume, die in einer Deckenöffnung liegen, gelten als Lufträume</translation></message>
<message><source>Cut doors through walls that have no opening for them</source>
  <translation>Türen wurden durch Wände geschnitten, die keine Öffnung für sie haben</translation></message>
<message><source>Took {count:,} marks smaller than {SPECK_SIZE} for floor</source>
  <translation>{count:,} Flecken unter {SPECK_SIZE} gelten als Boden</translation></message>
<message><source>{INPUT} shows no floor as large as {MIN_AREA}: check {PIXEL_SIZE} and {COLOURS}.</source>
  <translation>{INPUT} zeigt keine Fläche von der Größe {MIN_AREA}: Prüfen Sie {PIXEL_SIZE} und {COLOURS}.</translation></message>
<message><source>Left out {count:,} pieces of floor that are smaller than {MIN_AREA}</source>
  <translation>{count:,} Flächen unter {MIN_AREA} ausgelassen</translation></message>
<message><source>Took light pixels for floor and dark ones for walls; {COLOURS} can say otherwise</source>
  <translation>Helle Pixel gelten als Boden und dunkle als Wände; {COLOURS} kann das ändern</translation></message>
<message><source>Took {area:,.0f} m² of wide, tinted areas for floor: if they are obstacles, give {COLOURS}</source>
  <translation>{area:,.0f} m² breiter, getönter Flächen gelten als Boden: Sind es Hindernisse, geben Sie {COLOURS} an</translation></message>
<message><source>Took {area:,.0f} m² of wide, dark areas for walls: if they are rooms, give {COLOURS}</source>
  <translation>{area:,.0f} m² breiter, dunkler Flächen gelten als Wände: Sind es Räume, geben Sie {COLOURS} an</translation></message>
<message><source>Read {INPUT} as a ROS occupancy map</source>
  <translation>{INPUT} als ROS-Belegungskarte gelesen</translation></message>
<message><source>{share:.1%} of the pixels are unlike every colour in {COLOURS}: gave each the nearest</source>
  <translation>{share:.1%} der Pixel ähneln keiner Farbe in {COLOURS}: Jedes erhielt die nächstliegende</translation></message>
<message><source>The walls in {INPUT} enclose nothing, so the whole picture counts as the building</source>
  <translation>Die Wände von {INPUT} umschließen nichts, daher gilt das ganze Bild als Gebäude</translation></message>
<message><source>Took {area:,.0f} m² behind wide openings for the outside: if it is floor, raise {DOOR_WIDTH}</source>
  <translation>{area:,.0f} m² hinter breiten Öffnungen gelten als außen: Ist es Boden, erhöhen Sie {DOOR_WIDTH}</translation></message>
<message><source>fixtures that are no walls, such as desks</source>
  <translation>Einbauten, die keine Wände sind, etwa Schalter</translation></message>
<message><source>features of the type {kind}</source>
  <translation>Objekte vom Typ {kind}</translation></message>
<message><source>units that are lines</source>
  <translation>Einheiten, die Linien sind</translation></message>
<message><source>units and openings that are points or have no geometry</source>
  <translation>Einheiten und Öffnungen, die Punkte sind oder keine Geometrie haben</translation></message>
<message><source>Every level is restricted, so only the restrictions of single units are kept as 'private'</source>
  <translation>Jedes Geschoss ist beschränkt, daher bleiben nur die Beschränkungen einzelner Einheiten als 'private' erhalten</translation></message>
<message><source>{INPUT} lacks the ordinals of some levels, so they keep their ids: give the whole IMDF archive</source>
  <translation>{INPUT} fehlen die Ordnungszahlen einiger Geschosse, die daher ihre Kennungen behalten: Geben Sie das ganze IMDF-Archiv an</translation></message>
<message><source>Took doors of the type 'open' that have a material to have a leaf</source>
  <translation>Türen vom Typ 'open', die ein Material haben, gelten als Türen mit Blatt</translation></message>
<message><source>relationships whose units or openings are missing</source>
  <translation>Beziehungen, deren Einheiten oder Öffnungen fehlen</translation></message>
<message><source>relationships that add nothing to their openings</source>
  <translation>Beziehungen, die ihren Öffnungen nichts hinzufügen</translation></message>
<message><source>one-way relationships that pass no opening</source>
  <translation>gerichtete Beziehungen, die durch keine Öffnung führen</translation></message>
<message><source>Took ways with opening hours to be always open</source>
  <translation>Wege mit Öffnungszeiten gelten als immer offen</translation></message>
<message><source>The lines of level {level} enclose no room</source>
  <translation>Die Linien von Geschoss {level} umschließen keinen Raum</translation></message>
<message><source>The lines of {INPUT} enclose no room: check {UNITS} and {LAYER_ROLES}, or give the building's {OUTLINE}.</source>
  <translation>Die Linien von {INPUT} umschließen keinen Raum: Prüfen Sie {UNITS} und {LAYER_ROLES}, oder geben Sie {OUTLINE} an.</translation></message>
<message><source>Only {share:.0%} of the building's inside became rooms, and {lost:,.0f} m² did not: compare the rooms with the source</source>
  <translation>Nur {share:.0%} des Gebäudeinneren wurden zu Räumen, {lost:,.0f} m² nicht: Vergleichen Sie die Räume mit der Quelle</translation></message>
<message><source>{share:.0%} of the building's inside became rooms</source>
  <translation>{share:.0%} des Gebäudeinneren wurden zu Räumen</translation></message>
<message><source>Took an access that is not known for public</source>
  <translation>Ein unbekannter Zugang gilt als öffentlich</translation></message>
<message><source>Left a width or height empty that is no length</source>
  <translation>Eine Breite oder Höhe, die keine Länge ist, blieb leer</translation></message>
<message><source>features with no geometry</source>
  <translation>Objekte ohne Geometrie</translation></message>
<message><source>{INPUT} is not a whole OpenStreetMap PBF file: get another copy.</source>
  <translation>{INPUT} ist keine vollständige OpenStreetMap-PBF-Datei: Besorgen Sie eine andere Kopie.</translation></message>
<message><source>The node at line {line} of {INPUT} is not in longitude and latitude: mend it.</source>
  <translation>Der Knoten in Zeile {line} von {INPUT} liegt nicht in Länge und Breite vor: Berichtigen Sie ihn.</translation></message>
<message><source>{INPUT} declares entities, which are not read for safety: remove its DOCTYPE.</source>
  <translation>{INPUT} deklariert Entitäten, die zur Sicherheit nicht gelesen werden: Entfernen Sie den DOCTYPE.</translation></message>
<message><source>{INPUT} is cut short, damaged or not in the encoding that it states, at line {line}: get a whole copy in UTF-8.</source>
  <translation>{INPUT} ist in Zeile {line} abgeschnitten, beschädigt oder anders kodiert als angegeben: Besorgen Sie eine vollständige Kopie in UTF-8.</translation></message>
<message><source>{INPUT} has elements that are not as Overpass writes them: get another copy.</source>
  <translation>{INPUT} enthält Elemente, die Overpass so nicht schreibt: Besorgen Sie eine andere Kopie.</translation></message>
<message><source>ways and relations whose members are missing or make no shape</source>
  <translation>Linien und Relationen, deren Mitglieder fehlen oder keine Form ergeben</translation></message>
<message><source>relations that are no areas or levels</source>
  <translation>Relationen, die keine Flächen oder Geschosse sind</translation></message>
<message><source>outlines that only contain rooms</source>
  <translation>Umrisse, die nur Räume enthalten</translation></message>
<message><source>steps, ramps and lifts whose levels are not given</source>
  <translation>Treppen, Rampen und Aufzüge ohne Angabe der Geschosse</translation></message>
<message><source>Put rooms with no level on that of their neighbours, or else on level 0</source>
  <translation>Räume ohne Geschoss wurden auf das ihrer Nachbarn gelegt, sonst auf Geschoss 0</translation></message>
<message><source>Took one-way areas and doors to lead both ways</source>
  <translation>Flächen und Türen mit nur einer Richtung gelten in beide Richtungen</translation></message>
<message><source>Put doors with no level, which no way holds, on the ground or the lowest level there</source>
  <translation>Türen ohne Geschoss, die zu keiner Linie gehören, wurden auf das Erdgeschoss oder das dort unterste Geschoss gelegt</translation></message>
<message><source>barriers that are no walls</source>
  <translation>Absperrungen, die keine Wände sind</translation></message>
<message><source>rooms and stairs that are only a point</source>
  <translation>Räume und Treppen, die nur ein Punkt sind</translation></message>
<message><source>points of interest</source>
  <translation>Orte von Interesse</translation></message>
<message><source>platforms, car parks and squares that are not tagged indoor</source>
  <translation>Bahnsteige, Parkflächen und Plätze ohne das Merkmal indoor</translation></message>
<message><source>footways and roads</source>
  <translation>Fußwege und Straßen</translation></message>
<message><source>outlines of buildings</source>
  <translation>Umrisse von Gebäuden</translation></message>
<message><source>lines and areas that are not tagged as a room, door, wall or steps</source>
  <translation>Linien und Flächen, die nicht als Raum, Tür, Wand oder Treppe gekennzeichnet sind</translation></message>
<message><source>Closed the rooms whose ways are open</source>
  <translation>Räume mit offener Linie wurden geschlossen</translation></message>
<message><source>Took escalators of no known direction to run both ways</source>
  <translation>Rolltreppen ohne bekannte Richtung gelten in beide Richtungen</translation></message>
<message><source>Could not tell whether some one-way steps lead up or down</source>
  <translation>Bei einigen gerichteten Treppen ist unklar, ob sie auf- oder abwärts führen</translation></message>
<message><source>Took footways between two levels for ramps</source>
  <translation>Fußwege zwischen zwei Geschossen gelten als Rampen</translation></message>
<message><source>{INPUT} cannot be opened as an image: check the path and format of '{path}'.</source>
  <translation>{INPUT} lässt sich nicht als Bild öffnen: Prüfen Sie Pfad und Format von '{path}'.</translation></message>
<message><source>{INPUT} has more than the limit of {limit} million pixels: shrink or crop it.</source>
  <translation>{INPUT} überschreitet die Grenze von {limit} Millionen Pixeln: Verkleinern oder beschneiden Sie es.</translation></message>
<message><source>{INPUT} is cut short or damaged: get a whole copy of the image.</source>
  <translation>{INPUT} ist abgeschnitten oder beschädigt: Besorgen Sie eine vollständige Kopie des Bildes.</translation></message>
<message><source>Left out {area:,.0f} m² of free space that no walls enclose, such as laser light</source>
  <translation>{area:,.0f} m² freier Fläche ausgelassen, die keine Wände umschließen, etwa Laserlicht</translation></message>
<message><source>Left out a room that was only seen through its door</source>
  <translation>Raum ausgelassen, der nur durch seine Tür gesehen wurde</translation></message>
<message><source>Left out marks of text: {text:,}; door swings: {swings:,}; thin lines such as dimensions: {lines:,}</source>
  <translation>Ausgelassene Textzeichen: {text:,}; Türaufschläge: {swings:,}; dünne Linien wie Bemaßungen: {lines:,}</translation></message>
<message><source>The walls in {INPUT} enclose no room: check {PIXEL_SIZE} and {COLOURS}, or switch off {DIVIDE}.</source>
  <translation>Die Wände in {INPUT} umschließen keinen Raum: Prüfen Sie {PIXEL_SIZE} und {COLOURS}, oder schalten Sie {DIVIDE} aus.</translation></message>
<message><source>{file} is no ROS map, as it lacks 'image' or 'resolution': give the picture itself.</source>
  <translation>{file} ist keine ROS-Karte, da 'image' oder 'resolution' fehlt: Geben Sie das Bild selbst an.</translation></message>
<message><source>{file} has '{value}' as its {key}: give a value like {default}.</source>
  <translation>{file} hat '{value}' als {key}: Geben Sie einen Wert wie {default} an.</translation></message>
<message><source>{file} has the mode '{mode}': give trinary, scale or raw.</source>
  <translation>{file} hat den Modus '{mode}': Geben Sie trinary, scale oder raw an.</translation></message>
<message><source>{file} cannot be read ({cause}): check its path.</source>
  <translation>{file} lässt sich nicht lesen ({cause}): Prüfen Sie den Pfad.</translation></message>
<message><source>The cells of layer '{layer}' lie over other cells: marked them as overlay, which is no floor</source>
  <translation>Die Zellen des Layers '{layer}' liegen über anderen Zellen: Sie sind als overlay markiert und gelten nicht als Fläche</translation></message>
<message><source>Voids are no cells, so {voids:,} of them are left as holes in the floor</source>
  <translation>Lufträume sind keine Zellen, daher bleiben {voids:,} davon als Löcher im Fußboden</translation></message>
<message><source>{DEVICES}: left out devices that are not on one of the exported levels</source>
  <translation>{DEVICES}: Geräte ausgelassen, die auf keinem der exportierten Geschosse liegen</translation></message>
<message><source>{DEVICES}: wrote devices that are in no room without a connection</source>
  <translation>{DEVICES}: Geräte außerhalb aller Räume ohne Verbindung geschrieben</translation></message>
<message><source>The coordinates of {INPUT} cannot be degrees of {crs}: took them for metres with no CRS</source>
  <translation>Die Koordinaten von {INPUT} können keine Grad in {crs} sein: Sie gelten als Meter ohne KBS</translation></message>
<message><source>Read the coordinates north first, as {crs} defines them</source>
  <translation>Koordinaten mit dem Nordwert zuerst gelesen, wie {crs} es festlegt</translation></message>
<message><source>The positions at line {line} of {INPUT} are not pairs or triples of numbers: mend them.</source>
  <translation>Die Positionen in Zeile {line} von {INPUT} sind keine Zahlenpaare oder -tripel: Korrigieren Sie sie.</translation></message>
<message><source>{INPUT} is larger than the limit of {limit} MB: split it by building or storey.</source>
  <translation>{INPUT} überschreitet die Grenze von {limit} MB: Teilen Sie es nach Gebäude oder Geschoss.</translation></message>
<message><source>{INPUT} is not XML: give an IndoorGML file, unpacked.</source>
  <translation>{INPUT} ist kein XML: Geben Sie eine entpackte IndoorGML-Datei an.</translation></message>
<message><source>{INPUT} is cut short or damaged at line {line} ({cause}): get a whole copy.</source>
  <translation>{INPUT} ist in Zeile {line} abgeschnitten oder beschädigt ({cause}): Besorgen Sie eine vollständige Kopie.</translation></message>
<message><source>{INPUT} nests deeper than the limit of {limit} elements at line {line}: give an IndoorGML file.</source>
  <translation>{INPUT} ist in Zeile {line} tiefer als die Grenze von {limit} Elementen verschachtelt: Geben Sie eine IndoorGML-Datei an.</translation></message>
<message><source>{INPUT} is not IndoorGML, as it starts with &lt;{root}&gt;: give an IndoorGML file.</source>
  <translation>{INPUT} ist kein IndoorGML, da es mit &lt;{root}&gt; beginnt: Geben Sie eine IndoorGML-Datei an.</translation></message>
<message><source>Gave the category 'stairs' to cells with none that a Transition joins across levels</source>
  <translation>Zellen ohne Kategorie, die eine Transition über Geschosse verbindet, erhielten die Kategorie 'stairs'</translation></message>
<message><source>'{target}' in {item}</source>
  <translation>'{target}' in {item}</translation></message>
<message><source>{INPUT} has {lost:,} dangling references, to ids that it lacks: {ids}</source>
  <translation>{INPUT} hat {lost:,} lose Verweise auf fehlende Kennungen: {ids}</translation></message>
<message><source>Closed the open rings of</source>
  <translation>Offene Ringe geschlossen bei</translation></message>
<message><source>These only point to another feature, named in twin_of</source>
  <translation>Diese verweisen nur auf ein anderes Objekt, das in twin_of steht</translation></message>
<message><source>These cells have no geometry</source>
  <translation>Diese Zellen haben keine Geometrie</translation></message>
<message><source>These States are of an extension's type, and are in {DEVICES} only</source>
  <translation>Diese States haben den Typ einer Erweiterung und stehen nur in {DEVICES}</translation></message>
<message><source>{INPUT} has no cells with geometry, so there is no floor to plan on</source>
  <translation>{INPUT} hat keine Zellen mit Geometrie, also keine Fläche zum Planen</translation></message>
<message><source>The file is not in the namespace of IndoorGML 1.0 and 1.1, which the schemas are for.</source>
  <translation>Die Datei liegt nicht im Namensraum von IndoorGML 1.0 und 1.1, für den die Schemas gelten.</translation></message>
<message><source>{SCHEMAS} holds no indoorgmlcore.xsd of version {version}: put the official schemas there.</source>
  <translation>{SCHEMAS} enthält keine indoorgmlcore.xsd der Version {version}: Legen Sie die offiziellen Schemas dort ab.</translation></message>
<message><source>lacks {file}</source>
  <translation>fehlt {file}</translation></message>
<message><source>has a faulty schema ({cause})</source>
  <translation>hat ein fehlerhaftes Schema ({cause})</translation></message>
<message><source>{SCHEMAS} {cause}: put the official IndoorGML, GML 3.2.1 and XLink schemas there.</source>
  <translation>{SCHEMAS} {cause}: Legen Sie die offiziellen Schemas von IndoorGML, GML 3.2.1 und XLink dort ab.</translation></message>
<message><source>{INPUT} names no storeys: found {floors} by height, with level 0 nearest to z = 0</source>
  <translation>{INPUT} nennt keine Geschosse: {floors} nach der Höhe gefunden, mit Geschoss 0 am nächsten bei z = 0</translation></message>
<message><source>Wrote the level '{storey}' as '{label}', since other programs split at : and "</source>
  <translation>Das Geschoss '{storey}' wurde als '{label}' geschrieben, da andere Programme bei : und " trennen</translation></message>
<message><source>Wrote spaces for the control characters in '{clean}', which XML cannot hold</source>
  <translation>Die Steuerzeichen in '{clean}', die XML nicht erlaubt, wurden als Leerzeichen geschrieben</translation></message>
<message><source>{WALLS}: signals pass over what is no higher than the receiver and the beacons</source>
  <translation>{WALLS}: Signale gehen über alles hinweg, was nicht höher ist als Empfänger und Beacons</translation></message>
<message><source>{DEVICES} has several beacons with one id ({labels}): give each its own.</source>
  <translation>{DEVICES} hat mehrere Beacons mit derselben Kennung ({labels}): Geben Sie jedem eine eigene.</translation></message>
<message><source>{DEVICES}: ignored the field 'rssi_1m', as some beacons lack it, and took all to be equally strong</source>
  <translation>{DEVICES}: Das Feld 'rssi_1m' fehlt bei einigen Beacons und wurde übergangen; alle gelten als gleich stark</translation></message>
<message><source>{DEVICES}: the signal at 1 m is fitted for a beacon whose 'rssi_1m' is {usual:g} dBm</source>
  <translation>{DEVICES}: Das Signal in 1 m wird für einen Beacon angepasst, dessen 'rssi_1m' {usual:g} dBm ist</translation></message>
<message><source>{SURVEY} hears beacons at fewer than {fewest} points, too few to check a fit: measure at 20 or more.</source>
  <translation>{SURVEY} empfängt an weniger als {fewest} Punkten Beacons, zu wenig zum Prüfen einer Anpassung: Messen Sie an mindestens 20.</translation></message>
<message><source>{SURVEY} has only {count} points, so the fit is rough: measure at 20 or more</source>
  <translation>{SURVEY} hat nur {count} Punkte, daher ist die Anpassung grob: Messen Sie an mindestens 20</translation></message>
<message><source>{SURVEY} has no reading of a beacon in {DEVICES} on the floor of {INPUT}: check their ids, levels and CRS.</source>
  <translation>{SURVEY} hat auf der Fläche von {INPUT} keinen Messwert eines Beacons aus {DEVICES}: Prüfen Sie Kennungen, Geschosse und KBS.</translation></message>
<message><source>{SURVEY}: left out phones that heard nothing ({phones})</source>
  <translation>{SURVEY}: Telefone ausgelassen, die nichts empfangen haben ({phones})</translation></message>
<message><source>{SURVEY} names {count:,} phones, too many to fit: give each model one name in the field 'phone'.</source>
  <translation>{SURVEY} nennt {count:,} Telefone, zu viele für die Anpassung: Geben Sie jedem Modell im Feld 'phone' einen einzigen Namen.</translation></message>
<message><source>{DEVICES}: left out beacons that {SURVEY} never names ({labels})</source>
  <translation>{DEVICES}: Beacons ausgelassen, die {SURVEY} nie nennt ({labels})</translation></message>
<message><source>{SURVEY} has {count:,} pairs of a point and a beacon, too many for the memory: filter it to fewer points.</source>
  <translation>{SURVEY} hat {count:,} Paare aus Punkt und Beacon, zu viele für den Speicher: Filtern Sie auf weniger Punkte.</translation></message>
<message><source>{SURVEY} lists only what was heard, so a beacon that is missing at a point counts as not heard</source>
  <translation>{SURVEY} führt nur Empfangenes auf, daher gilt ein an einem Punkt fehlender Beacon als nicht empfangen</translation></message>
<message><source>Feature {feature} of {SURVEY} is not one point on one level: give it one, in a field named 'level'.</source>
  <translation>Objekt {feature} von {SURVEY} ist nicht ein Punkt in einem Geschoss: Geben Sie ihm eines, in einem Feld namens 'level'.</translation></message>
<message><source>{SURVEY}: left out the points on levels that {LEVELS} does not name</source>
  <translation>{SURVEY}: Punkte in Geschossen ausgelassen, die {LEVELS} nicht nennt</translation></message>
<message><source>Feature {feature} of {SURVEY} has the height {height:g}, which is not between its floor and its ceiling: give metres above the floor.</source>
  <translation>Objekt {feature} von {SURVEY} hat die Höhe {height:g}, die nicht zwischen Fußboden und Decke liegt: Geben Sie Meter über dem Fußboden an.</translation></message>
<message><source>{SURVEY}: left out points that are outside the floor</source>
  <translation>{SURVEY}: Punkte außerhalb der Fläche ausgelassen</translation></message>
<message><source>{SURVEY}: took points on or in a wall to be in the nearest room</source>
  <translation>{SURVEY}: Punkte auf oder in einer Wand gelten als im nächsten Raum</translation></message>
<message><source>The existing beacons meet both conditions, so none is added</source>
  <translation>Die vorhandenen Beacons erfüllen beide Bedingungen, also kommt keiner hinzu</translation></message>
<message><source>Found {positions:,} positions for {area:,.0f} m² in scope</source>
  <translation>{positions:,} Standorte für {area:,.0f} m² Planungsbereich gefunden</translation></message>
<message><source>{TARGET} was not reached: the beacons cover {share:.1%}</source>
  <translation>{TARGET} wurde nicht erreicht: Die Beacons decken {share:.1%} ab</translation></message>
<message><source>The search used up its time: a longer {TIME_LIMIT} may give a better answer</source>
  <translation>Die Suche hat ihre Zeit verbraucht: Ein höherer Wert für {TIME_LIMIT} kann eine bessere Lösung geben</translation></message>
<message><source>No floor is in scope: change {SCOPE}, or name some in {NEEDS} or {ZONES}.</source>
  <translation>Keine Fläche liegt im Planungsbereich: Ändern Sie {SCOPE}, oder nennen Sie welche in {NEEDS} oder {ZONES}.</translation></message>
<message><source>Took a number in {NEEDS} for 'cover': beacons have one accuracy for all floor in scope</source>
  <translation>Eine Zahl in {NEEDS} gilt als 'cover': Beacons haben eine einzige Genauigkeit für den ganzen Planungsbereich</translation></message>
<message><source>{MATERIALS} has a faulty row for '{name}': give a name, a loss in dB and a factor.</source>
  <translation>{MATERIALS} hat eine fehlerhafte Zeile für '{name}': Geben Sie Name, Dämpfung in dB und Faktor an.</translation></message>
<message><source>{MATERIALS} has a bad value for '{name}': give a loss from 0 dB and a factor from 1.</source>
  <translation>{MATERIALS} hat einen falschen Wert für '{name}': Geben Sie eine Dämpfung ab 0 dB und einen Faktor ab 1 an.</translation></message>
<message><source>factor {factor:g}</source>
  <translation>Faktor {factor:g}</translation></message>
<message><source>{layer!p}: took the material '{given}' for {material}, {value}</source>
  <translation>{layer!p}: Das Material '{given}' gilt als {material}, {value}</translation></message>
<message><source>{layer!p}: used {value}, as for solid, for the material '{given}', which is not in {MATERIALS}</source>
  <translation>{layer!p}: Für das Material '{given}', das nicht in {MATERIALS} steht, gilt {value} wie für solid</translation></message>
<message><source>{MATERIALS} starts with the number {given}: begin each row with a material's name.</source>
  <translation>{MATERIALS} beginnt mit der Zahl {given}: Beginnen Sie jede Zeile mit dem Namen eines Materials.</translation></message>
<message><source>, or {METHOD} 2 (LNS-R)</source>
  <translation> oder {METHOD} 2 (LNS-R)</translation></message>
<message><source>, or check {UNITS} and the CRS, as the floor measures {floor_area:,.0f} km²</source>
  <translation> oder prüfen Sie {UNITS} und das KBS, da die Fläche {floor_area:,.0f} km² misst</translation></message>
<message><source>{CELL_SIZE} {size:g} m would need {excess}, too many for the memory: give {fits:g} m or more{hint}.</source>
  <translation>{CELL_SIZE} {size:g} m bräuchte {excess}, zu viele für den Speicher: Wählen Sie {fits:g} m oder mehr{hint}.</translation></message>
<message><source>{pairs} pairs of places and positions</source>
  <translation>{pairs} Paare aus Orten und Standorten</translation></message>
<message><source>{count} cells</source>
  <translation>{count} Zellen</translation></message>
<message><source>{cells} polygons in {CELLS}</source>
  <translation>{cells} Polygone in {CELLS}</translation></message>
<message><source>{count:,.3g} million</source>
  <translation>{count:,.3g} Millionen</translation></message>
<message><source>{count:,.3g} billion</source>
  <translation>{count:,.3g} Milliarden</translation></message>
<message><source>COP placed {count:,} beacons and left {short:,} places to the repair step</source>
  <translation>COP hat {count:,} Beacons platziert und {short:,} Orte dem Reparaturschritt überlassen</translation></message>
<message><source>This {METHOD} only thins out its full plan for a budget or target: Automatic does better</source>
  <translation>Dieses {METHOD} dünnt für ein Budget oder Ziel nur seinen vollen Plan aus: Automatisch ist besser</translation></message>
<message><source>no way was found to cover it and keep {SPACING}</source>
  <translation>keine Abdeckung gefunden, die {SPACING} einhält</translation></message>
<message><source>its HDOP is above {MAX_HDOP}</source>
  <translation>der HDOP liegt über {MAX_HDOP}</translation></message>
<message><source>found only by the last check, between the places that were planned on</source>
  <translation>erst bei der letzten Prüfung gefunden, zwischen den geplanten Orten</translation></message>
<message><source>hears fewer than {K} beacons</source>
  <translation>empfängt weniger als {K} Beacons</translation></message>
<message><source>, to close the gaps that fresh points found</source>
  <translation>, um die an neuen Punkten gefundenen Lücken zu schließen</translation></message>
<message><source>After {seconds:.1f} s: {count:,} beacons{cause}</source>
  <translation>Nach {seconds:.1f} s: {count:,} Beacons{cause}</translation></message>
<message><source>Cut the floor into {cells:,} cells and found {positions:,} positions</source>
  <translation>Die Fläche in {cells:,} Zellen zerlegt und {positions:,} Standorte gefunden</translation></message>
<message><source>{PROFILE} is not valid JSON at line {line}: correct it, or give the file that Calibrate beacons wrote.</source>
  <translation>{PROFILE} ist in Zeile {line} kein gültiges JSON: Berichtigen Sie es, oder geben Sie die Datei aus 'Beacons kalibrieren' an.</translation></message>
<message><source>{PROFILE} is no JSON text in UTF-8: give the file that Calibrate beacons wrote.</source>
  <translation>{PROFILE} ist kein JSON-Text in UTF-8: Geben Sie die Datei aus 'Beacons kalibrieren' an.</translation></message>
<message><source>{PROFILE} has no 'version' or no 'materials': give the file that Calibrate beacons wrote.</source>
  <translation>{PROFILE} fehlt 'version' oder 'materials': Geben Sie die Datei aus 'Beacons kalibrieren' an.</translation></message>
<message><source>{PROFILE} has the version {given}, not {version}: update the plugin, or calibrate again.</source>
  <translation>{PROFILE} hat die Version {given}, nicht {version}: Aktualisieren Sie die Erweiterung, oder kalibrieren Sie erneut.</translation></message>
<message><source>{PROFILE}: ignored {unknown}, which a radio profile does not have</source>
  <translation>{PROFILE}: {unknown} übergangen, was ein Funkprofil nicht hat</translation></message>
<message><source>{PROFILE} has '{key}' twice: remove one.</source>
  <translation>{PROFILE} hat '{key}' zweimal: Entfernen Sie eines.</translation></message>
<message><source>{PROFILE} has {given} as its '{key}': give a number from {least:g} to {most:g}, with no quotes.</source>
  <translation>{PROFILE} hat {given} als '{key}': Geben Sie eine Zahl von {least:g} bis {most:g} an, ohne Anführungszeichen.</translation></message>
<message><source>{RSSI_MIN} ({threshold:g} dBm) is not below {RSSI_1M} ({rssi_1m:g} dBm), so nothing is heard: lower {RSSI_MIN} or raise {RSSI_1M}.</source>
  <translation>{RSSI_MIN} ({threshold:g} dBm) liegt nicht unter {RSSI_1M} ({rssi_1m:g} dBm), sodass nichts empfangen wird: Senken Sie {RSSI_MIN} oder erhöhen Sie {RSSI_1M}.</translation></message>
<message><source>{RSSI_1M} is {rssi_1m:g} dBm, which is likely a transmit power and overstates the coverage: the signal at 1 m is 40 to 60 dB less</source>
  <translation>{RSSI_1M} ist {rssi_1m:g} dBm, was wohl eine Sendeleistung ist und die Abdeckung überschätzt: Das Signal in 1 m ist 40 bis 60 dB schwächer</translation></message>
<message><source>{RSSI_1M} is {rssi_1m:g} dBm, which is weaker than beacons are at 1 m: -59 is usual</source>
  <translation>{RSSI_1M} ist {rssi_1m:g} dBm und damit schwächer als Beacons in 1 m: Üblich ist -59</translation></message>
<message><source>{RSSI_MIN} is {threshold:g} dBm, which no phone hears and overstates the coverage: -85 is usual</source>
  <translation>{RSSI_MIN} ist {threshold:g} dBm, was kein Telefon empfängt und die Abdeckung überschätzt: Üblich ist -85</translation></message>
<message><source>{RSSI_MIN} is {threshold:g} dBm, which is far stronger than a phone needs: -85 is usual</source>
  <translation>{RSSI_MIN} ist {threshold:g} dBm und damit weit stärker, als ein Telefon braucht: Üblich ist -85</translation></message>
<message><source>{RECEIVER_HEIGHT} is {receiver_height:g} m, which is out of a person's reach: 1.2 is usual</source>
  <translation>{RECEIVER_HEIGHT} ist {receiver_height:g} m, was kein Mensch erreicht: Üblich ist 1.2</translation></message>
<message><source>{EXPONENT} is {exponent:g}, which is unlike a building: 1.6 to 4 is usual</source>
  <translation>{EXPONENT} ist {exponent:g}, was zu keinem Gebäude passt: Üblich sind 1,6 bis 4</translation></message>
<message><source>{MATERIALS} gives a slab next to no loss, which overstates the coverage from other levels</source>
  <translation>{MATERIALS} gibt einer Decke fast keine Dämpfung, was die Abdeckung aus anderen Geschossen überschätzt</translation></message>
<message><source>{MATERIALS} gives {lossy} a loss of over {most_loss} dB, which lets nothing through</source>
  <translation>{MATERIALS} gibt {lossy} eine Dämpfung von über {most_loss} dB, die nichts durchlässt</translation></message>
<message><source>{MAX_HDOP} {max_hdop:g} would take hundreds of beacons for each place: give 1.5 to 5.</source>
  <translation>{MAX_HDOP} {max_hdop:g} bräuchte Hunderte Beacons je Ort: Geben Sie 1,5 bis 5 an.</translation></message>
<message><source>{SIGMA}, {MARGIN}, {SCOPE} and {NEEDS} need the multi-wall model: empty them, or change {MODEL}.</source>
  <translation>{SIGMA}, {MARGIN}, {SCOPE} und {NEEDS} brauchen das Mehrwandmodell: Leeren Sie sie, oder ändern Sie {MODEL}.</translation></message>
<message><source>{RSSI_MIN} with {MARGIN} ({needed:g} dBm) is not below {RSSI_1M} ({rssi_1m:g} dBm), so no beacon counts: lower them, or raise the beacons' power.</source>
  <translation>{RSSI_MIN} mit {MARGIN} ({needed:g} dBm) liegt nicht unter {RSSI_1M} ({rssi_1m:g} dBm), daher zählt kein Beacon: Senken Sie beide, oder erhöhen Sie die Leistung der Beacons.</translation></message>
<message><source>The signal model takes level {level} as flat, though its rooms lie over {uneven:g} m off its usual elevation</source>
  <translation>Das Signalmodell nimmt Geschoss {level} als eben an, obwohl Räume über {uneven:g} m von seiner üblichen Höhe abweichen</translation></message>
<message><source>{MATERIALS}: nothing is made of {unused}; check the spelling</source>
  <translation>{MATERIALS}: Nichts besteht aus {unused}; prüfen Sie die Schreibweise</translation></message>
<message><source>Feature {feature} of {layer!p} has an impossible height or rssi_1m: give metres above its floor, and dBm between {weakest} and {strongest}.</source>
  <translation>Objekt {feature} von {layer!p} hat ein unmögliches height oder rssi_1m: Geben Sie Meter über dem Fußboden und dBm zwischen {weakest} und {strongest} an.</translation></message>
<message><source>{layer!p}: an rssi_1m above {loudest} dBm is likely a transmit power, which overstates the coverage</source>
  <translation>{layer!p}: Ein rssi_1m über {loudest} dBm ist wohl eine Sendeleistung, was die Abdeckung überschätzt</translation></message>
<message><source>{layer!p}: lowered beacons that are above their ceiling to it</source>
  <translation>{layer!p}: Beacons über ihrer Decke auf diese abgesenkt</translation></message>
<message><source>{layer!p}: kept beacons that are outside the floor, but did not count on them</source>
  <translation>{layer!p}: Beacons außerhalb der Fläche behalten, aber nicht mitgezählt</translation></message>
<message><source>{layer!p}: took beacons on or in a wall to hang in the nearest room</source>
  <translation>{layer!p}: Beacons auf oder in einer Wand gelten als im nächsten Raum</translation></message>
<message><source>{LEVEL_HEIGHT} must be more than 0 m: give the height from one floor to the next.</source>
  <translation>{LEVEL_HEIGHT} muss über 0 m liegen: Geben Sie die Höhe von einem Fußboden zum nächsten an.</translation></message>
<message><source>{INPUT}: stacked the levels {labels} by name above any numbered ones; give a {LEVEL_FIELD} with numbers for true heights</source>
  <translation>{INPUT}: Die Geschosse {labels} wurden nach Namen über die nummerierten gestapelt; geben Sie für echte Höhen ein {LEVEL_FIELD} mit Zahlen an</translation></message>
<message><source>{INPUT} has no floor left once walls, voids and slivers are taken out: check {WALLS}, {UNITS} and its CRS.</source>
  <translation>In {INPUT} bleibt ohne Wände, Lufträume und Splitter keine Fläche übrig: Prüfen Sie {WALLS}, {UNITS} und das KBS.</translation></message>
<message><source>A typical room has {typical:,.2f} m², which is unlike a building: check {UNITS} and the CRS</source>
  <translation>Ein typischer Raum hat {typical:,.2f} m², was nicht zu einem Gebäude passt: Prüfen Sie {UNITS} und das KBS</translation></message>
<message><source>{INPUT} has no polygons: give a layer of rooms or floors; Polygonize makes one from outlines.</source>
  <translation>{INPUT} hat keine Polygone: Geben Sie einen Layer mit Räumen oder Geschossen an; 'Polygonisieren' erzeugt einen aus Umrissen.</translation></message>
<message><source>{INPUT}: left out rooms with no level</source>
  <translation>{INPUT}: Räume ohne Geschoss ausgelassen</translation></message>
<message><source>Took {area:,.0f} m² between the rooms of level {key} for circulation</source>
  <translation>{area:,.0f} m² zwischen den Räumen von Geschoss {key} gelten als Verkehrsfläche</translation></message>
<message><source>{LEVELS} names level {key}, which {INPUT} does not have: choose from {keys}.</source>
  <translation>{LEVELS} nennt Geschoss {key}, das {INPUT} nicht hat: Wählen Sie aus {keys}.</translation></message>
<message><source>{DOORS}: left out doors that are on no wall, so routes pass there though the doors limit access</source>
  <translation>{DOORS}: Türen an keiner Wand wurden ausgelassen, daher führen dort Routen hindurch, obwohl die Türen den Zugang beschränken</translation></message>
<message><source>{DOORS}: left out doors that are on no wall</source>
  <translation>{DOORS}: Türen ausgelassen, die an keiner Wand liegen</translation></message>
<message><source>{DOORS}: some doors have no room within {thickest_wall:g} m behind them</source>
  <translation>{DOORS}: Hinter einigen Türen liegt innerhalb von {thickest_wall:g} m kein Raum</translation></message>
<message><source>{DOORS}: used {default_width} m for a width that is not between 0 and {widest:g} m</source>
  <translation>{DOORS}: {default_width} m verwendet, wo die Breite nicht zwischen 0 und {widest:g} m liegt</translation></message>
<message><source>points</source>
  <translation>Punkte</translation></message>
<message><source>lines</source>
  <translation>Linien</translation></message>
<message><source>polygons</source>
  <translation>Polygone</translation></message>
<message><source>{layer!p}: left out what has no geometry</source>
  <translation>{layer!p}: Objekte ohne Geometrie ausgelassen</translation></message>
<message><source>{layer!p}: left out what has coordinates that are not numbers</source>
  <translation>{layer!p}: Objekte ausgelassen, deren Koordinaten keine Zahlen sind</translation></message>
<message><source>{layer!p}: left out invalid geometry of no size</source>
  <translation>{layer!p}: ungültige Geometrie ohne Ausdehnung ausgelassen</translation></message>
<message><source>{layer!p}: repaired invalid geometry</source>
  <translation>{layer!p}: ungültige Geometrie repariert</translation></message>
<message><source>{layer!p}: left out {kind}, which this input does not take</source>
  <translation>{layer!p}: {kind} ausgelassen, die diese Eingabe nicht annimmt</translation></message>
<message><source>{layer!p}: read the level '{level}' as {reading}</source>
  <translation>{layer!p}: Das Geschoss '{level}' als {reading} gelesen</translation></message>
<message><source>{layer!p}: put what has no level on every level</source>
  <translation>{layer!p}: Objekte ohne Geschoss auf jedes Geschoss gesetzt</translation></message>
<message><source>{layer!p}: left out what is on level {key}, where {INPUT} has no rooms</source>
  <translation>{layer!p}: Objekte in Geschoss {key} ausgelassen, wo {INPUT} keine Räume hat</translation></message>
<message><source>no allowed position that was tried covers it</source>
  <translation>kein geprüfter erlaubter Standort deckt es ab</translation></message>
<message><source>over the budget</source>
  <translation>über dem Budget</translation></message>
<message><source>not needed for the target</source>
  <translation>für das Ziel nicht nötig</translation></message>
<message><source>found only by the last check</source>
  <translation>erst bei der letzten Prüfung gefunden</translation></message>
<message><source>a speck of under 10 cm²</source>
  <translation>eine Kleinstfläche unter 10 cm²</translation></message>
<message><source>{ZONES} gives the whole floor a weight of 0: leave some floor that needs coverage.</source>
  <translation>{ZONES} gibt der ganzen Fläche das Gewicht 0: Lassen Sie etwas Fläche übrig, die Abdeckung braucht.</translation></message>
<message><source>Feature {feature} of {ZONES} has no usable weight: give it a number of 0 or more.</source>
  <translation>Objekt {feature} von {ZONES} hat kein brauchbares Gewicht: Geben Sie eine Zahl ab 0 an.</translation></message>
<message><source>Feature {feature} of {layer!p} has no level: give it one in a field named 'level'.</source>
  <translation>Objekt {feature} von {layer!p} hat kein Geschoss: Geben Sie eines in einem Feld namens 'level' an.</translation></message>
<message><source>{layer!p}: put devices with no level on level 0</source>
  <translation>{layer!p}: Geräte ohne Geschoss auf Geschoss 0 gesetzt</translation></message>
<message><source>{INPUT}: guessed the use '{use}' from {texts}</source>
  <translation>{INPUT}: Die Nutzung '{use}' wurde aus {texts} geschlossen</translation></message>
<message><source>{USES}: no room has the category {unused}; check the spelling and {CATEGORY_FIELD}</source>
  <translation>{USES}: Kein Raum hat die Kategorie {unused}; prüfen Sie die Schreibweise und {CATEGORY_FIELD}</translation></message>
<message><source>{INPUT}: took rooms for voids, which need no coverage, going by their category or name; give the 'use' to confirm or undo that</source>
  <translation>{INPUT}: Räume gelten nach Kategorie oder Name als Lufträume, die keine Abdeckung brauchen; bestätigen oder ändern Sie das im Feld 'use'</translation></message>
<message><source>for stairs</source>
  <translation>als Treppen</translation></message>
<message><source>to repeat on each, with no way between them, going by their category</source>
  <translation>nach ihrer Kategorie als in jedem wiederholt, ohne Weg dazwischen</translation></message>
<message><source>{INPUT}: took rooms with a list of levels {reading}</source>
  <translation>{INPUT}: Räume mit einer Liste von Geschossen gelten {reading}</translation></message>
<message><source>{LINKS}: guessed the kind '{kind}' where it is none of {kinds}</source>
  <translation>{LINKS}: Wo die Art keine von {kinds} ist, wurde '{kind}' angenommen</translation></message>
<message><source>{USES} gives '{category}' the use '{use}': choose from {uses}.</source>
  <translation>{USES} gibt '{category}' die Nutzung '{use}': Wählen Sie aus {uses}.</translation></message>
<message><source>{INPUT}: ignored the field 'elevation', as it does not rise by up to {most} m from level to level: give each floor's height in metres above one datum</source>
  <translation>{INPUT}: Das Feld 'elevation' wurde übergangen, da es nicht von Geschoss zu Geschoss um bis zu {most} m steigt: Geben Sie die Höhe jedes Fußbodens in Metern über einem Bezugspunkt an</translation></message>
<message><source>{HEIGHT} is above the ceiling of level {level}: used {height:g} m there</source>
  <translation>{HEIGHT} liegt über der Decke von Geschoss {level}: Dort gelten {height:g} m</translation></message>
<message><source>{HEIGHT} is above some ceilings of level {level}: used those, down to {height:g} m</source>
  <translation>{HEIGHT} liegt über einigen Decken von Geschoss {level}: Dort gilt die Deckenhöhe, bis hinab zu {height:g} m</translation></message>
<message><source>{LINKS}: left out links that end over {furthest:g} m from the floor of their level</source>
  <translation>{LINKS}: Verbindungen, die über {furthest:g} m vom Fußboden ihres Geschosses enden, wurden ausgelassen</translation></message>
<message><source>{LINKS}: left out links with no level</source>
  <translation>{LINKS}: Verbindungen ohne Geschoss wurden ausgelassen</translation></message>
<message><source>{LINKS}: left out lifts and points that have one level; give their 'to_level'</source>
  <translation>{LINKS}: Aufzüge und Punkte mit nur einem Geschoss wurden ausgelassen; geben Sie ihr 'to_level' an</translation></message>
<message><source>{LINKS}: took lines with a list of levels to start on the lower; give 'level' and 'to_level'</source>
  <translation>{LINKS}: Linien mit einer Geschossliste beginnen auf dem unteren; geben Sie 'level' und 'to_level' an</translation></message>
<message><source>{layer!p}: closed gaps and overlaps of up to {snap:g} mm between neighbours</source>
  <translation>{layer!p}: Lücken und Überlappungen bis {snap:g} mm zwischen Nachbarn geschlossen</translation></message>
<message><source>{INPUT}: left out slivers narrower than {snap:g} cm</source>
  <translation>{INPUT}: Splitterflächen unter {snap:g} cm Breite ausgelassen</translation></message>
<message><source>{INPUT}: left out rooms that a void of the same outline replaces</source>
  <translation>{INPUT}: Räume, die ein Luftraum mit gleichem Umriss ersetzt, wurden ausgelassen</translation></message>
<message><source>{INPUT}: left out rooms that lie wholly under smaller or equal ones</source>
  <translation>{INPUT}: Räume ausgelassen, die ganz unter kleineren oder gleich großen liegen</translation></message>
<message><source>{INPUT}: some voids are mostly floor, as the rooms within a void count as bridges</source>
  <translation>{INPUT}: Einige Lufträume sind überwiegend Fußboden, da Räume innerhalb eines Luftraums als Brücken gelten</translation></message>
<message><source>{INPUT}: cut back rooms that overlap smaller ones</source>
  <translation>{INPUT}: Räume beschnitten, die kleinere überlappen</translation></message>
<message><source>{INPUT}: left out rooms that have no floor outside {WALLS}</source>
  <translation>{INPUT}: Räume ausgelassen, die außerhalb von {WALLS} keine Fläche haben</translation></message>
<message><source>{INPUT}: left out slivers narrower than {width:g} cm</source>
  <translation>{INPUT}: Splitterflächen unter {width:g} cm Breite ausgelassen</translation></message>
<message><source>{SCOPE}: the plan has no circulation, so every room counts as a public area</source>
  <translation>{SCOPE}: der Plan hat keine Verkehrsflächen, also gilt jeder Raum als öffentlicher Bereich</translation></message>
<message><source>Took toilets, showers and changing rooms for private; a row of {NEEDS} undoes that</source>
  <translation>Toiletten, Duschen und Umkleiden gelten als privat; eine Zeile in {NEEDS} ändert das</translation></message>
<message><source>{NEEDS}: no room has the category, use or name {unused}; check the spelling and {CATEGORY_FIELD}</source>
  <translation>{NEEDS}: kein Raum hat die Kategorie, die Nutzung oder den Namen {unused}; prüfen Sie die Schreibweise und {CATEGORY_FIELD}</translation></message>
<message><source>{SCOPE}: these levels have no public area, and so get no coverage: {levels}; name their rooms in {NEEDS}</source>
  <translation>{SCOPE}: diese Ebenen haben keinen öffentlichen Bereich und werden daher nicht abgedeckt: {levels}; nennen Sie ihre Räume in {NEEDS}</translation></message>
<message><source>{NEEDS} gives '{category}' the need '{need}': give a category, and a number or one of {needs}.</source>
  <translation>{NEEDS} gibt '{category}' die Anforderung '{need}': geben Sie eine Kategorie an und dazu eine Zahl oder eines von {needs}.</translation></message>
<message><source>{ZONES}: left out what lies in a private room; a row of {NEEDS} undoes that</source>
  <translation>{ZONES}: was in einem privaten Raum liegt, wurde ausgelassen; eine Zeile in {NEEDS} ändert das</translation></message>
<message><source>Feature {feature} of {ZONES} has '{given}' as its density: give a number or one of {needs}.</source>
  <translation>Objekt {feature} von {ZONES} hat '{given}' als Dichte: geben Sie eine Zahl oder eines von {needs} an.</translation></message>
<message><source>metres from {least:g} to {most:g}</source>
  <translation>Meter von {least:g} bis {most:g}</translation></message>
<message><source>{layer!p}: ignored values such as '{given}' in the field '{field}', which takes {wanted}</source>
  <translation>{layer!p}: Werte wie '{given}' im Feld '{field}' wurden übergangen; es nimmt {wanted}</translation></message>
<message><source>{layer!p}: took fisheyes to look straight down, whatever their tilt: give one on a wall a fov under 180</source>
  <translation>{layer!p}: Fisheye-Kameras blicken hier unabhängig von ihrem tilt senkrecht nach unten: geben Sie einer an der Wand ein fov unter 180</translation></message>
<message><source>Feature {feature} of {layer!p} needs a height above 0, a tilt from -90 to 90 and a cost of 0 or more: correct them.</source>
  <translation>Objekt {feature} von {layer!p} braucht height über 0, tilt von -90 bis 90 und cost von 0 oder mehr: korrigieren Sie die Werte.</translation></message>
<message><source>{layer!p}: used cameras' own fov, fov_v, pixels and cost where those differ from their model's: empty those fields after you change a model, and fov_v after you change a zoom</source>
  <translation>{layer!p}: wo fov, fov_v, Pixel und cost einer Kamera von ihrem Modell abweichen, gelten die eigenen: leeren Sie diese Felder nach einem Modellwechsel und fov_v nach einer Zoomänderung</translation></message>
<message><source>{layer!p}: kept devices that are outside the floor, but did not count on them</source>
  <translation>{layer!p}: Geräte außerhalb der Fläche behalten, aber nicht mitgezählt</translation></message>
<message><source>{layer!p}: devices on or in a wall look only into the room they face, or the nearest</source>
  <translation>{layer!p}: Geräte auf oder in einer Wand sehen nur in den Raum vor ihnen oder in den nächsten</translation></message>
<message><source>{layer!p}: lowered cameras that are above their ceiling to it</source>
  <translation>{layer!p}: Kameras über ihrer Decke wurden auf deren Höhe gesenkt</translation></message>
<message><source>Feature {feature} of {layer!p} needs pixels and a range above 0, a fov of up to 360 and a fov_v below 180: correct them.</source>
  <translation>Objekt {feature} von {layer!p} braucht Pixel und range über 0, fov bis 360 und fov_v unter 180: korrigieren Sie die Werte.</translation></message>
<message><source>Feature {feature} of {layer!p} has no {field}: give it one in a field named '{field}'.</source>
  <translation>Objekt {feature} von {layer!p} hat keinen Wert für {field}: geben Sie ihn in einem Feld namens '{field}' an.</translation></message>
<message><source>too few cameras cover it</source>
  <translation>zu wenige Kameras decken es ab</translation></message>
<message><source>no camera sees them well enough</source>
  <translation>keine Kamera sieht sie gut genug</translation></message>
<message><source>Hung some cameras below {HEIGHT}, so that they see under a lower ceiling nearby</source>
  <translation>Einige Kameras hängen unter {HEIGHT}, damit sie unter einer nahen niedrigeren Decke hindurchsehen</translation></message>
<message><source>{WALLS}: glass blocks the view where its field 'transparent' is not true</source>
  <translation>{WALLS}: Glas versperrt die Sicht, wo sein Feld 'transparent' nicht wahr ist</translation></message>
<message><source>{layer!p}: took glass at a private room to be opaque, so cameras may see in: if it is clear, draw it in {WALLS} with the field 'transparent' true</source>
  <translation>{layer!p}: Glas an einem privaten Raum gilt als undurchsichtig, Kameras könnten also hineinsehen: ist es klar, zeichnen Sie es in {WALLS} mit dem Feld 'transparent' auf wahr</translation></message>
<message><source>{DOORS}: took doors with no leaf to hide a private room: turn on {DOORS_OPEN} to keep cameras from seeing in</source>
  <translation>{DOORS}: Türen ohne Blatt gelten als Sichtschutz für einen privaten Raum: schalten Sie {DOORS_OPEN} ein, damit keine Kamera hineinsieht</translation></message>
<message><source>Every model in {CATALOGUE} is for the ceiling: set {MOUNT} to anywhere, or add a model.</source>
  <translation>Jedes Modell in {CATALOGUE} ist für die Decke: setzen Sie {MOUNT} auf überall oder fügen Sie ein Modell hinzu.</translation></message>
<message><source>Nothing needs coverage: widen {SCOPE}, or name some floor in {NEEDS} or {ZONES}.</source>
  <translation>Nichts braucht Abdeckung: erweitern Sie {SCOPE} oder nennen Sie Flächen in {NEEDS} oder {ZONES}.</translation></message>
<message><source>The plan has no outer door, so no camera is there for faces: draw the entrances in {DOORS}, or set {DOOR_DENSITY} to 0</source>
  <translation>Der Plan hat keine Außentür, also gibt es keine Kamera für Gesichter: zeichnen Sie die Eingänge in {DOORS} oder setzen Sie {DOOR_DENSITY} auf 0</translation></message>
<message><source>{DOORS}: no camera watches the outer doors of private rooms</source>
  <translation>{DOORS}: keine Kamera beobachtet die Außentüren privater Räume</translation></message>
<message><source>A need of {density:g} px/m is unlike any camera's job: 25 detects a person, and 250 identifies one</source>
  <translation>Eine Anforderung von {density:g} px/m passt zu keiner Kameraaufgabe: 25 detektiert eine Person, und 250 identifiziert sie</translation></message>
<message><source>{TARGET_HEIGHT} is {height:g} m, which is above people's heads: 1.6 is usual</source>
  <translation>{TARGET_HEIGHT} ist {height:g} m und damit über Kopfhöhe: üblich ist 1,6</translation></message>
<message><source>no allowed place was found from which it is seen</source>
  <translation>es wurde kein erlaubter Ort gefunden, von dem aus es zu sehen ist</translation></message>
<message><source>no allowed place was found that looks people in the face</source>
  <translation>es wurde kein erlaubter Ort gefunden, der den Personen ins Gesicht blickt</translation></message>
<message><source>no model has it in its picture from an allowed place</source>
  <translation>kein Modell hat es von einem erlaubten Ort aus im Bild</translation></message>
<message><source>no model reaches the density from an allowed place</source>
  <translation>kein Modell erreicht die Dichte von einem erlaubten Ort aus</translation></message>
<message><source>too few allowed places see it</source>
  <translation>zu wenige erlaubte Orte sehen es</translation></message>
<message><source>every camera that was found for it would see into a private room</source>
  <translation>jede dafür gefundene Kamera würde in einen privaten Raum sehen</translation></message>
<message><source>{layer!p}: a lower ceiling may hide floor that is counted as covered: lower these cameras, or check their view on site</source>
  <translation>{layer!p}: eine niedrigere Decke kann Boden verdecken, der als abgedeckt zählt: hängen Sie diese Kameras tiefer oder prüfen Sie ihre Sicht vor Ort</translation></message>
<message><source>give a longer {RANGE} or {EDGE_LENGTH}, or check {UNITS}</source>
  <translation>Erhöhen Sie {RANGE} oder {EDGE_LENGTH} oder prüfen Sie {UNITS}</translation></message>
<message><source>{INPUT}: cut rooms in a plainer way, into more cells, as their first cells failed a check</source>
  <translation>{INPUT}: Räume einfacher und in mehr Zellen geteilt, da ihre ersten Zellen eine Prüfung nicht bestanden</translation></message>
<message><source>Feature {feature} of {INPUT} cannot be cut into sound cells: simplify its outline.</source>
  <translation>Objekt {feature} von {INPUT} lässt sich nicht in gültige Zellen teilen: Vereinfachen Sie seinen Umriss.</translation></message>
<message><source>'Build navigation graph' shows which rooms are cut off</source>
  <translation>'Navigationsgraph erzeugen' zeigt, welche Räume abgeschnitten sind</translation></message>
<message><source>Rooms: {rooms:,}; floor: {area:,.0f} m²; levels: {levels}; joined: {rooms_joined} % of the rooms and {floor_joined} % of the floor</source>
  <translation>Räume: {rooms:,}; Fläche: {area:,.0f} m²; Geschosse: {levels}; verbunden: {rooms_joined} % der Räume und {floor_joined} % der Fläche</translation></message>
<message><source>{left_out:,.0f} m² of the rooms were left out, which is {share} % of the floor, and no result speaks for them: give every room a level, and check {WALLS}</source>
  <translation>{left_out:,.0f} m² der Räume wurden ausgelassen, das sind {share} % der Fläche, und kein Ergebnis gilt für sie: Geben Sie jedem Raum ein Geschoss, und prüfen Sie {WALLS}</translation></message>
<message><source>Only {rooms_joined} % of the rooms and {floor_joined} % of the floor hang together, so the plan may not be the whole building: {cures}</source>
  <translation>Nur {rooms_joined} % der Räume und {floor_joined} % der Fläche hängen zusammen, der Plan ist also vielleicht nicht das ganze Gebäude: {cures}</translation></message>
<message><source>about {between:,.0f} m² between the rooms are not planned, so if those are corridors, turn on {FILL}</source>
  <translation>etwa {between:,.0f} m² zwischen den Räumen sind nicht geplant; sind das Flure, schalten Sie {FILL} ein</translation></message>
<message><source>there is no door or open edge in {shut:,} of the rooms, so add their doors to {DOORS}</source>
  <translation>in {shut:,} der Räume gibt es keine Tür oder offene Kante, ergänzen Sie also ihre Türen in {DOORS}</translation></message>
<message><source>no stairs or lift reach level {apart}, so draw those in {LINKS}</source>
  <translation>weder Treppe noch Aufzug erreicht Geschoss {apart}, zeichnen Sie diese also in {LINKS}</translation></message>
<message><source>no device covers it</source>
  <translation>kein Gerät deckt es ab</translation></message>
<message><source>fewer than {K} devices cover it</source>
  <translation>weniger als {K} Geräte decken es ab</translation></message>
<message><source>Ignored {SEED_RATIO}, which is for {METHOD} 1 (facet expansion)</source>
  <translation>{SEED_RATIO} wurde ignoriert, da es für {METHOD} 1 (Facettenexpansion) gilt</translation></message>
<message><source>Devices in a first plan for the whole floor: {count:,}</source>
  <translation>Geräte in einem ersten Plan für die ganze Fläche: {count:,}</translation></message>
<message><source>About {fragile:,} of the devices would leave a gap if mounted 10 cm off</source>
  <translation>Geräte, die 10 cm versetzt montiert eine Lücke ließen: etwa {fragile:,}</translation></message>
<message><source>{FOV} would give over a million positions and azimuths: make it wider, or plan fewer {LEVELS}.</source>
  <translation>{FOV} ergäbe über eine Million Positionen und Azimute: Wählen Sie es weiter, oder planen Sie weniger {LEVELS}.</translation></message>
<message><source>{EDGE_LENGTH} would give over a million positions: make it longer, or leave it empty.</source>
  <translation>{EDGE_LENGTH} ergäbe über eine Million Standorte: Vergrößern Sie es oder lassen Sie es leer.</translation></message>
<message><source>The plan would need over {devices:,.0f} devices, past the limit of {limit:,}: give a longer {RANGE}, a wider {FOV}, a lower {K} or fewer {LEVELS}, or check {UNITS}.</source>
  <translation>Der Plan bräuchte über {devices:,.0f} Geräte, mehr als die Grenze von {limit:,}: Erhöhen Sie {RANGE} oder {FOV}, senken Sie {K}, wählen Sie weniger {LEVELS} oder prüfen Sie {UNITS}.</translation></message>
<message><source>The plan needs over {devices:,.0f} devices of this range and view, so a first answer may pass {TIME_LIMIT}</source>
  <translation>Der Plan braucht bei dieser Reichweite und Sicht über {devices:,.0f} Geräte, sodass eine erste Lösung {TIME_LIMIT} überschreiten kann</translation></message>
<message><source>Cut the floor into {facets:,} facets and tried {positions:,} positions</source>
  <translation>Die Fläche in {facets:,} Facetten zerlegt und {positions:,} Standorte geprüft</translation></message>
<message><source>give a longer {RANGE} or {EDGE_LENGTH}, a wider {FOV} or fewer {LEVELS}, or check {UNITS}</source>
  <translation>Erhöhen Sie {RANGE}, {EDGE_LENGTH} oder {FOV}, wählen Sie weniger {LEVELS} oder prüfen Sie {UNITS}</translation></message>
<message><source>Used coarse facets to keep to {TIME_LIMIT}, which costs devices: raise it, or plan fewer {LEVELS} a run</source>
  <translation>Wegen {TIME_LIMIT} wurden grobe Facetten verwendet, was Geräte kostet: Erhöhen Sie es oder planen Sie weniger {LEVELS} je Lauf</translation></message>
<message><source>give a longer {EDGE_LENGTH}, or check {UNITS}</source>
  <translation>Erhöhen Sie {EDGE_LENGTH} oder prüfen Sie {UNITS}</translation></message>
<message><source>{TARGET} was not reached: the devices cover {coverage:.1%}</source>
  <translation>{TARGET} wurde nicht erreicht: Die Geräte decken {coverage:.1%} ab</translation></message>
<message><source>Floor that fewer than {K} = {k} allowed positions cover counts as out of reach</source>
  <translation>Fläche, die weniger als {K} = {k} erlaubte Standorte abdecken, gilt als unerreichbar</translation></message>
<message><source>{RANGE} must be more than 0 m: give the device's reach, or leave it empty for no limit.</source>
  <translation>{RANGE} muss über 0 m liegen: Geben Sie die Reichweite des Geräts an oder lassen Sie es für unbegrenzt leer.</translation></message>
<message><source>{FOV} must be more than 0° and at most 360°: give the device's field of view.</source>
  <translation>{FOV} muss über 0° und höchstens 360° sein: Geben Sie das Sichtfeld des Geräts an.</translation></message>
<message><source>Feature {feature} of {layer!p} needs a range above 0 and a fov of up to 360: correct them.</source>
  <translation>Objekt {feature} von {layer!p} braucht ein range über 0 und ein fov bis 360: Korrigieren Sie sie.</translation></message>
<message><source>Feature {feature} of {layer!p} has no direction: give it one in a field named 'azimuth'.</source>
  <translation>Objekt {feature} von {layer!p} hat keine Richtung: Geben Sie eine in einem Feld namens 'azimuth' an.</translation></message>
<message><source>{layer!p}: shortened devices' own 'range' to where they keep {PIXEL_DENSITY}</source>
  <translation>{layer!p}: Eigene Reichweite 'range' der Geräte so weit gekürzt, dass sie {PIXEL_DENSITY} einhalten</translation></message>
<message><source>{layer!p}: used devices' own 'range', which is longer than the parameters give</source>
  <translation>{layer!p}: Das eigene 'range' der Geräte verwendet, das größer ist als nach den Parametern</translation></message>
<message><source>{layer!p}: took the kind 'camera' to need a line of sight, though {VISIBILITY} is off</source>
  <translation>{layer!p}: Die Art 'camera' braucht eine Sichtlinie, obwohl {VISIBILITY} aus ist</translation></message>
<message><source>{layer!p}: took the kind 'sensor' to reach round walls, though {VISIBILITY} is on</source>
  <translation>{layer!p}: Die Art 'sensor' reicht um Wände herum, obwohl {VISIBILITY} an ist</translation></message>
<message><source>A room of {area:.1f} m² in {INPUT} cannot be triangulated: remove its spikes and touching rings.</source>
  <translation>Ein Raum von {area:.1f} m² in {INPUT} lässt sich nicht triangulieren: Entfernen Sie seine Spitzen und sich berührenden Ringe.</translation></message>
<message><source>The plan would need about {count:,.0f} triangles, over the limit of {limit:,}: {cure}.</source>
  <translation>Der Plan bräuchte etwa {count:,.0f} Dreiecke, mehr als die Grenze von {limit:,}: {cure}.</translation></message>
<message><source>run 'python -m pip install {names}' in the OSGeo4W Shell</source>
  <translation>Führen Sie 'python -m pip install {names}' in der OSGeo4W-Shell aus</translation></message>
<message><source>install your system's pip package and run '{command}'</source>
  <translation>Installieren Sie das pip-Paket Ihres Systems und führen Sie '{command}' aus</translation></message>
<message><source>run '{command}' in a terminal</source>
  <translation>Führen Sie '{command}' in einem Terminal aus</translation></message>
<message><source>Feature {feature} of {layer!p} has a negative length: give metres, or 0 for a point.</source>
  <translation>Objekt {feature} von {layer!p} hat eine negative Länge: Geben Sie Meter an oder 0 für einen Punkt.</translation></message>
<message><source>{layer!p}: kept landmarks that fit on no wall that faces their way, but did not count on them</source>
  <translation>{layer!p}: Landmarken, die an keine Wand ihrer Richtung passen, behalten, aber nicht mitgezählt</translation></message>
<message><source>{layer!p}: counted landmarks where they fit on the nearest wall, up to {most:g} m away</source>
  <translation>{layer!p}: Landmarken dort gezählt, wo sie an die nächste Wand passen, bis zu {most:g} m entfernt</translation></message>
<message><source>{layer!p}: counted landmarks that are in the same place only once</source>
  <translation>{layer!p}: Landmarken am selben Ort nur einmal gezählt</translation></message>
<message><source>{layer!p}: guessed the side of landmarks on a thin wall; give them an 'azimuth'</source>
  <translation>{layer!p}: Die Seite von Landmarken an einer dünnen Wand wurde geraten; geben Sie ihnen ein 'azimuth'</translation></message>
<message><source>it sees no usable wall, or too little of it</source>
  <translation>sie sieht keine oder zu wenig nutzbare Wand</translation></message>
<message><source>its landmark would overlap one that other poses need</source>
  <translation>ihre Landmarke würde eine überlappen, die andere Posen brauchen</translation></message>
<message><source>it sees fewer than {K} landmarks</source>
  <translation>sie sieht weniger als {K} Landmarken</translation></message>
<message><source>The longest usable straight wall is {longest:.2f} m: shorten {LENGTH} or free some wall</source>
  <translation>Die längste nutzbare gerade Wand misst {longest:.2f} m: Verkürzen Sie {LENGTH} oder geben Sie Wand frei</translation></message>
<message><source>{TARGET} was not reached: the landmarks cover {coverage:.1%} of the poses</source>
  <translation>{TARGET} wurde nicht erreicht: Die Landmarken decken {coverage:.1%} der Posen ab</translation></message>
<message><source>anywhere on the floor</source>
  <translation>überall auf der Fläche</translation></message>
<message><source>give more {POSES} if the robot goes elsewhere too</source>
  <translation>Geben Sie mehr {POSES} an, wenn der Roboter auch anderswo fährt</translation></message>
<message><source>along {PATHS}</source>
  <translation>entlang {PATHS}</translation></message>
<message><source>shorten {POSE_SPACING}</source>
  <translation>Verkürzen Sie {POSE_SPACING}</translation></message>
<message><source>raise {POSE_COUNT} or {TIME_LIMIT}</source>
  <translation>Erhöhen Sie {POSE_COUNT} oder {TIME_LIMIT}</translation></message>
<message><source>TEST_COVERAGE on fresh poses {where} is {test_coverage:.1%}, well short of COVERAGE, {coverage:.1%}: {cure}</source>
  <translation>TEST_COVERAGE bei neuen Posen {where} ist {test_coverage:.1%}, deutlich unter COVERAGE, {coverage:.1%}: {cure}</translation></message>
<message><source>lower {POSE_COUNT}</source>
  <translation>Senken Sie {POSE_COUNT}</translation></message>
<message><source>No pose of {layers} lies in free space: check its CRS, levels and geometry type.</source>
  <translation>Keine Pose von {layers} liegt auf freier Fläche: Prüfen Sie KBS, Geschosse und Geometrietyp.</translation></message>
<message><source>{CLEARANCE} leaves next to no floor to stand on: make it smaller.</source>
  <translation>{CLEARANCE} lässt fast keine Standfläche übrig: Verkleinern Sie es.</translation></message>
<message><source>give fewer {POSES}</source>
  <translation>Geben Sie weniger {POSES} an</translation></message>
<message><source>Feature {feature} of {POSES} has no heading: give it one, in degrees clockwise from north, in a field named 'heading'.</source>
  <translation>Objekt {feature} von {POSES} hat keine Richtung: Geben Sie eine in Grad im Uhrzeigersinn ab Norden in einem Feld namens 'heading' an.</translation></message>
<message><source>raise {POSE_SPACING}</source>
  <translation>Erhöhen Sie {POSE_SPACING}</translation></message>
<message><source>{layer!p}: left out {outside:,} of {poses:,} poses, which are outside free space</source>
  <translation>{layer!p}: {outside:,} von {poses:,} Posen ausgelassen, die außerhalb der freien Fläche liegen</translation></message>
<message><source>There would be {count:,} poses, past the limit of {limit:,}: {cure}.</source>
  <translation>Es gäbe {count:,} Posen, mehr als die Grenze von {limit:,}: {cure}.</translation></message>
<message><source>{FOV} is {fov:g}°, but a triangle opens by less than 180°: choose {SHAPE} 1 (sector).</source>
  <translation>{FOV} ist {fov:g}°, aber ein Dreieck öffnet sich um weniger als 180°: Wählen Sie {SHAPE} 1 (Sektor).</translation></message>
<message><source>{count:,} landmarks serve {share:.1%} of fresh ones</source>
  <translation>{count:,} Landmarken bedienen {share:.1%} der neuen</translation></message>
<message><source>After drawing {drawn:,} poses, of which {poses:,} are kept: {served}</source>
  <translation>Nach dem Ziehen von {drawn:,} Posen, von denen {poses:,} bleiben: {served}</translation></message>
<message><source>{first} and {rest} more</source>
  <translation>{first} und {rest} weitere</translation></message>
<message><source>{CELLS}: cut cells that overlap others or a wall, or left them out where there is no floor</source>
  <translation>{CELLS}: Zellen beschnitten, die andere oder eine Wand überlappen, oder ausgelassen, wo keine Fläche ist</translation></message>
<message><source>No cell of {CELLS} lies in a room: check its CRS and levels, or leave it empty.</source>
  <translation>Keine Zelle von {CELLS} liegt in einem Raum: Prüfen Sie KBS und Geschosse oder lassen Sie es leer.</translation></message>
<message><source>{INPUT}: {CELLS} leaves gaps in some rooms, which the graph cannot cross</source>
  <translation>{INPUT}: {CELLS} lässt in einigen Räumen Lücken, die der Graph nicht queren kann</translation></message>
<message><source>The plan has no doors, so its rooms are shut off from each other: give {DOORS}, or set {SHARED_EDGES} to 2 (always open)</source>
  <translation>Der Plan hat keine Türen, daher sind seine Räume voneinander getrennt: Geben Sie {DOORS} an oder setzen Sie {SHARED_EDGES} auf 2 (immer offen)</translation></message>
<message><source>Nothing joins the levels: draw the stairs and lifts in {LINKS}, or give rooms that lie one above the other the use stairs, lift, escalator or ramp</source>
  <translation>Nichts verbindet die Geschosse: Zeichnen Sie Treppen und Aufzüge in {LINKS}, oder geben Sie übereinanderliegenden Räumen die Nutzung stairs, lift, escalator oder ramp</translation></message>
<message><source>{INPUT}: some rooms cannot be reached; see {UNREACHABLE}</source>
  <translation>{INPUT}: Einige Räume sind nicht erreichbar; siehe {UNREACHABLE}</translation></message>
<message><source>{INPUT}: some stairs, lifts or ramps lead nowhere, as none of their kind lies above or below them</source>
  <translation>{INPUT}: Einige Treppen, Aufzüge oder Rampen führen ins Leere, da nichts ihrer Art darüber oder darunter liegt</translation></message>
<message><source>{END}: left out points where {fault}</source>
  <translation>{END}: Punkte ausgelassen: {fault}</translation></message>
<message><source>{name!p} has no points: give a point layer, and check its filter or selection.</source>
  <translation>{name!p} hat keine Punkte: Geben Sie einen Punktlayer an und prüfen Sie Filter und Auswahl.</translation></message>
<message><source>{START} has {starts:,} points and {END} has {ends:,}, so they do not pair in order: change {PAIRING}.</source>
  <translation>{START} hat {starts:,} Punkte und {END} hat {ends:,}, sodass sie nicht der Reihe nach zusammenpassen: Ändern Sie {PAIRING}.</translation></message>
<message><source>All to all would be {pairs:,} routes, past the limit of {limit:,}: give fewer points.</source>
  <translation>Alle zu allen wären {pairs:,} Routen, mehr als die Grenze von {limit:,}: Geben Sie weniger Punkte an.</translation></message>
<message><source>is not on one level that has rooms (its level is '{level}')</source>
  <translation>liegt nicht auf genau einem Geschoss mit Räumen (sein Geschoss ist '{level}')</translation></message>
<message><source>the start</source>
  <translation>der Start</translation></message>
<message><source>the end</source>
  <translation>das Ziel</translation></message>
<message><source>{layer!p}: moved points to the nearest usable floor of their level</source>
  <translation>{layer!p}: Punkte auf die nächste nutzbare Fläche ihres Geschosses verschoben</translation></message>
<message><source>is {distance:.1f} m from the floor of its level</source>
  <translation>liegt {distance:.1f} m neben der Fläche seines Geschosses</translation></message>
<message><source>is in a place too narrow for {CLEARANCE}</source>
  <translation>liegt an einer Stelle, die für {CLEARANCE} zu eng ist</translation></message>
<message><source>is on {kind}, which {STEP_FREE} avoids</source>
  <translation>liegt auf {kind}, was {STEP_FREE} meidet</translation></message>
<message><source>is in a room with no access</source>
  <translation>liegt in einem gesperrten Raum</translation></message>
<message><source>is in a private room, which only {PRIVATE} opens</source>
  <translation>liegt in einem privaten Raum, den nur {PRIVATE} öffnet</translation></message>
<message><source>is in a room that is not for wheelchairs, which {STEP_FREE} avoids</source>
  <translation>liegt in einem Raum, der nicht für Rollstühle geeignet ist und den {STEP_FREE} meidet</translation></message>
<message><source>is in a one-way room, where no route starts or ends</source>
  <translation>liegt in einem Raum mit nur einer Richtung, in dem keine Route beginnt oder endet</translation></message>
<message><source>{layer!p}: put points with no level on level 0</source>
  <translation>{layer!p}: Punkte ohne Geschoss auf Geschoss 0 gesetzt</translation></message>
<message><source>is not one point</source>
  <translation>ist kein einzelner Punkt</translation></message>
<message><source>{INPUT}: took rooms with the direction 'forward' to lead both ways; draw a one-way line in {LINKS} from the floor before each to the floor behind it</source>
  <translation>{INPUT}: Räume mit der Richtung 'forward' gelten in beide Richtungen; zeichnen Sie in {LINKS} eine gerichtete Linie von der Fläche davor zur Fläche dahinter</translation></message>
<message><source>Kept out of what is private (rooms: {rooms:,}; doors: {doors:,}; links: {links:,}): {PRIVATE} opens it</source>
  <translation>Privates wurde gemieden (Räume: {rooms:,}; Türen: {doors:,}; Verbindungen: {links:,}): {PRIVATE} öffnet es</translation></message>
<message><source>{INPUT} has a floor whose {nodes:,} corners have more than the limit of {limit:,} lines of sight: simplify its outline.</source>
  <translation>{INPUT} hat eine Fläche, deren {nodes:,} Ecken mehr als die Grenze von {limit:,} Sichtlinien haben: Vereinfachen Sie ihren Umriss.</translation></message>
<message><source>{text} (features {ids}).</source>
  <translation>{text} (Objekte {ids}).</translation></message>
<message><source>{text} (feature {id}).</source>
  <translation>{text} (Objekt {id}).</translation></message>
<message><source>Found no solver, so answers and bounds may be weaker: upgrade SciPy to 1.10 or later</source>
  <translation>Kein Löser gefunden, daher können Ergebnisse und Schranken schwächer sein: Aktualisieren Sie SciPy auf 1.10 oder neuer</translation></message>
<message><source>Used HiGHS, as PuLP is not installed or finds no solver: {advice}</source>
  <translation>HiGHS verwendet, da PuLP nicht installiert ist oder keinen Löser findet: {advice}</translation></message>
<message><source>Used PuLP, as HiGHS is missing: upgrade SciPy to 1.10 or later</source>
  <translation>PuLP verwendet, da HiGHS fehlt: Aktualisieren Sie SciPy auf 1.10 oder neuer</translation></message>
<message><source>The solver failed ({cause}); kept the best answer</source>
  <translation>Der Löser ist gescheitert ({cause}); die beste Lösung bleibt</translation></message>
<message><source>The solver runs inside QGIS, as no second Python would start: Cancel may wait for it</source>
  <translation>Der Löser läuft in QGIS, da kein zweites Python startete: Abbrechen kann auf ihn warten</translation></message>
</context></TS>
