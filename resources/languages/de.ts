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
        <source>0.105, 0,105, 1.05e-1, 105 MeV; 30°, 0.5 rad, pi/2. Enter takes it and Escape drops it</source>
        <translation>0.105, 0,105, 1.05e-1, 105 MeV; 30°, 0.5 rad, pi/2. Eingabe übernimmt, Esc verwirft</translation>
    </message>
    <message>
        <source>A negative &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is shaded, and its mass is drawn as −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. The paper gives this term for two particles; for more, the program carries its method on, and labels it so.</source>
        <translation>Ein negatives &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; ist schattiert, und seine Masse wird als −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;| gezeichnet. Der Artikel gibt diesen Term für zwei Teilchen an; für mehr führt das Programm seine Methode fort und vermerkt das.</translation>
    </message>
    <message>
        <source>A system</source>
        <translation>Ein System</translation>
    </message>
    <message>
        <source>Add a particle; choose a decay</source>
        <translation>Ein Teilchen hinzufügen; einen Zerfall wählen</translation>
    </message>
    <message>
        <source>Arrow keys, or the wheel once focused</source>
        <translation>Pfeiltasten, oder mit Fokus das Mausrad</translation>
    </message>
    <message>
        <source>Check it yourself</source>
        <translation>Prüfen Sie es selbst</translation>
    </message>
    <message>
        <source>Choose the window of the fit</source>
        <translation>Das Fitfenster wählen</translation>
    </message>
    <message>
        <source>Click an end&apos;s number, or Enter</source>
        <translation>Klick auf die Zahl an einem Ende, oder Eingabe</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Klick in die Legende</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+7</source>
        <translation>Ctrl+1 bis Ctrl+7</translation>
    </message>
    <message>
        <source>Ctrl+E; Ctrl+Shift+E; Ctrl+C</source>
        <translation>Ctrl+E; Ctrl+Umschalt+E; Ctrl+C</translation>
    </message>
    <message>
        <source>Ctrl+L; Page Down, Page Up</source>
        <translation>Ctrl+L; Bild ab, Bild auf</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N; Ctrl+D</source>
        <translation>Ctrl+Umschalt+N; Ctrl+D</translation>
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
        <source>Curves, axes, zoom and export by keyboard</source>
        <translation>Kurven, Achsen, Zoom und Export per Tastatur</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Drag across a peak, with a fit on</source>
        <translation>Bei aktivem Fit über einen Peak ziehen</translation>
    </message>
    <message>
        <source>Drag elsewhere, or with Shift</source>
        <translation>Anderswo oder mit Umschalt ziehen</translation>
    </message>
    <message>
        <source>Drag finely</source>
        <translation>Fein ziehen</translation>
    </message>
    <message>
        <source>Drag the marker or an arrow</source>
        <translation>Die Marke oder einen Pfeil ziehen</translation>
    </message>
    <message>
        <source>Each approximate mass is the root of the terms up to its order. No term is negative, so every approximation is low. The massless formula leaves out at least (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;, at any energy.</source>
        <translation>Jede genäherte Masse ist die Wurzel aus den Termen bis zu ihrer Ordnung. Kein Term ist negativ, also ist jede Näherung zu klein. Die masselose Formel lässt bei jeder Energie mindestens (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; weg.</translation>
    </message>
    <message>
        <source>Energies, momenta and masses are in GeV, with &lt;i&gt;c&lt;/i&gt; = 1. The beam runs along &lt;i&gt;z&lt;/i&gt;.</source>
        <translation>Energien, Impulse und Massen sind in GeV angegeben, mit &lt;i&gt;c&lt;/i&gt; = 1. Der Strahl verläuft entlang &lt;i&gt;z&lt;/i&gt;.</translation>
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
        <source>F5; Escape</source>
        <translation>F5; Esc</translation>
    </message>
    <message>
        <source>Freeze the curves as ghosts, or clear them</source>
        <translation>Die Kurven als blasse Spuren einfrieren, oder diese löschen</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Zu einem Reiter wechseln</translation>
    </message>
    <message>
        <source>Go to an end</source>
        <translation>An ein Ende springen</translation>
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
        <source>Let go at an end</source>
        <translation>An einem Ende loslassen</translation>
    </message>
    <message>
        <source>Lower &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. The error left by the corrected term falls as the sixth power; that left by the published term falls only as the fourth.</source>
        <translation>Verringern Sie &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. Der Restfehler des korrigierten Terms fällt mit der sechsten Potenz, der des publizierten nur mit der vierten.</translation>
    </message>
    <message>
        <source>M. P. Fewell&apos;s paper of 2026 derives the corrections that this program shows. In its equation (12) a term in cos &lt;i&gt;θ&lt;/i&gt; has the wrong sign, so that it prints 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; for 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. The slip passes into the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term of &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, equation (26). The (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; results are not affected.</source>
        <translation>M. P. Fewells Artikel von 2026 leitet die Korrekturen her, die dieses Programm zeigt. In Gleichung (12) hat ein Term mit cos &lt;i&gt;θ&lt;/i&gt; das falsche Vorzeichen, sodass dort 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; statt 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; steht. Der Fehler geht in den (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;-Term von &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; ein, Gleichung (26). Die Ergebnisse in (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; sind nicht betroffen.</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Masselos</translation>
    </message>
    <message>
        <source>Move the system</source>
        <translation>Das System verändern</translation>
    </message>
    <message>
        <source>New, open and save a scene</source>
        <translation>Eine Szene anlegen, öffnen und speichern</translation>
    </message>
    <message>
        <source>One particle</source>
        <translation>Ein Teilchen</translation>
    </message>
    <message>
        <source>One step; with Shift a tenth, with Ctrl ten</source>
        <translation>Ein Schritt; mit Umschalt ein Zehntel, mit Ctrl zehn</translation>
    </message>
    <message>
        <source>Open a file of events</source>
        <translation>Eine Ereignisdatei öffnen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Particle masses are those of the Particle Data Group (2026). Real collisions for the Events tab are at &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</source>
        <translation>Die Teilchenmassen stammen von der Particle Data Group (2026). Echte Kollisionen für den Reiter Ereignisse gibt es auf &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>Play or stop</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Present; return</source>
        <translation>Präsentieren; zurückkehren</translation>
    </message>
    <message>
        <source>Pseudorapidity</source>
        <translation>Pseudorapidität</translation>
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
        <source>Right-click, or Tab to the plot&apos;s menu button</source>
        <translation>Rechtsklick, oder mit Tab zum Menüknopf des Diagramms</translation>
    </message>
    <message>
        <source>Series of one particle</source>
        <translation>Reihen für ein Teilchen</translation>
    </message>
    <message>
        <source>Set the range</source>
        <translation>Den Bereich festlegen</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>Umschalt beim Ziehen</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Regler</translation>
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
        <source>Start the lessons; next, previous</source>
        <translation>Die Lektionen starten; weiter, zurück</translation>
    </message>
    <message>
        <source>The exact invariant mass of a set of particles, beside the massless formula and its corrections as derived by M. P. Fewell (2026).</source>
        <translation>Die exakte invariante Masse mehrerer Teilchen, neben der masselosen Formel und ihren Korrekturen nach M. P. Fewell (2026).</translation>
    </message>
    <message>
        <source>The paper&apos;s equation (16) gives &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; a correction, but &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; holds exactly.</source>
        <translation>Gleichung (16) des Artikels gibt &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; eine Korrektur, doch &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; gilt exakt.</translation>
    </message>
    <message>
        <source>The program computes with the corrected term. &lt;b&gt;As published&lt;/b&gt; adds the printed one, and the mass that follows from it. We know of no published erratum: the correction is this project&apos;s own.</source>
        <translation>Das Programm rechnet mit dem korrigierten Term. &lt;b&gt;Wie publiziert&lt;/b&gt; fügt den gedruckten hinzu, und die Masse, die daraus folgt. Ein veröffentlichtes Erratum kennen wir nicht: Die Korrektur stammt von diesem Projekt.</translation>
    </message>
    <message>
        <source>The range moves on</source>
        <translation>Der Bereich rückt weiter</translation>
    </message>
    <message>
        <source>The two agree where all particles are at &lt;i&gt;η&lt;/i&gt; = 0. Away from it the published term grows without bound, and can make &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negative.</source>
        <translation>Beide stimmen überein, wenn alle Teilchen bei &lt;i&gt;η&lt;/i&gt; = 0 liegen. Abseits davon wächst der publizierte Term unbegrenzt und kann &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negativ machen.</translation>
    </message>
    <message>
        <source>The two sources of the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>Die zwei Quellen des (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;-Terms</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, QCustomPlot, Eigen and giflib.</source>
        <translation>Dies ist freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung. Sie verwendet Qt, QCustomPlot, Eigen und giflib.</translation>
    </message>
    <message>
        <source>This page; the formulas</source>
        <translation>Diese Seite; die Formeln</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Titel und Notizen</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Eintippen</translation>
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
        <source>Why there are two (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; terms</source>
        <translation>Warum es zwei (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;-Terme gibt</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>With &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; and &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;, and while &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</source>
        <translation>Mit &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; und &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;, solange &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</translation>
    </message>
    <message>
        <source>With &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, at every angle:</source>
        <translation>Mit &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, bei jedem Winkel:</translation>
    </message>
    <message>
        <source>Zoom; over an axis, only that axis</source>
        <translation>Zoomen; über einer Achse nur diese</translation>
    </message>
    <message>
        <source>the exact &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; less these three</source>
        <translation>das exakte &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; abzüglich dieser drei</translation>
    </message>
    <message>
        <source>Σ&lt;sub&gt;pairs&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</source>
        <translation>Σ&lt;sub&gt;Paare&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>A Z decays to two muons, which are so light that the massless formula is only {shift0_mev:2} MeV low, far less than a detector can resolve. Its dashed line lies on the exact one whatever the Z&apos;s momentum and the decay&apos;s angle.</source>
        <translation>Ein Z zerfällt in zwei Myonen. Sie sind so leicht, dass die masselose Formel nur {shift0_mev:2} MeV zu tief liegt, weit unter der Auflösung eines Detektors. Ihre gestrichelte Linie liegt auf der exakten, bei jedem Impuls des Z und jedem Zerfallswinkel.</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays J/ψ → μ⁺μ⁻. Its errors spread the masses by about 20 MeV, yet a fit finds the middle of the peak a hundred times more closely, and agrees with the true 3.0969 GeV. The massless formula misses by many times that error.</source>
        <translation>Ein simulierter Detektor misst 10 000 Zerfälle J/ψ → μ⁺μ⁻. Seine Messfehler streuen die Massen um etwa 20 MeV, doch ein Fit findet die Mitte des Peaks hundertmal genauer und trifft die wahren 3.0969 GeV. Die masselose Formel liegt um ein Vielfaches dieser Unsicherheit daneben.</translation>
    </message>
    <message>
        <source>A top pair near threshold</source>
        <translation>Ein Top-Paar nahe der Schwelle</translation>
    </message>
    <message>
        <source>Add the energies as numbers and the momenta as arrows. What the total momentum leaves of the total energy is the invariant mass: M² = (ΣE)² − |Σp|². These two photons have no mass of their own, yet at an angle of {opening_angle:3}° they have M = {m_exact:3} GeV together.</source>
        <translation>Addieren Sie die Energien als Zahlen und die Impulse als Pfeile. Was der Gesamtimpuls von der Gesamtenergie übrig lässt, ist die invariante Masse: M² = (ΣE)² − |Σp|². Diese zwei Photonen haben selbst keine Masse, doch unter einem Winkel von {opening_angle:3}° haben sie zusammen M = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>An observer who moves along the beam measures other energies and other angles: that change of view is a boost. The energies now add up to {energy_sum:3} GeV, but every observer finds the same M = {m_exact:4} GeV. That is why M can name the particle that decayed.</source>
        <translation>Wer sich entlang des Strahls bewegt, misst andere Energien und andere Winkel: Dieser Wechsel des Bezugssystems ist ein Boost. Die Energien ergeben jetzt zusammen {energy_sum:3} GeV, doch jeder Beobachter findet dasselbe M = {m_exact:4} GeV. Darum verrät M, welches Teilchen zerfallen ist.</translation>
    </message>
    <message>
        <source>Collider against fixed target</source>
        <translation>Collider oder festes Target</translation>
    </message>
    <message>
        <source>Collider physicists often put p in the place of E, as if each particle had no mass. That always gives too little. With m/E up to {largest_m_over_e:2} the formula is {error0:2%} low. A correction in (m/E)² leaves it {error1:2%} low, and one in (m/E)⁴ leaves it {error2:2%} low.</source>
        <translation>In der Teilchenphysik setzt man oft p an die Stelle von E, als hätten die Teilchen keine Masse. Das ergibt immer zu wenig. Bei m/E bis {largest_m_over_e:2} liegt die Formel {error0:2%} zu tief. Mit einer Korrektur in (m/E)² bleiben {error1:2%}, mit einer in (m/E)⁴ noch {error2:2%}.</translation>
    </message>
    <message>
        <source>Drag p of particle 2 from 0 to 10 GeV, so that it meets the beam head on. The triangle&apos;s base shrinks to nothing, and M becomes all of ΣE.</source>
        <translation>Ziehen Sie p von Teilchen 2 von 0 auf 10 GeV, sodass es frontal auf den Strahl trifft. Die Basis des Dreiecks schrumpft auf null, und M wird zum ganzen ΣE.</translation>
    </message>
    <message>
        <source>Drag the Z&apos;s momentum p: the muons fly closer together, and M holds still. Then switch on Relative error, and read the axis: a few parts in a million.</source>
        <translation>Ziehen Sie den Impuls p des Z: Die Myonen fliegen enger zusammen, und M bleibt gleich. Schalten Sie dann Relativer Fehler ein, und lesen Sie die Achse ab: wenige Millionstel.</translation>
    </message>
    <message>
        <source>Drag the marker from m/E = 0.1 to 0.01. The three fall by 10², 10⁴ and 10⁶.</source>
        <translation>Ziehen Sie die Marke von m/E = 0.1 auf 0.01. Die drei fallen um die Faktoren 10², 10⁴ und 10⁶.</translation>
    </message>
    <message>
        <source>Drag the marker to the left, which gives both quarks more energy. Where does the error to (m/E)² fall below 0.01, or 1%?</source>
        <translation>Ziehen Sie die Marke nach links; das gibt beiden Quarks mehr Energie. Wo fällt der Fehler bis (m/E)² unter 0.01, also 1%?</translation>
    </message>
    <message>
        <source>Drag the marker, the upright line, to the left. All four curves meet as m/E goes to 0.</source>
        <translation>Ziehen Sie die Marke, die senkrechte Linie, nach links. Alle vier Kurven treffen sich, wenn m/E gegen 0 geht.</translation>
    </message>
    <message>
        <source>Drag the tip of the second arrow round its arc. Back to back, the momenta cancel and M = ΣE. Side by side, M = 0.</source>
        <translation>Ziehen Sie die Spitze des zweiten Pfeils über ihren Bogen. Entgegengesetzt heben sich die Impulse auf, und M = ΣE. Parallel ist M = 0.</translation>
    </message>
    <message>
        <source>Drag the tolerance, and the thick line moves. Then raise the order, and watch it climb.</source>
        <translation>Ziehen Sie die Toleranz, und die dicke Linie wandert. Erhöhen Sie dann die Ordnung, und sehen Sie sie steigen.</translation>
    </message>
    <message>
        <source>Drag η of particle 2. Both sources change, and their sum does not.</source>
        <translation>Ziehen Sie η von Teilchen 2. Beide Quellen ändern sich, ihre Summe nicht.</translation>
    </message>
    <message>
        <source>Drag η₁ to 0, where the two nearly agree, and then to 4, where the published term exceeds even the massless term.</source>
        <translation>Ziehen Sie η₁ auf 0, wo beide fast übereinstimmen, und dann auf 4, wo der publizierte Term sogar den masselosen übertrifft.</translation>
    </message>
    <message>
        <source>Drag θ* towards 180°. The kaon&apos;s arrow in the laboratory shrinks, and the massless mass falls away while M holds still.</source>
        <translation>Ziehen Sie θ* in Richtung 180°. Der Pfeil des Kaons im Labor schrumpft, und die masselose Näherung sinkt ab, während M gleich bleibt.</translation>
    </message>
    <message>
        <source>Drag φ of particle 1 to the left, towards the other muon. The Z&apos;s tall bar collapses, and the total falls with it.</source>
        <translation>Ziehen Sie φ von Teilchen 1 nach links, zum anderen Myon hin. Der hohe Balken des Z bricht ein, und die Summe fällt mit ihm.</translation>
    </message>
    <message>
        <source>Drag φ of particle 1. The bars of its two pairs change, and that of the pair 2,3 does not.</source>
        <translation>Ziehen Sie φ von Teilchen 1. Die Balken seiner zwei Paare ändern sich, der des Paars 2,3 nicht.</translation>
    </message>
    <message>
        <source>Fewell&apos;s paper has a sign slip in its equation (12), which passes into its (m/E)⁴ term. The correction is this project&apos;s own, and you can check it: exact M² less the first two terms is {msq_rest1:3} GeV². The corrected term gives {msq_term2:3} GeV², and the one as published {msq_term2_published:3} GeV².</source>
        <translation>Fewells Artikel hat in Gleichung (12) einen Vorzeichenfehler, der in den (m/E)⁴-Term eingeht. Die Korrektur stammt von diesem Projekt, und Sie können sie prüfen: Das exakte M² abzüglich der ersten zwei Terme ist {msq_rest1:3} GeV². Der korrigierte Term ergibt {msq_term2:3} GeV², der publizierte {msq_term2_published:3} GeV².</translation>
    </message>
    <message>
        <source>Five particles, and more</source>
        <translation>Fünf Teilchen und mehr</translation>
    </message>
    <message>
        <source>Four particles: H → 4ℓ</source>
        <translation>Vier Teilchen: H → 4ℓ</translation>
    </message>
    <message>
        <source>In collider variables the formula seems to make two approximations: the square root mT = √(pT² + m²) becomes pT, and the rapidity becomes the pseudorapidity, y ≈ η. Each alone is a large error near the beam. But their sum is level: it is just the (m/E)² term, here {msq_term1:3} GeV².</source>
        <translation>In Collider-Variablen scheint die Formel zwei Näherungen zu machen: Die Wurzel mT = √(pT² + m²) wird zu pT, und die Rapidität zur Pseudorapidität, y ≈ η. Jede für sich ist nahe am Strahl ein großer Fehler. Ihre Summe aber ist konstant: Sie ist gerade der (m/E)²-Term, hier {msq_term1:3} GeV².</translation>
    </message>
    <message>
        <source>In its rest frame a D⁰ throws a kaon and a pion back to back, at the angle θ* to its own flight. A daughter thrown backwards is slow in the laboratory, and a slow daughter spoils the massless formula. At θ* = {decay_angle:3}° it is {error0:2%} low, so one true mass becomes a smear of wrong ones.</source>
        <translation>In seinem Ruhesystem sendet ein D⁰ ein Kaon und ein Pion entgegengesetzt aus, unter dem Winkel θ* zu seiner Flugrichtung. Ein rückwärts ausgesandtes Tochterteilchen ist im Labor langsam, und das verdirbt die masselose Formel. Bei θ* = {decay_angle:3}° liegt sie {error0:2%} zu tief; so wird aus einer wahren Masse ein Band falscher Massen.</translation>
    </message>
    <message>
        <source>Kaon 1 has m/E = {m_over_e:2}, yet the massless formula gives {m_order0:3} GeV for a φ of {m_exact:4} GeV. What it leaves out of M² is never less than (Σm)², and the kaons&apos; masses make up {mass_sum:3} GeV of the φ. So a small m/E is not enough: the masses must also be small beside M.</source>
        <translation>Kaon 1 hat m/E = {m_over_e:2}, und doch ergibt die masselose Formel {m_order0:3} GeV für ein φ von {m_exact:4} GeV. Was sie von M² weglässt, ist nie weniger als (Σm)², und die Kaonmassen machen {mass_sum:3} GeV des φ aus. Ein kleines m/E genügt also nicht: Die Massen müssen auch gegenüber M klein sein.</translation>
    </message>
    <message>
        <source>M is the energy that a collision can turn into new particles. When a beam hits a target at rest, most of the energy only carries the debris forward. These two protons bring ΣE = {energy_sum:3} GeV, of which M = {m_exact:3} GeV can be used. At 450 GeV a fixed target gives 29 GeV, and a collider 900 GeV.</source>
        <translation>M ist die Energie, die eine Kollision in neue Teilchen umwandeln kann. Trifft ein Strahl ein ruhendes Target, trägt die meiste Energie nur die Trümmer nach vorn. Diese zwei Protonen bringen ΣE = {energy_sum:3} GeV mit, wovon M = {m_exact:3} GeV nutzbar sind. Bei 450 GeV liefert ein festes Target 29 GeV, ein Collider 900 GeV.</translation>
    </message>
    <message>
        <source>Measure a peak</source>
        <translation>Einen Peak vermessen</translation>
    </message>
    <message>
        <source>Near their threshold of {mass_sum:3} GeV, two top quarks have little energy to spare. At M = {m_exact:3} GeV they have m/E up to {largest_m_over_e:2}. The massless formula is {error0:2%} low, to (m/E)² it is {error1:2%} low, and to (m/E)⁴ {error2:2%} low. The series converges for every m/E below 1, but slowly near 1.</source>
        <translation>Nahe ihrer Schwelle von {mass_sum:3} GeV haben zwei Top-Quarks kaum Energie übrig. Bei M = {m_exact:3} GeV haben sie m/E bis {largest_m_over_e:2}. Die masselose Formel liegt {error0:2%} zu tief, bis (m/E)² sind es {error1:2%} und bis (m/E)⁴ noch {error2:2%}. Die Reihe konvergiert für jedes m/E unter 1, nahe 1 aber langsam.</translation>
    </message>
    <message>
        <source>On logarithmic axes a power is a straight line, and its slope is the exponent. At m/E = {m_over_e:2} the (m/E)² term is {msq_term1:2} GeV², the (m/E)⁴ term {msq_term2:2} GeV² and the remainder {msq_rest2:2} GeV², while the massless term stays near {msq_term0:3} GeV².</source>
        <translation>Auf logarithmischen Achsen ist eine Potenz eine Gerade, und ihre Steigung ist der Exponent. Bei m/E = {m_over_e:2} beträgt der (m/E)²-Term {msq_term1:2} GeV², der (m/E)⁴-Term {msq_term2:2} GeV² und der Rest {msq_rest2:2} GeV², während der masselose Term nahe {msq_term0:3} GeV² bleibt.</translation>
    </message>
    <message>
        <source>Press Play beside Boost. On the right both energies change, and on the left M does not.</source>
        <translation>Drücken Sie Abspielen neben Boost. Rechts ändern sich beide Energien, links bleibt M gleich.</translation>
    </message>
    <message>
        <source>Raise E of particle 1, and watch the shaded regions retreat.</source>
        <translation>Erhöhen Sie E von Teilchen 1, und sehen Sie die schattierten Bereiche zurückweichen.</translation>
    </message>
    <message>
        <source>Raise m of particle 1. At the lower left the bars grow, and “pairwise” stays equal to “direct”.</source>
        <translation>Erhöhen Sie m von Teilchen 1. Links unten wachsen die Balken, und „paarweise“ bleibt gleich „direkt“.</translation>
    </message>
    <message>
        <source>Raise the cut on pT: fewer events are kept, and the error of M grows. Then drag across the peak to fit another window.</source>
        <translation>Erhöhen Sie den Schnitt auf pT: Es bleiben weniger Ereignisse, und die Unsicherheit von M wächst. Ziehen Sie dann über den Peak, um ein anderes Fenster zu fitten.</translation>
    </message>
    <message>
        <source>Raise the parent&apos;s momentum: the shift does not go away. Then choose Z → μ⁺μ⁻, whose two peaks coincide, or open a real CMS file.</source>
        <translation>Erhöhen Sie den Impuls des Mutterteilchens: Die Verschiebung verschwindet nicht. Wählen Sie dann Z → μ⁺μ⁻, dessen zwei Peaks zusammenfallen, oder öffnen Sie eine echte CMS-Datei.</translation>
    </message>
    <message>
        <source>Raise the φ&apos;s momentum p to 100 GeV. The kaons&apos; m/E becomes tiny, and the dashed massless line stays as far below the exact one.</source>
        <translation>Erhöhen Sie den Impuls p des φ auf 100 GeV. Das m/E der Kaonen wird winzig, doch die gestrichelte masselose Linie bleibt ebenso weit unter der exakten.</translation>
    </message>
    <message>
        <source>Rapidity and pseudorapidity</source>
        <translation>Rapidität und Pseudorapidität</translation>
    </message>
    <message>
        <source>Summing the (m/E)² corrections of all ten pairs counts each particle&apos;s own part too often. Take away (N − 2) Σ p²(m/E)² and the result equals the direct term, for every N. On average the correction matters less as particles are added, though single systems scatter widely.</source>
        <translation>Summiert man die (m/E)²-Korrekturen aller zehn Paare, zählt der eigene Anteil jedes Teilchens zu oft. Zieht man (N − 2) Σ p²(m/E)² ab, erhält man für jedes N den direkten Term. Im Mittel wiegt die Korrektur mit mehr Teilchen weniger, wenn auch einzelne Systeme stark streuen.</translation>
    </message>
    <message>
        <source>Switch on Freeze, then hold pT instead of E. The level lines bend away from their faint ghosts.</source>
        <translation>Schalten Sie Einfrieren ein, und halten Sie dann pT statt E fest. Die waagerechten Linien biegen von ihren blassen Spuren weg.</translation>
    </message>
    <message>
        <source>The (m/E)⁴ term as published</source>
        <translation>Der (m/E)⁴-Term wie publiziert</translation>
    </message>
    <message>
        <source>The colours show the error in the mass as particle 1 turns and m/E changes. Below the thick white line it is within the tolerance of {tolerance:2%}. The line dips where the two particles fly close together, since M is smallest there. At the present directions the massless formula is good up to m/E = {limit0:2}, and with the (m/E)² correction up to {limit1:2}.</source>
        <translation>Die Farben zeigen den Fehler der Masse, wenn sich Teilchen 1 dreht und m/E sich ändert. Unter der dicken weißen Linie liegt er innerhalb der Toleranz von {tolerance:2%}. Die Linie sinkt, wo die zwei Teilchen eng beieinander fliegen, denn dort ist M am kleinsten. Bei den jetzigen Richtungen taugt die masselose Formel bis m/E = {limit0:2}, mit der (m/E)²-Korrektur bis {limit1:2}.</translation>
    </message>
    <message>
        <source>The decay angle decides</source>
        <translation>Der Zerfallswinkel entscheidet</translation>
    </message>
    <message>
        <source>The formula displaces a peak</source>
        <translation>Die Formel verschiebt einen Peak</translation>
    </message>
    <message>
        <source>The massless formula</source>
        <translation>Die masselose Formel</translation>
    </message>
    <message>
        <source>The massless formula&apos;s one approximation is E ≈ p, and no angle enters it. So at fixed m and E only the massless term changes with η: every correction is a level line. At fixed pT it is otherwise, because E then grows towards the beam.</source>
        <translation>Die einzige Näherung der masselosen Formel ist E ≈ p, und darin kommt kein Winkel vor. Bei festem m und E ändert sich daher nur der masselose Term mit η: Jede Korrektur ist eine waagerechte Linie. Bei festem pT ist es anders, weil E dann zum Strahl hin wächst.</translation>
    </message>
    <message>
        <source>The pseudorapidity depends on the angle alone, while the rapidity knows the mass, and is always nearer to 0. Particle 1 has η = {eta:2} and y = {y:3}. The series for y − η and for mT/pT converge only while (m/E)² sinh²η &lt; 1; in the shaded regions more terms do not help.</source>
        <translation>Die Pseudorapidität hängt nur vom Winkel ab; die Rapidität kennt die Masse und liegt immer näher bei 0. Teilchen 1 hat η = {eta:2} und y = {y:3}. Die Reihen für y − η und für mT/pT konvergieren nur, solange (m/E)² sinh²η &lt; 1; in den schattierten Bereichen helfen mehr Terme nicht.</translation>
    </message>
    <message>
        <source>The slopes 2, 4 and 6</source>
        <translation>Die Steigungen 2, 4 und 6</translation>
    </message>
    <message>
        <source>These are simulated decays D⁰ → K⁻π⁺. The exact masses pile up at the D⁰ mass. The massless formula moves the peak down and smears it, by an amount that differs from event to event; the (m/E)² correction brings nearly all of it back.</source>
        <translation>Dies sind simulierte Zerfälle D⁰ → K⁻π⁺. Die exakten Massen häufen sich bei der D⁰-Masse. Die masselose Formel schiebt den Peak nach unten und verschmiert ihn, von Ereignis zu Ereignis verschieden stark; die (m/E)²-Korrektur holt fast alles zurück.</translation>
    </message>
    <message>
        <source>These three pions start as the daughters of a kaon of 0.494 GeV. The massless M² of any system is the sum of the massless M² of its pairs: the three pale bars stack up to the solid one. That gives only {m_order0:3} GeV, while the exact mass is {m_exact:3} GeV, most of which is the pions&apos; own mass.</source>
        <translation>Diese drei Pionen beginnen als Tochterteilchen eines Kaons von 0.494 GeV. Das masselose M² jedes Systems ist die Summe der masselosen M² seiner Paare: Die drei blassen Balken stapeln sich zum kräftigen. Das ergibt nur {m_order0:3} GeV, während die exakte Masse {m_exact:3} GeV beträgt, zum größten Teil die Masse der Pionen selbst.</translation>
    </message>
    <message>
        <source>These two muons and two electrons start as the daughters of a Higgs boson of 125 GeV. Four particles make six pairs, and the pair 1,2 of muons came from a Z of 91 GeV. The leptons are so light that the massless sum of the pairs is only {shift0_mev:2} MeV below the exact {m_exact:4} GeV.</source>
        <translation>Diese zwei Myonen und zwei Elektronen beginnen als Tochterteilchen eines Higgs-Bosons von 125 GeV. Vier Teilchen bilden sechs Paare, und das Myonpaar 1,2 stammt von einem Z mit 91 GeV. Die Leptonen sind so leicht, dass die masselose Summe der Paare nur {shift0_mev:2} MeV unter den exakten {m_exact:4} GeV liegt.</translation>
    </message>
    <message>
        <source>Three particles: K⁺ → π⁺π⁺π⁻</source>
        <translation>Drei Teilchen: K⁺ → π⁺π⁺π⁻</translation>
    </message>
    <message>
        <source>Two sources that partly cancel</source>
        <translation>Zwei Quellen, die sich teils aufheben</translation>
    </message>
    <message>
        <source>What invariant mass is</source>
        <translation>Was die invariante Masse ist</translation>
    </message>
    <message>
        <source>What “invariant” means</source>
        <translation>Was „invariant“ bedeutet</translation>
    </message>
    <message>
        <source>Where may I use it?</source>
        <translation>Wo darf ich sie verwenden?</translation>
    </message>
    <message>
        <source>Why the corrections are flat in η</source>
        <translation>Warum die Korrekturen nicht von η abhängen</translation>
    </message>
    <message>
        <source>Z → μμ: the formula at its best</source>
        <translation>Z → μμ: die Formel in Bestform</translation>
    </message>
    <message>
        <source>φ → K⁺K⁻: wrong at any energy</source>
        <translation>φ → K⁺K⁻: bei jeder Energie falsch</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>   at rest</source>
        <translation>   in Ruhe</translation>
    </message>
    <message>
        <source> (%1 × %2 pixels)</source>
        <translation> (%1 × %2 Pixel)</translation>
    </message>
    <message>
        <source>%1 %2 is not one of %3</source>
        <translation>%1 %2 ist keines von %3</translation>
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
        <translation>%1 (%2 zu tief)</translation>
    </message>
    <message>
        <source>%1 (lists and decimal commas need quotes, or semicolons between cells)</source>
        <translation>%1 (Listen und Dezimalkommas brauchen Anführungszeichen, oder Semikolons zwischen den Zellen)</translation>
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
        <source>%1 = %2 GeV,  m/E = %3</source>
        <translation>%1 = %2 GeV,  m/E = %3</translation>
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
        <source>%1 at %2 dpi</source>
        <translation>%1 bei %2 dpi</translation>
    </message>
    <message>
        <source>%1 at line %2 is not an escape that JSON knows; in a path, write / or \\</source>
        <translation>%1 in Zeile %2 ist keine Escape-Sequenz von JSON; schreiben Sie in einem Pfad / oder \\</translation>
    </message>
    <message>
        <source>%1 cannot hold an animation; use .gif, .pdf for a page a step, or .png for numbered frames</source>
        <translation>%1 kann keine Animation aufnehmen; nehmen Sie .gif, .pdf für eine Seite je Schritt oder .png für nummerierte Bilder</translation>
    </message>
    <message>
        <source>%1 does not end in a known format; use .png, .pdf, .svg or .csv</source>
        <translation>%1 endet auf kein bekanntes Format; nehmen Sie .png, .pdf, .svg oder .csv</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds, and their masses matter.</source>
        <translation>%1 verrät nicht, welche Teilchen es enthält, und auf ihre Massen kommt es an.</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds; name them in the scene&apos;s event_file.species</source>
        <translation>%1 verrät nicht, welche Teilchen es enthält; nennen Sie sie in event_file.species der Szene</translation>
    </message>
    <message>
        <source>%1 does not tell which species it holds</source>
        <translation>%1 verrät nicht, welche Teilchensorten es enthält</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 von</translation>
    </message>
    <message>
        <source>%1 has %2, which is not one of %3</source>
        <translation>%1 enthält %2, und das ist keines von %3</translation>
    </message>
    <message>
        <source>%1 has been edited.</source>
        <translation>%1 wurde bearbeitet.</translation>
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
        <source>%1 is above the limit of 1e12 GeV</source>
        <translation>%1 liegt über der Grenze von 1e12 GeV</translation>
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
        <source>%1 is negative; a mass is 0 or more</source>
        <translation>%1 ist negativ; eine Masse ist 0 oder größer</translation>
    </message>
    <message>
        <source>%1 is negative; it must be 0 or more</source>
        <translation>%1 ist negativ; es muss 0 oder größer sein</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a command; the commands are eval, sweep, plot, lessons and events</source>
        <translation>%1 ist weder eine Datei noch ein Befehl; die Befehle sind eval, sweep, plot, lessons und events</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, as in pt&gt;20, |eta|&lt;2.1 or, for the second particle only, pt2&gt;=500MeV</source>
        <translation>%1 ist kein Schnitt: %2. Ein Schnitt vergleicht pt, p, E, eta, |eta| oder M mit einer Zahl, etwa pt&gt;20, |eta|&lt;2.1 oder, nur für das zweite Teilchen, pt2&gt;=500MeV</translation>
    </message>
    <message>
        <source>%1 is not a frame; give cm, lab, or the number of a particle from 1 to %2</source>
        <translation>%1 ist kein Bezugssystem; geben Sie cm, lab oder die Nummer eines Teilchens von 1 bis %2 an</translation>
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
        <source>%1 is not a number such as 0.105 or 105 MeV</source>
        <translation>%1 ist keine Zahl wie 0.105 oder 105 MeV</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.8 or -1.5e-3</source>
        <translation>%1 ist keine Zahl wie 0.8 oder -1.5e-3</translation>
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
        <source>%1 is not two numbers with a comma between them, such as -2,2.5</source>
        <translation>%1 sind nicht zwei Zahlen mit einem Komma dazwischen, wie -2,2.5</translation>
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
        <source>%1 is the file being read; write to another</source>
        <translation>%1 ist die Datei, die gelesen wird; schreiben Sie in eine andere</translation>
    </message>
    <message>
        <source>%1 leaves a massless particle no energy; E must be above 0</source>
        <translation>%1 lässt einem masselosen Teilchen keine Energie; E muss über 0 liegen</translation>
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
        <translation>%1 muss zwei oder drei Töchter nennen, etwa kaon,pion oder m=0.5,m=1,photon</translation>
    </message>
    <message>
        <source>%1 must be two daughters, such as kaon,pion or m=0.5,m=1</source>
        <translation>%1 müssen zwei Tochterteilchen sein, etwa kaon,pion oder m=0.5,m=1</translation>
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
        <source>%1 needs one of m and species, and one of E, pt and p</source>
        <translation>%1 braucht eines von m und species, und eines von E, pt und p</translation>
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
        <source>%1 off by %2 to %3 GeV</source>
        <translation>%1 mit Abweichung %2 bis %3 GeV</translation>
    </message>
    <message>
        <source>%1 on a straight line, from %2 to %3 GeV; statistical errors</source>
        <translation>%1 auf einer Geraden, von %2 bis %3 GeV; statistische Fehler</translation>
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
        <source>%1 to %2 GeV</source>
        <translation>%1 bis %2 GeV</translation>
    </message>
    <message>
        <source>%1 would be above the limit of 1 MiB for a scene file; shorten the notes</source>
        <translation>%1 würde die Grenze von 1 MiB für eine Szenendatei überschreiten; kürzen Sie die Notizen</translation>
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
        <source>%1, or --species from-energy for jets</source>
        <translation>%1, oder --species from-energy für Jets</translation>
    </message>
    <message>
        <source>%1, with its peak near %2</source>
        <translation>%1, mit dem Peak nahe %2</translation>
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
        <source>%1: M = %2 GeV
%3 = %4 GeV, %5 events</source>
        <translation>%1: M = %2 GeV
%3 = %4 GeV, %5 Ereignisse</translation>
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
            <numerusform>%Ln von %1 bleibt</numerusform>
            <numerusform>%Ln von %1 bleiben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut</source>
        <comment>%n cut</comment>
        <translation>
            <numerusform>%n weggeschnitten</numerusform>
            <numerusform>%n weggeschnitten</numerusform>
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
        <source>&amp;Axis ranges…</source>
        <translation>&amp;Achsenbereiche…</translation>
    </message>
    <message>
        <source>&amp;Controls when
presenting</source>
        <translation>&amp;Bedienelemente
beim Präsentieren</translation>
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
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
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
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Insert a live number</source>
        <translation>Mitlaufende Zahl &amp;einfügen</translation>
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
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Remove this note</source>
        <translation>Anmerkung &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>Zoom &amp;zurücksetzen</translation>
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
        <source>&amp;Show</source>
        <translation>&amp;Zeigen</translation>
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
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;dpi</source>
        <translation>&amp;dpi</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>&amp;bis</translation>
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
        <source>(m/E)⁴ term</source>
        <translation>(m/E)⁴-Term</translation>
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
        <translation>, richtig publiziert</translation>
    </message>
    <message>
        <source>--%1 %2 has an empty name</source>
        <translation>--%1 %2 enthält einen leeren Namen</translation>
    </message>
    <message>
        <source>--%1 %2 is not one of %3</source>
        <translation>--%1 %2 ist keines von %3</translation>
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
        <source>--axis is missing; give eta or m-over-e, or for a decay parent-momentum or decay-angle</source>
        <translation>--axis fehlt; geben Sie eta oder m-over-e an, bei einem Zerfall auch parent-momentum oder decay-angle</translation>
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
        <source>--from %1 --to %2 is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>--from %1 --to %2 ist kein Massenbereich; er muss steigen und zwischen 0 und 1e12 GeV liegen</translation>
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
        <source>--parent and --daughters go together; give both</source>
        <translation>--parent und --daughters gehören zusammen; geben Sie beide an</translation>
    </message>
    <message>
        <source>--species from-energy goes with a file, not with --simulate</source>
        <translation>--species from-energy gehört zu einer Datei, nicht zu --simulate</translation>
    </message>
    <message>
        <source>--transparent would leave a GIF&apos;s lines ragged; use .png for transparent frames</source>
        <translation>mit --transparent würden die Linien eines GIF ausfransen; transparente Bilder gibt es als .png</translation>
    </message>
    <message>
        <source>--vary and --hold are for the axes eta and m-over-e</source>
        <translation>--vary und --hold gelten für die Achsen eta und m-over-e</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for one plot; give --view one of %1</source>
        <translation>--x-range und --y-range gelten für ein Diagramm; geben Sie --view eines von %1</translation>
    </message>
    <message>
        <source>-infinite</source>
        <translation>-unendlich</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .png, .pdf, .svg or .csv</source>
        <translation>-o FILE fehlt; nennen Sie eine Datei, die auf .png, .pdf, .svg oder .csv endet</translation>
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
        <source>2 to 2000 (default 100)</source>
        <translation>2 bis 2000 (Vorgabe 100)</translation>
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
        <source>; it is massless, so there is none</source>
        <translation>; es ist masselos, also gibt es keine</translation>
    </message>
    <message>
        <source>; it is now on the beam axis</source>
        <translation>; es liegt jetzt auf der Strahlachse</translation>
    </message>
    <message>
        <source>; the longest has %1 = %2 GeV</source>
        <translation>; der längste hat %1 = %2 GeV</translation>
    </message>
    <message>
        <source>A SPEC is a mass (m= or a name such as muon), one of E, pt and p, one of eta, theta and y, and phi;
or px, py and pz with a mass or E. Units are GeV and radians unless given, as in 139.57MeV or 30deg.</source>
        <translation>Eine SPEC ist eine Masse (m= oder ein Name wie muon), eines von E, pt und p, eines von eta, theta und y, und phi;
oder px, py und pz mit einer Masse oder E. Einheiten sind GeV und Radiant, außer bei Angaben wie 139.57MeV oder 30deg.</translation>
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
        <source>Add particle</source>
        <translation>Teilchen hinzufügen</translation>
    </message>
    <message>
        <source>Add the (m/E)⁴ term as the paper prints it</source>
        <translation>Den (m/E)⁴-Term hinzufügen, wie er im Artikel steht</translation>
    </message>
    <message>
        <source>Add the masses with the (m/E)² and (m/E)⁴ terms to the histogram</source>
        <translation>Auch die Massen mit den Termen (m/E)² und (m/E)⁴ im Histogramm zeigen</translation>
    </message>
    <message>
        <source>Adding up</source>
        <translation>Addieren</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All controls</source>
        <translation>Alle Bedienelemente</translation>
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
        <source>Along the beam</source>
        <translation>Entlang des Strahls</translation>
    </message>
    <message>
        <source>An event table is text (CSV) with a header that names px, py, pz or pt, eta, phi for 2 to 12 particles, such as px1,py1,pz1,px2,py2,pz2, and one event a row</source>
        <translation>Eine Ereignistabelle ist Text (CSV) mit einer Kopfzeile, die px, py, pz oder pt, eta, phi für 2 bis 12 Teilchen nennt, etwa px1,py1,pz1,px2,py2,pz2, und einem Ereignis je Zeile</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Wie publiziert</translation>
    </message>
    <message>
        <source>At the marker, %1</source>
        <translation>An der Marke: %1</translation>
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
        <source>Azimuth of the parent</source>
        <translation>Azimut des Mutterteilchens</translation>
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
        <source>Boost and decay</source>
        <translation>Boost und Zerfall</translation>
    </message>
    <message>
        <source>Both series of one particle</source>
        <translation>Beide Reihen eines Teilchens</translation>
    </message>
    <message>
        <source>CSV (the numbers)</source>
        <translation>CSV (die Zahlen)</translation>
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
        <source>Change what is set</source>
        <translation>Vorgegebene Größe ändern</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>„%1“ ändern…</translation>
    </message>
    <message>
        <source>Choose a decay</source>
        <translation>Zerfall wählen</translation>
    </message>
    <message>
        <source>Choose a species for every particle.</source>
        <translation>Wählen Sie für jedes Teilchen eine Sorte.</translation>
    </message>
    <message>
        <source>Choose each, or type its mass. The daughters take the place of the particles.</source>
        <translation>Wählen Sie jedes Teilchen, oder tippen Sie seine Masse. Die Tochterteilchen ersetzen die bisherigen Teilchen.</translation>
    </message>
    <message>
        <source>Choose one plot to set its ranges.</source>
        <translation>Wählen Sie ein Diagramm, um seine Bereiche festzulegen.</translation>
    </message>
    <message>
        <source>Choose the unit of the momenta.</source>
        <translation>Wählen Sie die Einheit der Impulse.</translation>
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
        <source>Clear the cuts</source>
        <translation>Schnitte löschen</translation>
    </message>
    <message>
        <source>Click to set the slider&apos;s range</source>
        <translation>Klicken, um den Bereich des Reglers festzulegen</translation>
    </message>
    <message>
        <source>Column %1 does not hold the particle&apos;s mass, and is not used.</source>
        <translation>Spalte %1 enthält nicht die Masse des Teilchens und wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in GeV, beside momenta in MeV.</source>
        <translation>Spalte %1 wird in GeV gelesen, neben Impulsen in MeV.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in MeV, beside momenta in GeV.</source>
        <translation>Spalte %1 wird in MeV gelesen, neben Impulsen in GeV.</translation>
    </message>
    <message>
        <source>Compares the exact mass with its approximations for every event of a table, and prints a summary.</source>
        <translation>Vergleicht für jedes Ereignis einer Tabelle die exakte Masse mit ihren Näherungen und fasst zusammen.</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>Copies of particle</source>
        <translation>Kopien von Teilchen</translation>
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
        <source>Custom</source>
        <translation>Eigene</translation>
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
        <source>Dar&amp;k colours</source>
        <translation>Du&amp;nkle Farben</translation>
    </message>
    <message>
        <source>Daughter &amp;1</source>
        <translation>Tochter &amp;1</translation>
    </message>
    <message>
        <source>Daughter &amp;2</source>
        <translation>Tochter &amp;2</translation>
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
        <source>Decay angle in degrees</source>
        <translation>Zerfallswinkel in Grad</translation>
    </message>
    <message>
        <source>Decay…</source>
        <translation>Zerfall…</translation>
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
        <source>Do not show this again</source>
        <translation>Nicht mehr zeigen</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Punkte je Zoll</translation>
    </message>
    <message>
        <source>Drag a slider to see the invariant mass M of these particles change, and how far the formula that treats them as massless falls short.</source>
        <translation>Ziehen Sie einen Regler: Sie sehen, wie sich die invariante Masse M dieser Teilchen ändert und wie weit die Formel, die sie als masselos behandelt, zu tief liegt.</translation>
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
        <translation>Ziehen oder tippen Sie eine beliebige Masse.</translation>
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
        <source>Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views, each with its plots:%1</source>
        <translation>Zeichnet eine Ansicht als .png, .pdf oder .svg, oder schreibt ihre Zahlen als .csv. Die Ansichten mit ihren Diagrammen:%1</translation>
    </message>
    <message>
        <source>Duplicate particle</source>
        <translation>Teilchen verdoppeln</translation>
    </message>
    <message>
        <source>Duplicate particle %1</source>
        <translation>Teilchen %1 verdoppeln</translation>
    </message>
    <message>
        <source>E = %1 GeV is below the momentum, %2 GeV: the vector is spacelike, and E must be at least p</source>
        <translation>E = %1 GeV liegt unter dem Impuls, %2 GeV: Der Vektor ist raumartig, und E muss mindestens p sein</translation>
    </message>
    <message>
        <source>E rose with m.</source>
        <translation>E stieg mit m.</translation>
    </message>
    <message>
        <source>E rose, to keep the momentum.</source>
        <translation>E stieg, damit der Impuls bleibt.</translation>
    </message>
    <message>
        <source>E stops at m: the particle is at rest.</source>
        <translation>E endet bei m: Das Teilchen ruht.</translation>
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
        <source>Energies against a boost</source>
        <translation>Energien gegen den Boost</translation>
    </message>
    <message>
        <source>Energy of particle %1</source>
        <translation>Energie von Teilchen %1</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>Give the name of your own language instead, as the Language menu is to show it.</extracomment>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Enlarge plot %1, or go back</source>
        <translation>Diagramm %1 vergrößern, oder zurück</translation>
    </message>
    <message>
        <source>Error against the angle</source>
        <translation>Fehler gegen den Winkel</translation>
    </message>
    <message>
        <source>Error against the parent&apos;s p</source>
        <translation>Fehler gegen p der Mutter</translation>
    </message>
    <message>
        <source>Error against θ*</source>
        <translation>Fehler gegen θ*</translation>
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
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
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
        <source>Exact − massless: %1, or %2 times the error.</source>
        <translation>Exakt − masselos: %1, das %2-Fache der Unsicherheit.</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Beispiel:</translation>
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
        <translation>Masse der Datei</translation>
    </message>
    <message>
        <source>Files left out of the course: %1</source>
        <translation>Im Kurs ausgelassene Dateien: %1</translation>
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
        <source>Font</source>
        <translation>Schriftart</translation>
    </message>
    <message>
        <source>For real collisions, get a CMS file for education from opendata.cern.ch (record 301 has J/ψ → μμ) and drop it on this window.</source>
        <translation>Für echte Kollisionen laden Sie eine CMS-Datei für den Unterricht von opendata.cern.ch (Record 301 enthält J/ψ → μμ) und ziehen sie auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Forget the decay</source>
        <translation>Zerfall vergessen</translation>
    </message>
    <message>
        <source>Forget the decay, and keep its daughters</source>
        <translation>Den Zerfall vergessen und seine Tochterteilchen behalten</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Formeln</translation>
    </message>
    <message>
        <source>Fractions</source>
        <translation>Anteile</translation>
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
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>GeV or MeV, where the header does not say</source>
        <translation>GeV oder MeV, wenn die Kopfzeile es nicht sagt</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometrie</translation>
    </message>
    <message>
        <source>Good to %1?</source>
        <translation>Genau auf %1?</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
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
        <source>Highest mass of the fit</source>
        <translation>Größte Masse des Fits</translation>
    </message>
    <message>
        <source>How far each approximation falls short</source>
        <translation>Wie weit jede Näherung zu tief liegt</translation>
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
        <source>In most events one particle is the sum of the others, in varying places. Remove these parents from the file, or the masses are wrong.</source>
        <translation>In den meisten Ereignissen ist ein Teilchen die Summe der anderen, an wechselnder Stelle. Entfernen Sie diese Mutterteilchen aus der Datei, sonst sind die Massen falsch.</translation>
    </message>
    <message>
        <source>In the laboratory</source>
        <translation>Im Laborsystem</translation>
    </message>
    <message>
        <source>In the rest frame</source>
        <translation>Im Ruhesystem</translation>
    </message>
    <message>
        <source>Invariant Mass Explorer: the exact mass of a set of particles beside the massless formula.
With no command it opens the window. The commands need no display, and each has --help:

  eval      the numbers for one system
  sweep     curves as CSV
  plot      a figure as PNG, PDF, SVG or CSV
  lessons   the built-in lessons
  events    a file of collisions, or simulated decays</source>
        <translation>Invariant Mass Explorer: die exakte Masse mehrerer Teilchen neben der masselosen Formel.
Ohne Befehl öffnet sich das Fenster. Die Befehle brauchen keine Anzeige, und jeder hat --help:

  eval      die Zahlen eines Systems
  sweep     Kurven als CSV
  plot      eine Abbildung als PNG, PDF, SVG oder CSV
  lessons   die eingebauten Lektionen
  events    eine Datei mit Kollisionen, oder simulierte Zerfälle</translation>
    </message>
    <message>
        <source>JSON, perhaps a scene</source>
        <translation>JSON, vielleicht eine Szene</translation>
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
        <source>Keep the events in which every particle has a larger transverse momentum</source>
        <translation>Die Ereignisse behalten, in denen jedes Teilchen einen größeren Transversalimpuls hat</translation>
    </message>
    <message>
        <source>Keep the events in which every particle has a smaller |η|</source>
        <translation>Die Ereignisse behalten, in denen jedes Teilchen ein kleineres |η| hat</translation>
    </message>
    <message>
        <source>Keep the number of bins in a zoom, however few events each then holds</source>
        <translation>Die Zahl der Bins beim Zoomen beibehalten, auch wenn jedes dann nur wenige Ereignisse enthält</translation>
    </message>
    <message>
        <source>Keep the present curves as faint ghosts to compare with</source>
        <translation>Die jetzigen Kurven als blasse Spuren zum Vergleich behalten</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Tasten und Maus</translation>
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
        <source>List every event</source>
        <translation>Alle Ereignisse auflisten</translation>
    </message>
    <message>
        <source>Lists the built-in lessons, one a line: the name that --lesson takes, a tab, and the title.</source>
        <translation>Listet die eingebauten Lektionen auf, eine je Zeile: den Namen für --lesson, einen Tabulator und den Titel.</translation>
    </message>
    <message>
        <source>Load an event</source>
        <translation>Ereignis laden</translation>
    </message>
    <message>
        <source>Load the event in which the massless formula is furthest off</source>
        <translation>Das Ereignis laden, bei dem die masselose Formel am weitesten danebenliegt</translation>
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
        <source>Lowest mass of the fit</source>
        <translation>Kleinste Masse des Fits</translation>
    </message>
    <message>
        <source>M = %1 GeV, %2 = %3 GeV, signal %4</source>
        <translation>M = %1 GeV, %2 = %3 GeV, Signal %4</translation>
    </message>
    <message>
        <source>Make the particles the two daughters of a decay</source>
        <translation>Die Teilchen zu den zwei Töchtern eines Zerfalls machen</translation>
    </message>
    <message>
        <source>Marker of the system</source>
        <translation>Marke des Systems</translation>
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
        <source>Mass against the angle</source>
        <translation>Masse gegen den Winkel</translation>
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
        <translation>Masse gegen den Impuls der Mutter</translation>
    </message>
    <message>
        <source>Mass against the parent&apos;s p</source>
        <translation>Masse gegen p der Mutter</translation>
    </message>
    <message>
        <source>Mass against η</source>
        <translation>Masse gegen η</translation>
    </message>
    <message>
        <source>Mass against θ*</source>
        <translation>Masse gegen θ*</translation>
    </message>
    <message>
        <source>Mass in GeV: %1</source>
        <translation>Masse in GeV: %1</translation>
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
        <source>Measure the mass and width of a peak on a straight background</source>
        <translation>Masse und Breite eines Peaks auf linearem Untergrund messen</translation>
    </message>
    <message>
        <source>Median shift</source>
        <translation>Mediane Verschiebung</translation>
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
        <source>Momentum of particle %1</source>
        <translation>Impuls von Teilchen %1</translation>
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
        <source>Momentum resolution</source>
        <translation>Impulsauflösung</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>More particles, smaller correction</source>
        <translation>Mehr Teilchen, kleinere Korrektur</translation>
    </message>
    <message>
        <source>Move a note</source>
        <translation>Anmerkung verschieben</translation>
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
        <source>N copies of particle %1 in random directions</source>
        <translation>N Kopien von Teilchen %1 in zufälligen Richtungen</translation>
    </message>
    <message>
        <source>Name the &amp;frozen curves…</source>
        <translation>Einge&amp;frorene Kurven benennen…</translation>
    </message>
    <message>
        <source>Name the frozen curves</source>
        <translation>Eingefrorene Kurven benennen</translation>
    </message>
    <message>
        <source>New directions</source>
        <translation>Neue Richtungen</translation>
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
        <source>No event is left: %1.</source>
        <translation>Kein Ereignis bleibt übrig: %1.</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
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
        <source>Nothing to plot</source>
        <translation>Nichts zu zeichnen</translation>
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
        <source>Open a CSV file of collision events</source>
        <translation>Eine CSV-Datei mit Kollisionsereignissen öffnen</translation>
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
        <source>Open lesson</source>
        <translation>Lektion öffnen</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>Szene öffnen</translation>
    </message>
    <message>
        <source>Opening angle in degrees</source>
        <translation>Öffnungswinkel in Grad</translation>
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
        <source>Other cuts</source>
        <translation>Weitere Schnitte</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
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
        <source>Pair masses</source>
        <translation>Paarmassen</translation>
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
        <translation>p der Mutter</translation>
    </message>
    <message>
        <source>Particle %1</source>
        <translation>Teilchen %1</translation>
    </message>
    <message>
        <source>Particle %1 has no momentum in the first rows, and is taken to be at rest.</source>
        <translation>Teilchen %1 hat in den ersten Zeilen keinen Impuls und gilt als ruhend.</translation>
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
        <source>Play: %1</source>
        <translation>Abspielen: %1</translation>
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
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Polar angle of particle %1</source>
        <translation>Polarwinkel von Teilchen %1</translation>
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
        <source>Prints every mass and term as CSV, one row for each point along an axis.</source>
        <translation>Gibt alle Massen und Terme als CSV aus, eine Zeile für jeden Punkt einer Achse.</translation>
    </message>
    <message>
        <source>Prints the exact mass of one system, its approximations and the terms of M^2, in GeV and radians.</source>
        <translation>Gibt die exakte Masse eines Systems, ihre Näherungen und die Terme von M^2 aus, in GeV und Radiant.</translation>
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
        <source>Qt could not start: %1</source>
        <translation>Qt konnte nicht starten: %1</translation>
    </message>
    <message>
        <source>Rapidity less pseudorapidity</source>
        <translation>Rapidität minus Pseudorapidität</translation>
    </message>
    <message>
        <source>Rapidity of the particle varied</source>
        <translation>Rapidität des variierten Teilchens</translation>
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
        <source>Relative error against a boost</source>
        <translation>Relativer Fehler gegen den Boost</translation>
    </message>
    <message>
        <source>Relative error against m/E</source>
        <translation>Relativer Fehler gegen m/E</translation>
    </message>
    <message>
        <source>Relative error against η</source>
        <translation>Relativer Fehler gegen η</translation>
    </message>
    <message>
        <source>Relative error: %1</source>
        <translation>Relativer Fehler: %1</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Anmerkung entfernen</translation>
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
        <source>Replace what is there?</source>
        <translation>Vorhandenes ersetzen?</translation>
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
        <source>Sans</source>
        <translation>Serifenlos</translation>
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
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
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
        <source>Scenes (*.json)</source>
        <translation>Szenen (*.json)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Mit Serifen</translation>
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
        <source>Set up the figure</source>
        <translation>Abbildung einrichten</translation>
    </message>
    <message>
        <source>Several columns could be the event&apos;s mass (%1), so none is used; name the right one M.</source>
        <translation>Mehrere Spalten könnten die Masse des Ereignisses sein (%1), daher wird keine verwendet; nennen Sie die richtige M.</translation>
    </message>
    <message>
        <source>Shape of the peak</source>
        <translation>Form des Peaks</translation>
    </message>
    <message>
        <source>Show &amp;what this scene leaves out</source>
        <translation>&amp;Zeigen, was diese Szene weglässt</translation>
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
        <source>Show or hide a curve</source>
        <translation>Kurve ein- oder ausblenden</translation>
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
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Source of the events</source>
        <translation>Quelle der Ereignisse</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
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
        <source>St&amp;eps</source>
        <translation>S&amp;chritte</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>St&amp;il</translation>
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
        <source>Sum of the energies</source>
        <translation>Summe der Energien</translation>
    </message>
    <message>
        <source>Sum of the masses</source>
        <translation>Summe der Massen</translation>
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
        <translation>Als Grad gelesen; für Radiant rad anhängen.</translation>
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
        <source>Text and axes</source>
        <translation>Text und Achsen</translation>
    </message>
    <message>
        <source>That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.</source>
        <translation>Dieser Boost würde die Grenze von 20 für η oder den Boost überschreiten, oder die von 10¹² GeV für E.</translation>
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
        <source>The approximation whose error is mapped</source>
        <translation>Die Näherung, deren Fehler die Karte zeigt</translation>
    </message>
    <message>
        <source>The course was not opened.</source>
        <translation>Der Kurs wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The curve misses some points, so the errors are too small. Try a narrower window, or the other shape.</source>
        <translation>Die Kurve verfehlt einige Punkte, daher sind die Unsicherheiten zu klein. Versuchen Sie ein engeres Fenster oder die andere Form.</translation>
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
        <source>The decay that makes the two particles</source>
        <translation>Der Zerfall, der die zwei Teilchen erzeugt</translation>
    </message>
    <message>
        <source>The earlier sweep was longer: %1 and the frames after it would stay.</source>
        <translation>Der frühere Durchlauf war länger: %1 und die Bilder danach würden bleiben.</translation>
    </message>
    <message>
        <source>The energy would pass the limit of 10¹² GeV.</source>
        <translation>Die Energie würde die Grenze von 10¹² GeV überschreiten.</translation>
    </message>
    <message>
        <source>The event file has not been read.</source>
        <translation>Die Ereignisdatei wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The events shown</source>
        <translation>Die gezeigten Ereignisse</translation>
    </message>
    <message>
        <source>The events were not opened.</source>
        <translation>Die Ereignisse wurden nicht geöffnet.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>Der Export ist gescheitert.</translation>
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
        <source>The largest error in the mass that is good enough</source>
        <translation>Der größte Fehler der Masse, der noch genügt</translation>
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
        <source>The massless formula is</source>
        <translation>Die masselose Formel ist</translation>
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
        <source>The number of bins in each histogram</source>
        <translation>Die Zahl der Bins in jedem Histogramm</translation>
    </message>
    <message>
        <source>The particle whose pseudorapidity is varied</source>
        <translation>Das Teilchen, dessen Pseudorapidität variiert wird</translation>
    </message>
    <message>
        <source>The particles whose m/E is varied</source>
        <translation>Die Teilchen, deren m/E variiert wird</translation>
    </message>
    <message>
        <source>The published term</source>
        <translation>Der publizierte Term</translation>
    </message>
    <message>
        <source>The rapidity added to every particle</source>
        <translation>Die Rapidität, die zu jedem Teilchen addiert wird</translation>
    </message>
    <message>
        <source>The scene and its notes have not been saved.</source>
        <translation>Die Szene und ihre Notizen sind nicht gespeichert.</translation>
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
        <source>The second number must be clearly above the first.</source>
        <translation>Die zweite Zahl muss deutlich über der ersten liegen.</translation>
    </message>
    <message>
        <source>The terms of M² in proportion</source>
        <translation>Die Terme von M² im Verhältnis</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more.</source>
        <translation>Die Schrift hat nur %1 pt; der Druck braucht mindestens 6 pt.</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more. Choose one plot or a larger size.</source>
        <translation>Die Schrift hat nur %1 pt; der Druck braucht mindestens 6 pt. Wählen Sie ein einzelnes Diagramm oder ein größeres Format.</translation>
    </message>
    <message>
        <source>The two sources</source>
        <translation>Die zwei Quellen</translation>
    </message>
    <message>
        <source>The two sources do not exist while a massive particle moves along the beam: each is infinite, though their sum is not.</source>
        <translation>Die zwei Quellen existieren nicht, solange ein massives Teilchen entlang des Strahls fliegt: Jede ist unendlich, ihre Summe aber nicht.</translation>
    </message>
    <message>
        <source>The worst event for the massless formula</source>
        <translation>Das ungünstigste Ereignis für die masselose Formel</translation>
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
    <message numerus="yes">
        <source>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</source>
        <comment>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</comment>
        <translation>
            <numerusform>Diese Massen widersprechen der Spalte %1 der Datei: %Ln von %2 weicht um mehr als 1% ab. Prüfen Sie die Teilchen, ihre Sorten und die Einheiten.</numerusform>
            <numerusform>Diese Massen widersprechen der Spalte %1 der Datei: %Ln von %2 weichen um mehr als 1% ab. Prüfen Sie die Teilchen, ihre Sorten und die Einheiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>These particles are massless, so every formula is exact.</source>
        <translation>Diese Teilchen sind masselos, also ist jede Formel exakt.</translation>
    </message>
    <message>
        <source>Thing to tr&amp;y</source>
        <translation>Zum Aus&amp;probieren</translation>
    </message>
    <message>
        <source>This cut cannot be negative.</source>
        <translation>Dieser Schnitt kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>This event is beyond the sliders&apos; limits.</source>
        <translation>Dieses Ereignis liegt außerhalb der Grenzen der Regler.</translation>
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
        <source>Tick 2 to 12 particles to combine.</source>
        <translation>Kreuzen Sie 2 bis 12 Teilchen zum Kombinieren an.</translation>
    </message>
    <message>
        <source>Tick the particles to combine, and say what they are.</source>
        <translation>Kreuzen Sie die Teilchen zum Kombinieren an, und geben Sie ihre Sorte an.</translation>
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
        <source>To (m/E)² it is</source>
        <translation>Bis (m/E)² ist sie</translation>
    </message>
    <message>
        <source>To (m/E)⁴</source>
        <translation>Bis (m/E)⁴</translation>
    </message>
    <message>
        <source>To (m/E)⁴ it is</source>
        <translation>Bis (m/E)⁴ ist sie</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Transverse mass</source>
        <translation>Transversale Masse</translation>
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
        <translation>Probieren Sie es: %1</translation>
    </message>
    <message>
        <source>Two sources of the (m/E)² term</source>
        <translation>Zwei Quellen des (m/E)²-Terms</translation>
    </message>
    <message>
        <source>Two-body &amp;decay…</source>
        <translation>&amp;Zweikörperzerfall…</translation>
    </message>
    <message>
        <source>Two-body decay</source>
        <translation>Zweikörperzerfall</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Type M^2 and m_1 for M² and m₁.</source>
        <translation>Tippen Sie M^2 und m_1 für M² und m₁.</translation>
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
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Use only events whose charges add up to zero</source>
        <translation>Nur Ereignisse verwenden, deren Ladungen sich zu null addieren</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>Gültigkeit</translation>
    </message>
    <message>
        <source>Vary m/E of</source>
        <translation>Variiere m/E von</translation>
    </message>
    <message>
        <source>Vary η of</source>
        <translation>Variiere η von</translation>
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
        <source>What is held fixed</source>
        <translation>Was festgehalten wird</translation>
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
        <source>What varies with m/E</source>
        <translation>Was mit m/E variiert</translation>
    </message>
    <message>
        <source>What varies with η</source>
        <translation>Was mit η variiert</translation>
    </message>
    <message>
        <source>Which particles are these?</source>
        <translation>Welche Teilchen sind das?</translation>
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
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Window of the fit</source>
        <translation>Fitfenster</translation>
    </message>
    <message>
        <source>With so many events, the fit follows when the drag ends.</source>
        <translation>Bei so vielen Ereignissen folgt der Fit nach dem Loslassen.</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Extremfall</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Die Tabelle wird geschrieben…</translation>
    </message>
    <message>
        <source>WxH in px, mm or in (default 1600x1000)</source>
        <translation>BxH in px, mm oder in (Vorgabe 1600x1000)</translation>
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
        <source>a ROOT file (export its tree as CSV)</source>
        <translation>eine ROOT-Datei (exportieren Sie ihren Tree als CSV)</translation>
    </message>
    <message>
        <source>a TIFF picture</source>
        <translation>ein TIFF-Bild</translation>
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
        <source>a list gives its first two</source>
        <translation>eine Liste liefert ihre ersten zwei</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>eine Liste in [ ]</translation>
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
        <source>a particle along the beam has no pT; give its E or p</source>
        <translation>ein Teilchen entlang des Strahls hat kein pT; geben Sie E oder p an</translation>
    </message>
    <message>
        <source>a particle that decays, in the place of -p, such as D0,p=15,eta=1</source>
        <translation>ein zerfallendes Teilchen anstelle von -p, etwa D0,p=15,eta=1</translation>
    </message>
    <message>
        <source>a particle&apos;s number, or all (default 1 for eta, all for m/E)</source>
        <translation>die Nummer eines Teilchens, oder all (Vorgabe 1 für eta, all für m/E)</translation>
    </message>
    <message>
        <source>a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each</source>
        <translation>ein Teilchen, etwa muon,pt=45,eta=0.5,phi=90deg; einmal für jedes</translation>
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
        <source>a web page (download the CSV file that it links to)</source>
        <translation>eine Webseite (laden Sie die verlinkte CSV-Datei herunter)</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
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
        <source>add the (m/E)^4 term as published</source>
        <translation>den (m/E)^4-Term wie publiziert hinzufügen</translation>
    </message>
    <message>
        <source>all</source>
        <translation>allen</translation>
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
        <source>and for the vertical one</source>
        <translation>und der senkrechten</translation>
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
        <source>as simulated</source>
        <translation>wie simuliert</translation>
    </message>
    <message>
        <source>as the file&apos;s masses are</source>
        <translation>wie die Massen der Datei</translation>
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
        <source>at most %1 characters long</source>
        <translation>höchstens %1 Zeichen lang</translation>
    </message>
    <message>
        <source>at p = %1 GeV</source>
        <translation>bei p = %1 GeV</translation>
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
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>beam axis z</source>
        <translation>Strahlachse z</translation>
    </message>
    <message>
        <source>beam view</source>
        <translation>Strahlansicht</translation>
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
        <source>cannot be read: %1</source>
        <translation>lässt sich nicht lesen: %1</translation>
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
        <source>column %1 differs from the exact mass by at most %2 GeV (median %3 GeV)</source>
        <translation>Spalte %1 weicht von der exakten Masse um höchstens %2 GeV ab (Median %3 GeV)</translation>
    </message>
    <message>
        <source>column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV</source>
        <translation>Spalte %1 hat eine unbekannte Einheit; die Einheiten sind eV, keV, MeV, GeV und TeV</translation>
    </message>
    <message>
        <source>column %1 has values beyond 2π; if they are degrees, add (deg) to its name</source>
        <translation>Spalte %1 hat Werte über 2π; falls es Grad sind, ergänzen Sie (deg) im Namen</translation>
    </message>
    <message>
        <source>daughter %1: %2</source>
        <translation>Tochter %1: %2</translation>
    </message>
    <message>
        <source>decay angle θ* (°)</source>
        <translation>Zerfallswinkel θ* (°)</translation>
    </message>
    <message>
        <source>deuteron</source>
        <translation>Deuteron</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>direkt</translation>
    </message>
    <message>
        <source>each arrow is turned about the beam into this plane</source>
        <translation>jeder Pfeil ist um den Strahl in diese Ebene gedreht</translation>
    </message>
    <message>
        <source>each bar is a pair&apos;s massless M²</source>
        <translation>jeder Balken ist das masselose M² eines Paars</translation>
    </message>
    <message>
        <source>each has p = %1 GeV</source>
        <translation>jedes hat p = %1 GeV</translation>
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
        <source>energy (default), pt, or mass for m/E</source>
        <translation>energy (Vorgabe), pt, oder mass für m/E</translation>
    </message>
    <message>
        <source>energy E (GeV)</source>
        <translation>Energie E (GeV)</translation>
    </message>
    <message>
        <source>error %1%</source>
        <translation>Fehler %1%</translation>
    </message>
    <message>
        <source>error:  %1</source>
        <translation>Fehler:  %1</translation>
    </message>
    <message>
        <source>eta = %1</source>
        <translation>eta = %1</translation>
    </message>
    <message>
        <source>eta, m-over-e, parent-momentum or decay-angle</source>
        <translation>eta, m-over-e, parent-momentum oder decay-angle</translation>
    </message>
    <message>
        <source>event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>event_file.path has an escape such as \n or \t; in a path, write / or \\</source>
        <translation>event_file.path enthält eine Escape-Sequenz wie \n oder \t; schreiben Sie in einem Pfad / oder \\</translation>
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
        <source>fewer than two particles are left to combine by default</source>
        <translation>ohne Auswahl bleiben weniger als zwei Teilchen zum Kombinieren</translation>
    </message>
    <message>
        <source>fraction of M²</source>
        <translation>Anteil an M²</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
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
        <source>from the names of its columns</source>
        <translation>aus den Namen seiner Spalten</translation>
    </message>
    <message>
        <source>from the surd</source>
        <translation>aus der Wurzel</translation>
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
        <source>gauss or breit-wigner: fit a peak between --from and --to</source>
        <translation>gauss oder breit-wigner: einen Peak zwischen --from und --to fitten</translation>
    </message>
    <message>
        <source>give both --from and --to, or neither</source>
        <translation>geben Sie --from und --to an, oder keines von beiden</translation>
    </message>
    <message>
        <source>give either %1 or one of --scene, --lesson and -p</source>
        <translation>geben Sie entweder %1 oder eines von --scene, --lesson und -p an</translation>
    </message>
    <message>
        <source>give either an event file or --simulate DECAY</source>
        <translation>geben Sie entweder eine Ereignisdatei oder --simulate DECAY an</translation>
    </message>
    <message>
        <source>give exactly one of E, pt and p, or the kinetic energy T</source>
        <translation>geben Sie genau eines von E, pt und p an, oder die kinetische Energie T</translation>
    </message>
    <message>
        <source>give only one of --scene, --lesson and -p, or else --parent</source>
        <translation>geben Sie nur eines von --scene, --lesson und -p an, oder --parent</translation>
    </message>
    <message>
        <source>give only one of eta, theta and y</source>
        <translation>geben Sie nur eines von eta, theta und y an</translation>
    </message>
    <message>
        <source>given</source>
        <translation>angegeben</translation>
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
        <source>heading, note, marker, grid, legend, resonances or a curve&apos;s key, with commas</source>
        <translation>heading, note, marker, grid, legend, resonances oder der Schlüssel einer Kurve, mit Kommas</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>fest:</translation>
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
        <source>in GeV; the massless formula puts Σ|p| for ΣE</source>
        <translation>in GeV; die masselose Formel setzt Σ|p| für ΣE</translation>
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
        <source>it has no %1 column</source>
        <translation>es hat keine Spalte %1</translation>
    </message>
    <message>
        <source>it has scene version %1, from a newer release; this one reads up to version %2</source>
        <translation>sie hat die Szenenversion %1 einer neueren Ausgabe; diese liest bis Version %2</translation>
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
        <source>it names no quantity that can be cut on</source>
        <translation>er nennt keine Größe, auf die man schneiden kann</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt; and &gt;=</source>
        <translation>es fehlt eines von &lt;, &lt;=, &gt; und &gt;=</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or damaged; it must be from 1 to %1</source>
        <translation>ihre &quot;version&quot; fehlt oder ist beschädigt; sie muss zwischen 1 und %1 liegen</translation>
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
        <source>its two daughters, each a species or m=…, such as kaon,pion</source>
        <translation>seine zwei Tochterteilchen, je eine Sorte oder m=…, etwa kaon,pion</translation>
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
        <source>keep events with pt&gt;20, |eta|&lt;2.1, E2&gt;=5 or M&lt;100; once for each</source>
        <translation>Ereignisse mit pt&gt;20, |eta|&lt;2.1, E2&gt;=5 oder M&lt;100 behalten; einmal je Schnitt</translation>
    </message>
    <message>
        <source>known masses</source>
        <translation>bekannte Massen</translation>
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
        <source>left out: %1</source>
        <translation>weggelassen: %1</translation>
    </message>
    <message>
        <source>line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>m/E of the particle varied</source>
        <translation>m/E des variierten Teilchens</translation>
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
        <source>missing energy</source>
        <translation>fehlende Energie</translation>
    </message>
    <message>
        <source>momentum p of the parent (GeV)</source>
        <translation>Impuls p des Mutterteilchens (GeV)</translation>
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
        <translation>kein Ereignis nennt ein zweites Teilchen, und ein Teilchen hat keine Paarmasse; eine mit Punkten gekürzte Liste endet bei diesen</translation>
    </message>
    <message>
        <source>no font with Greek letters is installed; install Liberation Sans or DejaVu Sans</source>
        <translation>keine Schrift mit griechischen Buchstaben ist installiert; installieren Sie Liberation Sans oder DejaVu Sans</translation>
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
        <source>no row can be used; the first is line %1: %2</source>
        <translation>keine Zeile ist brauchbar; die erste ist Zeile %1: %2</translation>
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
        <source>nothing in the file clearly tells</source>
        <translation>nichts in der Datei sagt es eindeutig</translation>
    </message>
    <message>
        <source>number of particles N</source>
        <translation>Teilchenzahl N</translation>
    </message>
    <message>
        <source>of daughter 1 to the parent&apos;s flight, in the rest frame (default 90deg)</source>
        <translation>von Tochter 1 zur Flugrichtung der Mutter, im Ruhesystem (Vorgabe 90deg)</translation>
    </message>
    <message>
        <source>of the decay about the parent&apos;s flight (default 0)</source>
        <translation>des Zerfalls um die Flugrichtung der Mutter (Vorgabe 0)</translation>
    </message>
    <message>
        <source>of the first five particles, and of all</source>
        <translation>der ersten fünf Teilchen, und aller</translation>
    </message>
    <message>
        <source>of the simulated momenta, as a fraction (default 0.003)</source>
        <translation>der simulierten Impulse, als Bruchteil (Vorgabe 0.003)</translation>
    </message>
    <message>
        <source>of the simulated parent, GeV (default 15)</source>
        <translation>des simulierten Mutterteilchens, GeV (Vorgabe 15)</translation>
    </message>
    <message>
        <source>of the simulation (default 1)</source>
        <translation>der Simulation (Vorgabe 1)</translation>
    </message>
    <message>
        <source>of the tick labels, in points (default: to suit the page)</source>
        <translation>der Achsenzahlen, in Punkt (Vorgabe: passend zur Seite)</translation>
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
        <translation>eines von %1</translation>
    </message>
    <message>
        <source>one of these two adds too little to their mass for the decay to be worked out</source>
        <translation>eines der beiden trägt zu wenig zur gemeinsamen Masse bei, um den Zerfall zu berechnen</translation>
    </message>
    <message>
        <source>only list the particles found, and whether each is used</source>
        <translation>nur die gefundenen Teilchen auflisten, und ob sie verwendet werden</translation>
    </message>
    <message>
        <source>only then do the file&apos;s masses or energies fit known particles</source>
        <translation>nur dann passen die Massen oder Energien der Datei zu bekannten Teilchen</translation>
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
        <source>other cuts, such as %1</source>
        <translation>weitere Schnitte, etwa %1</translation>
    </message>
    <message>
        <source>other mass</source>
        <translation>andere Masse</translation>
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
        <source>pair of particles</source>
        <translation>Teilchenpaar</translation>
    </message>
    <message>
        <source>pairwise</source>
        <translation>paarweise</translation>
    </message>
    <message>
        <source>parent p</source>
        <translation>p der Mutter</translation>
    </message>
    <message>
        <source>parent&apos;s flight</source>
        <translation>Flug der Mutter</translation>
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
        <source>particle %1 has no whole momentum (%2)</source>
        <translation>Teilchen %1 hat keinen vollständigen Impuls (%2)</translation>
    </message>
    <message>
        <source>particle %1 is absent</source>
        <translation>Teilchen %1 fehlt</translation>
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
        <source>photon</source>
        <translation>Photon</translation>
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
        <source>print the summary as JSON</source>
        <translation>die Zusammenfassung als JSON ausgeben</translation>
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
        <source>reading failed part of the way through</source>
        <translation>das Lesen ist mittendrin gescheitert</translation>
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
        <source>resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>row by row</source>
        <translation>zeilenweise</translation>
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
        <source>series diverge</source>
        <translation>Reihen divergieren</translation>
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
        <source>simulated</source>
        <translation>simuliert</translation>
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
        <source>tau</source>
        <translation>Tau</translation>
    </message>
    <message>
        <source>tau neutrino</source>
        <translation>Tau-Neutrino</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>that frame is too close to the speed of light to be worked out</source>
        <translation>dieses Bezugssystem ist der Lichtgeschwindigkeit zu nahe, um es zu berechnen</translation>
    </message>
    <message>
        <source>the argument %1 is not UTF-8; if it names a file, rename the file</source>
        <translation>das Argument %1 ist kein UTF-8; falls es eine Datei nennt, benennen Sie sie um</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or a thousands separator, and no other number settles it; save the file with decimal points and no thousands separators</source>
        <translation>das Komma in %1 kann ein Dezimalkomma oder ein Tausendertrenner sein, und keine andere Zahl klärt das; speichern Sie die Datei mit Dezimalpunkten und ohne Tausendertrenner</translation>
    </message>
    <message>
        <source>the cut %1 is on particle %2, but only %3 are combined</source>
        <translation>der Schnitt %1 gilt Teilchen %2, doch es werden nur %3 kombiniert</translation>
    </message>
    <message>
        <source>the daughters of the decay, or left out</source>
        <translation>das Tochterpaar des Zerfalls oder weggelassen</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1 and %2 GeV, are together heavier than the parent&apos;s %3 GeV</source>
        <translation>die Tochtermassen, %1 und %2 GeV, sind zusammen größer als die %3 GeV des Mutterteilchens</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1, %2 and %3 GeV, are together heavier than the parent&apos;s %4 GeV</source>
        <translation>die Tochtermassen, %1, %2 und %3 GeV, sind zusammen größer als die %4 GeV des Mutterteilchens</translation>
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
        <source>the file has a header but no events below it</source>
        <translation>die Datei hat eine Kopfzeile, aber keine Ereignisse darunter</translation>
    </message>
    <message>
        <source>the file has more events than the limit of 20 million</source>
        <translation>die Datei hat mehr Ereignisse als die Grenze von 20 Millionen</translation>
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
        <translation>das Fitfenster, %1 bis %2, ist kein Massenbereich; es muss steigen und zwischen 0 und 1e12 GeV liegen</translation>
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
        <source>the masses in column %1 are far above the momenta, and may be in MeV beside GeV; add the unit to the names of these columns, as in pt1 (GeV) and m1 (MeV)</source>
        <translation>die Massen in Spalte %1 liegen weit über den Impulsen und stehen vielleicht in MeV neben GeV; ergänzen Sie die Einheit in den Spaltennamen, etwa pt1 (GeV) und m1 (MeV)</translation>
    </message>
    <message>
        <source>the masses in column %1 are in MeV, but the header names no unit for the momenta</source>
        <translation>die Massen in Spalte %1 stehen in MeV, doch die Kopfzeile nennt keine Einheit für die Impulse</translation>
    </message>
    <message>
        <source>the momentum of particle %1 is above the limit of 1e12 GeV</source>
        <translation>der Impuls von Teilchen %1 liegt über der Grenze von 1e12 GeV</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>der Name einer Datei</translation>
    </message>
    <message>
        <source>the number of events, %1, is outside the limit of 1 to 20 million</source>
        <translation>die Zahl der Ereignisse, %1, liegt außerhalb der Grenzen 1 bis 20 Millionen</translation>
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
        <translation>die Masse des Paars, %1 GeV, liegt außerhalb ihres Bereichs von %2 bis %3 GeV</translation>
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
        <source>the resolution, %1%, is outside the range 0 to 20%</source>
        <translation>die Auflösung, %1%, liegt außerhalb des Bereichs 0 bis 20%</translation>
    </message>
    <message>
        <source>the rows of one event are longer than the limit of 8 MiB</source>
        <translation>die Zeilen eines Ereignisses überschreiten die Grenze von 8 MiB</translation>
    </message>
    <message>
        <source>the same parts</source>
        <translation>dieselben Teile</translation>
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
        <source>the sweep must end at another value than it starts</source>
        <translation>der Durchlauf muss bei einem anderen Wert enden, als er beginnt</translation>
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
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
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
        <source>those to combine, with commas, as --list names them</source>
        <translation>die zu kombinierenden, mit Kommas, wie --list sie nennt</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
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
        <source>tolerance %1</source>
        <translation>Toleranz %1</translation>
    </message>
    <message>
        <source>too few events: the window has %1, and a fit needs %2</source>
        <translation>zu wenige Ereignisse: Das Fenster hat %1, und ein Fit braucht %2</translation>
    </message>
    <message>
        <source>top</source>
        <translation>Top</translation>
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
        <translation>ein Zahlenpaar mit der kleineren zuerst</translation>
    </message>
    <message>
        <source>two species or masses</source>
        <translation>ein Paar von Sorten oder Massen</translation>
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
        <source>undecided: the file does not tell which particles to combine</source>
        <translation>offen: Die Datei verrät nicht, welche Teilchen zu kombinieren sind</translation>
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
        <source>what to draw (default: the scene&apos;s own view, or else overview)</source>
        <translation>was gezeichnet wird (Vorgabe: die Ansicht der Szene, sonst overview)</translation>
    </message>
    <message>
        <source>where it ends</source>
        <translation>wo er endet</translation>
    </message>
    <message>
        <source>where the sweep starts (default: as Play)</source>
        <translation>wo der Durchlauf beginnt (Vorgabe: wie beim Abspielen)</translation>
    </message>
    <message>
        <source>write to a file</source>
        <translation>in eine Datei schreiben</translation>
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
        <translation>y = %1 bringt η außerhalb der Grenzen -20 bis 20</translation>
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
        <source>α particle</source>
        <translation>α-Teilchen</translation>
    </message>
    <message>
        <source>η = %1 is outside the limit of -20 to 20 for eta</source>
        <translation>η = %1 liegt außerhalb der Grenzen -20 bis 20 für eta</translation>
    </message>
    <message>
        <source>η meson</source>
        <translation>η-Meson</translation>
    </message>
    <message>
        <source>η of the particle varied</source>
        <translation>η des variierten Teilchens</translation>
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
        <source>φ meson</source>
        <translation>φ Meson</translation>
    </message>
    <message>
        <source>φ must be a finite angle</source>
        <translation>φ muss ein endlicher Winkel sein</translation>
    </message>
</context>
</TS>
