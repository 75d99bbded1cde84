<?xml version="1.0" encoding="UTF-8"?>
<fontset xmlns="http://sc34wg2.org/font_attribute">
 <namtabl><prefix><code>1</code></prefix><strucnm><ownernm><ownc>UNREGISTERED</ownc><ownc>fontwire</ownc></ownernm><objnm><obnc>Glyphs</obnc></objnm></strucnm></namtabl>
 <fontname><glbname><strucnm><ownernm><ownc>UNREGISTERED</ownc><ownc>fontwire</ownc></ownernm><objnm><obnc>Fonts</obnc><obnc>Small-BoldOblique</obnc></objnm></strucnm></glbname></fontname>
 <fontdes>
  <dsnsrce><glbname><strucnm><ownernm><ownc>UNREGISTERED</ownc><ownc>fontwire</ownc></ownernm><objnm><obnc>Unknown</obnc></objnm></strucnm></glbname></dsnsrce>
  <relunits><card>1000</card></relunits>
  <typeface><msg><msgtype><code>4</code></msgtype><msgvalue>Small Bold Oblique</msgvalue></msg></typeface>
  <fontfam><str><strtype><code>4</code></strtype><strvalue>Small</strvalue></str></fontfam>
  <posture><code>2</code></posture>
  <weight><code>7</code></weight>
  <propwdth><code>5</code></propwdth>
  <nomwrmde><glbname><strucnm><ownernm><opre>ISO/IEC 9541-1</opre></ownernm><objnm><obnc>LEFT-TO-RIGHT</obnc></objnm></strucnm></glbname></nomwrmde>
  <dsnsize><ratl><num>127</num><den>36</den></ratl></dsnsize>
  <structur><code>1</code></structur>
 </fontdes>
 <wrmodes>
  <wrmode>
   <wrmdnam><glbname><strucnm><ownernm><opre>ISO/IEC 9541-1</opre></ownernm><objnm><obnc>LEFT-TO-RIGHT</obnc></objnm></strucnm></glbname></wrmdnam>
   <gmetrics>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>A</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>722</num></relr></ex>
    </gmetric>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>V</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>700</num></relr></ex>
    </gmetric>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>f</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>333</num></relr></ex>
    </gmetric>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>i</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>278</num></relr></ex>
    </gmetric>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>uni00C1</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>722</num></relr></ex>
    </gmetric>
    <gmetric>
     <glname><glbname><prefix><code>1</code></prefix><strucnm><objnm><obnc>space</obnc></objnm></strucnm></glbname></glname>
     <ex><relr><num>277778</num><den>1000000</den></relr></ex>
    </gmetric>
   </gmetrics>
  </wrmode>
 </wrmodes>
</fontset>
