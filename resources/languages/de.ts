<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Help</name>
    <message>
        <source>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;-Term</translation>
    </message>
    <message>
        <source>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term</source>
        <translation>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;-Term</translation>
    </message>
    <message>
        <source>A system</source>
        <translation>Ein System</translation>
    </message>
    <message>
        <source>Add a particle; choose a decay; choose a reaction</source>
        <translation>Ein Teilchen hinzufügen; einen Zerfall wählen; eine Reaktion wählen</translation>
    </message>
    <message>
        <source>Arrow keys, after a click on the picture</source>
        <translation>Pfeiltasten nach einem Klick auf das Bild</translation>
    </message>
    <message>
        <source>Arrow keys, or the wheel after a click on the slider</source>
        <translation>Pfeiltasten oder das Mausrad nach einem Klick auf den Regler</translation>
    </message>
    <message>
        <source>B or the full stop</source>
        <translation>B oder Punkttaste</translation>
    </message>
    <message>
        <source>Blank the screen in a presentation</source>
        <translation>In einer Präsentation den Bildschirm schwarz schalten</translation>
    </message>
    <message>
        <source>Change the particles. The sliders follow</source>
        <translation>Die Teilchen ändern. Die Regler folgen</translation>
    </message>
    <message>
        <source>Check it yourself</source>
        <translation>Prüfen Sie es selbst</translation>
    </message>
    <message>
        <source>Choose among all the views; make a graph. In their lists, typing searches, Enter chooses and Space ticks</source>
        <translation>Aus allen Ansichten wählen; einen Graphen erstellen. In den Listen sucht Tippen, die Eingabetaste wählt, und die Leertaste kreuzt an</translation>
    </message>
    <message>
        <source>Choose each particle in turn, and then the picture again</source>
        <translation>Der Reihe nach jedes Teilchen wählen, und dann wieder das Bild</translation>
    </message>
    <message>
        <source>Choose the range of masses to fit</source>
        <translation>Den Massenbereich für den Fit wählen</translation>
    </message>
    <message>
        <source>Click a card&apos;s number</source>
        <translation>Klick auf die Nummer einer Karte</translation>
    </message>
    <message>
        <source>Click a number under the track, or press Enter</source>
        <translation>Auf eine Zahl unter der Skala klicken oder die Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Klick in die Legende</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+3</source>
        <translation>Ctrl+1 bis Ctrl+3</translation>
    </message>
    <message>
        <source>Ctrl+E; Ctrl+Shift+E; Ctrl+C</source>
        <translation>Ctrl+E; Ctrl+Umschalt+E; Ctrl+C</translation>
    </message>
    <message>
        <source>Ctrl+F, or click a mass</source>
        <translation>Ctrl+F oder Klick auf eine Masse</translation>
    </message>
    <message>
        <source>Ctrl+K; Ctrl+Shift+G</source>
        <translation>Ctrl+K; Ctrl+Umschalt+G</translation>
    </message>
    <message>
        <source>Ctrl+L; Page Down, Page Up</source>
        <translation>Ctrl+L; Bild ab, Bild auf</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N; Ctrl+D; Ctrl+Shift+D</source>
        <translation>Ctrl+Umschalt+N; Ctrl+D; Ctrl+Umschalt+D</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Umschalt+O</translation>
    </message>
    <message>
        <source>Ctrl+Z; Ctrl+Shift+Z; Ctrl+R</source>
        <translation>Ctrl+Z; Ctrl+Umschalt+Z; Ctrl+R</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Drag a particle or its arrow</source>
        <translation>Ein Teilchen oder seinen Pfeil ziehen</translation>
    </message>
    <message>
        <source>Drag across a peak while a fit is shown</source>
        <translation>Über einen Peak ziehen, während ein Fit gezeigt wird</translation>
    </message>
    <message>
        <source>Drag across the histogram of a quantity</source>
        <translation>Über das Histogramm einer Größe ziehen</translation>
    </message>
    <message>
        <source>Drag elsewhere, or with Shift</source>
        <translation>Anderswo oder mit Umschalt ziehen</translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translation>Den Hintergrund ziehen</translation>
    </message>
    <message>
        <source>Drag the legend</source>
        <translation>Die Legende ziehen</translation>
    </message>
    <message>
        <source>Drag the marker or an arrow</source>
        <translation>Die Marke oder einen Pfeil ziehen</translation>
    </message>
    <message>
        <source>Energies, momenta and masses are in GeV, with &lt;i&gt;c&lt;/i&gt; = 1. The beam runs along &lt;i&gt;z&lt;/i&gt;.</source>
        <translation>Energien, Impulse und Massen sind in GeV angegeben, mit &lt;i&gt;c&lt;/i&gt; = 1. Der Strahl verläuft entlang &lt;i&gt;z&lt;/i&gt;.</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Export the figure; export a slider&apos;s sweep; copy the figure</source>
        <translation>Die Abbildung exportieren; einen Reglerdurchlauf exportieren; die Abbildung kopieren</translation>
    </message>
    <message>
        <source>Extend the range beyond that end</source>
        <translation>Den Bereich über dieses Ende hinaus erweitern</translation>
    </message>
    <message>
        <source>F5; Escape</source>
        <translation>F5; Esc</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Zu einem Reiter wechseln</translation>
    </message>
    <message>
        <source>Go to the start or the end of the track</source>
        <translation>Zum Anfang oder Ende der Skala gehen</translation>
    </message>
    <message>
        <source>Here &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; and &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;. These series converge only while &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</source>
        <translation>Hier ist &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; und &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;. Diese Reihen konvergieren nur, solange &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1 ist:</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>Eine Kurve aus- oder einblenden</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Pos1, Ende</translation>
    </message>
    <message>
        <source>Invariant Mass Explorer @VERSION@</source>
        <translation>Invariant Mass Explorer @VERSION@</translation>
    </message>
    <message>
        <source>Keep a faint copy of the curves to compare with, or clear it</source>
        <translation>Eine blasse Kopie der Kurven zum Vergleich behalten oder löschen</translation>
    </message>
    <message>
        <source>Let the slider move by itself, or stop it</source>
        <translation>Den Regler von selbst laufen lassen oder anhalten</translation>
    </message>
    <message>
        <source>Let time run, or stop it</source>
        <translation>Die Zeit laufen lassen oder anhalten</translation>
    </message>
    <message>
        <source>M. P. Fewell&apos;s paper of 2026 derives the corrections that this program shows. In its equation (12) a term in cos &lt;i&gt;θ&lt;/i&gt; has the wrong sign, so that it prints 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; for 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. The slip passes into the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term of &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, equation (26). The (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; results are not affected.</source>
        <translation>M. P. Fewells Artikel von 2026 leitet die Korrekturen her, die dieses Programm zeigt. In Gleichung (12) hat ein Term mit cos &lt;i&gt;θ&lt;/i&gt; das falsche Vorzeichen, sodass dort 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; statt 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; steht. Der Fehler geht in den (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;-Term von &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; ein, Gleichung (26). Die Ergebnisse in (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; sind nicht betroffen.</translation>
    </message>
    <message>
        <source>Make &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt; smaller. With the corrected term, the remaining error falls as the sixth power of &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. With the published term, it falls only as the fourth power.</source>
        <translation>Verkleinern Sie &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. Mit dem korrigierten Term fällt der verbleibende Fehler mit der sechsten Potenz von &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. Mit dem publizierten Term fällt er nur mit der vierten Potenz.</translation>
    </message>
    <message>
        <source>Make a cut on it, or move one</source>
        <translation>Einen Schnitt darauf setzen oder verschieben</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Masselos</translation>
    </message>
    <message>
        <source>Move it into the frame, or back above it</source>
        <translation>Sie in den Rahmen oder wieder darüber verschieben</translation>
    </message>
    <message>
        <source>Move the slider in finer steps</source>
        <translation>Den Regler in feineren Schritten bewegen</translation>
    </message>
    <message>
        <source>Move the slider one step. With Shift the step is ten times smaller, and with Ctrl ten times larger</source>
        <translation>Den Regler um einen Schritt bewegen. Mit Umschalt ist der Schritt ein Zehntel so groß, mit Ctrl zehnmal so groß</translation>
    </message>
    <message>
        <source>One particle</source>
        <translation>Ein Teilchen</translation>
    </message>
    <message>
        <source>Open a file of events</source>
        <translation>Eine Ereignisdatei öffnen</translation>
    </message>
    <message>
        <source>Open the menu for curves, axes, zoom and export</source>
        <translation>Das Menü für Kurven, Achsen, Zoom und Export öffnen</translation>
    </message>
    <message>
        <source>Particle masses are those of the Particle Data Group (2026). Real collisions for the Events tab are at &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</source>
        <translation>Die Teilchenmassen stammen von der Particle Data Group (2026). Echte Kollisionen für den Reiter „Ereignisse“ gibt es auf &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>Plot any number against it</source>
        <translation>Eine beliebige Größe gegen ihn auftragen</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Present in full screen; return to the window</source>
        <translation>Im Vollbild präsentieren; zum Fenster zurückkehren</translation>
    </message>
    <message>
        <source>Pseudorapidity</source>
        <translation>Pseudorapidität</translation>
    </message>
    <message>
        <source>Release the handle at an end of its track</source>
        <translation>Den Griff an einem Ende der Skala loslassen</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Den Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Right-click a slider</source>
        <translation>Rechtsklick auf einen Regler</translation>
    </message>
    <message>
        <source>Right-click, or Tab to the plot&apos;s menu button</source>
        <translation>Rechtsklick oder mit Tab zur Menüschaltfläche des Diagramms</translation>
    </message>
    <message>
        <source>Series of one particle</source>
        <translation>Reihen für ein Teilchen</translation>
    </message>
    <message>
        <source>Set its direction and momentum, or the angles of a decay or a reaction</source>
        <translation>Seine Richtung und seinen Impuls einstellen, oder die Winkel eines Zerfalls oder einer Reaktion</translation>
    </message>
    <message>
        <source>Set your own range for the slider</source>
        <translation>Einen eigenen Bereich für den Regler festlegen</translation>
    </message>
    <message>
        <source>Shift the visible part of the plot</source>
        <translation>Den sichtbaren Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>Umschalt beim Ziehen</translation>
    </message>
    <message>
        <source>Show the speed and the four-vector</source>
        <translation>Geschwindigkeit und Vierervektor zeigen</translation>
    </message>
    <message>
        <source>Show this page; show the formulas</source>
        <translation>Diese Seite zeigen; die Formeln zeigen</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Solve for a value</source>
        <translation>Zielwert suchen</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Wurzel</translation>
    </message>
    <message>
        <source>Start a new scene; open a scene; save the scene</source>
        <translation>Eine neue Szene beginnen; eine Szene öffnen; die Szene speichern</translation>
    </message>
    <message>
        <source>Start the lessons; show a hint, the answer, the next step or the next lesson; go back</source>
        <translation>Lektionen beginnen; einen Tipp, die Antwort, den nächsten Schritt oder die nächste Lektion zeigen; zurück</translation>
    </message>
    <message>
        <source>The collision</source>
        <translation>Die Kollision</translation>
    </message>
    <message>
        <source>The exact invariant mass of a set of particles, beside the massless formula and its corrections as derived by M. P. Fewell (2026).</source>
        <translation>Die exakte invariante Masse mehrerer Teilchen im Vergleich mit der masselosen Formel und ihren Korrekturen nach M. P. Fewell (2026).</translation>
    </message>
    <message>
        <source>The paper&apos;s equation (16) gives &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; a correction, but &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; holds exactly.</source>
        <translation>Gleichung (16) des Artikels gibt für &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; eine Korrektur an, doch &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; gilt exakt.</translation>
    </message>
    <message>
        <source>The program computes with the corrected term. &lt;b&gt;As published&lt;/b&gt; adds the printed one, and the mass that follows from it. We know of no published erratum: the correction is this project&apos;s own.</source>
        <translation>Das Programm rechnet mit dem korrigierten Term. &lt;b&gt;Wie publiziert&lt;/b&gt; fügt den gedruckten Term und die daraus folgende Masse hinzu. Ein veröffentlichtes Erratum kennen wir nicht: Die Korrektur stammt von diesem Projekt.</translation>
    </message>
    <message>
        <source>The two agree where all particles are at &lt;i&gt;η&lt;/i&gt; = 0. Away from it the published term grows without bound, and can make &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negative.</source>
        <translation>Beide stimmen überein, wenn alle Teilchen bei &lt;i&gt;η&lt;/i&gt; = 0 liegen. Abseits davon wächst der publizierte Term unbegrenzt und kann &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negativ machen.</translation>
    </message>
    <message>
        <source>The two sources of the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>Die zwei Fehlerquellen des (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;-Terms</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, QCustomPlot, Eigen, muParser and giflib.</source>
        <translation>Dies ist freie Software unter der GNU General Public License, Version 3 oder neuer, ohne jede Gewährleistung. Sie verwendet Qt, QCustomPlot, Eigen, muParser und giflib.</translation>
    </message>
    <message>
        <source>To get an approximate mass, add the terms up to its order and take the square root. No term is negative, so no approximation is above the exact mass. At any energy, the massless formula&apos;s &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is too low by at least (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;.</source>
        <translation>Für eine genäherte Masse addieren Sie die Terme bis zu ihrer Ordnung und ziehen die Wurzel. Kein Term ist negativ, daher liegt keine Näherung über der exakten Masse. Bei jeder Energie ist das &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; der masselosen Formel um mindestens (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; zu niedrig.</translation>
    </message>
    <message>
        <source>Turn the picture</source>
        <translation>Das Bild drehen</translation>
    </message>
    <message>
        <source>Turn the picture, or move the chosen particle. With Shift the step is smaller</source>
        <translation>Das Bild drehen oder das gewählte Teilchen bewegen. Mit Umschalt ist der Schritt kleiner</translation>
    </message>
    <message>
        <source>Type in the field beside a slider</source>
        <translation>In das Feld neben einem Regler tippen</translation>
    </message>
    <message>
        <source>Undo; redo; reset all</source>
        <translation>Rückgängig; wiederholen; alles zurücksetzen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Where &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is negative, the plot is shaded and the mass is drawn as −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. The paper gives this term only for two particles. For more, the program extends the paper&apos;s method, and the legend says so.</source>
        <translation>Wo &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negativ ist, ist das Diagramm schattiert, und die Masse wird als −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;| gezeichnet. Der Artikel gibt diesen Term nur für zwei Teilchen an. Für mehr Teilchen erweitert das Programm die Methode des Artikels, und die Legende weist darauf hin.</translation>
    </message>
    <message>
        <source>Why there are two (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; terms</source>
        <translation>Warum es zwei (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;-Terme gibt</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>With &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, this series holds in every direction:</source>
        <translation>Mit &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt; gilt diese Reihe in jeder Richtung:</translation>
    </message>
    <message>
        <source>Write a mass as 0.105, 0,105, 1.05e-1 or 105 MeV, and an angle as 30°, 0.5 rad or pi/2. Enter accepts the value, and Escape brings back the old one</source>
        <translation>Schreiben Sie eine Masse als 0.105, 0,105, 1.05e-1 oder 105 MeV und einen Winkel als 30°, 0.5 rad oder pi/2. Die Eingabetaste übernimmt den Wert, Esc holt den alten zurück</translation>
    </message>
    <message>
        <source>Write the scene&apos;s title, notes and question</source>
        <translation>Titel, Notizen und Frage der Szene schreiben</translation>
    </message>
    <message>
        <source>Zoom in or out. Point at an axis to zoom only that one</source>
        <translation>Vergrößern oder verkleinern. Zeigen Sie auf eine Achse, um nur diese zu zoomen</translation>
    </message>
    <message>
        <source>the exact &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; minus these three terms</source>
        <translation>das exakte &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; abzüglich dieser drei Terme</translation>
    </message>
    <message>
        <source>Σ&lt;sub&gt;pairs&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</source>
        <translation>Σ&lt;sub&gt;Paare&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>$E = \sqrt{m^2 + p^2}$ = {E1:3} GeV. That is more than m and more than p, but less than their sum.</source>
        <translation>$E = \sqrt{m^2 + p^2}$ = {E1:3} GeV. Das ist mehr als m und mehr als p, aber weniger als ihre Summe.</translation>
    </message>
    <message>
        <source>0 GeV</source>
        <translation>0 GeV</translation>
    </message>
    <message>
        <source>0 GeV.</source>
        <translation>0 GeV.</translation>
    </message>
    <message>
        <source>1 GeV</source>
        <translation>1 GeV</translation>
    </message>
    <message>
        <source>1 GeV.</source>
        <translation>1 GeV.</translation>
    </message>
    <message>
        <source>1.73 GeV.</source>
        <translation>1.73 GeV.</translation>
    </message>
    <message>
        <source>2 GeV</source>
        <translation>2 GeV</translation>
    </message>
    <message>
        <source>2 GeV.</source>
        <translation>2 GeV.</translation>
    </message>
    <message>
        <source>2.9 GeV.</source>
        <translation>2.9 GeV.</translation>
    </message>
    <message>
        <source>4.3 GeV.</source>
        <translation>4.3 GeV.</translation>
    </message>
    <message>
        <source>4.5 GeV.</source>
        <translation>4.5 GeV.</translation>
    </message>
    <message>
        <source>5 GeV.</source>
        <translation>5 GeV.</translation>
    </message>
    <message>
        <source>5.0 GeV.</source>
        <translation>5.0 GeV.</translation>
    </message>
    <message>
        <source>5.7 GeV.</source>
        <translation>5.7 GeV.</translation>
    </message>
    <message>
        <source>7 GeV.</source>
        <translation>7 GeV.</translation>
    </message>
    <message>
        <source>7.0 GeV.</source>
        <translation>7.0 GeV.</translation>
    </message>
    <message>
        <source>8.7 GeV.</source>
        <translation>8.7 GeV.</translation>
    </message>
    <message>
        <source>A D⁰ at rest decays to a kaon (1), a charged pion (2) and a neutral pion, π⁰ (3). Three daughters can share the energy in many ways, and each way is a point in the grey region of this Dalitz plot. Its axes are the squares of two pair masses: m₁₂ is the invariant mass of 1 and 2, and m₂₃ that of 2 and 3. The slider α swings pion 2 away from pion 3, while m₁₂ stays fixed. This α is the angle between the two pions in the centre-of-mass frame of 1 and 2, and so differs from that in the picture.</source>
        <translation>Ein ruhendes D⁰ zerfällt in ein Kaon (1), ein geladenes Pion (2) und ein neutrales, π⁰ (3). Die drei können sich die Energie auf viele Arten teilen, und jede ist ein Punkt im grauen Gebiet dieses Dalitz-Plots. Seine Achsen sind Quadrate von Paarmassen: m₁₂ ist die invariante Masse von 1 und 2, m₂₃ die von 2 und 3. Der Regler α schwenkt Pion 2 von Pion 3 weg, während m₁₂ fest bleibt. Dieses α ist der Winkel zwischen den Pionen im Schwerpunktsystem von 1 und 2, also ein anderer als im Bild.</translation>
    </message>
    <message>
        <source>A D⁰, a particle with a mass of 1.86 GeV, flies to the right. It decays to two daughters: a kaon (1) and a lighter pion (2). In the rest frame of the D⁰, where it stands still, they leave back to back, with the kaon at the angle θ* to the flight. The picture with the speeds shows the laboratory, where the detector stands. There both also carry on the forward motion of the D⁰.</source>
        <translation>Ein D⁰, ein Teilchen mit einer Masse von 1.86 GeV, fliegt nach rechts. Es zerfällt in zwei Tochterteilchen: ein Kaon (1) und ein leichteres Pion (2). Im Ruhesystem des D⁰, wo es stillsteht, fliegen sie entgegengesetzt, das Kaon unter dem Winkel θ* zur Flugrichtung. Das Bild mit den Geschwindigkeiten zeigt das Labor, in dem der Detektor steht. Dort führen beide auch die Vorwärtsbewegung des D⁰ fort.</translation>
    </message>
    <message>
        <source>A ball keeps it all if it hits a heavy wall. But the electron has little mass. It recoils, and carries off {T2/1keV:3} keV.</source>
        <translation>Ein Ball behält alles, wenn er eine schwere Wand trifft. Das Elektron hat aber wenig Masse. Es weicht zurück und nimmt {T2/1keV:3} keV mit.</translation>
    </message>
    <message>
        <source>A beam proton (p) hits one at rest, to make an antiproton (p̄), which has the same mass but the opposite charge. An antiproton is only ever made together with a proton or a similar, heavier particle. The cheapest way is to keep both protons, and to add a third proton and the antiproton. So M must reach four proton masses, 3.75 GeV. The slider sets the beam&apos;s kinetic energy, T = E − m.</source>
        <translation>Ein Strahlproton (p) trifft ein ruhendes, um ein Antiproton (p̄) zu erzeugen, das die gleiche Masse, aber die umgekehrte Ladung hat. Ein Antiproton entsteht nur zusammen mit einem Proton oder einem ähnlichen, schwereren Teilchen. Am billigsten ist es, beide Protonen zu behalten und ein drittes sowie das Antiproton hinzuzufügen. M muss also vier Protonenmassen erreichen, 3.75 GeV. Der Regler stellt die kinetische Energie des Strahls ein, T = E − m.</translation>
    </message>
    <message>
        <source>A beam proton hits a proton at rest. Both come out again, together with a new particle of mass {product_mass:3} GeV. A proton&apos;s mass is {m1:4} GeV. What is the least kinetic energy T that the beam needs?</source>
        <translation>Ein Strahlproton trifft ein ruhendes Proton. Beide kommen wieder heraus, zusammen mit einem neuen Teilchen der Masse {product_mass:3} GeV. Die Masse eines Protons ist {m1:4} GeV. Welche kinetische Energie T braucht der Strahl mindestens?</translation>
    </message>
    <message>
        <source>A beam proton hits one that is at rest. What you measure depends on your point of view, which is called your frame. Now chase the beam proton. That is a negative boost, since all that you see then gains a drift to the left: the beam slows down, and the target comes to meet it. At one speed the two momenta are equal and opposite. You are then in the centre-of-mass frame.</source>
        <translation>Ein Strahlproton trifft ein ruhendes. Was Sie messen, hängt von Ihrem Standpunkt ab, Ihrem Bezugssystem. Jagen Sie nun dem Strahlproton nach. Das ist ein negativer Boost, denn alles erhält für Sie dann eine Drift nach links: Der Strahl wird langsamer, und das Target kommt ihm entgegen. Bei einem Tempo sind die Impulse entgegengesetzt gleich. Dann sind Sie im Schwerpunktsystem.</translation>
    </message>
    <message>
        <source>A cut keeps only the events in which both muons have more than a certain pT in the laboratory. A cut at 3.5 GeV keeps about a quarter. What does the error of M do?</source>
        <translation>Ein Schnitt behält nur Ereignisse, in denen beide Myonen im Labor über einem bestimmten pT liegen. Bei 3.5 GeV bleibt etwa ein Viertel. Was tut der Fehler von M?</translation>
    </message>
    <message>
        <source>A decay at rest</source>
        <translation>Ein Zerfall in Ruhe</translation>
    </message>
    <message>
        <source>A detector measures a particle&apos;s momentum p, but often cannot tell its mass. So physicists put p in the place of E, as if the particle had no mass. That is the massless formula for M. In the place of ΣE it has Σp = p₁ + p₂, the sizes added without regard to direction. Each blue ring shows how far such a massless twin would have flown, at the speed c. The real particle lags behind it, and its E is more than its p.</source>
        <translation>Ein Detektor misst den Impuls p eines Teilchens, kennt aber oft dessen Masse nicht. Deshalb setzt man p an die Stelle von E, als hätte das Teilchen keine Masse. Das ist die masselose Formel für M. Statt ΣE hat sie Σp = p₁ + p₂, die Summe der Beträge ohne Rücksicht auf die Richtung. Jeder blaue Ring zeigt, wie weit so ein masseloser Zwilling mit c geflogen wäre. Das echte Teilchen bleibt zurück, und sein E ist größer als sein p.</translation>
    </message>
    <message>
        <source>A faster parent does not mend the formula, because M and the loss both stay the same. The kaons&apos; masses are 97% of M, but it is squares that subtract: 1.019² − 0.987² leaves about 0.25², so the formula&apos;s answer is 75% low. It is not enough that the particles are fast. Their masses must be small beside M, as the muons&apos; were beside the Z.</source>
        <translation>Ein schnelleres Mutterteilchen rettet die Formel nicht, denn M und der Verlust bleiben gleich. Die Massen der Kaonen sind 97% von M, aber abgezogen werden Quadrate: 1.019² − 0.987² lässt etwa 0.25², die Formel gibt also 75% zu wenig. Es genügt nicht, dass die Teilchen schnell sind. Ihre Massen müssen klein gegen M sein, wie die der Myonen gegen das Z.</translation>
    </message>
    <message>
        <source>A heavy particle decays: Z → μμ</source>
        <translation>Ein schweres Teilchen zerfällt: Z → μμ</translation>
    </message>
    <message>
        <source>A larger mass.</source>
        <translation>Eine größere Masse.</translation>
    </message>
    <message>
        <source>A light particle decays: φ → KK</source>
        <translation>Ein leichtes Teilchen zerfällt: φ → KK</translation>
    </message>
    <message>
        <source>A map of three daughters</source>
        <translation>Eine Karte für drei Teilchen</translation>
    </message>
    <message>
        <source>A muon flies out of a collision into a detector, the cylinder round the beam. The polar angle θ (theta) is its angle to the beam. From now on, φ means another angle: the azimuth, around the beam. The transverse momentum pT is the part of its momentum p that points across the beam. In the place of θ, physicists mostly quote the pseudorapidity η = −ln tan(θ/2), since collisions spread their particles about evenly in it. This η (eta) is 0 at right angles to the beam, positive to the right, and negative to the left.</source>
        <translation>Ein Myon fliegt aus einer Kollision in einen Detektor, den Zylinder um den Strahl. Der Polarwinkel θ (Theta) ist sein Winkel zum Strahl. Ab jetzt meint φ einen anderen Winkel: den Azimut, um den Strahl herum. Der Transversalimpuls pT ist der Teil seines Impulses p, der quer zum Strahl zeigt. Statt θ gibt man meist die Pseudorapidität η = −ln tan(θ/2) an, denn Kollisionen verteilen ihre Teilchen darin etwa gleichmäßig. Dieses η (Eta) ist senkrecht zum Strahl 0, rechts positiv und links negativ.</translation>
    </message>
    <message>
        <source>A pair of top quarks</source>
        <translation>Ein Top-Quark-Paar</translation>
    </message>
    <message>
        <source>A pair&apos;s bar depends on its own two particles alone, and pion 1 is in two of the pairs. The massless M² of any number of particles is such a sum over their pairs. At φ = 70° the exact M is {m_exact:3} GeV, so these three cannot have come from a kaon.</source>
        <translation>Der Balken eines Paares hängt nur von dessen beiden Teilchen ab, und Pion 1 gehört zu zwei Paaren. Das masselose M² beliebig vieler Teilchen ist eine solche Summe über ihre Paare. Bei φ = 70° ist das exakte M {m_exact:3} GeV, diese drei können also nicht von einem Kaon stammen.</translation>
    </message>
    <message>
        <source>A particle (1) with E = 10 GeV and a photon (2) fly apart. Their M² is the massless term, plus the (m/E)² term, plus the (m/E)⁴ term, plus a remainder that these three leave out. The slider changes the mass of particle 1.</source>
        <translation>Ein Teilchen (1) mit E = 10 GeV und ein Photon (2) fliegen auseinander. Ihr M² ist der masselose Term plus der (m/E)²-Term plus der (m/E)⁴-Term plus ein Rest, den diese drei auslassen. Der Regler ändert die Masse von Teilchen 1.</translation>
    </message>
    <message>
        <source>A particle called J/ψ decays to two muons. However fast it flies, the muons together have its mass, {m_exact:4} GeV.</source>
        <translation>Ein Teilchen namens J/ψ zerfällt in zwei Myonen. Wie schnell es auch fliegt, die Myonen haben zusammen seine Masse, {m_exact:4} GeV.</translation>
    </message>
    <message>
        <source>A particle has the mass m = {m1:2} GeV and the momentum p = {p1:2} GeV. What is its energy E?</source>
        <translation>Ein Teilchen hat die Masse m = {m1:2} GeV und den Impuls p = {p1:2} GeV. Wie groß ist seine Energie E?</translation>
    </message>
    <message>
        <source>A particle of mass M = {parent_mass:3} GeV is at rest. It decays to a kaon (1) of mass {m1:4} GeV and a pion (2) of mass {m2:4} GeV. What is the momentum p of each?</source>
        <translation>Ein Teilchen der Masse M = {parent_mass:3} GeV ruht. Es zerfällt in ein Kaon (1) der Masse {m1:4} GeV und ein Pion (2) der Masse {m2:4} GeV. Welchen Impuls p hat jedes?</translation>
    </message>
    <message>
        <source>A photon with no energy would be gone. But M = {m_exact/1keV:3} keV is conserved, and an electron alone has only 511 keV.</source>
        <translation>Ein Photon ohne Energie wäre verschwunden. Aber M = {m_exact/1keV:3} keV bleibt erhalten, und ein Elektron allein hat nur 511 keV.</translation>
    </message>
    <message>
        <source>A pion (π) with a mass of 0.140 GeV at first flies to the right. It decays to a muon (1) of 0.106 GeV and a neutrino (2), whose mass is too small to count. Their symbols are the Greek μ (mu) and ν (nu). The arrows show their momenta, which add up to that of the pion.</source>
        <translation>Ein Pion (π) mit einer Masse von 0.140 GeV fliegt anfangs nach rechts. Es zerfällt in ein Myon (1) von 0.106 GeV und ein Neutrino (2), dessen Masse zu klein ist, um zu zählen. Ihre Symbole sind die griechischen Buchstaben μ (My) und ν (Ny). Die Pfeile zeigen ihre Impulse, die zusammen den des Pions ergeben.</translation>
    </message>
    <message>
        <source>A pion at rest has no momentum, so those of its daughters must cancel. Each then gets {rest_momentum:3} GeV, which is where the two curves meet. Their energies differ: at rest the pion gives {E1:3} GeV to the muon, counting its mass, and {E2:2} GeV to the neutrino.</source>
        <translation>Ein ruhendes Pion hat keinen Impuls, also müssen sich die der Tochterteilchen aufheben. Jedes erhält dann {rest_momentum:3} GeV, und dort treffen sich die beiden Kurven. Ihre Energien sind verschieden: In Ruhe gibt das Pion dem Myon {E1:3} GeV, samt dessen Masse, und dem Neutrino {E2:2} GeV.</translation>
    </message>
    <message>
        <source>A pion decays</source>
        <translation>Ein Pion zerfällt</translation>
    </message>
    <message>
        <source>A shortcut: the massless formula</source>
        <translation>Eine Vereinfachung: die masselose Formel</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays of a D⁰ to a kaon and a pion. Each decay is called an event, and the picture of the particles always shows one as it is seen from its D⁰. The histogram counts the events by their mass, in narrow steps called bins. The exact masses pile up at the mass of the D⁰, in a peak that only errors of measurement widen. The massless formula puts the same events lower, and smears them.</source>
        <translation>Ein simulierter Detektor misst 10&#xa0;000 Zerfälle eines D⁰ in ein Kaon und ein Pion. Jeder Zerfall heißt Ereignis, und das Bild der Teilchen zeigt stets eines von seinem D⁰ aus gesehen. Das Histogramm zählt die Ereignisse nach ihrer Masse, in schmalen Stufen, den Bins. Die exakten Massen häufen sich bei der Masse des D⁰, in einem Peak, den nur Messfehler verbreitern. Die masselose Formel legt dieselben Ereignisse tiefer und verschmiert sie.</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays of a particle called J/ψ to two muons. The picture shows one, as seen from its J/ψ. Each event&apos;s mass comes from the exact formula, but errors of measurement spread them into a peak. The red curve is a fit: the bell curve that best suits the events between the upright lines. It gives the middle M ± its error, the width σ, and the number N of events in the peak, or signal. As for any average, the error of M is about $\sigma/\sqrt{N}$.</source>
        <translation>Ein simulierter Detektor misst 10&#xa0;000 Zerfälle eines Teilchens namens J/ψ in zwei Myonen. Das Bild zeigt einen, vom J/ψ aus gesehen. Jede Masse folgt aus der exakten Formel, doch Messfehler streuen sie zu einem Peak. Die rote Kurve ist ein Fit: die Glockenkurve, die am besten zu den Ereignissen zwischen den senkrechten Linien passt. Er liefert die Mitte M ± Fehler, die Breite σ und die Zahl N der Ereignisse im Peak, das Signal. Wie bei jedem Mittelwert ist der Fehler von M etwa $\sigma/\sqrt{N}$.</translation>
    </message>
    <message>
        <source>A smaller angle alone would lower M. But the muons also have more momentum, which makes up for it exactly.</source>
        <translation>Ein kleinerer Winkel allein würde M senken. Die Myonen haben aber auch mehr Impuls, was das genau ausgleicht.</translation>
    </message>
    <message>
        <source>A smaller mass.</source>
        <translation>Eine kleinere Masse.</translation>
    </message>
    <message>
        <source>A tenth of m/E gives a hundredth of the error, but you need only a tenth.</source>
        <translation>Ein Zehntel von m/E gibt ein Hundertstel des Fehlers, Sie brauchen aber nur ein Zehntel.</translation>
    </message>
    <message>
        <source>A threshold</source>
        <translation>Eine Schwelle</translation>
    </message>
    <message>
        <source>About 0.026 GeV².</source>
        <translation>Etwa 0.026 GeV².</translation>
    </message>
    <message>
        <source>About 0.25 GeV.</source>
        <translation>Etwa 0.25 GeV.</translation>
    </message>
    <message>
        <source>About 0.5 GeV.</source>
        <translation>Etwa 0.5 GeV.</translation>
    </message>
    <message>
        <source>About 0.5%.</source>
        <translation>Etwa 0.5%.</translation>
    </message>
    <message>
        <source>About 1.0 GeV.</source>
        <translation>Etwa 1.0 GeV.</translation>
    </message>
    <message>
        <source>About 10 GeV.</source>
        <translation>Etwa 10 GeV.</translation>
    </message>
    <message>
        <source>About 10 times.</source>
        <translation>Etwa 10-mal.</translation>
    </message>
    <message>
        <source>About 100 times.</source>
        <translation>Etwa 100-mal.</translation>
    </message>
    <message>
        <source>About 11 GeV.</source>
        <translation>Etwa 11 GeV.</translation>
    </message>
    <message>
        <source>About 13 GeV.</source>
        <translation>Etwa 13 GeV.</translation>
    </message>
    <message>
        <source>About 15 GeV.</source>
        <translation>Etwa 15 GeV.</translation>
    </message>
    <message>
        <source>About 15 GeV².</source>
        <translation>Etwa 15 GeV².</translation>
    </message>
    <message>
        <source>About 16,000 GeV².</source>
        <translation>Etwa 16&#xa0;000 GeV².</translation>
    </message>
    <message>
        <source>About 17%.</source>
        <translation>Etwa 17%.</translation>
    </message>
    <message>
        <source>About 18 GeV.</source>
        <translation>Etwa 18 GeV.</translation>
    </message>
    <message>
        <source>About 20 GeV.</source>
        <translation>Etwa 20 GeV.</translation>
    </message>
    <message>
        <source>About 20%.</source>
        <translation>Etwa 20%.</translation>
    </message>
    <message>
        <source>About 3 times.</source>
        <translation>Etwa 3-mal.</translation>
    </message>
    <message>
        <source>About 3%.</source>
        <translation>Etwa 3%.</translation>
    </message>
    <message>
        <source>About 310 GeV.</source>
        <translation>Etwa 310 GeV.</translation>
    </message>
    <message>
        <source>About 32 GeV.</source>
        <translation>Etwa 32 GeV.</translation>
    </message>
    <message>
        <source>About 4 GeV.</source>
        <translation>Etwa 4 GeV.</translation>
    </message>
    <message>
        <source>About 4 GeV².</source>
        <translation>Etwa 4 GeV².</translation>
    </message>
    <message>
        <source>About 4.5 GeV.</source>
        <translation>Etwa 4.5 GeV.</translation>
    </message>
    <message>
        <source>About 590 GeV².</source>
        <translation>Etwa 590 GeV².</translation>
    </message>
    <message>
        <source>About 7%.</source>
        <translation>Etwa 7%.</translation>
    </message>
    <message>
        <source>About 8 GeV.</source>
        <translation>Etwa 8 GeV.</translation>
    </message>
    <message>
        <source>About 8 GeV².</source>
        <translation>Etwa 8 GeV².</translation>
    </message>
    <message>
        <source>About 8%.</source>
        <translation>Etwa 8%.</translation>
    </message>
    <message>
        <source>About 91 GeV.</source>
        <translation>Etwa 91 GeV.</translation>
    </message>
    <message>
        <source>All of it.</source>
        <translation>Die ganze.</translation>
    </message>
    <message>
        <source>All of them.</source>
        <translation>Alle drei.</translation>
    </message>
    <message>
        <source>An unseen particle has decayed to two muons, each of mass {m1:4} GeV. Their momenta are {p1:4} GeV and {p2:4} GeV, and the angle between them is {angle12:4}°. What was its mass M?</source>
        <translation>Ein unsichtbares Teilchen ist in zwei Myonen zerfallen, jedes mit der Masse {m1:4} GeV. Ihre Impulse sind {p1:4} GeV und {p2:4} GeV, und der Winkel zwischen ihnen ist {angle12:4}°. Wie groß war seine Masse M?</translation>
    </message>
    <message>
        <source>And the next one?</source>
        <translation>Und die nächste Ordnung?</translation>
    </message>
    <message>
        <source>As with the φ meson, a faster parent does not mend the formula. In the laboratory the daughters get faster, but they also fly closer together.</source>
        <translation>Wie beim φ-Meson rettet ein schnelleres Mutterteilchen die Formel nicht. Im Labor werden die Tochterteilchen schneller, fliegen aber auch enger beisammen.</translation>
    </message>
    <message>
        <source>At 120° apart, |Σp| = 1 GeV and M = 1.73 GeV. What is M if they fly back to back, at 180°?</source>
        <translation>Bei 120° ist |Σp| = 1 GeV und M = 1.73 GeV. Wie groß ist M, wenn sie entgegengesetzt fliegen, bei 180°?</translation>
    </message>
    <message>
        <source>At 8 GeV the proton nearly keeps up with its twin, and y = {y:3}. The plot shows y − η for every direction. Like M², it can be estimated by a series in m/E, which gives the coloured curves. In the shaded regions near the beam the series diverges, which means that its sum never settles, however many terms you add.</source>
        <translation>Bei 8 GeV hält das Proton fast mit seinem Zwilling mit, und y = {y:3}. Das Diagramm zeigt y − η für jede Richtung. Wie M² lässt es sich mit einer Reihe in m/E schätzen, was die farbigen Kurven gibt. In den schattierten Bereichen nahe dem Strahl divergiert die Reihe, ihre Summe kommt also nie zur Ruhe, wie viele Terme man auch addiert.</translation>
    </message>
    <message>
        <source>At 90° the total has 4 GeV along x and 3 GeV along y, so |Σp|² = 4² + 3² = 5². The energies add up to 10 GeV at any angle. So M² = 10² − 5², and M = {m_exact:3} GeV.</source>
        <translation>Bei 90° hat die Summe 4 GeV längs x und 3 GeV längs y, also ist |Σp|² = 4² + 3² = 5². Die Energien ergeben bei jedem Winkel 10 GeV. Also ist M² = 10² − 5² und M = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>At E = 5 GeV the formula drops {E2-p2:2} GeV from the proton, and {E1-p1:2} GeV from the pion. So the proton&apos;s share is {share2:2%}. It is m²/E that decides, and not m/E.</source>
        <translation>Bei E = 5 GeV lässt die Formel beim Proton {E2-p2:2} GeV weg und beim Pion {E1-p1:2} GeV. Der Anteil des Protons ist also {share2:2%}. Es entscheidet m²/E und nicht m/E.</translation>
    </message>
    <message>
        <source>At a boost of 1, ΣE = {energy_sum:4} GeV and |Σp| = {total_p:4} GeV. Both have grown, but the difference of their squares is still 10². So the graph of M is level: every observer finds the same M. That is what “invariant” means.</source>
        <translation>Bei einem Boost von 1 ist ΣE = {energy_sum:4} GeV und |Σp| = {total_p:4} GeV. Beide sind gewachsen, aber die Differenz ihrer Quadrate bleibt 10². Der Graph von M ist also waagerecht: Jeder Beobachter findet dasselbe M. Das bedeutet „invariant“.</translation>
    </message>
    <message>
        <source>At any speed, the formula leaves out the masses of the kaon and the pion. How much that costs depends on which way they leave the D⁰, and this differs from event to event. So the smear stays.</source>
        <translation>Bei jedem Tempo lässt die Formel die Massen von Kaon und Pion weg. Wie viel das kostet, hängt davon ab, in welche Richtung sie das D⁰ verlassen, und das ist in jedem Ereignis anders. Die Verschmierung bleibt also.</translation>
    </message>
    <message>
        <source>At first ΣE = 4.5 GeV and M = 2.9 GeV. A boost of −1 takes you into that frame. What is ΣE there?</source>
        <translation>Anfangs ist ΣE = 4.5 GeV und M = 2.9 GeV. Ein Boost von −1 bringt Sie in dieses System. Wie groß ist ΣE dort?</translation>
    </message>
    <message>
        <source>At m/E = 0.3 each order makes the error about ten times smaller. Make the particles so heavy that m/E = 0.99, where the massless formula misses 86% of M. How much of M is still missing at order 10?</source>
        <translation>Bei m/E = 0.3 macht jede Ordnung den Fehler etwa zehnmal kleiner. Machen Sie die Teilchen so schwer, dass m/E = 0.99 ist, wo der masselosen Formel 86% von M fehlen. Wie viel von M fehlt bei Ordnung 10 noch?</translation>
    </message>
    <message>
        <source>At m/E = 0.91, the estimate of M is 34% low even with both corrections. Give the quarks twice the energy, which halves m/E. How far too low is it then?</source>
        <translation>Bei m/E = 0.91 ist die Näherung für M selbst mit beiden Korrekturen 34% zu klein. Verdoppeln Sie die Energie der Quarks, was m/E halbiert. Wie viel zu klein ist es dann?</translation>
    </message>
    <message>
        <source>At m/E = 0.99 the first orders do a little better than the rule says, but at order 10 more than half is still missing. For slow particles the series is of no use, and the exact formula is no harder.</source>
        <translation>Bei m/E = 0.99 sind die ersten Ordnungen etwas besser als die Regel, aber bei Ordnung 10 fehlt noch mehr als die Hälfte. Für langsame Teilchen nützt die Reihe nichts, und die exakte Formel ist nicht schwerer.</translation>
    </message>
    <message>
        <source>At p = 12 GeV the formula gives 24 GeV instead of {m_exact:3} GeV, and the particles nearly keep up with their twins. Yet M² is 36 GeV² too small, just as it was before. That is (m₁ + m₂)². One can show that the formula loses just that if the two are equally fast, and more if they are not. So it is good only if M² is far larger than this loss.</source>
        <translation>Bei p = 12 GeV gibt die Formel 24 GeV statt {m_exact:3} GeV, und die Teilchen halten fast mit ihren Zwillingen mit. Doch M² ist wie zuvor um 36 GeV² zu klein. Das ist (m₁ + m₂)². Man kann zeigen: Genau so viel verliert die Formel, wenn beide gleich schnell sind, und sonst mehr. Sie taugt also nur, wenn M² viel größer ist als dieser Verlust.</translation>
    </message>
    <message>
        <source>At p = 4 GeV, E² = 3² + 4², so E = 5 GeV. Of that, 3 GeV is mass, and 2 GeV is kinetic energy. The mass stays the same however fast the particle flies. The school rule p = mv fails so near to c: the speed is v = p/E, here 0.8 c. Since p is never more than E, v never passes c.</source>
        <translation>Bei p = 4 GeV ist E² = 3² + 4², also E = 5 GeV. Davon sind 3 GeV Masse und 2 GeV kinetische Energie. Die Masse bleibt gleich, wie schnell das Teilchen auch fliegt. Die Schulregel p = mv versagt so nahe an c: Die Geschwindigkeit ist v = p/E, hier 0.8 c. Da p nie größer als E ist, übersteigt v nie c.</translation>
    </message>
    <message>
        <source>At the threshold the three fly on together, so M is the sum of their masses.</source>
        <translation>An der Schwelle fliegen die drei gemeinsam weiter, also ist M die Summe ihrer Massen.</translation>
    </message>
    <message>
        <source>At the threshold, the least T that will do, the four have no motion relative to each other. But momentum is conserved, so they fly on at {beta1:2} c. Of the 5.63 GeV, only 1.88 GeV goes into the masses of the two new particles, and the rest stays as motion. This is why M rises so slowly in the graph.</source>
        <translation>An der Schwelle, dem kleinsten T, das genügt, bewegen sich die vier nicht gegeneinander. Der Impuls bleibt aber erhalten, also fliegen sie mit {beta1:2} c weiter. Von den 5.63 GeV gehen nur 1.88 GeV in die Massen der beiden neuen Teilchen, der Rest bleibt Bewegung. Darum steigt M im Graphen so langsam.</translation>
    </message>
    <message>
        <source>At η = 0.8 the parts are {msq_term1_surd:2} GeV² and {msq_term1_rapidity:2} GeV². Turn proton 1 to η = 1.5, and keep its energy. The first part then rises by about 3 GeV². What does the second do?</source>
        <translation>Bei η = 0.8 sind die Teile {msq_term1_surd:2} GeV² und {msq_term1_rapidity:2} GeV². Drehen Sie Proton 1 bei gleicher Energie auf η = 1.5. Der erste Teil steigt dann um etwa 3 GeV². Was tut der zweite?</translation>
    </message>
    <message>
        <source>At η = 4, M² is {msq_exact:7} GeV², and the two terms are {msq_term0:7} and {msq_term1:5} GeV². That leaves {msq_rest1:2} GeV², as before. At fixed energies, no correction depends on a direction. The corrected term, {msq_term2:3} GeV², is the level green line. The published one grows without bound towards the beam, and so cannot be right.</source>
        <translation>Bei η = 4 ist M² {msq_exact:7} GeV², und die beiden Terme sind {msq_term0:7} und {msq_term1:5} GeV². Es bleiben wie zuvor {msq_rest1:2} GeV². Bei festen Energien hängt keine Korrektur von einer Richtung ab. Der korrigierte Term, {msq_term2:3} GeV², ist die waagerechte grüne Linie. Der veröffentlichte wächst zum Strahl hin unbegrenzt und kann daher nicht stimmen.</translation>
    </message>
    <message>
        <source>At θ = 60°, pT is 8.7 GeV. Turn the muon to θ = 30°, with p still 10 GeV. What is pT then?</source>
        <translation>Bei θ = 60° ist pT 8.7 GeV. Drehen Sie das Myon auf θ = 30°, weiter mit p von 10 GeV. Wie groß ist dann pT?</translation>
    </message>
    <message>
        <source>At θ* = 60° the massless formula gives 1.75 GeV. Turn the decay until the kaon is thrown backwards, at 160°. What does the formula give then?</source>
        <translation>Bei θ* = 60° gibt die masselose Formel 1.75 GeV. Drehen Sie den Zerfall, bis das Kaon bei 160° nach hinten geworfen wird. Was gibt sie dann?</translation>
    </message>
    <message>
        <source>Back to back, the arrows cancel. Then M² = 2² − 0², so M = 2 GeV, and all the energy counts as mass. One photon has no mass, but a pair of photons can have one.</source>
        <translation>Entgegengesetzte Pfeile heben sich auf. Dann ist M² = 2² − 0², also M = 2 GeV, und die ganze Energie zählt als Masse. Ein Photon hat keine Masse, aber ein Paar von Photonen kann eine haben.</translation>
    </message>
    <message>
        <source>Both have the same.</source>
        <translation>Beide haben gleich viel.</translation>
    </message>
    <message>
        <source>Bring p down to 0, where E = m. Then raise it, and watch the gap between E and p narrow.</source>
        <translation>Senken Sie p auf 0, wo E = m ist. Erhöhen Sie es dann: Der Abstand von E und p wird kleiner.</translation>
    </message>
    <message>
        <source>Bring the Z to rest. The angle between the muons opens, and M holds still.</source>
        <translation>Bringen Sie das Z zur Ruhe. Der Winkel zwischen den Myonen öffnet sich, und M bleibt gleich.</translation>
    </message>
    <message>
        <source>Bring the angle down to 0°, where the photon just misses. What does the electron get?</source>
        <translation>Verkleinern Sie den Winkel auf 0°, wo das Photon knapp vorbeifliegt. Was erhält das Elektron?</translation>
    </message>
    <message>
        <source>Bring the angle down to 0°, where the photons fly side by side. What is M there?</source>
        <translation>Verkleinern Sie den Winkel auf 0°, wo die Photonen nebeneinander fliegen. Wie groß ist M dort?</translation>
    </message>
    <message>
        <source>Bring the pion to rest before it decays. How do the momenta of the daughters compare then?</source>
        <translation>Bringen Sie das Pion vor dem Zerfall zur Ruhe. Wie viel Impuls haben die Tochterteilchen dann im Vergleich?</translation>
    </message>
    <message>
        <source>By about 10⁴.</source>
        <translation>Um etwa 10⁴.</translation>
    </message>
    <message>
        <source>By about 10⁵.</source>
        <translation>Um etwa 10⁵.</translation>
    </message>
    <message>
        <source>By about 10⁶.</source>
        <translation>Um etwa 10⁶.</translation>
    </message>
    <message>
        <source>Change the parent&apos;s momentum, and watch the angle between the muons.</source>
        <translation>Ändern Sie den Impuls des Mutterteilchens und beobachten Sie den Winkel zwischen den Myonen.</translation>
    </message>
    <message>
        <source>Choose any momentum, and subtract the two values of M² in the working. Apart from rounding, do you get 36?</source>
        <translation>Ziehen Sie bei beliebigem Impuls die beiden M² der Rechnung voneinander ab. Erhalten Sie, bis auf Rundung, 36?</translation>
    </message>
    <message>
        <source>Collider and fixed target</source>
        <translation>Collider und festes Target</translation>
    </message>
    <message>
        <source>Compton scattering</source>
        <translation>Compton-Streuung</translation>
    </message>
    <message>
        <source>Directions at a collider</source>
        <translation>Richtungen am Collider</translation>
    </message>
    <message>
        <source>Downwards.</source>
        <translation>Nach unten.</translation>
    </message>
    <message>
        <source>Drag the boost from end to end. Does any observer find ΣE below M?</source>
        <translation>Ziehen Sie den Boost von Ende zu Ende. Findet ein Beobachter ΣE unter M?</translation>
    </message>
    <message>
        <source>Drag the mass to either end, and compare the last two bars.</source>
        <translation>Ziehen Sie die Masse an beide Enden, und vergleichen Sie die letzten beiden Balken.</translation>
    </message>
    <message>
        <source>Drag the momentum from end to end. Does the dashed line ever come nearer to the exact one?</source>
        <translation>Ziehen Sie den Impuls von Ende zu Ende. Kommt die gestrichelte Linie der exakten je näher?</translation>
    </message>
    <message>
        <source>Drag the momentum from end to end. Does the dashed peak ever reach the mass of the D⁰?</source>
        <translation>Ziehen Sie den Impuls von Ende zu Ende. Erreicht der gestrichelte Peak je die Masse des D⁰?</translation>
    </message>
    <message>
        <source>Drag η back to 0, where the two nearly agree.</source>
        <translation>Ziehen Sie η zurück auf 0, wo beide fast übereinstimmen.</translation>
    </message>
    <message>
        <source>Drag η from end to end, and see which numbers of the formula move.</source>
        <translation>Ziehen Sie η von einem Ende zum anderen, und achten Sie darauf, welche Zahlen der Formel sich ändern.</translation>
    </message>
    <message>
        <source>Each of N particles is in N − 1 pairs, whatever its mass, and is to be counted once. So taking away N − 2 of its own pieces is exact for any N. With the heavier particle, both ways give {msq_term1:3} GeV².</source>
        <translation>Jedes von N Teilchen gehört zu N − 1 Paaren, gleich welcher Masse, und soll einmal zählen. N − 2 seiner eigenen Stücke abzuziehen ist also für jedes N exakt. Mit dem schwereren Teilchen geben beide Wege {msq_term1:3} GeV².</translation>
    </message>
    <message>
        <source>Each order leaves more than nine tenths of the error, so ten orders cannot do so much.</source>
        <translation>Jede Ordnung lässt mehr als neun Zehntel des Fehlers übrig, also schaffen zehn Ordnungen nicht so viel.</translation>
    </message>
    <message>
        <source>Each order would have to cut the error a lot. But 0.99² is 0.98, which cuts next to nothing.</source>
        <translation>Dazu müsste jede Ordnung den Fehler stark senken. Aber 0.99² ist 0.98, und das bringt fast nichts.</translation>
    </message>
    <message>
        <source>Each part does grow in size towards the beam. But the second is negative here, so they work against each other.</source>
        <translation>Zum Strahl hin wächst zwar der Betrag jedes Teils. Der zweite ist hier aber negativ, also wirken sie gegeneinander.</translation>
    </message>
    <message>
        <source>Each photon has no mass, but masses do not simply add. This pair has energy and no total momentum, like a particle at rest.</source>
        <translation>Kein Photon hat eine Masse, aber Massen addieren sich nicht einfach. Dieses Paar hat Energie und keinen Gesamtimpuls, wie ein ruhendes Teilchen.</translation>
    </message>
    <message>
        <source>Energy is conserved: each observer finds the same total before and after the collision. But observers differ on how much there is.</source>
        <translation>Die Energie bleibt erhalten: Jeder Beobachter findet vor und nach der Kollision dieselbe Summe. Wie groß sie ist, hängt aber vom Beobachter ab.</translation>
    </message>
    <message>
        <source>Even at 300 GeV, each M² is too small by at least the square of the daughters&apos; summed masses.</source>
        <translation>Selbst bei 300 GeV ist jedes M² mindestens um das Quadrat der Massensumme der Tochterteilchen zu klein.</translation>
    </message>
    <message>
        <source>Fewell&apos;s paper of 2026 writes the massless term as collider physicists do. That form uses each particle&apos;s pT, and the differences Δη and Δφ between their directions; $\cosh x = (e^x + e^{-x})/2$. This form has the same value as the one with α, and the two corrections are still those that you know. The slider turns proton 1, and keeps its m and E.</source>
        <translation>Fewells Artikel von 2026 schreibt den masselosen Term so, wie man es an Collidern tut, nämlich mit dem pT jedes Teilchens und den Differenzen Δη und Δφ ihrer Richtungen; $\cosh x = (e^x + e^{-x})/2$. Diese Form hat denselben Wert wie die mit α, und auch die beiden Korrekturen kennen Sie schon. Der Regler dreht Proton 1 und hält sein m und E fest.</translation>
    </message>
    <message>
        <source>Find each energy first: $E = \sqrt{m^2 + p^2}$.</source>
        <translation>Berechnen Sie zuerst jede Energie: $E = \sqrt{m^2 + p^2}$.</translation>
    </message>
    <message>
        <source>Find each momentum first: $p = \sqrt{E^2 - m^2}$.</source>
        <translation>Berechnen Sie zuerst jeden Impuls: $p = \sqrt{E^2 - m^2}$.</translation>
    </message>
    <message>
        <source>Find the angle at which the massless formula does best, and compare the two speeds there.</source>
        <translation>Finden Sie den Winkel, bei dem die masselose Formel am besten ist, und vergleichen Sie dort die Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Find the energy at which the two shares are equal.</source>
        <translation>Finden Sie die Energie, bei der beide Anteile gleich sind.</translation>
    </message>
    <message>
        <source>Find the m/E at which one correction is enough for 1%.</source>
        <translation>Finden Sie das m/E, bei dem eine Korrektur für 1% genügt.</translation>
    </message>
    <message>
        <source>Find the momentum of particle 2 at which M equals ΣE.</source>
        <translation>Finden Sie den Impuls von Teilchen 2, bei dem M gleich ΣE ist.</translation>
    </message>
    <message>
        <source>Find the parent in simulated events</source>
        <translation>Das Mutterteilchen in simulierten Ereignissen finden</translation>
    </message>
    <message>
        <source>Find the φ at which the bar of the pair 1,2 vanishes.</source>
        <translation>Finden Sie das φ, bei dem der Balken des Paares 1,2 verschwindet.</translation>
    </message>
    <message>
        <source>Five particles, pair by pair</source>
        <translation>Fünf Teilchen, Paar für Paar</translation>
    </message>
    <message>
        <source>For a pair, the (m/E)² term is $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$, with x = m/E. Multiplied out, it has two mixed pieces, and each particle&apos;s own piece, such as $p_1^2 x_1^2$. The first bar adds this term over all ten pairs of five particles. Each particle is in four pairs, so its own piece is counted four times instead of once. Taking that overcount away gives the third bar, a rule that the paper offers without proof. The last bar is the term for all five at once.</source>
        <translation>Für ein Paar ist der (m/E)²-Term $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$, mit x = m/E. Ausmultipliziert hat er zwei gemischte Stücke und für jedes Teilchen ein eigenes, etwa $p_1^2 x_1^2$. Der erste Balken addiert diesen Term über alle zehn Paare von fünf Teilchen. Jedes Teilchen gehört zu vier Paaren, also zählt sein eigenes Stück viermal statt einmal. Ohne diesen Überschuss erhält man den dritten Balken, eine Regel, die der Artikel ohne Beweis angibt. Der letzte Balken ist der Term für alle fünf auf einmal.</translation>
    </message>
    <message>
        <source>For a tolerance of 1%, these pions need an m/E below {limit0:2}. How much smaller must it be for 0.1%?</source>
        <translation>Für eine Toleranz von 1% brauchen diese Pionen ein m/E unter {limit0:2}. Wie viel kleiner muss es für 0.1% sein?</translation>
    </message>
    <message>
        <source>Four particles: was it a Higgs boson?</source>
        <translation>Vier Teilchen: War es ein Higgs-Boson?</translation>
    </message>
    <message>
        <source>From 1% to 10%.</source>
        <translation>Von 1% bis 10%.</translation>
    </message>
    <message>
        <source>Give each D⁰ twenty times the momentum. What do the results of the massless formula do?</source>
        <translation>Geben Sie jedem D⁰ den zwanzigfachen Impuls. Was tun die Ergebnisse der masselosen Formel?</translation>
    </message>
    <message>
        <source>Give proton 1 the η of proton 2, which is −0.3. Why is the second part 0 there?</source>
        <translation>Geben Sie Proton 1 das η von Proton 2, also −0.3. Warum ist der zweite Teil dort 0?</translation>
    </message>
    <message>
        <source>Give the φ four times the momentum, so that the kaons fly at 97% of c. What does the massless formula give then?</source>
        <translation>Geben Sie dem φ den vierfachen Impuls, sodass die Kaonen mit 97% von c fliegen. Was gibt dann die masselose Formel?</translation>
    </message>
    <message>
        <source>Go on to a boost of −2. Which proton is at rest there?</source>
        <translation>Gehen Sie weiter bis zu einem Boost von −2. Welches Proton ruht dort?</translation>
    </message>
    <message>
        <source>Go on to m/E = 1, where the particles are at rest.</source>
        <translation>Gehen Sie weiter bis m/E = 1, wo die Teilchen ruhen.</translation>
    </message>
    <message>
        <source>Half of M is what two massless daughters would get. These need part of M for their masses.</source>
        <translation>Die Hälfte von M bekämen zwei masselose Tochterteilchen. Diese brauchen einen Teil von M für ihre Massen.</translation>
    </message>
    <message>
        <source>Half the angle does not give half of pT, which follows the sine of the angle.</source>
        <translation>Der halbe Winkel gibt nicht das halbe pT, denn pT folgt dem Sinus des Winkels.</translation>
    </message>
    <message>
        <source>Half the mass gives half of m/E. But the correction has the square of m/E in it.</source>
        <translation>Die halbe Masse gibt das halbe m/E. In der Korrektur steht aber das Quadrat von m/E.</translation>
    </message>
    <message>
        <source>Halving m/E divides the error by about 2⁶ = 64, and here by a little more. At m/E = {largest_m_over_e:2} the massless formula is {error0:2%} low, with one correction {error1:2%}, and with both {error2:2%}. The plot shows these errors as fractions, so 10⁻² is 1%.</source>
        <translation>Das halbe m/E teilt den Fehler durch etwa 2⁶ = 64, hier durch etwas mehr. Bei m/E = {largest_m_over_e:2} gibt die masselose Formel {error0:2%} zu wenig, mit einer Korrektur {error1:2%} und mit beiden {error2:2%}. Das Diagramm zeigt diese Fehler als Bruchteile, 10⁻² ist also 1%.</translation>
    </message>
    <message>
        <source>Head on, the momenta cancel. The triangle narrows to a line, and M = ΣE = {m_exact:3} GeV. With a target at rest, much of the energy must stay as forward motion, and cannot make new particles. That is why physicists build colliders, in which two beams meet head on.</source>
        <translation>Frontal heben sich die Impulse auf. Das Dreieck wird schmal wie eine Linie, und M = ΣE = {m_exact:3} GeV. Bei ruhendem Target muss viel Energie Vorwärtsbewegung bleiben und kann keine neuen Teilchen erzeugen. Deshalb baut man Collider, in denen sich zwei Strahlen frontal treffen.</translation>
    </message>
    <message>
        <source>How fast the terms fall</source>
        <translation>Wie schnell die Terme fallen</translation>
    </message>
    <message>
        <source>In the laboratory, a photon (γ) with E = 662 keV, or 0.000662 GeV, hits an electron at rest, whose mass is 511 keV. The photon (1) bounces off, and the electron (2) recoils. Energy and momentum are conserved. The slider sets the angle θ* by which the photon turns in the centre-of-mass frame. The picture shows the laboratory, where the angle is smaller, except at 0° and 180°.</source>
        <translation>Im Labor trifft ein Photon (γ) mit E = 662 keV, also 0.000662 GeV, ein ruhendes Elektron mit der Masse 511 keV. Das Photon (1) prallt ab, und das Elektron (2) wird weggestoßen. Energie und Impuls bleiben erhalten. Der Regler stellt den Winkel θ* ein, um den das Photon im Schwerpunktsystem abgelenkt wird. Das Bild zeigt das Labor, wo der Winkel kleiner ist, außer bei 0° und 180°.</translation>
    </message>
    <message>
        <source>In the list Order, add a correction, and watch the thick line climb.</source>
        <translation>Fügen Sie in der Liste Ordnung eine Korrektur hinzu: Die dicke Linie steigt.</translation>
    </message>
    <message>
        <source>It comes close to η.</source>
        <translation>Es kommt nahe an η.</translation>
    </message>
    <message>
        <source>It falls by as much.</source>
        <translation>Er sinkt um ebenso viel.</translation>
    </message>
    <message>
        <source>It goes far past η.</source>
        <translation>Es geht weit über η.</translation>
    </message>
    <message>
        <source>It grows fourfold.</source>
        <translation>Der Wert vervierfacht sich.</translation>
    </message>
    <message>
        <source>It grows twofold.</source>
        <translation>Der Wert verdoppelt sich.</translation>
    </message>
    <message>
        <source>It grows.</source>
        <translation>Er wächst.</translation>
    </message>
    <message>
        <source>It has no m in it, but it has p. At the same energy, a heavier particle has less momentum.</source>
        <translation>Er enthält kein m, aber p. Bei gleicher Energie hat ein schwereres Teilchen weniger Impuls.</translation>
    </message>
    <message>
        <source>It is equal.</source>
        <translation>Er ist gleich.</translation>
    </message>
    <message>
        <source>It is higher.</source>
        <translation>Er ist höher.</translation>
    </message>
    <message>
        <source>It is lower.</source>
        <translation>Er ist niedriger.</translation>
    </message>
    <message>
        <source>It rises by as much.</source>
        <translation>Er steigt um ebenso viel.</translation>
    </message>
    <message>
        <source>It shrinks.</source>
        <translation>Er schrumpft.</translation>
    </message>
    <message>
        <source>It stays as it is.</source>
        <translation>Er bleibt genau so, wie er ist.</translation>
    </message>
    <message>
        <source>It stays the same.</source>
        <translation>Der Wert bleibt gleich.</translation>
    </message>
    <message>
        <source>It stays where it is.</source>
        <translation>Es bleibt, wo es ist.</translation>
    </message>
    <message>
        <source>It stays.</source>
        <translation>Er bleibt gleich.</translation>
    </message>
    <message>
        <source>Keep m₁₂ as it is, and turn α from 30° to 150°. Which way does the point move?</source>
        <translation>Lassen Sie m₁₂ fest, und drehen Sie α von 30° auf 150°. Wohin wandert der Punkt?</translation>
    </message>
    <message>
        <source>Less than 1%.</source>
        <translation>Weniger als 1%.</translation>
    </message>
    <message>
        <source>Let particle 1 fly along $x$, and call the angle φ. The total momentum then has the parts $p_1 + p_2\cos\phi$ and $p_2\sin\phi$.</source>
        <translation>Teilchen 1 fliege entlang $x$, und der Winkel heiße φ. Der Gesamtimpuls hat dann die Komponenten $p_1 + p_2\cos\phi$ und $p_2\sin\phi$.</translation>
    </message>
    <message>
        <source>Let the Z fly with p = 300 GeV, so that its muons fly closer together. What does the massless formula give then?</source>
        <translation>Das Z fliege mit p = 300 GeV, sodass seine Myonen enger beisammen fliegen. Was gibt dann die masselose Formel?</translation>
    </message>
    <message>
        <source>Let the photon bounce straight back, at 180°. How much of its energy does it keep, as measured in the laboratory?</source>
        <translation>Das Photon pralle genau zurück, mit 180°. Wie viel seiner Energie behält es, im Labor gemessen?</translation>
    </message>
    <message>
        <source>Lower T to 2 GeV, which is more than the two new masses. How far is M short of 3.75 GeV?</source>
        <translation>Senken Sie T auf 2 GeV, immer noch mehr als die beiden neuen Massen. Wie viel fehlt M zu 3.75 GeV?</translation>
    </message>
    <message>
        <source>Lower T to 5.63 GeV, at which the four can only just be made. How do they move then?</source>
        <translation>Senken Sie T auf 5.63 GeV, wo die vier gerade noch entstehen können. Wie bewegen sie sich dann?</translation>
    </message>
    <message>
        <source>Lower m/E to 0, and watch the corrections fade, the green one first.</source>
        <translation>Senken Sie m/E auf 0: Die Korrekturen verschwinden, die grüne zuerst.</translation>
    </message>
    <message>
        <source>Lower the energy, and watch the shaded regions close in.</source>
        <translation>Verringern Sie die Energie, und beobachten Sie, wie die schattierten Bereiche näher rücken.</translation>
    </message>
    <message>
        <source>M = {m_exact:2} GeV for every observer. In the centre-of-mass frame |Σp| = 0, so the triangle narrows to a line, and ΣE = M. The invariant mass is simply the total energy in that frame.</source>
        <translation>Für jeden Beobachter ist M = {m_exact:2} GeV. Im Schwerpunktsystem ist |Σp| = 0, also wird das Dreieck schmal wie eine Linie, und ΣE = M. Die invariante Masse ist einfach die Gesamtenergie in diesem System.</translation>
    </message>
    <message>
        <source>M falls.</source>
        <translation>M sinkt.</translation>
    </message>
    <message>
        <source>M is invariant when the observer moves. But turning one particle changes the total momentum, and so it changes M.</source>
        <translation>M ist invariant, wenn sich der Beobachter bewegt. Ein Teilchen zu drehen ändert aber den Gesamtimpuls und damit M.</translation>
    </message>
    <message>
        <source>M is the same before the collision, where $M^2 = 2m^2 + 2Em$. Here m is a proton&apos;s mass, and E is the beam&apos;s energy.</source>
        <translation>Vor dem Stoß ist M ebenso groß, und dort gilt $M^2 = 2m^2 + 2Em$. Dabei ist m die Masse eines Protons und E die Energie des Strahls.</translation>
    </message>
    <message>
        <source>M is the same for every observer of one collision. But a faster target makes it another collision.</source>
        <translation>M ist für alle Beobachter derselben Kollision gleich. Mit einem schnelleren Target ist es aber eine andere Kollision.</translation>
    </message>
    <message>
        <source>M rises.</source>
        <translation>M steigt.</translation>
    </message>
    <message>
        <source>M stays.</source>
        <translation>M bleibt.</translation>
    </message>
    <message>
        <source>Make both particles heavier at the same energies, until m/E = 0.8. What does the blue term do?</source>
        <translation>Machen Sie beide Teilchen bei gleichen Energien schwerer, bis m/E = 0.8 ist. Was tut der blaue Term?</translation>
    </message>
    <message>
        <source>Make the m/E of particle 1 ten times smaller, from 0.1 to 0.01. The (m/E)² term then falls by a factor of 10². By what factor does the remainder fall?</source>
        <translation>Machen Sie das m/E von Teilchen 1 zehnmal kleiner, von 0.1 auf 0.01. Der (m/E)²-Term fällt dann um den Faktor 10². Um welchen Faktor fällt der Rest?</translation>
    </message>
    <message>
        <source>Making an antiproton</source>
        <translation>Ein Antiproton erzeugen</translation>
    </message>
    <message>
        <source>Mass and momentum are like the short sides of a right-angled triangle, and the energy is its long side.</source>
        <translation>Masse und Impuls sind wie die Katheten eines rechtwinkligen Dreiecks, und die Energie ist seine Hypotenuse.</translation>
    </message>
    <message>
        <source>Mass, momentum and energy</source>
        <translation>Masse, Impuls und Energie</translation>
    </message>
    <message>
        <source>Masses, energies and momenta are all in GeV, as physicists give them.</source>
        <translation>Massen, Energien und Impulse sind alle in GeV angegeben, wie in der Physik üblich.</translation>
    </message>
    <message>
        <source>Measure a peak</source>
        <translation>Einen Peak vermessen</translation>
    </message>
    <message>
        <source>Mending the massless formula</source>
        <translation>Die masselose Formel verbessern</translation>
    </message>
    <message>
        <source>Momenta are arrows, and can cancel. Energies are positive numbers, and cannot.</source>
        <translation>Impulse sind Pfeile und können sich aufheben. Energien sind positive Zahlen und können es nicht.</translation>
    </message>
    <message>
        <source>More than 10%.</source>
        <translation>Mehr als 10%.</translation>
    </message>
    <message>
        <source>Motion away from each other would add to M, and M is only just the sum of their masses.</source>
        <translation>Eine Bewegung voneinander weg würde M erhöhen, und M ist gerade nur die Summe ihrer Massen.</translation>
    </message>
    <message>
        <source>Moving the whole pair raises its energy, but not its M. One particle&apos;s mass does not grow with its speed either.</source>
        <translation>Bewegt sich das ganze Paar, steigt seine Energie, aber nicht sein M. Auch die Masse eines Teilchens wächst nicht mit dem Tempo.</translation>
    </message>
    <message>
        <source>Multiply that sum by $p_1 + p_2$.</source>
        <translation>Multiplizieren Sie diese Summe mit $p_1 + p_2$.</translation>
    </message>
    <message>
        <source>None of it.</source>
        <translation>Gar keine.</translation>
    </message>
    <message>
        <source>Now use $M = \sqrt{(E_1 + E_2)^2 - (p_1 - p_2)^2}$.</source>
        <translation>Verwenden Sie nun $M = \sqrt{(E_1 + E_2)^2 - (p_1 - p_2)^2}$.</translation>
    </message>
    <message>
        <source>Now use $M = \sqrt{(E_1 + E_2)^2 - |\sum\vec p|^2}$, where $|\sum\vec p|^2$ is the sum of the squares of those parts.</source>
        <translation>Verwenden Sie nun $M = \sqrt{(E_1 + E_2)^2 - |\sum\vec p|^2}$, wobei $|\sum\vec p|^2$ die Summe der Quadrate dieser Komponenten ist.</translation>
    </message>
    <message>
        <source>Now use $M \approx \sqrt{(p_1 + p_2)^2 - |\sum\vec p|^2}$, where $|\sum\vec p|^2$ is the sum of the squares of those parts.</source>
        <translation>Verwenden Sie nun $M \approx \sqrt{(p_1 + p_2)^2 - |\sum\vec p|^2}$, wobei $|\sum\vec p|^2$ die Summe der Quadrate dieser Komponenten ist.</translation>
    </message>
    <message>
        <source>Now use $p = \sqrt{E_1^2 - m_1^2}$.</source>
        <translation>Verwenden Sie nun $p = \sqrt{E_1^2 - m_1^2}$.</translation>
    </message>
    <message>
        <source>Nowhere.</source>
        <translation>Nirgendwohin.</translation>
    </message>
    <message>
        <source>On its way to the (m/E)⁴ term, the paper has one wrong sign, in its equation (12), which carries into (26). This program uses its own corrected term, and you can check which is right. Take the exact M², and subtract the massless term and the (m/E)² term. What is left should be close to the (m/E)⁴ term. With particle 1 at η = 0, it is 0.026 GeV², and both versions agree with that.</source>
        <translation>Auf dem Weg zum (m/E)⁴-Term hat der Artikel ein falsches Vorzeichen, in Gleichung (12), das in (26) weiterwirkt. Dieses Programm benutzt seinen eigenen korrigierten Term, und Sie können prüfen, welcher stimmt. Ziehen Sie vom exakten M² den masselosen Term und den (m/E)²-Term ab. Was bleibt, sollte nahe am (m/E)⁴-Term liegen. Mit Teilchen 1 bei η = 0 sind es 0.026 GeV², und beide Fassungen passen dazu.</translation>
    </message>
    <message>
        <source>One of them.</source>
        <translation>Einer davon.</translation>
    </message>
    <message>
        <source>One particle&apos;s mass does not depend on its direction. But a pair&apos;s mass depends on the angle between the two.</source>
        <translation>Die Masse eines Teilchens hängt nicht von seiner Richtung ab, die eines Paares aber vom Winkel zwischen beiden.</translation>
    </message>
    <message>
        <source>Only {product_mass:3} GeV of that becomes the new mass. The rest stays kinetic energy, because the products must carry on the beam&apos;s momentum.</source>
        <translation>Nur {product_mass:3} GeV davon werden zur neuen Masse. Der Rest bleibt kinetische Energie, weil die Produkte den Impuls des Strahls weitertragen müssen.</translation>
    </message>
    <message>
        <source>Pairs of muons come from the φ (1.02 GeV), the J/ψ (3.10 GeV) and the Υ (9.46 GeV), among others. So this was the {m_exact:name}. That is how we identify particles that decay before they reach a detector.</source>
        <translation>Myonpaare stammen unter anderem vom φ (1,02 GeV), vom J/ψ (3,10 GeV) und vom Υ (9,46 GeV). Dies war also das {m_exact:name}. So erkennt man Teilchen, die zerfallen, bevor sie einen Detektor erreichen.</translation>
    </message>
    <message>
        <source>Part of it.</source>
        <translation>Einen Teil.</translation>
    </message>
    <message>
        <source>Particle 1 (m = 9 GeV, p = 12 GeV) flies to the right, and particle 2 (m = 4 GeV) to the left. Finding M takes three steps, which the working shows. First find each energy. Then add the energies, and add the momenta, counting a leftward momentum as negative. Last, use M² = (ΣE)² − |Σp|², and take the root. A small arrow over p means that its direction counts.</source>
        <translation>Teilchen 1 (m = 9 GeV, p = 12 GeV) fliegt nach rechts, Teilchen 2 (m = 4 GeV) nach links. Die Rechnung zeigt die drei Schritte zu M. Bestimmen Sie zuerst jede Energie. Addieren Sie dann die Energien und die Impulse, wobei ein Impuls nach links negativ zählt. Benutzen Sie zuletzt M² = (ΣE)² − |Σp|², und ziehen Sie die Wurzel. Ein kleiner Pfeil über p heißt, dass die Richtung zählt.</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and E = {E1:2} GeV. Particle 2 has m = {m2:2} GeV and E = {E2:2} GeV. The angle between their paths is {angle12:3}°. How large is the (m/E)² term of M²?</source>
        <translation>Teilchen 1 hat m = {m1:2} GeV und E = {E1:2} GeV. Teilchen 2 hat m = {m2:2} GeV und E = {E2:2} GeV. Der Winkel zwischen ihren Bahnen ist {angle12:3}°. Wie groß ist der (m/E)²-Term von M²?</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. The angle between their paths is {angle12:3}°. What M does the massless formula give?</source>
        <translation>Teilchen 1 hat m = {m1:2} GeV und p = {p1:2} GeV. Teilchen 2 hat m = {m2:2} GeV und p = {p2:2} GeV. Der Winkel zwischen ihren Bahnen ist {angle12:3}°. Welches M ergibt die masselose Formel?</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. The angle between their paths is {angle12:3}°. What is their invariant mass M?</source>
        <translation>Teilchen 1 hat m = {m1:2} GeV und p = {p1:2} GeV. Teilchen 2 hat m = {m2:2} GeV und p = {p2:2} GeV. Der Winkel zwischen ihren Bahnen ist {angle12:3}°. Wie groß ist ihre invariante Masse M?</translation>
    </message>
    <message>
        <source>Particle 1 is a pion with m = 0.14 GeV and E = 0.5 GeV, so its m/E is 0.28. Particle 2 is a proton with m = 0.94 GeV. The massless formula drops E − p from each, which is about $\tfrac12 p\,(m/E)^2$, or nearly $m^2/(2E)$. The bars show each particle&apos;s share of all that is dropped.</source>
        <translation>Teilchen 1 ist ein Pion mit m = 0.14 GeV und E = 0.5 GeV, sein m/E ist also 0.28. Teilchen 2 ist ein Proton mit m = 0.94 GeV. Die masselose Formel lässt bei jedem E − p weg. Das ist etwa $\tfrac12 p\,(m/E)^2$ oder fast $m^2/(2E)$. Die Balken zeigen den Anteil jedes Teilchens an allem, was wegfällt.</translation>
    </message>
    <message>
        <source>Pions 2 and 3 now fly further apart, at {angle23:3}° in the picture, and a wider angle raises their mass.</source>
        <translation>Die Pionen 2 und 3 fliegen nun weiter auseinander, im Bild unter {angle23:3}°, und ein größerer Winkel erhöht ihre Masse.</translation>
    </message>
    <message>
        <source>Put each p in the place of its E. The masses are then not needed at all.</source>
        <translation>Setzen Sie jedes p an die Stelle seines E. Die Massen werden dann gar nicht gebraucht.</translation>
    </message>
    <message>
        <source>Raise its energy from 2 to 8 GeV, in the same direction. What does y do?</source>
        <translation>Erhöhen Sie seine Energie von 2 auf 8 GeV, bei gleicher Richtung. Was tut y?</translation>
    </message>
    <message>
        <source>Raise m/E to 0.6. In the last step, how far off is the corrected M²?</source>
        <translation>Erhöhen Sie m/E auf 0.6. Wie weit liegt das korrigierte M² im letzten Schritt daneben?</translation>
    </message>
    <message>
        <source>Raise m/E until the lines bend. There the first terms are no longer enough.</source>
        <translation>Erhöhen Sie m/E, bis die Geraden sich krümmen. Dort genügen die ersten Terme nicht mehr.</translation>
    </message>
    <message>
        <source>Raise the cut to 5 GeV. Which grows, σ or the error of M?</source>
        <translation>Erhöhen Sie den Schnitt auf 5 GeV. Was wächst, σ oder der Fehler von M?</translation>
    </message>
    <message>
        <source>Raise the cut, and watch the error of the fitted mass.</source>
        <translation>Erhöhen Sie den Schnitt und beobachten Sie den Fehler der angepassten Masse.</translation>
    </message>
    <message>
        <source>Rapidity and pseudorapidity</source>
        <translation>Rapidität und Pseudorapidität</translation>
    </message>
    <message>
        <source>Seen in motion</source>
        <translation>Im Vorbeiflug gesehen</translation>
    </message>
    <message>
        <source>Set the angle to 120°, and check each line with a calculator that is set to degrees.</source>
        <translation>Stellen Sie 120° ein, und prüfen Sie jede Zeile mit einem Taschenrechner, der auf Grad steht.</translation>
    </message>
    <message>
        <source>Slow the proton to E = 5 GeV. Its m/E is then 0.19, still below the pion&apos;s. How is the error shared then?</source>
        <translation>Bremsen Sie das Proton auf E = 5 GeV. Sein m/E ist dann 0.19, noch unter dem des Pions. Wie ist der Fehler dann verteilt?</translation>
    </message>
    <message>
        <source>Slow the target down again. The pink side, |Σp|, grows while M shrinks.</source>
        <translation>Bremsen Sie das Target wieder ab. Die rosa Seite, |Σp|, wächst, während M schrumpft.</translation>
    </message>
    <message>
        <source>Solve that for E. The kinetic energy is T = E − m.</source>
        <translation>Lösen Sie das nach E auf. Die kinetische Energie ist T = E − m.</translation>
    </message>
    <message>
        <source>Speed particle 2 up to p = 3 GeV, so that its energy is 5 GeV. What is M then?</source>
        <translation>Beschleunigen Sie Teilchen 2 auf p = 3 GeV, sodass seine Energie 5 GeV ist. Wie groß ist dann M?</translation>
    </message>
    <message>
        <source>Speed the pion up again. Which daughter takes most of the added momentum?</source>
        <translation>Beschleunigen Sie das Pion wieder. Welches Tochterteilchen übernimmt den größten Teil des zusätzlichen Impulses?</translation>
    </message>
    <message>
        <source>Straight back, the photon keeps {E1/1keV:3} keV. The graph shows its energy E₁ against its angle θ₁ in the laboratory. The curve obeys $1/E_1 = 1/E + (1 - \cos\theta_1)/m$, where m is the electron&apos;s mass. Compton measured this loss in 1923, which showed that light carries momentum as a particle does.</source>
        <translation>Genau zurück behält das Photon {E1/1keV:3} keV. Der Graph zeigt seine Energie E₁ über seinem Winkel θ₁ im Labor. Für die Kurve gilt $1/E_1 = 1/E + (1 - \cos\theta_1)/m$, wobei m die Masse des Elektrons ist. Compton maß diesen Verlust 1923 und zeigte so, dass Licht Impuls trägt wie ein Teilchen.</translation>
    </message>
    <message>
        <source>Ten thousand decays</source>
        <translation>Zehntausend Zerfälle</translation>
    </message>
    <message>
        <source>That gives the kaon&apos;s energy: $E_1 = \frac{M^2 + m_1^2 - m_2^2}{2M}$.</source>
        <translation>Daraus folgt die Energie des Kaons: $E_1 = \frac{M^2 + m_1^2 - m_2^2}{2M}$.</translation>
    </message>
    <message>
        <source>That holds only in the centre-of-mass frame. In the laboratory they must carry on the beam&apos;s momentum of {total_p:2} GeV.</source>
        <translation>Das gilt nur im Schwerpunktsystem. Im Labor müssen sie den Impuls des Strahls von {total_p:2} GeV weitertragen.</translation>
    </message>
    <message>
        <source>That is 4 + 3, which holds only for the same direction, at 0°.</source>
        <translation>Das ist 4 + 3 und gilt nur für dieselbe Richtung, bei 0°.</translation>
    </message>
    <message>
        <source>That is 4 − 3, which holds only for opposite directions, at 180°.</source>
        <translation>Das ist 4 − 3 und gilt nur für entgegengesetzte Richtungen, bei 180°.</translation>
    </message>
    <message>
        <source>That is M, the sum of all three masses. Now find the beam energy that gives this M.</source>
        <translation>Das ist M, die Summe aller drei Massen. Suchen Sie nun die Strahlenergie, die dieses M ergibt.</translation>
    </message>
    <message>
        <source>That is a half, as if the error were in step with m/E. It goes as the sixth power.</source>
        <translation>Das ist die Hälfte, als ginge der Fehler im Gleichschritt mit m/E. Er folgt der sechsten Potenz.</translation>
    </message>
    <message>
        <source>That is a quarter, as for (m/E)². But the two corrections have already taken care of the second and fourth powers.</source>
        <translation>Das ist ein Viertel, wie bei (m/E)². Die zweite und die vierte Potenz haben die beiden Korrekturen aber schon erledigt.</translation>
    </message>
    <message>
        <source>That is how the (m/E)⁴ term falls. The remainder begins with the next power.</source>
        <translation>So fällt der (m/E)⁴-Term. Der Rest beginnt mit der nächsten Potenz.</translation>
    </message>
    <message>
        <source>That is m + p. It is their squares that add.</source>
        <translation>Das ist m + p. Es sind aber ihre Quadrate, die sich addieren.</translation>
    </message>
    <message>
        <source>That is m + p²/2m, with the kinetic energy of school mechanics. It holds only far below c, and this particle flies at {beta1:2} c.</source>
        <translation>Das ist m + p²/2m, mit der kinetischen Energie der Schulmechanik. Sie gilt nur weit unter c, und dieses Teilchen fliegt mit {beta1:2} c.</translation>
    </message>
    <message>
        <source>That is the beam&apos;s momentum p. Its kinetic energy is T = E − m.</source>
        <translation>Das ist der Impuls p des Strahls. Seine kinetische Energie ist T = E − m.</translation>
    </message>
    <message>
        <source>That is the beam&apos;s whole energy E, and not its kinetic energy T = E − m.</source>
        <translation>Das ist die Gesamtenergie E des Strahls und nicht seine kinetische Energie T = E − m.</translation>
    </message>
    <message>
        <source>That is the energy of the Z, {energy_sum:3} GeV. Its mass does not grow with its speed.</source>
        <translation>Das ist die Energie des Z, {energy_sum:3} GeV. Seine Masse wächst nicht mit dem Tempo.</translation>
    </message>
    <message>
        <source>That is the exact M. The massless formula puts p in the place of E.</source>
        <translation>Das ist das exakte M. Die masselose Formel setzt p an die Stelle von E.</translation>
    </message>
    <message>
        <source>That is the kaon&apos;s energy. Its momentum is less, since E² = m² + p².</source>
        <translation>Das ist die Energie des Kaons. Sein Impuls ist kleiner, denn E² = m² + p².</translation>
    </message>
    <message>
        <source>That is the kinetic energy T = E − m. The whole energy E includes the mass.</source>
        <translation>Das ist die kinetische Energie T = E − m. Die Gesamtenergie E schließt die Masse ein.</translation>
    </message>
    <message>
        <source>That is the kinetic energy of both together, and not a momentum.</source>
        <translation>Das ist die kinetische Energie beider zusammen und kein Impuls.</translation>
    </message>
    <message>
        <source>That is the mass plus the kinetic energy of school mechanics, which holds only for slow particles.</source>
        <translation>Das ist die Masse plus die kinetische Energie der Schulmechanik, die nur für langsame Teilchen gilt.</translation>
    </message>
    <message>
        <source>That is the new mass alone. The products must also carry on the beam&apos;s momentum, and that motion takes energy too.</source>
        <translation>Das ist nur die neue Masse. Die Produkte müssen auch den Impuls des Strahls weitertragen, und diese Bewegung braucht ebenfalls Energie.</translation>
    </message>
    <message>
        <source>That is the second factor alone. Multiply it by $p_1 + p_2$.</source>
        <translation>Das ist nur der zweite Faktor. Multiplizieren Sie ihn mit $p_1 + p_2$.</translation>
    </message>
    <message>
        <source>That is the square. Take the root at the end.</source>
        <translation>Das ist das Quadrat. Ziehen Sie am Ende die Wurzel.</translation>
    </message>
    <message>
        <source>That is the sum of the masses, but masses do not simply add. You also get it with |Σp| = 12 + 3, but opposite momenta subtract.</source>
        <translation>Das ist die Summe der Massen, aber Massen addieren sich nicht einfach. Es folgt auch aus |Σp| = 12 + 3, aber entgegengesetzte Impulse zieht man ab.</translation>
    </message>
    <message>
        <source>That is the sum of the masses. Motion counts towards M too.</source>
        <translation>Das ist die Summe der Massen. Auch die Bewegung trägt zu M bei.</translation>
    </message>
    <message>
        <source>That is the sum of the squared masses. The term has cross terms between the particles too.</source>
        <translation>Das ist die Summe der Massenquadrate. Der Term enthält auch gemischte Glieder beider Teilchen.</translation>
    </message>
    <message>
        <source>That is the total energy. Some of it is the motion of the pair as a whole, so subtract |Σp|² from its square.</source>
        <translation>Das ist die Gesamtenergie. Ein Teil davon ist die Bewegung des ganzen Paares, ziehen Sie also |Σp|² von ihrem Quadrat ab.</translation>
    </message>
    <message>
        <source>That is the whole of M². Nearly all of it is the massless term, which you subtract.</source>
        <translation>Das ist das ganze M². Fast alles davon ist der masselose Term, den Sie abziehen.</translation>
    </message>
    <message>
        <source>That is true of the exact M. The massless formula changes, because the daughters are no longer about equally fast.</source>
        <translation>Das gilt für das exakte M. Die masselose Formel ändert sich, denn die Tochterteilchen sind nicht mehr etwa gleich schnell.</translation>
    </message>
    <message>
        <source>That is true of η. But the proton gets faster, to {beta1:3} c, and so moves faster along the beam too.</source>
        <translation>Das gilt für η. Das Proton wird aber schneller, bis {beta1:3} c, und damit auch längs des Strahls.</translation>
    </message>
    <message>
        <source>That is ΣE − |Σp|, which does fall. But M comes from the difference of their squares.</source>
        <translation>Das ist ΣE − |Σp|, und das fällt tatsächlich. M folgt aber aus der Differenz ihrer Quadrate.</translation>
    </message>
    <message>
        <source>That is ΣE − |Σp|. Square each of them before you subtract, and take the root at the end.</source>
        <translation>Das ist ΣE − |Σp|. Quadrieren Sie beide vor dem Abziehen, und ziehen Sie am Ende die Wurzel.</translation>
    </message>
    <message>
        <source>That would be far more than the whole of M², which is {msq_exact:3} GeV².</source>
        <translation>Das wäre weit mehr als das ganze M², das {msq_exact:3} GeV² beträgt.</translation>
    </message>
    <message>
        <source>That would be so if M grew in step with ΣE. But |Σp| also falls, from 10 GeV to 0.</source>
        <translation>So wäre es, wenn M im Gleichschritt mit ΣE wüchse. Aber zugleich fällt |Σp| von 10 GeV auf 0.</translation>
    </message>
    <message>
        <source>That would need more speed than the massless twin has, and nothing is faster than light.</source>
        <translation>Dazu müsste es schneller sein als der masselose Zwilling, und nichts ist schneller als Licht.</translation>
    </message>
    <message>
        <source>The (m/E)⁴ term as published</source>
        <translation>Der (m/E)⁴-Term wie publiziert</translation>
    </message>
    <message>
        <source>The Z is a particle with a mass of 91 GeV. It decays, which means that it turns into lighter particles, too soon for any detector to see it. Here the Z, called the parent, turns into two muons (μ), heavier cousins of the electron, of 0.106 GeV each. Energy and momentum are conserved, so the invariant mass of the muons is the mass of the Z. That is how it is found.</source>
        <translation>Das Z ist ein Teilchen mit einer Masse von 91 GeV. Es zerfällt, wird also zu leichteren Teilchen, bevor ein Detektor es sehen kann. Hier wird das Z, Mutterteilchen genannt, zu zwei Myonen (μ), schwereren Verwandten des Elektrons, von je 0.106 GeV. Energie und Impuls bleiben erhalten, also ist die invariante Masse der Myonen die Masse des Z. So wird es gefunden.</translation>
    </message>
    <message>
        <source>The ball is a particle with the speed v, and the arrow is its momentum p. It also has a mass m and an energy E. Even at rest it has the energy mc², where c is the speed of light. Physicists choose units in which c = 1. Then m, p and E are all in GeV (gigaelectronvolts), and a proton has m = 0.94 GeV. At any speed, E² = m² + p², as for the sides of a right-angled triangle. So E and p also give you the mass. A mass that is found in this way is called an invariant mass, M.</source>
        <translation>Die Kugel ist ein Teilchen mit der Geschwindigkeit v, der Pfeil sein Impuls p. Es hat auch eine Masse m und eine Energie E. Selbst in Ruhe hat es die Energie mc², wobei c die Lichtgeschwindigkeit ist. In der Physik wählt man Einheiten mit c = 1. Dann stehen m, p und E alle in GeV (Gigaelektronenvolt), und ein Proton hat m = 0.94 GeV. Stets gilt E² = m² + p², wie im rechtwinkligen Dreieck. Aus E und p folgt also auch die Masse. Eine so bestimmte Masse heißt invariante Masse M.</translation>
    </message>
    <message>
        <source>The balls marked p are protons. The beam proton, with a momentum of 10 GeV, hits the target proton. Energy and momentum are conserved, so whatever comes out has the same M as what went in. Here the protons just bounce off each other. But they could also turn into other particles, whose masses add up to M at most. The triangle has the sides ΣE, |Σp| and M.</source>
        <translation>Die Kugeln mit p sind Protonen. Das Strahlproton trifft mit einem Impuls von 10 GeV das Targetproton, sein Ziel. Energie und Impuls bleiben erhalten, also hat alles, was herauskommt, dasselbe M wie das, was hineinging. Hier prallen die Protonen nur ab. Sie könnten aber auch zu anderen Teilchen werden, deren Massen zusammen höchstens M sind. Das Dreieck hat die Seiten ΣE, |Σp| und M.</translation>
    </message>
    <message>
        <source>The bar of the pair 1,2 shrinks. But pion 1 also turns away from pion 3, so the bar of 1,3 grows.</source>
        <translation>Der Balken des Paares 1,2 schrumpft. Pion 1 dreht sich aber auch von Pion 3 weg, also wächst der von 1,3.</translation>
    </message>
    <message>
        <source>The bar of the pair 2,3 may move on the stack, but it keeps its size, since neither of those pions has turned.</source>
        <translation>Der Balken des Paares 2,3 kann im Stapel wandern, behält aber seine Größe, denn keines dieser Pionen wurde gedreht.</translation>
    </message>
    <message>
        <source>The blue term knows only the momenta, and they fall. The corrections make up for part of that. In the plot, each further curve takes in one more term, and stays near the exact M for longer. At m/E = 0.8 the massless M is {error0:2%} low. With one correction it is {error1:2%} low, and with both {error2:2%}.</source>
        <translation>Der blaue Term kennt nur die Impulse, und die sinken. Die Korrekturen gleichen das zum Teil aus. Im Diagramm nimmt jede weitere Kurve einen Term hinzu und bleibt länger beim exakten M. Bei m/E = 0.8 ist das masselose M um {error0:2%} zu klein, mit einer Korrektur um {error1:2%} und mit beiden um {error2:2%}.</translation>
    </message>
    <message>
        <source>The centre-of-mass frame</source>
        <translation>Das Schwerpunktsystem</translation>
    </message>
    <message>
        <source>The correction, or (m/E)² term, is $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$. Halving m/E leaves the momenta nearly the same, so it falls to about a quarter, {msq_term1:3} GeV². At m/E = 0.1 the massless M² is {msq_rest0/msq_exact:2%} low, and with the correction only {msq_rest1/msq_exact:2%}.</source>
        <translation>Die Korrektur, der (m/E)²-Term, ist $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$. Beim halben m/E bleiben die Impulse fast gleich, also fällt sie auf etwa ein Viertel, {msq_term1:3} GeV². Bei m/E = 0.1 ist das masselose M² um {msq_rest0/msq_exact:2%} zu klein, mit der Korrektur nur um {msq_rest1/msq_exact:2%}.</translation>
    </message>
    <message>
        <source>The corrections and the direction</source>
        <translation>Die Korrekturen und die Richtung</translation>
    </message>
    <message>
        <source>The corrections go on for ever, as a series. Order 0 is the massless formula, order 1 adds the (m/E)² term, order 2 the (m/E)⁴ term, and so on. Each dot is the fraction of M that is still missing, on a logarithmic axis. As a rough rule, each further order multiplies that fraction by (m/E)².</source>
        <translation>Die Korrekturen gehen als Reihe endlos weiter. Ordnung 0 ist die masselose Formel, Ordnung 1 fügt den (m/E)²-Term hinzu, Ordnung 2 den (m/E)⁴-Term und so weiter. Jeder Punkt ist der Bruchteil von M, der noch fehlt, auf einer logarithmischen Achse. Als Faustregel multipliziert jede weitere Ordnung diesen Bruchteil mit (m/E)².</translation>
    </message>
    <message>
        <source>The cut at 3.5 GeV leaves {events:4} events, and the error of M is then {fit_mass_error:2} GeV. That is still far less than σ = {fit_width:2} GeV. Averaging many events fixes the middle far better than one measurement can. But a detector that reads too high would still shift them all.</source>
        <translation>Der Schnitt bei 3.5 GeV lässt {events:4} Ereignisse übrig, und der Fehler von M ist dann {fit_mass_error:2} GeV. Das ist noch weit weniger als σ = {fit_width:2} GeV. Viele Ereignisse legen die Mitte viel besser fest als eine Messung. Ein Detektor, der zu viel anzeigt, würde aber alle verschieben.</translation>
    </message>
    <message>
        <source>The daughters reveal their parent</source>
        <translation>Die Tochterteilchen verraten ihr Mutterteilchen</translation>
    </message>
    <message>
        <source>The energies add as plain numbers, but the momenta add as arrows. M² is the difference between the squares of those two sums.</source>
        <translation>Die Energien addieren sich als bloße Zahlen, die Impulse aber als Pfeile. M² ist die Differenz der Quadrate dieser beiden Summen.</translation>
    </message>
    <message>
        <source>The energies add up to {energy_sum:3} GeV, and the momenta to only {total_p:2} GeV. So M is well above the {mass_sum:2} GeV of the two masses.</source>
        <translation>Die Energien ergeben zusammen {energy_sum:3} GeV, die Impulse aber nur {total_p:2} GeV. Darum liegt M weit über den {mass_sum:2} GeV der beiden Massen.</translation>
    </message>
    <message>
        <source>The energy of one particle</source>
        <translation>Die Energie eines Teilchens</translation>
    </message>
    <message>
        <source>The error follows the square of m/E. So m/E follows the root of the error, and not its square.</source>
        <translation>Der Fehler folgt dem Quadrat von m/E. Also folgt m/E der Wurzel des Fehlers und nicht seinem Quadrat.</translation>
    </message>
    <message>
        <source>The error has the root of N in the denominator, so a quarter of the events only doubles it.</source>
        <translation>Im Nenner des Fehlers steht die Wurzel aus N, also verdoppelt ihn ein Viertel der Ereignisse nur.</translation>
    </message>
    <message>
        <source>The exact M is that of the Z at any speed. In this decay the muons are equally fast, and their masses add up to 0.21 GeV. So the massless formula loses just 0.21² from 91², and its M is only {error0:1%} low. In the graph its dashed line lies on the exact one, and in the picture each muon covers its blue ring.</source>
        <translation>Das exakte M ist bei jedem Tempo das des Z. In diesem Zerfall sind die Myonen gleich schnell, und ihre Massen ergeben 0.21 GeV. Die masselose Formel verliert also nur 0.21² von 91², und ihr M ist nur {error0:1%} zu klein. Im Graphen liegt ihre gestrichelte Linie auf der exakten, und im Bild verdeckt jedes Myon seinen blauen Ring.</translation>
    </message>
    <message>
        <source>The exact M is {m_exact:3} GeV, so the massless formula is {error0:2%} too low. It is always too low, because each p is less than its E.</source>
        <translation>Das exakte M ist {m_exact:3} GeV, die masselose Formel liegt also {error0:2%} zu tief. Sie liegt immer zu tief, weil jedes p kleiner ist als sein E.</translation>
    </message>
    <message>
        <source>The exact M² grows, to {msq_exact:3} GeV². But it is the corrections that bring the masses in.</source>
        <translation>Das exakte M² wächst, auf {msq_exact:3} GeV². Die Massen kommen aber erst durch die Korrekturen herein.</translation>
    </message>
    <message>
        <source>The first correction</source>
        <translation>Die erste Korrektur</translation>
    </message>
    <message>
        <source>The formula and its corrections</source>
        <translation>Die Formel und ihre Korrekturen</translation>
    </message>
    <message>
        <source>The formula does best when the daughters are equally fast, as they nearly were. Now the kaon has only {beta1:2} c.</source>
        <translation>Am besten ist die Formel, wenn die Tochterteilchen gleich schnell sind, wie sie es fast waren. Nun hat das Kaon nur {beta1:2} c.</translation>
    </message>
    <message>
        <source>The kaons are now fast, but they also fly almost side by side. M has not grown, so the same loss matters just as much.</source>
        <translation>Die Kaonen sind nun schnell, fliegen aber fast nebeneinander. M ist nicht gewachsen, also wiegt derselbe Verlust genauso schwer.</translation>
    </message>
    <message>
        <source>The mass enters E² = m² + p² only as its square, so the powers go up in steps of two.</source>
        <translation>Die Masse geht in E² = m² + p² nur als Quadrat ein, also steigen die Potenzen in Zweierschritten.</translation>
    </message>
    <message>
        <source>The masses are the same, but they count for less in a faster particle: E is {E1:4} GeV, hardly more than p.</source>
        <translation>Die Massen sind gleich, zählen aber bei einem schnelleren Teilchen weniger: E ist {E1:4} GeV, kaum mehr als p.</translation>
    </message>
    <message>
        <source>The massless formula</source>
        <translation>Die masselose Formel</translation>
    </message>
    <message>
        <source>The massless formula does best at equal speeds. It does worst when the heavy kaon is left far behind the pion, since much of the kaon&apos;s E is then mass. At θ* = 160° it gives {m_order0:3} GeV, while the exact M stays that of the D⁰. Real decays go every way, so one true mass becomes a smear of wrong ones.</source>
        <translation>Am besten ist die masselose Formel bei gleichem Tempo. Am schlechtesten ist sie, wenn das schwere Kaon weit hinter dem Pion bleibt, denn viel von seinem E ist dann Masse. Bei θ* = 160° gibt sie {m_order0:3} GeV, während das exakte M das des D⁰ bleibt. Echte Zerfälle gehen in alle Richtungen, also verschmiert eine wahre Masse zu vielen falschen.</translation>
    </message>
    <message>
        <source>The massless formula makes M² too small. Its first correction is the (m/E)² term, $\sum p \times \sum p\,(m/E)^2$, in which both sums run over the particles.</source>
        <translation>Die masselose Formel macht M² zu klein. Ihre erste Korrektur ist der (m/E)²-Term $\sum p \times \sum p\,(m/E)^2$, in dem beide Summen über die Teilchen laufen.</translation>
    </message>
    <message>
        <source>The massless formula treats each particle as if it had no mass, so that its energy E equals its momentum p.</source>
        <translation>Die masselose Formel behandelt jedes Teilchen, als hätte es keine Masse, sodass seine Energie E gleich seinem Impuls p ist.</translation>
    </message>
    <message>
        <source>The massless formula&apos;s one approximation is to put p for E, and no angle enters that. So at fixed energies, only the massless term changes with η. In the plot every correction is a level line, though its share of M² changes.</source>
        <translation>Die einzige Näherung der masselosen Formel ist, p für E zu setzen, und darin kommt kein Winkel vor. Bei festen Energien ändert sich also nur der masselose Term mit η. Im Diagramm ist jede Korrektur eine waagerechte Linie, auch wenn sich ihr Anteil an M² ändert.</translation>
    </message>
    <message>
        <source>The momenta are 4 GeV and 3 GeV. Open the angle to 90°. How large is the total momentum |Σp| then?</source>
        <translation>Die Impulse sind 4 GeV und 3 GeV. Öffnen Sie den Winkel auf 90°. Wie groß ist dann der Gesamtimpuls |Σp|?</translation>
    </message>
    <message>
        <source>The momenta are {p1:4} GeV and {p2:4} GeV, and step 7 multiplies the two sums. The angle was not needed: at given masses and energies, the correction is the same in every direction.</source>
        <translation>Die Impulse sind {p1:4} GeV und {p2:4} GeV, und Schritt 7 multipliziert die beiden Summen. Der Winkel war nicht nötig: Bei gegebenen Massen und Energien ist die Korrektur in jeder Richtung gleich.</translation>
    </message>
    <message>
        <source>The momenta grow, but the angle between them shrinks, from 28° to {angle12:1}°. The two changes cancel.</source>
        <translation>Die Impulse wachsen, aber der Winkel zwischen ihnen schrumpft von 28° auf {angle12:1}°. Beides hebt sich auf.</translation>
    </message>
    <message>
        <source>The momenta hardly change. But step 7 multiplies them by (m/E)², which does.</source>
        <translation>Die Impulse ändern sich kaum. Schritt 7 multipliziert sie aber mit (m/E)², und das ändert sich.</translation>
    </message>
    <message>
        <source>The momenta point in opposite directions, so the total momentum is their difference.</source>
        <translation>Die Impulse zeigen in entgegengesetzte Richtungen, also ist der Gesamtimpuls ihre Differenz.</translation>
    </message>
    <message>
        <source>The muon has more.</source>
        <translation>Das Myon hat mehr.</translation>
    </message>
    <message>
        <source>The muon is heavier, but it is also slower: it flies at {beta1:2} c.</source>
        <translation>Das Myon ist schwerer, aber auch langsamer: Es fliegt mit {beta1:2} c.</translation>
    </message>
    <message>
        <source>The neutrino has more.</source>
        <translation>Das Neutrino hat mehr.</translation>
    </message>
    <message>
        <source>The neutrino is faster, but speed alone is not momentum. The two momenta must add up to 0.</source>
        <translation>Das Neutrino ist schneller, aber Tempo allein ist kein Impuls. Die beiden Impulse müssen zusammen 0 ergeben.</translation>
    </message>
    <message>
        <source>The orange term contains only |p|, m and E, and turning changes none of them.</source>
        <translation>Der orange Term enthält nur |p|, m und E, und das Drehen ändert keines davon.</translation>
    </message>
    <message>
        <source>The overcount does grow. But it takes away only what the pairs have counted too often.</source>
        <translation>Der Überschuss wächst zwar. Er nimmt aber nur weg, was die Paare zu oft gezählt haben.</translation>
    </message>
    <message>
        <source>The paper takes a longer road to the (m/E)² term. It writes the exact M² of a pair as $m_1^2 + m_2^2 + 2 m_{\mathrm{T}1} m_{\mathrm{T}2} \cosh\Delta y - 2 p_{\mathrm{T}1} p_{\mathrm{T}2} \cos\Delta\phi$, in which mT is the square root √(pT² + m²). Two steps turn this into the massless formula. The first drops the masses, so that mT becomes pT, and makes M² too small. The second puts Δη for the difference of the rapidities, Δy, and here makes it too large. The (m/E)² term has one part to undo each step.</source>
        <translation>Der Artikel geht einen längeren Weg zum (m/E)²-Term. Er schreibt das exakte M² eines Paares als $m_1^2 + m_2^2 + 2 m_{\mathrm{T}1} m_{\mathrm{T}2} \cosh\Delta y - 2 p_{\mathrm{T}1} p_{\mathrm{T}2} \cos\Delta\phi$, wobei mT die Wurzel √(pT² + m²) ist. Zwei Schritte machen daraus die masselose Formel. Der erste lässt die Massen weg, sodass mT zu pT wird, und macht M² zu klein. Der zweite setzt Δη für die Differenz der Rapiditäten, Δy, und macht es hier zu groß. Der (m/E)²-Term hat für jeden Schritt einen Teil, der ihn ausgleicht.</translation>
    </message>
    <message>
        <source>The parent had no momentum, so both daughters have the same p. Their energies add up to M.</source>
        <translation>Das Mutterteilchen hatte keinen Impuls, also haben beide Töchter dasselbe p. Ihre Energien ergeben zusammen M.</translation>
    </message>
    <message>
        <source>The parent&apos;s mass is the invariant mass of its daughters. Keep at least four digits until the end.</source>
        <translation>Die Masse des Mutterteilchens ist die invariante Masse seiner Töchter. Rechnen Sie bis zum Schluss mit mindestens vier Stellen.</translation>
    </message>
    <message>
        <source>The pion has more.</source>
        <translation>Das Pion hat mehr.</translation>
    </message>
    <message>
        <source>The pion&apos;s m/E is larger, so the formula drops a larger fraction of its energy. But that energy is small: only {E1-p1:2} GeV is dropped.</source>
        <translation>Das m/E des Pions ist größer, also lässt die Formel einen größeren Bruchteil seiner Energie weg. Die ist aber klein: Nur {E1-p1:2} GeV fallen weg.</translation>
    </message>
    <message>
        <source>The point cannot move sideways, since m₁₂ is kept. Pion 2 gets faster, and flies at a wider angle to pion 3, so the square of m₂₃ rises, to {m23^2:3} GeV² at α = 150°. If 1 and 2 come from one short-lived particle, many decays share its m₁₂, and their points form an upright band. That is how such particles are found.</source>
        <translation>Seitwärts kann der Punkt nicht, da m₁₂ fest ist. Pion 2 wird schneller, und sein Winkel zu Pion 3 wächst, also steigt das Quadrat von m₂₃, auf {m23^2:3} GeV² bei α = 150°. Stammen 1 und 2 aus einem kurzlebigen Teilchen, so haben viele Zerfälle dessen m₁₂ und bilden ein senkrechtes Band. So findet man solche Teilchen.</translation>
    </message>
    <message>
        <source>The proton has more.</source>
        <translation>Das Proton hat mehr.</translation>
    </message>
    <message>
        <source>The rapidity of a particle, written y, is its speed along the beam on the stretched scale of a boost. On this scale, a boost of 1 adds 1 to y. The pseudorapidity η depends on the direction alone. It is what y would be for the massless twin. Proton 1 has η = {eta:2} and y = {y:3}.</source>
        <translation>Die Rapidität eines Teilchens, y, ist seine Geschwindigkeit längs des Strahls auf der gedehnten Skala des Boosts. Auf dieser Skala erhöht ein Boost von 1 sie um 1. Die Pseudorapidität η hängt nur von der Richtung ab. Sie ist das y des masselosen Zwillings. Proton 1 hat η = {eta:2} und y = {y:3}.</translation>
    </message>
    <message>
        <source>The remainder begins with (m/E)⁶. The plot shows each term on logarithmic axes, on which every step multiplies by the same factor. A power is a straight line there, and a higher power is steeper. While m/E is small, each factor of 10 in it changes the corrections by 10² and 10⁴, and the remainder by 10⁶.</source>
        <translation>Der Rest beginnt mit (m/E)⁶. Das Diagramm zeigt jeden Term auf logarithmischen Achsen, auf denen jeder Schritt mit demselben Faktor multipliziert. Eine Potenz ist dort eine Gerade, und eine höhere ist steiler. Solange m/E klein ist, ändert jeder Faktor 10 darin die Korrekturen um 10² und 10⁴ und den Rest um 10⁶.</translation>
    </message>
    <message>
        <source>The root of 10 is about 3, so for 0.1% they need an m/E below {limit0:2}. The map&apos;s colours show the error for every m/E and every direction η of pion 1, and the dot is this pair. Below the thick line, the error is within the tolerance. The line dips where the pions fly close together, since M is smallest there.</source>
        <translation>Die Wurzel aus 10 ist etwa 3, also brauchen sie für 0.1% ein m/E unter {limit0:2}. Die Farben der Karte zeigen den Fehler für jedes m/E und jede Richtung η von Pion 1, und der Punkt ist dieses Paar. Unter der dicken Linie liegt der Fehler in der Toleranz. Die Linie sinkt, wo die Pionen eng beisammen fliegen, denn dort ist M am kleinsten.</translation>
    </message>
    <message>
        <source>The same mass.</source>
        <translation>Die gleiche Masse.</translation>
    </message>
    <message>
        <source>The same steps, carried further, give a second correction, with (m/E)⁴. So here are three terms of M². The blue one is the massless formula, in which α is the angle between the two momenta. The orange one is the correction that you have just derived, and the green one is new. It is marked “corrected” because the paper&apos;s version has a wrong sign. Σ|p| is another way to write p₁ + p₂.</source>
        <translation>Dieselben Schritte, weitergeführt, geben eine zweite Korrektur, mit (m/E)⁴. Hier stehen also drei Terme von M². Der blaue ist die masselose Formel, in der α der Winkel zwischen den Impulsen ist. Der orange ist die eben hergeleitete Korrektur, und der grüne ist neu. Er heißt „korrigiert“, weil er im Artikel ein falsches Vorzeichen hat. Σ|p| ist eine andere Schreibweise für p₁ + p₂.</translation>
    </message>
    <message>
        <source>The sum over the pairs does grow, but the overcount grows too, by just the right amount.</source>
        <translation>Die Summe über die Paare wächst zwar, aber der Überschuss auch, und zwar genau passend.</translation>
    </message>
    <message>
        <source>The top quark, at 173 GeV, is the heaviest elementary particle known, so those that a collider makes are often slow. At first these two lag far behind their massless twins. There are four values of M: exact, massless, with one correction, and with both. The fraction of M that both corrections leave out is roughly proportional to (m/E)⁶.</source>
        <translation>Das Top-Quark ist mit 173 GeV das schwerste bekannte Elementarteilchen, daher sind die an einem Collider erzeugten oft langsam. Anfangs bleiben diese beiden weit hinter ihren masselosen Zwillingen. Sie sehen vier Werte von M: exakt, masselos, mit einer Korrektur und mit beiden. Der Bruchteil von M, den beide Korrekturen auslassen, ist ungefähr proportional zu (m/E)⁶.</translation>
    </message>
    <message>
        <source>The total momentum rises, to {total_p:3} GeV. But its square is subtracted.</source>
        <translation>Der Gesamtimpuls steigt, auf {total_p:3} GeV. Sein Quadrat wird aber abgezogen.</translation>
    </message>
    <message>
        <source>The two momenta must cancel, so they are equal. The energies are not: the heavier kaon gets {E1:3} GeV, and the pion {E2:3} GeV.</source>
        <translation>Die beiden Impulse müssen sich aufheben, also sind sie gleich groß. Die Energien sind es nicht: Das schwerere Kaon bekommt {E1:3} GeV und das Pion {E2:3} GeV.</translation>
    </message>
    <message>
        <source>The two parts add up to the (m/E)² term, {msq_term1:2} GeV², which is the level line in the plot. The first part is marked “square root”, and the second “pseudorapidity”. Near the beam each step alone makes a large error, but the two largely cancel.</source>
        <translation>Beide Teile ergeben zusammen den (m/E)²-Term, {msq_term1:2} GeV², die waagerechte Linie im Diagramm. Der erste heißt dort „Wurzel“, der zweite „Pseudorapidität“. Nahe dem Strahl macht jeder Schritt allein einen großen Fehler, aber beide heben sich weitgehend auf.</translation>
    </message>
    <message>
        <source>The whole momentum p stays the same, but less of it points across the beam.</source>
        <translation>Der ganze Impuls p bleibt gleich, aber weniger davon zeigt quer zum Strahl.</translation>
    </message>
    <message>
        <source>The width σ hardly changes, since the detector is the same. But fewer events fix the middle less well.</source>
        <translation>Die Breite σ ändert sich kaum, denn der Detektor ist derselbe. Weniger Ereignisse legen die Mitte aber schlechter fest.</translation>
    </message>
    <message>
        <source>The φ meson is a particle with a mass of 1.019 GeV, and has nothing to do with the angle φ. It decays to two particles called kaons (K), whose masses add up to 0.987 GeV. These two kaons are equally fast, so the massless formula makes M² too small by the square of that sum. Here it gives only 0.25 GeV for M.</source>
        <translation>Das φ-Meson ist ein Teilchen mit einer Masse von 1.019 GeV und hat mit dem Winkel φ nichts zu tun. Es zerfällt in zwei Teilchen namens Kaonen (K), deren Massen zusammen 0.987 GeV sind. Diese beiden Kaonen sind gleich schnell, also macht die masselose Formel M² um das Quadrat dieser Summe zu klein. Hier gibt sie für M nur 0.25 GeV.</translation>
    </message>
    <message>
        <source>Their m/E are alike, but the proton has ten times the energy, and so loses more.</source>
        <translation>Ihre m/E sind ähnlich, aber das Proton hat die zehnfache Energie und verliert daher mehr.</translation>
    </message>
    <message>
        <source>Then their sum would rise. But you have seen that the (m/E)² term depends on no direction.</source>
        <translation>Dann würde ihre Summe steigen. Sie haben aber gesehen, dass der (m/E)²-Term von keiner Richtung abhängt.</translation>
    </message>
    <message>
        <source>These two particles fly apart at an angle, and only one step is new. Let x point to the right, and y upwards. The angle between a particle&apos;s path and x is called φ (phi). It is 0° for particle 1, and the slider&apos;s angle for particle 2. Split each momentum into p&#xa0;cos&#xa0;φ along x, and p&#xa0;sin&#xa0;φ along y. Add the x parts, and add the y parts. By Pythagoras, |Σp|² is the sum of the squares of those two totals.</source>
        <translation>Diese Teilchen fliegen unter einem Winkel auseinander, und nur ein Schritt ist neu. Die x-Achse zeige nach rechts, die y-Achse nach oben. Der Winkel einer Bahn zur x-Achse heißt φ (Phi). Er ist 0° für Teilchen 1 und der Winkel des Reglers für Teilchen 2. Zerlegen Sie jeden Impuls in p&#xa0;cos&#xa0;φ längs x und p&#xa0;sin&#xa0;φ längs y. Addieren Sie die x-Anteile und die y-Anteile. Nach Pythagoras ist |Σp|² die Summe der Quadrate dieser beiden Summen.</translation>
    </message>
    <message>
        <source>These {events:4} muon pairs are simulated, and come from a table in the course&apos;s folder. The pairs from a J/ψ pile up in a peak, and a fit puts it at {fit_mass:4} GeV.</source>
        <translation>Diese {events:4} Myonenpaare sind simuliert und stammen aus einer Tabelle im Ordner des Kurses. Die Paare aus einem J/ψ häufen sich in einem Peak, und ein Fit findet ihn bei {fit_mass:4} GeV.</translation>
    </message>
    <message>
        <source>They all stay at rest.</source>
        <translation>Sie bleiben alle in Ruhe.</translation>
    </message>
    <message>
        <source>They fly far apart.</source>
        <translation>Sie fliegen weit auseinander.</translation>
    </message>
    <message>
        <source>They fly on together.</source>
        <translation>Sie fliegen gemeinsam weiter.</translation>
    </message>
    <message>
        <source>They get half way there.</source>
        <translation>Sie schaffen den halben Weg.</translation>
    </message>
    <message>
        <source>They hardly change at all.</source>
        <translation>Sie ändern sich kaum.</translation>
    </message>
    <message>
        <source>They reach the peak.</source>
        <translation>Sie erreichen den Peak.</translation>
    </message>
    <message>
        <source>This course is your own copy, so change whatever you like. Press Ctrl+T to see how this text and its question were written. Here two photons of 1 GeV each fly apart, and together they have the mass $M$ = {m_exact:3} GeV.</source>
        <translation>Dieser Kurs ist Ihre eigene Kopie, Sie dürfen also alles ändern. Mit Strg+T sehen Sie, wie dieser Text und seine Frage geschrieben sind. Hier fliegen zwei Photonen von je 1 GeV auseinander, und zusammen haben sie die Masse $M$ = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>This particle has m = 3 GeV. Speed it up to p = 4 GeV. What is its energy E then?</source>
        <translation>Dieses Teilchen hat m = 3 GeV. Beschleunigen Sie es auf p = 4 GeV. Wie groß ist dann seine Energie E?</translation>
    </message>
    <message>
        <source>Three particles, three pairs</source>
        <translation>Drei Teilchen, drei Paare</translation>
    </message>
    <message>
        <source>Three pions fly from one point, seen here along the beam. At first M = 0.494 GeV, so they could be the daughters of a kaon. Three particles make three pairs. Each pale bar is what the massless formula gives for one pair&apos;s M², and the bars stack up to what it gives for all three. The pions&apos; own masses are most of M, so this total lies far below the exact M², which is {msq_exact:3} GeV².</source>
        <translation>Drei Pionen fliegen von einem Punkt weg, hier entlang des Strahls gesehen. Anfangs ist M = 0.494 GeV, sie könnten also von einem Kaon stammen. Drei Teilchen bilden drei Paare. Jeder helle Balken ist das M² eines Paares nach der masselosen Formel, und gestapelt ergeben sie deren Wert für alle drei. Die Massen der Pionen sind der größte Teil von M, also liegt die Summe weit unter dem exakten M² von {msq_exact:3} GeV².</translation>
    </message>
    <message>
        <source>Tripling p cuts the error to less than a third. E − p itself shrinks, from 1 GeV to {E1-p1:2} GeV, while M grows.</source>
        <translation>Dreifaches p senkt den Fehler auf weniger als ein Drittel. E − p selbst schrumpft von 1 GeV auf {E1-p1:2} GeV, während M wächst.</translation>
    </message>
    <message>
        <source>Turn muon 1 back until M is 125 GeV again.</source>
        <translation>Drehen Sie Myon 1 zurück, bis M wieder 125 GeV ist.</translation>
    </message>
    <message>
        <source>Turn muon 1 until it flies almost beside muon 2, and keep all four energies the same. What happens to the M of all four?</source>
        <translation>Drehen Sie Myon 1, bis es fast neben Myon 2 fliegt, bei denselben vier Energien. Was geschieht mit dem M aller vier?</translation>
    </message>
    <message>
        <source>Turn particle 1 to η = 4, and keep its energy. The published term grows to 16,000 GeV². What is left of the exact M² after the same two subtractions?</source>
        <translation>Drehen Sie Teilchen 1 bei gleicher Energie auf η = 4. Der veröffentlichte Term wächst auf 16&#xa0;000 GeV². Was bleibt vom exakten M² nach denselben zwei Abzügen?</translation>
    </message>
    <message>
        <source>Turn pion 1 towards pion 2, to φ = 70°. How many of the three pale bars change their size?</source>
        <translation>Drehen Sie Pion 1 zu Pion 2 hin, auf φ = 70°. Wie viele der drei hellen Balken ändern ihre Größe?</translation>
    </message>
    <message>
        <source>Turn proton 1 towards the beam, to η = 3. What does the orange (m/E)² term do?</source>
        <translation>Drehen Sie Proton 1 zum Strahl hin, auf η = 3. Was tut der orange (m/E)²-Term?</translation>
    </message>
    <message>
        <source>Turn the muon around the beam with the slider φ. Do pT and η change?</source>
        <translation>Drehen Sie das Myon mit dem Regler φ um den Strahl. Ändern sich pT und η?</translation>
    </message>
    <message>
        <source>Turn α to either end. On the edge of the region, all three fly along one line.</source>
        <translation>Drehen Sie α an ein Ende. Am Rand des Gebiets fliegen alle drei auf einer Geraden.</translation>
    </message>
    <message>
        <source>Two fast pions leave a collision. Whether you may use the massless formula for them depends on the tolerance, which is the largest error in M that you will accept. As long as their directions stay the same, the formula&apos;s error is proportional to (m/E)².</source>
        <translation>Zwei schnelle Pionen verlassen eine Kollision. Ob Sie für sie die masselose Formel benutzen dürfen, hängt von der Toleranz ab, dem größten Fehler in M, den Sie hinnehmen. Solange ihre Richtungen gleich bleiben, ist der Fehler der Formel proportional zu (m/E)².</translation>
    </message>
    <message>
        <source>Two muons (1, 2) and two electrons (3, 4) fly from one point, seen here along the beam. At first M = 125 GeV, the mass of a particle called the Higgs boson, and the two muons alone have the 91 GeV of a Z. The Higgs boson was found in 2012, partly in such decays. Each pale bar is the M² of one of the six pairs. These particles are so light that the massless formula will do.</source>
        <translation>Zwei Myonen (1, 2) und zwei Elektronen (3, 4) fliegen von einem Punkt weg, hier entlang des Strahls gesehen. Anfangs ist M = 125 GeV, die Masse eines Teilchens namens Higgs-Boson, und die Myonen allein haben die 91 GeV eines Z. Das Higgs-Boson wurde 2012 unter anderem in solchen Zerfällen gefunden. Jeder helle Balken ist das M² eines der sechs Paare. Diese Teilchen sind so leicht, dass die masselose Formel genügt.</translation>
    </message>
    <message>
        <source>Two of them.</source>
        <translation>Zwei davon.</translation>
    </message>
    <message>
        <source>Two particles along a line</source>
        <translation>Zwei Teilchen auf einer Geraden</translation>
    </message>
    <message>
        <source>Two particles at any angle</source>
        <translation>Zwei Teilchen unter einem Winkel</translation>
    </message>
    <message>
        <source>Two particles fly apart, one up and one down, so that ΣE = M = 10 GeV at first. Now suppose that you fly past them to the left. To you, both then drift to the right. This change of view is called a boost. The slider gives your speed on a stretched scale: 1 is 76% of c, 1.5 is 91%, and no boost reaches c. A negative boost means that you fly to the right. The slider says “along the beam” because, in our pictures, an accelerator&apos;s beam of particles runs from left to right.</source>
        <translation>Zwei Teilchen fliegen auseinander, eines nach oben und eines nach unten, sodass anfangs ΣE = M = 10 GeV ist. Nun fliegen Sie nach links an ihnen vorbei. Für Sie treiben dann beide nach rechts. Dieser Wechsel des Standpunkts heißt Boost. Der Regler gibt Ihr Tempo auf einer gedehnten Skala an: 1 ist 76% von c, 1.5 ist 91%, und kein Boost erreicht c. Bei negativem Boost fliegen Sie nach rechts. „Entlang des Strahls“ steht dort, weil der Teilchenstrahl eines Beschleunigers in unseren Bildern von links nach rechts läuft.</translation>
    </message>
    <message>
        <source>Two particles fly in opposite directions. Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. What is their invariant mass M?</source>
        <translation>Zwei Teilchen fliegen in entgegengesetzte Richtungen. Teilchen 1 hat m = {m1:2} GeV und p = {p1:2} GeV. Teilchen 2 hat m = {m2:2} GeV und p = {p2:2} GeV. Wie groß ist ihre invariante Masse M?</translation>
    </message>
    <message>
        <source>Two particles, each with E = 10 GeV, are 90° apart. The massless formula makes one error: it puts p for E. The numbered steps estimate the missing part, E − p, from the ratio x = m/E. This x is near 0 for a fast particle, and 1 for one at rest. Σ adds one term for each particle, so Σp is p₁ + p₂, and $\sum p\,x^2$ is $p_1 x_1^2 + p_2 x_2^2$. The result is the massless formula, M₀², plus a correction, M₁². The “eq.” numbers are those of a paper by Fewell.</source>
        <translation>Zwei Teilchen mit je E = 10 GeV stehen unter 90° zueinander. Die masselose Formel macht einen Fehler: Sie setzt p für E. Die Schritte schätzen den fehlenden Teil, E − p, aus dem Verhältnis x = m/E. Dieses x ist fast 0 für ein schnelles Teilchen und 1 für ein ruhendes. Σ addiert einen Term je Teilchen, also ist Σp gleich p₁ + p₂ und $\sum p\,x^2$ gleich $p_1 x_1^2 + p_2 x_2^2$. Heraus kommt die masselose Formel, M₀², plus eine Korrektur, M₁². Die Nummern hinter „Gl.“ sind die eines Artikels von Fewell.</translation>
    </message>
    <message>
        <source>Two photons (γ), particles of light, fly from one point. Each has E = 1 GeV. A photon has no mass, so each has p = 1 GeV too. Add the energies as numbers, to get ΣE = 2 GeV (Σ means “sum”). Add the momenta as arrows, tip to tail, to get the pink arrow, whose length is |Σp|. The invariant mass M is the mass of the pair taken as one thing: M² = (ΣE)² − |Σp|².</source>
        <translation>Zwei Photonen (γ), also Lichtteilchen, fliegen von einem Punkt weg. Jedes hat E = 1 GeV. Ein Photon hat keine Masse, also ist auch p = 1 GeV. Addieren Sie die Energien als Zahlen zu ΣE = 2 GeV (Σ heißt „Summe“). Hängen Sie die Impulse als Pfeile aneinander, so erhalten Sie den rosa Pfeil mit der Länge |Σp|. Die invariante Masse M ist die Masse des Paares als Ganzes: M² = (ΣE)² − |Σp|².</translation>
    </message>
    <message>
        <source>Two photons have a mass</source>
        <translation>Zwei Photonen haben eine Masse</translation>
    </message>
    <message>
        <source>Two sources of one correction</source>
        <translation>Zwei Fehlerquellen, eine Korrektur</translation>
    </message>
    <message>
        <source>Upwards.</source>
        <translation>Nach oben.</translation>
    </message>
    <message>
        <source>Use $E = \sqrt{m^2 + p^2}$.</source>
        <translation>Verwenden Sie $E = \sqrt{m^2 + p^2}$.</translation>
    </message>
    <message>
        <source>What invariant mass is</source>
        <translation>Was die invariante Masse ist</translation>
    </message>
    <message>
        <source>What is the mass of the pair when the photons fly in opposite directions?</source>
        <translation>Welche Masse hat das Paar, wenn die Photonen in entgegengesetzte Richtungen fliegen?</translation>
    </message>
    <message>
        <source>When the momenta cancel, all of the energy counts as mass.</source>
        <translation>Wenn sich die Impulse aufheben, zählt die ganze Energie als Masse.</translation>
    </message>
    <message>
        <source>Where may I use it?</source>
        <translation>Wo darf ich sie verwenden?</translation>
    </message>
    <message>
        <source>Which particle was it?</source>
        <translation>Welches Teilchen war es?</translation>
    </message>
    <message>
        <source>Which way the daughters go</source>
        <translation>Wohin die Tochterteilchen fliegen</translation>
    </message>
    <message>
        <source>Whose mass is to blame</source>
        <translation>Welche Masse ist schuld?</translation>
    </message>
    <message>
        <source>With a boost of 1, you find ΣE = 15.43 GeV and |Σp| = 11.75 GeV. What do you find for M?</source>
        <translation>Bei einem Boost von 1 messen Sie ΣE = 15.43 GeV und |Σp| = 11.75 GeV. Was finden Sie für M?</translation>
    </message>
    <message>
        <source>With five equal masses the last two bars agree. Make particle 1 three times as heavy, at the same energy. How does the third bar then compare with the last?</source>
        <translation>Bei fünf gleichen Massen stimmen die letzten beiden Balken überein. Machen Sie Teilchen 1 bei gleicher Energie dreimal so schwer. Wie steht der dritte dann zum letzten?</translation>
    </message>
    <message>
        <source>With m/E = 0.2, step 7 gives a correction of {msq_term1:3} GeV². Halve both masses, and keep the energies. What is the correction then?</source>
        <translation>Bei m/E = 0.2 gibt Schritt 7 eine Korrektur von {msq_term1:3} GeV². Halbieren Sie beide Massen bei gleichen Energien. Wie groß ist sie dann?</translation>
    </message>
    <message>
        <source>With muon 1 at φ = −150°, the muons fly close together. Their bar has shrunk by more than any other has grown, and M is {m_exact:3} GeV. So these four cannot have come from a Higgs boson.</source>
        <translation>Mit Myon 1 bei φ = −150° fliegen die Myonen eng beisammen. Ihr Balken ist mehr geschrumpft, als irgendein anderer gewachsen ist, und M ist {m_exact:3} GeV. Diese vier können also nicht von einem Higgs-Boson stammen.</translation>
    </message>
    <message>
        <source>With p = 4 GeV each, M is 10 GeV, and the massless formula gives 8 GeV, which is 20% low. Give each p = 12 GeV. How far too low is the formula then?</source>
        <translation>Mit je p = 4 GeV ist M 10 GeV, und die masselose Formel gibt 8 GeV, also 20% zu wenig. Geben Sie jedem p = 12 GeV. Wie viel zu wenig gibt sie dann?</translation>
    </message>
    <message>
        <source>With p₂ = 3 GeV, ΣE = 15 + 5 = 20 GeV and |Σp| = 12 − 3 = 9 GeV. So M² = 20² − 9², and M = {m_exact:3} GeV. That is more than the sum of the two masses, because their motion away from each other counts too.</source>
        <translation>Mit p₂ = 3 GeV ist ΣE = 15 + 5 = 20 GeV und |Σp| = 12 − 3 = 9 GeV. Also ist M² = 20² − 9² und M = {m_exact:3} GeV. Das ist mehr als die Summe der beiden Massen, denn auch ihre Bewegung voneinander weg zählt mit.</translation>
    </message>
    <message>
        <source>With the target at rest, ΣE = 11 GeV and M = 4.5 GeV. Let the target come head on with p = 10 GeV, so that ΣE = 20 GeV. What is M then?</source>
        <translation>Bei ruhendem Target ist ΣE = 11 GeV und M = 4.5 GeV. Nun komme es mit p = 10 GeV entgegen, sodass ΣE = 20 GeV ist. Wie groß ist dann M?</translation>
    </message>
    <message>
        <source>Work out $p\,(m/E)^2$ for each particle, and add the two.</source>
        <translation>Berechnen Sie $p\,(m/E)^2$ für jedes Teilchen, und addieren Sie beides.</translation>
    </message>
    <message>
        <source>Working out M along a line</source>
        <translation>M auf einer Geraden berechnen</translation>
    </message>
    <message>
        <source>Working out M at any angle</source>
        <translation>M bei jedem Winkel berechnen</translation>
    </message>
    <message>
        <source>You added m and p. It is their squares that add.</source>
        <translation>Sie haben m und p addiert. Es sind ihre Quadrate, die sich addieren.</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers both times. In the second square they are arrows.</source>
        <translation>Sie haben die Impulse beide Male als bloße Zahlen addiert. Im zweiten Quadrat sind sie Pfeile.</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers. They are arrows, so their directions count.</source>
        <translation>Sie haben die Impulse als bloße Zahlen addiert. Sie sind Pfeile, also zählt ihre Richtung.</translation>
    </message>
    <message>
        <source>You left out the square of m/E.</source>
        <translation>Sie haben m/E nicht quadriert.</translation>
    </message>
    <message>
        <source>You took E and p to be equal. A particle with a mass has E² = m² + p².</source>
        <translation>Sie haben E und p gleichgesetzt. Für ein Teilchen mit Masse gilt E² = m² + p².</translation>
    </message>
    <message>
        <source>Your calculator seems to be set to radians. The angle is in degrees.</source>
        <translation>Ihr Taschenrechner steht wohl auf Bogenmaß. Der Winkel ist in Grad angegeben.</translation>
    </message>
    <message>
        <source>pT = p sin θ, which is the length that you see when you look along the beam. At θ = 30° that is 5 GeV, and η = {eta:3}. Together, pT, η and φ say all there is to say about a momentum.</source>
        <translation>pT = p sin θ ist die Länge, die Sie beim Blick entlang des Strahls sehen. Bei θ = 30° sind das 5 GeV, und η = {eta:3}. Zusammen sagen pT, η und φ alles über einen Impuls.</translation>
    </message>
    <message>
        <source>pT shrinks, to {pt1:2} GeV. But the term has the whole momentum |p| in it, and that stays the same.</source>
        <translation>pT schrumpft, auf {pt1:2} GeV. Im Term steht aber der ganze Impuls |p|, und der bleibt gleich.</translation>
    </message>
    <message>
        <source>ΣE stays the same, but |Σp| depends on the directions. Here it falls to 0.</source>
        <translation>ΣE bleibt gleich, aber |Σp| hängt von den Richtungen ab. Hier fällt es auf 0.</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source> (%1 × %2 pixels)</source>
        <translation> (%1 × %2 Pixel)</translation>
    </message>
    <message>
        <source>&quot;cm&quot;, the number of a particle, or the three parts of a rapidity</source>
        <translation>&quot;cm&quot;, die Nummer eines Teilchens oder die drei Komponenten einer Rapidität</translation>
    </message>
    <message>
        <source>&quot;side&quot;, &quot;beam&quot;, &quot;plane&quot;, or an azimuth and an elevation in radians</source>
        <translation>&quot;side&quot;, &quot;beam&quot;, &quot;plane&quot; oder ein Azimut und ein Höhenwinkel im Bogenmaß</translation>
    </message>
    <message>
        <source>%1 %2 is not one of %3</source>
        <translation>%1 %2 ist keiner der Werte %3</translation>
    </message>
    <message>
        <source>%1 %2 must be a whole number from %3 to %4</source>
        <translation>%1 %2 muss eine ganze Zahl von %3 bis %4 sein</translation>
    </message>
    <message>
        <source>%1 (%2 for an absent particle)</source>
        <translation>%1 (%2 wegen eines fehlenden Teilchens)</translation>
    </message>
    <message>
        <source>%1 (%2 high)</source>
        <translation>%1 (%2 zu hoch)</translation>
    </message>
    <message>
        <source>%1 (%2 low)</source>
        <translation>%1 (%2 zu niedrig)</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ausgeblendet)</translation>
    </message>
    <message>
        <source>%1 (lists and decimal commas need quotes, or semicolons between cells)</source>
        <translation>%1 (Listen und Dezimalkommas brauchen Anführungszeichen oder Semikolons zwischen den Zellen)</translation>
    </message>
    <message>
        <source>%1 (nearest: %2)</source>
        <translation>%1 (am ähnlichsten: %2)</translation>
    </message>
    <message>
        <source>%1 (not for this picture)</source>
        <translation>%1 (nicht für dieses Bild)</translation>
    </message>
    <message>
        <source>%1 (poor fit)</source>
        <translation>%1 (schlechter Fit)</translation>
    </message>
    <message>
        <source>%1 (seed %2)</source>
        <translation>%1 (Startwert %2)</translation>
    </message>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (Variante %2)</translation>
    </message>
    <message>
        <source>%1 = %2 GeV,  m/E = %3</source>
        <translation>%1 = %2 GeV,  m/E = %3</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 gegen %2</translation>
    </message>
    <message>
        <source>%1 against %2 from %3 to %4</source>
        <translation>%1 gegen %2 von %3 bis %4</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 gibt es schon.</translation>
    </message>
    <message>
        <source>%1 and %2 may be one particle</source>
        <translation>%1 und %2 sind vielleicht dasselbe Teilchen</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 mehr</translation>
    </message>
    <message>
        <source>%1 and %2 more files</source>
        <translation>%1 und %2 weitere Dateien</translation>
    </message>
    <message>
        <source>%1 at %2 dpi</source>
        <translation>%1 bei %2 dpi</translation>
    </message>
    <message>
        <source>%1 at line %2 is not an escape that JSON knows; in a path, write / or \\</source>
        <translation>%1 in Zeile %2 ist keine Escape-Sequenz von JSON; schreiben Sie in einem Pfad / oder \\</translation>
    </message>
    <message>
        <source>%1 cannot be added to the table; these can: %2</source>
        <translation>%1 lässt sich der Tabelle nicht hinzufügen; möglich sind: %2</translation>
    </message>
    <message>
        <source>%1 cannot be joined to %2: %3</source>
        <translation>%1 lässt sich nicht an %2 anfügen: %3</translation>
    </message>
    <message>
        <source>%1 cannot hold an animation; use .gif, .pdf for a page a step, or .png for numbered frames</source>
        <translation>%1 kann keine Animation aufnehmen; nehmen Sie .gif, .pdf für eine Seite je Schritt oder .png für nummerierte Bilder</translation>
    </message>
    <message>
        <source>%1 changes little: %2 → %3</source>
        <translation>%1 ändert wenig: %2 → %3</translation>
    </message>
    <message>
        <source>%1 does harm: %2 → %3</source>
        <translation>%1 schadet: %2 → %3</translation>
    </message>
    <message>
        <source>%1 does not depend on %2: it stays at %3, and cannot be %4</source>
        <translation>%1 hängt nicht von %2 ab: Es bleibt bei %3 und kann nicht %4 sein</translation>
    </message>
    <message>
        <source>%1 does not end in .html, which a browser needs</source>
        <translation>%1 endet nicht auf .html; ein Browser braucht diese Endung</translation>
    </message>
    <message>
        <source>%1 does not end in a known format; use .png, .pdf, .svg, .csv or .tex</source>
        <translation>%1 hat keine bekannte Dateiendung; nehmen Sie .png, .pdf, .svg, .csv oder .tex</translation>
    </message>
    <message>
        <source>%1 does not exist for this system, wherever %2 is</source>
        <translation>%1 gibt es für dieses System nicht, wo auch immer %2 steht</translation>
    </message>
    <message>
        <source>%1 does not say what a column is; write its heading, = and its meaning, as in mom_x=px1</source>
        <translation>%1 sagt nicht, was eine Spalte ist; schreiben Sie ihre Überschrift, = und ihre Bedeutung, etwa mom_x=px1</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds, and their masses matter.</source>
        <translation>Aus %1 geht nicht hervor, um welche Teilchen es sich handelt; auf ihre Massen kommt es aber an.</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds; name them in the scene&apos;s event_file.species</source>
        <translation>aus %1 geht nicht hervor, um welche Teilchen es sich handelt; nennen Sie sie in event_file.species der Szene</translation>
    </message>
    <message>
        <source>%1 does not tell which species it holds</source>
        <translation>aus %1 gehen die Teilchensorten nicht hervor</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>%1 files cannot be joined; the limit is %2</source>
        <translation>%1 Dateien lassen sich nicht zusammenfügen; die Grenze ist %2</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 von</translation>
    </message>
    <message>
        <source>%1 gives way to another slider</source>
        <translation>%1 weicht einem anderen Regler</translation>
    </message>
    <message>
        <source>%1 has %2, which is not one of %3</source>
        <translation>%1 enthält %2, erlaubt sind aber nur %3</translation>
    </message>
    <message>
        <source>%1 has an unknown command or an open brace, and is shown as typed.</source>
        <translation>%1 enthält einen unbekannten Befehl oder eine nicht geschlossene Klammer und erscheint so, wie es eingegeben wurde.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere.</source>
        <translation>%1 wurde anderswo geändert.</translation>
    </message>
    <message>
        <source>%1 has been edited.</source>
        <translation>%1 wurde bearbeitet.</translation>
    </message>
    <message>
        <source>%1 has no histogram: %2</source>
        <translation>%1 hat kein Histogramm: %2</translation>
    </message>
    <message>
        <source>%1 has no key; commas separate keys here, so write decimals with a point</source>
        <translation>%1 hat keinen Schlüssel; Kommas trennen hier die Schlüssel, schreiben Sie Dezimalzahlen also mit Punkt</translation>
    </message>
    <message>
        <source>%1 has no scene file (*.json) that opens.</source>
        <translation>%1 enthält keine Szenendatei (*.json), die sich öffnen lässt.</translation>
    </message>
    <message>
        <source>%1 has no value for this system</source>
        <translation>%1 hat für dieses System keinen Wert</translation>
    </message>
    <message>
        <source>%1 has not been read. Locate the file to see its events with this scene&apos;s cuts and fit.</source>
        <translation>%1 wurde nicht gelesen. Suchen Sie die Datei, um ihre Ereignisse mit den Schnitten und dem Fit dieser Szene zu sehen.</translation>
    </message>
    <message>
        <source>%1 helps: %2 → %3</source>
        <translation>%1 hilft: %2 → %3</translation>
    </message>
    <message>
        <source>%1 in the bin %2 to %3</source>
        <translation>%1 im Bin %2 bis %3</translation>
    </message>
    <message>
        <source>%1 in the bin %2 to %3 GeV</source>
        <translation>%1 im Bin %2 bis %3 GeV</translation>
    </message>
    <message>
        <source>%1 is %2, not a finite number</source>
        <translation>%1 ist %2, keine endliche Zahl</translation>
    </message>
    <message>
        <source>%1 is %2, outside the limit of -20 to 20</source>
        <translation>%1 ist %2, außerhalb der Grenzen -20 bis 20</translation>
    </message>
    <message>
        <source>%1 is %2, which is less than the momentum</source>
        <translation>%1 ist %2, also weniger als der Impuls</translation>
    </message>
    <message>
        <source>%1 is %2, which is negative</source>
        <translation>%1 ist %2, also negativ</translation>
    </message>
    <message>
        <source>%1 is %2, which is no angle</source>
        <translation>%1 ist %2, also kein Winkel</translation>
    </message>
    <message>
        <source>%1 is %2, which is no energy</source>
        <translation>%1 ist %2, also keine Energie</translation>
    </message>
    <message>
        <source>%1 is %2, which is no known particle</source>
        <translation>%1 ist %2, also kein bekanntes Teilchen</translation>
    </message>
    <message>
        <source>%1 is %2, which is no mass</source>
        <translation>%1 ist %2, also keine Masse</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3</source>
        <translation>%1 ist %2; es muss %3 sein</translation>
    </message>
    <message>
        <source>%1 is a charge, and the file does not give the charge of every chosen particle</source>
        <translation>%1 ist eine Ladung, und die Datei nennt nicht die Ladung jedes gewählten Teilchens</translation>
    </message>
    <message>
        <source>%1 is a file that is being read; write to another</source>
        <translation>%1 ist eine Datei, die gelesen wird; schreiben Sie in eine andere</translation>
    </message>
    <message>
        <source>%1 is a number of one event, and shows only once an event is picked. For the histogram&apos;s peak, use {fit_mass:4}.</source>
        <translation>%1 gehört zu einem einzelnen Ereignis und erscheint erst, wenn eines gewählt ist. Für den Peak des Histogramms nehmen Sie {fit_mass:4}.</translation>
    </message>
    <message>
        <source>%1 is about the events, whose counts and fits change in steps and cannot be solved for</source>
        <translation>%1 betrifft die Ereignisse, deren Anzahl und Fits sich sprunghaft ändern; dafür lässt sich kein Zielwert suchen</translation>
    </message>
    <message>
        <source>%1 is above the limit of 1e12 GeV</source>
        <translation>%1 liegt über der Grenze von 1e12 GeV</translation>
    </message>
    <message>
        <source>%1 is ambiguous. It is taken as the antiparticle of %2, but some programs mean that of %3, which has another mass. To be sure, write %2 or %3.</source>
        <translation>%1 ist mehrdeutig. Es gilt als das Antiteilchen von %2, doch manche Programme meinen das von %3, das eine andere Masse hat. Eindeutig sind %2 und %3.</translation>
    </message>
    <message>
        <source>%1 is below the mass, %2; E must be at least m</source>
        <translation>%1 liegt unter der Masse, %2; E muss mindestens m sein</translation>
    </message>
    <message>
        <source>%1 is both shown and hidden</source>
        <translation>%1 wird zugleich gezeigt und verborgen</translation>
    </message>
    <message>
        <source>%1 is counted twice, since the choice includes a parent of it.</source>
        <translation>%1 wird doppelt gezählt, da die Auswahl ein Mutterteilchen davon enthält.</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 ist leer</translation>
    </message>
    <message>
        <source>%1 is empty; give its %2</source>
        <translation>%1 ist leer; geben Sie %2 an</translation>
    </message>
    <message>
        <source>%1 is given more than once</source>
        <translation>%1 ist mehrfach angegeben</translation>
    </message>
    <message>
        <source>%1 is given twice; give it once</source>
        <translation>%1 ist doppelt angegeben; geben Sie es einmal an</translation>
    </message>
    <message>
        <source>%1 is ignored: %2</source>
        <translation>%1 wird ignoriert: %2</translation>
    </message>
    <message>
        <source>%1 is infinite for this system</source>
        <translation>%1 ist für dieses System unendlich</translation>
    </message>
    <message>
        <source>%1 is longer than the limit of %2 characters for an expression</source>
        <translation>%1 ist länger als die Grenze von %2 Zeichen für einen Ausdruck</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2 views together</source>
        <translation>%1 überschreitet die Grenze von %2 Ansichten zugleich</translation>
    </message>
    <message>
        <source>%1 is negative; a mass is 0 or more</source>
        <translation>%1 ist negativ; eine Masse ist 0 oder größer</translation>
    </message>
    <message>
        <source>%1 is negative; it must be 0 or more</source>
        <translation>%1 ist negativ; es muss 0 oder größer sein</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a command; the commands are eval, sweep, plot, page, lessons, problems, species and events</source>
        <translation>%1 ist weder eine Datei noch ein Befehl; die Befehle sind eval, sweep, plot, page, lessons, problems, species und events</translation>
    </message>
    <message>
        <source>%1 is no cut: %2</source>
        <translation>%1 ist kein Schnitt: %2</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, as in pt&gt;20, |eta|&lt;2.1 or, for the second particle only, pt2&gt;=500MeV</source>
        <translation>%1 ist kein Schnitt: %2. Ein Schnitt vergleicht pt, p, E, eta, |eta| oder M mit einer Zahl, etwa pt&gt;20, |eta|&lt;2.1 oder, nur für das zweite Teilchen, pt2&gt;=500MeV</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. Cuts look like pt&gt;20, |eta|&lt;2.1, pt2&gt;=500MeV, 60&lt;M12&lt;120, Q1*Q2&lt;0 or Type==GG</source>
        <translation>%1 ist kein Schnitt: %2. Schnitte sehen so aus: pt&gt;20, |eta|&lt;2.1, pt2&gt;=500MeV, 60&lt;M12&lt;120, Q1*Q2&lt;0 oder Type==GG</translation>
    </message>
    <message>
        <source>%1 is no quantity that can be cut on. Those are %2</source>
        <translation>%1 ist keine Größe, auf die sich schneiden lässt. Möglich sind %2</translation>
    </message>
    <message>
        <source>%1 is not a folder; for one scene, give --scene FILE</source>
        <translation>%1 ist kein Ordner; für eine einzelne Szene geben Sie --scene FILE an</translation>
    </message>
    <message>
        <source>%1 is not a frame; give cm, lab, or the number of a particle from 1 to %2</source>
        <translation>%1 ist kein Bezugssystem; geben Sie cm, lab oder die Nummer eines Teilchens von 1 bis %2 an</translation>
    </message>
    <message>
        <source>%1 is not a function</source>
        <translation>%1 ist keine Funktion</translation>
    </message>
    <message>
        <source>%1 is not a key; the keys are m, E, T, p, pt, eta, theta, y, phi, px, py, pz</source>
        <translation>%1 ist kein Schlüssel; die Schlüssel sind m, E, T, p, pt, eta, theta, y, phi, px, py, pz</translation>
    </message>
    <message>
        <source>%1 is not a known key; the keys there are %2</source>
        <translation>%1 ist kein bekannter Schlüssel; dort gibt es %2</translation>
    </message>
    <message>
        <source>%1 is not a known particle</source>
        <translation>%1 ist kein bekanntes Teilchen</translation>
    </message>
    <message>
        <source>%1 is not a known particle (nearest: %2)</source>
        <translation>%1 ist kein bekanntes Teilchen (am ähnlichsten: %2)</translation>
    </message>
    <message>
        <source>%1 is not a lesson; the lessons are %2</source>
        <translation>%1 ist keine Lektion; die Lektionen sind %2</translation>
    </message>
    <message>
        <source>%1 is not a live number of this scene, and is shown as typed: %2.</source>
        <translation>%1 ist kein dynamischer Wert dieser Szene und erscheint so, wie es eingegeben wurde: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number of this scene</source>
        <translation>%1 ist keine Größe dieser Szene</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.105 or 105 MeV</source>
        <translation>%1 ist keine Zahl wie 0.105 oder 105 MeV</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.8 or -1.5e-3</source>
        <translation>%1 ist keine Zahl wie 0.8 oder -1.5e-3</translation>
    </message>
    <message>
        <source>%1 is not a problem; the problems are %2</source>
        <translation>%1 ist keine Aufgabe; die Aufgaben sind %2</translation>
    </message>
    <message>
        <source>%1 is not a simulated decay; the decays, by parent, are %2</source>
        <translation>%1 ist kein simulierter Zerfall; die Zerfälle, nach Mutterteilchen, sind %2</translation>
    </message>
    <message>
        <source>%1 is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm</source>
        <translation>%1 ist keine Größe; schreiben Sie BxH mit px, mm oder in, etwa 1600x1000 oder 85x60mm</translation>
    </message>
    <message>
        <source>%1 is not a slider of this scene; its sliders are %2</source>
        <translation>%1 ist kein Regler dieser Szene; ihre Regler sind %2</translation>
    </message>
    <message>
        <source>%1 is not an angle such as 30deg, 0.5rad or pi/2</source>
        <translation>%1 ist kein Winkel wie 30deg, 0.5rad oder pi/2</translation>
    </message>
    <message>
        <source>%1 is not below the speed of light; give a speed such as 0.9c</source>
        <translation>%1 liegt nicht unter der Lichtgeschwindigkeit; geben Sie eine Geschwindigkeit wie 0.9c an</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 gehört nicht zu %2</translation>
    </message>
    <message>
        <source>%1 is not two numbers with a comma between them, such as -2,2.5</source>
        <translation>%1 besteht nicht aus zwei durch ein Komma getrennten Zahlen wie -2,2.5</translation>
    </message>
    <message>
        <source>%1 is not where it was. Locate the file to see its events with this scene&apos;s cuts and fit.</source>
        <translation>%1 ist nicht mehr am alten Ort. Suchen Sie die Datei, um ihre Ereignisse mit den Schnitten und dem Fit dieser Szene zu sehen.</translation>
    </message>
    <message>
        <source>%1 is outside the limit of -20 to 20</source>
        <translation>%1 liegt außerhalb der Grenzen -20 bis 20</translation>
    </message>
    <message>
        <source>%1 is outside the range %2 to %3</source>
        <translation>%1 liegt außerhalb des Bereichs %2 bis %3</translation>
    </message>
    <message>
        <source>%1 is outside the range 0 to 1</source>
        <translation>%1 liegt außerhalb des Bereichs 0 bis 1</translation>
    </message>
    <message>
        <source>%1 is outside the range of numbers, about 1e-308 to 1e308</source>
        <translation>%1 liegt außerhalb des Zahlenbereichs, etwa 1e-308 bis 1e308</translation>
    </message>
    <message>
        <source>%1 is taken as %2, since a comma is a decimal sign. If you meant %3, leave the comma out.</source>
        <translation>%1 gilt als %2, denn ein Komma ist ein Dezimalzeichen. Falls Sie %3 meinten, lassen Sie das Komma weg.</translation>
    </message>
    <message>
        <source>%1 leaves a massless particle no energy; E must be above 0</source>
        <translation>%1 lässt einem masselosen Teilchen keine Energie; E muss über 0 liegen</translation>
    </message>
    <message>
        <source>%1 leaves a particle less energy than its mass; start at %2 GeV or above</source>
        <translation>%1 lässt einem Teilchen weniger Energie als seine Masse; beginnen Sie bei %2 GeV oder darüber</translation>
    </message>
    <message>
        <source>%1 low</source>
        <translation>%1 zu niedrig</translation>
    </message>
    <message>
        <source>%1 may be the parent of %2</source>
        <translation>%1 ist vielleicht das Mutterteilchen von %2</translation>
    </message>
    <message>
        <source>%1 may count other particles again</source>
        <translation>%1 zählt vielleicht andere Teilchen noch einmal</translation>
    </message>
    <message>
        <source>%1 must be an object in { }</source>
        <translation>%1 muss ein Objekt in { } sein</translation>
    </message>
    <message>
        <source>%1 must be two daughters or three, such as kaon,pion or m=0.5,m=1,photon</source>
        <translation>%1 muss zwei oder drei Tochterteilchen nennen, etwa kaon,pion oder m=0.5,m=1,photon</translation>
    </message>
    <message>
        <source>%1 must be two daughters, such as kaon,pion or m=0.5,m=1</source>
        <translation>%1 muss zwei Tochterteilchen nennen, etwa kaon,pion oder m=0.5,m=1</translation>
    </message>
    <message>
        <source>%1 needs a number of digits from 1 to 9, as in {%2:3}.</source>
        <translation>%1 braucht eine Stellenzahl von 1 bis 9, wie in {%2:3}.</translation>
    </message>
    <message>
        <source>%1 needs infinite energy at fixed mass; start above 0</source>
        <translation>%1 braucht bei fester Masse unendliche Energie; beginnen Sie über 0</translation>
    </message>
    <message>
        <source>%1 needs infinite mass at fixed pt; stop below 1</source>
        <translation>%1 braucht bei festem pt unendliche Masse; enden Sie unter 1</translation>
    </message>
    <message>
        <source>%1 needs one of m and species, and one of E, T, pt and p</source>
        <translation>%1 braucht entweder m oder species, dazu eine der Größen E, T, pt und p</translation>
    </message>
    <message>
        <source>%1 needs particle %2, and this scene has only %3</source>
        <translation>%1 braucht Teilchen %2, und diese Szene hat nur %3</translation>
    </message>
    <message>
        <source>%1 needs particle %2, but only %3 are combined</source>
        <translation>%1 braucht Teilchen %2, aber nur %3 werden kombiniert</translation>
    </message>
    <message>
        <source>%1 numbers</source>
        <translation>%1 Größen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln events, %2</source>
        <comment>%1 of %Ln events, %2</comment>
        <translation>
            <numerusform>%1 von %Ln Ereignis, %2</numerusform>
            <numerusform>%1 von %Ln Ereignissen, %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of each event</source>
        <translation>%1 jedes Ereignisses</translation>
    </message>
    <message>
        <source>%1 of each particle</source>
        <translation>%1 jedes Teilchens</translation>
    </message>
    <message>
        <source>%1 of particle %2</source>
        <translation>%1 von Teilchen %2</translation>
    </message>
    <message>
        <source>%1 of particle %2 and the others of its list</source>
        <translation>%1 von Teilchen %2 und den anderen seiner Liste</translation>
    </message>
    <message>
        <source>%1 of the %2 rows repeat a run and event number, which makes errors too small. Tick “One row per event”, or use --one-per-event.</source>
        <translation>%1 der %2 Zeilen wiederholen eine Run- und Ereignisnummer; die Fehler werden so zu klein. Wählen Sie „Eine Zeile je Ereignis“ oder --one-per-event.</translation>
    </message>
    <message>
        <source>%1 of the error</source>
        <translation>%1 des Fehlers</translation>
    </message>
    <message>
        <source>%1 of the particle varied</source>
        <translation>%1 des variierten Teilchens</translation>
    </message>
    <message>
        <source>%1 off by %2 to %3 GeV</source>
        <translation>%1 mit Abweichung %2 bis %3 GeV</translation>
    </message>
    <message>
        <source>%1 on a straight line, from %2 to %3 GeV; statistical errors</source>
        <translation>%1 auf einer Geraden, von %2 bis %3 GeV; statistische Fehler</translation>
    </message>
    <message>
        <source>%1 on an exponential, from %2 to %3 GeV; statistical errors</source>
        <translation>%1 auf einer Exponentialfunktion, von %2 bis %3 GeV; statistische Fehler</translation>
    </message>
    <message>
        <source>%1 outside the range</source>
        <translation>%1 außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>%1 range</source>
        <translation>%1-Bereich</translation>
    </message>
    <message>
        <source>%1 species were given for %2 particles an event; give one for all, or one for each</source>
        <translation>%1 Sorten wurden für %2 Teilchen je Ereignis angegeben; nennen Sie eine für alle oder eine für jedes</translation>
    </message>
    <message>
        <source>%1 takes an energy above the limit of 1e12 GeV</source>
        <translation>%1 erfordert eine Energie über der Grenze von 1e12 GeV</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 bis</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 to %2 GeV</source>
        <translation>%1 bis %2 GeV</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>%1 wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>%1 with no value</source>
        <translation>%1 ohne Wert</translation>
    </message>
    <message>
        <source>%1 with rarer texts</source>
        <translation>%1 mit selteneren Texten</translation>
    </message>
    <message>
        <source>%1 would be above the limit of 1 MiB for a scene file; shorten the notes</source>
        <translation>%1 würde die Grenze von 1 MiB für eine Szenendatei überschreiten; kürzen Sie die Notizen</translation>
    </message>
    <message>
        <source>%1 would be written twice; give each output a file of its own</source>
        <translation>%1 würde zweimal geschrieben; geben Sie jeder Ausgabe eine eigene Datei</translation>
    </message>
    <message>
        <source>%1 would show %2 twice</source>
        <translation>%1 würde %2 zweimal zeigen</translation>
    </message>
    <message>
        <source>%1 × %2 %3, with type of %4 pt</source>
        <translation>%1 × %2 %3, mit Schrift von %4 pt</translation>
    </message>
    <message>
        <source>%1%2 is taken as %2 radians, which is more than a full turn; for degrees, write %1%2deg</source>
        <translation>%1%2 gilt als %2 Radiant, also mehr als eine volle Umdrehung; für Grad schreiben Sie %1%2deg</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, korrigiert</translation>
    </message>
    <message>
        <source>%1, in %2 bins</source>
        <translation>%1, in %2 Bins</translation>
    </message>
    <message>
        <source>%1, nor a particle (nearest: %2)</source>
        <translation>%1, und auch kein Teilchen (am ähnlichsten: %2)</translation>
    </message>
    <message>
        <source>%1, or --species from-energy for jets</source>
        <translation>%1, oder --species from-energy für Jets</translation>
    </message>
    <message>
        <source>%1, with its peak near %2</source>
        <translation>%1, mit dem Peak nahe %2</translation>
    </message>
    <message>
        <source>%1. --columns lists the columns, and --column says what one is, as in --column mom_x=px1 or --column &apos;angle=phi1 [deg]&apos;</source>
        <translation>%1. --columns listet die Spalten auf, und --column sagt, was eine ist, etwa --column mom_x=px1 oder --column &apos;Winkel=phi1 [deg]&apos;</translation>
    </message>
    <message>
        <source>%1. Particles found: %2. Please %3</source>
        <translation>%1. Gefundene Teilchen: %2. Bitte %3</translation>
    </message>
    <message>
        <source>%1: %2 has no such axis to set</source>
        <translation>%1: %2 hat keine solche Achse</translation>
    </message>
    <message>
        <source>%1: does not exist here</source>
        <translation>%1: existiert hier nicht</translation>
    </message>
    <message>
        <source>%1: give both ends of the range, or neither.</source>
        <translation>%1: Geben Sie beide Enden des Bereichs an oder keines.</translation>
    </message>
    <message>
        <source>%1: the second number must be clearly above the first.</source>
        <translation>%1: Die zweite Zahl muss deutlich über der ersten liegen.</translation>
    </message>
    <message>
        <source>%1: this axis reaches from %2 to %3.</source>
        <translation>%1: Diese Achse reicht von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1: this axis reaches only values above 0, since it is logarithmic.</source>
        <translation>%1: Diese Achse ist logarithmisch und erreicht nur Werte über 0.</translation>
    </message>
    <message>
        <source>%1; `invmass species` lists them all, and the usual ones are %2</source>
        <translation>%1; `invmass species` nennt alle, und die üblichen sind %2</translation>
    </message>
    <message>
        <source>%1; also, %2</source>
        <translation>%1; außerdem: %2</translation>
    </message>
    <message>
        <source>%1; and %2</source>
        <translation>%1; und %2</translation>
    </message>
    <message>
        <source>%1; compare its text with == or !=</source>
        <translation>%1; vergleichen Sie ihren Text mit == oder !=</translation>
    </message>
    <message>
        <source>%1; for the file&apos;s column, put its name in double quotes</source>
        <translation>%1; für die Spalte der Datei setzen Sie deren Namen in doppelte Anführungszeichen</translation>
    </message>
    <message>
        <source>%1; in a sum, put spaces around each plus</source>
        <translation>%1; setzen Sie in einer Summe Leerzeichen um jedes Plus</translation>
    </message>
    <message>
        <source>%1; or %2, as for jets</source>
        <translation>%1; oder %2, wie bei Jets</translation>
    </message>
    <message>
        <source>%1; say so in the scene&apos;s event_file.%2</source>
        <translation>%1; geben Sie es in der Szene unter event_file.%2 an</translation>
    </message>
    <message>
        <source>%1; see %2 --help</source>
        <translation>%1; siehe %2 --help</translation>
    </message>
    <message>
        <source>%1; those of %2 singly charged particles never do</source>
        <translation>%1; bei %2 einfach geladenen Teilchen ist das nie der Fall</translation>
    </message>
    <message>
        <source>%1° apart</source>
        <translation>%1° auseinander</translation>
    </message>
    <message numerus="yes">
        <source>%Ln events, %1</source>
        <comment>%Ln events, %1</comment>
        <translation>
            <numerusform>%Ln Ereignis, %1</numerusform>
            <numerusform>%Ln Ereignisse, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %1 events kept</source>
        <comment>%Ln of %1 events kept</comment>
        <translation>
            <numerusform>%Ln von %1 behalten</numerusform>
            <numerusform>%Ln von %1 behalten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut</source>
        <comment>%n cut</comment>
        <translation>
            <numerusform>%n durch Schnitte verworfen</numerusform>
            <numerusform>%n durch Schnitte verworfen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n left out as repeats</source>
        <comment>%n left out as repeats</comment>
        <translation>
            <numerusform>%n als Wiederholung weggelassen</numerusform>
            <numerusform>%n als Wiederholungen weggelassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n left out for their charges</source>
        <comment>%n left out for their charges</comment>
        <translation>
            <numerusform>%n wegen seiner Ladungen weggelassen</numerusform>
            <numerusform>%n wegen ihrer Ladungen weggelassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skipped</source>
        <comment>%n skipped</comment>
        <translation>
            <numerusform>%n übersprungen</numerusform>
            <numerusform>%n übersprungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n used</source>
        <comment>%n used</comment>
        <translation>
            <numerusform>%n verwendet</numerusform>
            <numerusform>%n verwendet</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>Ü&amp;ber</translation>
    </message>
    <message>
        <source>&amp;Add particle</source>
        <translation>Teilchen &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;All of them</source>
        <translation>&amp;Alle</translation>
    </message>
    <message>
        <source>&amp;All views…</source>
        <translation>A&amp;lle Ansichten…</translation>
    </message>
    <message>
        <source>&amp;Ask</source>
        <translation>&amp;Frage</translation>
    </message>
    <message>
        <source>&amp;Axis ranges…</source>
        <translation>&amp;Achsenbereiche…</translation>
    </message>
    <message>
        <source>&amp;Beam</source>
        <translation>&amp;Strahl</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>Abbildung &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Copy this plot</source>
        <translation>Dieses Diagramm &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Decay…</source>
        <translation>&amp;Zerfall…</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Beispiele</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>Abbildung &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Export this plot…</source>
        <translation>Dieses Diagramm &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Formulas</source>
        <translation>&amp;Formeln</translation>
    </message>
    <message>
        <source>&amp;Freeze or clear ghosts</source>
        <translation>&amp;Einfrieren oder Spuren löschen</translation>
    </message>
    <message>
        <source>&amp;Go to this scene</source>
        <translation>&amp;Zu dieser Szene</translation>
    </message>
    <message>
        <source>&amp;Graph…</source>
        <translation>&amp;Graph…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Include the answers</source>
        <translation>&amp;Mit den Antworten</translation>
    </message>
    <message>
        <source>&amp;Insert a live number</source>
        <translation>Dynamischen Wert &amp;einfügen</translation>
    </message>
    <message>
        <source>&amp;Join more events…</source>
        <translation>Weitere Ereignisse an&amp;fügen…</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Tasten und Maus</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Logarithmic</source>
        <translation>&amp;Logarithmisch</translation>
    </message>
    <message>
        <source>&amp;Make</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>&amp;More options</source>
        <translation>&amp;Weitere Optionen</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;New scene</source>
        <translation>&amp;Neue Szene</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notizen</translation>
    </message>
    <message>
        <source>&amp;Open a folder as a course…</source>
        <translation>&amp;Ordner als Kurs öffnen…</translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation>Szene ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Parent</source>
        <translation>&amp;Mutterteilchen</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Bild</translation>
    </message>
    <message>
        <source>&amp;Plot against this slider…</source>
        <translation>&amp;Gegen diesen Regler auftragen…</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Präsentieren</translation>
    </message>
    <message>
        <source>&amp;Preset</source>
        <translation>&amp;Vorlage</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Begründung</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Remove this note</source>
        <translation>Anmerkung &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>Zoom &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Save scene</source>
        <translation>Szene &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Zeigen</translation>
    </message>
    <message>
        <source>&amp;Show the ticked views</source>
        <translation>Angekreuzte Ansichten &amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>&amp;Solve for a value…</source>
        <translation>Zielwert suche&amp;n…</translation>
    </message>
    <message>
        <source>&amp;Start the lessons</source>
        <translation>Lektionen &amp;starten</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;System</translation>
    </message>
    <message>
        <source>&amp;Take this plot away</source>
        <translation>Dieses Diagramm &amp;wegnehmen</translation>
    </message>
    <message>
        <source>&amp;Target</source>
        <translation>&amp;Target</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Title and notes…</source>
        <translation>&amp;Titel und Notizen…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Versions of each problem</source>
        <translation>&amp;Varianten jeder Aufgabe</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;by moving</source>
        <translation>mit dem &amp;Regler</translation>
    </message>
    <message>
        <source>&amp;dpi</source>
        <translation>&amp;dpi</translation>
    </message>
    <message>
        <source>&amp;equal to</source>
        <translation>&amp;Zielwert</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>&amp;bis</translation>
    </message>
    <message>
        <source>(data − fit) / error; in a good fit, 19 in 20 lie between the dotted lines</source>
        <translation>(Daten − Fit) / Fehler; bei einem guten Fit liegen 19 von 20 zwischen den gepunkteten Linien</translation>
    </message>
    <message>
        <source>(exact − approximate) / exact</source>
        <translation>(exakt − genähert) / exakt</translation>
    </message>
    <message>
        <source>(m/E)^2 term</source>
        <translation>(m/E)^2-Term</translation>
    </message>
    <message>
        <source>(m/E)^4 term</source>
        <translation>(m/E)^4-Term</translation>
    </message>
    <message>
        <source>(m/E)^4 term as published</source>
        <translation>(m/E)^4-Term wie publiziert</translation>
    </message>
    <message>
        <source>(m/E)² term</source>
        <translation>(m/E)²-Term</translation>
    </message>
    <message>
        <source>(m/E)² term / massless (%)</source>
        <translation>(m/E)²-Term / masselos (%)</translation>
    </message>
    <message>
        <source>(m/E)² term of M²</source>
        <translation>(m/E)²-Term von M²</translation>
    </message>
    <message>
        <source>(m/E)⁴ term</source>
        <translation>(m/E)⁴-Term</translation>
    </message>
    <message>
        <source>(m/E)⁴ term as published</source>
        <translation>(m/E)⁴-Term wie publiziert</translation>
    </message>
    <message>
        <source>(m/E)⁴ term of M²</source>
        <translation>(m/E)⁴-Term von M²</translation>
    </message>
    <message>
        <source>(no event picked)</source>
        <translation>(kein Ereignis gewählt)</translation>
    </message>
    <message>
        <source>(no known particle)</source>
        <translation>(kein bekanntes Teilchen)</translation>
    </message>
    <message>
        <source>(not done)</source>
        <translation>(nicht bearbeitet)</translation>
    </message>
    <message>
        <source>(not locked in)</source>
        <translation>(nicht festgelegt)</translation>
    </message>
    <message>
        <source>(particle removed)</source>
        <translation>(Teilchen entfernt)</translation>
    </message>
    <message>
        <source>(undefined)</source>
        <translation>(nicht definiert)</translation>
    </message>
    <message>
        <source>+ Add particle</source>
        <translation>+ Teilchen</translation>
    </message>
    <message>
        <source>+infinite</source>
        <translation>+unendlich</translation>
    </message>
    <message>
        <source>, right as published</source>
        <translation>, wie publiziert korrekt</translation>
    </message>
    <message>
        <source>--%1 %2 has an empty name</source>
        <translation>--%1 %2 enthält einen leeren Namen</translation>
    </message>
    <message>
        <source>--%1 %2 is not one of %3</source>
        <translation>--%1 %2 ist keiner der Werte %3</translation>
    </message>
    <message>
        <source>--%1 %2: it lies on the beam axis, so give only a species or m, and one of E, T and p</source>
        <translation>--%1 %2: es liegt auf der Strahlachse; geben Sie daher nur eine Teilchenart oder m an, und eines von E, T und p</translation>
    </message>
    <message>
        <source>--%1 goes with --simulate, not with a file</source>
        <translation>--%1 gehört zu --simulate, nicht zu einer Datei</translation>
    </message>
    <message>
        <source>--%1 goes with a file, not with --simulate</source>
        <translation>--%1 gehört zu einer Datei, nicht zu --simulate</translation>
    </message>
    <message>
        <source>--%1 is longer than the limit of %2 characters</source>
        <translation>--%1 ist länger als die erlaubten %2 Zeichen</translation>
    </message>
    <message>
        <source>--along, --y and --x are for the view graph; add --view graph</source>
        <translation>--along, --y und --x gelten für die Ansicht graph; ergänzen Sie --view graph</translation>
    </message>
    <message>
        <source>--axis is missing; give eta, m-over-e, pt or energy, or for a decay parent-momentum or decay-angle</source>
        <translation>--axis fehlt; geben Sie eta, m-over-e, pt oder energy an, oder für einen Zerfall parent-momentum oder decay-angle</translation>
    </message>
    <message>
        <source>--background goes with --fit</source>
        <translation>--background gehört zu --fit</translation>
    </message>
    <message>
        <source>--beam, --target and --products go together; give all three</source>
        <translation>--beam, --target und --products gehören zusammen; geben Sie alle drei an</translation>
    </message>
    <message>
        <source>--camera %1 must be side, beam, plane or two angles, such as 110deg,30deg</source>
        <translation>--camera %1 muss side, beam, plane oder zwei Winkel sein, etwa 110deg,30deg</translation>
    </message>
    <message>
        <source>--columns only lists a file&apos;s columns, and does not go with --%1</source>
        <translation>--columns listet nur die Spalten einer Datei auf und passt nicht zu --%1</translation>
    </message>
    <message>
        <source>--compare needs a view with curves, such as error-pt; %1 has none</source>
        <translation>--compare braucht eine Ansicht mit Kurven, etwa error-pt; %1 hat keine</translation>
    </message>
    <message>
        <source>--decay-angle and --decay-phi need a decay; give --parent and --daughters</source>
        <translation>--decay-angle und --decay-phi brauchen einen Zerfall; geben Sie --parent und --daughters an</translation>
    </message>
    <message>
        <source>--fit needs --from and --to, the window of masses to fit</source>
        <translation>--fit braucht --from und --to, das Massenfenster für den Fit</translation>
    </message>
    <message>
        <source>--for %1 must be EXPRESSION=VALUE, such as m_exact=3.1 or error0=1%</source>
        <translation>--for %1 muss EXPRESSION=VALUE sein, etwa m_exact=3.1 oder error0=1%</translation>
    </message>
    <message>
        <source>--from %1 --to %2 is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>--from %1 --to %2 ist kein Massenbereich; er muss aufsteigend sein und zwischen 0 und 1e12 GeV liegen</translation>
    </message>
    <message>
        <source>--from %1 --to %2: %3</source>
        <translation>--from %1 --to %2: %3</translation>
    </message>
    <message>
        <source>--keep adds columns to a table, and so needs -o FILE.csv</source>
        <translation>--keep fügt einer Tabelle Spalten hinzu und braucht daher -o DATEI.csv</translation>
    </message>
    <message>
        <source>--latex prints the formula alone, and goes with neither --json nor --orders</source>
        <translation>--latex gibt nur die Formel aus und passt weder zu --json noch zu --orders</translation>
    </message>
    <message>
        <source>--list only lists the particles, and does not go with --%1</source>
        <translation>--list listet nur die Teilchen auf und passt nicht zu --%1</translation>
    </message>
    <message>
        <source>--log needs both ends above 0, not %1 and %2</source>
        <translation>--log braucht beide Enden über 0, nicht %1 und %2</translation>
    </message>
    <message>
        <source>--opposite-charges needs a charge or a signed PDG number for every particle, and %1 has none</source>
        <translation>--opposite-charges braucht für jedes Teilchen eine Ladung oder eine PDG-Nummer mit Vorzeichen, und %1 hat keine</translation>
    </message>
    <message>
        <source>--pair-mass, --pair-angle and --pair-phi need a decay with three daughters, such as --parent kaon,p=0 --daughters pion,pion,pion</source>
        <translation>--pair-mass, --pair-angle und --pair-phi brauchen einen Zerfall mit drei Tochterteilchen, etwa --parent kaon,p=0 --daughters pion,pion,pion</translation>
    </message>
    <message>
        <source>--parent and --daughters go together; give both</source>
        <translation>--parent und --daughters gehören zusammen; geben Sie beide an</translation>
    </message>
    <message>
        <source>--print prints its values alone, and goes with none of --json, --latex and --orders</source>
        <translation>--print gibt nur seine Werte aus und passt weder zu --json noch zu --latex oder --orders</translation>
    </message>
    <message>
        <source>--products %1 must be 2 to 6 species or masses, such as proton,proton,pi0</source>
        <translation>--products %1 muss 2 bis 6 Teilchenarten oder Massen nennen, etwa proton,proton,pi0</translation>
    </message>
    <message>
        <source>--pulls goes with --fit</source>
        <translation>--pulls gehört zu --fit</translation>
    </message>
    <message>
        <source>--solve and --for go together; give both</source>
        <translation>--solve und --for gehören zusammen; geben Sie beide an</translation>
    </message>
    <message>
        <source>--species from-energy goes with a file, not with --simulate</source>
        <translation>--species from-energy gehört zu einer Datei, nicht zu --simulate</translation>
    </message>
    <message>
        <source>--time %1 is outside the range -1 to 1</source>
        <translation>--time %1 liegt außerhalb des Bereichs von -1 bis 1</translation>
    </message>
    <message>
        <source>--transparent would leave a GIF&apos;s lines ragged; use .png for transparent frames</source>
        <translation>mit --transparent würden die Linien eines GIF ausfransen; transparente Bilder gibt es als .png</translation>
    </message>
    <message>
        <source>--vary and --hold are not for the axes of a decay</source>
        <translation>--vary und --hold gelten nicht für die Achsen eines Zerfalls</translation>
    </message>
    <message>
        <source>--vary is for the views error-pt and error-energy</source>
        <translation>--vary gilt für die Ansichten error-pt und error-energy</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for one plot; give --view one of %1</source>
        <translation>--x-range und --y-range gelten für ein Diagramm; wählen Sie mit --view eines von %1</translation>
    </message>
    <message>
        <source>--y is given %1 times, which is more than the limit of %2</source>
        <translation>--y ist %1-mal angegeben, mehr als die Grenze von %2</translation>
    </message>
    <message>
        <source>-infinite</source>
        <translation>-unendlich</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .html</source>
        <translation>-o FILE fehlt; geben Sie eine Datei an, die auf .html endet</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .png, .pdf, .svg, .csv or .tex</source>
        <translation>-o FILE fehlt; nennen Sie eine Datei, die auf .png, .pdf, .svg, .csv oder .tex endet</translation>
    </message>
    <message>
        <source>.png, .pdf or .svg for the histograms; .csv for a row per event</source>
        <translation>.png, .pdf oder .svg für die Histogramme; .csv für eine Zeile je Ereignis</translation>
    </message>
    <message>
        <source>2 to 1000 (default 50)</source>
        <translation>2 bis 1000 (Vorgabe 50)</translation>
    </message>
    <message>
        <source>2 to 1000000 (default 201)</source>
        <translation>2 bis 1000000 (Vorgabe 201)</translation>
    </message>
    <message>
        <source>2 to 2000 (default: up to 100)</source>
        <translation>2 bis 2000 (Vorgabe: bis zu 100)</translation>
    </message>
    <message>
        <source>2 to 5 texts, none of them empty</source>
        <translation>2 bis 5 Texte, keiner davon leer</translation>
    </message>
    <message>
        <source>3 and the pair have p = %1 GeV</source>
        <translation>Teilchen 3 und das Paar: p = %1 GeV</translation>
    </message>
    <message>
        <source>: corrections are flat</source>
        <translation>: Korrekturen konstant</translation>
    </message>
    <message>
        <source>; M² = 0 has no fractions</source>
        <translation>; M² = 0 hat keine Anteile</translation>
    </message>
    <message>
        <source>; a dashed arrow is longer than drawn</source>
        <translation>; ein gestrichelter Pfeil ist länger als gezeichnet</translation>
    </message>
    <message>
        <source>; distances are enlarged %1 times</source>
        <translation>; Strecken sind %1-fach vergrößert</translation>
    </message>
    <message>
        <source>; it is massless, so there is none</source>
        <translation>; es ist masselos, also gibt es keine</translation>
    </message>
    <message>
        <source>; it is now on the beam axis</source>
        <translation>; es liegt jetzt auf der Strahlachse</translation>
    </message>
    <message>
        <source>; massless at p = %1 GeV and θ* = %2°</source>
        <translation>; masselos bei p = %1 GeV und θ* = %2°</translation>
    </message>
    <message>
        <source>; the longest has %1 = %2 GeV</source>
        <translation>; der längste hat %1 = %2 GeV</translation>
    </message>
    <message>
        <source>A SPEC is a mass (m= or a name such as muon), one of E, T, pt and p, one of eta, theta and y, and phi;
or px, py and pz with a mass or E. Units are GeV and radians unless given, as in 139.57MeV or 30deg.</source>
        <translation>Eine SPEC besteht aus einer Masse (m= oder ein Name wie muon), einer der Größen E, T, pt, p, einer der Größen eta, theta, y sowie phi;
oder aus px, py und pz mit einer Masse oder E. Einheiten sind GeV und Radiant, außer bei Angaben wie 139.57MeV oder 30deg.</translation>
    </message>
    <message>
        <source>A cut can use pt, p, E, eta, phi, Q, M, M12 and the file&apos;s columns, with arithmetic, as in pt1+pt2&gt;10 or Type==GG. Put semicolons between cuts</source>
        <translation>Ein Schnitt kann pt, p, E, eta, phi, Q, M, M12 und die Spalten der Datei verwenden und damit rechnen, etwa pt1+pt2&gt;10 oder Type==GG. Trennen Sie Schnitte mit Semikolons</translation>
    </message>
    <message>
        <source>A live number such as {E?:3} was about a particle that has been removed. Delete it, or type a particle&apos;s number in the place of the question mark.</source>
        <translation>Ein dynamischer Wert wie {E?:3} gehörte zu einem Teilchen, das entfernt wurde. Löschen Sie ihn, oder ersetzen Sie das Fragezeichen durch die Nummer eines Teilchens.</translation>
    </message>
    <message>
        <source>A logarithmic range must start above 0.</source>
        <translation>Ein logarithmischer Bereich muss über 0 beginnen.</translation>
    </message>
    <message>
        <source>A massless particle cannot be at rest.</source>
        <translation>Ein masseloses Teilchen kann nicht ruhen.</translation>
    </message>
    <message>
        <source>A pT above 100 GeV is rare for these hadrons. If the momenta are in MeV, add (MeV) to the names of their columns.</source>
        <translation>Ein pT über 100 GeV ist bei diesen Hadronen selten. Stehen die Impulse in MeV, ergänzen Sie (MeV) in den Spaltennamen.</translation>
    </message>
    <message>
        <source>A problem needs a text to ask.</source>
        <translation>Eine Aufgabe braucht einen Fragetext.</translation>
    </message>
    <message>
        <source>A question needs a text to ask, and at least two choices.</source>
        <translation>Eine Frage braucht einen Text und mindestens zwei Antworten.</translation>
    </message>
    <message>
        <source>A slider cannot move to an infinite value.</source>
        <translation>Ein Regler kann nicht zu einem unendlichen Wert laufen.</translation>
    </message>
    <message>
        <source>A slider&apos;s value</source>
        <translation>Wert eines Reglers</translation>
    </message>
    <message>
        <source>A title cannot hold a live number.</source>
        <translation>Ein Titel kann keinen dynamischen Wert enthalten.</translation>
    </message>
    <message>
        <source>A&amp;dd this scene to a course…</source>
        <translation>Diese Szene einem Kurs &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>A&amp;rrange the course…</source>
        <translation>&amp;Kurs ordnen…</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>About the events</source>
        <translation>Über die Ereignisse</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>A&amp;nmerkung hinzufügen…</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Anmerkung hinzufügen</translation>
    </message>
    <message>
        <source>Add e, μ, π, K and p</source>
        <translation>e, μ, π, K und p hinzufügen</translation>
    </message>
    <message>
        <source>Add one species</source>
        <translation>Eine Teilchensorte hinzufügen</translation>
    </message>
    <message>
        <source>Add over the particles, and name the parts $A_0$, $A_1$ and so on.</source>
        <translation>Wir summieren über die Teilchen und nennen die Teile $A_0$, $A_1$ und so weiter.</translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation>Teilchen hinzufügen</translation>
    </message>
    <message>
        <source>Add the (m/E)⁴ term as the paper prints it</source>
        <translation>Den (m/E)⁴-Term hinzufügen, wie er im Artikel steht</translation>
    </message>
    <message>
        <source>Add the energies, and add the momenta as arrows.</source>
        <translation>Die Energien addieren, die Impulse als Pfeile.</translation>
    </message>
    <message>
        <source>Add the energies. The momenta add up to nothing.</source>
        <translation>Die Energien addieren. Die Impulse heben sich auf.</translation>
    </message>
    <message>
        <source>Add the masses with the (m/E)² and (m/E)⁴ terms to the histogram</source>
        <translation>Auch die Massen mit den Termen (m/E)² und (m/E)⁴ im Histogramm zeigen</translation>
    </message>
    <message>
        <source>Add the usual slips</source>
        <translation>Übliche Fehler hinzufügen</translation>
    </message>
    <message>
        <source>Add up. On a line, a momentum&apos;s sign is its direction.</source>
        <translation>Addieren. Auf einer Geraden gibt das Vorzeichen die Richtung eines Impulses an.</translation>
    </message>
    <message>
        <source>Adding up</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>After one more wrong number you get the working.</source>
        <translation>Nach einer weiteren falschen Zahl folgt die Rechnung.</translation>
    </message>
    <message>
        <source>After the ans&amp;wer</source>
        <translation>Nach der Ant&amp;wort</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>All four</source>
        <translation>Alle vier</translation>
    </message>
    <message>
        <source>All momenta together</source>
        <translation>Alle Impulse zusammen</translation>
    </message>
    <message>
        <source>All particles are massless, so the first term is exact.</source>
        <translation>Alle Teilchen sind masselos, also ist der erste Term exakt.</translation>
    </message>
    <message>
        <source>All the built-in &amp;lessons</source>
        <translation>Alle eingebauten &amp;Lektionen</translation>
    </message>
    <message>
        <source>All the particles</source>
        <translation>Alle Teilchen</translation>
    </message>
    <message>
        <source>All the solutions, the nearest first</source>
        <translation>Alle Lösungen, die nächste zuerst</translation>
    </message>
    <message>
        <source>All views…</source>
        <translation>Alle Ansichten…</translation>
    </message>
    <message>
        <source>Along the beam</source>
        <translation>Längs des Strahls</translation>
    </message>
    <message>
        <source>An earlier sweep of this name had more frames. %1 and the later ones would be left over.</source>
        <translation>Ein früherer Durchlauf dieses Namens hatte mehr Bilder. %1 und die späteren blieben übrig.</translation>
    </message>
    <message>
        <source>An event table is text (CSV) with a header that names px, py, pz or pt, eta, phi for 2 to 12 particles, such as px1,py1,pz1,px2,py2,pz2, and one event a row</source>
        <translation>Eine Ereignistabelle ist Text (CSV) mit einer Kopfzeile, die px, py, pz oder pt, eta, phi für 2 bis 12 Teilchen nennt, etwa px1,py1,pz1,px2,py2,pz2, und einem Ereignis je Zeile</translation>
    </message>
    <message>
        <source>An expression for the lower plot</source>
        <translation>Ein Ausdruck für das untere Diagramm</translation>
    </message>
    <message>
        <source>And the next one?</source>
        <translation>Und die nächste Ordnung?</translation>
    </message>
    <message>
        <source>Angle between particles %1 and %2</source>
        <translation>Winkel zwischen den Teilchen %1 und %2</translation>
    </message>
    <message>
        <source>Angle between the last particle and the others</source>
        <translation>Winkel zwischen dem letzten Teilchen und den übrigen</translation>
    </message>
    <message>
        <source>Angle between the particles</source>
        <translation>Winkel zwischen den Teilchen</translation>
    </message>
    <message>
        <source>Angle of particle %1 to Σp (the parent&apos;s flight)</source>
        <translation>Winkel von Teilchen %1 zu Σp (Flug der Mutter)</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>Another one</source>
        <translation>Noch eine</translation>
    </message>
    <message>
        <source>Another program or person has changed the file since you opened it. If you replace it, their change is lost. To keep both, save yours under another name.</source>
        <translation>Ein anderes Programm oder eine andere Person hat die Datei geändert, seit Sie sie geöffnet haben. Wenn Sie sie ersetzen, geht diese Änderung verloren. Um beides zu behalten, speichern Sie Ihre Fassung unter einem anderen Namen.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Answer the question to see the rest.</source>
        <translation>Beantworten Sie die Frage, um den Rest zu sehen.</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Antwort:</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Arrange the course</source>
        <translation>Kurs ordnen</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>Ask &amp;questions</source>
        <translation>&amp;Fragen stellen</translation>
    </message>
    <message>
        <source>At high orders, each one multiplies the error by %1, which is the square of the largest m/E.</source>
        <translation>Bei hohen Ordnungen multipliziert jede weitere den Fehler mit %1, dem Quadrat des größten m/E.</translation>
    </message>
    <message>
        <source>At the marker, %1</source>
        <translation>An der Marke: %1</translation>
    </message>
    <message>
        <source>At the threshold the products fly together, so M is just the sum of their masses.</source>
        <translation>An der Schwelle fliegen die Produkte gemeinsam, also ist M die Summe ihrer Massen.</translation>
    </message>
    <message>
        <source>At which η and m/E is the error small enough?</source>
        <translation>Bei welchem η und m/E ist der Fehler klein genug?</translation>
    </message>
    <message>
        <source>Axes, curves and export of plot %1</source>
        <translation>Achsen, Kurven und Export von Diagramm %1</translation>
    </message>
    <message>
        <source>Axis ranges</source>
        <translation>Achsenbereiche</translation>
    </message>
    <message>
        <source>Azimuth of particle %1</source>
        <translation>Azimut von Teilchen %1</translation>
    </message>
    <message>
        <source>Azimuth of the decay</source>
        <translation>Azimut des Zerfalls</translation>
    </message>
    <message>
        <source>Azimuth of the pair&apos;s decay</source>
        <translation>Azimut des Paarzerfalls</translation>
    </message>
    <message>
        <source>Azimuth of the parent</source>
        <translation>Azimut des Mutterteilchens</translation>
    </message>
    <message>
        <source>Back to the lesson</source>
        <translation>Zurück zur Lektion</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Untergrund</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Strahl</translation>
    </message>
    <message>
        <source>Beam view</source>
        <translation>Strahlansicht</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Boost</translation>
    </message>
    <message>
        <source>Boost along the beam</source>
        <translation>Boost entlang des Strahls</translation>
    </message>
    <message>
        <source>Boosts</source>
        <translation>Boosts</translation>
    </message>
    <message>
        <source>Both series of one particle</source>
        <translation>Beide Reihen eines Teilchens</translation>
    </message>
    <message>
        <source>Bring the last two over one denominator: $(1 - 3c)(1 + c) + 2c = 1 - 3c^2$.</source>
        <translation>Die letzten beiden kommen auf einen Nenner: $(1 - 3c)(1 + c) + 2c = 1 - 3c^2$.</translation>
    </message>
    <message>
        <source>Brings back all the sliders, tabs and curves.</source>
        <translation>Holt alle Regler, Reiter und Kurven zurück.</translation>
    </message>
    <message>
        <source>By how much does E exceed p?</source>
        <translation>Um wie viel ist E größer als p?</translation>
    </message>
    <message>
        <source>C&amp;opy in</source>
        <translation>&amp;Hineinkopieren</translation>
    </message>
    <message>
        <source>CSV (the numbers)</source>
        <translation>CSV (die Zahlen)</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Caption with the values</source>
        <translation>Bildunterschrift mit den Werten</translation>
    </message>
    <message>
        <source>Change a note</source>
        <translation>Anmerkung ändern</translation>
    </message>
    <message>
        <source>Change a slider&apos;s range</source>
        <translation>Reglerbereich ändern</translation>
    </message>
    <message>
        <source>Change a species</source>
        <translation>Teilchensorte ändern</translation>
    </message>
    <message>
        <source>Change an axis</source>
        <translation>Achse ändern</translation>
    </message>
    <message>
        <source>Change species</source>
        <translation>Sorte ändern</translation>
    </message>
    <message>
        <source>Change the &amp;graph…</source>
        <translation>&amp;Graph ändern…</translation>
    </message>
    <message>
        <source>Change the frame</source>
        <translation>Bezugssystem wechseln</translation>
    </message>
    <message>
        <source>Change the graph</source>
        <translation>Graph ändern</translation>
    </message>
    <message>
        <source>Change what is set</source>
        <translation>Vorgegebene Größe ändern</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>„%1“ ändern…</translation>
    </message>
    <message>
        <source>Channel and cuts</source>
        <translation>Kanal und Schnitte</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Check: the momenta cancel, so M is the sum of the energies.</source>
        <translation>Probe: Die Impulse heben sich auf, also ist M die Summe der Energien.</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>Antwort %1</translation>
    </message>
    <message>
        <source>Choice %1 is the right one</source>
        <translation>Antwort %1 ist die richtige</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Choose a number to plot.</source>
        <translation>Wählen Sie eine Größe zum Auftragen.</translation>
    </message>
    <message>
        <source>Choose a species for every particle.</source>
        <translation>Wählen Sie für jedes Teilchen eine Sorte.</translation>
    </message>
    <message>
        <source>Choose a view</source>
        <translation>Ansicht wählen</translation>
    </message>
    <message>
        <source>Choose among all the plots and pictures, or put several side by side</source>
        <translation>Aus allen Diagrammen und Bildern wählen oder mehrere nebeneinanderstellen</translation>
    </message>
    <message>
        <source>Choose each, or type its mass.</source>
        <translation>Wählen Sie jedes Teilchen, oder geben Sie seine Masse ein.</translation>
    </message>
    <message>
        <source>Choose one plot to set its ranges.</source>
        <translation>Wählen Sie ein Diagramm, um seine Bereiche festzulegen.</translation>
    </message>
    <message>
        <source>Choose the course&apos;s folder, or make a new one</source>
        <translation>Ordner des Kurses wählen oder neu anlegen</translation>
    </message>
    <message>
        <source>Choose the unit of the momenta.</source>
        <translation>Wählen Sie die Einheit der Impulse.</translation>
    </message>
    <message>
        <source>Choose what each column holds. A particle needs $p_x$, $p_y$ and $p_z$; or pT, η and φ; or |p| or E with θ and φ.</source>
        <translation>Wählen Sie, was jede Spalte enthält. Ein Teilchen braucht $p_x$, $p_y$ und $p_z$; oder pT, η und φ; oder |p| oder E mit θ und φ.</translation>
    </message>
    <message>
        <source>Choose which of the file&apos;s particles are combined</source>
        <translation>Auswählen, welche Teilchen der Datei kombiniert werden</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Clear my answers</source>
        <translation>Meine Antworten löschen</translation>
    </message>
    <message>
        <source>Clear the cuts</source>
        <translation>Schnitte löschen</translation>
    </message>
    <message>
        <source>Click a picture to show it, or tick up to four to show them together.</source>
        <translation>Klicken Sie ein Bild an, oder kreuzen Sie bis zu vier an, um sie zusammen zu zeigen.</translation>
    </message>
    <message>
        <source>Click for the speed and the four-vector.</source>
        <translation>Ein Klick zeigt Geschwindigkeit und Vierervektor.</translation>
    </message>
    <message>
        <source>Click to set the slider&apos;s range</source>
        <translation>Klicken, um den Bereich des Reglers festzulegen</translation>
    </message>
    <message>
        <source>Click to solve for a value.</source>
        <translation>Klicken Sie, um einen Zielwert vorzugeben.</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Kollision</translation>
    </message>
    <message>
        <source>Column %1 does not hold the particle&apos;s mass, and is not used.</source>
        <translation>Spalte %1 enthält nicht die Masse des Teilchens und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Column %1 has not been read yet.</source>
        <translation>Spalte %1 ist noch nicht gelesen.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in GeV, beside momenta in MeV.</source>
        <translation>Spalte %1 wird in GeV gelesen, die Impulse dagegen in MeV.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in MeV, beside momenta in GeV.</source>
        <translation>Spalte %1 wird in MeV gelesen, die Impulse dagegen in GeV.</translation>
    </message>
    <message>
        <source>Column %1 is the mass of particles %2, so these masses are not compared with it.</source>
        <translation>Spalte %1 ist die Masse der Teilchen %2, daher werden diese Massen nicht mit ihr verglichen.</translation>
    </message>
    <message>
        <source>Columns to cut on:</source>
        <translation>Spalten für Schnitte:</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Compares the exact mass with its approximations for every event of a table, and prints a summary.</source>
        <translation>Vergleicht für jedes Ereignis einer Tabelle die exakte Masse mit ihren Näherungen und gibt eine Zusammenfassung aus.</translation>
    </message>
    <message>
        <source>Compton scattering</source>
        <translation>Compton-Streuung</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Bedienelemente</translation>
    </message>
    <message>
        <source>Copied the formula as LaTeX</source>
        <translation>Formel als LaTeX kopiert</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>Copied. Now paste it into a message to your teacher.</source>
        <translation>Kopiert. Fügen Sie es nun in eine Nachricht an Ihre Lehrkraft ein.</translation>
    </message>
    <message>
        <source>Copies of particle</source>
        <translation>Kopien von Teilchen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the events</source>
        <translation>Ereignisse kopieren</translation>
    </message>
    <message>
        <source>Copy the events into the folder?</source>
        <translation>Die Ereignisse in den Ordner kopieren?</translation>
    </message>
    <message>
        <source>Copy the formula as LaTe&amp;X</source>
        <translation>Formel als LaTe&amp;X kopieren</translation>
    </message>
    <message>
        <source>Correction against N</source>
        <translation>Korrektur gegen N</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>Course: %1</source>
        <translation>Kurs: %1</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Cut flow</source>
        <translation>Schnittfolge</translation>
    </message>
    <message>
        <source>Cut on pT</source>
        <translation>Schnitt auf pT</translation>
    </message>
    <message>
        <source>Cut on |η|</source>
        <translation>Schnitt auf |η|</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Dalitz plot</source>
        <translation>Dalitz-Plot</translation>
    </message>
    <message>
        <source>Dar&amp;k colours</source>
        <translation>Du&amp;nkle Farben</translation>
    </message>
    <message>
        <source>Daughter &amp;1</source>
        <translation>Tochterteilchen &amp;1</translation>
    </message>
    <message>
        <source>Daughter &amp;2</source>
        <translation>Tochterteilchen &amp;2</translation>
    </message>
    <message>
        <source>Daughter &amp;3</source>
        <translation>Tochterteilchen &amp;3</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Zerfall</translation>
    </message>
    <message>
        <source>Decay angle</source>
        <translation>Zerfallswinkel</translation>
    </message>
    <message>
        <source>Decays</source>
        <translation>Zerfälle</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Herleitung</translation>
    </message>
    <message>
        <source>Difference in azimuth of particles %1 and %2</source>
        <translation>Azimutdifferenz der Teilchen %1 und %2</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>Directions of the particles</source>
        <translation>Richtungen der Teilchen</translation>
    </message>
    <message>
        <source>Discard what you typed?</source>
        <translation>Ihre Eingaben verwerfen?</translation>
    </message>
    <message>
        <source>Do more particles make the correction smaller?</source>
        <translation>Wird die Korrektur mit mehr Teilchen kleiner?</translation>
    </message>
    <message>
        <source>Do not show this again</source>
        <translation>Nicht mehr zeigen</translation>
    </message>
    <message>
        <source>Do the corrections depend on the direction?</source>
        <translation>Hängen die Korrekturen von der Richtung ab?</translation>
    </message>
    <message>
        <source>Do&amp;n&apos;t copy</source>
        <translation>&amp;Nicht kopieren</translation>
    </message>
    <message>
        <source>Does more energy mend the massless formula?</source>
        <translation>Rettet mehr Energie die masselose Formel?</translation>
    </message>
    <message>
        <source>Does pz need a correction?</source>
        <translation>Braucht pz eine Korrektur?</translation>
    </message>
    <message>
        <source>Does the series converge?</source>
        <translation>Konvergiert die Reihe?</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Punkte je Zoll</translation>
    </message>
    <message>
        <source>Drag a slider to see the invariant mass M of these particles change, and how far the formula that treats them as massless falls short.</source>
        <translation>Ziehen Sie einen Regler: Sie sehen, wie sich die invariante Masse M dieser Teilchen ändert und wie weit die Formel, die sie als masselos behandelt, zu niedrig liegt.</translation>
    </message>
    <message>
        <source>Drag across a peak in the plot to choose the window.</source>
        <translation>Ziehen Sie im Diagramm über einen Peak, um das Fenster zu wählen.</translation>
    </message>
    <message>
        <source>Drag in a plot</source>
        <translation>Im Diagramm ziehen</translation>
    </message>
    <message>
        <source>Drag or type any mass.</source>
        <translation>Beliebige Masse einstellen oder eingeben.</translation>
    </message>
    <message>
        <source>Draw the random directions again with the next seed</source>
        <translation>Die zufälligen Richtungen mit dem nächsten Startwert neu ziehen</translation>
    </message>
    <message>
        <source>Drawing the frames…</source>
        <translation>Die Bilder werden gezeichnet…</translation>
    </message>
    <message>
        <source>Drawing the lessons…</source>
        <translation>Die Lektionen werden gezeichnet…</translation>
    </message>
    <message>
        <source>Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views formula, working and derivation also go to .tex. The views, each with its plots:%1</source>
        <translation>Zeichnet eine Ansicht als .png, .pdf oder .svg, oder schreibt ihre Zahlen als .csv. Die Ansichten formula, working und derivation gibt es auch als .tex. Die Ansichten mit ihren Diagrammen:%1</translation>
    </message>
    <message>
        <source>Duplicate particle</source>
        <translation>Teilchen duplizieren</translation>
    </message>
    <message>
        <source>Duplicate particle %1</source>
        <translation>Teilchen %1 duplizieren</translation>
    </message>
    <message>
        <source>E = %1 GeV is below the momentum, %2 GeV: the vector is spacelike, and E must be at least p</source>
        <translation>E = %1 GeV liegt unter dem Impuls, %2 GeV: Der Vektor ist raumartig, und E muss mindestens p sein</translation>
    </message>
    <message>
        <source>E and pz of one particle</source>
        <translation>E und pz eines Teilchens</translation>
    </message>
    <message>
        <source>E is the particle&apos;s whole energy, of its mass and of its motion: E² = p² + m².</source>
        <translation>E ist die gesamte Energie des Teilchens, aus Masse und Bewegung: E² = p² + m².</translation>
    </message>
    <message>
        <source>E stops at m: the particle is at rest.</source>
        <translation>E endet bei m: Das Teilchen ruht.</translation>
    </message>
    <message>
        <source>E was raised to keep the same momentum.</source>
        <translation>E wurde erhöht, damit der Impuls gleich bleibt.</translation>
    </message>
    <message>
        <source>E was raised, since it must stay above m.</source>
        <translation>E wurde erhöht, da es über m bleiben muss.</translation>
    </message>
    <message>
        <source>Each change is saved at once, by renumbering the files. A removed scene is kept in the subfolder “removed”.</source>
        <translation>Jede Änderung wird sofort gespeichert, indem die Dateien neu nummeriert werden. Eine entfernte Szene bleibt im Unterordner „removed“.</translation>
    </message>
    <message>
        <source>Each cut</source>
        <translation>Jeder Schnitt</translation>
    </message>
    <message>
        <source>Each cut is judged when you let go.</source>
        <translation>Jeder Schnitt wird beurteilt, wenn Sie loslassen.</translation>
    </message>
    <message>
        <source>Each pair adds a part that grows with its angle α.</source>
        <translation>Jedes Paar trägt einen Teil bei, der mit seinem Winkel α wächst.</translation>
    </message>
    <message>
        <source>Each row has the masses of one event. Tick what else it should have. Momenta are in GeV and angles in radians, but the file&apos;s own columns stay as they are.</source>
        <translation>Jede Zeile enthält die Massen eines Ereignisses. Kreuzen Sie an, was sie außerdem enthalten soll. Impulse stehen in GeV und Winkel im Bogenmaß; die Spalten der Datei bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Earlier changes</source>
        <translation>Frühere Änderungen</translation>
    </message>
    <message>
        <source>Edit title and notes</source>
        <translation>Titel und Notizen bearbeiten</translation>
    </message>
    <message>
        <source>End of the %1 axis</source>
        <translation>Ende der %1-Achse</translation>
    </message>
    <message>
        <source>Energies against %1</source>
        <translation>Energien gegen %1</translation>
    </message>
    <message>
        <source>Energies against a boost</source>
        <translation>Energien gegen den Boost</translation>
    </message>
    <message>
        <source>Energy of particle %1</source>
        <translation>Energie von Teilchen %1</translation>
    </message>
    <message>
        <source>Energy of the beam</source>
        <translation>Energie des Strahls</translation>
    </message>
    <message>
        <source>Energy of the target</source>
        <translation>Energie des Targets</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>Give the name of your own language instead, as the Language menu is to show it.</extracomment>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Enlarge plot %1, or go back</source>
        <translation>Diagramm %1 vergrößern oder wieder verkleinern</translation>
    </message>
    <message>
        <source>Error against pT</source>
        <translation>Fehler gegen pT</translation>
    </message>
    <message>
        <source>Error against the energy</source>
        <translation>Fehler gegen die Energie</translation>
    </message>
    <message>
        <source>Error in MeV: %1</source>
        <translation>Fehler in MeV: %1</translation>
    </message>
    <message>
        <source>Error in the mass: %1</source>
        <translation>Fehler der Masse: %1</translation>
    </message>
    <message>
        <source>Error of the fitted mass</source>
        <translation>Fehler der angepassten Masse</translation>
    </message>
    <message>
        <source>Errors, pulls or any quantity</source>
        <translation>Fehler, Pulls oder jede Größe</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Events / %1 GeV</source>
        <translation>Ereignisse / %1 GeV</translation>
    </message>
    <message>
        <source>Events / bin</source>
        <translation>Ereignisse / Bin</translation>
    </message>
    <message>
        <source>Events read</source>
        <translation>Gelesene Ereignisse</translation>
    </message>
    <message>
        <source>Events; the chosen one is loaded into the sliders</source>
        <translation>Ereignisse; das gewählte wird in die Regler geladen</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Exact fit</source>
        <translation>Fit (exakt)</translation>
    </message>
    <message>
        <source>Exact − massless: %1, or %2 times the error.</source>
        <translation>Exakt − masselos: %1, das %2-Fache des Fehlers.</translation>
    </message>
    <message>
        <source>Example course</source>
        <translation>Beispielkurs</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
    </message>
    <message>
        <source>Expand the energy alone, or go through the rapidity as the paper does</source>
        <translation>Nur die Energie entwickeln, oder wie der Artikel über die Rapidität gehen</translation>
    </message>
    <message>
        <source>Expand the rapidity $y$ in $x = m/E$, with $c = \cos\theta$ and $s = \sin\theta$.</source>
        <translation>Wir entwickeln die Rapidität $y$ nach $x = m/E$, mit $c = \cos\theta$ und $s = \sin\theta$.</translation>
    </message>
    <message>
        <source>Expand the root too, which like (12) converges only while $x\,|\sinh\eta| &lt; 1$.</source>
        <translation>Wir entwickeln auch die Wurzel, die wie (12) nur für $x\,|\sinh\eta| &lt; 1$ konvergiert.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Export a slider&apos;s s&amp;weep…</source>
        <translation>Regler&amp;durchlauf exportieren…</translation>
    </message>
    <message>
        <source>Export a slider&apos;s sweep</source>
        <translation>Reglerdurchlauf exportieren</translation>
    </message>
    <message>
        <source>Export a table with one row per event</source>
        <translation>Eine Tabelle mit einer Zeile je Ereignis exportieren</translation>
    </message>
    <message>
        <source>Export a web &amp;page…</source>
        <translation>&amp;Webseite exportieren…</translation>
    </message>
    <message>
        <source>Export a web page</source>
        <translation>Eine Webseite exportieren</translation>
    </message>
    <message>
        <source>Export event &amp;table…</source>
        <translation>Ereignis&amp;tabelle exportieren…</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Ereignisse exportieren</translation>
    </message>
    <message>
        <source>File&apos;s mass</source>
        <translation>Masse laut Datei</translation>
    </message>
    <message>
        <source>Files left out of the course: %1</source>
        <translation>Im Kurs ausgelassene Dateien: %1</translation>
    </message>
    <message>
        <source>Fill in the sliders from which Another one is to draw new numbers. For a mass, the first field also takes a list of species.</source>
        <translation>Füllen Sie die Regler aus, für die „Noch eine“ neue Zahlen ziehen soll. Bei einer Masse nimmt das erste Feld auch eine Liste von Teilchenarten.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Fit a peak</source>
        <translation>Peak fitten</translation>
    </message>
    <message>
        <source>Fit the range &amp;automatically</source>
        <translation>Bereich au&amp;tomatisch anpassen</translation>
    </message>
    <message>
        <source>Fixed bins</source>
        <translation>Feste Bins</translation>
    </message>
    <message>
        <source>Fixed target</source>
        <translation>Festes Target</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>For $p_z$ the two series cancel altogether, so only E needs a correction.</source>
        <translation>Bei $p_z$ heben sich die beiden Reihen ganz auf, also braucht nur E eine Korrektur.</translation>
    </message>
    <message>
        <source>For a fast particle $x$ is small, so expand the root and stop after $x^4$.</source>
        <translation>Für ein schnelles Teilchen ist $x$ klein, also entwickeln wir die Wurzel bis $x^4$.</translation>
    </message>
    <message>
        <source>For a first course</source>
        <translation>Für die Einführung</translation>
    </message>
    <message>
        <source>For a peak on a falling spectrum, try --background exponential.</source>
        <translation>Versuchen Sie für einen Peak auf einem fallenden Spektrum --background exponential.</translation>
    </message>
    <message>
        <source>For a school class</source>
        <translation>Für die Schule</translation>
    </message>
    <message>
        <source>For a small $x$, $1/\sqrt{1 - x^2}$ is nearly $1 + x^2/2$. Check it with a calculator.</source>
        <translation>Für kleines $x$ ist $1/\sqrt{1 - x^2}$ fast $1 + x^2/2$. Prüfen Sie es mit dem Taschenrechner.</translation>
    </message>
    <message>
        <source>For each particle, E² = m² + p².</source>
        <translation>Für jedes Teilchen gilt E² = m² + p².</translation>
    </message>
    <message>
        <source>For readers of the paper</source>
        <translation>Zum Artikel</translation>
    </message>
    <message>
        <source>For real collisions, get a CMS file for education from opendata.cern.ch (record 301 has J/ψ → μμ) and drop it on this window.</source>
        <translation>Für echte Kollisionen laden Sie eine CMS-Datei für den Unterricht von opendata.cern.ch (Record 301 enthält J/ψ → μμ) und ziehen sie auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Formula and terms</source>
        <translation>Formel und Terme</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formeln</translation>
    </message>
    <message>
        <source>Formulas go between dollar signs: %1</source>
        <translation>Formeln zwischen Dollarzeichen: %1</translation>
    </message>
    <message>
        <source>Four plots</source>
        <translation>Vier Diagramme</translation>
    </message>
    <message>
        <source>Fractions</source>
        <translation>Anteile</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bezugssystem</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Einfrieren</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>From the &amp;bottom</source>
        <translation>Von &amp;unten</translation>
    </message>
    <message>
        <source>From the &amp;left</source>
        <translation>Von &amp;links</translation>
    </message>
    <message>
        <source>From which energy can the masses be left out?</source>
        <translation>Ab welcher Energie darf man die Massen weglassen?</translation>
    </message>
    <message>
        <source>From which pT can the masses be left out?</source>
        <translation>Ab welchem pT darf man die Massen weglassen?</translation>
    </message>
    <message>
        <source>Further columns</source>
        <translation>Weitere Spalten</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>GeV or MeV, where the header does not say</source>
        <translation>GeV oder MeV, wenn die Kopfzeile es nicht sagt</translation>
    </message>
    <message>
        <source>Give up and show everything</source>
        <translation>Aufgeben und alles zeigen</translation>
    </message>
    <message>
        <source>Give your reason:</source>
        <translation>Begründen Sie:</translation>
    </message>
    <message>
        <source>Good to %1?</source>
        <translation>Genau auf %1?</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Graph…</source>
        <translation>Graph…</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Überschriften</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Here (ΣE)² and |Σp|² agree in too many digits for a calculator, so we add only positive numbers. First find by how much each E exceeds its p.</source>
        <translation>Hier stimmen (ΣE)² und |Σp|² in zu vielen Stellen für einen Taschenrechner überein, also addieren wir nur positive Zahlen. Zuerst: Um wie viel ist jedes E größer als sein p?</translation>
    </message>
    <message>
        <source>Here are all your answers. Copy, save or print them, and give them to your teacher.</source>
        <translation>Hier stehen alle Ihre Antworten. Kopieren, speichern oder drucken Sie sie, und geben Sie sie Ihrer Lehrkraft.</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Higher orders</source>
        <translation>Höhere Ordnungen</translation>
    </message>
    <message>
        <source>Highest mass of the fit</source>
        <translation>Größte Masse des Fits</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Hint %1: %2</source>
        <translation>Tipp %1: %2</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Histogram of the masses</source>
        <translation>Histogramm der Massen</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Hausaufgabe</translation>
    </message>
    <message>
        <source>How do I calculate M by hand?</source>
        <translation>Wie berechne ich M von Hand?</translation>
    </message>
    <message>
        <source>How do the corrections follow from the definition?</source>
        <translation>Wie folgen die Korrekturen aus der Definition?</translation>
    </message>
    <message>
        <source>How do the daughters fly as the parent gets faster?</source>
        <translation>Wie fliegen die Tochterteilchen, wenn das Mutterteilchen schneller wird?</translation>
    </message>
    <message>
        <source>How do the daughters leave a parent at rest?</source>
        <translation>Wie fliegen die Töchter von einer ruhenden Mutter weg?</translation>
    </message>
    <message>
        <source>How do the directions change the triangle?</source>
        <translation>Wie ändern die Richtungen das Dreieck?</translation>
    </message>
    <message>
        <source>How do the energies depend on the frame?</source>
        <translation>Wie hängen die Energien vom Bezugssystem ab?</translation>
    </message>
    <message>
        <source>How do the mass and its terms change with η and m/E?</source>
        <translation>Wie ändern sich die Masse und ihre Terme mit η und m/E?</translation>
    </message>
    <message>
        <source>How do the momenta and energies make the mass?</source>
        <translation>Wie ergeben Impulse und Energien die Masse?</translation>
    </message>
    <message>
        <source>How do the particles lie around the beam?</source>
        <translation>Wie liegen die Teilchen um den Strahl?</translation>
    </message>
    <message>
        <source>How do the particles meet, decay and fly apart?</source>
        <translation>Wie treffen sich die Teilchen, zerfallen und fliegen auseinander?</translation>
    </message>
    <message>
        <source>How does M follow from ΣE and |Σp|?</source>
        <translation>Wie folgt M aus ΣE und |Σp|?</translation>
    </message>
    <message>
        <source>How does any number depend on any slider?</source>
        <translation>Wie hängt eine beliebige Größe von einem Regler ab?</translation>
    </message>
    <message>
        <source>How does it look when the momenta add up to zero?</source>
        <translation>Wie sieht es aus, wenn sich die Impulse zu null addieren?</translation>
    </message>
    <message>
        <source>How does one event look from the laboratory and from the centre of mass?</source>
        <translation>Wie sieht ein Ereignis vom Labor und vom Schwerpunkt aus?</translation>
    </message>
    <message>
        <source>How does the mass depend on a particle&apos;s direction?</source>
        <translation>Wie hängt die Masse von der Richtung eines Teilchens ab?</translation>
    </message>
    <message>
        <source>How does the mass grow as the particles part?</source>
        <translation>Wie wächst die Masse, wenn die Teilchen auseinanderlaufen?</translation>
    </message>
    <message>
        <source>How does the parent&apos;s motion throw them forward?</source>
        <translation>Wie wirft die Bewegung der Mutter sie nach vorn?</translation>
    </message>
    <message>
        <source>How does θ* look from the laboratory?</source>
        <translation>Wie sieht θ* im Laborsystem aus?</translation>
    </message>
    <message>
        <source>How far does the massless formula move each event?</source>
        <translation>Wie weit verschiebt die masselose Formel jedes Ereignis?</translation>
    </message>
    <message>
        <source>How far each approximation falls short</source>
        <translation>Wie weit jede Näherung zu niedrig liegt</translation>
    </message>
    <message>
        <source>How far each bin lies from the fit</source>
        <translation>Wie weit jedes Bin vom Fit abweicht</translation>
    </message>
    <message>
        <source>How far is one particle&apos;s mT from its pT?</source>
        <translation>Wie weit liegt mT eines Teilchens von seinem pT?</translation>
    </message>
    <message>
        <source>How far is y from η?</source>
        <translation>Wie groß ist y − η?</translation>
    </message>
    <message>
        <source>How far off is the massless formula for slow particles?</source>
        <translation>Wie falsch ist die masselose Formel für langsame Teilchen?</translation>
    </message>
    <message>
        <source>How fast does each correction grow?</source>
        <translation>Wie schnell wächst jede Korrektur?</translation>
    </message>
    <message>
        <source>How large is the total momentum?</source>
        <translation>Wie groß ist der Gesamtimpuls?</translation>
    </message>
    <message>
        <source>How the file was read</source>
        <translation>Wie die Datei gelesen wurde</translation>
    </message>
    <message>
        <source>How well the simulated detector measures a momentum</source>
        <translation>Wie genau der simulierte Detektor einen Impuls misst</translation>
    </message>
    <message>
        <source>In %1 of the rows an energy is below the particle&apos;s mass. Check the species and the unit, and that E includes the mass.</source>
        <translation>In %1 der Zeilen liegt eine Energie unter der Masse des Teilchens. Prüfen Sie Sorte und Einheit und ob E die Masse einschließt.</translation>
    </message>
    <message>
        <source>In a &amp;new scene</source>
        <translation>In einer &amp;neuen Szene</translation>
    </message>
    <message>
        <source>In a good fit, χ² is about as large as the number of degrees of freedom</source>
        <translation>Bei einem guten Fit ist χ² etwa so groß wie die Zahl der Freiheitsgrade</translation>
    </message>
    <message>
        <source>In commands</source>
        <translation>In Befehlen</translation>
    </message>
    <message>
        <source>In each lesson, choose a prediction and lock it in, after which you cannot change it. Test it with the slider, and write your reason.</source>
        <translation>Wählen Sie in jeder Lektion eine Vorhersage und legen Sie sie fest; danach lässt sie sich nicht mehr ändern. Prüfen Sie sie mit dem Regler, und schreiben Sie Ihre Begründung.</translation>
    </message>
    <message>
        <source>In each problem, type your answer and your working.</source>
        <translation>Tippen Sie in jeder Aufgabe Ihre Antwort und Ihren Rechenweg ein.</translation>
    </message>
    <message>
        <source>In most events one particle is the sum of the others, in varying places. Remove these parents from the file, or the masses are wrong.</source>
        <translation>In den meisten Ereignissen ist ein Teilchen die Summe der anderen, an wechselnder Stelle. Entfernen Sie diese Mutterteilchen aus der Datei, sonst sind die Massen falsch.</translation>
    </message>
    <message>
        <source>In the centre of mass</source>
        <translation>Im Schwerpunktsystem</translation>
    </message>
    <message>
        <source>In the chosen frame</source>
        <translation>Im gewählten System</translation>
    </message>
    <message>
        <source>In the laboratory</source>
        <translation>Im Laborsystem</translation>
    </message>
    <message>
        <source>In the product of (13) and (14) the angle cancels, and $p_{\mathrm{T}} \cosh\eta$ is just p.</source>
        <translation>Im Produkt von (13) und (14) fällt der Winkel heraus, und $p_{\mathrm{T}} \cosh\eta$ ist einfach p.</translation>
    </message>
    <message>
        <source>In the rest frame</source>
        <translation>Im Ruhesystem</translation>
    </message>
    <message>
        <source>In this &amp;slide</source>
        <translation>In dieser &amp;Folie</translation>
    </message>
    <message>
        <source>Invariant Mass Explorer: the exact mass of a set of particles beside the massless formula.
With no command it opens the window. The commands need no display, and each has --help:

  eval      the numbers for one system
  sweep     curves as CSV
  plot      a figure as PNG, PDF, SVG or CSV
  page      lessons as one web page
  lessons   the built-in lessons
  problems  the built-in problems
  species   the particles&apos; names and masses
  events    a file of collisions, or simulated decays</source>
        <translation>Invariant Mass Explorer: die exakte Masse mehrerer Teilchen neben der masselosen Formel.
Ohne Befehl öffnet sich das Fenster. Die Befehle brauchen keine Anzeige, und jeder hat --help:

  eval      die Zahlen eines Systems
  sweep     Kurven als CSV
  plot      eine Abbildung als PNG, PDF, SVG oder CSV
  page      Lektionen als eine Webseite
  lessons   die eingebauten Lektionen
  problems  die eingebauten Aufgaben
  species   die Namen und Massen der Teilchen
  events    eine Datei mit Kollisionen oder simulierte Zerfälle</translation>
    </message>
    <message>
        <source>Invariant mass</source>
        <translation>Invariante Masse</translation>
    </message>
    <message>
        <source>Is the correction a sum over pairs too?</source>
        <translation>Ist auch die Korrektur eine Summe über Paare?</translation>
    </message>
    <message>
        <source>Is the mass the same in every frame?</source>
        <translation>Ist die Masse in jedem Bezugssystem gleich?</translation>
    </message>
    <message>
        <source>JSON, perhaps a scene</source>
        <translation>JSON, vielleicht eine Szene</translation>
    </message>
    <message>
        <source>Join more events</source>
        <translation>Weitere Ereignisse anfügen</translation>
    </message>
    <message>
        <source>Journal column</source>
        <translation>Zeitschrift, eine Spalte</translation>
    </message>
    <message>
        <source>Journal, two columns</source>
        <translation>Zeitschrift, zwei Spalten</translation>
    </message>
    <message>
        <source>Jpsi, Z, phi, K0S, Lambda, D0, Upsilon or Higgs</source>
        <translation>Jpsi, Z, phi, K0S, Lambda, D0, Upsilon oder Higgs</translation>
    </message>
    <message>
        <source>Keep only the first row of each run and event number</source>
        <translation>Nur die erste Zeile jeder Run- und Ereignisnummer behalten</translation>
    </message>
    <message>
        <source>Keep only the particles, and set them free</source>
        <translation>Nur die Teilchen behalten, als freie Teilchen</translation>
    </message>
    <message>
        <source>Keep the events in which every particle has a larger transverse momentum</source>
        <translation>Die Ereignisse behalten, in denen jedes Teilchen einen größeren Transversalimpuls hat</translation>
    </message>
    <message>
        <source>Keep the events in which every particle has a smaller |η|</source>
        <translation>Die Ereignisse behalten, in denen jedes Teilchen ein kleineres |η| hat</translation>
    </message>
    <message>
        <source>Keep the number of bins, however few events each then holds</source>
        <translation>Die Zahl der Bins beibehalten, auch wenn jedes nur wenige Ereignisse enthält</translation>
    </message>
    <message>
        <source>Keep the present curves as faint ghosts to compare with</source>
        <translation>Die jetzigen Kurven als blasse Spuren zum Vergleich behalten</translation>
    </message>
    <message>
        <source>Keep the present system</source>
        <translation>Aktuelles System merken</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>Kinematics</source>
        <translation>Kinematik</translation>
    </message>
    <message>
        <source>Kinetic energy of particle %1</source>
        <translation>Kinetische Energie von Teilchen %1</translation>
    </message>
    <message>
        <source>Kinetic energy of the beam</source>
        <translation>Kinetische Energie des Strahls</translation>
    </message>
    <message>
        <source>Kinetic energy of the target</source>
        <translation>Kinetische Energie des Targets</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Largest m/E of any particle</source>
        <translation>Größtes m/E aller Teilchen</translation>
    </message>
    <message>
        <source>Largest m/E within the tolerance: %1</source>
        <translation>Größtes m/E innerhalb der Toleranz: %1</translation>
    </message>
    <message>
        <source>Largest |η| of each particle</source>
        <translation>Größtes |η| jedes Teilchens</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Le&amp;gend</source>
        <translation>Legen&amp;de</translation>
    </message>
    <message>
        <source>Least kinetic energy of the beam</source>
        <translation>Kleinste nötige kinetische Energie des Strahls</translation>
    </message>
    <message>
        <source>Least pT of each particle</source>
        <translation>Kleinstes pT jedes Teilchens</translation>
    </message>
    <message>
        <source>Leave presentation (Esc)</source>
        <translation>Präsentation verlassen (Esc)</translation>
    </message>
    <message>
        <source>Leave the lessons</source>
        <translation>Die Lektionen verlassen</translation>
    </message>
    <message>
        <source>Lecture note</source>
        <translation>Skript</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelassen</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Lessons on the invariant mass</source>
        <translation>Lektionen zur invarianten Masse</translation>
    </message>
    <message>
        <source>Let particle 1 fly along $x$, and call the angle to it φ: %1.</source>
        <translation>Teilchen 1 fliege entlang $x$, und der Winkel dazu heiße φ: %1.</translation>
    </message>
    <message>
        <source>List every event</source>
        <translation>Alle Ereignisse auflisten</translation>
    </message>
    <message>
        <source>Lists the built-in lessons, one a line: the name that --lesson takes, a tab, and the title.</source>
        <translation>Listet die eingebauten Lektionen auf, eine je Zeile: den Namen für --lesson, einen Tabulator und den Titel.</translation>
    </message>
    <message>
        <source>Lists the built-in problems, one a line: the name that --problem takes, a tab, and the title.</source>
        <translation>Listet die eingebauten Aufgaben auf, eine je Zeile: den Namen für --problem, einen Tabulator und den Titel.</translation>
    </message>
    <message>
        <source>Lists the species, or those that match a text, one a line: the name, the mass in GeV, the PDG number and other spellings, with tabs between them.</source>
        <translation>Nennt die Teilchensorten, oder die zu einem Text passenden, eine pro Zeile: Name, Masse in GeV, PDG-Nummer und weitere Schreibweisen, durch Tabulatoren getrennt.</translation>
    </message>
    <message>
        <source>Load an event</source>
        <translation>Ereignis laden</translation>
    </message>
    <message>
        <source>Load into the sliders</source>
        <translation>In die Regler laden</translation>
    </message>
    <message>
        <source>Load the event in which the massless formula is furthest off</source>
        <translation>Das Ereignis laden, bei dem die masselose Formel am weitesten danebenliegt</translation>
    </message>
    <message>
        <source>Locate the events</source>
        <translation>Ereignisse suchen</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Lock in my prediction</source>
        <translation>Vorhersage festlegen</translation>
    </message>
    <message>
        <source>Logarithmic &amp;horizontal axis</source>
        <translation>Logarithmische &amp;waagerechte Achse</translation>
    </message>
    <message>
        <source>Logarithmic &amp;vertical axis</source>
        <translation>Logarithmische &amp;senkrechte Achse</translation>
    </message>
    <message>
        <source>Logarithmic vertical axis of plot %1</source>
        <translation>Logarithmische senkrechte Achse von Diagramm %1</translation>
    </message>
    <message>
        <source>Look for the text file among your downloads, and send it to your teacher.</source>
        <translation>Suchen Sie die Textdatei in Ihren Downloads, und senden Sie sie Ihrer Lehrkraft.</translation>
    </message>
    <message>
        <source>Lorentz factor of particle %1</source>
        <translation>Lorentzfaktor von Teilchen %1</translation>
    </message>
    <message>
        <source>Lower plot</source>
        <translation>Unteres Diagramm</translation>
    </message>
    <message>
        <source>Lowest mass of the fit</source>
        <translation>Kleinste Masse des Fits</translation>
    </message>
    <message>
        <source>M (massless)</source>
        <translation>M (masselos)</translation>
    </message>
    <message>
        <source>M (order 1)</source>
        <translation>M (Ordnung 1)</translation>
    </message>
    <message>
        <source>M (order 2)</source>
        <translation>M (Ordnung 2)</translation>
    </message>
    <message>
        <source>M (published)</source>
        <translation>M (publiziert)</translation>
    </message>
    <message>
        <source>M = %1 GeV</source>
        <translation>M = %1 GeV</translation>
    </message>
    <message>
        <source>M = %1 GeV, %2 = %3 GeV, signal %4</source>
        <translation>M = %1 GeV, %2 = %3 GeV, Signal %4</translation>
    </message>
    <message>
        <source>M is the invariant mass: the mass of all the particles taken as one thing.</source>
        <translation>M ist die invariante Masse: die Masse aller Teilchen als Ganzes.</translation>
    </message>
    <message>
        <source>M was the same before. The beam $a$ has E² − p² = m², and the target $b$ rests.</source>
        <translation>Vorher war M ebenso groß. Für den Strahl $a$ gilt E² − p² = m², und das Target $b$ ruht.</translation>
    </message>
    <message>
        <source>MT is the transverse mass of all the particles: M without their motion along the beam.</source>
        <translation>MT ist die transversale Masse aller Teilchen: M ohne ihre Bewegung entlang des Strahls.</translation>
    </message>
    <message>
        <source>Make particle 1 a beam, and particle 2 a target at rest</source>
        <translation>Teilchen 1 zum Strahl und Teilchen 2 zum ruhenden Target machen</translation>
    </message>
    <message>
        <source>Make the particles the daughters of a decay</source>
        <translation>Die Teilchen zu den Tochterteilchen eines Zerfalls machen</translation>
    </message>
    <message>
        <source>Make the particles the products of a beam that hits a target</source>
        <translation>Die Teilchen zu Produkten eines Strahls machen, der ein Target trifft</translation>
    </message>
    <message>
        <source>Makes the scene as it is now the start of this slide, which is what Save writes.</source>
        <translation>Macht die Szene, wie sie jetzt ist, zum Anfang dieser Folie. Gespeichert wird dieser Anfang.</translation>
    </message>
    <message>
        <source>Many particles</source>
        <translation>Viele Teilchen</translation>
    </message>
    <message>
        <source>Mark one of the question&apos;s choices as the right one.</source>
        <translation>Markieren Sie eine der Antworten als die richtige.</translation>
    </message>
    <message>
        <source>Marker of the system</source>
        <translation>Marke des Systems</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Mass (GeV)</source>
        <translation>Masse (GeV)</translation>
    </message>
    <message>
        <source>Mass against %1</source>
        <translation>Masse gegen %1</translation>
    </message>
    <message>
        <source>Mass against a boost</source>
        <translation>Masse gegen den Boost</translation>
    </message>
    <message>
        <source>Mass against m/E</source>
        <translation>Masse gegen m/E</translation>
    </message>
    <message>
        <source>Mass against the decay angle</source>
        <translation>Masse gegen den Zerfallswinkel</translation>
    </message>
    <message>
        <source>Mass against the opening angle</source>
        <translation>Masse gegen den Öffnungswinkel</translation>
    </message>
    <message>
        <source>Mass against the parent&apos;s momentum</source>
        <translation>Masse gegen den Impuls des Mutterteilchens</translation>
    </message>
    <message>
        <source>Mass against η</source>
        <translation>Masse gegen η</translation>
    </message>
    <message>
        <source>Mass by the massless formula</source>
        <translation>Masse nach der masselosen Formel</translation>
    </message>
    <message>
        <source>Mass corrected to (m/E)²</source>
        <translation>Masse, korrigiert bis (m/E)²</translation>
    </message>
    <message>
        <source>Mass corrected to (m/E)⁴</source>
        <translation>Masse, korrigiert bis (m/E)⁴</translation>
    </message>
    <message>
        <source>Mass of each event</source>
        <translation>Masse jedes Ereignisses</translation>
    </message>
    <message>
        <source>Mass of particle %1</source>
        <translation>Masse von Teilchen %1</translation>
    </message>
    <message>
        <source>Mass of particles %1 and %2</source>
        <translation>Masse der Teilchen %1 und %2</translation>
    </message>
    <message>
        <source>Mass of particles %1 and %2 by the massless formula</source>
        <translation>Masse der Teilchen %1 und %2 nach der masselosen Formel</translation>
    </message>
    <message>
        <source>Mass of the fitted peak</source>
        <translation>Masse des angepassten Peaks</translation>
    </message>
    <message>
        <source>Mass of the last product</source>
        <translation>Masse des letzten Produkts</translation>
    </message>
    <message>
        <source>Mass of the pair</source>
        <translation>Masse des Paares</translation>
    </message>
    <message>
        <source>Mass of the parent</source>
        <translation>Masse des Mutterteilchens</translation>
    </message>
    <message>
        <source>Mass over energy</source>
        <translation>Masse durch Energie</translation>
    </message>
    <message>
        <source>Mass over energy of particle %1</source>
        <translation>Masse durch Energie von Teilchen %1</translation>
    </message>
    <message>
        <source>Mass that comes in, less that of the products</source>
        <translation>Einlaufende Masse abzüglich der Masse der Produkte</translation>
    </message>
    <message>
        <source>Mass with the (m/E)⁴ term as published</source>
        <translation>Masse mit dem (m/E)⁴-Term wie publiziert</translation>
    </message>
    <message>
        <source>Mass, GeV</source>
        <translation>Masse, GeV</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>Massen</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Masselos</translation>
    </message>
    <message>
        <source>Massless term of M²</source>
        <translation>Masseloser Term von M²</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Measure the mass and width of a peak on its background</source>
        <translation>Masse und Breite eines Peaks über seinem Untergrund messen</translation>
    </message>
    <message>
        <source>Median shift</source>
        <translation>Verschiebung (Median)</translation>
    </message>
    <message>
        <source>Missing mass: that of all but particle %1</source>
        <translation>Fehlende Masse: die aller Teilchen außer %1</translation>
    </message>
    <message>
        <source>Momenta tip to tail</source>
        <translation>Impulse aneinandergelegt</translation>
    </message>
    <message>
        <source>Momenta, tip to tail</source>
        <translation>Impulse, aneinandergelegt</translation>
    </message>
    <message>
        <source>Momentum of each particle</source>
        <translation>Impuls jedes Teilchens</translation>
    </message>
    <message>
        <source>Momentum of particle %1</source>
        <translation>Impuls von Teilchen %1</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along the beam</source>
        <translation>Impuls von Teilchen %1 entlang des Strahls</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along x</source>
        <translation>Impuls von Teilchen %1 entlang x</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along y</source>
        <translation>Impuls von Teilchen %1 entlang y</translation>
    </message>
    <message>
        <source>Momentum of the beam</source>
        <translation>Impuls des Strahls</translation>
    </message>
    <message>
        <source>Momentum of the last daughter in the rest frame</source>
        <translation>Impuls des letzten Tochterteilchens im Ruhesystem</translation>
    </message>
    <message>
        <source>Momentum of the parent</source>
        <translation>Impuls des Mutterteilchens</translation>
    </message>
    <message>
        <source>Momentum of the simulated parents</source>
        <translation>Impuls der simulierten Mutterteilchen</translation>
    </message>
    <message>
        <source>Momentum of the target</source>
        <translation>Impuls des Targets</translation>
    </message>
    <message>
        <source>Momentum resolution</source>
        <translation>Impulsauflösung</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>More appears here when you have answered.</source>
        <translation>Hier erscheint mehr, sobald Sie geantwortet haben.</translation>
    </message>
    <message>
        <source>More particles, smaller correction</source>
        <translation>Mehr Teilchen, kleinere Korrektur</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move a legend</source>
        <translation>Legende verschieben</translation>
    </message>
    <message>
        <source>Move a note</source>
        <translation>Anmerkung verschieben</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>Nach &amp;unten</translation>
    </message>
    <message>
        <source>Move each slider, and write what you notice.</source>
        <translation>Bewegen Sie jeden Regler, und schreiben Sie auf, was Ihnen auffällt.</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplizität</translation>
    </message>
    <message>
        <source>M² &lt; 0 as published</source>
        <translation>M² &lt; 0 wie publiziert</translation>
    </message>
    <message>
        <source>M² = %1 + %2 + %3 + remainder %4 = %5 GeV²</source>
        <translation>M² = %1 + %2 + %3 + Rest %4 = %5 GeV²</translation>
    </message>
    <message>
        <source>M² = %1 GeV² &lt; 0</source>
        <translation>M² = %1 GeV² &lt; 0</translation>
    </message>
    <message>
        <source>M² = %1 GeV², with no corrections</source>
        <translation>M² = %1 GeV², ohne Korrekturen</translation>
    </message>
    <message>
        <source>M² as a sum of terms</source>
        <translation>M² als Summe von Termen</translation>
    </message>
    <message>
        <source>M² is the square of the invariant mass: (ΣE)² − |Σp|².</source>
        <translation>M² ist das Quadrat der invarianten Masse: (ΣE)² − |Σp|².</translation>
    </message>
    <message>
        <source>M² less the massless term</source>
        <translation>M² minus den masselosen Term</translation>
    </message>
    <message>
        <source>M² less the terms to (m/E)²</source>
        <translation>M² minus die Terme bis (m/E)²</translation>
    </message>
    <message>
        <source>M² less the terms to (m/E)⁴</source>
        <translation>M² minus die Terme bis (m/E)⁴</translation>
    </message>
    <message>
        <source>N copies of particle %1 in random directions</source>
        <translation>N Kopien von Teilchen %1 in zufälligen Richtungen</translation>
    </message>
    <message>
        <source>N is the number of particles.</source>
        <translation>N ist die Zahl der Teilchen.</translation>
    </message>
    <message>
        <source>Name a comparison</source>
        <translation>Einen Vergleich benennen</translation>
    </message>
    <message>
        <source>Name the &amp;frozen curves…</source>
        <translation>Einge&amp;frorene Kurven benennen…</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>New directions</source>
        <translation>Neue Richtungen</translation>
    </message>
    <message>
        <source>New numbers</source>
        <translation>Neue Zahlen</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Neue Szene</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>No event is left: %1.</source>
        <translation>Kein Ereignis bleibt übrig: %1.</translation>
    </message>
    <message>
        <source>No masses yet.</source>
        <translation>Noch keine Massen.</translation>
    </message>
    <message>
        <source>No order up to %1 is right to 0.1%.</source>
        <translation>Keine Ordnung bis %1 ist auf 0.1% genau.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save your work: %1</source>
        <translation>Es ließ sich keine Sicherungskopie anlegen; speichern Sie daher Ihre Arbeit: %1</translation>
    </message>
    <message>
        <source>No scene is lost, but check their order. The reason: %1</source>
        <translation>Keine Szene ist verloren, aber prüfen Sie die Reihenfolge. Der Grund: %1</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Nicht ganz. Die Antwort: %1</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>Nicht ganz. Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Nothing comes in: these particles start at time 0.</source>
        <translation>Nichts läuft ein: Diese Teilchen starten zur Zeit 0.</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Nothing to plot</source>
        <translation>Nichts zu zeichnen</translation>
    </message>
    <message>
        <source>Number of events kept</source>
        <translation>Zahl der behaltenen Ereignisse</translation>
    </message>
    <message>
        <source>Numbered PNG frames</source>
        <translation>Nummerierte PNG-Bilder</translation>
    </message>
    <message>
        <source>One particle makes no pair. Add another.</source>
        <translation>Ein Teilchen bildet kein Paar. Fügen Sie ein weiteres hinzu.</translation>
    </message>
    <message>
        <source>One row per event</source>
        <translation>Eine Zeile je Ereignis</translation>
    </message>
    <message>
        <source>One step down</source>
        <translation>Einen Schritt weniger</translation>
    </message>
    <message>
        <source>One step up</source>
        <translation>Einen Schritt mehr</translation>
    </message>
    <message>
        <source>Only some of the course&apos;s files were renamed.</source>
        <translation>Nur ein Teil der Dateien des Kurses wurde umbenannt.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a CSV file of collision events, or choose several to join them</source>
        <translation>Eine CSV-Datei mit Kollisionsereignissen öffnen, oder mehrere wählen, um sie zusammenzufügen</translation>
    </message>
    <message>
        <source>Open a folder of scenes</source>
        <translation>Ordner mit Szenen öffnen</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>Szene öffnen</translation>
    </message>
    <message>
        <source>Open e&amp;vents…</source>
        <translation>E&amp;reignisse öffnen…</translation>
    </message>
    <message>
        <source>Open events</source>
        <translation>Ereignisse öffnen</translation>
    </message>
    <message>
        <source>Open events: one file, or several to join</source>
        <translation>Ereignisse öffnen: eine Datei oder mehrere zum Zusammenfügen</translation>
    </message>
    <message>
        <source>Open lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>Szene öffnen</translation>
    </message>
    <message>
        <source>Open the &amp;example course</source>
        <translation>&amp;Beispielkurs öffnen</translation>
    </message>
    <message>
        <source>Open the e&amp;xample events (simulated)</source>
        <translation>Beispielereignisse öffnen (simu&amp;liert)</translation>
    </message>
    <message>
        <source>Open the events in a new scene?</source>
        <translation>Die Ereignisse in einer neuen Szene öffnen?</translation>
    </message>
    <message>
        <source>Opening angle against %1</source>
        <translation>Öffnungswinkel gegen %1</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Opposite charges only</source>
        <translation>Nur entgegengesetzte Ladungen</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Order %1 is the first that is right to 0.1%.</source>
        <translation>Ordnung %1 ist die erste, die auf 0.1% genau ist.</translation>
    </message>
    <message>
        <source>Other cuts</source>
        <translation>Weitere Schnitte</translation>
    </message>
    <message>
        <source>Other sliders</source>
        <translation>Weitere Regler</translation>
    </message>
    <message>
        <source>P&amp;lot</source>
        <translation>D&amp;iagramm</translation>
    </message>
    <message>
        <source>PDF, a page a step</source>
        <translation>PDF, eine Seite je Schritt</translation>
    </message>
    <message>
        <source>PDG number</source>
        <translation>PDG-Nummer</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Bild ab</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Bild auf</translation>
    </message>
    <message>
        <source>Page and style</source>
        <translation>Seite und Stil</translation>
    </message>
    <message>
        <source>Pair angle</source>
        <translation>Paarwinkel</translation>
    </message>
    <message>
        <source>Pair masses</source>
        <translation>Paarmassen</translation>
    </message>
    <message>
        <source>Pair masses, GeV</source>
        <translation>Paarmassen, GeV</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Pairs add up to the massless M²</source>
        <translation>Die Paare ergeben das masselose M²</translation>
    </message>
    <message>
        <source>Pairwise correction</source>
        <translation>Paarweise Korrektur</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Parent p</source>
        <translation>Anfangsimpuls</translation>
    </message>
    <message>
        <source>Part of the (m/E)² term from mT ≈ pT</source>
        <translation>Teil des (m/E)²-Terms aus mT ≈ pT</translation>
    </message>
    <message>
        <source>Part of the (m/E)² term from y ≈ η</source>
        <translation>Teil des (m/E)²-Terms aus y ≈ η</translation>
    </message>
    <message>
        <source>Particle</source>
        <translation>Teilchen</translation>
    </message>
    <message>
        <source>Particle %1</source>
        <translation>Teilchen %1</translation>
    </message>
    <message>
        <source>Particle %1 has %2 of the 3 columns that its momentum needs.</source>
        <translation>Teilchen %1 hat %2 der 3 Spalten, die sein Impuls braucht.</translation>
    </message>
    <message>
        <source>Particle %1 has no momentum in the first rows, and is taken to be at rest.</source>
        <translation>Teilchen %1 hat in den ersten Zeilen keinen Impuls und gilt als ruhend.</translation>
    </message>
    <message>
        <source>Particle %1 is at rest, so it has no direction.</source>
        <translation>Teilchen %1 ruht und hat daher keine Richtung.</translation>
    </message>
    <message>
        <source>Particle %1 is at rest: its pT is 0, so mT/pT is infinite.</source>
        <translation>Teilchen %1 ruht: Sein pT ist 0, also ist mT/pT unendlich.</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Teilchen</translation>
    </message>
    <message>
        <source>Particles in flight</source>
        <translation>Teilchen im Flug</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Parts that are shown</source>
        <translation>Gezeigte Teile</translation>
    </message>
    <message>
        <source>Peak shift</source>
        <translation>Peakverschiebung</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>Pick an event (masses in GeV), or a bin</source>
        <translation>Ereignis (Massen in GeV) oder Bin wählen</translation>
    </message>
    <message>
        <source>Pick an event, or click a bin, to see its mass M here and its particles in the other tabs.</source>
        <translation>Wählen Sie ein Ereignis oder ein Bin, um hier seine Masse M und in den anderen Reitern seine Teilchen zu sehen.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Play: %1</source>
        <translation>Abspielen: %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Plot any number against any slider</source>
        <translation>Eine beliebige Größe gegen einen Regler auftragen</translation>
    </message>
    <message>
        <source>Plot each term as a fraction of M²</source>
        <translation>Jeden Term als Anteil an M² zeigen</translation>
    </message>
    <message>
        <source>Plot how far each approximation falls short of the exact mass</source>
        <translation>Zeigen, wie weit jede Näherung unter der exakten Masse liegt</translation>
    </message>
    <message>
        <source>Plot one number, or tick up to six</source>
        <translation>Bis zu sechs Größen auftragen</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Polar angle of particle %1</source>
        <translation>Polarwinkel von Teilchen %1</translation>
    </message>
    <message>
        <source>Prediction:</source>
        <translation>Vorhersage:</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Prints every mass and term as CSV, one row for each point along an axis.</source>
        <translation>Gibt alle Massen und Terme als CSV aus, eine Zeile für jeden Punkt einer Achse.</translation>
    </message>
    <message>
        <source>Prints the exact mass of one system, its approximations and the terms of M^2, in GeV and radians.</source>
        <translation>Gibt die exakte Masse eines Systems, ihre Näherungen und die Terme von M^2 aus, in GeV und Radiant.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Problems on the invariant mass</source>
        <translation>Aufgaben zur invarianten Masse</translation>
    </message>
    <message>
        <source>Product &amp;1</source>
        <translation>Produkt &amp;1</translation>
    </message>
    <message>
        <source>Product &amp;2</source>
        <translation>Produkt &amp;2</translation>
    </message>
    <message>
        <source>Product &amp;3</source>
        <translation>Produkt &amp;3</translation>
    </message>
    <message>
        <source>Product &amp;4</source>
        <translation>Produkt &amp;4</translation>
    </message>
    <message>
        <source>Product &amp;5</source>
        <translation>Produkt &amp;5</translation>
    </message>
    <message>
        <source>Product &amp;6</source>
        <translation>Produkt &amp;6</translation>
    </message>
    <message>
        <source>Pseudorapidity of particle %1</source>
        <translation>Pseudorapidität von Teilchen %1</translation>
    </message>
    <message>
        <source>Pseudorapidity of the parent</source>
        <translation>Pseudorapidität des Mutterteilchens</translation>
    </message>
    <message>
        <source>Pull</source>
        <translation>Pull</translation>
    </message>
    <message>
        <source>Put another view &amp;beside it…</source>
        <translation>Weitere Ansicht dane&amp;benstellen…</translation>
    </message>
    <message>
        <source>Put that into the definition, multiply out $(A_0 + A_1)^2$, and drop the tiny $A_1^2$.</source>
        <translation>Wir setzen das in die Definition ein, multiplizieren $(A_0 + A_1)^2$ aus und lassen das winzige $A_1^2$ weg.</translation>
    </message>
    <message>
        <source>Put that into the definition, sort by powers of $x$, and drop those above $x^4$.</source>
        <translation>Wir setzen das in die Definition ein, ordnen nach Potenzen von $x$ und lassen die über $x^4$ weg.</translation>
    </message>
    <message>
        <source>Put the corrected (12) into $\cosh y$ and $\sinh y$, with $\tanh\eta = c$.</source>
        <translation>Wir setzen die korrigierte (12) in $\cosh y$ und $\sinh y$ ein, mit $\tanh\eta = c$.</translation>
    </message>
    <message>
        <source>Put the formula, with this scene&apos;s numbers, above the plots</source>
        <translation>Die Formel mit den Zahlen dieser Szene über die Diagramme setzen</translation>
    </message>
    <message>
        <source>Q value</source>
        <translation>Q-Wert</translation>
    </message>
    <message>
        <source>Qt could not start: %1</source>
        <translation>Qt konnte nicht starten: %1</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Rapidity minus pseudorapidity</source>
        <translation>Rapidität minus Pseudorapidität</translation>
    </message>
    <message>
        <source>Rapidity of particle %1</source>
        <translation>Rapidität von Teilchen %1</translation>
    </message>
    <message>
        <source>Reacti&amp;on…</source>
        <translation>Reakti&amp;on…</translation>
    </message>
    <message>
        <source>Reaction</source>
        <translation>Reaktion</translation>
    </message>
    <message>
        <source>Reading events…</source>
        <translation>Ereignisse werden gelesen…</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Relativer Fehler</translation>
    </message>
    <message>
        <source>Relative error against %1</source>
        <translation>Relativer Fehler gegen %1</translation>
    </message>
    <message>
        <source>Relative error against pT</source>
        <translation>Relativer Fehler gegen pT</translation>
    </message>
    <message>
        <source>Relative error against the energy</source>
        <translation>Relativer Fehler gegen die Energie</translation>
    </message>
    <message>
        <source>Relative error with the (m/E)⁴ term as published</source>
        <translation>Relativer Fehler mit dem (m/E)⁴-Term wie publiziert</translation>
    </message>
    <message>
        <source>Relative error: %1</source>
        <translation>Relativer Fehler: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Anmerkung entfernen</translation>
    </message>
    <message>
        <source>Remove all</source>
        <translation>Alle entfernen</translation>
    </message>
    <message>
        <source>Remove every cut</source>
        <translation>Alle Schnitte entfernen</translation>
    </message>
    <message>
        <source>Remove particle</source>
        <translation>Teilchen entfernen</translation>
    </message>
    <message>
        <source>Remove particle %1</source>
        <translation>Teilchen %1 entfernen</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>Vorhandenes ersetzen?</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Rückmeldung</translation>
    </message>
    <message>
        <source>Reply to whoever picks %1</source>
        <translation>Rückmeldung für alle, die %1 wählen</translation>
    </message>
    <message>
        <source>Reset a&amp;ll</source>
        <translation>&amp;Alles zurücksetzen</translation>
    </message>
    <message>
        <source>Reset all</source>
        <translation>Alles zurücksetzen</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Restore your unsaved work?</source>
        <translation>Ihre ungespeicherte Arbeit wiederherstellen?</translation>
    </message>
    <message>
        <source>Results of the fit</source>
        <translation>Ergebnisse des Fits</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Richtig: %1</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Sans</source>
        <translation>Serifenlos</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save scene &amp;as…</source>
        <translation>Szene speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>Szene speichern</translation>
    </message>
    <message>
        <source>Save your changes?</source>
        <translation>Änderungen speichern?</translation>
    </message>
    <message>
        <source>Save, and &amp;keep the start</source>
        <translation>Speichern, Anfang &amp;behalten</translation>
    </message>
    <message>
        <source>Save, and start &amp;here</source>
        <translation>Speichern, &amp;hier anfangen</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saved %1. The slide starts where it did before.</source>
        <translation>%1 wurde gespeichert. Die Folie fängt an wie bisher.</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n frame.</source>
        <comment>Saved %n frames.</comment>
        <translation>
            <numerusform>%n Bild gespeichert.</numerusform>
            <numerusform>%n Bilder gespeichert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Say what the file&apos;s columns are</source>
        <translation>Angeben, was die Spalten der Datei enthalten</translation>
    </message>
    <message>
        <source>Scattering angle</source>
        <translation>Streuwinkel</translation>
    </message>
    <message numerus="yes">
        <source>Scene %1 needs %2, which was not found.</source>
        <comment>Scenes %1 need %2, which was not found.</comment>
        <translation>
            <numerusform>Szene %1 braucht %2; die Datei wurde nicht gefunden.</numerusform>
            <numerusform>Die Szenen %1 brauchen %2; die Datei wurde nicht gefunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>Szenen (*.json)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search, or type an expression such as %1</source>
        <translation>Suchen oder einen Ausdruck wie %1 eingeben</translation>
    </message>
    <message>
        <source>Search, such as for decay or formula</source>
        <translation>Suchen, etwa nach Zerfall oder Formel</translation>
    </message>
    <message>
        <source>See&amp;d of their numbers</source>
        <translation>S&amp;tartwert ihrer Zahlen</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Mit Serifen</translation>
    </message>
    <message>
        <source>Set its &amp;range…</source>
        <translation>Seinen &amp;Bereich festlegen…</translation>
    </message>
    <message>
        <source>Set particle %1 by its energy or momentum</source>
        <translation>Teilchen %1 über Energie oder Impuls festlegen</translation>
    </message>
    <message>
        <source>Set particle %1 by pseudorapidity or polar angle</source>
        <translation>Teilchen %1 über Pseudorapidität oder Polarwinkel festlegen</translation>
    </message>
    <message>
        <source>Set the particles free</source>
        <translation>Teilchen frei machen</translation>
    </message>
    <message>
        <source>Set up the figure</source>
        <translation>Abbildung einrichten</translation>
    </message>
    <message>
        <source>Several columns could be the event&apos;s mass (%1), so none is used; name the right one M.</source>
        <translation>Mehrere Spalten könnten die Masse des Ereignisses sein (%1), daher wird keine verwendet; nennen Sie die richtige M.</translation>
    </message>
    <message>
        <source>Shape of the background</source>
        <translation>Form des Untergrunds</translation>
    </message>
    <message>
        <source>Shape of the peak</source>
        <translation>Form des Peaks</translation>
    </message>
    <message>
        <source>Share of particle %1 in the error</source>
        <translation>Anteil von Teilchen %1 am Fehler</translation>
    </message>
    <message>
        <source>Shares of the error</source>
        <translation>Anteile am Fehler</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Einblenden</translation>
    </message>
    <message>
        <source>Show another picture</source>
        <translation>Ein anderes Bild zeigen</translation>
    </message>
    <message>
        <source>Show e&amp;verything</source>
        <translation>&amp;Alles zeigen</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Show m/E &amp;down to 10⁻⁹</source>
        <translation>m/E &amp;bis 10⁻⁹ zeigen</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Antwort zeigen</translation>
    </message>
    <message>
        <source>Show or hide a curve</source>
        <translation>Kurve ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Show or hide the speed and the four-vector</source>
        <translation>Geschwindigkeit und Vierervektor zeigen oder verbergen</translation>
    </message>
    <message>
        <source>Show other species, or systems that you keep, in the same plots</source>
        <translation>Andere Teilchensorten oder gemerkte Systeme in denselben Diagrammen zeigen</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Die Antwort zeigen</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Rechnung zeigen</translation>
    </message>
    <message>
        <source>Show this column in the lower plot</source>
        <translation>Diese Spalte im unteren Diagramm zeigen</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>Seitenansicht</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>Simuliert: %1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Size of the total momentum</source>
        <translation>Betrag des Gesamtimpulses</translation>
    </message>
    <message>
        <source>Size of the type in points</source>
        <translation>Schriftgröße in Punkt</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Sl&amp;ider</source>
        <translation>Reg&amp;ler</translation>
    </message>
    <message>
        <source>Slide &amp;from</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>Slide (16:9)</source>
        <translation>Folie (16:9)</translation>
    </message>
    <message>
        <source>Slider and its value</source>
        <translation>Regler und sein Wert</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Solve for a value</source>
        <translation>Zielwert suchen</translation>
    </message>
    <message>
        <source>Solve for the beam&apos;s energy. Its kinetic energy T is that less its mass.</source>
        <translation>Nach der Energie des Strahls auflösen. Ohne seine Masse bleibt die kinetische Energie T.</translation>
    </message>
    <message>
        <source>Solve that for E₁, which then gives p.</source>
        <translation>Nach E₁ auflösen; daraus folgt p.</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>Lösung: %1</translation>
    </message>
    <message>
        <source>Some of this course&apos;s data is missing.</source>
        <translation>Diesem Kurs fehlen Daten.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Source of the events</source>
        <translation>Quelle der Ereignisse</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fehlerquellen</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Sorte</translation>
    </message>
    <message>
        <source>Species of particle %1</source>
        <translation>Sorte von Teilchen %1</translation>
    </message>
    <message>
        <source>Species of particle %1 in each event</source>
        <translation>Sorte von Teilchen %1 in jedem Ereignis</translation>
    </message>
    <message>
        <source>Speed and four-vector of particle %1</source>
        <translation>Geschwindigkeit und Vierervektor von Teilchen %1</translation>
    </message>
    <message>
        <source>Speed of particle %1</source>
        <translation>Geschwindigkeit von Teilchen %1</translation>
    </message>
    <message>
        <source>Split each momentum into its components.</source>
        <translation>Jeden Impuls in seine Komponenten zerlegen.</translation>
    </message>
    <message>
        <source>Square of the energy in the centre of mass</source>
        <translation>Quadrat der Schwerpunktsenergie</translation>
    </message>
    <message>
        <source>Square of the invariant mass</source>
        <translation>Quadrat der invarianten Masse</translation>
    </message>
    <message>
        <source>Square, subtract, and take the root.</source>
        <translation>Quadrieren, subtrahieren und die Wurzel ziehen.</translation>
    </message>
    <message>
        <source>Squared momentum transfer to product 1</source>
        <translation>Quadrierter Impulsübertrag auf Produkt 1</translation>
    </message>
    <message>
        <source>Squared momentum transfer to product 2</source>
        <translation>Quadrierter Impulsübertrag auf Produkt 2</translation>
    </message>
    <message>
        <source>St&amp;eps</source>
        <translation>S&amp;chritte</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>St&amp;il</translation>
    </message>
    <message>
        <source>Start from the definition.</source>
        <translation>Wir beginnen mit der Definition.</translation>
    </message>
    <message>
        <source>Start of the %1 axis</source>
        <translation>Anfang der %1-Achse</translation>
    </message>
    <message>
        <source>Start the lessons</source>
        <translation>Lektionen starten</translation>
    </message>
    <message>
        <source>Start the slide &amp;here</source>
        <translation>Folie &amp;hier anfangen lassen</translation>
    </message>
    <message>
        <source>Start the slide as the window is now</source>
        <translation>Folie so anfangen lassen, wie das Fenster jetzt ist</translation>
    </message>
    <message>
        <source>Start the slide here</source>
        <translation>Folie hier anfangen lassen</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>Still to do: %1</source>
        <translation>Noch zu tun: %1</translation>
    </message>
    <message>
        <source>Students open this one file in a browser. For an iPhone or iPad, put it on a web server or a learning platform, and send the link. Printed, it is a worksheet.</source>
        <translation>Die Lernenden öffnen diese eine Datei im Browser. Für ein iPhone oder iPad legen Sie sie auf einen Webserver oder eine Lernplattform und senden den Link. Ausgedruckt ist sie ein Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Sum of the energies</source>
        <translation>Summe der Energien</translation>
    </message>
    <message>
        <source>Sum of the masses</source>
        <translation>Summe der Massen</translation>
    </message>
    <message>
        <source>T is the kinetic energy, E − m: the energy of the motion alone.</source>
        <translation>T ist die kinetische Energie, E − m: die Energie der Bewegung allein.</translation>
    </message>
    <message>
        <source>T&amp;ransparent background</source>
        <translation>T&amp;ransparenter Hintergrund</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.dat)</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabelle…</translation>
    </message>
    <message>
        <source>Taken as degrees; for radians, add rad.</source>
        <translation>Als Grad gelesen; für das Bogenmaß hängen Sie „rad“ an.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>Terms against m/E</source>
        <translation>Terme gegen m/E</translation>
    </message>
    <message>
        <source>Terms against η</source>
        <translation>Terme gegen η</translation>
    </message>
    <message>
        <source>Terms of M² against %1</source>
        <translation>Terme von M² gegen %1</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text and axes</source>
        <translation>Text und Achsen</translation>
    </message>
    <message>
        <source>That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.</source>
        <translation>Dieser Boost würde die Grenze von 20 für η oder den Boost überschreiten, oder die von 10¹² GeV für E.</translation>
    </message>
    <message>
        <source>That is close. Keep more digits until the end.</source>
        <translation>Das ist nah dran. Rechnen Sie bis zum Schluss mit mehr Stellen.</translation>
    </message>
    <message>
        <source>That is right as far as it goes. Give more digits.</source>
        <translation>Das stimmt so weit. Geben Sie mehr Stellen an.</translation>
    </message>
    <message>
        <source>That is the square. Take the root at the end.</source>
        <translation>Das ist das Quadrat. Ziehen Sie am Ende die Wurzel.</translation>
    </message>
    <message>
        <source>That is the sum of the masses. Motion counts towards M too.</source>
        <translation>Das ist die Summe der Massen. Auch die Bewegung trägt zu M bei.</translation>
    </message>
    <message>
        <source>The &amp;class</source>
        <translation>Die &amp;Klasse</translation>
    </message>
    <message>
        <source>The &amp;published term</source>
        <translation>Der &amp;publizierte Term</translation>
    </message>
    <message>
        <source>The (m/E)² term, two ways</source>
        <translation>Der (m/E)²-Term, auf zwei Wegen</translation>
    </message>
    <message>
        <source>The (m/E)⁴ term is $2 A_0 A_2 + A_1^2$, and no angle appears in it either.</source>
        <translation>Der (m/E)⁴-Term ist $2 A_0 A_2 + A_1^2$, und auch in ihm kommt kein Winkel vor.</translation>
    </message>
    <message>
        <source>The angle must be from 0° to 180°.</source>
        <translation>Der Winkel muss zwischen 0° und 180° liegen.</translation>
    </message>
    <message>
        <source>The answer &amp;moves</source>
        <translation>Die Antwort be&amp;wegt</translation>
    </message>
    <message>
        <source>The answer depends on numbers that the text does not state. Put %1 into it.</source>
        <translation>Die Antwort hängt von Zahlen ab, die der Text nicht nennt. Fügen Sie %1 ein.</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>Die Antwort: %1</translation>
    </message>
    <message>
        <source>The approximation whose error is shown</source>
        <translation>Die Näherung, deren Fehler gezeigt wird</translation>
    </message>
    <message>
        <source>The beam as it is now gives this M.</source>
        <translation>Der Strahl, wie er jetzt ist, ergibt dieses M.</translation>
    </message>
    <message>
        <source>The built-in &amp;problems</source>
        <translation>Die eingebauten &amp;Aufgaben</translation>
    </message>
    <message>
        <source>The codes in column %1 are not used: the PDG number %2 means a mass of %3 GeV, but the energies give %4 GeV.</source>
        <translation>Die Codes in Spalte %1 werden nicht verwendet: Die PDG-Nummer %2 bedeutet eine Masse von %3 GeV, die Energien ergeben aber %4 GeV.</translation>
    </message>
    <message>
        <source>The collision</source>
        <translation>Die Kollision</translation>
    </message>
    <message>
        <source>The collision and its working</source>
        <translation>Die Kollision und ihre Rechnung</translation>
    </message>
    <message>
        <source>The collision in the centre of mass</source>
        <translation>Die Kollision im Schwerpunktsystem</translation>
    </message>
    <message>
        <source>The collision in two frames</source>
        <translation>Die Kollision in zwei Bezugssystemen</translation>
    </message>
    <message>
        <source>The corrections</source>
        <translation>Die Korrekturen</translation>
    </message>
    <message>
        <source>The course was not changed.</source>
        <translation>Der Kurs wurde nicht geändert.</translation>
    </message>
    <message>
        <source>The course was not opened.</source>
        <translation>Der Kurs wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The course&apos;s files are read-only, so the new place of the events is remembered only while the course is open.</source>
        <translation>Die Dateien des Kurses sind schreibgeschützt. Der neue Ort der Ereignisse gilt daher nur, solange der Kurs geöffnet ist.</translation>
    </message>
    <message>
        <source>The decay angle in both frames</source>
        <translation>Der Zerfallswinkel in beiden Systemen</translation>
    </message>
    <message>
        <source>The decay in flight and the parent&apos;s momentum</source>
        <translation>Der Zerfall im Flug und der Impuls des Mutterteilchens</translation>
    </message>
    <message>
        <source>The decay in its rest frame</source>
        <translation>Der Zerfall im Ruhesystem</translation>
    </message>
    <message>
        <source>The decay in the laboratory</source>
        <translation>Der Zerfall im Laborsystem</translation>
    </message>
    <message>
        <source>The digits are right, but not the unit. A number alone is read in %1.</source>
        <translation>Die Ziffern stimmen, aber nicht die Einheit. Eine Zahl allein wird in %1 gelesen.</translation>
    </message>
    <message>
        <source>The energy would pass the limit of 10¹² GeV.</source>
        <translation>Die Energie würde die Grenze von 10¹² GeV überschreiten.</translation>
    </message>
    <message>
        <source>The energy, eq. (15)</source>
        <translation>Die Energie, Gl. (15)</translation>
    </message>
    <message>
        <source>The error of e, μ, π, K and p against transverse momentum</source>
        <translation>Der Fehler von e, μ, π, K und p gegen den Transversalimpuls</translation>
    </message>
    <message>
        <source>The event file has not been read.</source>
        <translation>Die Ereignisdatei wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The events end abruptly inside the window, so the fit runs from %1 to %2 GeV only.</source>
        <translation>Die Ereignisse enden abrupt innerhalb des Fensters, daher reicht der Fit nur von %1 bis %2 GeV.</translation>
    </message>
    <message>
        <source>The events shown</source>
        <translation>Die gezeigten Ereignisse</translation>
    </message>
    <message>
        <source>The events that are left after each step. Click a cut to see what it cuts on</source>
        <translation>Die Ereignisse, die nach jedem Schritt übrig sind. Klicken Sie auf einen Schnitt, um seine Größe zu sehen</translation>
    </message>
    <message>
        <source>The events were not copied.</source>
        <translation>Die Ereignisse wurden nicht kopiert.</translation>
    </message>
    <message>
        <source>The events were not opened.</source>
        <translation>Die Ereignisse wurden nicht geöffnet.</translation>
    </message>
    <message>
        <source>The example events were not opened.</source>
        <translation>Die Beispielereignisse wurden nicht geöffnet.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The figure was not copied.</source>
        <translation>Die Abbildung wurde nicht kopiert.</translation>
    </message>
    <message>
        <source>The figure was not saved.</source>
        <translation>Die Abbildung wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The file&apos;s first rows</source>
        <translation>Die ersten Zeilen der Datei</translation>
    </message>
    <message>
        <source>The first masses, in GeV: %1</source>
        <translation>Die ersten Massen in GeV: %1</translation>
    </message>
    <message>
        <source>The first part has p in the place of E, so it is the massless formula, %1.</source>
        <translation>Der erste Teil hat p an der Stelle von E und ist also die masselose Formel, %1.</translation>
    </message>
    <message>
        <source>The fit of the exact masses gives no result: %1.</source>
        <translation>Der Fit der exakten Massen liefert kein Ergebnis: %1.</translation>
    </message>
    <message>
        <source>The folder %1 does not hold %2. With a copy, it also works when it is moved or handed on.</source>
        <translation>Der Ordner %1 enthält %2 nicht. Mit einer Kopie funktioniert er auch, wenn er verschoben oder weitergegeben wird.</translation>
    </message>
    <message>
        <source>The formula with these numbers</source>
        <translation>Die Formel mit diesen Zahlen</translation>
    </message>
    <message>
        <source>The formula&apos;s line of shares</source>
        <translation>Die Zeile der Anteile in der Formel</translation>
    </message>
    <message>
        <source>The four-vector: the energy, and the momentum along x, y and the beam axis z.</source>
        <translation>Der Vierervektor: die Energie und der Impuls entlang x, y und der Strahlachse z.</translation>
    </message>
    <message>
        <source>The frame from which the particles are seen</source>
        <translation>Das Bezugssystem, aus dem die Teilchen gesehen werden</translation>
    </message>
    <message>
        <source>The graph needs the slider “%1”, which these particles do not have. Undo the last change, or change the graph.</source>
        <translation>Der Graph braucht den Regler „%1“, den diese Teilchen nicht haben. Machen Sie die letzte Änderung rückgängig, oder ändern Sie den Graphen.</translation>
    </message>
    <message>
        <source>The histogram and the collision</source>
        <translation>Das Histogramm und die Kollision</translation>
    </message>
    <message>
        <source>The invariant mass of one particle is its own mass.</source>
        <translation>Die invariante Masse eines einzelnen Teilchens ist seine eigene Masse.</translation>
    </message>
    <message>
        <source>The larger this number, the more clearly the peak stands out. The other cuts stay as they are</source>
        <translation>Je größer diese Zahl, desto deutlicher hebt sich der Peak ab. Die anderen Schnitte bleiben, wie sie sind</translation>
    </message>
    <message>
        <source>The largest error in the mass that is good enough</source>
        <translation>Der größte Fehler der Masse, der noch hinnehmbar ist</translation>
    </message>
    <message>
        <source>The lesson&apos;s text is hidden, because it no longer fits your changes.</source>
        <translation>Der Text der Lektion ist ausgeblendet, weil er nicht mehr zu Ihren Änderungen passt.</translation>
    </message>
    <message>
        <source>The mass and its terms</source>
        <translation>Die Masse und ihre Terme</translation>
    </message>
    <message>
        <source>The mass as a side of a triangle</source>
        <translation>Die Masse als Seite eines Dreiecks</translation>
    </message>
    <message>
        <source>The masses above the plots</source>
        <translation>Die Massen über den Diagrammen</translation>
    </message>
    <message>
        <source>The massless formula and its corrections</source>
        <translation>Die masselose Formel und ihre Korrekturen</translation>
    </message>
    <message>
        <source>The massless formula is</source>
        <translation>Die masselose Formel ist</translation>
    </message>
    <message>
        <source>The massless formula puts each particle&apos;s p in the place of its E.</source>
        <translation>Die masselose Formel setzt bei jedem Teilchen p an die Stelle von E.</translation>
    </message>
    <message>
        <source>The massless formula puts p in the place of E, which makes the box 0.</source>
        <translation>Die masselose Formel setzt p an die Stelle von E, wodurch der Kasten 0 wird.</translation>
    </message>
    <message>
        <source>The massless formula puts p in the place of E. Only the box differs.</source>
        <translation>Die masselose Formel setzt p an die Stelle von E. Nur der Kasten ist anders.</translation>
    </message>
    <message>
        <source>The massless formula with its corrections up to this power of m/E.</source>
        <translation>Die masselose Formel mit ihren Korrekturen bis zu dieser Potenz von m/E.</translation>
    </message>
    <message>
        <source>The momenta and the triangle</source>
        <translation>Die Impulse und das Dreieck</translation>
    </message>
    <message>
        <source>The momenta are taken to be in %1, though the file has the line %2.</source>
        <translation>Die Impulse werden in %1 gelesen, obwohl die Datei die Zeile %2 enthält.</translation>
    </message>
    <message>
        <source>The momentum along the beam, eq. (16)</source>
        <translation>Der Impuls längs des Strahls, Gl. (16)</translation>
    </message>
    <message>
        <source>The momentum of the simulated particles that decay</source>
        <translation>Der Impuls der simulierten Teilchen, die zerfallen</translation>
    </message>
    <message>
        <source>The notes are longer than the limit of 100,000 characters.</source>
        <translation>Die Notizen überschreiten die Grenze von 100 000 Zeichen.</translation>
    </message>
    <message>
        <source>The number of bins in each histogram, or in a fit&apos;s window. Until you set it, there are fewer where there are few events</source>
        <translation>Die Zahl der Bins in jedem Histogramm oder im Fitfenster. Solange Sie sie nicht festlegen, sind es bei wenigen Ereignissen weniger</translation>
    </message>
    <message>
        <source>The number whose value you want</source>
        <translation>Die Größe, deren Wert Sie vorgeben</translation>
    </message>
    <message>
        <source>The paper seems to have a small slip here: it subtracts the $2c$, where it should add it. The correction is this program&apos;s own, and you can check it by multiplying out.</source>
        <translation>Hier ist dem Artikel wohl ein kleiner Fehler unterlaufen: Er subtrahiert $2c$, statt es zu addieren. Die Korrektur stammt von diesem Programm, und Sie können sie durch Ausmultiplizieren prüfen.</translation>
    </message>
    <message>
        <source>The paper takes a longer route, through the rapidity $y$, with $c = \cos\theta$ and $s = \sin\theta$.</source>
        <translation>Der Artikel nimmt einen längeren Weg über die Rapidität $y$, mit $c = \cos\theta$ und $s = \sin\theta$.</translation>
    </message>
    <message>
        <source>The parent rests, so both daughters have the same p, and their energies add up to M.</source>
        <translation>Das Mutterteilchen ruht, also haben beide Töchter dasselbe p, und ihre Energien ergeben M.</translation>
    </message>
    <message>
        <source>The parent&apos;s momentum and the laboratory</source>
        <translation>Impuls des Mutterteilchens und Labor</translation>
    </message>
    <message>
        <source>The particle whose pseudorapidity is varied</source>
        <translation>Das Teilchen, dessen Pseudorapidität variiert wird</translation>
    </message>
    <message>
        <source>The particle whose η is varied</source>
        <translation>Das Teilchen, dessen η variiert wird</translation>
    </message>
    <message>
        <source>The particles meet at 0, and light goes a distance of 1 in a time of 1</source>
        <translation>Die Teilchen treffen sich bei 0, und Licht legt in der Zeit 1 die Strecke 1 zurück</translation>
    </message>
    <message>
        <source>The particles whose m/E is varied</source>
        <translation>Die Teilchen, deren m/E variiert wird</translation>
    </message>
    <message>
        <source>The particles whose momentum is varied</source>
        <translation>Die Teilchen, deren Impuls variiert wird</translation>
    </message>
    <message>
        <source>The program ended before your changes to %1 were saved. It kept a copy on %2.</source>
        <translation>Das Programm endete, bevor Ihre Änderungen an %1 gespeichert waren. Es hat am %2 eine Kopie angelegt.</translation>
    </message>
    <message>
        <source>The published term</source>
        <translation>Der publizierte Term</translation>
    </message>
    <message>
        <source>The rapidity added to every particle. You can also type a speed, such as 0.9c</source>
        <translation>Die Rapidität, die jedes Teilchen dazubekommt. Sie können auch eine Geschwindigkeit eingeben, etwa 0.9c</translation>
    </message>
    <message>
        <source>The rows of %1 repeat those of %2, which makes errors too small.</source>
        <translation>Die Zeilen von %1 wiederholen die von %2, wodurch die Fehler zu klein werden.</translation>
    </message>
    <message>
        <source>The scene has not been saved.</source>
        <translation>Die Szene ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>The scene is no longer as it is when the slide opens. If you keep the start, that change is not saved.</source>
        <translation>Die Szene ist nicht mehr so wie beim Öffnen der Folie. Wenn Sie den Anfang behalten, wird diese Änderung nicht gespeichert.</translation>
    </message>
    <message>
        <source>The scene was not opened.</source>
        <translation>Die Szene wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The scene was not saved.</source>
        <translation>Die Szene wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>The scene&apos;s title</source>
        <translation>Titel der Szene</translation>
    </message>
    <message>
        <source>The scenes of the course</source>
        <translation>Die Szenen des Kurses</translation>
    </message>
    <message>
        <source>The screen is blank. Any key brings it back.</source>
        <translation>Der Bildschirm ist schwarz. Jede Taste holt das Bild zurück.</translation>
    </message>
    <message>
        <source>The second number must be clearly above the first.</source>
        <translation>Die zweite Zahl muss deutlich über der ersten liegen.</translation>
    </message>
    <message>
        <source>The second part, $2 A_0 A_1$, is the first correction. It is called the (m/E)² term.</source>
        <translation>Der zweite Teil, $2 A_0 A_1$, ist die erste Korrektur. Sie heißt (m/E)²-Term.</translation>
    </message>
    <message>
        <source>The series converges fast.</source>
        <translation>Die Reihe konvergiert schnell.</translation>
    </message>
    <message>
        <source>The series converges slowly.</source>
        <translation>Die Reihe konvergiert langsam.</translation>
    </message>
    <message>
        <source>The series never reaches the exact mass. Particle %1 is at rest, so every term misses it.</source>
        <translation>Die Reihe erreicht die exakte Masse nie. Teilchen %1 ruht, deshalb fehlt es in jedem Term.</translation>
    </message>
    <message>
        <source>The slide as the class will see it:</source>
        <translation>Die Folie, wie die Klasse sie sehen wird:</translation>
    </message>
    <message>
        <source>The slide starts as shown above, and not as the window is now.</source>
        <translation>Die Folie fängt an wie oben gezeigt, und nicht so, wie das Fenster jetzt ist.</translation>
    </message>
    <message>
        <source>The slide starts with other particles than the window now shows. Here they have the numbers that they have at the start.</source>
        <translation>Die Folie fängt mit anderen Teilchen an, als das Fenster jetzt zeigt. Hier haben sie die Nummern, die sie am Anfang haben.</translation>
    </message>
    <message>
        <source>The slider moves once you have answered.</source>
        <translation>Der Regler lässt sich bewegen, sobald Sie geantwortet haben.</translation>
    </message>
    <message>
        <source>The slider moves once your prediction is locked in.</source>
        <translation>Der Regler lässt sich bewegen, sobald Ihre Vorhersage festgelegt ist.</translation>
    </message>
    <message>
        <source>The slider that moves</source>
        <translation>Der Regler, der sich bewegt</translation>
    </message>
    <message>
        <source>The slip passes into (15), (16) and (26). It gives $p_z$ a correction which it cannot have, since $p_z = p_{\mathrm{T}} \sinh\eta$ holds for any mass.</source>
        <translation>Der Fehler geht in (15), (16) und (26) über. Er gibt $p_z$ eine Korrektur, die es nicht haben kann, denn $p_z = p_{\mathrm{T}} \sinh\eta$ gilt für jede Masse.</translation>
    </message>
    <message>
        <source>The terms of M² in proportion</source>
        <translation>Die Terme von M² im Verhältnis</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more.</source>
        <translation>Die Schrift hat nur %1 pt; für den Druck sind mindestens 6 pt nötig.</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more. Choose one plot or a larger size.</source>
        <translation>Die Schrift hat nur %1 pt; für den Druck sind mindestens 6 pt nötig. Wählen Sie ein einzelnes Diagramm oder ein größeres Format.</translation>
    </message>
    <message>
        <source>The three pairs</source>
        <translation>Die drei Paare</translation>
    </message>
    <message>
        <source>The two sources do not exist while a massive particle moves along the beam: each is infinite, though their sum is not.</source>
        <translation>Die zwei Fehlerquellen sind einzeln nicht definiert, solange ein massives Teilchen entlang des Strahls fliegt: Jede ist unendlich, ihre Summe aber nicht.</translation>
    </message>
    <message>
        <source>The weights in %1 are not used: every row counts once.</source>
        <translation>Die Gewichte in %1 werden nicht verwendet: Jede Zeile zählt einmal.</translation>
    </message>
    <message>
        <source>The worst event for the massless formula</source>
        <translation>Das ungünstigste Ereignis für die masselose Formel</translation>
    </message>
    <message>
        <source>Their plane</source>
        <translation>Ihre Ebene</translation>
    </message>
    <message>
        <source>Their sum falls short of the exact M² only by the powers that we dropped.</source>
        <translation>Ihrer Summe fehlen zum exakten M² nur die Potenzen, die wir weggelassen haben.</translation>
    </message>
    <message>
        <source>There are no new numbers.</source>
        <translation>Es gibt keine neuen Zahlen.</translation>
    </message>
    <message numerus="yes">
        <source>There is %n other solution:</source>
        <comment>There are %n other solutions:</comment>
        <translation>
            <numerusform>Es gibt %n weitere Lösung:</numerusform>
            <numerusform>Es gibt %n weitere Lösungen:</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no formula to copy.</source>
        <translation>Es gibt keine Formel zum Kopieren.</translation>
    </message>
    <message>
        <source>There is no other solution.</source>
        <translation>Es gibt keine weitere Lösung.</translation>
    </message>
    <message>
        <source>There is no table to export.</source>
        <translation>Es gibt keine Tabelle zum Exportieren.</translation>
    </message>
    <message>
        <source>There is not enough memory for so many events.</source>
        <translation>Der Speicher reicht nicht für so viele Ereignisse.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht.</translation>
    </message>
    <message>
        <source>These columns give no masses yet.</source>
        <translation>Diese Spalten ergeben noch keine Massen.</translation>
    </message>
    <message numerus="yes">
        <source>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</source>
        <comment>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</comment>
        <translation>
            <numerusform>Diese Massen widersprechen der Spalte %1 der Datei: %Ln von %2 weicht um mehr als 1% ab. Prüfen Sie die Teilchen, ihre Sorten und die Einheiten.</numerusform>
            <numerusform>Diese Massen widersprechen der Spalte %1 der Datei: %Ln von %2 weichen um mehr als 1% ab. Prüfen Sie die Teilchen, ihre Sorten und die Einheiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>These numbers are too far apart for a calculator.</source>
        <translation>Diese Zahlen liegen für einen Taschenrechner zu weit auseinander.</translation>
    </message>
    <message>
        <source>These particles are beyond the sliders&apos; limits as a beam and a target.</source>
        <translation>Als Strahl und Target liegen diese Teilchen außerhalb der Grenzen der Regler.</translation>
    </message>
    <message>
        <source>These particles are massless, so every formula is exact.</source>
        <translation>Diese Teilchen sind masselos, also ist jede Formel exakt.</translation>
    </message>
    <message>
        <source>These products are not made: the beam is %1 GeV short of the threshold, a kinetic energy of %2 GeV</source>
        <translation>Diese Produkte entstehen nicht: Dem Strahl fehlen %1 GeV bis zur Schwelle, einer kinetischen Energie von %2 GeV</translation>
    </message>
    <message>
        <source>These products are not made: the invariant mass is %1 GeV too small. With this target, the threshold is a kinetic energy of %2 GeV for the beam</source>
        <translation>Diese Produkte entstehen nicht: Die invariante Masse ist um %1 GeV zu klein. Mit diesem Target liegt die Schwelle bei einer kinetischen Energie des Strahls von %2 GeV</translation>
    </message>
    <message>
        <source>Thing to tr&amp;y</source>
        <translation>Zum Aus&amp;probieren</translation>
    </message>
    <message>
        <source>This &amp;course, as its files are saved</source>
        <translation>Dieser &amp;Kurs, im gespeicherten Stand</translation>
    </message>
    <message>
        <source>This &amp;scene</source>
        <translation>Diese &amp;Szene</translation>
    </message>
    <message>
        <source>This browser cannot keep what you type. Hand it in before you close or reload the page.</source>
        <translation>Dieser Browser kann Ihre Eingaben nicht aufbewahren. Geben Sie ab, bevor Sie die Seite schließen oder neu laden.</translation>
    </message>
    <message>
        <source>This browser did not copy it. The text is selected, so that you can.</source>
        <translation>Dieser Browser hat nichts kopiert. Der Text ist markiert, sodass Sie es selbst tun können.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve baryon number.</source>
        <translation>Das kann in der Natur nicht geschehen: Die Baryonenzahl bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve both charge and baryon number.</source>
        <translation>Das kann in der Natur nicht geschehen: Ladung und Baryonenzahl bleiben nicht beide erhalten.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve charge.</source>
        <translation>Das kann in der Natur nicht geschehen: Die Ladung bleibt nicht erhalten.</translation>
    </message>
    <message>
        <source>This cut cannot be negative.</source>
        <translation>Dieser Schnitt kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>This cut rounds %1 to 16 digits. A longer number stays exact only with +, - and comparisons.</source>
        <translation>Dieser Schnitt rundet %1 auf 16 Stellen. Eine längere Zahl bleibt nur mit +, - und Vergleichen exakt.</translation>
    </message>
    <message>
        <source>This deletes your name and all your answers on this page, and cannot be undone.</source>
        <translation>Das löscht Ihren Namen und alle Ihre Antworten auf dieser Seite und lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>This event is beyond the sliders&apos; limits.</source>
        <translation>Dieses Ereignis liegt außerhalb der Grenzen der Regler.</translation>
    </message>
    <message>
        <source>This is a poor fit (χ²/dof = %1 in its own bins): the curve does not describe the events, so do not trust its mass, width or errors. The pulls show where it misses.</source>
        <translation>Dies ist ein schlechter Fit (χ²/ndf = %1 in seinen eigenen Bins): Die Kurve beschreibt die Ereignisse nicht. Trauen Sie daher weder Masse noch Breite noch Fehlern. Die Pulls zeigen, wo sie abweicht.</translation>
    </message>
    <message>
        <source>This is one of many ways in which the products can share the energy.</source>
        <translation>Dies ist eine von vielen Arten, wie sich die Produkte die Energie teilen können.</translation>
    </message>
    <message>
        <source>This line is not applied yet: %1</source>
        <translation>Diese Zeile gilt noch nicht: %1</translation>
    </message>
    <message>
        <source>This may be no peak: it is broad, and with so few events a smooth hump or a slice of a flat spectrum can look the same.</source>
        <translation>Dies ist womöglich kein Peak: Er ist breit, und bei so wenigen Ereignissen kann ein glatter Buckel oder ein Ausschnitt eines flachen Spektrums genauso aussehen.</translation>
    </message>
    <message>
        <source>This particle&apos;s part of what the massless formula leaves out of M². It follows m²/E.</source>
        <translation>Der Anteil dieses Teilchens an dem, was die masselose Formel von M² weglässt. Er richtet sich nach m²/E.</translation>
    </message>
    <message>
        <source>This preview runs no scripts, so nothing moves and nothing that you type is kept. Open the file in a browser. On an iPhone or iPad, ask your teacher for a link to it.</source>
        <translation>Diese Vorschau führt keine Skripte aus; daher bewegt sich nichts, und Ihre Eingaben bleiben nicht erhalten. Öffnen Sie die Datei in einem Browser. Auf einem iPhone oder iPad bitten Sie Ihre Lehrkraft um einen Link dazu.</translation>
    </message>
    <message>
        <source>This problem has no answer: %1</source>
        <translation>Diese Aufgabe hat keine Antwort: %1</translation>
    </message>
    <message>
        <source>This slide is about particles. Opening %1 in it would turn it into a histogram.</source>
        <translation>Diese Folie handelt von Teilchen. Würde %1 in ihr geöffnet, so würde sie zu einem Histogramm.</translation>
    </message>
    <message>
        <source>This slider reaches from %1 to %2.</source>
        <translation>Dieser Regler reicht von %1 bis %2.</translation>
    </message>
    <message>
        <source>This system has m/E = %1. Its error (%2) is %3: %4.</source>
        <translation>Dieses System hat m/E = %1. Sein Fehler (%2) ist %3: %4.</translation>
    </message>
    <message>
        <source>This text or its question refers to a particle that has been removed.</source>
        <translation>Dieser Text oder seine Frage bezieht sich auf ein Teilchen, das entfernt wurde.</translation>
    </message>
    <message>
        <source>Tick 2 to 12 particles to combine.</source>
        <translation>Kreuzen Sie 2 bis 12 Teilchen zum Kombinieren an.</translation>
    </message>
    <message>
        <source>Tick the particles to combine, and say what they are.</source>
        <translation>Kreuzen Sie die Teilchen zum Kombinieren an, und geben Sie ihre Sorte an.</translation>
    </message>
    <message>
        <source>Tick what the class may change. Up to three sliders stand under the picture.</source>
        <translation>Kreuzen Sie an, was die Klasse ändern darf. Bis zu drei Regler stehen unter dem Bild.</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Angekreuzt: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Titel und Notizen</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>To (m/E)²</source>
        <translation>Bis (m/E)²</translation>
    </message>
    <message>
        <source>To (m/E)⁴</source>
        <translation>Bis (m/E)⁴</translation>
    </message>
    <message>
        <source>To compare E with p, write $x$ for the ratio m/E. Put $m = xE$ into E² = m² + p², and solve for E.</source>
        <translation>Um E mit p zu vergleichen, schreiben wir $x$ für das Verhältnis m/E. Wir setzen $m = xE$ in E² = m² + p² ein und lösen nach E auf.</translation>
    </message>
    <message>
        <source>Together they give the same M² as the definition.</source>
        <translation>Zusammen ergeben sie dasselbe M² wie die Definition.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Transverse mass of all the particles</source>
        <translation>Transversale Masse aller Teilchen</translation>
    </message>
    <message>
        <source>Transverse mass of particle %1</source>
        <translation>Transversale Masse von Teilchen %1</translation>
    </message>
    <message>
        <source>Transverse mass over pT</source>
        <translation>Transversale Masse durch pT</translation>
    </message>
    <message>
        <source>Transverse momentum of particle %1</source>
        <translation>Transversalimpuls von Teilchen %1</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>Zum Ausprobieren: %1</translation>
    </message>
    <message>
        <source>Turn the picture</source>
        <translation>Das Bild drehen</translation>
    </message>
    <message>
        <source>Two sources of the (m/E)² term</source>
        <translation>Zwei Fehlerquellen des (m/E)²-Terms</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Geben Sie eine Zahl ein, etwa %1.</translation>
    </message>
    <message>
        <source>Type any quantity that a cut can name, or an expression such as pt1+pt2</source>
        <translation>Geben Sie eine Größe ein, die ein Schnitt nennen kann, oder einen Ausdruck wie pt1+pt2</translation>
    </message>
    <message>
        <source>Type or choose the number that is the answer, such as m_exact.</source>
        <translation>Schreiben oder wählen Sie die Zahl, die die Antwort ist, etwa m_exact.</translation>
    </message>
    <message>
        <source>Type the value to which the answer moves the slider, or choose no slider.</source>
        <translation>Geben Sie den Wert ein, auf den die Antwort den Regler stellt, oder wählen Sie keinen Regler.</translation>
    </message>
    <message>
        <source>Type your name below.</source>
        <translation>Tippen Sie unten Ihren Namen ein.</translation>
    </message>
    <message>
        <source>Uncover it with Page Down or a remote</source>
        <translation>Mit Bild ab oder einer Fernbedienung aufdecken</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Unit of the momenta</source>
        <translation>Einheit der Impulse</translation>
    </message>
    <message>
        <source>Unit of the size</source>
        <translation>Einheit der Größe</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Untick one first: %1 is the limit.</source>
        <translation>Entfernen Sie erst ein Kreuz: Die Grenze ist %1.</translation>
    </message>
    <message>
        <source>Untick “%1” first, which has the same plot.</source>
        <translation>Entfernen Sie erst das Kreuz bei „%1“, wo dasselbe Diagramm vorkommt.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Use only events whose charges add up to zero</source>
        <translation>Nur Ereignisse verwenden, deren Ladungen sich zu null addieren</translation>
    </message>
    <message>
        <source>Validity map</source>
        <translation>Gültigkeitskarte</translation>
    </message>
    <message>
        <source>Vary m/E of</source>
        <translation>m/E variieren:</translation>
    </message>
    <message>
        <source>Vary the momentum of</source>
        <translation>Impuls variieren:</translation>
    </message>
    <message>
        <source>Vary η of</source>
        <translation>η variieren:</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>What are the columns of %1?</source>
        <translation>Was enthalten die Spalten von %1?</translation>
    </message>
    <message>
        <source>What are θ, η and pT?</source>
        <translation>Was sind θ, η und pT?</translation>
    </message>
    <message>
        <source>What becomes of a decay when the parent moves?</source>
        <translation>Was wird aus einem Zerfall, wenn sich die Mutter bewegt?</translation>
    </message>
    <message>
        <source>What changes with more than two particles?</source>
        <translation>Was ändert sich bei mehr als zwei Teilchen?</translation>
    </message>
    <message>
        <source>What do many real or simulated collisions show?</source>
        <translation>Was zeigen viele echte oder simulierte Kollisionen?</translation>
    </message>
    <message>
        <source>What do the paper&apos;s (15) and (16) give, corrected and as printed?</source>
        <translation>Was ergeben (15) und (16) des Artikels, korrigiert und wie gedruckt?</translation>
    </message>
    <message>
        <source>What do you notice?</source>
        <translation>Was fällt Ihnen auf?</translation>
    </message>
    <message>
        <source>What does a boost change, and what stays?</source>
        <translation>Was ändert ein Boost, und was bleibt?</translation>
    </message>
    <message>
        <source>What does a faster parent change?</source>
        <translation>Was ändert eine schnellere Mutter?</translation>
    </message>
    <message>
        <source>What does each pair add to M²?</source>
        <translation>Was trägt jedes Paar zu M² bei?</translation>
    </message>
    <message>
        <source>What does the series give for these particles?</source>
        <translation>Was ergibt die Reihe für diese Teilchen?</translation>
    </message>
    <message>
        <source>What each order leaves</source>
        <translation>Was jede Ordnung übrig lässt</translation>
    </message>
    <message>
        <source>What is held fixed</source>
        <translation>Was festgehalten wird</translation>
    </message>
    <message>
        <source>What is the class to predict? Leave all fields empty for no question.</source>
        <translation>Was soll die Klasse vorhersagen? Lassen Sie alle Felder leer, wenn Sie keine Frage stellen möchten.</translation>
    </message>
    <message>
        <source>What stays fixed as m/E varies</source>
        <translation>Was fest bleibt, wenn m/E variiert</translation>
    </message>
    <message>
        <source>What stays fixed as the pseudorapidity varies</source>
        <translation>Was fest bleibt, wenn die Pseudorapidität variiert</translation>
    </message>
    <message>
        <source>What the lower plot shows</source>
        <translation>Was das untere Diagramm zeigt</translation>
    </message>
    <message>
        <source>What the plots of the decay show</source>
        <translation>Was die Diagramme des Zerfalls zeigen</translation>
    </message>
    <message>
        <source>What varies with m/E</source>
        <translation>Was mit m/E variiert</translation>
    </message>
    <message>
        <source>What varies with pT or E</source>
        <translation>Was mit pT oder E variiert</translation>
    </message>
    <message>
        <source>What varies with η</source>
        <translation>Was mit η variiert</translation>
    </message>
    <message>
        <source>What you type is kept in this browser, on this device only, so you can come back to it.</source>
        <translation>Ihre Eingaben bleiben in diesem Browser erhalten, nur auf diesem Gerät, sodass Sie später weitermachen können.</translation>
    </message>
    <message>
        <source>When the massless formula is good enough</source>
        <translation>Wann die masselose Formel genügt</translation>
    </message>
    <message>
        <source>When you have finished, choose “Hand in”. It gathers all your answers for you to copy, save or print. The page itself sends nothing.</source>
        <translation>Wenn Sie fertig sind, wählen Sie „Abgeben“. Dort stehen alle Ihre Antworten zum Kopieren, Speichern oder Drucken. Die Seite selbst sendet nichts.</translation>
    </message>
    <message>
        <source>Where do the paper&apos;s two series hold?</source>
        <translation>Wo gelten die beiden Reihen des Artikels?</translation>
    </message>
    <message>
        <source>Where do the particles fly?</source>
        <translation>Wohin fliegen die Teilchen?</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>Wo liegt %1?</translation>
    </message>
    <message>
        <source>Where is the peak, and how does a picked event fly?</source>
        <translation>Wo liegt der Peak, und wie fliegt ein gewähltes Ereignis?</translation>
    </message>
    <message>
        <source>Where is the peak?</source>
        <translation>Wo liegt der Peak?</translation>
    </message>
    <message>
        <source>Where should the slide start?</source>
        <translation>Wo soll die Folie anfangen?</translation>
    </message>
    <message>
        <source>Where the corrections come from</source>
        <translation>Woher die Korrekturen kommen</translation>
    </message>
    <message>
        <source>Wherever the point is, the exact squares add up to %1 = %2 GeV².</source>
        <translation>Wo der Punkt auch liegt, die exakten Quadrate ergeben zusammen %1 = %2 GeV².</translation>
    </message>
    <message>
        <source>Which decays does the massless formula get most wrong?</source>
        <translation>Bei welchen Zerfällen irrt die masselose Formel am meisten?</translation>
    </message>
    <message>
        <source>Which number belongs to which particle?</source>
        <translation>Welche Zahl gehört zu welchem Teilchen?</translation>
    </message>
    <message>
        <source>Which pair masses can three daughters have?</source>
        <translation>Welche Paarmassen können drei Töchter haben?</translation>
    </message>
    <message>
        <source>Which particles are these?</source>
        <translation>Welche Teilchen sind das?</translation>
    </message>
    <message>
        <source>Which term of the formula is which curve?</source>
        <translation>Welcher Term der Formel ist welche Kurve?</translation>
    </message>
    <message>
        <source>Which two approximations does the massless formula make?</source>
        <translation>Welche zwei Näherungen macht die masselose Formel?</translation>
    </message>
    <message>
        <source>Whose mass is to blame</source>
        <translation>Welche Masse ist schuld?</translation>
    </message>
    <message>
        <source>Whose mass is to blame for the error?</source>
        <translation>Wessen Masse ist schuld am Fehler?</translation>
    </message>
    <message>
        <source>Why does the correction not depend on η?</source>
        <translation>Warum hängt die Korrektur nicht von η ab?</translation>
    </message>
    <message>
        <source>Why the published term differs</source>
        <translation>Warum der publizierte Term abweicht</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Width of the fitted peak</source>
        <translation>Breite des angepassten Peaks</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Window of the fit</source>
        <translation>Fitfenster</translation>
    </message>
    <message>
        <source>With formula</source>
        <translation>Mit Formel</translation>
    </message>
    <message>
        <source>With one correction it is</source>
        <translation>Mit einer Korrektur ist sie</translation>
    </message>
    <message>
        <source>With p in the place of E, the two squares agree in too many digits for a calculator. Their difference is a sum over the pairs, each with its angle α.</source>
        <translation>Mit p statt E stimmen die beiden Quadrate in zu vielen Stellen für einen Taschenrechner überein. Ihre Differenz ist eine Summe über die Paare, jedes mit seinem Winkel α.</translation>
    </message>
    <message>
        <source>With the angle φ to the $x$ axis: %1.</source>
        <translation>Mit dem Winkel φ zur $x$-Achse: %1.</translation>
    </message>
    <message>
        <source>With the angles θ to the beam and φ around it: %1.</source>
        <translation>Mit den Winkeln θ zum Strahl und φ um ihn herum: %1.</translation>
    </message>
    <message>
        <source>With two corrections it is</source>
        <translation>Mit zwei Korrekturen ist sie</translation>
    </message>
    <message>
        <source>Without the answers, the page is homework to hand in.</source>
        <translation>Ohne die Antworten ist die Seite eine Hausaufgabe zum Abgeben.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Working it out</source>
        <translation>So wird es berechnet</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Extremfall</translation>
    </message>
    <message>
        <source>Write E and $p_z$ with the rapidity $y$ and the transverse mass $m_{\mathrm{T}} = \sqrt{p_{\mathrm{T}}^2 + m^2}$.</source>
        <translation>Wir schreiben E und $p_z$ mit der Rapidität $y$ und der transversalen Masse $m_{\mathrm{T}} = \sqrt{p_{\mathrm{T}}^2 + m^2}$.</translation>
    </message>
    <message>
        <source>Writes a scene, a folder of scenes or all the lessons as one web page, which needs no other file and no network. Printed, it is a worksheet.</source>
        <translation>Schreibt eine Szene, einen Ordner mit Szenen oder alle Lektionen als eine Webseite, die keine weitere Datei und kein Netz braucht. Gedruckt ist sie ein Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Die Tabelle wird geschrieben…</translation>
    </message>
    <message>
        <source>Wrong number</source>
        <translation>Falsche Zahl</translation>
    </message>
    <message>
        <source>WxH in px, mm or in (default 1600x1000)</source>
        <translation>BxH in px, mm oder in (Vorgabe 1600x1000)</translation>
    </message>
    <message>
        <source>Yes, clear them</source>
        <translation>Ja, löschen</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers. They are arrows, so their directions count.</source>
        <translation>Sie haben die Impulse als bloße Zahlen addiert. Sie sind Pfeile, also zählt ihre Richtung.</translation>
    </message>
    <message>
        <source>You can also drag the picture&apos;s background to turn it</source>
        <translation>Sie können das Bild auch an seinem Hintergrund ziehen, um es zu drehen</translation>
    </message>
    <message>
        <source>You can type another unit after the number, such as MeV.</source>
        <translation>Nach der Zahl können Sie eine andere Einheit schreiben, etwa MeV.</translation>
    </message>
    <message>
        <source>You chose: %1</source>
        <translation>Ihre Wahl: %1</translation>
    </message>
    <message>
        <source>You took E and p to be equal. A particle with a mass has E² = m² + p².</source>
        <translation>Sie haben E und p gleichgesetzt. Für ein Teilchen mit Masse gilt E² = m² + p².</translation>
    </message>
    <message>
        <source>You typed: %1</source>
        <translation>Eingegeben: %1</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Your expressions</source>
        <translation>Ihre Ausdrücke</translation>
    </message>
    <message>
        <source>Your prediction is locked in. Test it with the slider, and give your reason below.</source>
        <translation>Ihre Vorhersage ist festgelegt. Prüfen Sie sie mit dem Regler, und begründen Sie sie unten.</translation>
    </message>
    <message>
        <source>Your working:</source>
        <translation>Ihr Rechenweg:</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Verk&amp;leinern</translation>
    </message>
    <message>
        <source>a .gif, --from, --to and --frames need --animate with one of %1</source>
        <translation>ein .gif, --from, --to und --frames brauchen --animate mit einem von %1</translation>
    </message>
    <message>
        <source>a Dalitz plot needs three particles, and this system has %1. Choose a decay with three daughters.</source>
        <translation>ein Dalitz-Plot braucht drei Teilchen, dieses System hat aber %1. Wählen Sie einen Zerfall mit drei Tochterteilchen.</translation>
    </message>
    <message>
        <source>a GIF picture</source>
        <translation>ein GIF-Bild</translation>
    </message>
    <message>
        <source>a HepMC event record (export its final particles as CSV)</source>
        <translation>eine HepMC-Datei (exportieren Sie ihre Endzustandsteilchen als CSV)</translation>
    </message>
    <message>
        <source>a JPEG picture</source>
        <translation>ein JPEG-Bild</translation>
    </message>
    <message>
        <source>a NumPy array (export it as CSV, with a header)</source>
        <translation>ein NumPy-Array (exportieren Sie es als CSV mit Kopfzeile)</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>ein PDF-Dokument</translation>
    </message>
    <message>
        <source>a PNG picture</source>
        <translation>ein PNG-Bild</translation>
    </message>
    <message>
        <source>a Parquet file (export its table as CSV)</source>
        <translation>eine Parquet-Datei (exportieren Sie ihre Tabelle als CSV)</translation>
    </message>
    <message>
        <source>a TIFF picture</source>
        <translation>ein TIFF-Bild</translation>
    </message>
    <message>
        <source>a boost</source>
        <translation>den Boost</translation>
    </message>
    <message>
        <source>a cut on M reaches into the window, and its edge would pass for a peak</source>
        <translation>ein Schnitt auf M reicht ins Fenster, und seine Kante sähe wie ein Peak aus</translation>
    </message>
    <message>
        <source>a decay has two particles or three, and this system has %1</source>
        <translation>ein Zerfall hat zwei oder drei Teilchen, dieses System aber %1</translation>
    </message>
    <message>
        <source>a gzip archive (unpack it first)</source>
        <translation>ein gzip-Archiv (entpacken Sie es zuerst)</translation>
    </message>
    <message>
        <source>a later row of this event is unsound: %1</source>
        <translation>eine spätere Zeile dieses Ereignisses ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>a line is longer than the limit of 64 KiB</source>
        <translation>eine Zeile überschreitet die Grenze von 64 KiB</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
    </message>
    <message>
        <source>a list of 1 to 6 expressions, each of at most 1,000 characters</source>
        <translation>eine Liste von 1 bis 6 Ausdrücken mit je höchstens 1000 Zeichen</translation>
    </message>
    <message>
        <source>a list of another length</source>
        <translation>eine Liste anderer Länge</translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation>eine Liste von höchstens %1</translation>
    </message>
    <message>
        <source>a list of at most %1 cuts</source>
        <translation>eine Liste von höchstens %1 Schnitten</translation>
    </message>
    <message>
        <source>a list of at most %1, counting a ghost</source>
        <translation>eine Liste von höchstens %1, ghost mitgezählt</translation>
    </message>
    <message>
        <source>a list of species or masses</source>
        <translation>eine Liste von Teilchenarten oder Massen</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>eine Liste von Texten</translation>
    </message>
    <message>
        <source>a logarithmic count axis</source>
        <translation>eine logarithmische Achse für die Anzahl</translation>
    </message>
    <message>
        <source>a massless parent cannot decay; give it a mass</source>
        <translation>ein masseloses Mutterteilchen kann nicht zerfallen; geben Sie ihm eine Masse</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a number without quotes, or &quot;inf&quot; or &quot;-inf&quot;</source>
        <translation>eine Zahl ohne Anführungszeichen oder &quot;inf&quot; oder &quot;-inf&quot;</translation>
    </message>
    <message>
        <source>a particle along the beam has no pT; give its E or p</source>
        <translation>ein Teilchen entlang des Strahls hat kein pT; geben Sie E oder p an</translation>
    </message>
    <message>
        <source>a particle that decays, in the place of -p, such as D0,p=15,eta=1</source>
        <translation>ein zerfallendes Teilchen anstelle von -p, etwa D0,p=15,eta=1</translation>
    </message>
    <message>
        <source>a particle that flies along +z and reacts, in the place of -p, such as proton,T=2</source>
        <translation>ein Teilchen, das entlang +z fliegt und reagiert, anstelle von -p, etwa proton,T=2</translation>
    </message>
    <message>
        <source>a particle with E, T or p, and no direction</source>
        <translation>ein Teilchen mit E, T oder p und ohne Richtung</translation>
    </message>
    <message>
        <source>a particle&apos;s number, or all (default 1 for eta, else all)</source>
        <translation>die Nummer eines Teilchens oder all (Vorgabe: 1 für eta, sonst all)</translation>
    </message>
    <message>
        <source>a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each</source>
        <translation>ein Teilchen, etwa muon,pt=45,eta=0.5,phi=90deg; einmal für jedes</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>ein Anführungszeichen wird nicht geschlossen</translation>
    </message>
    <message>
        <source>a reaction has 2 to 6 products, not %1</source>
        <translation>eine Reaktion hat 2 bis 6 Produkte, nicht %1</translation>
    </message>
    <message>
        <source>a scene can have at most %1 comparisons</source>
        <translation>eine Szene kann höchstens %1 Vergleiche haben</translation>
    </message>
    <message>
        <source>a scene without a title</source>
        <translation>einer Szene ohne Titel</translation>
    </message>
    <message>
        <source>a sign such as * is missing</source>
        <translation>ein Rechenzeichen wie * fehlt</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or a zip archive (save the sheet as CSV, or unpack it)</source>
        <translation>eine Arbeitsmappe oder ein Zip-Archiv (speichern Sie das Blatt als CSV, oder entpacken Sie es)</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or other Office document (save the sheet as CSV)</source>
        <translation>eine Arbeitsmappe oder ein anderes Office-Dokument (speichern Sie das Blatt als CSV)</translation>
    </message>
    <message>
        <source>a system has 1 to 12 particles, not %1</source>
        <translation>ein System hat 1 bis 12 Teilchen, nicht %1</translation>
    </message>
    <message>
        <source>a two-body decay has two particles, and this system has %1</source>
        <translation>ein Zweikörperzerfall hat zwei Teilchen, dieses System hat %1</translation>
    </message>
    <message>
        <source>a value or a sign in it is missing, or one too many</source>
        <translation>darin fehlt ein Wert oder ein Zeichen, oder eines ist zu viel</translation>
    </message>
    <message>
        <source>a web page (download the CSV file that it links to)</source>
        <translation>eine Webseite (laden Sie die verlinkte CSV-Datei herunter)</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>above the frame</source>
        <translation>über dem Rahmen</translation>
    </message>
    <message>
        <source>absent from the first events</source>
        <translation>fehlt in den ersten Ereignissen</translation>
    </message>
    <message>
        <source>add a caption with the values</source>
        <translation>eine Bildunterschrift mit den Werten hinzufügen</translation>
    </message>
    <message>
        <source>add columns of the file, or pt1, eta2, Q1 and their like, to the .csv</source>
        <translation>der .csv Spalten der Datei hinzufügen, oder pt1, eta2, Q1 und Ähnliches</translation>
    </message>
    <message>
        <source>add the (m/E)^4 term as published</source>
        <translation>den (m/E)^4-Term wie publiziert hinzufügen</translation>
    </message>
    <message>
        <source>add the orders of the series from 0 to K, at most 10</source>
        <translation>die Ordnungen der Reihe von 0 bis K hinzufügen, höchstens 10</translation>
    </message>
    <message>
        <source>after the cuts</source>
        <translation>nach den Schnitten</translation>
    </message>
    <message>
        <source>after, %1 (%2): %3</source>
        <translation>danach, %1 (%2): %3</translation>
    </message>
    <message>
        <source>against</source>
        <translation>gegen</translation>
    </message>
    <message>
        <source>against a slider, or another number</source>
        <translation>gegen einen Regler oder eine Größe</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>all at once</source>
        <translation>auf einmal</translation>
    </message>
    <message>
        <source>all the built-in lessons</source>
        <translation>alle eingebauten Lektionen</translation>
    </message>
    <message>
        <source>also write the scene that was used</source>
        <translation>auch die verwendete Szene schreiben</translation>
    </message>
    <message>
        <source>an HDF5 file (export its table as CSV)</source>
        <translation>eine HDF5-Datei (exportieren Sie ihre Tabelle als CSV)</translation>
    </message>
    <message>
        <source>an SVG picture</source>
        <translation>ein SVG-Bild</translation>
    </message>
    <message>
        <source>an XML document or SVG picture</source>
        <translation>ein XML-Dokument oder SVG-Bild</translation>
    </message>
    <message>
        <source>an expression, such as m_exact</source>
        <translation>ein Ausdruck, etwa m_exact</translation>
    </message>
    <message>
        <source>and for the vertical one</source>
        <translation>und der senkrechten</translation>
    </message>
    <message>
        <source>and more in the list</source>
        <translation>und weitere in der Liste</translation>
    </message>
    <message>
        <source>and of the vertical one</source>
        <translation>und der senkrechten</translation>
    </message>
    <message>
        <source>angle of particle %1 to the rest (°)</source>
        <translation>Winkel von Teilchen %1 zu den übrigen (°)</translation>
    </message>
    <message>
        <source>angles are φ, and the beam comes towards you</source>
        <translation>die Winkel sind φ, und der Strahl kommt auf Sie zu</translation>
    </message>
    <message>
        <source>another version of %1</source>
        <translation>eine andere Fassung von %1</translation>
    </message>
    <message>
        <source>another…</source>
        <translation>anderer…</translation>
    </message>
    <message>
        <source>antimuon</source>
        <translation>Antimyon</translation>
    </message>
    <message>
        <source>antineutrino</source>
        <translation>Antineutrino</translation>
    </message>
    <message>
        <source>antineutron</source>
        <translation>Antineutron</translation>
    </message>
    <message>
        <source>antiproton</source>
        <translation>Antiproton</translation>
    </message>
    <message>
        <source>as %1 varies</source>
        <translation>während %1 variiert</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>wie angegeben</translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation>wie in der Datei</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>wie publiziert</translation>
    </message>
    <message>
        <source>as published, extended to N &gt; 2</source>
        <translation>wie publiziert, erweitert auf N &gt; 2</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>wie gespeichert</translation>
    </message>
    <message>
        <source>as simulated</source>
        <translation>wie simuliert</translation>
    </message>
    <message>
        <source>as the file&apos;s masses are</source>
        <translation>wie die Massen der Datei</translation>
    </message>
    <message>
        <source>as this &amp;slider runs</source>
        <translation>entlang dieses &amp;Reglers</translation>
    </message>
    <message>
        <source>as typed</source>
        <translation>wie eingegeben</translation>
    </message>
    <message>
        <source>assumed: in MeV the momenta would be below the masses</source>
        <translation>angenommen: In MeV lägen die Impulse unter den Massen</translation>
    </message>
    <message>
        <source>assumed: the header names no unit</source>
        <translation>angenommen: Die Kopfzeile nennt keine Einheit</translation>
    </message>
    <message>
        <source>at %1 the particle does not move; start above 0</source>
        <translation>bei %1 bewegt sich das Teilchen nicht; beginnen Sie über 0</translation>
    </message>
    <message>
        <source>at fixed %1</source>
        <translation>bei festem %1</translation>
    </message>
    <message>
        <source>at fixed %1 and %2</source>
        <translation>bei festem %1 und %2</translation>
    </message>
    <message>
        <source>at fixed %1 and directions</source>
        <translation>bei festem %1 und festen Richtungen</translation>
    </message>
    <message>
        <source>at fixed m and E</source>
        <translation>bei festem m und E</translation>
    </message>
    <message>
        <source>at fixed masses and directions</source>
        <translation>bei festen Massen und Richtungen</translation>
    </message>
    <message>
        <source>at fixed masses and directions; the others keep their ratio to %1</source>
        <translation>bei festen Massen und Richtungen; die anderen behalten ihr Verhältnis zu %1</translation>
    </message>
    <message>
        <source>at most %1 characters long</source>
        <translation>höchstens %1 Zeichen lang</translation>
    </message>
    <message>
        <source>at most %1 texts, none of them empty</source>
        <translation>höchstens %1 Texte, keiner davon leer</translation>
    </message>
    <message>
        <source>at p = %1 GeV</source>
        <translation>bei p = %1 GeV</translation>
    </message>
    <message>
        <source>at rest</source>
        <translation>in Ruhe</translation>
    </message>
    <message>
        <source>at the present directions</source>
        <translation>bei den jetzigen Richtungen</translation>
    </message>
    <message>
        <source>at θ* = %1°</source>
        <translation>bei θ* = %1°</translation>
    </message>
    <message>
        <source>auto, above, top-left, top-right, bottom-left or bottom-right</source>
        <translation>auto, above, top-left, top-right, bottom-left oder bottom-right</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>background</source>
        <translation>Untergrund</translation>
    </message>
    <message>
        <source>beam</source>
        <translation>Strahl</translation>
    </message>
    <message>
        <source>beam %1</source>
        <translation>%1 des Strahls</translation>
    </message>
    <message>
        <source>beam axis z</source>
        <translation>Strahlachse z</translation>
    </message>
    <message>
        <source>beam line</source>
        <translation>Strahlachse</translation>
    </message>
    <message>
        <source>beam view</source>
        <translation>Strahlansicht</translation>
    </message>
    <message>
        <source>before the cuts</source>
        <translation>vor den Schnitten</translation>
    </message>
    <message>
        <source>before, %1 (%2): %3</source>
        <translation>davor, %1 (%2): %3</translation>
    </message>
    <message>
        <source>better only by chance</source>
        <translation>nur zufällig besser</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>zwischen %1 und %2</translation>
    </message>
    <message>
        <source>boost</source>
        <translation>Boost</translation>
    </message>
    <message>
        <source>boost along the beam (rapidity added)</source>
        <translation>Boost entlang des Strahls (addierte Rapidität)</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>Bottom</translation>
    </message>
    <message>
        <source>bottom left</source>
        <translation>unten links</translation>
    </message>
    <message>
        <source>bottom right</source>
        <translation>unten rechts</translation>
    </message>
    <message>
        <source>c is the speed of light</source>
        <translation>c ist die Lichtgeschwindigkeit</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>cannot copy %1 into %2: %3</source>
        <translation>%1 lässt sich nicht nach %2 kopieren: %3</translation>
    </message>
    <message>
        <source>cannot make the GIF: %1</source>
        <translation>das GIF lässt sich nicht erzeugen: %1</translation>
    </message>
    <message>
        <source>cannot make the picture: %1</source>
        <translation>das Bild lässt sich nicht erzeugen: %1</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>cannot rename %1 to %2: %3</source>
        <translation>%1 lässt sich nicht in %2 umbenennen: %3</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>cannot write in %1: %2</source>
        <translation>in %1 lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>cannot write the output: %1</source>
        <translation>die Ausgabe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>centre of mass</source>
        <translation>Schwerpunkt</translation>
    </message>
    <message>
        <source>charge</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>choose 2 to 12 particles to combine, not %1</source>
        <translation>wählen Sie 2 bis 12 Teilchen zum Kombinieren, nicht %1</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>bitte wählen</translation>
    </message>
    <message>
        <source>choose the particles with --particles</source>
        <translation>wählen Sie die Teilchen mit --particles</translation>
    </message>
    <message>
        <source>choose the particles with --particles, as in --particles %1,%2</source>
        <translation>wählen Sie die Teilchen mit --particles, etwa --particles %1,%2</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>wählen…</translation>
    </message>
    <message>
        <source>click a bar to keep only its events</source>
        <translation>ein Klick auf einen Balken behält nur dessen Ereignisse</translation>
    </message>
    <message>
        <source>column %1 differs from the exact mass by at most %2 GeV (median %3 GeV)</source>
        <translation>Spalte %1 weicht von der exakten Masse um höchstens %2 GeV ab (Median %3 GeV)</translation>
    </message>
    <message>
        <source>column %1 does not hold one number for each event</source>
        <translation>Spalte %1 enthält nicht genau eine Zahl je Ereignis</translation>
    </message>
    <message>
        <source>column %1 does not hold one value for each event</source>
        <translation>Spalte %1 enthält nicht genau einen Wert je Ereignis</translation>
    </message>
    <message>
        <source>column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV</source>
        <translation>Spalte %1 hat eine unbekannte Einheit; die Einheiten sind eV, keV, MeV, GeV und TeV</translation>
    </message>
    <message>
        <source>column %1 has no unit, and the angle beside it is not in radians; add (deg), (mrad) or (rad) to its name</source>
        <translation>Spalte %1 hat keine Einheit, und der Winkel daneben ist nicht im Bogenmaß; ergänzen Sie (deg), (mrad) oder (rad) im Namen</translation>
    </message>
    <message>
        <source>column %1 has the unit %2, but η has none; a polar angle is called theta</source>
        <translation>Spalte %1 hat die Einheit %2, η hat aber keine; ein Polarwinkel heißt theta</translation>
    </message>
    <message>
        <source>column %1 has the unit %2, which is not understood; the units of an angle are rad, mrad and deg</source>
        <translation>Spalte %1 hat die unbekannte Einheit %2; die Einheiten eines Winkels sind rad, mrad und deg (Grad)</translation>
    </message>
    <message>
        <source>column %1 has values beyond 2π; if they are degrees, add (deg) to its name</source>
        <translation>Spalte %1 hat Werte über 2π; falls es Grad sind, ergänzen Sie (deg) im Namen</translation>
    </message>
    <message>
        <source>column %1 has values beyond π; if they are degrees, add (deg) to its name</source>
        <translation>Spalte %1 hat Werte über π; falls es Grad sind, ergänzen Sie (deg) im Namen</translation>
    </message>
    <message>
        <source>column %1 is given two meanings</source>
        <translation>Spalte %1 erhält zwei Bedeutungen</translation>
    </message>
    <message>
        <source>column %1 names no unit, and the file&apos;s momenta are not in GeV, so it cannot be compared with %2; write the number as the column has it</source>
        <translation>Spalte %1 nennt keine Einheit, und die Impulse der Datei sind nicht in GeV; sie lässt sich daher nicht mit %2 vergleichen. Schreiben Sie die Zahl so, wie die Spalte sie enthält</translation>
    </message>
    <message>
        <source>comparison %1</source>
        <translation>Vergleich %1</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>d MMMM yyyy, HH:mm</source>
        <translation>d. MMMM yyyy &apos;um&apos; HH:mm</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>daughter %1: %2</source>
        <translation>Tochterteilchen %1: %2</translation>
    </message>
    <message>
        <source>decay angle θ* (°)</source>
        <translation>Zerfallswinkel θ* (°)</translation>
    </message>
    <message>
        <source>detector</source>
        <translation>Detektor</translation>
    </message>
    <message>
        <source>deuteron</source>
        <translation>Deuteron</translation>
    </message>
    <message>
        <source>drag across what you want to keep</source>
        <translation>ziehen Sie über das, was bleiben soll</translation>
    </message>
    <message>
        <source>draw pt, a column or any expression there, before and after the cuts</source>
        <translation>dort pt, eine Spalte oder einen Ausdruck zeichnen, vor und nach den Schnitten</translation>
    </message>
    <message>
        <source>draw the errors of the approximations there</source>
        <translation>dort die Fehler der Näherungen zeichnen</translation>
    </message>
    <message>
        <source>draw the fit&apos;s pulls in the lower plot (default)</source>
        <translation>die Pulls des Fits im unteren Diagramm zeichnen (Vorgabe)</translation>
    </message>
    <message>
        <source>each arrow is turned about the beam into this plane</source>
        <translation>jeder Pfeil ist um den Strahl in diese Ebene gedreht</translation>
    </message>
    <message>
        <source>each bar is a pair&apos;s massless M²</source>
        <translation>jeder Balken ist das masselose M² eines Paares</translation>
    </message>
    <message>
        <source>each has p = %1 GeV</source>
        <translation>jedes hat p = %1 GeV</translation>
    </message>
    <message>
        <source>elastic pp</source>
        <translation>pp elastisch</translation>
    </message>
    <message>
        <source>electron</source>
        <translation>Elektron</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>energies</source>
        <translation>Energien</translation>
    </message>
    <message>
        <source>energy %1 (GeV)</source>
        <translation>Energie %1 (GeV)</translation>
    </message>
    <message>
        <source>energy (default), pt, or mass for m/E</source>
        <translation>energy (Vorgabe), pt, oder mass für m/E</translation>
    </message>
    <message>
        <source>energy E (GeV)</source>
        <translation>Energie E (GeV)</translation>
    </message>
    <message>
        <source>eq. (%1)</source>
        <translation>Gl. (%1)</translation>
    </message>
    <message>
        <source>eq. (%1), extended</source>
        <translation>Gl. (%1), erweitert</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>Fehler %1</translation>
    </message>
    <message>
        <source>error %1 in MeV</source>
        <translation>Fehler %1 in MeV</translation>
    </message>
    <message>
        <source>error %1%</source>
        <translation>Fehler %1%</translation>
    </message>
    <message>
        <source>error (published)</source>
        <translation>Fehler (publiziert)</translation>
    </message>
    <message>
        <source>error of M</source>
        <translation>Fehler von M</translation>
    </message>
    <message>
        <source>error:  %1</source>
        <translation>Fehler:  %1</translation>
    </message>
    <message>
        <source>errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>eta = %1</source>
        <translation>eta = %1</translation>
    </message>
    <message>
        <source>eta, m-over-e, pt, energy, parent-momentum or decay-angle</source>
        <translation>eta, m-over-e, pt, energy, parent-momentum oder decay-angle</translation>
    </message>
    <message>
        <source>event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>event number</source>
        <translation>Ereignisnummer</translation>
    </message>
    <message>
        <source>event&apos;s mass</source>
        <translation>Ereignismasse</translation>
    </message>
    <message>
        <source>event_file.path has an escape such as \n or \t; in a path, write / or \\</source>
        <translation>event_file.path enthält eine Escape-Sequenz wie \n oder \t; schreiben Sie in einem Pfad / oder \\</translation>
    </message>
    <message>
        <source>events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>events per %1 GeV</source>
        <translation>Ereignisse je %1 GeV</translation>
    </message>
    <message>
        <source>events per bin</source>
        <translation>Ereignisse je Bin</translation>
    </message>
    <message>
        <source>events to simulate (default 10000)</source>
        <translation>zu simulierende Ereignisse (Vorgabe 10000)</translation>
    </message>
    <message>
        <source>every m, pT and φ stays fixed</source>
        <translation>jedes m, pT und φ bleibt fest</translation>
    </message>
    <message>
        <source>every particle counts</source>
        <translation>jedes Teilchen zählt</translation>
    </message>
    <message>
        <source>every row has an energy below its particle&apos;s mass</source>
        <translation>in jeder Zeile liegt eine Energie unter der Masse ihres Teilchens</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>exact invariant mass</source>
        <translation>exakte invariante Masse</translation>
    </message>
    <message>
        <source>exact − approximate mass (GeV)</source>
        <translation>exakte − genäherte Masse (GeV)</translation>
    </message>
    <message>
        <source>exact:</source>
        <translation>exakt:</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>exponentiell</translation>
    </message>
    <message>
        <source>fewer than two particles are left to combine by default</source>
        <translation>ohne Auswahl bleiben weniger als zwei Teilchen zum Kombinieren</translation>
    </message>
    <message>
        <source>file: line</source>
        <translation>Datei: Zeile</translation>
    </message>
    <message>
        <source>fill in all three fields, or none</source>
        <translation>füllen Sie alle drei Felder aus oder keines</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>fit window</source>
        <translation>Fitfenster</translation>
    </message>
    <message>
        <source>fitted M</source>
        <translation>M aus Fit</translation>
    </message>
    <message>
        <source>fitted width</source>
        <translation>Breite aus Fit</translation>
    </message>
    <message>
        <source>for a cut</source>
        <translation>für einen Schnitt</translation>
    </message>
    <message>
        <source>fraction of M²</source>
        <translation>Anteil an M²</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>from %1 to %2, bins: %3</source>
        <translation>von %1 bis %2, Bins: %3</translation>
    </message>
    <message>
        <source>from column %1</source>
        <translation>aus Spalte %1</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>aus der Kopfzeile</translation>
    </message>
    <message>
        <source>from the line %1</source>
        <translation>aus der Zeile %1</translation>
    </message>
    <message>
        <source>from the names of its columns</source>
        <translation>aus den Namen seiner Spalten</translation>
    </message>
    <message>
        <source>from the surd</source>
        <translation>aus der Wurzel</translation>
    </message>
    <message>
        <source>from where that view looks: side, beam, plane or AZIMUTH,ELEVATION</source>
        <translation>von wo diese Ansicht blickt: side, beam, plane oder AZIMUTH,ELEVATION</translation>
    </message>
    <message>
        <source>from y ~ eta</source>
        <translation>aus y ~ eta</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>eingefroren</translation>
    </message>
    <message>
        <source>further orders</source>
        <translation>weitere Ordnungen</translation>
    </message>
    <message>
        <source>gauss or breit-wigner: fit a peak between --from and --to</source>
        <translation>gauss oder breit-wigner: einen Peak zwischen --from und --to fitten</translation>
    </message>
    <message>
        <source>give a problem the numbers that this seed draws</source>
        <translation>einer Aufgabe die Zahlen geben, die dieser Startwert zieht</translation>
    </message>
    <message>
        <source>give both --from and --to, or neither</source>
        <translation>geben Sie --from und --to an, oder keines von beiden</translation>
    </message>
    <message>
        <source>give either %1 or one of --scene, --lesson, --problem and -p</source>
        <translation>geben Sie entweder %1 oder eine der Optionen --scene, --lesson, --problem und -p an</translation>
    </message>
    <message>
        <source>give either an event file or --simulate DECAY</source>
        <translation>geben Sie entweder eine Ereignisdatei oder --simulate DECAY an</translation>
    </message>
    <message>
        <source>give exactly one of E, pt and p, or the kinetic energy T</source>
        <translation>geben Sie genau eine der Größen E, pt und p an oder die kinetische Energie T</translation>
    </message>
    <message>
        <source>give only one of --scene, --lesson, --problem and -p, or else --parent or --beam</source>
        <translation>geben Sie nur eine der Optionen --scene, --lesson, --problem und -p an, oder --parent oder --beam</translation>
    </message>
    <message>
        <source>give only one of a scene&apos;s options, a folder and --all-lessons</source>
        <translation>geben Sie nur eines an: die Optionen einer Szene, einen Ordner oder --all-lessons</translation>
    </message>
    <message>
        <source>give only one of eta, theta and y</source>
        <translation>geben Sie nur eine der Größen eta, theta und y an</translation>
    </message>
    <message>
        <source>given</source>
        <translation>angegeben</translation>
    </message>
    <message>
        <source>given by angles, unlike the others</source>
        <translation>anders als die übrigen durch Winkel gegeben</translation>
    </message>
    <message>
        <source>gluon</source>
        <translation>Gluon</translation>
    </message>
    <message>
        <source>good enough</source>
        <translation>gut genug</translation>
    </message>
    <message>
        <source>good enough up to m/E = %1.</source>
        <translation>gut genug bis m/E = %1.</translation>
    </message>
    <message>
        <source>good enough up to m/E = 1.</source>
        <translation>gut genug bis m/E = 1.</translation>
    </message>
    <message>
        <source>heading, note, marker, grid, legend, selection, results or a curve&apos;s key, with commas</source>
        <translation>heading, note, marker, grid, legend, selection, results oder der Schlüssel einer Kurve, mit Kommas</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>fest:</translation>
    </message>
    <message>
        <source>how far the decay is turned around the parent&apos;s flight (default 0)</source>
        <translation>wie weit der Zerfall um die Flugrichtung des Mutterteilchens gedreht ist (Vorgabe 0)</translation>
    </message>
    <message>
        <source>how far the pair&apos;s decay is turned around its flight (default 0)</source>
        <translation>wie weit der Zerfall des Paares um dessen Flugrichtung gedreht ist (Vorgabe 0)</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; at character %2: %3</source>
        <translation>in &quot;%1&quot; bei Zeichen %2: %3</translation>
    </message>
    <message>
        <source>in GeV</source>
        <translation>in GeV</translation>
    </message>
    <message>
        <source>in GeV, projected onto a plane</source>
        <translation>in GeV, auf eine Ebene projiziert</translation>
    </message>
    <message>
        <source>in GeV; equations as in Fewell (2026)</source>
        <translation>in GeV; Gleichungen nach Fewell (2026)</translation>
    </message>
    <message>
        <source>in GeV; the massless formula puts Σ|p| for ΣE</source>
        <translation>in GeV; die masselose Formel setzt Σ|p| für ΣE</translation>
    </message>
    <message>
        <source>in error-pt and error-energy: a particle&apos;s number, or all (default)</source>
        <translation>in error-pt und error-energy: die Nummer eines Teilchens oder all (Vorgabe)</translation>
    </message>
    <message>
        <source>in that frame a particle would pass a limit: %1</source>
        <translation>in diesem Bezugssystem überschritte ein Teilchen eine Grenze: %1</translation>
    </message>
    <message>
        <source>in the file</source>
        <translation>in der Datei</translation>
    </message>
    <message>
        <source>in the view derivation: short (default) or paper</source>
        <translation>in der Ansicht derivation: short (Vorgabe) oder paper</translation>
    </message>
    <message>
        <source>in the view graph: the slider that runs, such as E1</source>
        <translation>in der Ansicht graph: der Regler, der durchlaufen wird, etwa E1</translation>
    </message>
    <message>
        <source>incoming path</source>
        <translation>einlaufende Bahn</translation>
    </message>
    <message>
        <source>it changes nothing in the view %1</source>
        <translation>es ändert nichts an der Ansicht %1</translation>
    </message>
    <message numerus="yes">
        <source>it has %n cells and the header has %1</source>
        <comment>it has %n cells and the header has %1</comment>
        <translation>
            <numerusform>sie hat %n Zelle, die Kopfzeile %1</numerusform>
            <numerusform>sie hat %n Zellen, die Kopfzeile %1</numerusform>
        </translation>
    </message>
    <message>
        <source>it has a value in no event</source>
        <translation>es hat in keinem Ereignis einen Wert</translation>
    </message>
    <message>
        <source>it has no %1 column</source>
        <translation>es hat keine Spalte %1</translation>
    </message>
    <message>
        <source>it has no column %1</source>
        <translation>sie hat keine Spalte %1</translation>
    </message>
    <message>
        <source>it has scene version %1, from a newer release; this one reads up to version %2</source>
        <translation>sie hat die Szenenversion %1 einer neueren Programmversion; dieses Programm liest bis Version %2</translation>
    </message>
    <message>
        <source>it has the further column %1</source>
        <translation>sie hat zusätzlich die Spalte %1</translation>
    </message>
    <message>
        <source>it is a condition. Name only the quantity, such as pt, M12 or pt1+pt2</source>
        <translation>es ist eine Bedingung. Nennen Sie nur die Größe, etwa pt, M12 oder pt1+pt2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>it is a row of %1, not an event</source>
        <translation>es ist eine Zeile mit %1, kein Ereignis</translation>
    </message>
    <message>
        <source>it is above the limit of 1 MiB for a scene file</source>
        <translation>sie überschreitet die Grenze von 1 MiB für eine Szenendatei</translation>
    </message>
    <message>
        <source>it is damaged, or not a scene file: %1 at line %2</source>
        <translation>sie ist beschädigt oder keine Szenendatei: %1 in Zeile %2</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>sie ist leer</translation>
    </message>
    <message>
        <source>it is longer than the limit of %1 characters</source>
        <translation>er überschreitet die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>it is not UTF-8 text; save it again as UTF-8</source>
        <translation>sie ist kein UTF-8-Text; speichern Sie sie erneut als UTF-8</translation>
    </message>
    <message>
        <source>it is not a scene file: &quot;format&quot;: &quot;invmass-scene&quot; is missing</source>
        <translation>sie ist keine Szenendatei: &quot;format&quot;: &quot;invmass-scene&quot; fehlt</translation>
    </message>
    <message>
        <source>it is not clear which particles to combine: %1</source>
        <translation>es ist unklar, welche Teilchen zu kombinieren sind: %1</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it must be above 0, and at most 50%</source>
        <translation>sie muss über 0 liegen und darf höchstens 50 % betragen</translation>
    </message>
    <message>
        <source>it names no quantity that can be cut on</source>
        <translation>er nennt keine Größe, auf die man schneiden kann</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt; and &gt;=</source>
        <translation>es fehlt eines der Zeichen &lt;, &lt;=, &gt; und &gt;=</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt;, &gt;=, == and !=</source>
        <translation>er braucht eines der Zeichen &lt;, &lt;=, &gt;, &gt;=, == und !=</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or damaged; it must be from 1 to %1</source>
        <translation>ihre &quot;version&quot; fehlt oder ist beschädigt; sie muss zwischen 1 und %1 liegen</translation>
    </message>
    <message>
        <source>its brackets do not match</source>
        <translation>seine Klammern passen nicht zusammen</translation>
    </message>
    <message>
        <source>its column %1 holds another kind of value</source>
        <translation>ihre Spalte %1 enthält eine andere Art von Werten</translation>
    </message>
    <message>
        <source>its column %1 is in another unit</source>
        <translation>ihre Spalte %1 hat eine andere Einheit</translation>
    </message>
    <message>
        <source>its columns describe the whole event</source>
        <translation>seine Spalten beschreiben das ganze Ereignis</translation>
    </message>
    <message>
        <source>its highest mass, GeV</source>
        <translation>seine größte Masse, GeV</translation>
    </message>
    <message>
        <source>its horizontal axis, in the place of the slider&apos;s value</source>
        <translation>seine waagerechte Achse, anstelle des Reglerwerts</translation>
    </message>
    <message>
        <source>its place if it were massless</source>
        <translation>sein Ort, wenn es masselos wäre</translation>
    </message>
    <message>
        <source>its two or three daughters, each a species or m=…, such as kaon,pion</source>
        <translation>seine zwei oder drei Tochterteilchen, je eine Teilchensorte oder m=…, etwa kaon,pion</translation>
    </message>
    <message>
        <source>its two signs point different ways</source>
        <translation>seine zwei Zeichen weisen in verschiedene Richtungen</translation>
    </message>
    <message>
        <source>jet: from E</source>
        <translation>Jet: aus E</translation>
    </message>
    <message>
        <source>kaon</source>
        <translation>Kaon</translation>
    </message>
    <message>
        <source>keep events with pt&gt;20, M12&lt;100, Q1*Q2&lt;0 or COLUMN==GG; once for each</source>
        <translation>Ereignisse mit pt&gt;20, M12&lt;100, Q1*Q2&lt;0 oder SPALTE==GG behalten; je Schnitt einmal</translation>
    </message>
    <message>
        <source>keep the first row of each run and event number</source>
        <translation>die erste Zeile jeder Run- und Ereignisnummer behalten</translation>
    </message>
    <message>
        <source>known masses</source>
        <translation>bekannte Massen</translation>
    </message>
    <message>
        <source>laboratory</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>laboratory, boosted</source>
        <translation>Labor, mit Boost</translation>
    </message>
    <message>
        <source>largest m/E</source>
        <translation>größtes m/E</translation>
    </message>
    <message>
        <source>largest |η|</source>
        <translation>größtes |η|</translation>
    </message>
    <message>
        <source>least pT</source>
        <translation>kleinstes pT</translation>
    </message>
    <message>
        <source>leave out the background</source>
        <translation>den Hintergrund weglassen</translation>
    </message>
    <message>
        <source>left out, unless there are three daughters</source>
        <translation>weggelassen, außer bei drei Tochterteilchen</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>weggelassen: %1</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>Grenze %1</translation>
    </message>
    <message>
        <source>line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>line %1 is longer than the limit of 64 KiB</source>
        <translation>Zeile %1 überschreitet die Grenze von 64 KiB</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>longest arrow (GeV)</source>
        <translation>längster Pfeil (GeV)</translation>
    </message>
    <message>
        <source>longest side (GeV)</source>
        <translation>längste Seite (GeV)</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>von</translation>
    </message>
    <message>
        <source>m is the particle&apos;s own mass. A proton&apos;s is 0.94 GeV.</source>
        <translation>m ist die Masse des Teilchens selbst. Die eines Protons ist 0.94 GeV.</translation>
    </message>
    <message>
        <source>m%1 (massless)</source>
        <translation>m%1 (masselos)</translation>
    </message>
    <message>
        <source>m/E is a particle&apos;s mass over its energy: near 0 if it is fast, and 1 at rest.</source>
        <translation>m/E ist die Masse eines Teilchens geteilt durch seine Energie: fast 0, wenn es schnell ist, und 1 in Ruhe.</translation>
    </message>
    <message>
        <source>mT is the transverse mass, √(pT² + m²): the energy without the motion along the beam.</source>
        <translation>mT ist die transversale Masse, √(pT² + m²): die Energie ohne die Bewegung längs des Strahls.</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>mass M (GeV)</source>
        <translation>Masse M (GeV)</translation>
    </message>
    <message>
        <source>massless</source>
        <translation>masselos</translation>
    </message>
    <message>
        <source>massless %1, to (m/E)² %2, to (m/E)⁴ %3</source>
        <translation>masselos %1, bis (m/E)² %2, bis (m/E)⁴ %3</translation>
    </message>
    <message>
        <source>massless %1, which is %2 times the error</source>
        <translation>masselos %1, das %2-Fache des Fehlers</translation>
    </message>
    <message>
        <source>massless mass:  %1 GeV
exact mass:  %2 GeV</source>
        <translation>masselose Näherung:  %1 GeV
exakte Masse:  %2 GeV</translation>
    </message>
    <message>
        <source>massless particles that all fly the same way have no centre-of-mass frame: together they move at the speed of light</source>
        <translation>masselose Teilchen, die alle in dieselbe Richtung fliegen, haben kein Schwerpunktsystem: Zusammen bewegen sie sich mit Lichtgeschwindigkeit</translation>
    </message>
    <message>
        <source>massless term</source>
        <translation>masseloser Term</translation>
    </message>
    <message>
        <source>massless term, %1 pairs</source>
        <translation>masseloser Term, %1 Paare</translation>
    </message>
    <message>
        <source>massless term, no pair</source>
        <translation>masseloser Term, kein Paar</translation>
    </message>
    <message>
        <source>median %1</source>
        <translation>Median %1</translation>
    </message>
    <message>
        <source>middle 68% of systems</source>
        <translation>mittlere 68% der Systeme</translation>
    </message>
    <message>
        <source>middle 68%:  %1 to %2</source>
        <translation>mittlere 68%:  %1 bis %2</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>nicht vorhanden</translation>
    </message>
    <message>
        <source>missing M%1</source>
        <translation>fehlende M%1</translation>
    </message>
    <message>
        <source>missing energy</source>
        <translation>fehlende Energie</translation>
    </message>
    <message>
        <source>momentum</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>momentum in the rest frame</source>
        <translation>Impuls im Ruhesystem</translation>
    </message>
    <message>
        <source>momentum p of the parent (GeV)</source>
        <translation>Impuls p des Mutterteilchens (GeV)</translation>
    </message>
    <message>
        <source>momentum, on a logarithmic scale</source>
        <translation>Impuls, in logarithmischem Maßstab</translation>
    </message>
    <message>
        <source>move this slider, such as E1, to the nearest place where --for holds</source>
        <translation>diesen Regler, etwa E1, an die nächste Stelle bewegen, an der --for gilt</translation>
    </message>
    <message>
        <source>moving frame</source>
        <translation>bewegtes System</translation>
    </message>
    <message>
        <source>muon</source>
        <translation>Myon</translation>
    </message>
    <message>
        <source>muon neutrino</source>
        <translation>Myon-Neutrino</translation>
    </message>
    <message>
        <source>m₁₂ is the invariant mass of daughters 1 and 2 together, and m₂₃ that of 2 and 3.</source>
        <translation>m₁₂ ist die invariante Masse der Tochterteilchen 1 und 2 zusammen, m₂₃ die von 2 und 3.</translation>
    </message>
    <message>
        <source>name the species of %1 with --species, as in --species muon or --species kaon,pion</source>
        <translation>nennen Sie die Sorte von %1 mit --species, etwa --species muon oder --species kaon,pion</translation>
    </message>
    <message>
        <source>negative: size shown</source>
        <translation>negativ: Betrag gezeigt</translation>
    </message>
    <message>
        <source>neutrino</source>
        <translation>Neutrino</translation>
    </message>
    <message>
        <source>neutron</source>
        <translation>Neutron</translation>
    </message>
    <message>
        <source>never good enough.</source>
        <translation>nie gut genug.</translation>
    </message>
    <message>
        <source>no event has all of the chosen particles; in line %1, %2</source>
        <translation>kein Ereignis hat alle gewählten Teilchen; in Zeile %1: %2</translation>
    </message>
    <message>
        <source>no event is left: %1</source>
        <translation>kein Ereignis bleibt übrig: %1</translation>
    </message>
    <message>
        <source>no event lists a second particle, and one particle has no pair mass; a list that was shortened with dots ends at them</source>
        <translation>kein Ereignis nennt ein zweites Teilchen, und ein Teilchen hat keine Paarmasse; eine mit Punkten gekürzte Liste endet an den Punkten</translation>
    </message>
    <message>
        <source>no font with Greek letters is installed; install Liberation Sans or DejaVu Sans</source>
        <translation>keine Schrift mit griechischen Buchstaben ist installiert; installieren Sie Liberation Sans oder DejaVu Sans</translation>
    </message>
    <message>
        <source>no peak</source>
        <translation>kein Peak</translation>
    </message>
    <message>
        <source>no peak found</source>
        <translation>kein Peak gefunden</translation>
    </message>
    <message>
        <source>no peak lies wholly within the window</source>
        <translation>kein Peak liegt ganz im Fenster</translation>
    </message>
    <message>
        <source>no peak stands out from the background</source>
        <translation>kein Peak hebt sich vom Untergrund ab</translation>
    </message>
    <message>
        <source>no peak with a width: its events all have one mass</source>
        <translation>kein Peak mit einer Breite: Alle seine Ereignisse haben dieselbe Masse</translation>
    </message>
    <message>
        <source>no peak: a smooth hump or a threshold describes these masses as well</source>
        <translation>kein Peak: Ein glatter Buckel oder eine Schwelle beschreibt diese Massen ebenso gut</translation>
    </message>
    <message>
        <source>no picture is drawn</source>
        <translation>es wird kein Bild gezeichnet</translation>
    </message>
    <message>
        <source>no row can be used; the first is line %1: %2</source>
        <translation>keine Zeile ist brauchbar; die erste ist Zeile %1: %2</translation>
    </message>
    <message>
        <source>no slider</source>
        <translation>keinen Regler</translation>
    </message>
    <message>
        <source>no species matches %1; with no text, all are listed</source>
        <translation>keine Teilchensorte passt zu %1; ohne Text werden alle genannt</translation>
    </message>
    <message>
        <source>no value of %1 makes %2 = %3; what can be reached lies between %4 and %5</source>
        <translation>kein Wert von %1 ergibt %2 = %3; was erreichbar ist, liegt zwischen %4 und %5</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>none of %1 draws would do; in the last, %2</source>
        <translation>keine von %1 Ziehungen war brauchbar; bei der letzten: %2</translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events has charges that add up to zero</source>
        <comment>none of the %Ln events has charges that add up to zero</comment>
        <translation>
            <numerusform>bei dem %Ln Ereignis addieren sich die Ladungen nicht zu null</numerusform>
            <numerusform>bei keinem der %Ln Ereignisse addieren sich die Ladungen zu null</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events passes the cut %1</source>
        <comment>none of the %Ln events passes the cut %1</comment>
        <translation>
            <numerusform>es gibt %Ln Ereignis, und es besteht den Schnitt %1 nicht</numerusform>
            <numerusform>keines der %Ln Ereignisse besteht den Schnitt %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events with %1 passes the cut %2</source>
        <comment>none of the %Ln events with %1 passes the cut %2</comment>
        <translation>
            <numerusform>es gibt %Ln Ereignis mit %1, und es besteht den Schnitt %2 nicht</numerusform>
            <numerusform>keines der %Ln Ereignisse mit %1 besteht den Schnitt %2</numerusform>
        </translation>
    </message>
    <message>
        <source>none on the beam axis</source>
        <translation>auf der Strahlachse nicht definiert</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>nicht gewählt</translation>
    </message>
    <message>
        <source>not every event has %1</source>
        <translation>nicht jedes Ereignis hat %1</translation>
    </message>
    <message>
        <source>not good enough</source>
        <translation>nicht gut genug</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>ungenutzt</translation>
    </message>
    <message>
        <source>not used: %1, which is left out</source>
        <translation>ungenutzt: %1, das weggelassen wird</translation>
    </message>
    <message>
        <source>not used: %1, whose momentum other columns give</source>
        <translation>ungenutzt: %1, dessen Impuls andere Spalten angeben</translation>
    </message>
    <message>
        <source>not used: it looks like %1, but does not hold that</source>
        <translation>ungenutzt: sieht aus wie %1, enthält das aber nicht</translation>
    </message>
    <message>
        <source>not used: left out</source>
        <translation>ungenutzt: weggelassen</translation>
    </message>
    <message>
        <source>number of particles N</source>
        <translation>Teilchenzahl N</translation>
    </message>
    <message>
        <source>of the first five particles, and of all</source>
        <translation>der ersten fünf Teilchen, und aller</translation>
    </message>
    <message>
        <source>of the simulation (default 1)</source>
        <translation>der Simulation (Vorgabe 1)</translation>
    </message>
    <message>
        <source>off by</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>on the beam axis</source>
        <translation>auf der Strahlachse</translation>
    </message>
    <message>
        <source>one name for all, or one each with commas; from-energy for jets</source>
        <translation>ein Name für alle, oder je einer mit Kommas; from-energy für Jets</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>one of these two adds too little to their mass for the decay to be worked out</source>
        <translation>eines der beiden trägt zu wenig zur gemeinsamen Masse bei, als dass sich der Zerfall berechnen ließe</translation>
    </message>
    <message>
        <source>one row per event</source>
        <translation>eine Zeile je Ereignis</translation>
    </message>
    <message>
        <source>one row per event needs a column of event numbers, and none is called Event</source>
        <translation>„Eine Zeile je Ereignis“ braucht eine Spalte mit Ereignisnummern, und keine heißt Event</translation>
    </message>
    <message>
        <source>one text for each choice</source>
        <translation>ein Text für jede Antwort</translation>
    </message>
    <message>
        <source>only a list is printed</source>
        <translation>es wird nur eine Liste ausgegeben</translation>
    </message>
    <message>
        <source>only list the columns, and how each is used</source>
        <translation>nur die Spalten auflisten und wie jede verwendet wird</translation>
    </message>
    <message>
        <source>only list the particles found, and whether each is used</source>
        <translation>nur die gefundenen Teilchen auflisten, und ob sie verwendet werden</translation>
    </message>
    <message>
        <source>only tables of events can be joined, and %1 is none</source>
        <translation>nur Ereignistabellen lassen sich zusammenfügen, und %1 ist keine</translation>
    </message>
    <message>
        <source>only the first two of a list are used by default</source>
        <translation>von einer Liste werden ohne Auswahl nur die ersten beiden verwendet</translation>
    </message>
    <message>
        <source>only the views formula, working and derivation can be written as LaTeX, and only while they show a calculation</source>
        <translation>nur die Ansichten formula, working und derivation lassen sich als LaTeX schreiben, und nur solange sie eine Rechnung zeigen</translation>
    </message>
    <message>
        <source>only then do the file&apos;s masses or energies fit known particles</source>
        <translation>nur dann passen die Massen oder Energien der Datei zu bekannten Teilchen</translation>
    </message>
    <message>
        <source>opening angle</source>
        <translation>Öffnungswinkel</translation>
    </message>
    <message>
        <source>opening angle (°)</source>
        <translation>Öffnungswinkel (°)</translation>
    </message>
    <message>
        <source>opposite charges</source>
        <translation>entgegengesetzte Ladungen</translation>
    </message>
    <message>
        <source>or type, such as %1</source>
        <translation>oder z. B. %1</translation>
    </message>
    <message>
        <source>order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>order 1 goes to (m/E)², order 2 to (m/E)⁴, and so on</source>
        <translation>Ordnung 1 geht bis (m/E)², Ordnung 2 bis (m/E)⁴ und so weiter</translation>
    </message>
    <message>
        <source>order of the series</source>
        <translation>Ordnung der Reihe</translation>
    </message>
    <message>
        <source>other cuts, such as %1</source>
        <translation>weitere Schnitte, etwa %1</translation>
    </message>
    <message>
        <source>other mass</source>
        <translation>andere Masse</translation>
    </message>
    <message>
        <source>others</source>
        <translation>übrige</translation>
    </message>
    <message>
        <source>others:</source>
        <translation>übrige:</translation>
    </message>
    <message>
        <source>overcount</source>
        <translation>Überschuss</translation>
    </message>
    <message>
        <source>overcount = (N − 2) Σ p²(m/E)²</source>
        <translation>Überschuss = (N − 2) Σ p²(m/E)²</translation>
    </message>
    <message>
        <source>p is the size of the momentum. It is nearly E for a fast particle, and 0 at rest.</source>
        <translation>p ist der Betrag des Impulses. Für ein schnelles Teilchen ist er fast E, in Ruhe 0.</translation>
    </message>
    <message>
        <source>pT is the transverse momentum: the part of the momentum that points across the beam.</source>
        <translation>pT ist der Transversalimpuls: der Teil des Impulses, der quer zum Strahl zeigt.</translation>
    </message>
    <message>
        <source>pair of particles</source>
        <translation>Teilchenpaar</translation>
    </message>
    <message>
        <source>pairwise</source>
        <translation>paarweise</translation>
    </message>
    <message>
        <source>parent</source>
        <translation>Mutterteilchen</translation>
    </message>
    <message>
        <source>parent p</source>
        <translation>Anfangsimpuls</translation>
    </message>
    <message>
        <source>parent&apos;s flight</source>
        <translation>Flugrichtung</translation>
    </message>
    <message>
        <source>part of M² (GeV²)</source>
        <translation>Anteil an M² (GeV²)</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>Teilchen</translation>
    </message>
    <message>
        <source>particle %1</source>
        <translation>Teilchen %1</translation>
    </message>
    <message>
        <source>particle %1 has no %2 column</source>
        <translation>Teilchen %1 hat keine Spalte %2</translation>
    </message>
    <message>
        <source>particle %1 has no %2 column; each particle needs px, py, pz or pt, eta, phi</source>
        <translation>Teilchen %1 hat keine Spalte %2; jedes Teilchen braucht px, py, pz oder pt, eta, phi</translation>
    </message>
    <message>
        <source>particle %1 has no energy column to take its mass from</source>
        <translation>Teilchen %1 hat keine Energiespalte, aus der seine Masse folgt</translation>
    </message>
    <message>
        <source>particle %1 has no pT to vary; vary the energy, or another particle</source>
        <translation>Teilchen %1 hat kein pT, das sich variieren ließe; variieren Sie die Energie oder ein anderes Teilchen</translation>
    </message>
    <message>
        <source>particle %1 has no whole momentum (%2)</source>
        <translation>Teilchen %1 hat keinen vollständigen Impuls (%2)</translation>
    </message>
    <message>
        <source>particle %1 is absent</source>
        <translation>Teilchen %1 fehlt</translation>
    </message>
    <message>
        <source>particle %1 is at rest</source>
        <translation>Teilchen %1 ruht</translation>
    </message>
    <message>
        <source>particle %1 is at rest, so its m/E cannot change at fixed pT; hold its energy or mass</source>
        <translation>Teilchen %1 ruht, sein m/E kann sich bei festem pT also nicht ändern; halten Sie Energie oder Masse fest</translation>
    </message>
    <message>
        <source>particle %1 is chosen twice</source>
        <translation>Teilchen %1 ist doppelt gewählt</translation>
    </message>
    <message>
        <source>particle %1 is massless: it moves at the speed of light in every frame, and so has no rest frame</source>
        <translation>Teilchen %1 ist masselos: Es bewegt sich in jedem Bezugssystem mit Lichtgeschwindigkeit und hat daher kein Ruhesystem</translation>
    </message>
    <message>
        <source>particle %1 is on the beam axis, where it has no pT to hold; hold its energy</source>
        <translation>Teilchen %1 liegt auf der Strahlachse und hat dort kein pT; halten Sie seine Energie fest</translation>
    </message>
    <message>
        <source>particle %1: %2</source>
        <translation>Teilchen %1: %2</translation>
    </message>
    <message>
        <source>particles per bin</source>
        <translation>Teilchen je Bin</translation>
    </message>
    <message>
        <source>perhaps only more about %1</source>
        <translation>vielleicht nur weitere Angaben zu %1</translation>
    </message>
    <message>
        <source>photon</source>
        <translation>Photon</translation>
    </message>
    <message>
        <source>picks a choice</source>
        <translation>wählt eine Antwort</translation>
    </message>
    <message>
        <source>pion</source>
        <translation>Pion</translation>
    </message>
    <message>
        <source>pixels to the inch (default 300)</source>
        <translation>Pixel je Zoll (Vorgabe 300)</translation>
    </message>
    <message>
        <source>poor fit: χ²/dof = %1</source>
        <translation>schlechter Fit: χ²/ndf = %1</translation>
    </message>
    <message>
        <source>positron</source>
        <translation>Positron</translation>
    </message>
    <message>
        <source>print one JSON object, at full precision</source>
        <translation>ein JSON-Objekt mit voller Genauigkeit ausgeben</translation>
    </message>
    <message>
        <source>print only this value, such as mt or E1/(E1+E2); once for each</source>
        <translation>nur diesen Wert ausgeben, etwa mt oder E1/(E1+E2); für jeden einmal</translation>
    </message>
    <message>
        <source>print the formula with these numbers in it, as LaTeX</source>
        <translation>die Formel mit diesen Zahlen als LaTeX ausgeben</translation>
    </message>
    <message>
        <source>print the summary as JSON</source>
        <translation>die Zusammenfassung als JSON ausgeben</translation>
    </message>
    <message>
        <source>product %1</source>
        <translation>Produkt %1</translation>
    </message>
    <message>
        <source>projected onto a plane</source>
        <translation>auf eine Ebene projiziert</translation>
    </message>
    <message>
        <source>proton</source>
        <translation>Proton</translation>
    </message>
    <message>
        <source>pseudorapidity %1</source>
        <translation>Pseudorapidität %1</translation>
    </message>
    <message>
        <source>pseudorapidity (y ≈ η)</source>
        <translation>Pseudorapidität (y ≈ η)</translation>
    </message>
    <message>
        <source>pt contradicts px and py, by over 1%, in %1 of the rows; px, py, pz are used.</source>
        <translation>pt widerspricht px und py in %1 der Zeilen um mehr als 1%; verwendet werden px, py, pz.</translation>
    </message>
    <message>
        <source>pull</source>
        <translation>Pull</translation>
    </message>
    <message>
        <source>pulls of a fit</source>
        <translation>Pulls des Fits</translation>
    </message>
    <message>
        <source>px, py and pz go together; give all three</source>
        <translation>px, py und pz gehören zusammen; geben Sie alle drei an</translation>
    </message>
    <message>
        <source>px, py, pz take either a mass or E, and nothing else</source>
        <translation>zu px, py, pz gehört entweder eine Masse oder E, und sonst nichts</translation>
    </message>
    <message>
        <source>ratio of mean terms</source>
        <translation>Verhältnis der Mittelwerte</translation>
    </message>
    <message>
        <source>ratio of mean terms:  %1</source>
        <translation>Verhältnis der Mittelwerte:  %1</translation>
    </message>
    <message>
        <source>read a column as if it had another heading, as in mom_x=px1</source>
        <translation>eine Spalte lesen, als hätte sie eine andere Überschrift, etwa mom_x=px1</translation>
    </message>
    <message>
        <source>reading failed part of the way through</source>
        <translation>das Lesen ist vor dem Ende der Datei fehlgeschlagen</translation>
    </message>
    <message>
        <source>relative error in the mass (%)</source>
        <translation>relativer Fehler der Masse (%)</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>remainder, which the three terms leave out:</source>
        <translation>Rest, den die drei Terme auslassen:</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>rest 0</source>
        <translation>Rest 0</translation>
    </message>
    <message>
        <source>rest 1</source>
        <translation>Rest 1</translation>
    </message>
    <message>
        <source>rest 2</source>
        <translation>Rest 2</translation>
    </message>
    <message>
        <source>right</source>
        <translation>richtig</translation>
    </message>
    <message>
        <source>row by row</source>
        <translation>zeilenweise</translation>
    </message>
    <message>
        <source>run number</source>
        <translation>Run-Nummer</translation>
    </message>
    <message>
        <source>sans (default) or serif</source>
        <translation>sans (Vorgabe) oder serif</translation>
    </message>
    <message>
        <source>say the unit with --units GeV or --units MeV</source>
        <translation>nennen Sie die Einheit mit --units GeV oder --units MeV</translation>
    </message>
    <message>
        <source>screen (default), or paper: a bare frame with the legend inside</source>
        <translation>screen (Vorgabe) oder paper: ein schlichter Rahmen mit der Legende darin</translation>
    </message>
    <message>
        <source>search all…</source>
        <translation>alle durchsuchen…</translation>
    </message>
    <message>
        <source>seen from a moving frame</source>
        <translation>aus einem bewegten System gesehen</translation>
    </message>
    <message>
        <source>seen from particle %1</source>
        <translation>von Teilchen %1 aus gesehen</translation>
    </message>
    <message>
        <source>seen from the centre of mass</source>
        <translation>vom Schwerpunkt aus gesehen</translation>
    </message>
    <message>
        <source>series diverge</source>
        <translation>Reihen divergieren</translation>
    </message>
    <message>
        <source>several columns are called %1; name one by its place, such as #%2</source>
        <translation>mehrere Spalten heißen %1; nennen Sie eine nach ihrer Stelle, etwa #%2</translation>
    </message>
    <message>
        <source>share of the error (%)</source>
        <translation>Anteil am Fehler (%)</translation>
    </message>
    <message>
        <source>share of the error, by particle:</source>
        <translation>Anteil am Fehler, nach Teilchen:</translation>
    </message>
    <message>
        <source>share%1</source>
        <translation>Anteil%1</translation>
    </message>
    <message>
        <source>short</source>
        <translation>kurz</translation>
    </message>
    <message>
        <source>show a derivation or a working up to this step (default: all of it)</source>
        <translation>eine Herleitung oder Rechnung bis zu diesem Schritt zeigen (Vorgabe: ganz)</translation>
    </message>
    <message>
        <source>show the system from its centre of mass, from particle N or from the laboratory</source>
        <translation>das System vom Schwerpunkt, von Teilchen N oder vom Labor aus zeigen</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>die Version zeigen</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>diese Hilfe zeigen</translation>
    </message>
    <message>
        <source>side view</source>
        <translation>Seitenansicht</translation>
    </message>
    <message>
        <source>signal %1, background %2 events</source>
        <translation>Ereignisse: Signal %1, Untergrund %2</translation>
    </message>
    <message>
        <source>signal / √(signal + background), without and with the cut</source>
        <translation>Signal / √(Signal + Untergrund), ohne und mit dem Schnitt</translation>
    </message>
    <message>
        <source>signal = %1</source>
        <translation>Signal = %1</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>simulated data</source>
        <translation>simulierte Daten</translation>
    </message>
    <message>
        <source>slip %1 is too near the answer</source>
        <translation>Fehler %1 liegt zu nah an der Antwort</translation>
    </message>
    <message>
        <source>so many versions of each problem, from --draw; alone, of the built-in ones</source>
        <translation>so viele Varianten jeder Aufgabe, nach --draw; allein: der eingebauten</translation>
    </message>
    <message>
        <source>space the points logarithmically</source>
        <translation>die Punkte logarithmisch verteilen</translation>
    </message>
    <message>
        <source>species row by row</source>
        <translation>Sorten zeilenweise</translation>
    </message>
    <message>
        <source>square root (mT ≈ pT)</source>
        <translation>Wurzel (mT ≈ pT)</translation>
    </message>
    <message>
        <source>start full screen, in large type</source>
        <translation>im Vollbild mit großer Schrift starten</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>straight line</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>such as 1%</source>
        <translation>etwa 1%</translation>
    </message>
    <message>
        <source>such as 3.1, 500 MeV or 2 proton + pi0</source>
        <translation>etwa 3.1, 500 MeV oder 2 proton + pi0</translation>
    </message>
    <message>
        <source>such as 30° or 0.5 rad</source>
        <translation>etwa 30° oder 0.5 rad</translation>
    </message>
    <message>
        <source>such as neutrino, K0L or pi+</source>
        <translation>etwa Neutrino, K0L oder pi+</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>sum: (m/E)² term</source>
        <translation>Summe: (m/E)²-Term</translation>
    </message>
    <message>
        <source>sweep a slider, such as eta1, into a .gif, a .pdf or numbered .png frames</source>
        <translation>einen Regler wie eta1 durchlaufen, als .gif, .pdf oder nummerierte .png-Bilder</translation>
    </message>
    <message>
        <source>sweep writes CSV, not %1; for a picture, use plot</source>
        <translation>sweep schreibt CSV, nicht %1; für ein Bild gibt es plot</translation>
    </message>
    <message>
        <source>target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>%1 des Targets</translation>
    </message>
    <message>
        <source>tau</source>
        <translation>Tau</translation>
    </message>
    <message>
        <source>tau neutrino</source>
        <translation>Tau-Neutrino</translation>
    </message>
    <message>
        <source>term 0</source>
        <translation>Term 0</translation>
    </message>
    <message>
        <source>term 1</source>
        <translation>Term 1</translation>
    </message>
    <message>
        <source>term 1 (rapidity)</source>
        <translation>Term 1 (Rapidität)</translation>
    </message>
    <message>
        <source>term 1 (root)</source>
        <translation>Term 1 (Wurzel)</translation>
    </message>
    <message>
        <source>term 2</source>
        <translation>Term 2</translation>
    </message>
    <message>
        <source>term 2 (published)</source>
        <translation>Term 2 (publiziert)</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>that frame is too close to the speed of light to be worked out</source>
        <translation>dieses Bezugssystem bewegt sich zu nahe an der Lichtgeschwindigkeit und lässt sich nicht berechnen</translation>
    </message>
    <message>
        <source>that makes %1 problems, and a page takes at most %2</source>
        <translation>das ergibt %1 Aufgaben, und eine Seite fasst höchstens %2</translation>
    </message>
    <message>
        <source>the 2 to 6 particles that leave, such as proton,proton,pi0; the decay&apos;s angles apply</source>
        <translation>die 2 bis 6 auslaufenden Teilchen, etwa proton,proton,pi0; die Winkel des Zerfalls gelten auch hier</translation>
    </message>
    <message>
        <source>the angle</source>
        <translation>den Winkel</translation>
    </message>
    <message>
        <source>the angle between A and the pair&apos;s flight, in the pair&apos;s rest frame (default 90deg)</source>
        <translation>der Winkel zwischen A und der Flugrichtung des Paares, in dessen Ruhesystem (Vorgabe 90deg)</translation>
    </message>
    <message>
        <source>the angle between A, or the pair A,B, and the parent&apos;s flight, in the parent&apos;s rest frame (default 90deg)</source>
        <translation>der Winkel zwischen A oder dem Paar A,B und der Flugrichtung des Mutterteilchens, in dessen Ruhesystem (Vorgabe 90deg)</translation>
    </message>
    <message>
        <source>the answers: show (default), or hide for homework that has none in its file</source>
        <translation>die Antworten: show (Vorgabe), oder hide für eine Hausaufgabe, deren Datei keine enthält</translation>
    </message>
    <message>
        <source>the argument %1 is not UTF-8; if it names a file, rename the file</source>
        <translation>das Argument %1 ist kein UTF-8; falls es eine Datei nennt, benennen Sie sie um</translation>
    </message>
    <message>
        <source>the axes pt and energy hold the masses and directions; leave out --hold</source>
        <translation>die Achsen pt und energy halten Massen und Richtungen fest; lassen Sie --hold weg</translation>
    </message>
    <message>
        <source>the background under the peak: line (default) or exponential</source>
        <translation>der Untergrund unter dem Peak: line (Vorgabe) oder exponential</translation>
    </message>
    <message>
        <source>the beam would never reach the target, which flies away from it</source>
        <translation>der Strahl würde das Target nie erreichen, da es ihm davonfliegt</translation>
    </message>
    <message>
        <source>the columns of %1 may be those of %2 again, such as its uncertainties or another frame</source>
        <translation>die Spalten von %1 könnten noch einmal die von %2 sein, etwa seine Unsicherheiten oder ein anderes Bezugssystem</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or a thousands separator, and no other number settles it; save the file with decimal points and no thousands separators</source>
        <translation>das Komma in %1 kann ein Dezimalkomma oder ein Tausendertrenner sein, und keine andere Zahl klärt das; speichern Sie die Datei mit Dezimalpunkten und ohne Tausendertrenner</translation>
    </message>
    <message>
        <source>the cut %1 is on particle %2, but only %3 are combined</source>
        <translation>der Schnitt %1 gilt für Teilchen %2, doch es werden nur %3 kombiniert</translation>
    </message>
    <message>
        <source>the daughters of the decay, or left out</source>
        <translation>die Liste der Tochterteilchen des Zerfalls oder weggelassen</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1 and %2 GeV, are together heavier than the parent&apos;s %3 GeV</source>
        <translation>die Massen der Tochterteilchen, %1 und %2 GeV, sind zusammen größer als die %3 GeV des Mutterteilchens</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1, %2 and %3 GeV, are together heavier than the parent&apos;s %4 GeV</source>
        <translation>die Massen der Tochterteilchen, %1, %2 und %3 GeV, sind zusammen größer als die %4 GeV des Mutterteilchens</translation>
    </message>
    <message>
        <source>the decay angle, %1 rad, is outside the range 0 to 180deg (pi rad)</source>
        <translation>der Zerfallswinkel, %1 rad, liegt außerhalb des Bereichs 0 bis 180deg (pi rad)</translation>
    </message>
    <message>
        <source>the decay&apos;s φ must be a finite angle</source>
        <translation>das φ des Zerfalls muss ein endlicher Winkel sein</translation>
    </message>
    <message>
        <source>the ends of the horizontal axis</source>
        <translation>die Enden der waagerechten Achse</translation>
    </message>
    <message>
        <source>the energy of particle %1 is below its mass</source>
        <translation>die Energie von Teilchen %1 liegt unter seiner Masse</translation>
    </message>
    <message>
        <source>the error of each simulated momentum, as a fraction (default 0.003)</source>
        <translation>der Fehler jedes simulierten Impulses als Bruchteil (Vorgabe 0.003)</translation>
    </message>
    <message>
        <source>the error that is good enough, such as 0.1% or 0.001</source>
        <translation>der noch hinnehmbare Fehler, etwa 0.1% oder 0.001</translation>
    </message>
    <message>
        <source>the eta axis holds energy or pt, not &quot;mass&quot;</source>
        <translation>die Achse eta hält energy oder pt fest, nicht &quot;mass&quot;</translation>
    </message>
    <message>
        <source>the eta axis varies one particle, not &quot;all&quot;; give its number</source>
        <translation>die Achse eta variiert ein Teilchen, nicht &quot;all&quot;; geben Sie seine Nummer an</translation>
    </message>
    <message>
        <source>the event number %1 has lost its last digits, so the rows cannot be grouped; save column %2 as whole numbers</source>
        <translation>die Ereignisnummer %1 hat ihre letzten Ziffern verloren, sodass sich die Zeilen nicht gruppieren lassen; speichern Sie Spalte %2 als ganze Zahlen</translation>
    </message>
    <message>
        <source>the event picked</source>
        <translation>das gewählte Ereignis</translation>
    </message>
    <message>
        <source>the event&apos;s mass, to compare with</source>
        <translation>die Masse des Ereignisses, zum Vergleich</translation>
    </message>
    <message>
        <source>the event&apos;s number</source>
        <translation>die Nummer des Ereignisses</translation>
    </message>
    <message>
        <source>the file does not show this clearly</source>
        <translation>aus der Datei geht das nicht eindeutig hervor</translation>
    </message>
    <message>
        <source>the file has a header but no events below it</source>
        <translation>die Datei hat eine Kopfzeile, aber keine Ereignisse darunter</translation>
    </message>
    <message>
        <source>the file has more events than the limit of 20 million</source>
        <translation>die Datei überschreitet die Grenze von 20 Millionen Ereignissen</translation>
    </message>
    <message>
        <source>the file has no header with particle momenta; it begins %1</source>
        <translation>die Datei hat keine Kopfzeile mit Teilchenimpulsen; sie beginnt mit %1</translation>
    </message>
    <message>
        <source>the file has one particle a row, and one particle has no pair mass</source>
        <translation>die Datei hat ein Teilchen je Zeile, und ein Teilchen allein hat keine Paarmasse</translation>
    </message>
    <message>
        <source>the file has one particle a row, but the rows of event %1 are not together; sort it by column %2</source>
        <translation>die Datei hat ein Teilchen je Zeile, doch die Zeilen von Ereignis %1 stehen nicht beisammen; sortieren Sie nach Spalte %2</translation>
    </message>
    <message>
        <source>the file is %1</source>
        <translation>die Datei ist %1</translation>
    </message>
    <message>
        <source>the file is a Les Houches event file (export its final particles as CSV)</source>
        <translation>die Datei ist eine Les-Houches-Datei (exportieren Sie ihre Endzustandsteilchen als CSV)</translation>
    </message>
    <message>
        <source>the file is a ROOT file. These lines of Python, with uproot and pandas, save its first tree as a CSV file that can be read:</source>
        <translation>die Datei ist eine ROOT-Datei. Diese Python-Zeilen speichern mit uproot und pandas ihren ersten Tree als lesbare CSV-Datei:</translation>
    </message>
    <message>
        <source>the file is binary data</source>
        <translation>die Datei enthält Binärdaten</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>die zu schreibende Datei</translation>
    </message>
    <message>
        <source>the first two lie along the beam, and may be the incoming particles</source>
        <translation>die ersten beiden liegen auf der Strahlachse und sind vielleicht die einlaufenden Teilchen</translation>
    </message>
    <message>
        <source>the first value (default -4 for eta; 0 for m/E, or 1e-9 with --log)</source>
        <translation>der erste Wert (Vorgabe -4 für eta; 0 für m/E, oder 1e-9 mit --log)</translation>
    </message>
    <message>
        <source>the fit from %1 to %2 GeV gives no result: %3</source>
        <translation>der Fit von %1 bis %2 GeV liefert kein Ergebnis: %3</translation>
    </message>
    <message>
        <source>the fit&apos;s window, %1 to %2, is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>das Fitfenster, %1 bis %2, ist kein Massenbereich; es muss aufsteigend sein und zwischen 0 und 1e12 GeV liegen</translation>
    </message>
    <message>
        <source>the font size %1 is outside the limit of %2 to %3 pt</source>
        <translation>die Schriftgröße %1 liegt außerhalb der Grenzen %2 bis %3 pt</translation>
    </message>
    <message>
        <source>the header names %1 particles a row; the limit is 12</source>
        <translation>die Kopfzeile nennt %1 Teilchen je Zeile; die Grenze ist 12</translation>
    </message>
    <message>
        <source>the header names no unit, and most momenta are above 1000, so they may be in MeV rather than GeV</source>
        <translation>die Kopfzeile nennt keine Einheit, und die meisten Impulse liegen über 1000, also vielleicht in MeV statt GeV</translation>
    </message>
    <message>
        <source>the header names no unit, and the hadrons&apos; pT is mostly above 100, so it may be in MeV rather than GeV</source>
        <translation>die Kopfzeile nennt keine Einheit, und das pT der Hadronen liegt meist über 100, also vielleicht in MeV statt GeV</translation>
    </message>
    <message>
        <source>the histogram&apos;s lowest mass, GeV</source>
        <translation>die kleinste Masse des Histogramms, GeV</translation>
    </message>
    <message>
        <source>the language of texts and messages</source>
        <translation>die Sprache der Texte und Meldungen</translation>
    </message>
    <message>
        <source>the last value (default 4 for eta, 1 for m/E)</source>
        <translation>der letzte Wert (Vorgabe 4 für eta, 1 für m/E)</translation>
    </message>
    <message>
        <source>the line %1 names a unit of angle, but column %2 has none; add (deg), (mrad) or (rad) to its name</source>
        <translation>die Zeile %1 nennt eine Winkeleinheit, Spalte %2 hat aber keine; ergänzen Sie (deg), (mrad) oder (rad) im Namen</translation>
    </message>
    <message>
        <source>the line %1 names a unit, but not clearly that of the momenta</source>
        <translation>die Zeile %1 nennt eine Einheit, aber nicht eindeutig die der Impulse</translation>
    </message>
    <message>
        <source>the lower plot cannot show both --pulls and --%1</source>
        <translation>das untere Diagramm kann nicht zugleich --pulls und --%1 zeigen</translation>
    </message>
    <message>
        <source>the lowest value must not be above the highest, and the step must be above 0 and give at most 10⁹ values</source>
        <translation>der kleinste Wert darf nicht über dem größten liegen, und der Schritt muss über 0 liegen und höchstens 10⁹ Werte ergeben</translation>
    </message>
    <message>
        <source>the lowest value, the highest and the step, or else a list of species</source>
        <translation>der kleinste Wert, der größte und der Schritt, oder eine Liste von Teilchenarten</translation>
    </message>
    <message>
        <source>the mass</source>
        <translation>die Masse</translation>
    </message>
    <message>
        <source>the mass is missing; give m= or a name such as muon</source>
        <translation>die Masse fehlt; geben Sie m= oder einen Namen wie muon an</translation>
    </message>
    <message>
        <source>the mass of the %1, as given</source>
        <translation>die Masse von %1, wie angegeben</translation>
    </message>
    <message>
        <source>the mass of the pair A,B among three daughters (default: the middle of its range)</source>
        <translation>die Masse des Paares A,B bei drei Tochterteilchen (Vorgabe: die Mitte ihres Bereichs)</translation>
    </message>
    <message>
        <source>the masses in column %1 are far above the momenta, and may be in MeV beside GeV; add the unit to the names of these columns, as in pt1 (GeV) and m1 (MeV)</source>
        <translation>die Massen in Spalte %1 liegen weit über den Impulsen und stehen vielleicht in MeV neben GeV; ergänzen Sie die Einheit in den Spaltennamen, etwa pt1 (GeV) und m1 (MeV)</translation>
    </message>
    <message>
        <source>the masses in column %1 are in MeV, but the header names no unit for the momenta</source>
        <translation>die Massen in Spalte %1 stehen in MeV, doch die Kopfzeile nennt keine Einheit für die Impulse</translation>
    </message>
    <message>
        <source>the moment that the view collision shows, from -1 to 1 (default 1)</source>
        <translation>der Zeitpunkt, den die Ansicht collision zeigt, von -1 bis 1 (Vorgabe 1)</translation>
    </message>
    <message>
        <source>the momentum of particle %1 is above the limit of 1e12 GeV</source>
        <translation>der Impuls von Teilchen %1 liegt über der Grenze von 1e12 GeV</translation>
    </message>
    <message>
        <source>the momentum of the simulated parent, in GeV (default 15)</source>
        <translation>der Impuls des simulierten Mutterteilchens in GeV (Vorgabe 15)</translation>
    </message>
    <message>
        <source>the name of a file, or a list of 1 to %1 names</source>
        <translation>der Name einer Datei oder eine Liste von 1 bis %1 Namen</translation>
    </message>
    <message numerus="yes">
        <source>the nearest solution is taken; there is %n other, at %1 = %2</source>
        <comment>the nearest solution is taken; there are %n others, such as %1 = %2</comment>
        <translation>
            <numerusform>die nächste Lösung wird genommen; es gibt %n weitere, bei %1 = %2</numerusform>
            <numerusform>die nächste Lösung wird genommen; es gibt %n weitere, etwa %1 = %2</numerusform>
        </translation>
    </message>
    <message>
        <source>the number of events, %1, is outside the limit of 1 to 20 million</source>
        <translation>die Zahl der Ereignisse, %1, liegt außerhalb der Grenzen 1 bis 20 Millionen</translation>
    </message>
    <message>
        <source>the number wanted, such as m_exact=3.1 or error0=1%</source>
        <translation>der gewünschte Wert, etwa m_exact=3.1 oder error0=1%</translation>
    </message>
    <message>
        <source>the numbers on the rim are η</source>
        <translation>die Zahlen am Rand geben η an</translation>
    </message>
    <message>
        <source>the only species that fits column %1</source>
        <translation>die einzige Sorte, die zu Spalte %1 passt</translation>
    </message>
    <message>
        <source>the only species that fits the median of E² − p²</source>
        <translation>die einzige Sorte, die zum Median von E² − p² passt</translation>
    </message>
    <message>
        <source>the output</source>
        <translation>die Ausgabe</translation>
    </message>
    <message>
        <source>the pair angle, %1 rad, is outside the range 0 to 180deg (pi rad)</source>
        <translation>der Paarwinkel, %1 rad, liegt außerhalb des Bereichs 0 bis 180deg (pi rad)</translation>
    </message>
    <message>
        <source>the pair&apos;s mass, %1 GeV, is outside its range of %2 to %3 GeV</source>
        <translation>die Masse des Paares, %1 GeV, liegt außerhalb ihres Bereichs von %2 bis %3 GeV</translation>
    </message>
    <message>
        <source>the paper&apos;s</source>
        <translation>wie im Artikel</translation>
    </message>
    <message>
        <source>the paper&apos;s method, extended to N &gt; 2</source>
        <translation>die Methode des Artikels, erweitert auf N &gt; 2</translation>
    </message>
    <message>
        <source>the parent of %1</source>
        <translation>das Mutterteilchen von %1</translation>
    </message>
    <message>
        <source>the parent&apos;s momentum, %1 GeV, is outside the range 0 to 10000 GeV</source>
        <translation>der Impuls des Mutterteilchens, %1 GeV, liegt außerhalb des Bereichs 0 bis 10000 GeV</translation>
    </message>
    <message>
        <source>the parent&apos;s p</source>
        <translation>p des Mutterteilchens</translation>
    </message>
    <message>
        <source>the particles to combine, with commas, as --list names them</source>
        <translation>die zu kombinierenden Teilchen, mit Kommas, wie --list sie nennt</translation>
    </message>
    <message>
        <source>the products of the reaction, or left out</source>
        <translation>die Produkte der Reaktion, oder weggelassen</translation>
    </message>
    <message>
        <source>the resolution, %1%, is outside the range 0 to 20%</source>
        <translation>die Auflösung, %1%, liegt außerhalb des Bereichs 0 bis 20%</translation>
    </message>
    <message>
        <source>the rows of one event are longer than the limit of 8 MiB</source>
        <translation>die Zeilen eines Ereignisses überschreiten die Grenze von 8 MiB</translation>
    </message>
    <message>
        <source>the run&apos;s number</source>
        <translation>die Nummer des Runs</translation>
    </message>
    <message>
        <source>the same parts</source>
        <translation>dieselben Teile</translation>
    </message>
    <message>
        <source>the scenes are taken as they are saved</source>
        <translation>die Szenen werden so genommen, wie sie gespeichert sind</translation>
    </message>
    <message>
        <source>the size %1 is above the limit of 200 inches a side for PDF and SVG</source>
        <translation>die Größe %1 überschreitet die Grenze von 200 Zoll je Seite für PDF und SVG</translation>
    </message>
    <message>
        <source>the size %1 is not in whole pixels; add mm or in for a page</source>
        <translation>die Größe %1 ist keine ganze Pixelzahl; hängen Sie für eine Seite mm oder in an</translation>
    </message>
    <message>
        <source>the size %1 is outside the limit of 1 to 16384 pixels a side</source>
        <translation>die Größe %1 liegt außerhalb der Grenzen von 1 bis 16384 Pixeln je Seite</translation>
    </message>
    <message>
        <source>the size %1 is outside the limits: 1 to 16384 pixels a side, or 200 inches for PDF and SVG</source>
        <translation>die Größe %1 liegt außerhalb der Grenzen: 1 bis 16384 Pixel je Seite, oder 200 Zoll für PDF und SVG</translation>
    </message>
    <message>
        <source>the size of the tick labels, in points (default: to suit the page)</source>
        <translation>die Größe der Achsenzahlen in Punkt (Vorgabe: passend zur Seite)</translation>
    </message>
    <message>
        <source>the species of its particle %1 is “%2”, and not “%3”</source>
        <translation>die Sorte ihres Teilchens %1 ist „%2“ und nicht „%3“</translation>
    </message>
    <message>
        <source>the sweep must end at another value than it starts</source>
        <translation>Anfangs- und Endwert des Durchlaufs müssen verschieden sein</translation>
    </message>
    <message>
        <source>the system again for each of up to 6 species, such as muon,pion,kaon</source>
        <translation>das System noch einmal für jede von bis zu 6 Teilchensorten, etwa muon,pion,kaon</translation>
    </message>
    <message>
        <source>the text of a question</source>
        <translation>der Text einer Frage</translation>
    </message>
    <message>
        <source>the unit in %1 is of the wrong kind; an energy, a momentum or a mass takes GeV or MeV, its square GeV^2, and an angle deg or rad</source>
        <translation>die Einheit in %1 ist von der falschen Art; zu einer Energie, einem Impuls oder einer Masse gehört GeV oder MeV, zu ihrem Quadrat GeV^2 und zu einem Winkel deg oder rad</translation>
    </message>
    <message>
        <source>the units were given as %1, but the header says %2</source>
        <translation>als Einheit wurde %1 angegeben, doch die Kopfzeile sagt %2</translation>
    </message>
    <message>
        <source>there are jets beside other particles</source>
        <translation>es gibt Jets neben anderen Teilchen</translation>
    </message>
    <message>
        <source>there are no numbers to write. %1</source>
        <translation>es gibt keine Zahlen zu schreiben. %1</translation>
    </message>
    <message>
        <source>there are photons beside other particles</source>
        <translation>es gibt Photonen neben anderen Teilchen</translation>
    </message>
    <message>
        <source>there is more than one kind of particle</source>
        <translation>es gibt mehr als eine Art von Teilchen</translation>
    </message>
    <message>
        <source>there is no column %1; the columns are %2</source>
        <translation>es gibt keine Spalte %1; die Spalten sind %2</translation>
    </message>
    <message>
        <source>there is no display to open a window on. To draw a figure without one, use plot:
  invmass plot -o figure.png</source>
        <translation>es gibt keine Anzeige für ein Fenster. Ohne sie zeichnet plot eine Abbildung:
  invmass plot -o figure.png</translation>
    </message>
    <message>
        <source>there is no particle %1; the particles are %2</source>
        <translation>es gibt kein Teilchen %1; die Teilchen sind %2</translation>
    </message>
    <message>
        <source>there is no particle %1; the system has %2</source>
        <translation>es gibt kein Teilchen %1; das System hat %2</translation>
    </message>
    <message>
        <source>there is no problem that can get new numbers</source>
        <translation>keine Aufgabe kann neue Zahlen bekommen</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Speicher reicht nicht</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of %1x%2 pixels</source>
        <translation>der Speicher reicht nicht für ein Bild von %1x%2 Pixeln</translation>
    </message>
    <message>
        <source>these three have no mass together, so they cannot come from a decay</source>
        <translation>diese drei haben zusammen keine Masse und können daher aus keinem Zerfall stammen</translation>
    </message>
    <message>
        <source>these two have no mass together, so they cannot come from a decay</source>
        <translation>diese zwei haben zusammen keine Masse und können daher nicht aus einem Zerfall stammen</translation>
    </message>
    <message>
        <source>this decay</source>
        <translation>dieser Zerfall</translation>
    </message>
    <message>
        <source>this decay, massless</source>
        <translation>dieser Zerfall, masselos</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>this particle was given by theta, so %1 moves theta, and --from and --to are angles</source>
        <translation>dieses Teilchen wurde mit theta angegeben; %1 bewegt daher theta, und --from und --to sind Winkel</translation>
    </message>
    <message>
        <source>this scene has no &quot;draw&quot;, and so no new numbers</source>
        <translation>diese Szene hat kein &quot;draw&quot; und daher keine neuen Zahlen</translation>
    </message>
    <message>
        <source>this system</source>
        <translation>dieses System</translation>
    </message>
    <message>
        <source>this system (m/E = 0, below the map)</source>
        <translation>dieses System (m/E = 0, unter der Karte)</translation>
    </message>
    <message>
        <source>this system has no such slider</source>
        <translation>dieses System hat keinen solchen Regler</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>to (m/E)%1</source>
        <translation>bis (m/E)%1</translation>
    </message>
    <message>
        <source>to (m/E)^2</source>
        <translation>bis (m/E)^2</translation>
    </message>
    <message>
        <source>to (m/E)^4</source>
        <translation>bis (m/E)^4</translation>
    </message>
    <message>
        <source>to (m/E)²</source>
        <translation>bis (m/E)²</translation>
    </message>
    <message>
        <source>to (m/E)⁴</source>
        <translation>bis (m/E)⁴</translation>
    </message>
    <message>
        <source>to the &amp;value</source>
        <translation>auf den We&amp;rt</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>Toleranz %1</translation>
    </message>
    <message>
        <source>too few events: the window has %1, and a fit needs %2</source>
        <translation>zu wenige Ereignisse: Das Fenster enthält %1, und ein Fit braucht %2</translation>
    </message>
    <message>
        <source>top</source>
        <translation>Top</translation>
    </message>
    <message>
        <source>top left</source>
        <translation>oben links</translation>
    </message>
    <message>
        <source>top right</source>
        <translation>oben rechts</translation>
    </message>
    <message>
        <source>total %1</source>
        <translation>Gesamt-%1</translation>
    </message>
    <message>
        <source>towards its place if it were massless</source>
        <translation>zu seinem Ort, wenn es masselos wäre</translation>
    </message>
    <message>
        <source>transverse momentum %1 (GeV)</source>
        <translation>Transversalimpuls %1 (GeV)</translation>
    </message>
    <message>
        <source>triton</source>
        <translation>Triton</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>two columns give %1; number the particles, as in px1 and px2, and keep one column of each</source>
        <translation>zwei Spalten geben %1 an; nummerieren Sie die Teilchen, etwa px1 und px2, und behalten Sie je eine Spalte</translation>
    </message>
    <message>
        <source>two names, or none</source>
        <translation>ein Paar von Namen oder leer</translation>
    </message>
    <message>
        <source>two numbers above 0</source>
        <translation>ein Paar von Zahlen über 0</translation>
    </message>
    <message>
        <source>two numbers, the lower first</source>
        <translation>ein Zahlenpaar mit der kleineren Zahl zuerst</translation>
    </message>
    <message>
        <source>two species or masses, or three</source>
        <translation>zwei oder drei Teilchensorten oder Massen</translation>
    </message>
    <message>
        <source>type of %1 pt is too small for this page; use at least %2 pt</source>
        <translation>Schrift von %1 pt ist zu klein für diese Seite; nehmen Sie mindestens %2 pt</translation>
    </message>
    <message>
        <source>type of %1 pt leaves the plots no room on this page; use at most %2 pt, or a larger page</source>
        <translation>Schrift von %1 pt lässt den Diagrammen auf dieser Seite keinen Platz; nehmen Sie höchstens %2 pt oder eine größere Seite</translation>
    </message>
    <message>
        <source>types a number</source>
        <translation>gibt eine Zahl ein</translation>
    </message>
    <message>
        <source>undecided: the file does not tell which particles to combine</source>
        <translation>offen: Aus der Datei geht nicht hervor, welche Teilchen zu kombinieren sind</translation>
    </message>
    <message>
        <source>unexpected argument %1</source>
        <translation>unerwartetes Argument %1</translation>
    </message>
    <message>
        <source>use a lesson&apos;s scene; `invmass lessons` lists them</source>
        <translation>die Szene einer Lektion verwenden; `invmass lessons` listet sie auf</translation>
    </message>
    <message>
        <source>use a problem&apos;s scene; `invmass problems` lists them</source>
        <translation>die Szene einer Aufgabe verwenden; `invmass problems` listet sie auf</translation>
    </message>
    <message>
        <source>use a saved scene</source>
        <translation>eine gespeicherte Szene verwenden</translation>
    </message>
    <message>
        <source>use only events whose charges add up to zero</source>
        <translation>nur Ereignisse verwenden, deren Ladungen sich zu null addieren</translation>
    </message>
    <message>
        <source>use the dark colours</source>
        <translation>die dunklen Farben verwenden</translation>
    </message>
    <message>
        <source>used</source>
        <translation>verwendet</translation>
    </message>
    <message>
        <source>value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>value, in the unit of the legend</source>
        <translation>Wert, in der Einheit der Legende</translation>
    </message>
    <message>
        <source>what a decay&apos;s plots show: mass (default), opening-angle or energies</source>
        <translation>was die Diagramme eines Zerfalls zeigen: mass (Vorgabe), opening-angle oder energies</translation>
    </message>
    <message>
        <source>what it hits: at rest, such as proton, or head on, such as proton,E=7TeV</source>
        <translation>was es trifft: in Ruhe, etwa proton, oder frontal, etwa proton,E=7TeV</translation>
    </message>
    <message>
        <source>what the graph plots, such as m_exact or E1/E2; up to six times</source>
        <translation>was der Graph aufträgt, etwa m_exact oder E1/E2; bis zu sechsmal</translation>
    </message>
    <message>
        <source>what to draw, or up to four views with commas (default: the scene&apos;s own, or else overview)</source>
        <translation>was gezeichnet wird, oder bis zu vier Ansichten mit Kommas (Vorgabe: die der Szene, sonst overview)</translation>
    </message>
    <message>
        <source>where it ends</source>
        <translation>wo er endet</translation>
    </message>
    <message>
        <source>where the sweep or the graph starts (default: where the slider&apos;s Play button starts)</source>
        <translation>wo der Durchlauf oder der Graph beginnt (Vorgabe: wo die Abspieltaste des Reglers beginnt)</translation>
    </message>
    <message>
        <source>where you put it</source>
        <translation>wo Sie sie abgelegt haben</translation>
    </message>
    <message>
        <source>with all values usable</source>
        <translation>alle Werte brauchbar</translation>
    </message>
    <message>
        <source>with this file, there are more events than the limit of 20 million</source>
        <translation>mit dieser Datei sind es mehr Ereignisse als die Grenze von 20 Millionen</translation>
    </message>
    <message>
        <source>write %1*%2 for a product, or %3 for a power of ten</source>
        <translation>schreiben Sie %1*%2 für ein Produkt oder %3 für eine Zehnerpotenz</translation>
    </message>
    <message>
        <source>write to a file</source>
        <translation>in eine Datei schreiben</translation>
    </message>
    <message>
        <source>written by the cosine rule with the angle α between two particles</source>
        <translation>nach dem Kosinussatz mit dem Winkel α zwischen zwei Teilchen geschrieben</translation>
    </message>
    <message>
        <source>written with the momenta pT across the beam and the differences Δη and Δφ in direction</source>
        <translation>geschrieben mit den Impulsen pT quer zum Strahl und den Richtungsunterschieden Δη und Δφ</translation>
    </message>
    <message>
        <source>x label</source>
        <translation>x-Beschriftung</translation>
    </message>
    <message>
        <source>y = %1 is out of reach; at this mass and energy |y| is below %2</source>
        <translation>y = %1 ist unerreichbar; bei dieser Masse und Energie ist |y| kleiner als %2</translation>
    </message>
    <message>
        <source>y = %1 puts η outside the limit of -20 to 20</source>
        <translation>y = %1 ergibt ein η außerhalb der Grenzen -20 bis 20</translation>
    </message>
    <message>
        <source>y is the rapidity, a measure of the speed along the beam. If m = 0, it equals η.</source>
        <translation>y ist die Rapidität, ein Maß für die Geschwindigkeit längs des Strahls. Für m = 0 ist sie gleich η.</translation>
    </message>
    <message>
        <source>y label</source>
        <translation>y-Beschriftung</translation>
    </message>
    <message>
        <source>your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>your own label for the horizontal axis</source>
        <translation>eine eigene Beschriftung der waagerechten Achse</translation>
    </message>
    <message>
        <source>your own title</source>
        <translation>ein eigener Titel</translation>
    </message>
    <message>
        <source>Σ pairs</source>
        <translation>Σ Paare</translation>
    </message>
    <message>
        <source>α is the angle between daughters 2 and 3, in the centre-of-mass frame of 1 and 2.</source>
        <translation>α ist der Winkel zwischen den Tochterteilchen 2 und 3, im Schwerpunktsystem von 1 und 2.</translation>
    </message>
    <message>
        <source>α particle</source>
        <translation>α-Teilchen</translation>
    </message>
    <message>
        <source>β is the speed as a fraction of the speed of light: p/E.</source>
        <translation>β ist die Geschwindigkeit als Bruchteil der Lichtgeschwindigkeit: p/E.</translation>
    </message>
    <message>
        <source>γ is the Lorentz factor, E/m: 1 at rest, and large near the speed of light.</source>
        <translation>γ ist der Lorentzfaktor, E/m: 1 in Ruhe, und groß nahe der Lichtgeschwindigkeit.</translation>
    </message>
    <message>
        <source>δ is a particle&apos;s angle to the total momentum, which in a decay is the parent&apos;s flight.</source>
        <translation>δ ist der Winkel eines Teilchens zum Gesamtimpuls, bei einem Zerfall also zur Flugrichtung des Mutterteilchens.</translation>
    </message>
    <message>
        <source>η = %1 is outside the limit of -20 to 20 for eta</source>
        <translation>η = %1 liegt außerhalb der Grenzen -20 bis 20 für eta</translation>
    </message>
    <message>
        <source>η is the pseudorapidity, a measure of direction: 0 across the beam, and large along it.</source>
        <translation>η ist die Pseudorapidität, ein Maß für die Richtung: 0 quer zum Strahl und groß längs des Strahls.</translation>
    </message>
    <message>
        <source>η meson</source>
        <translation>η-Meson</translation>
    </message>
    <message>
        <source>η varies at fixed %1; m/E %2</source>
        <translation>η variiert bei festem %1; m/E %2</translation>
    </message>
    <message>
        <source>θ = %1 rad is outside the range of theta, 0 to 180deg (pi rad)</source>
        <translation>θ = %1 rad liegt außerhalb des Bereichs von theta, 0 bis 180deg (pi rad)</translation>
    </message>
    <message>
        <source>θ is the angle between the particle and the beam.</source>
        <translation>θ ist der Winkel zwischen dem Teilchen und dem Strahl.</translation>
    </message>
    <message>
        <source>θ* is the angle of daughter 1 to the parent&apos;s flight, as the parent sees it. With three daughters it is that of the pair 1,2. In a reaction it is to the beam, in the centre of mass.</source>
        <translation>θ* ist der Winkel von Tochterteilchen 1 zur Flugrichtung des Mutterteilchens, in dessen Ruhesystem. Bei drei Tochterteilchen ist es der des Paars 1,2. Bei einer Reaktion gilt er zum Strahl, im Schwerpunktsystem.</translation>
    </message>
    <message>
        <source>φ is the azimuth: the particle&apos;s angle around the beam.</source>
        <translation>φ ist der Azimut: der Winkel des Teilchens um den Strahl.</translation>
    </message>
    <message>
        <source>φ meson</source>
        <translation>φ-Meson</translation>
    </message>
    <message>
        <source>φ must be a finite angle</source>
        <translation>φ muss ein endlicher Winkel sein</translation>
    </message>
    <message>
        <source>φ* is the angle by which the decay is turned around the parent&apos;s flight, or a reaction around the beam.</source>
        <translation>φ* ist der Winkel, um den der Zerfall um die Flugrichtung des Mutterteilchens gedreht ist, oder eine Reaktion um den Strahl.</translation>
    </message>
    <message>
        <source>χ² = %1 for %2 degrees of freedom</source>
        <translation>χ² = %1 bei %2 Freiheitsgraden</translation>
    </message>
    <message>
        <source>χ²/dof = %1/%2</source>
        <translation>χ²/ndf = %1/%2</translation>
    </message>
    <message>
        <source>ψ is the angle by which the pair&apos;s decay is turned around the pair&apos;s flight.</source>
        <translation>ψ ist der Winkel, um den der Zerfall des Paares um dessen Flugrichtung gedreht ist.</translation>
    </message>
    <message>
        <source>“meV” is taken as MeV, a million eV. For a thousandth of an eV, write 0.001 eV.</source>
        <translation>„meV“ gilt als MeV, eine Million eV. Für ein Tausendstel eV schreiben Sie 1e-3 eV.</translation>
    </message>
    <message>
        <source>√s and the products&apos; masses must stay within the limit of 1e12 GeV</source>
        <translation>√s und die Massen der Produkte müssen innerhalb der Grenze von 1e12 GeV bleiben</translation>
    </message>
</context>
</TS>
