<?xml version='1.0' encoding='UTF-8'?>
<core:IndoorFeatures xmlns:core="http://www.opengis.net/indoorgml/1.0/core" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" gml:id="building" xsi:schemaLocation="http://www.opengis.net/indoorgml/1.0/core http://schemas.opengis.net/indoorgml/1.0/indoorgmlcore.xsd">
  <gml:boundedBy>
    <gml:Envelope srsName="EPSG:32632" srsDimension="3">
      <gml:lowerCorner>500000 5700000 3</gml:lowerCorner>
      <gml:upperCorner>500015 5700010 6</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <core:primalSpaceFeatures>
    <core:PrimalSpaceFeatures gml:id="primal-space">
      <core:cellSpaceMember>
        <core:CellSpace gml:id="room-1">
          <gml:description>storey="1":</gml:description>
          <gml:name>Hall</gml:name>
          <core:cellSpaceGeometry>
            <core:Geometry3D>
              <gml:Solid gml:id="room-1-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:Shell>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-1">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-2">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-3">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-4">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-5">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-6">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-7">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-1-face-8">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                  </gml:Shell>
                </gml:exterior>
              </gml:Solid>
            </core:Geometry3D>
          </core:cellSpaceGeometry>
          <core:duality xlink:href="#room-1-state"/>
          <core:partialboundedBy xlink:href="#room-1-door"/>
        </core:CellSpace>
      </core:cellSpaceMember>
      <core:cellSpaceMember>
        <core:CellSpace gml:id="room-2">
          <gml:description>storey="1":</gml:description>
          <gml:name>Office</gml:name>
          <core:cellSpaceGeometry>
            <core:Geometry3D>
              <gml:Solid gml:id="room-2-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:Shell>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-1">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-2">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-3">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-4">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-5">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="room-2-face-6">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                  </gml:Shell>
                </gml:exterior>
              </gml:Solid>
            </core:Geometry3D>
          </core:cellSpaceGeometry>
          <core:duality xlink:href="#room-2-state"/>
          <core:partialboundedBy xlink:href="#room-1-door"/>
          <core:partialboundedBy xlink:href="#room-2-door"/>
        </core:CellSpace>
      </core:cellSpaceMember>
      <core:cellSpaceMember>
        <core:CellSpace gml:id="cell-1">
          <gml:description>storey="1":</gml:description>
          <gml:name>Hall</gml:name>
          <core:cellSpaceGeometry>
            <core:Geometry3D>
              <gml:Solid gml:id="cell-1-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:Shell>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-1">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-2">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-3">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-4">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700010 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500000 5700010 6</gml:pos>
                            <gml:pos>500000 5700010 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-5">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-1-face-6">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500003 5700010 3</gml:pos>
                            <gml:pos>500003 5700010 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                  </gml:Shell>
                </gml:exterior>
              </gml:Solid>
            </core:Geometry3D>
          </core:cellSpaceGeometry>
          <core:duality xlink:href="#cell-1-state"/>
          <core:partialboundedBy xlink:href="#cell-1-opening"/>
        </core:CellSpace>
      </core:cellSpaceMember>
      <core:cellSpaceMember>
        <core:CellSpace gml:id="cell-2">
          <gml:description>storey="1":</gml:description>
          <gml:name>Hall</gml:name>
          <core:cellSpaceGeometry>
            <core:Geometry3D>
              <gml:Solid gml:id="cell-2-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:Shell>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-1">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-2">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-3">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-4">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-5">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500003 5700003 3</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500003 5700003 6</gml:pos>
                            <gml:pos>500003 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-2-face-6">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500000 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500000 5700000 6</gml:pos>
                            <gml:pos>500000 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                  </gml:Shell>
                </gml:exterior>
              </gml:Solid>
            </core:Geometry3D>
          </core:cellSpaceGeometry>
          <core:duality xlink:href="#cell-2-state"/>
          <core:partialboundedBy xlink:href="#cell-1-opening"/>
          <core:partialboundedBy xlink:href="#cell-2-door"/>
        </core:CellSpace>
      </core:cellSpaceMember>
      <core:cellSpaceMember>
        <core:CellSpace gml:id="cell-3">
          <gml:description>storey="1":</gml:description>
          <gml:name>Office</gml:name>
          <core:cellSpaceGeometry>
            <core:Geometry3D>
              <gml:Solid gml:id="cell-3-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:Shell>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-1">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-2">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-3">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-4">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500015 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500015 5700003 6</gml:pos>
                            <gml:pos>500015 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-5">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700003 3</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700003 6</gml:pos>
                            <gml:pos>500012 5700003 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                    <gml:surfaceMember>
                      <gml:Polygon gml:id="cell-3-face-6">
                        <gml:exterior>
                          <gml:LinearRing>
                            <gml:pos>500012 5700000 3</gml:pos>
                            <gml:pos>500015 5700000 3</gml:pos>
                            <gml:pos>500015 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 6</gml:pos>
                            <gml:pos>500012 5700000 3</gml:pos>
                          </gml:LinearRing>
                        </gml:exterior>
                      </gml:Polygon>
                    </gml:surfaceMember>
                  </gml:Shell>
                </gml:exterior>
              </gml:Solid>
            </core:Geometry3D>
          </core:cellSpaceGeometry>
          <core:duality xlink:href="#cell-3-state"/>
          <core:partialboundedBy xlink:href="#cell-2-door"/>
          <core:partialboundedBy xlink:href="#cell-3-door"/>
        </core:CellSpace>
      </core:cellSpaceMember>
      <core:cellSpaceBoundaryMember>
        <core:CellSpaceBoundary gml:id="room-1-door">
          <gml:description>storey="1":</gml:description>
          <core:duality xlink:href="#room-1-door-transition"/>
          <core:cellSpaceBoundaryGeometry>
            <core:geometry3D>
              <gml:Polygon gml:id="room-1-door-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:LinearRing>
                    <gml:pos>500012 5700001.05 3</gml:pos>
                    <gml:pos>500012 5700001.95 3</gml:pos>
                    <gml:pos>500012 5700001.95 6</gml:pos>
                    <gml:pos>500012 5700001.05 6</gml:pos>
                    <gml:pos>500012 5700001.05 3</gml:pos>
                  </gml:LinearRing>
                </gml:exterior>
              </gml:Polygon>
            </core:geometry3D>
          </core:cellSpaceBoundaryGeometry>
        </core:CellSpaceBoundary>
      </core:cellSpaceBoundaryMember>
      <core:cellSpaceBoundaryMember>
        <core:CellSpaceBoundary gml:id="room-2-door">
          <gml:description>storey="1":</gml:description>
          <core:cellSpaceBoundaryGeometry>
            <core:geometry3D>
              <gml:Polygon gml:id="room-2-door-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:LinearRing>
                    <gml:pos>500015 5700001.05 3</gml:pos>
                    <gml:pos>500015 5700001.95 3</gml:pos>
                    <gml:pos>500015 5700001.95 6</gml:pos>
                    <gml:pos>500015 5700001.05 6</gml:pos>
                    <gml:pos>500015 5700001.05 3</gml:pos>
                  </gml:LinearRing>
                </gml:exterior>
              </gml:Polygon>
            </core:geometry3D>
          </core:cellSpaceBoundaryGeometry>
        </core:CellSpaceBoundary>
      </core:cellSpaceBoundaryMember>
      <core:cellSpaceBoundaryMember>
        <core:CellSpaceBoundary gml:id="cell-1-opening">
          <gml:description>storey="1":</gml:description>
          <core:duality xlink:href="#cell-1-opening-transition"/>
          <core:cellSpaceBoundaryGeometry>
            <core:geometry3D>
              <gml:Polygon gml:id="cell-1-opening-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:LinearRing>
                    <gml:pos>500000 5700000 3</gml:pos>
                    <gml:pos>500003 5700003 3</gml:pos>
                    <gml:pos>500003 5700003 6</gml:pos>
                    <gml:pos>500000 5700000 6</gml:pos>
                    <gml:pos>500000 5700000 3</gml:pos>
                  </gml:LinearRing>
                </gml:exterior>
              </gml:Polygon>
            </core:geometry3D>
          </core:cellSpaceBoundaryGeometry>
        </core:CellSpaceBoundary>
      </core:cellSpaceBoundaryMember>
      <core:cellSpaceBoundaryMember>
        <core:CellSpaceBoundary gml:id="cell-2-door">
          <gml:description>storey="1":</gml:description>
          <core:duality xlink:href="#cell-2-door-transition"/>
          <core:cellSpaceBoundaryGeometry>
            <core:geometry3D>
              <gml:Polygon gml:id="cell-2-door-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:LinearRing>
                    <gml:pos>500012 5700001.05 3</gml:pos>
                    <gml:pos>500012 5700001.95 3</gml:pos>
                    <gml:pos>500012 5700001.95 6</gml:pos>
                    <gml:pos>500012 5700001.05 6</gml:pos>
                    <gml:pos>500012 5700001.05 3</gml:pos>
                  </gml:LinearRing>
                </gml:exterior>
              </gml:Polygon>
            </core:geometry3D>
          </core:cellSpaceBoundaryGeometry>
        </core:CellSpaceBoundary>
      </core:cellSpaceBoundaryMember>
      <core:cellSpaceBoundaryMember>
        <core:CellSpaceBoundary gml:id="cell-3-door">
          <gml:description>storey="1":</gml:description>
          <core:cellSpaceBoundaryGeometry>
            <core:geometry3D>
              <gml:Polygon gml:id="cell-3-door-geometry" srsName="EPSG:32632" srsDimension="3">
                <gml:exterior>
                  <gml:LinearRing>
                    <gml:pos>500015 5700001.05 3</gml:pos>
                    <gml:pos>500015 5700001.95 3</gml:pos>
                    <gml:pos>500015 5700001.95 6</gml:pos>
                    <gml:pos>500015 5700001.05 6</gml:pos>
                    <gml:pos>500015 5700001.05 3</gml:pos>
                  </gml:LinearRing>
                </gml:exterior>
              </gml:Polygon>
            </core:geometry3D>
          </core:cellSpaceBoundaryGeometry>
        </core:CellSpaceBoundary>
      </core:cellSpaceBoundaryMember>
    </core:PrimalSpaceFeatures>
  </core:primalSpaceFeatures>
  <core:multiLayeredGraph>
    <core:MultiLayeredGraph gml:id="graph">
      <core:spaceLayers gml:id="layers">
        <core:spaceLayerMember>
          <core:SpaceLayer gml:id="layer-rooms">
            <gml:name>Rooms</gml:name>
            <core:class>TOPOGRAPHIC</core:class>
            <core:nodes gml:id="layer-rooms-nodes">
              <core:stateMember>
                <core:State gml:id="room-1-state">
                  <gml:description>storey="1":</gml:description>
                  <gml:name>Hall</gml:name>
                  <core:duality xlink:href="#room-1"/>
                  <core:connects xlink:href="#room-1-door-transition"/>
                  <core:geometry>
                    <gml:Point gml:id="room-1-state-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500001.769531 5700001.753906 4.5</gml:pos>
                    </gml:Point>
                  </core:geometry>
                </core:State>
              </core:stateMember>
              <core:stateMember>
                <core:State gml:id="room-2-state">
                  <gml:description>storey="1":</gml:description>
                  <gml:name>Office</gml:name>
                  <core:duality xlink:href="#room-2"/>
                  <core:connects xlink:href="#room-1-door-transition"/>
                  <core:geometry>
                    <gml:Point gml:id="room-2-state-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500013.5 5700001.5 4.5</gml:pos>
                    </gml:Point>
                  </core:geometry>
                </core:State>
              </core:stateMember>
            </core:nodes>
            <core:edges gml:id="layer-rooms-edges">
              <core:transitionMember>
                <core:Transition gml:id="room-1-door-transition">
                  <gml:description>storey="1":</gml:description>
                  <core:weight>11.733619</core:weight>
                  <core:connects xlink:href="#room-1-state"/>
                  <core:connects xlink:href="#room-2-state"/>
                  <core:duality xlink:href="#room-1-door"/>
                  <core:geometry>
                    <gml:LineString gml:id="room-1-door-transition-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500001.769531 5700001.753906 4.5</gml:pos>
                      <gml:pos>500012 5700001.5 4.5</gml:pos>
                      <gml:pos>500013.5 5700001.5 4.5</gml:pos>
                    </gml:LineString>
                  </core:geometry>
                </core:Transition>
              </core:transitionMember>
            </core:edges>
          </core:SpaceLayer>
        </core:spaceLayerMember>
        <core:spaceLayerMember>
          <core:SpaceLayer gml:id="layer-cells">
            <gml:name>Convex cells</gml:name>
            <core:class>TOPOGRAPHIC</core:class>
            <core:nodes gml:id="layer-cells-nodes">
              <core:stateMember>
                <core:State gml:id="cell-1-state">
                  <gml:description>storey="1":</gml:description>
                  <gml:name>Hall</gml:name>
                  <core:duality xlink:href="#cell-1"/>
                  <core:connects xlink:href="#cell-1-opening-transition"/>
                  <core:geometry>
                    <gml:Point gml:id="cell-1-state-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500001.411765 5700005.705882 4.5</gml:pos>
                    </gml:Point>
                  </core:geometry>
                </core:State>
              </core:stateMember>
              <core:stateMember>
                <core:State gml:id="cell-2-state">
                  <gml:description>storey="1":</gml:description>
                  <gml:name>Hall</gml:name>
                  <core:duality xlink:href="#cell-2"/>
                  <core:connects xlink:href="#cell-1-opening-transition"/>
                  <core:connects xlink:href="#cell-2-door-transition"/>
                  <core:geometry>
                    <gml:Point gml:id="cell-2-state-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500006.714286 5700001.428571 4.5</gml:pos>
                    </gml:Point>
                  </core:geometry>
                </core:State>
              </core:stateMember>
              <core:stateMember>
                <core:State gml:id="cell-3-state">
                  <gml:description>storey="1":</gml:description>
                  <gml:name>Office</gml:name>
                  <core:duality xlink:href="#cell-3"/>
                  <core:connects xlink:href="#cell-2-door-transition"/>
                  <core:geometry>
                    <gml:Point gml:id="cell-3-state-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500013.5 5700001.5 4.5</gml:pos>
                    </gml:Point>
                  </core:geometry>
                </core:State>
              </core:stateMember>
            </core:nodes>
            <core:edges gml:id="layer-cells-edges">
              <core:transitionMember>
                <core:Transition gml:id="cell-1-opening-transition">
                  <gml:description>storey="1":</gml:description>
                  <core:weight>9.421583</core:weight>
                  <core:connects xlink:href="#cell-1-state"/>
                  <core:connects xlink:href="#cell-2-state"/>
                  <core:duality xlink:href="#cell-1-opening"/>
                  <core:geometry>
                    <gml:LineString gml:id="cell-1-opening-transition-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500001.411765 5700005.705882 4.5</gml:pos>
                      <gml:pos>500001.5 5700001.5 4.5</gml:pos>
                      <gml:pos>500006.714286 5700001.428571 4.5</gml:pos>
                    </gml:LineString>
                  </core:geometry>
                </core:Transition>
              </core:transitionMember>
              <core:transitionMember>
                <core:Transition gml:id="cell-2-door-transition">
                  <gml:description>storey="1":</gml:description>
                  <core:weight>6.786197</core:weight>
                  <core:connects xlink:href="#cell-2-state"/>
                  <core:connects xlink:href="#cell-3-state"/>
                  <core:duality xlink:href="#cell-2-door"/>
                  <core:geometry>
                    <gml:LineString gml:id="cell-2-door-transition-geometry" srsName="EPSG:32632" srsDimension="3">
                      <gml:pos>500006.714286 5700001.428571 4.5</gml:pos>
                      <gml:pos>500012 5700001.5 4.5</gml:pos>
                      <gml:pos>500013.5 5700001.5 4.5</gml:pos>
                    </gml:LineString>
                  </core:geometry>
                </core:Transition>
              </core:transitionMember>
            </core:edges>
          </core:SpaceLayer>
        </core:spaceLayerMember>
      </core:spaceLayers>
      <core:interEdges gml:id="connections">
        <core:interLayerConnectionMember>
          <core:InterLayerConnection gml:id="cell-1-connection">
            <core:typeOfTopoExpression>CONTAINS</core:typeOfTopoExpression>
            <core:interConnects xlink:href="#room-1-state"/>
            <core:interConnects xlink:href="#cell-1-state"/>
            <core:ConnectedLayers xlink:href="#layer-rooms"/>
            <core:ConnectedLayers xlink:href="#layer-cells"/>
          </core:InterLayerConnection>
        </core:interLayerConnectionMember>
        <core:interLayerConnectionMember>
          <core:InterLayerConnection gml:id="cell-2-connection">
            <core:typeOfTopoExpression>CONTAINS</core:typeOfTopoExpression>
            <core:interConnects xlink:href="#room-1-state"/>
            <core:interConnects xlink:href="#cell-2-state"/>
            <core:ConnectedLayers xlink:href="#layer-rooms"/>
            <core:ConnectedLayers xlink:href="#layer-cells"/>
          </core:InterLayerConnection>
        </core:interLayerConnectionMember>
        <core:interLayerConnectionMember>
          <core:InterLayerConnection gml:id="cell-3-connection">
            <core:typeOfTopoExpression>EQUALS</core:typeOfTopoExpression>
            <core:interConnects xlink:href="#room-2-state"/>
            <core:interConnects xlink:href="#cell-3-state"/>
            <core:ConnectedLayers xlink:href="#layer-rooms"/>
            <core:ConnectedLayers xlink:href="#layer-cells"/>
          </core:InterLayerConnection>
        </core:interLayerConnectionMember>
      </core:interEdges>
    </core:MultiLayeredGraph>
  </core:multiLayeredGraph>
</core:IndoorFeatures>
