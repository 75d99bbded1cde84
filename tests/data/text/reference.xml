<?xml version="1.0" encoding="UTF-8"?>
<fontset xmlns="http://sc34wg2.org/font_attribute">
  <fontname>
    <glbname>
      <strucnm><ownernm><opre>ISO/IEC 9541-1</opre></ownernm><objnm><obnc>A</obnc></objnm></strucnm>
    </glbname>
  </fontname>
  <fontdes>
    <weight><code>7</code></weight>
    <fontfam><str><strtype><code>7</code></strtype><strvalue>Süd</strvalue></str></fontfam>
    <dsnsize><ratl><num>7</num><den>2</den></ratl></dsnsize>
  </fontdes>
</fontset>
