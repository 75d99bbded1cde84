<?xml version="1.0" encoding="UTF-8"?>
<fontset xmlns="http://sc34wg2.org/font_attribute">
 <fontdes>
  <fontfam><str><strtype><code>1</code></strtype><strvalue>Nimbus Roman</strvalue></str></fontfam>
  <posture><code>1</code></posture>
  <weight><code>5</code></weight>
 </fontdes>
</fontset>
