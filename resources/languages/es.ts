<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Help</name>
    <message>
        <source>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>Término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>(&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term</source>
        <translation>Término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>0.105, 0,105, 1.05e-1, 105 MeV; 30°, 0.5 rad, pi/2. Enter takes it and Escape drops it</source>
        <translation>0.105, 0,105, 1.05e-1, 105 MeV; 30°, 0.5 rad, pi/2. Intro lo acepta y Esc lo descarta</translation>
    </message>
    <message>
        <source>A negative &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is shaded, and its mass is drawn as −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. The paper gives this term for two particles; for more, the program carries its method on, and labels it so.</source>
        <translation>Una &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negativa se sombrea, y su masa se dibuja como −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. El artículo da este término para dos partículas; para más, el programa extiende su método y así lo indica.</translation>
    </message>
    <message>
        <source>A system</source>
        <translation>Un sistema</translation>
    </message>
    <message>
        <source>Add a particle; choose a decay</source>
        <translation>Añadir una partícula; elegir una desintegración</translation>
    </message>
    <message>
        <source>Arrow keys, or the wheel once focused</source>
        <translation>Flechas, o la rueda si tiene el foco</translation>
    </message>
    <message>
        <source>Check it yourself</source>
        <translation>Compruébalo</translation>
    </message>
    <message>
        <source>Choose the window of the fit</source>
        <translation>Elegir la ventana del ajuste</translation>
    </message>
    <message>
        <source>Click an end&apos;s number, or Enter</source>
        <translation>Clic en el número de un extremo, o Intro</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Clic en la leyenda</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+7</source>
        <translation>Ctrl+1 a Ctrl+7</translation>
    </message>
    <message>
        <source>Ctrl+E; Ctrl+Shift+E; Ctrl+C</source>
        <translation>Ctrl+E; Ctrl+Mayús+E; Ctrl+C</translation>
    </message>
    <message>
        <source>Ctrl+L; Page Down, Page Up</source>
        <translation>Ctrl+L; Av Pág, Re Pág</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N; Ctrl+D</source>
        <translation>Ctrl+Mayús+N; Ctrl+D</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Mayús+O</translation>
    </message>
    <message>
        <source>Ctrl+Z; Ctrl+Shift+Z; Ctrl+R</source>
        <translation>Ctrl+Z; Ctrl+Mayús+Z; Ctrl+R</translation>
    </message>
    <message>
        <source>Curves, axes, zoom and export by keyboard</source>
        <translation>Curvas, ejes, zoom y exportación con el teclado</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doble clic</translation>
    </message>
    <message>
        <source>Drag across a peak, with a fit on</source>
        <translation>Arrastrar sobre un pico, con el ajuste activo</translation>
    </message>
    <message>
        <source>Drag elsewhere, or with Shift</source>
        <translation>Arrastrar en otro sitio, o con Mayús</translation>
    </message>
    <message>
        <source>Drag finely</source>
        <translation>Arrastre fino</translation>
    </message>
    <message>
        <source>Drag the marker or an arrow</source>
        <translation>Arrastrar el marcador o una flecha</translation>
    </message>
    <message>
        <source>Each approximate mass is the root of the terms up to its order. No term is negative, so every approximation is low. The massless formula leaves out at least (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;, at any energy.</source>
        <translation>Cada masa aproximada es la raíz de los términos hasta su orden. Ningún término es negativo, así que toda aproximación se queda corta. La fórmula sin masa omite al menos (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;, a cualquier energía.</translation>
    </message>
    <message>
        <source>Energies, momenta and masses are in GeV, with &lt;i&gt;c&lt;/i&gt; = 1. The beam runs along &lt;i&gt;z&lt;/i&gt;.</source>
        <translation>Energías, momentos y masas están en GeV, con &lt;i&gt;c&lt;/i&gt; = 1. El haz va a lo largo de &lt;i&gt;z&lt;/i&gt;.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>Export the figure; export a slider&apos;s sweep; copy the figure</source>
        <translation>Exportar la figura; exportar el barrido de un deslizador; copiar la figura</translation>
    </message>
    <message>
        <source>F5; Escape</source>
        <translation>F5; Esc</translation>
    </message>
    <message>
        <source>Freeze the curves as ghosts, or clear them</source>
        <translation>Congelar las curvas como trazas tenues, o borrarlas</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Ir a una pestaña</translation>
    </message>
    <message>
        <source>Go to an end</source>
        <translation>Ir a un extremo</translation>
    </message>
    <message>
        <source>Hide or show a curve</source>
        <translation>Ocultar o mostrar una curva</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Inicio, Fin</translation>
    </message>
    <message>
        <source>Invariant Mass Explorer @VERSION@</source>
        <translation>Invariant Mass Explorer @VERSION@</translation>
    </message>
    <message>
        <source>Let go at an end</source>
        <translation>Soltar en un extremo</translation>
    </message>
    <message>
        <source>Lower &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. The error left by the corrected term falls as the sixth power; that left by the published term falls only as the fourth.</source>
        <translation>Reduce &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. El error que deja el término corregido cae con la sexta potencia; el que deja el publicado, solo con la cuarta.</translation>
    </message>
    <message>
        <source>M. P. Fewell&apos;s paper of 2026 derives the corrections that this program shows. In its equation (12) a term in cos &lt;i&gt;θ&lt;/i&gt; has the wrong sign, so that it prints 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; for 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. The slip passes into the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term of &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, equation (26). The (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; results are not affected.</source>
        <translation>El artículo de M. P. Fewell de 2026 deduce las correcciones que muestra este programa. En su ecuación (12) un término en cos &lt;i&gt;θ&lt;/i&gt; tiene el signo equivocado, de modo que figura 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; en lugar de 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. El desliz pasa al término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; de &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, ecuación (26). Los resultados en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; no se ven afectados.</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Sin masa</translation>
    </message>
    <message>
        <source>Move the system</source>
        <translation>Mover el sistema</translation>
    </message>
    <message>
        <source>New, open and save a scene</source>
        <translation>Crear, abrir y guardar una escena</translation>
    </message>
    <message>
        <source>One particle</source>
        <translation>Una partícula</translation>
    </message>
    <message>
        <source>One step; with Shift a tenth, with Ctrl ten</source>
        <translation>Un paso; con Mayús una décima, con Ctrl diez</translation>
    </message>
    <message>
        <source>Open a file of events</source>
        <translation>Abrir un archivo de eventos</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Particle masses are those of the Particle Data Group (2026). Real collisions for the Events tab are at &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</source>
        <translation>Las masas de las partículas son las del Particle Data Group (2026). Hay colisiones reales para la pestaña Eventos en &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>Play or stop</source>
        <translation>Reproducir o parar</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficas</translation>
    </message>
    <message>
        <source>Present; return</source>
        <translation>Presentar; volver</translation>
    </message>
    <message>
        <source>Pseudorapidity</source>
        <translation>Pseudorrapidez</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Resto</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Restablecer el zoom</translation>
    </message>
    <message>
        <source>Right-click, or Tab to the plot&apos;s menu button</source>
        <translation>Clic derecho, o Tab hasta el botón de menú de la gráfica</translation>
    </message>
    <message>
        <source>Series of one particle</source>
        <translation>Series de una partícula</translation>
    </message>
    <message>
        <source>Set the range</source>
        <translation>Fijar el intervalo</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>Mayús al arrastrar</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Square root</source>
        <translation>Raíz cuadrada</translation>
    </message>
    <message>
        <source>Start the lessons; next, previous</source>
        <translation>Empezar las lecciones; siguiente, anterior</translation>
    </message>
    <message>
        <source>The exact invariant mass of a set of particles, beside the massless formula and its corrections as derived by M. P. Fewell (2026).</source>
        <translation>La masa invariante exacta de un conjunto de partículas, junto a la fórmula sin masa y sus correcciones según M. P. Fewell (2026).</translation>
    </message>
    <message>
        <source>The paper&apos;s equation (16) gives &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; a correction, but &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; holds exactly.</source>
        <translation>La ecuación (16) del artículo da una corrección a &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt;, pero &lt;i&gt;p&lt;sub&gt;z&lt;/sub&gt;&lt;/i&gt; = &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;/sub&gt; sinh &lt;i&gt;η&lt;/i&gt; se cumple exactamente.</translation>
    </message>
    <message>
        <source>The program computes with the corrected term. &lt;b&gt;As published&lt;/b&gt; adds the printed one, and the mass that follows from it. We know of no published erratum: the correction is this project&apos;s own.</source>
        <translation>El programa calcula con el término corregido. &lt;b&gt;Publicado&lt;/b&gt; añade el impreso y la masa que resulta de él. No conocemos ninguna fe de erratas: la corrección es de este proyecto.</translation>
    </message>
    <message>
        <source>The range moves on</source>
        <translation>El intervalo se desplaza</translation>
    </message>
    <message>
        <source>The two agree where all particles are at &lt;i&gt;η&lt;/i&gt; = 0. Away from it the published term grows without bound, and can make &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negative.</source>
        <translation>Ambos coinciden cuando todas las partículas están en &lt;i&gt;η&lt;/i&gt; = 0. Lejos de ahí el término publicado crece sin límite y puede hacer negativa &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;.</translation>
    </message>
    <message>
        <source>The two sources of the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>Las dos fuentes del término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, QCustomPlot, Eigen and giflib.</source>
        <translation>Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, sin garantía alguna. Usa Qt, QCustomPlot, Eigen y giflib.</translation>
    </message>
    <message>
        <source>This page; the formulas</source>
        <translation>Esta página; las fórmulas</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Título y notas</translation>
    </message>
    <message>
        <source>Typing</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Undo; redo; reset all</source>
        <translation>Deshacer; rehacer; restablecer todo</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Why there are two (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; terms</source>
        <translation>Por qué hay dos términos en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>With &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; and &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;, and while &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</source>
        <translation>Con &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; y &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;, mientras &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</translation>
    </message>
    <message>
        <source>With &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, at every angle:</source>
        <translation>Con &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, a cualquier ángulo:</translation>
    </message>
    <message>
        <source>Zoom; over an axis, only that axis</source>
        <translation>Zoom; sobre un eje, solo ese eje</translation>
    </message>
    <message>
        <source>the exact &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; less these three</source>
        <translation>la &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; exacta menos estos tres</translation>
    </message>
    <message>
        <source>Σ&lt;sub&gt;pairs&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</source>
        <translation>Σ&lt;sub&gt;pares&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>A Z decays to two muons, which are so light that the massless formula is only {shift0_mev:2} MeV low, far less than a detector can resolve. Its dashed line lies on the exact one whatever the Z&apos;s momentum and the decay&apos;s angle.</source>
        <translation>Un Z se desintegra en dos muones, tan ligeros que la fórmula sin masa solo se queda corta en {shift0_mev:2} MeV, mucho menos de lo que resuelve un detector. Su línea discontinua cae sobre la exacta, sean cuales sean el momento del Z y el ángulo de desintegración.</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays J/ψ → μ⁺μ⁻. Its errors spread the masses by about 20 MeV, yet a fit finds the middle of the peak a hundred times more closely, and agrees with the true 3.0969 GeV. The massless formula misses by many times that error.</source>
        <translation>Un detector simulado mide 10 000 desintegraciones J/ψ → μ⁺μ⁻. Sus errores dispersan las masas unos 20 MeV, pero un ajuste halla el centro del pico con cien veces más precisión y concuerda con el valor real, 3.0969 GeV. La fórmula sin masa se desvía muchas veces ese error.</translation>
    </message>
    <message>
        <source>A top pair near threshold</source>
        <translation>Un par top cerca del umbral</translation>
    </message>
    <message>
        <source>Add the energies as numbers and the momenta as arrows. What the total momentum leaves of the total energy is the invariant mass: M² = (ΣE)² − |Σp|². These two photons have no mass of their own, yet at an angle of {opening_angle:3}° they have M = {m_exact:3} GeV together.</source>
        <translation>Suma las energías como números y los momentos como flechas. Lo que el momento total deja de la energía total es la masa invariante: M² = (ΣE)² − |Σp|². Estos dos fotones no tienen masa propia, pero con un ángulo de {opening_angle:3}° tienen juntos M = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>An observer who moves along the beam measures other energies and other angles: that change of view is a boost. The energies now add up to {energy_sum:3} GeV, but every observer finds the same M = {m_exact:4} GeV. That is why M can name the particle that decayed.</source>
        <translation>Un observador que se mueve a lo largo del haz mide otras energías y otros ángulos: ese cambio de sistema de referencia es un boost. Las energías suman ahora {energy_sum:3} GeV, pero todos los observadores hallan la misma M = {m_exact:4} GeV. Por eso M identifica a la partícula que se desintegró.</translation>
    </message>
    <message>
        <source>Collider against fixed target</source>
        <translation>Colisionador frente a blanco fijo</translation>
    </message>
    <message>
        <source>Collider physicists often put p in the place of E, as if each particle had no mass. That always gives too little. With m/E up to {largest_m_over_e:2} the formula is {error0:2%} low. A correction in (m/E)² leaves it {error1:2%} low, and one in (m/E)⁴ leaves it {error2:2%} low.</source>
        <translation>En física de colisionadores se suele poner p en lugar de E, como si las partículas no tuvieran masa. Eso siempre da de menos. Con m/E de hasta {largest_m_over_e:2} la fórmula se queda corta en un {error0:2%}. Una corrección en (m/E)² lo reduce al {error1:2%}, y otra en (m/E)⁴ al {error2:2%}.</translation>
    </message>
    <message>
        <source>Drag p of particle 2 from 0 to 10 GeV, so that it meets the beam head on. The triangle&apos;s base shrinks to nothing, and M becomes all of ΣE.</source>
        <translation>Arrastra p de la partícula 2 de 0 a 10 GeV, para que choque de frente con el haz. La base del triángulo se reduce a nada, y M pasa a ser toda ΣE.</translation>
    </message>
    <message>
        <source>Drag the Z&apos;s momentum p: the muons fly closer together, and M holds still. Then switch on Relative error, and read the axis: a few parts in a million.</source>
        <translation>Arrastra el momento p del Z: los muones vuelan más juntos, y M no cambia. Activa luego Error relativo y lee el eje: unas pocas partes por millón.</translation>
    </message>
    <message>
        <source>Drag the marker from m/E = 0.1 to 0.01. The three fall by 10², 10⁴ and 10⁶.</source>
        <translation>Arrastra el marcador de m/E = 0.1 a 0.01. Los tres caen en factores 10², 10⁴ y 10⁶.</translation>
    </message>
    <message>
        <source>Drag the marker to the left, which gives both quarks more energy. Where does the error to (m/E)² fall below 0.01, or 1%?</source>
        <translation>Arrastra el marcador a la izquierda, lo que da más energía a ambos quarks. ¿Dónde baja de 0.01, o el 1%, el error hasta (m/E)²?</translation>
    </message>
    <message>
        <source>Drag the marker, the upright line, to the left. All four curves meet as m/E goes to 0.</source>
        <translation>Arrastra el marcador, la línea vertical, hacia la izquierda. Las cuatro curvas se juntan cuando m/E tiende a 0.</translation>
    </message>
    <message>
        <source>Drag the tip of the second arrow round its arc. Back to back, the momenta cancel and M = ΣE. Side by side, M = 0.</source>
        <translation>Arrastra la punta de la segunda flecha por su arco. En sentidos opuestos, los momentos se cancelan y M = ΣE. En paralelo, M = 0.</translation>
    </message>
    <message>
        <source>Drag the tolerance, and the thick line moves. Then raise the order, and watch it climb.</source>
        <translation>Arrastra la tolerancia y la línea gruesa se mueve. Sube luego el orden y mira cómo asciende.</translation>
    </message>
    <message>
        <source>Drag η of particle 2. Both sources change, and their sum does not.</source>
        <translation>Arrastra η de la partícula 2. Las dos fuentes cambian, y su suma no.</translation>
    </message>
    <message>
        <source>Drag η₁ to 0, where the two nearly agree, and then to 4, where the published term exceeds even the massless term.</source>
        <translation>Arrastra η₁ a 0, donde ambos casi coinciden, y luego a 4, donde el término publicado supera incluso al término sin masa.</translation>
    </message>
    <message>
        <source>Drag θ* towards 180°. The kaon&apos;s arrow in the laboratory shrinks, and the massless mass falls away while M holds still.</source>
        <translation>Arrastra θ* hacia 180°. La flecha del kaón en el laboratorio se acorta, y la aproximación sin masa cae mientras M no cambia.</translation>
    </message>
    <message>
        <source>Drag φ of particle 1 to the left, towards the other muon. The Z&apos;s tall bar collapses, and the total falls with it.</source>
        <translation>Arrastra φ de la partícula 1 a la izquierda, hacia el otro muon. La barra alta del Z se hunde, y el total cae con ella.</translation>
    </message>
    <message>
        <source>Drag φ of particle 1. The bars of its two pairs change, and that of the pair 2,3 does not.</source>
        <translation>Arrastra φ de la partícula 1. Las barras de sus dos pares cambian, y la del par 2,3 no.</translation>
    </message>
    <message>
        <source>Fewell&apos;s paper has a sign slip in its equation (12), which passes into its (m/E)⁴ term. The correction is this project&apos;s own, and you can check it: exact M² less the first two terms is {msq_rest1:3} GeV². The corrected term gives {msq_term2:3} GeV², and the one as published {msq_term2_published:3} GeV².</source>
        <translation>El artículo de Fewell tiene un error de signo en su ecuación (12), que pasa a su término en (m/E)⁴. La corrección es de este proyecto, y puedes comprobarla: la M² exacta menos los dos primeros términos es {msq_rest1:3} GeV². El término corregido da {msq_term2:3} GeV², y el publicado {msq_term2_published:3} GeV².</translation>
    </message>
    <message>
        <source>Five particles, and more</source>
        <translation>Cinco partículas, y más</translation>
    </message>
    <message>
        <source>Four particles: H → 4ℓ</source>
        <translation>Cuatro partículas: H → 4ℓ</translation>
    </message>
    <message>
        <source>In collider variables the formula seems to make two approximations: the square root mT = √(pT² + m²) becomes pT, and the rapidity becomes the pseudorapidity, y ≈ η. Each alone is a large error near the beam. But their sum is level: it is just the (m/E)² term, here {msq_term1:3} GeV².</source>
        <translation>En variables de colisionador, la fórmula parece hacer dos aproximaciones: la raíz cuadrada mT = √(pT² + m²) pasa a ser pT, y la rapidez, la pseudorrapidez, y ≈ η. Cada una por separado es un gran error cerca del haz. Pero su suma es constante: es justo el término (m/E)², aquí {msq_term1:3} GeV².</translation>
    </message>
    <message>
        <source>In its rest frame a D⁰ throws a kaon and a pion back to back, at the angle θ* to its own flight. A daughter thrown backwards is slow in the laboratory, and a slow daughter spoils the massless formula. At θ* = {decay_angle:3}° it is {error0:2%} low, so one true mass becomes a smear of wrong ones.</source>
        <translation>En su sistema en reposo, un D⁰ emite un kaón y un pion en sentidos opuestos, con un ángulo θ* respecto a su dirección de vuelo. Una hija emitida hacia atrás es lenta en el laboratorio, y una hija lenta estropea la fórmula sin masa. Con θ* = {decay_angle:3}° se queda corta en un {error0:2%}: una masa verdadera se convierte en una franja de masas falsas.</translation>
    </message>
    <message>
        <source>Kaon 1 has m/E = {m_over_e:2}, yet the massless formula gives {m_order0:3} GeV for a φ of {m_exact:4} GeV. What it leaves out of M² is never less than (Σm)², and the kaons&apos; masses make up {mass_sum:3} GeV of the φ. So a small m/E is not enough: the masses must also be small beside M.</source>
        <translation>El kaón 1 tiene m/E = {m_over_e:2}, y aun así la fórmula sin masa da {m_order0:3} GeV para un φ de {m_exact:4} GeV. Lo que omite de M² nunca es menor que (Σm)², y las masas de los kaones suponen {mass_sum:3} GeV del φ. No basta con un m/E pequeño: las masas también deben ser pequeñas frente a M.</translation>
    </message>
    <message>
        <source>M is the energy that a collision can turn into new particles. When a beam hits a target at rest, most of the energy only carries the debris forward. These two protons bring ΣE = {energy_sum:3} GeV, of which M = {m_exact:3} GeV can be used. At 450 GeV a fixed target gives 29 GeV, and a collider 900 GeV.</source>
        <translation>M es la energía que una colisión puede convertir en partículas nuevas. Cuando un haz incide en un blanco en reposo, casi toda la energía solo arrastra los restos hacia delante. Estos dos protones aportan ΣE = {energy_sum:3} GeV, de los que se aprovechan M = {m_exact:3} GeV. A 450 GeV un blanco fijo da 29 GeV, y un colisionador 900 GeV.</translation>
    </message>
    <message>
        <source>Measure a peak</source>
        <translation>Medir un pico</translation>
    </message>
    <message>
        <source>Near their threshold of {mass_sum:3} GeV, two top quarks have little energy to spare. At M = {m_exact:3} GeV they have m/E up to {largest_m_over_e:2}. The massless formula is {error0:2%} low, to (m/E)² it is {error1:2%} low, and to (m/E)⁴ {error2:2%} low. The series converges for every m/E below 1, but slowly near 1.</source>
        <translation>Cerca de su umbral de {mass_sum:3} GeV, a dos quarks top les sobra poca energía. Con M = {m_exact:3} GeV tienen m/E de hasta {largest_m_over_e:2}. La fórmula sin masa se queda corta en un {error0:2%}; hasta (m/E)², en un {error1:2%}; hasta (m/E)⁴, en un {error2:2%}. La serie converge para todo m/E menor que 1, pero despacio cerca de 1.</translation>
    </message>
    <message>
        <source>On logarithmic axes a power is a straight line, and its slope is the exponent. At m/E = {m_over_e:2} the (m/E)² term is {msq_term1:2} GeV², the (m/E)⁴ term {msq_term2:2} GeV² and the remainder {msq_rest2:2} GeV², while the massless term stays near {msq_term0:3} GeV².</source>
        <translation>En ejes logarítmicos una potencia es una recta, y su pendiente es el exponente. Con m/E = {m_over_e:2} el término en (m/E)² vale {msq_term1:2} GeV², el término en (m/E)⁴ {msq_term2:2} GeV² y el resto {msq_rest2:2} GeV², mientras el término sin masa sigue cerca de {msq_term0:3} GeV².</translation>
    </message>
    <message>
        <source>Press Play beside Boost. On the right both energies change, and on the left M does not.</source>
        <translation>Pulsa Reproducir junto a Boost. A la derecha cambian las dos energías; a la izquierda M no cambia.</translation>
    </message>
    <message>
        <source>Raise E of particle 1, and watch the shaded regions retreat.</source>
        <translation>Sube E de la partícula 1 y mira cómo retroceden las zonas sombreadas.</translation>
    </message>
    <message>
        <source>Raise m of particle 1. At the lower left the bars grow, and “pairwise” stays equal to “direct”.</source>
        <translation>Sube m de la partícula 1. Abajo a la izquierda crecen las barras, y «por pares» sigue igual a «directo».</translation>
    </message>
    <message>
        <source>Raise the cut on pT: fewer events are kept, and the error of M grows. Then drag across the peak to fit another window.</source>
        <translation>Sube el corte en pT: quedan menos eventos y el error de M crece. Luego arrastra sobre el pico para ajustar otra ventana.</translation>
    </message>
    <message>
        <source>Raise the parent&apos;s momentum: the shift does not go away. Then choose Z → μ⁺μ⁻, whose two peaks coincide, or open a real CMS file.</source>
        <translation>Sube el momento de la madre: el desplazamiento no desaparece. Elige luego Z → μ⁺μ⁻, cuyos dos picos coinciden, o abre un archivo real de CMS.</translation>
    </message>
    <message>
        <source>Raise the φ&apos;s momentum p to 100 GeV. The kaons&apos; m/E becomes tiny, and the dashed massless line stays as far below the exact one.</source>
        <translation>Sube el momento p del φ a 100 GeV. El m/E de los kaones se hace diminuto, y la línea discontinua sin masa sigue igual de lejos de la exacta.</translation>
    </message>
    <message>
        <source>Rapidity and pseudorapidity</source>
        <translation>Rapidez y pseudorrapidez</translation>
    </message>
    <message>
        <source>Summing the (m/E)² corrections of all ten pairs counts each particle&apos;s own part too often. Take away (N − 2) Σ p²(m/E)² and the result equals the direct term, for every N. On average the correction matters less as particles are added, though single systems scatter widely.</source>
        <translation>Al sumar las correcciones en (m/E)² de los diez pares, la parte propia de cada partícula se cuenta de más. Resta (N − 2) Σ p²(m/E)² y el resultado es igual al término directo, para todo N. En promedio la corrección pesa menos al añadir partículas, aunque los sistemas concretos se dispersan mucho.</translation>
    </message>
    <message>
        <source>Switch on Freeze, then hold pT instead of E. The level lines bend away from their faint ghosts.</source>
        <translation>Activa Congelar y fija luego pT en vez de E. Las líneas horizontales se apartan de sus trazas tenues.</translation>
    </message>
    <message>
        <source>The (m/E)⁴ term as published</source>
        <translation>El término en (m/E)⁴ publicado</translation>
    </message>
    <message>
        <source>The colours show the error in the mass as particle 1 turns and m/E changes. Below the thick white line it is within the tolerance of {tolerance:2%}. The line dips where the two particles fly close together, since M is smallest there. At the present directions the massless formula is good up to m/E = {limit0:2}, and with the (m/E)² correction up to {limit1:2}.</source>
        <translation>Los colores muestran el error en la masa al girar la partícula 1 y cambiar m/E. Bajo la línea blanca gruesa está dentro de la tolerancia del {tolerance:2%}. La línea baja donde las dos partículas vuelan juntas, pues ahí M es mínima. Con las direcciones actuales la fórmula sin masa sirve hasta m/E = {limit0:2}, y con la corrección en (m/E)² hasta {limit1:2}.</translation>
    </message>
    <message>
        <source>The decay angle decides</source>
        <translation>El ángulo de desintegración decide</translation>
    </message>
    <message>
        <source>The formula displaces a peak</source>
        <translation>La fórmula desplaza un pico</translation>
    </message>
    <message>
        <source>The massless formula</source>
        <translation>La fórmula sin masa</translation>
    </message>
    <message>
        <source>The massless formula&apos;s one approximation is E ≈ p, and no angle enters it. So at fixed m and E only the massless term changes with η: every correction is a level line. At fixed pT it is otherwise, because E then grows towards the beam.</source>
        <translation>La única aproximación de la fórmula sin masa es E ≈ p, y en ella no interviene ningún ángulo. Por eso, con m y E fijas, solo el término sin masa cambia con η: cada corrección es una línea horizontal. Con pT fijo no es así, porque E crece entonces hacia el haz.</translation>
    </message>
    <message>
        <source>The pseudorapidity depends on the angle alone, while the rapidity knows the mass, and is always nearer to 0. Particle 1 has η = {eta:2} and y = {y:3}. The series for y − η and for mT/pT converge only while (m/E)² sinh²η &lt; 1; in the shaded regions more terms do not help.</source>
        <translation>La pseudorrapidez solo depende del ángulo; la rapidez depende también de la masa y siempre está más cerca de 0. La partícula 1 tiene η = {eta:2} e y = {y:3}. Las series de y − η y de mT/pT solo convergen mientras (m/E)² sinh²η &lt; 1; en las zonas sombreadas más términos no ayudan.</translation>
    </message>
    <message>
        <source>The slopes 2, 4 and 6</source>
        <translation>Las pendientes 2, 4 y 6</translation>
    </message>
    <message>
        <source>These are simulated decays D⁰ → K⁻π⁺. The exact masses pile up at the D⁰ mass. The massless formula moves the peak down and smears it, by an amount that differs from event to event; the (m/E)² correction brings nearly all of it back.</source>
        <translation>Son desintegraciones simuladas D⁰ → K⁻π⁺. Las masas exactas se acumulan en la masa del D⁰. La fórmula sin masa desplaza el pico hacia abajo y lo ensancha, en una cantidad distinta en cada evento; la corrección en (m/E)² lo recupera casi todo.</translation>
    </message>
    <message>
        <source>These three pions start as the daughters of a kaon of 0.494 GeV. The massless M² of any system is the sum of the massless M² of its pairs: the three pale bars stack up to the solid one. That gives only {m_order0:3} GeV, while the exact mass is {m_exact:3} GeV, most of which is the pions&apos; own mass.</source>
        <translation>Estos tres piones empiezan como hijas de un kaón de 0.494 GeV. La M² sin masa de cualquier sistema es la suma de las M² sin masa de sus pares: las tres barras pálidas se apilan hasta la oscura. Eso da solo {m_order0:3} GeV, mientras que la masa exacta es {m_exact:3} GeV, en su mayor parte la masa propia de los piones.</translation>
    </message>
    <message>
        <source>These two muons and two electrons start as the daughters of a Higgs boson of 125 GeV. Four particles make six pairs, and the pair 1,2 of muons came from a Z of 91 GeV. The leptons are so light that the massless sum of the pairs is only {shift0_mev:2} MeV below the exact {m_exact:4} GeV.</source>
        <translation>Estos dos muones y dos electrones empiezan como hijas de un bosón de Higgs de 125 GeV. Cuatro partículas forman seis pares, y el par 1,2 de muones procede de un Z de 91 GeV. Los leptones son tan ligeros que la suma sin masa de los pares queda solo {shift0_mev:2} MeV por debajo de los {m_exact:4} GeV exactos.</translation>
    </message>
    <message>
        <source>Three particles: K⁺ → π⁺π⁺π⁻</source>
        <translation>Tres partículas: K⁺ → π⁺π⁺π⁻</translation>
    </message>
    <message>
        <source>Two sources that partly cancel</source>
        <translation>Dos fuentes que se cancelan en parte</translation>
    </message>
    <message>
        <source>What invariant mass is</source>
        <translation>Qué es la masa invariante</translation>
    </message>
    <message>
        <source>What “invariant” means</source>
        <translation>Qué significa «invariante»</translation>
    </message>
    <message>
        <source>Where may I use it?</source>
        <translation>¿Dónde puedo usarla?</translation>
    </message>
    <message>
        <source>Why the corrections are flat in η</source>
        <translation>Por qué las correcciones no dependen de η</translation>
    </message>
    <message>
        <source>Z → μμ: the formula at its best</source>
        <translation>Z → μμ: la fórmula en su mejor caso</translation>
    </message>
    <message>
        <source>φ → K⁺K⁻: wrong at any energy</source>
        <translation>φ → K⁺K⁻: falla a cualquier energía</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>   at rest</source>
        <translation>   en reposo</translation>
    </message>
    <message>
        <source> (%1 × %2 pixels)</source>
        <translation> (%1 × %2 píxeles)</translation>
    </message>
    <message>
        <source>%1 %2 is not one of %3</source>
        <translation>%1 %2 no es ninguno de %3</translation>
    </message>
    <message>
        <source>%1 %2 must be a whole number from %3 to %4</source>
        <translation>%1 %2 debe ser un entero de %3 a %4</translation>
    </message>
    <message>
        <source>%1 (%2 for an absent particle)</source>
        <translation>%1 (%2 por una partícula ausente)</translation>
    </message>
    <message>
        <source>%1 (%2 high)</source>
        <translation>%1 (%2 de más)</translation>
    </message>
    <message>
        <source>%1 (%2 low)</source>
        <translation>%1 (%2 de menos)</translation>
    </message>
    <message>
        <source>%1 (lists and decimal commas need quotes, or semicolons between cells)</source>
        <translation>%1 (las listas y las comas decimales necesitan comillas, o punto y coma entre celdas)</translation>
    </message>
    <message>
        <source>%1 (poor fit)</source>
        <translation>%1 (ajuste pobre)</translation>
    </message>
    <message>
        <source>%1 (seed %2)</source>
        <translation>%1 (semilla %2)</translation>
    </message>
    <message>
        <source>%1 = %2 GeV,  m/E = %3</source>
        <translation>%1 = %2 GeV,  m/E = %3</translation>
    </message>
    <message>
        <source>%1 against %2 from %3 to %4</source>
        <translation>%1 frente a %2 de %3 a %4</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>%1 and %2 may be one particle</source>
        <translation>%1 y %2 pueden ser la misma partícula</translation>
    </message>
    <message>
        <source>%1 at %2 dpi</source>
        <translation>%1 a %2 ppp</translation>
    </message>
    <message>
        <source>%1 at line %2 is not an escape that JSON knows; in a path, write / or \\</source>
        <translation>%1 en la línea %2 no es un escape de JSON; en una ruta, escribe / o \\</translation>
    </message>
    <message>
        <source>%1 cannot hold an animation; use .gif, .pdf for a page a step, or .png for numbered frames</source>
        <translation>%1 no puede contener una animación; usa .gif, .pdf para una página por paso o .png para fotogramas numerados</translation>
    </message>
    <message>
        <source>%1 does not end in a known format; use .png, .pdf, .svg or .csv</source>
        <translation>%1 no acaba en un formato conocido; usa .png, .pdf, .svg o .csv</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds, and their masses matter.</source>
        <translation>%1 no dice qué partículas contiene, y sus masas importan.</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds; name them in the scene&apos;s event_file.species</source>
        <translation>%1 no dice qué partículas contiene; nómbralas en event_file.species de la escena</translation>
    </message>
    <message>
        <source>%1 does not tell which species it holds</source>
        <translation>%1 no dice qué especies contiene</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 desde</translation>
    </message>
    <message>
        <source>%1 has %2, which is not one of %3</source>
        <translation>%1 contiene %2, que no es ninguno de %3</translation>
    </message>
    <message>
        <source>%1 has been edited.</source>
        <translation>%1 se ha modificado.</translation>
    </message>
    <message>
        <source>%1 has no key; commas separate keys here, so write decimals with a point</source>
        <translation>%1 no tiene clave; aquí las comas separan claves, así que escribe los decimales con punto</translation>
    </message>
    <message>
        <source>%1 has no scene file (*.json) that opens.</source>
        <translation>%1 no tiene ningún archivo de escena (*.json) que se pueda abrir.</translation>
    </message>
    <message>
        <source>%1 in the bin %2 to %3 GeV</source>
        <translation>%1 en el bin de %2 a %3 GeV</translation>
    </message>
    <message>
        <source>%1 is %2, not a finite number</source>
        <translation>%1 es %2, no un número finito</translation>
    </message>
    <message>
        <source>%1 is %2, outside the limit of -20 to 20</source>
        <translation>%1 es %2, fuera del límite de -20 a 20</translation>
    </message>
    <message>
        <source>%1 is %2, which is less than the momentum</source>
        <translation>%1 es %2, que es menor que el momento</translation>
    </message>
    <message>
        <source>%1 is %2, which is negative</source>
        <translation>%1 es %2, que es negativo</translation>
    </message>
    <message>
        <source>%1 is %2, which is no angle</source>
        <translation>%1 es %2, que no es un ángulo</translation>
    </message>
    <message>
        <source>%1 is %2, which is no energy</source>
        <translation>%1 es %2, que no es una energía</translation>
    </message>
    <message>
        <source>%1 is %2, which is no known particle</source>
        <translation>%1 es %2, que no es una partícula conocida</translation>
    </message>
    <message>
        <source>%1 is %2, which is no mass</source>
        <translation>%1 es %2, que no es una masa</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3</source>
        <translation>%1 es %2; debe ser %3</translation>
    </message>
    <message>
        <source>%1 is above the limit of 1e12 GeV</source>
        <translation>%1 supera el límite de 1e12 GeV</translation>
    </message>
    <message>
        <source>%1 is below the mass, %2; E must be at least m</source>
        <translation>%1 es menor que la masa, %2; E debe ser al menos m</translation>
    </message>
    <message>
        <source>%1 is both shown and hidden</source>
        <translation>%1 se muestra y se oculta a la vez</translation>
    </message>
    <message>
        <source>%1 is counted twice, since the choice includes a parent of it.</source>
        <translation>%1 se cuenta dos veces, pues la selección incluye a su madre.</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 está vacío</translation>
    </message>
    <message>
        <source>%1 is empty; give its %2</source>
        <translation>%1 está vacío; indica %2</translation>
    </message>
    <message>
        <source>%1 is given more than once</source>
        <translation>%1 aparece más de una vez</translation>
    </message>
    <message>
        <source>%1 is given twice; give it once</source>
        <translation>%1 aparece dos veces; indícalo una sola</translation>
    </message>
    <message>
        <source>%1 is negative; a mass is 0 or more</source>
        <translation>%1 es negativo; una masa es 0 o más</translation>
    </message>
    <message>
        <source>%1 is negative; it must be 0 or more</source>
        <translation>%1 es negativo; debe ser 0 o más</translation>
    </message>
    <message>
        <source>%1 is neither a file nor a command; the commands are eval, sweep, plot, lessons and events</source>
        <translation>%1 no es un archivo ni una orden; las órdenes son eval, sweep, plot, lessons y events</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, as in pt&gt;20, |eta|&lt;2.1 or, for the second particle only, pt2&gt;=500MeV</source>
        <translation>%1 no es un corte: %2. Un corte compara pt, p, E, eta, |eta| o M con un número, como en pt&gt;20, |eta|&lt;2.1 o, solo para la segunda partícula, pt2&gt;=500MeV</translation>
    </message>
    <message>
        <source>%1 is not a frame; give cm, lab, or the number of a particle from 1 to %2</source>
        <translation>%1 no es un sistema de referencia; indica cm, lab o el número de una partícula de 1 a %2</translation>
    </message>
    <message>
        <source>%1 is not a key; the keys are m, E, T, p, pt, eta, theta, y, phi, px, py, pz</source>
        <translation>%1 no es una clave; las claves son m, E, T, p, pt, eta, theta, y, phi, px, py, pz</translation>
    </message>
    <message>
        <source>%1 is not a known key; the keys there are %2</source>
        <translation>%1 no es una clave conocida; ahí las claves son %2</translation>
    </message>
    <message>
        <source>%1 is not a known particle</source>
        <translation>%1 no es una partícula conocida</translation>
    </message>
    <message>
        <source>%1 is not a known particle (nearest: %2)</source>
        <translation>%1 no es una partícula conocida (lo más parecido: %2)</translation>
    </message>
    <message>
        <source>%1 is not a lesson; the lessons are %2</source>
        <translation>%1 no es una lección; las lecciones son %2</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.105 or 105 MeV</source>
        <translation>%1 no es un número como 0.105 o 105 MeV</translation>
    </message>
    <message>
        <source>%1 is not a number such as 0.8 or -1.5e-3</source>
        <translation>%1 no es un número como 0.8 o -1.5e-3</translation>
    </message>
    <message>
        <source>%1 is not a simulated decay; the decays, by parent, are %2</source>
        <translation>%1 no es una desintegración simulada; las que hay, por su madre, son %2</translation>
    </message>
    <message>
        <source>%1 is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm</source>
        <translation>%1 no es un tamaño; escribe ancho x alto con px, mm o in, como 1600x1000 o 85x60mm</translation>
    </message>
    <message>
        <source>%1 is not a slider of this scene; its sliders are %2</source>
        <translation>%1 no es un deslizador de esta escena; sus deslizadores son %2</translation>
    </message>
    <message>
        <source>%1 is not an angle such as 30deg, 0.5rad or pi/2</source>
        <translation>%1 no es un ángulo como 30deg, 0.5rad o pi/2</translation>
    </message>
    <message>
        <source>%1 is not below the speed of light; give a speed such as 0.9c</source>
        <translation>%1 no es menor que la velocidad de la luz; indica una velocidad como 0.9c</translation>
    </message>
    <message>
        <source>%1 is not two numbers with a comma between them, such as -2,2.5</source>
        <translation>%1 no son dos números separados por una coma, como -2,2.5</translation>
    </message>
    <message>
        <source>%1 is outside the limit of -20 to 20</source>
        <translation>%1 está fuera del límite de -20 a 20</translation>
    </message>
    <message>
        <source>%1 is outside the range %2 to %3</source>
        <translation>%1 está fuera del intervalo de %2 a %3</translation>
    </message>
    <message>
        <source>%1 is outside the range 0 to 1</source>
        <translation>%1 está fuera del intervalo de 0 a 1</translation>
    </message>
    <message>
        <source>%1 is outside the range of numbers, about 1e-308 to 1e308</source>
        <translation>%1 está fuera del intervalo de los números, de 1e-308 a 1e308 aproximadamente</translation>
    </message>
    <message>
        <source>%1 is the file being read; write to another</source>
        <translation>%1 es el archivo que se está leyendo; escribe en otro</translation>
    </message>
    <message>
        <source>%1 leaves a massless particle no energy; E must be above 0</source>
        <translation>%1 deja sin energía a una partícula sin masa; E debe ser mayor que 0</translation>
    </message>
    <message>
        <source>%1 may be the parent of %2</source>
        <translation>%1 puede ser la madre de %2</translation>
    </message>
    <message>
        <source>%1 may count other particles again</source>
        <translation>%1 puede contar de nuevo otras partículas</translation>
    </message>
    <message>
        <source>%1 must be an object in { }</source>
        <translation>%1 debe ser un objeto entre { }</translation>
    </message>
    <message>
        <source>%1 must be two daughters or three, such as kaon,pion or m=0.5,m=1,photon</source>
        <translation>%1 debe indicar dos o tres hijas, como kaon,pion o m=0.5,m=1,photon</translation>
    </message>
    <message>
        <source>%1 must be two daughters, such as kaon,pion or m=0.5,m=1</source>
        <translation>%1 deben ser dos hijas, como kaon,pion o m=0.5,m=1</translation>
    </message>
    <message>
        <source>%1 needs infinite energy at fixed mass; start above 0</source>
        <translation>%1 requiere energía infinita con masa fija; empieza por encima de 0</translation>
    </message>
    <message>
        <source>%1 needs infinite mass at fixed pt; stop below 1</source>
        <translation>%1 requiere masa infinita con pt fijo; acaba por debajo de 1</translation>
    </message>
    <message>
        <source>%1 needs one of m and species, and one of E, pt and p</source>
        <translation>%1 necesita uno de m y species, y uno de E, pt y p</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln events, %2</source>
        <comment>%1 of %Ln events, %2</comment>
        <translation>
            <numerusform>%1 de %Ln evento, %2</numerusform>
            <numerusform>%1 de %Ln eventos, %2</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 off by %2 to %3 GeV</source>
        <translation>%1 con error de %2 a %3 GeV</translation>
    </message>
    <message>
        <source>%1 on a straight line, from %2 to %3 GeV; statistical errors</source>
        <translation>%1 sobre una recta, de %2 a %3 GeV; errores estadísticos</translation>
    </message>
    <message>
        <source>%1 outside the range</source>
        <translation>%1 fuera del intervalo</translation>
    </message>
    <message>
        <source>%1 range</source>
        <translation>Intervalo de %1</translation>
    </message>
    <message>
        <source>%1 species were given for %2 particles an event; give one for all, or one for each</source>
        <translation>se han dado %1 especies para %2 partículas por evento; indica una para todas, o una para cada una</translation>
    </message>
    <message>
        <source>%1 takes an energy above the limit of 1e12 GeV</source>
        <translation>%1 requiere una energía superior al límite de 1e12 GeV</translation>
    </message>
    <message>
        <source>%1 to</source>
        <translation>%1 hasta</translation>
    </message>
    <message>
        <source>%1 to %2 GeV</source>
        <translation>de %1 a %2 GeV</translation>
    </message>
    <message>
        <source>%1 would be above the limit of 1 MiB for a scene file; shorten the notes</source>
        <translation>%1 superaría el límite de 1 MiB de un archivo de escena; acorta las notas</translation>
    </message>
    <message>
        <source>%1 × %2 %3, with type of %4 pt</source>
        <translation>%1 × %2 %3, con letra de %4 pt</translation>
    </message>
    <message>
        <source>%1%2 is taken as %2 radians, which is more than a full turn; for degrees, write %1%2deg</source>
        <translation>%1%2 se toma como %2 radianes, más de una vuelta completa; para grados, escribe %1%2deg</translation>
    </message>
    <message>
        <source>%1, or --species from-energy for jets</source>
        <translation>%1, o --species from-energy para jets</translation>
    </message>
    <message>
        <source>%1, with its peak near %2</source>
        <translation>%1, con el pico cerca de %2</translation>
    </message>
    <message>
        <source>%1. Particles found: %2. Please %3</source>
        <translation>%1. Partículas halladas: %2. Por favor, %3</translation>
    </message>
    <message>
        <source>%1: %2 has no such axis to set</source>
        <translation>%1: %2 no tiene ese eje</translation>
    </message>
    <message>
        <source>%1: M = %2 GeV
%3 = %4 GeV, %5 events</source>
        <translation>%1: M = %2 GeV
%3 = %4 GeV, %5 eventos</translation>
    </message>
    <message>
        <source>%1: does not exist here</source>
        <translation>%1: aquí no existe</translation>
    </message>
    <message>
        <source>%1: give both ends of the range, or neither.</source>
        <translation>%1: indica los dos extremos del intervalo, o ninguno.</translation>
    </message>
    <message>
        <source>%1: the second number must be clearly above the first.</source>
        <translation>%1: el segundo número debe ser claramente mayor que el primero.</translation>
    </message>
    <message>
        <source>%1: this axis reaches from %2 to %3.</source>
        <translation>%1: este eje va de %2 a %3.</translation>
    </message>
    <message>
        <source>%1: this axis reaches only values above 0, since it is logarithmic.</source>
        <translation>%1: este eje es logarítmico y solo alcanza valores mayores que 0.</translation>
    </message>
    <message>
        <source>%1; `invmass species` lists them all, and the usual ones are %2</source>
        <translation>%1; `invmass species` las enumera todas, y las habituales son %2</translation>
    </message>
    <message>
        <source>%1; also, %2</source>
        <translation>%1; además, %2</translation>
    </message>
    <message>
        <source>%1; and %2</source>
        <translation>%1; y %2</translation>
    </message>
    <message>
        <source>%1; or %2, as for jets</source>
        <translation>%1; o %2, como para los jets</translation>
    </message>
    <message>
        <source>%1; say so in the scene&apos;s event_file.%2</source>
        <translation>%1; indícalo en la escena, en event_file.%2</translation>
    </message>
    <message>
        <source>%1; see %2 --help</source>
        <translation>%1; consulta %2 --help</translation>
    </message>
    <message>
        <source>%1; those of %2 singly charged particles never do</source>
        <translation>%1; las de %2 partículas de carga unidad nunca lo hacen</translation>
    </message>
    <message>
        <source>%1° apart</source>
        <translation>separadas %1°</translation>
    </message>
    <message numerus="yes">
        <source>%Ln events, %1</source>
        <comment>%Ln events, %1</comment>
        <translation>
            <numerusform>%Ln evento, %1</numerusform>
            <numerusform>%Ln eventos, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %1 events kept</source>
        <comment>%Ln of %1 events kept</comment>
        <translation>
            <numerusform>queda %Ln de %1</numerusform>
            <numerusform>quedan %Ln de %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cut</source>
        <comment>%n cut</comment>
        <translation>
            <numerusform>%n cortado</numerusform>
            <numerusform>%n cortados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n left out for their charges</source>
        <comment>%n left out for their charges</comment>
        <translation>
            <numerusform>%n excluido por sus cargas</numerusform>
            <numerusform>%n excluidos por sus cargas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skipped</source>
        <comment>%n skipped</comment>
        <translation>
            <numerusform>%n omitido</numerusform>
            <numerusform>%n omitidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n used</source>
        <comment>%n used</comment>
        <translation>
            <numerusform>%n usado</numerusform>
            <numerusform>%n usados</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Acerca de</translation>
    </message>
    <message>
        <source>&amp;Add particle</source>
        <translation>&amp;Añadir partícula</translation>
    </message>
    <message>
        <source>&amp;Axis ranges…</source>
        <translation>&amp;Intervalos de los ejes…</translation>
    </message>
    <message>
        <source>&amp;Controls when
presenting</source>
        <translation>C&amp;ontroles al
presentar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>&amp;Copiar figura</translation>
    </message>
    <message>
        <source>&amp;Copy this plot</source>
        <translation>&amp;Copiar esta gráfica</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>&amp;Exportar figura…</translation>
    </message>
    <message>
        <source>&amp;Export this plot…</source>
        <translation>&amp;Exportar esta gráfica…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Formato</translation>
    </message>
    <message>
        <source>&amp;Formulas</source>
        <translation>&amp;Fórmulas</translation>
    </message>
    <message>
        <source>&amp;Freeze or clear ghosts</source>
        <translation>&amp;Congelar o borrar las trazas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Insert a live number</source>
        <translation>&amp;Insertar un número en vivo</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Teclas y ratón</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Logarithmic</source>
        <translation>&amp;Logarítmico</translation>
    </message>
    <message>
        <source>&amp;More options</source>
        <translation>&amp;Más opciones</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>&amp;New scene</source>
        <translation>&amp;Nueva escena</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>&amp;Notas</translation>
    </message>
    <message>
        <source>&amp;Open a folder as a course…</source>
        <translation>Abrir una &amp;carpeta como curso…</translation>
    </message>
    <message>
        <source>&amp;Open scene…</source>
        <translation>&amp;Abrir escena…</translation>
    </message>
    <message>
        <source>&amp;Parent</source>
        <translation>&amp;Madre</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presentar</translation>
    </message>
    <message>
        <source>&amp;Preset</source>
        <translation>&amp;Plantilla</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Anterior</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Remove this note</source>
        <translation>&amp;Quitar esta anotación</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>&amp;Restablecer el zoom</translation>
    </message>
    <message>
        <source>&amp;Save scene</source>
        <translation>&amp;Guardar escena</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>G&amp;uardar…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Start the lessons</source>
        <translation>&amp;Empezar las lecciones</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;Sistema</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Texto</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Título</translation>
    </message>
    <message>
        <source>&amp;Title and notes…</source>
        <translation>&amp;Título y notas…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;dpi</source>
        <translation>&amp;dpi</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>&amp;hasta</translation>
    </message>
    <message>
        <source>(exact − approximate) / exact</source>
        <translation>(exacta − aprox.) / exacta</translation>
    </message>
    <message>
        <source>(m/E)^2 term</source>
        <translation>término en (m/E)^2</translation>
    </message>
    <message>
        <source>(m/E)^4 term</source>
        <translation>término en (m/E)^4</translation>
    </message>
    <message>
        <source>(m/E)^4 term as published</source>
        <translation>término en (m/E)^4 publicado</translation>
    </message>
    <message>
        <source>(m/E)² term</source>
        <translation>término (m/E)²</translation>
    </message>
    <message>
        <source>(m/E)² term / massless (%)</source>
        <translation>término (m/E)² / sin masa (%)</translation>
    </message>
    <message>
        <source>(m/E)⁴ term</source>
        <translation>término (m/E)⁴</translation>
    </message>
    <message>
        <source>(undefined)</source>
        <translation>(no definido)</translation>
    </message>
    <message>
        <source>+ Add particle</source>
        <translation>+ Partícula</translation>
    </message>
    <message>
        <source>+infinite</source>
        <translation>+infinito</translation>
    </message>
    <message>
        <source>, right as published</source>
        <translation>, publicada sin error</translation>
    </message>
    <message>
        <source>--%1 %2 has an empty name</source>
        <translation>--%1 %2 tiene un nombre vacío</translation>
    </message>
    <message>
        <source>--%1 %2 is not one of %3</source>
        <translation>--%1 %2 no es ninguno de %3</translation>
    </message>
    <message>
        <source>--%1 goes with --simulate, not with a file</source>
        <translation>--%1 va con --simulate, no con un archivo</translation>
    </message>
    <message>
        <source>--%1 goes with a file, not with --simulate</source>
        <translation>--%1 va con un archivo, no con --simulate</translation>
    </message>
    <message>
        <source>--%1 is longer than the limit of %2 characters</source>
        <translation>--%1 supera el límite de %2 caracteres</translation>
    </message>
    <message>
        <source>--axis is missing; give eta or m-over-e, or for a decay parent-momentum or decay-angle</source>
        <translation>falta --axis; indica eta o m-over-e, o para una desintegración parent-momentum o decay-angle</translation>
    </message>
    <message>
        <source>--decay-angle and --decay-phi need a decay; give --parent and --daughters</source>
        <translation>--decay-angle y --decay-phi necesitan una desintegración; indica --parent y --daughters</translation>
    </message>
    <message>
        <source>--fit needs --from and --to, the window of masses to fit</source>
        <translation>--fit necesita --from y --to, la ventana de masas del ajuste</translation>
    </message>
    <message>
        <source>--from %1 --to %2 is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>--from %1 --to %2 no es un intervalo de masas; debe ser creciente, entre 0 y 1e12 GeV</translation>
    </message>
    <message>
        <source>--list only lists the particles, and does not go with --%1</source>
        <translation>--list solo enumera las partículas, y no va con --%1</translation>
    </message>
    <message>
        <source>--log needs both ends above 0, not %1 and %2</source>
        <translation>--log necesita ambos extremos mayores que 0, no %1 y %2</translation>
    </message>
    <message>
        <source>--opposite-charges needs a charge or a signed PDG number for every particle, and %1 has none</source>
        <translation>--opposite-charges necesita una carga o un número PDG con signo por partícula, y %1 no lo tiene</translation>
    </message>
    <message>
        <source>--parent and --daughters go together; give both</source>
        <translation>--parent y --daughters van juntos; indica ambos</translation>
    </message>
    <message>
        <source>--species from-energy goes with a file, not with --simulate</source>
        <translation>--species from-energy va con un archivo, no con --simulate</translation>
    </message>
    <message>
        <source>--transparent would leave a GIF&apos;s lines ragged; use .png for transparent frames</source>
        <translation>--transparent dejaría dentadas las líneas de un GIF; usa .png para fotogramas transparentes</translation>
    </message>
    <message>
        <source>--vary and --hold are for the axes eta and m-over-e</source>
        <translation>--vary y --hold son para los ejes eta y m-over-e</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for one plot; give --view one of %1</source>
        <translation>--x-range y --y-range son para una sola gráfica; da a --view una de %1</translation>
    </message>
    <message>
        <source>-infinite</source>
        <translation>-infinito</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .png, .pdf, .svg or .csv</source>
        <translation>falta -o FILE; indica un archivo que acabe en .png, .pdf, .svg o .csv</translation>
    </message>
    <message>
        <source>.png, .pdf or .svg for the histograms; .csv for a row per event</source>
        <translation>.png, .pdf o .svg para los histogramas; .csv para una fila por evento</translation>
    </message>
    <message>
        <source>2 to 1000 (default 50)</source>
        <translation>de 2 a 1000 (por defecto 50)</translation>
    </message>
    <message>
        <source>2 to 1000000 (default 201)</source>
        <translation>de 2 a 1000000 (por defecto 201)</translation>
    </message>
    <message>
        <source>2 to 2000 (default 100)</source>
        <translation>de 2 a 2000 (por defecto 100)</translation>
    </message>
    <message>
        <source>: corrections are flat</source>
        <translation>: correcciones constantes</translation>
    </message>
    <message>
        <source>; M² = 0 has no fractions</source>
        <translation>; M² = 0 no tiene fracciones</translation>
    </message>
    <message>
        <source>; it is massless, so there is none</source>
        <translation>; no tiene masa, así que no la hay</translation>
    </message>
    <message>
        <source>; it is now on the beam axis</source>
        <translation>; ahora está en el eje del haz</translation>
    </message>
    <message>
        <source>; the longest has %1 = %2 GeV</source>
        <translation>; la más larga tiene %1 = %2 GeV</translation>
    </message>
    <message>
        <source>A SPEC is a mass (m= or a name such as muon), one of E, pt and p, one of eta, theta and y, and phi;
or px, py and pz with a mass or E. Units are GeV and radians unless given, as in 139.57MeV or 30deg.</source>
        <translation>Una SPEC es una masa (m= o un nombre como muon), uno de E, pt y p, uno de eta, theta e y, y phi;
o px, py y pz con una masa o E. Las unidades son GeV y radianes salvo que se indiquen, como en 139.57MeV o 30deg.</translation>
    </message>
    <message>
        <source>A logarithmic range must start above 0.</source>
        <translation>Un intervalo logarítmico debe empezar por encima de 0.</translation>
    </message>
    <message>
        <source>A massless particle cannot be at rest.</source>
        <translation>Una partícula sin masa no puede estar en reposo.</translation>
    </message>
    <message>
        <source>A pT above 100 GeV is rare for these hadrons. If the momenta are in MeV, add (MeV) to the names of their columns.</source>
        <translation>Un pT de más de 100 GeV es raro en estos hadrones. Si los momentos están en MeV, añade (MeV) a los nombres de sus columnas.</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Acerca de</translation>
    </message>
    <message>
        <source>About the events</source>
        <translation>Sobre los eventos</translation>
    </message>
    <message>
        <source>Add a &amp;note…</source>
        <translation>Añadir una a&amp;notación…</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Añadir una anotación</translation>
    </message>
    <message>
        <source>Add particle</source>
        <translation>Añadir partícula</translation>
    </message>
    <message>
        <source>Add the (m/E)⁴ term as the paper prints it</source>
        <translation>Añadir el término (m/E)⁴ tal como figura en el artículo</translation>
    </message>
    <message>
        <source>Add the masses with the (m/E)² and (m/E)⁴ terms to the histogram</source>
        <translation>Añadir al histograma las masas con los términos (m/E)² y (m/E)⁴</translation>
    </message>
    <message>
        <source>Adding up</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>All controls</source>
        <translation>Todos los controles</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>All four</source>
        <translation>Las cuatro</translation>
    </message>
    <message>
        <source>Along the beam</source>
        <translation>A lo largo del haz</translation>
    </message>
    <message>
        <source>An event table is text (CSV) with a header that names px, py, pz or pt, eta, phi for 2 to 12 particles, such as px1,py1,pz1,px2,py2,pz2, and one event a row</source>
        <translation>Una tabla de eventos es texto (CSV) con una cabecera que nombra px, py, pz o pt, eta, phi de 2 a 12 partículas, como px1,py1,pz1,px2,py2,pz2, y un evento por fila</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>At the marker, %1</source>
        <translation>En el marcador, %1</translation>
    </message>
    <message>
        <source>Axes, curves and export of plot %1</source>
        <translation>Ejes, curvas y exportación de la gráfica %1</translation>
    </message>
    <message>
        <source>Axis ranges</source>
        <translation>Intervalos de los ejes</translation>
    </message>
    <message>
        <source>Azimuth of particle %1</source>
        <translation>Acimut de la partícula %1</translation>
    </message>
    <message>
        <source>Azimuth of the decay</source>
        <translation>Acimut de la desintegración</translation>
    </message>
    <message>
        <source>Azimuth of the parent</source>
        <translation>Acimut de la madre</translation>
    </message>
    <message>
        <source>Beam view</source>
        <translation>Vista desde el haz</translation>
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
        <translation>Boost a lo largo del haz</translation>
    </message>
    <message>
        <source>Boost and decay</source>
        <translation>Boost y desintegración</translation>
    </message>
    <message>
        <source>Both series of one particle</source>
        <translation>Ambas series de una partícula</translation>
    </message>
    <message>
        <source>CSV (the numbers)</source>
        <translation>CSV (los números)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Caption with the values</source>
        <translation>Pie con los valores</translation>
    </message>
    <message>
        <source>Change a note</source>
        <translation>Cambiar una anotación</translation>
    </message>
    <message>
        <source>Change a slider&apos;s range</source>
        <translation>Cambiar el intervalo de un deslizador</translation>
    </message>
    <message>
        <source>Change a species</source>
        <translation>Cambiar una especie</translation>
    </message>
    <message>
        <source>Change an axis</source>
        <translation>Cambiar un eje</translation>
    </message>
    <message>
        <source>Change species</source>
        <translation>Cambiar la especie</translation>
    </message>
    <message>
        <source>Change what is set</source>
        <translation>Cambiar la magnitud dada</translation>
    </message>
    <message>
        <source>Change “%1”…</source>
        <translation>Cambiar «%1»…</translation>
    </message>
    <message>
        <source>Choose a decay</source>
        <translation>Elegir una desintegración</translation>
    </message>
    <message>
        <source>Choose a species for every particle.</source>
        <translation>Elige una especie para cada partícula.</translation>
    </message>
    <message>
        <source>Choose each, or type its mass. The daughters take the place of the particles.</source>
        <translation>Elige cada una, o escribe su masa. Las hijas sustituyen a las partículas.</translation>
    </message>
    <message>
        <source>Choose one plot to set its ranges.</source>
        <translation>Elige una sola gráfica para fijar sus intervalos.</translation>
    </message>
    <message>
        <source>Choose the unit of the momenta.</source>
        <translation>Elige la unidad de los momentos.</translation>
    </message>
    <message>
        <source>Choose which of the file&apos;s particles are combined</source>
        <translation>Elegir qué partículas del archivo se combinan</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Clear the cuts</source>
        <translation>Quitar los cortes</translation>
    </message>
    <message>
        <source>Click to set the slider&apos;s range</source>
        <translation>Pulsa para fijar el intervalo del deslizador</translation>
    </message>
    <message>
        <source>Column %1 does not hold the particle&apos;s mass, and is not used.</source>
        <translation>La columna %1 no contiene la masa de la partícula, y no se usa.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in GeV, beside momenta in MeV.</source>
        <translation>La columna %1 se toma en GeV, junto a momentos en MeV.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in MeV, beside momenta in GeV.</source>
        <translation>La columna %1 se toma en MeV, junto a momentos en GeV.</translation>
    </message>
    <message>
        <source>Compares the exact mass with its approximations for every event of a table, and prints a summary.</source>
        <translation>Compara la masa exacta con sus aproximaciones en cada evento de una tabla e imprime un resumen.</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado al portapapeles.</translation>
    </message>
    <message>
        <source>Copies of particle</source>
        <translation>Copias de la partícula</translation>
    </message>
    <message>
        <source>Correction against N</source>
        <translation>Corrección frente a N</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Correcciones</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Cut on pT</source>
        <translation>Corte en pT</translation>
    </message>
    <message>
        <source>Cut on |η|</source>
        <translation>Corte en |η|</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Dar&amp;k colours</source>
        <translation>Colores o&amp;scuros</translation>
    </message>
    <message>
        <source>Daughter &amp;1</source>
        <translation>Hija &amp;1</translation>
    </message>
    <message>
        <source>Daughter &amp;2</source>
        <translation>Hija &amp;2</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Desintegración</translation>
    </message>
    <message>
        <source>Decay angle</source>
        <translation>Ángulo de desintegración</translation>
    </message>
    <message>
        <source>Decay angle in degrees</source>
        <translation>Ángulo de desintegración en grados</translation>
    </message>
    <message>
        <source>Decay…</source>
        <translation>Desintegración…</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <source>Directions of the particles</source>
        <translation>Direcciones de las partículas</translation>
    </message>
    <message>
        <source>Discard what you typed?</source>
        <translation>¿Descartar lo escrito?</translation>
    </message>
    <message>
        <source>Do not show this again</source>
        <translation>No volver a mostrar</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Puntos por pulgada</translation>
    </message>
    <message>
        <source>Drag a slider to see the invariant mass M of these particles change, and how far the formula that treats them as massless falls short.</source>
        <translation>Arrastra un deslizador para ver cómo cambia la masa invariante M de estas partículas, y cuánto le falta a la fórmula que las trata como si no tuvieran masa.</translation>
    </message>
    <message>
        <source>Drag across a peak in the plot to choose the window.</source>
        <translation>Arrastra sobre un pico de la gráfica para elegir la ventana.</translation>
    </message>
    <message>
        <source>Drag in a plot</source>
        <translation>Arrastrar en una gráfica</translation>
    </message>
    <message>
        <source>Drag or type any mass.</source>
        <translation>Arrastra o escribe cualquier masa.</translation>
    </message>
    <message>
        <source>Draw the random directions again with the next seed</source>
        <translation>Sortear de nuevo las direcciones con la siguiente semilla</translation>
    </message>
    <message>
        <source>Drawing the frames…</source>
        <translation>Dibujando los fotogramas…</translation>
    </message>
    <message>
        <source>Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views, each with its plots:%1</source>
        <translation>Dibuja una vista como .png, .pdf o .svg, o escribe sus números como .csv. Las vistas, cada una con sus gráficas:%1</translation>
    </message>
    <message>
        <source>Duplicate particle</source>
        <translation>Duplicar partícula</translation>
    </message>
    <message>
        <source>Duplicate particle %1</source>
        <translation>Duplicar la partícula %1</translation>
    </message>
    <message>
        <source>E = %1 GeV is below the momentum, %2 GeV: the vector is spacelike, and E must be at least p</source>
        <translation>E = %1 GeV es menor que el momento, %2 GeV: el vector es de tipo espacio, y E debe ser al menos p</translation>
    </message>
    <message>
        <source>E rose with m.</source>
        <translation>E ha subido con m.</translation>
    </message>
    <message>
        <source>E rose, to keep the momentum.</source>
        <translation>E ha subido para conservar el momento.</translation>
    </message>
    <message>
        <source>E stops at m: the particle is at rest.</source>
        <translation>E se detiene en m: la partícula está en reposo.</translation>
    </message>
    <message>
        <source>Earlier changes</source>
        <translation>Cambios anteriores</translation>
    </message>
    <message>
        <source>Edit title and notes</source>
        <translation>Editar título y notas</translation>
    </message>
    <message>
        <source>End of the %1 axis</source>
        <translation>Final del eje %1</translation>
    </message>
    <message>
        <source>Energies against a boost</source>
        <translation>Energías frente al boost</translation>
    </message>
    <message>
        <source>Energy of particle %1</source>
        <translation>Energía de la partícula %1</translation>
    </message>
    <message>
        <source>English</source>
        <extracomment>Give the name of your own language instead, as the Language menu is to show it.</extracomment>
        <translation>Español</translation>
    </message>
    <message>
        <source>Enlarge plot %1, or go back</source>
        <translation>Ampliar la gráfica %1, o volver</translation>
    </message>
    <message>
        <source>Error against the angle</source>
        <translation>Error frente al ángulo</translation>
    </message>
    <message>
        <source>Error against the parent&apos;s p</source>
        <translation>Error frente a p de la madre</translation>
    </message>
    <message>
        <source>Error against θ*</source>
        <translation>Error frente a θ*</translation>
    </message>
    <message>
        <source>Error in MeV: %1</source>
        <translation>Error en MeV: %1</translation>
    </message>
    <message>
        <source>Error in the mass: %1</source>
        <translation>Error en la masa: %1</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Events read</source>
        <translation>Eventos leídos</translation>
    </message>
    <message>
        <source>Events; the chosen one is loaded into the sliders</source>
        <translation>Eventos; el elegido se carga en los deslizadores</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>Exact − massless: %1, or %2 times the error.</source>
        <translation>Exacta − sin masa: %1, o %2 veces el error.</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Ejemplo:</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export a slider&apos;s s&amp;weep…</source>
        <translation>Exportar el &amp;barrido de un deslizador…</translation>
    </message>
    <message>
        <source>Export a slider&apos;s sweep</source>
        <translation>Exportar el barrido de un deslizador</translation>
    </message>
    <message>
        <source>Export a table with one row per event</source>
        <translation>Exportar una tabla con una fila por evento</translation>
    </message>
    <message>
        <source>Export event &amp;table…</source>
        <translation>Exportar la &amp;tabla de eventos…</translation>
    </message>
    <message>
        <source>Export figure</source>
        <translation>Exportar la figura</translation>
    </message>
    <message>
        <source>Export the events</source>
        <translation>Exportar los eventos</translation>
    </message>
    <message>
        <source>File&apos;s mass</source>
        <translation>Masa del archivo</translation>
    </message>
    <message>
        <source>Files left out of the course: %1</source>
        <translation>Archivos excluidos del curso: %1</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Fit a peak</source>
        <translation>Ajustar un pico</translation>
    </message>
    <message>
        <source>Fit the range &amp;automatically</source>
        <translation>Ajustar el intervalo a&amp;utomáticamente</translation>
    </message>
    <message>
        <source>Fixed bins</source>
        <translation>Bins fijos</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Tipo de letra</translation>
    </message>
    <message>
        <source>For real collisions, get a CMS file for education from opendata.cern.ch (record 301 has J/ψ → μμ) and drop it on this window.</source>
        <translation>Para colisiones reales, descarga un archivo educativo de CMS de opendata.cern.ch (el registro 301 tiene J/ψ → μμ) y suéltalo en esta ventana.</translation>
    </message>
    <message>
        <source>Forget the decay</source>
        <translation>Olvidar la desintegración</translation>
    </message>
    <message>
        <source>Forget the decay, and keep its daughters</source>
        <translation>Olvidar la desintegración y conservar sus hijas</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Fractions</source>
        <translation>Fracciones</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Congelar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>From the &amp;bottom</source>
        <translation>Desde a&amp;bajo</translation>
    </message>
    <message>
        <source>From the &amp;left</source>
        <translation>Desde la &amp;izquierda</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussiana</translation>
    </message>
    <message>
        <source>GeV or MeV, where the header does not say</source>
        <translation>GeV o MeV, si la cabecera no lo dice</translation>
    </message>
    <message>
        <source>Geometry</source>
        <translation>Geometría</translation>
    </message>
    <message>
        <source>Good to %1?</source>
        <translation>¿Precisa al %1?</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>Encabezados</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Highest mass of the fit</source>
        <translation>Masa máxima del ajuste</translation>
    </message>
    <message>
        <source>How far each approximation falls short</source>
        <translation>Cuánto le falta a cada aproximación</translation>
    </message>
    <message>
        <source>How the file was read</source>
        <translation>Cómo se leyó el archivo</translation>
    </message>
    <message>
        <source>How well the simulated detector measures a momentum</source>
        <translation>Con qué precisión mide un momento el detector simulado</translation>
    </message>
    <message>
        <source>In most events one particle is the sum of the others, in varying places. Remove these parents from the file, or the masses are wrong.</source>
        <translation>En la mayoría de los eventos una partícula es la suma de las demás, en posiciones distintas. Quita esas madres del archivo o las masas serán erróneas.</translation>
    </message>
    <message>
        <source>In the laboratory</source>
        <translation>En el laboratorio</translation>
    </message>
    <message>
        <source>In the rest frame</source>
        <translation>En el sistema en reposo</translation>
    </message>
    <message>
        <source>Invariant Mass Explorer: the exact mass of a set of particles beside the massless formula.
With no command it opens the window. The commands need no display, and each has --help:

  eval      the numbers for one system
  sweep     curves as CSV
  plot      a figure as PNG, PDF, SVG or CSV
  lessons   the built-in lessons
  events    a file of collisions, or simulated decays</source>
        <translation>Invariant Mass Explorer: la masa exacta de un conjunto de partículas junto a la fórmula sin masa.
Sin ninguna orden abre la ventana. Las órdenes no necesitan pantalla, y todas tienen --help:

  eval      los números de un sistema
  sweep     curvas como CSV
  plot      una figura como PNG, PDF, SVG o CSV
  lessons   las lecciones incluidas
  events    un archivo de colisiones, o desintegraciones simuladas</translation>
    </message>
    <message>
        <source>JSON, perhaps a scene</source>
        <translation>JSON, quizá una escena</translation>
    </message>
    <message>
        <source>Journal column</source>
        <translation>Revista, una columna</translation>
    </message>
    <message>
        <source>Journal, two columns</source>
        <translation>Revista, dos columnas</translation>
    </message>
    <message>
        <source>Jpsi, Z, phi, K0S, Lambda, D0, Upsilon or Higgs</source>
        <translation>Jpsi, Z, phi, K0S, Lambda, D0, Upsilon o Higgs</translation>
    </message>
    <message>
        <source>Keep the events in which every particle has a larger transverse momentum</source>
        <translation>Conservar los eventos en los que cada partícula tiene un momento transverso mayor</translation>
    </message>
    <message>
        <source>Keep the events in which every particle has a smaller |η|</source>
        <translation>Conservar los eventos en los que cada partícula tiene una |η| menor</translation>
    </message>
    <message>
        <source>Keep the number of bins in a zoom, however few events each then holds</source>
        <translation>Mantener el número de bins al ampliar, por pocos eventos que queden en cada uno</translation>
    </message>
    <message>
        <source>Keep the present curves as faint ghosts to compare with</source>
        <translation>Conservar las curvas actuales como trazas tenues para comparar</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Teclas y ratón</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Largest m/E of any particle</source>
        <translation>Mayor m/E de todas las partículas</translation>
    </message>
    <message>
        <source>Largest m/E within the tolerance: %1</source>
        <translation>Mayor m/E dentro de la tolerancia: %1</translation>
    </message>
    <message>
        <source>Largest |η| of each particle</source>
        <translation>|η| máxima de cada partícula</translation>
    </message>
    <message>
        <source>Least pT of each particle</source>
        <translation>pT mínimo de cada partícula</translation>
    </message>
    <message>
        <source>Leave presentation (Esc)</source>
        <translation>Salir de la presentación (Esc)</translation>
    </message>
    <message>
        <source>Leave the lessons</source>
        <translation>Salir de las lecciones</translation>
    </message>
    <message>
        <source>Lecture note</source>
        <translation>Apuntes</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>List every event</source>
        <translation>Enumerar todos los eventos</translation>
    </message>
    <message>
        <source>Lists the built-in lessons, one a line: the name that --lesson takes, a tab, and the title.</source>
        <translation>Enumera las lecciones incluidas, una por línea: el nombre que admite --lesson, un tabulador y el título.</translation>
    </message>
    <message>
        <source>Load an event</source>
        <translation>Cargar un evento</translation>
    </message>
    <message>
        <source>Load the event in which the massless formula is furthest off</source>
        <translation>Cargar el evento en el que más falla la fórmula sin masa</translation>
    </message>
    <message>
        <source>Logarithmic &amp;horizontal axis</source>
        <translation>Eje &amp;horizontal logarítmico</translation>
    </message>
    <message>
        <source>Logarithmic &amp;vertical axis</source>
        <translation>Eje &amp;vertical logarítmico</translation>
    </message>
    <message>
        <source>Logarithmic vertical axis of plot %1</source>
        <translation>Eje vertical logarítmico de la gráfica %1</translation>
    </message>
    <message>
        <source>Lowest mass of the fit</source>
        <translation>Masa mínima del ajuste</translation>
    </message>
    <message>
        <source>M = %1 GeV, %2 = %3 GeV, signal %4</source>
        <translation>M = %1 GeV, %2 = %3 GeV, señal %4</translation>
    </message>
    <message>
        <source>Make the particles the two daughters of a decay</source>
        <translation>Hacer de las partículas las dos hijas de una desintegración</translation>
    </message>
    <message>
        <source>Marker of the system</source>
        <translation>Marcador del sistema</translation>
    </message>
    <message>
        <source>Mass against a boost</source>
        <translation>Masa frente al boost</translation>
    </message>
    <message>
        <source>Mass against m/E</source>
        <translation>Masa frente a m/E</translation>
    </message>
    <message>
        <source>Mass against the angle</source>
        <translation>Masa frente al ángulo</translation>
    </message>
    <message>
        <source>Mass against the decay angle</source>
        <translation>Masa frente al ángulo de desintegración</translation>
    </message>
    <message>
        <source>Mass against the opening angle</source>
        <translation>Masa frente al ángulo de apertura</translation>
    </message>
    <message>
        <source>Mass against the parent&apos;s momentum</source>
        <translation>Masa frente al momento de la madre</translation>
    </message>
    <message>
        <source>Mass against the parent&apos;s p</source>
        <translation>Masa frente a p de la madre</translation>
    </message>
    <message>
        <source>Mass against η</source>
        <translation>Masa frente a η</translation>
    </message>
    <message>
        <source>Mass against θ*</source>
        <translation>Masa frente a θ*</translation>
    </message>
    <message>
        <source>Mass in GeV: %1</source>
        <translation>Masa en GeV: %1</translation>
    </message>
    <message>
        <source>Mass of each event</source>
        <translation>Masa de cada evento</translation>
    </message>
    <message>
        <source>Mass of particle %1</source>
        <translation>Masa de la partícula %1</translation>
    </message>
    <message>
        <source>Mass, GeV</source>
        <translation>Masa, GeV</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>Masas</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Sin masa</translation>
    </message>
    <message>
        <source>Measure the mass and width of a peak on a straight background</source>
        <translation>Medir la masa y la anchura de un pico sobre un fondo lineal</translation>
    </message>
    <message>
        <source>Median shift</source>
        <translation>Desplazamiento mediano</translation>
    </message>
    <message>
        <source>Momenta tip to tail</source>
        <translation>Momentos uno tras otro</translation>
    </message>
    <message>
        <source>Momenta, tip to tail</source>
        <translation>Momentos, uno tras otro</translation>
    </message>
    <message>
        <source>Momentum of particle %1</source>
        <translation>Momento de la partícula %1</translation>
    </message>
    <message>
        <source>Momentum of the parent</source>
        <translation>Momento de la madre</translation>
    </message>
    <message>
        <source>Momentum of the simulated parents</source>
        <translation>Momento de las madres simuladas</translation>
    </message>
    <message>
        <source>Momentum resolution</source>
        <translation>Resolución en momento</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>More particles, smaller correction</source>
        <translation>Más partículas, menor corrección</translation>
    </message>
    <message>
        <source>Move a note</source>
        <translation>Mover una anotación</translation>
    </message>
    <message>
        <source>Multiplicity</source>
        <translation>Multiplicidad</translation>
    </message>
    <message>
        <source>M² &lt; 0 as published</source>
        <translation>M² &lt; 0 según lo publicado</translation>
    </message>
    <message>
        <source>M² = %1 + %2 + %3 + remainder %4 = %5 GeV²</source>
        <translation>M² = %1 + %2 + %3 + resto %4 = %5 GeV²</translation>
    </message>
    <message>
        <source>M² = %1 GeV² &lt; 0</source>
        <translation>M² = %1 GeV² &lt; 0</translation>
    </message>
    <message>
        <source>M² = %1 GeV², with no corrections</source>
        <translation>M² = %1 GeV², sin correcciones</translation>
    </message>
    <message>
        <source>M² as a sum of terms</source>
        <translation>M² como suma de términos</translation>
    </message>
    <message>
        <source>N copies of particle %1 in random directions</source>
        <translation>N copias de la partícula %1 en direcciones al azar</translation>
    </message>
    <message>
        <source>Name the &amp;frozen curves…</source>
        <translation>Dar nombre a las curvas con&amp;geladas…</translation>
    </message>
    <message>
        <source>Name the frozen curves</source>
        <translation>Dar nombre a las curvas congeladas</translation>
    </message>
    <message>
        <source>New directions</source>
        <translation>Otras direcciones</translation>
    </message>
    <message>
        <source>New scene</source>
        <translation>Nueva escena</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>No event is left: %1.</source>
        <translation>No queda ningún evento: %1.</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>No existe el archivo o la carpeta</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing to plot</source>
        <translation>Nada que dibujar</translation>
    </message>
    <message>
        <source>Numbered PNG frames</source>
        <translation>Fotogramas PNG numerados</translation>
    </message>
    <message>
        <source>One particle makes no pair. Add another.</source>
        <translation>Una partícula no forma un par. Añade otra.</translation>
    </message>
    <message>
        <source>Open a CSV file of collision events</source>
        <translation>Abrir un archivo CSV de colisiones</translation>
    </message>
    <message>
        <source>Open a folder of scenes</source>
        <translation>Abrir una carpeta de escenas</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>Abrir una escena</translation>
    </message>
    <message>
        <source>Open e&amp;vents…</source>
        <translation>Abrir e&amp;ventos…</translation>
    </message>
    <message>
        <source>Open events</source>
        <translation>Abrir eventos</translation>
    </message>
    <message>
        <source>Open lesson</source>
        <translation>Abrir lección</translation>
    </message>
    <message>
        <source>Open scene</source>
        <translation>Abrir escena</translation>
    </message>
    <message>
        <source>Opening angle in degrees</source>
        <translation>Ángulo de apertura en grados</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Opposite charges only</source>
        <translation>Solo cargas opuestas</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Other cuts</source>
        <translation>Otros cortes</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>P&amp;lot</source>
        <translation>&amp;Gráfica</translation>
    </message>
    <message>
        <source>PDF, a page a step</source>
        <translation>PDF, una página por paso</translation>
    </message>
    <message>
        <source>Page Down</source>
        <translation>Av Pág</translation>
    </message>
    <message>
        <source>Page Up</source>
        <translation>Re Pág</translation>
    </message>
    <message>
        <source>Page and style</source>
        <translation>Página y estilo</translation>
    </message>
    <message>
        <source>Pair masses</source>
        <translation>Masas de los pares</translation>
    </message>
    <message>
        <source>Pairs add up to the massless M²</source>
        <translation>Los pares suman la M² sin masa</translation>
    </message>
    <message>
        <source>Pairwise correction</source>
        <translation>Corrección por pares</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Parent p</source>
        <translation>p de la madre</translation>
    </message>
    <message>
        <source>Particle %1</source>
        <translation>Partícula %1</translation>
    </message>
    <message>
        <source>Particle %1 has no momentum in the first rows, and is taken to be at rest.</source>
        <translation>La partícula %1 no tiene momento en las primeras filas, y se toma en reposo.</translation>
    </message>
    <message>
        <source>Particle %1 is at rest: its pT is 0, so mT/pT is infinite.</source>
        <translation>La partícula %1 está en reposo: su pT es 0, así que mT/pT es infinito.</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partículas</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>Parts that are shown</source>
        <translation>Partes que se muestran</translation>
    </message>
    <message>
        <source>Peak shift</source>
        <translation>Desplazamiento del pico</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Permiso denegado</translation>
    </message>
    <message>
        <source>Pick an event (masses in GeV), or a bin</source>
        <translation>Elige un evento (masas en GeV) o un bin</translation>
    </message>
    <message>
        <source>Pick an event, or click a bin, to see its mass M here and its particles in the other tabs.</source>
        <translation>Elige un evento, o pulsa un bin, para ver aquí su masa M y en las otras pestañas sus partículas.</translation>
    </message>
    <message>
        <source>Play: %1</source>
        <translation>Reproducir: %1</translation>
    </message>
    <message>
        <source>Plot each term as a fraction of M²</source>
        <translation>Mostrar cada término como fracción de M²</translation>
    </message>
    <message>
        <source>Plot how far each approximation falls short of the exact mass</source>
        <translation>Mostrar cuánto le falta a cada aproximación para la masa exacta</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficas</translation>
    </message>
    <message>
        <source>Polar angle of particle %1</source>
        <translation>Ángulo polar de la partícula %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Prints every mass and term as CSV, one row for each point along an axis.</source>
        <translation>Imprime todas las masas y términos como CSV, una fila por cada punto de un eje.</translation>
    </message>
    <message>
        <source>Prints the exact mass of one system, its approximations and the terms of M^2, in GeV and radians.</source>
        <translation>Imprime la masa exacta de un sistema, sus aproximaciones y los términos de M^2, en GeV y radianes.</translation>
    </message>
    <message>
        <source>Pseudorapidity of particle %1</source>
        <translation>Pseudorrapidez de la partícula %1</translation>
    </message>
    <message>
        <source>Pseudorapidity of the parent</source>
        <translation>Pseudorrapidez de la madre</translation>
    </message>
    <message>
        <source>Qt could not start: %1</source>
        <translation>Qt no pudo arrancar: %1</translation>
    </message>
    <message>
        <source>Rapidity less pseudorapidity</source>
        <translation>Rapidez menos pseudorrapidez</translation>
    </message>
    <message>
        <source>Rapidity of the particle varied</source>
        <translation>Rapidez de la partícula que se varía</translation>
    </message>
    <message>
        <source>Reading events…</source>
        <translation>Leyendo eventos…</translation>
    </message>
    <message>
        <source>Relative error</source>
        <translation>Error relativo</translation>
    </message>
    <message>
        <source>Relative error against a boost</source>
        <translation>Error relativo frente al boost</translation>
    </message>
    <message>
        <source>Relative error against m/E</source>
        <translation>Error relativo frente a m/E</translation>
    </message>
    <message>
        <source>Relative error against η</source>
        <translation>Error relativo frente a η</translation>
    </message>
    <message>
        <source>Relative error: %1</source>
        <translation>Error relativo: %1</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Quitar una anotación</translation>
    </message>
    <message>
        <source>Remove every cut</source>
        <translation>Quitar todos los cortes</translation>
    </message>
    <message>
        <source>Remove particle</source>
        <translation>Quitar partícula</translation>
    </message>
    <message>
        <source>Remove particle %1</source>
        <translation>Quitar la partícula %1</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>¿Reemplazar lo que hay?</translation>
    </message>
    <message>
        <source>Reset a&amp;ll</source>
        <translation>Resta&amp;blecer todo</translation>
    </message>
    <message>
        <source>Reset all</source>
        <translation>Restablecer todo</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Restablecer el zoom</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Sans</source>
        <translation>Sin serifa</translation>
    </message>
    <message>
        <source>Save scene &amp;as…</source>
        <translation>Guardar escena &amp;como…</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>Guardar la escena</translation>
    </message>
    <message>
        <source>Save your changes?</source>
        <translation>¿Guardar los cambios?</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se ha guardado %1</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n frame.</source>
        <comment>Saved %n frames.</comment>
        <translation>
            <numerusform>Se ha guardado %n fotograma.</numerusform>
            <numerusform>Se han guardado %n fotogramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>Escenas (*.json)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Con serifa</translation>
    </message>
    <message>
        <source>Set particle %1 by its energy or momentum</source>
        <translation>Definir la partícula %1 por su energía o su momento</translation>
    </message>
    <message>
        <source>Set particle %1 by pseudorapidity or polar angle</source>
        <translation>Definir la partícula %1 por pseudorrapidez o ángulo polar</translation>
    </message>
    <message>
        <source>Set up the figure</source>
        <translation>Configurar la figura</translation>
    </message>
    <message>
        <source>Several columns could be the event&apos;s mass (%1), so none is used; name the right one M.</source>
        <translation>Varias columnas podrían ser la masa del evento (%1), así que no se usa ninguna; llama M a la correcta.</translation>
    </message>
    <message>
        <source>Shape of the peak</source>
        <translation>Forma del pico</translation>
    </message>
    <message>
        <source>Show &amp;what this scene leaves out</source>
        <translation>&amp;Mostrar lo que omite esta escena</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Mostrar todo</translation>
    </message>
    <message>
        <source>Show m/E &amp;down to 10⁻⁹</source>
        <translation>&amp;Mostrar m/E hasta 10⁻⁹</translation>
    </message>
    <message>
        <source>Show or hide a curve</source>
        <translation>Mostrar u ocultar una curva</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>Vista lateral</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>Simulación %1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Size of the total momentum</source>
        <translation>Módulo del momento total</translation>
    </message>
    <message>
        <source>Size of the type in points</source>
        <translation>Tamaño de la letra en puntos</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Sl&amp;ider</source>
        <translation>Desli&amp;zador</translation>
    </message>
    <message>
        <source>Slide &amp;from</source>
        <translation>&amp;Desde</translation>
    </message>
    <message>
        <source>Slide (16:9)</source>
        <translation>Diapositiva (16:9)</translation>
    </message>
    <message>
        <source>Slider and its value</source>
        <translation>Deslizador y su valor</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Source of the events</source>
        <translation>Origen de los eventos</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>Species of particle %1</source>
        <translation>Especie de la partícula %1</translation>
    </message>
    <message>
        <source>Species of particle %1 in each event</source>
        <translation>Especie de la partícula %1 en cada evento</translation>
    </message>
    <message>
        <source>St&amp;eps</source>
        <translation>P&amp;asos</translation>
    </message>
    <message>
        <source>St&amp;yle</source>
        <translation>Esti&amp;lo</translation>
    </message>
    <message>
        <source>Start of the %1 axis</source>
        <translation>Inicio del eje %1</translation>
    </message>
    <message>
        <source>Start the lessons</source>
        <translation>Empezar las lecciones</translation>
    </message>
    <message>
        <source>Sum of the energies</source>
        <translation>Suma de las energías</translation>
    </message>
    <message>
        <source>Sum of the masses</source>
        <translation>Suma de las masas</translation>
    </message>
    <message>
        <source>T&amp;ransparent background</source>
        <translation>Fondo t&amp;ransparente</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.dat)</translation>
    </message>
    <message>
        <source>Table…</source>
        <translation>Tabla…</translation>
    </message>
    <message>
        <source>Taken as degrees; for radians, add rad.</source>
        <translation>Se toma en grados; para radianes, añade rad.</translation>
    </message>
    <message>
        <source>Terms against m/E</source>
        <translation>Términos frente a m/E</translation>
    </message>
    <message>
        <source>Terms against η</source>
        <translation>Términos frente a η</translation>
    </message>
    <message>
        <source>Terms of M² against %1</source>
        <translation>Términos de M² frente a %1</translation>
    </message>
    <message>
        <source>Text and axes</source>
        <translation>Texto y ejes</translation>
    </message>
    <message>
        <source>That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.</source>
        <translation>Ese boost superaría el límite de 20 para η o el boost, o el de 10¹² GeV para E.</translation>
    </message>
    <message>
        <source>The &amp;published term</source>
        <translation>El término &amp;publicado</translation>
    </message>
    <message>
        <source>The (m/E)² term, two ways</source>
        <translation>El término (m/E)², de dos formas</translation>
    </message>
    <message>
        <source>The approximation whose error is mapped</source>
        <translation>La aproximación cuyo error muestra el mapa</translation>
    </message>
    <message>
        <source>The course was not opened.</source>
        <translation>No se ha abierto el curso.</translation>
    </message>
    <message>
        <source>The curve misses some points, so the errors are too small. Try a narrower window, or the other shape.</source>
        <translation>La curva no pasa por algunos puntos, así que los errores son demasiado pequeños. Prueba una ventana más estrecha o la otra forma.</translation>
    </message>
    <message>
        <source>The decay in its rest frame</source>
        <translation>La desintegración en su sistema en reposo</translation>
    </message>
    <message>
        <source>The decay in the laboratory</source>
        <translation>La desintegración en el laboratorio</translation>
    </message>
    <message>
        <source>The decay that makes the two particles</source>
        <translation>La desintegración que produce las dos partículas</translation>
    </message>
    <message>
        <source>The earlier sweep was longer: %1 and the frames after it would stay.</source>
        <translation>El barrido anterior era más largo: quedarían %1 y los fotogramas siguientes.</translation>
    </message>
    <message>
        <source>The energy would pass the limit of 10¹² GeV.</source>
        <translation>La energía superaría el límite de 10¹² GeV.</translation>
    </message>
    <message>
        <source>The event file has not been read.</source>
        <translation>No se ha leído el archivo de eventos.</translation>
    </message>
    <message>
        <source>The events shown</source>
        <translation>Los eventos mostrados</translation>
    </message>
    <message>
        <source>The events were not opened.</source>
        <translation>No se han abierto los eventos.</translation>
    </message>
    <message>
        <source>The export failed.</source>
        <translation>La exportación ha fallado.</translation>
    </message>
    <message>
        <source>The figure was not copied.</source>
        <translation>No se ha copiado la figura.</translation>
    </message>
    <message>
        <source>The figure was not saved.</source>
        <translation>No se ha guardado la figura.</translation>
    </message>
    <message>
        <source>The largest error in the mass that is good enough</source>
        <translation>El mayor error aceptable en la masa</translation>
    </message>
    <message>
        <source>The mass as a side of a triangle</source>
        <translation>La masa como lado de un triángulo</translation>
    </message>
    <message>
        <source>The masses above the plots</source>
        <translation>Las masas sobre las gráficas</translation>
    </message>
    <message>
        <source>The massless formula is</source>
        <translation>La fórmula sin masa</translation>
    </message>
    <message>
        <source>The momentum of the simulated particles that decay</source>
        <translation>El momento de las partículas simuladas que se desintegran</translation>
    </message>
    <message>
        <source>The notes are longer than the limit of 100,000 characters.</source>
        <translation>Las notas superan el límite de 100 000 caracteres.</translation>
    </message>
    <message>
        <source>The number of bins in each histogram</source>
        <translation>El número de bins de cada histograma</translation>
    </message>
    <message>
        <source>The particle whose pseudorapidity is varied</source>
        <translation>La partícula cuya pseudorrapidez se varía</translation>
    </message>
    <message>
        <source>The particles whose m/E is varied</source>
        <translation>Las partículas cuyo m/E se varía</translation>
    </message>
    <message>
        <source>The published term</source>
        <translation>El término publicado</translation>
    </message>
    <message>
        <source>The rapidity added to every particle</source>
        <translation>La rapidez que se añade a cada partícula</translation>
    </message>
    <message>
        <source>The scene and its notes have not been saved.</source>
        <translation>La escena y sus notas no se han guardado.</translation>
    </message>
    <message>
        <source>The scene was not opened.</source>
        <translation>No se ha abierto la escena.</translation>
    </message>
    <message>
        <source>The scene was not saved.</source>
        <translation>No se ha guardado la escena.</translation>
    </message>
    <message>
        <source>The scene&apos;s title</source>
        <translation>Título de la escena</translation>
    </message>
    <message>
        <source>The second number must be clearly above the first.</source>
        <translation>El segundo número debe ser claramente mayor que el primero.</translation>
    </message>
    <message>
        <source>The terms of M² in proportion</source>
        <translation>Los términos de M² en proporción</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more.</source>
        <translation>El texto solo mide %1 pt; para imprimir hacen falta 6 pt o más.</translation>
    </message>
    <message>
        <source>The text is only %1 pt; print needs 6 pt or more. Choose one plot or a larger size.</source>
        <translation>El texto solo mide %1 pt; para imprimir hacen falta 6 pt o más. Elige una sola gráfica o un tamaño mayor.</translation>
    </message>
    <message>
        <source>The two sources</source>
        <translation>Las dos fuentes</translation>
    </message>
    <message>
        <source>The two sources do not exist while a massive particle moves along the beam: each is infinite, though their sum is not.</source>
        <translation>Las dos fuentes no existen mientras una partícula con masa va a lo largo del haz: cada una es infinita, aunque su suma no.</translation>
    </message>
    <message>
        <source>The worst event for the massless formula</source>
        <translation>El peor evento para la fórmula sin masa</translation>
    </message>
    <message>
        <source>There is no table to export.</source>
        <translation>No hay ninguna tabla que exportar.</translation>
    </message>
    <message>
        <source>There is not enough memory for so many events.</source>
        <translation>No hay memoria suficiente para tantos eventos.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message numerus="yes">
        <source>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</source>
        <comment>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</comment>
        <translation>
            <numerusform>Estas masas contradicen la columna %1 del archivo: %Ln de %2 difiere en más del 1%. Revisa las partículas, sus especies y las unidades.</numerusform>
            <numerusform>Estas masas contradicen la columna %1 del archivo: %Ln de %2 difieren en más del 1%. Revisa las partículas, sus especies y las unidades.</numerusform>
        </translation>
    </message>
    <message>
        <source>These particles are massless, so every formula is exact.</source>
        <translation>Estas partículas no tienen masa, así que todas las fórmulas son exactas.</translation>
    </message>
    <message>
        <source>Thing to tr&amp;y</source>
        <translation>Para &amp;probar</translation>
    </message>
    <message>
        <source>This cut cannot be negative.</source>
        <translation>Este corte no puede ser negativo.</translation>
    </message>
    <message>
        <source>This event is beyond the sliders&apos; limits.</source>
        <translation>Este evento excede los límites de los deslizadores.</translation>
    </message>
    <message>
        <source>This slider reaches from %1 to %2.</source>
        <translation>Este deslizador va de %1 a %2.</translation>
    </message>
    <message>
        <source>This system has m/E = %1. Its error (%2) is %3: %4.</source>
        <translation>Este sistema tiene m/E = %1. Su error (%2) es %3: %4.</translation>
    </message>
    <message>
        <source>Tick 2 to 12 particles to combine.</source>
        <translation>Marca de 2 a 12 partículas para combinar.</translation>
    </message>
    <message>
        <source>Tick the particles to combine, and say what they are.</source>
        <translation>Marca las partículas que se combinan e indica qué son.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Title and notes</source>
        <translation>Título y notas</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>To (m/E)²</source>
        <translation>Hasta (m/E)²</translation>
    </message>
    <message>
        <source>To (m/E)² it is</source>
        <translation>Con (m/E)²</translation>
    </message>
    <message>
        <source>To (m/E)⁴</source>
        <translation>Hasta (m/E)⁴</translation>
    </message>
    <message>
        <source>To (m/E)⁴ it is</source>
        <translation>Con (m/E)⁴</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Transverse mass</source>
        <translation>Masa transversa</translation>
    </message>
    <message>
        <source>Transverse mass over pT</source>
        <translation>Masa transversa entre pT</translation>
    </message>
    <message>
        <source>Transverse momentum of particle %1</source>
        <translation>Momento transverso de la partícula %1</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>Prueba esto: %1</translation>
    </message>
    <message>
        <source>Two sources of the (m/E)² term</source>
        <translation>Dos fuentes del término (m/E)²</translation>
    </message>
    <message>
        <source>Two-body &amp;decay…</source>
        <translation>Desintegración a do&amp;s cuerpos…</translation>
    </message>
    <message>
        <source>Two-body decay</source>
        <translation>Desintegración a dos cuerpos</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>Type M^2 and m_1 for M² and m₁.</source>
        <translation>Escribe M^2 y m_1 para M² y m₁.</translation>
    </message>
    <message>
        <source>Unit of the momenta</source>
        <translation>Unidad de los momentos</translation>
    </message>
    <message>
        <source>Unit of the size</source>
        <translation>Unidad del tamaño</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Uso:</translation>
    </message>
    <message>
        <source>Use only events whose charges add up to zero</source>
        <translation>Usar solo eventos cuyas cargas sumen cero</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>Validez</translation>
    </message>
    <message>
        <source>Vary m/E of</source>
        <translation>Variar m/E de</translation>
    </message>
    <message>
        <source>Vary η of</source>
        <translation>Variar η de</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>What is held fixed</source>
        <translation>Lo que se mantiene fijo</translation>
    </message>
    <message>
        <source>What stays fixed as m/E varies</source>
        <translation>Qué queda fijo al variar m/E</translation>
    </message>
    <message>
        <source>What stays fixed as the pseudorapidity varies</source>
        <translation>Qué queda fijo al variar la pseudorrapidez</translation>
    </message>
    <message>
        <source>What varies with m/E</source>
        <translation>Qué varía con m/E</translation>
    </message>
    <message>
        <source>What varies with η</source>
        <translation>Qué varía con η</translation>
    </message>
    <message>
        <source>Which particles are these?</source>
        <translation>¿Qué partículas son?</translation>
    </message>
    <message>
        <source>Why the published term differs</source>
        <translation>Por qué difiere el término publicado</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Ventana</translation>
    </message>
    <message>
        <source>Window of the fit</source>
        <translation>Ventana del ajuste</translation>
    </message>
    <message>
        <source>With so many events, the fit follows when the drag ends.</source>
        <translation>Con tantos eventos, el ajuste se hace al soltar.</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Peor</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Escribiendo la tabla…</translation>
    </message>
    <message>
        <source>WxH in px, mm or in (default 1600x1000)</source>
        <translation>ancho x alto en px, mm o in (por defecto 1600x1000)</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>a .gif, --from, --to and --frames need --animate with one of %1</source>
        <translation>un .gif, --from, --to y --frames necesitan --animate con uno de %1</translation>
    </message>
    <message>
        <source>a GIF picture</source>
        <translation>una imagen GIF</translation>
    </message>
    <message>
        <source>a HepMC event record (export its final particles as CSV)</source>
        <translation>un registro de eventos HepMC (exporta sus partículas finales como CSV)</translation>
    </message>
    <message>
        <source>a JPEG picture</source>
        <translation>una imagen JPEG</translation>
    </message>
    <message>
        <source>a NumPy array (export it as CSV, with a header)</source>
        <translation>un array de NumPy (expórtalo como CSV, con cabecera)</translation>
    </message>
    <message>
        <source>a PDF document</source>
        <translation>un documento PDF</translation>
    </message>
    <message>
        <source>a PNG picture</source>
        <translation>una imagen PNG</translation>
    </message>
    <message>
        <source>a Parquet file (export its table as CSV)</source>
        <translation>un archivo Parquet (exporta su tabla como CSV)</translation>
    </message>
    <message>
        <source>a ROOT file (export its tree as CSV)</source>
        <translation>un archivo ROOT (exporta su árbol como CSV)</translation>
    </message>
    <message>
        <source>a TIFF picture</source>
        <translation>una imagen TIFF</translation>
    </message>
    <message>
        <source>a cut on M reaches into the window, and its edge would pass for a peak</source>
        <translation>un corte en M entra en la ventana, y su borde parecería un pico</translation>
    </message>
    <message>
        <source>a decay has two particles or three, and this system has %1</source>
        <translation>una desintegración tiene dos o tres partículas, y este sistema tiene %1</translation>
    </message>
    <message>
        <source>a gzip archive (unpack it first)</source>
        <translation>un archivo gzip (descomprímelo antes)</translation>
    </message>
    <message>
        <source>a later row of this event is unsound: %1</source>
        <translation>una fila posterior de este evento es defectuosa: %1</translation>
    </message>
    <message>
        <source>a line is longer than the limit of 64 KiB</source>
        <translation>una línea supera el límite de 64 KiB</translation>
    </message>
    <message>
        <source>a list gives its first two</source>
        <translation>de una lista se toman las dos primeras</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>una lista entre [ ]</translation>
    </message>
    <message>
        <source>a list of another length</source>
        <translation>una lista de otra longitud</translation>
    </message>
    <message>
        <source>a list of at most %1</source>
        <translation>una lista de %1 como máximo</translation>
    </message>
    <message>
        <source>a list of at most %1 cuts</source>
        <translation>una lista de %1 cortes como máximo</translation>
    </message>
    <message>
        <source>a list of texts</source>
        <translation>una lista de textos</translation>
    </message>
    <message>
        <source>a logarithmic count axis</source>
        <translation>un eje de cuentas logarítmico</translation>
    </message>
    <message>
        <source>a massless parent cannot decay; give it a mass</source>
        <translation>una madre sin masa no puede desintegrarse; dale una masa</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a particle along the beam has no pT; give its E or p</source>
        <translation>una partícula a lo largo del haz no tiene pT; indica su E o su p</translation>
    </message>
    <message>
        <source>a particle that decays, in the place of -p, such as D0,p=15,eta=1</source>
        <translation>una partícula que se desintegra, en lugar de -p, como D0,p=15,eta=1</translation>
    </message>
    <message>
        <source>a particle&apos;s number, or all (default 1 for eta, all for m/E)</source>
        <translation>el número de una partícula, o all (por defecto 1 para eta, all para m/E)</translation>
    </message>
    <message>
        <source>a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each</source>
        <translation>una partícula, como muon,pt=45,eta=0.5,phi=90deg; una vez por cada una</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or a zip archive (save the sheet as CSV, or unpack it)</source>
        <translation>un libro de hoja de cálculo o un archivo zip (guarda la hoja como CSV, o descomprímelo)</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or other Office document (save the sheet as CSV)</source>
        <translation>un libro de hoja de cálculo u otro documento de Office (guarda la hoja como CSV)</translation>
    </message>
    <message>
        <source>a system has 1 to 12 particles, not %1</source>
        <translation>un sistema tiene de 1 a 12 partículas, no %1</translation>
    </message>
    <message>
        <source>a two-body decay has two particles, and this system has %1</source>
        <translation>una desintegración a dos cuerpos tiene dos partículas, y este sistema tiene %1</translation>
    </message>
    <message>
        <source>a web page (download the CSV file that it links to)</source>
        <translation>una página web (descarga el archivo CSV al que enlaza)</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un entero</translation>
    </message>
    <message>
        <source>absent from the first events</source>
        <translation>ausente de los primeros eventos</translation>
    </message>
    <message>
        <source>add a caption with the values</source>
        <translation>añadir un pie con los valores</translation>
    </message>
    <message>
        <source>add the (m/E)^4 term as published</source>
        <translation>añadir el término en (m/E)^4 publicado</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>also write the scene that was used</source>
        <translation>escribir también la escena usada</translation>
    </message>
    <message>
        <source>an HDF5 file (export its table as CSV)</source>
        <translation>un archivo HDF5 (exporta su tabla como CSV)</translation>
    </message>
    <message>
        <source>an SVG picture</source>
        <translation>una imagen SVG</translation>
    </message>
    <message>
        <source>an XML document or SVG picture</source>
        <translation>un documento XML o una imagen SVG</translation>
    </message>
    <message>
        <source>and for the vertical one</source>
        <translation>y para el vertical</translation>
    </message>
    <message>
        <source>and of the vertical one</source>
        <translation>y del vertical</translation>
    </message>
    <message>
        <source>angle of particle %1 to the rest (°)</source>
        <translation>ángulo de la partícula %1 con el resto (°)</translation>
    </message>
    <message>
        <source>angles are φ, and the beam comes towards you</source>
        <translation>los ángulos son φ, y el haz viene hacia ti</translation>
    </message>
    <message>
        <source>another version of %1</source>
        <translation>otra versión de %1</translation>
    </message>
    <message>
        <source>another…</source>
        <translation>otra…</translation>
    </message>
    <message>
        <source>antimuon</source>
        <translation>antimuón</translation>
    </message>
    <message>
        <source>antineutrino</source>
        <translation>antineutrino</translation>
    </message>
    <message>
        <source>antineutron</source>
        <translation>antineutrón</translation>
    </message>
    <message>
        <source>antiproton</source>
        <translation>antiprotón</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>según lo indicado</translation>
    </message>
    <message>
        <source>as in the file</source>
        <translation>como en el archivo</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>publicado</translation>
    </message>
    <message>
        <source>as published, extended to N &gt; 2</source>
        <translation>publicado, extendido a N &gt; 2</translation>
    </message>
    <message>
        <source>as simulated</source>
        <translation>según la simulación</translation>
    </message>
    <message>
        <source>as the file&apos;s masses are</source>
        <translation>como las masas del archivo</translation>
    </message>
    <message>
        <source>assumed: in MeV the momenta would be below the masses</source>
        <translation>supuesto: en MeV los momentos serían menores que las masas</translation>
    </message>
    <message>
        <source>assumed: the header names no unit</source>
        <translation>supuesto: la cabecera no da unidad</translation>
    </message>
    <message>
        <source>at fixed %1 and %2</source>
        <translation>sin variar %1 ni %2</translation>
    </message>
    <message>
        <source>at fixed %1 and directions</source>
        <translation>sin variar %1 ni las direcciones</translation>
    </message>
    <message>
        <source>at fixed m and E</source>
        <translation>sin variar m ni E</translation>
    </message>
    <message>
        <source>at most %1 characters long</source>
        <translation>de %1 caracteres como máximo</translation>
    </message>
    <message>
        <source>at p = %1 GeV</source>
        <translation>con p = %1 GeV</translation>
    </message>
    <message>
        <source>at the present directions</source>
        <translation>con las direcciones actuales</translation>
    </message>
    <message>
        <source>at θ* = %1°</source>
        <translation>con θ* = %1°</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>beam axis z</source>
        <translation>eje del haz z</translation>
    </message>
    <message>
        <source>beam view</source>
        <translation>vista desde el haz</translation>
    </message>
    <message>
        <source>boost</source>
        <translation>boost</translation>
    </message>
    <message>
        <source>boost along the beam (rapidity added)</source>
        <translation>boost a lo largo del haz (rapidez añadida)</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>bottom</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>cannot make the GIF: %1</source>
        <translation>no se puede crear el GIF: %1</translation>
    </message>
    <message>
        <source>cannot make the picture: %1</source>
        <translation>no se puede crear la imagen: %1</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>no se puede leer %1: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>cannot write in %1: %2</source>
        <translation>no se puede escribir en %1: %2</translation>
    </message>
    <message>
        <source>cannot write the output: %1</source>
        <translation>no se puede escribir la salida: %1</translation>
    </message>
    <message>
        <source>choose 2 to 12 particles to combine, not %1</source>
        <translation>elige de 2 a 12 partículas que combinar, no %1</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>elige una</translation>
    </message>
    <message>
        <source>choose the particles with --particles</source>
        <translation>elige las partículas con --particles</translation>
    </message>
    <message>
        <source>choose the particles with --particles, as in --particles %1,%2</source>
        <translation>elige las partículas con --particles, como en --particles %1,%2</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>elegir…</translation>
    </message>
    <message>
        <source>column %1 differs from the exact mass by at most %2 GeV (median %3 GeV)</source>
        <translation>la columna %1 difiere de la masa exacta como mucho en %2 GeV (mediana %3 GeV)</translation>
    </message>
    <message>
        <source>column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV</source>
        <translation>la columna %1 tiene una unidad desconocida; las unidades son eV, keV, MeV, GeV y TeV</translation>
    </message>
    <message>
        <source>column %1 has values beyond 2π; if they are degrees, add (deg) to its name</source>
        <translation>la columna %1 tiene valores mayores que 2π; si son grados, añade (deg) a su nombre</translation>
    </message>
    <message>
        <source>daughter %1: %2</source>
        <translation>hija %1: %2</translation>
    </message>
    <message>
        <source>decay angle θ* (°)</source>
        <translation>ángulo de desintegración θ* (°)</translation>
    </message>
    <message>
        <source>deuteron</source>
        <translation>deuterón</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>directo</translation>
    </message>
    <message>
        <source>each arrow is turned about the beam into this plane</source>
        <translation>cada flecha se gira en torno al haz hasta este plano</translation>
    </message>
    <message>
        <source>each bar is a pair&apos;s massless M²</source>
        <translation>cada barra es la M² sin masa de un par</translation>
    </message>
    <message>
        <source>each has p = %1 GeV</source>
        <translation>cada una tiene p = %1 GeV</translation>
    </message>
    <message>
        <source>electron</source>
        <translation>electrón</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vacío</translation>
    </message>
    <message>
        <source>energy (default), pt, or mass for m/E</source>
        <translation>energy (por defecto), pt, o mass para m/E</translation>
    </message>
    <message>
        <source>energy E (GeV)</source>
        <translation>energía E (GeV)</translation>
    </message>
    <message>
        <source>error %1%</source>
        <translation>error %1%</translation>
    </message>
    <message>
        <source>error:  %1</source>
        <translation>error:  %1</translation>
    </message>
    <message>
        <source>eta = %1</source>
        <translation>eta = %1</translation>
    </message>
    <message>
        <source>eta, m-over-e, parent-momentum or decay-angle</source>
        <translation>eta, m-over-e, parent-momentum o decay-angle</translation>
    </message>
    <message>
        <source>event</source>
        <translation>evento</translation>
    </message>
    <message>
        <source>event_file.path has an escape such as \n or \t; in a path, write / or \\</source>
        <translation>event_file.path tiene un escape como \n o \t; en una ruta, escribe / o \\</translation>
    </message>
    <message>
        <source>events per bin</source>
        <translation>eventos por bin</translation>
    </message>
    <message>
        <source>events to simulate (default 10000)</source>
        <translation>eventos que simular (por defecto 10000)</translation>
    </message>
    <message>
        <source>every m, pT and φ stays fixed</source>
        <translation>no varía ningún m, pT ni φ</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacta</translation>
    </message>
    <message>
        <source>exact invariant mass</source>
        <translation>masa invariante exacta</translation>
    </message>
    <message>
        <source>exact − approximate mass (GeV)</source>
        <translation>masa exacta − aproximada (GeV)</translation>
    </message>
    <message>
        <source>fewer than two particles are left to combine by default</source>
        <translation>por defecto quedan menos de dos partículas que combinar</translation>
    </message>
    <message>
        <source>fraction of M²</source>
        <translation>fracción de M²</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>from column %1</source>
        <translation>de la columna %1</translation>
    </message>
    <message>
        <source>from the header</source>
        <translation>de la cabecera</translation>
    </message>
    <message>
        <source>from the names of its columns</source>
        <translation>de los nombres de sus columnas</translation>
    </message>
    <message>
        <source>from the surd</source>
        <translation>de la raíz</translation>
    </message>
    <message>
        <source>from y ~ eta</source>
        <translation>de y ~ eta</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>congelada</translation>
    </message>
    <message>
        <source>gauss or breit-wigner: fit a peak between --from and --to</source>
        <translation>gauss o breit-wigner: ajustar un pico entre --from y --to</translation>
    </message>
    <message>
        <source>give both --from and --to, or neither</source>
        <translation>indica --from y --to, o ninguno</translation>
    </message>
    <message>
        <source>give either %1 or one of --scene, --lesson and -p</source>
        <translation>indica %1 o bien uno de --scene, --lesson y -p</translation>
    </message>
    <message>
        <source>give either an event file or --simulate DECAY</source>
        <translation>indica un archivo de eventos o bien --simulate DECAY</translation>
    </message>
    <message>
        <source>give exactly one of E, pt and p, or the kinetic energy T</source>
        <translation>indica exactamente uno de E, pt y p, o la energía cinética T</translation>
    </message>
    <message>
        <source>give only one of --scene, --lesson and -p, or else --parent</source>
        <translation>indica solo uno de --scene, --lesson y -p, o bien --parent</translation>
    </message>
    <message>
        <source>give only one of eta, theta and y</source>
        <translation>indica solo uno de eta, theta e y</translation>
    </message>
    <message>
        <source>given</source>
        <translation>un valor dado</translation>
    </message>
    <message>
        <source>gluon</source>
        <translation>gluon</translation>
    </message>
    <message>
        <source>good enough</source>
        <translation>aceptable</translation>
    </message>
    <message>
        <source>good enough up to m/E = %1.</source>
        <translation>basta hasta m/E = %1.</translation>
    </message>
    <message>
        <source>good enough up to m/E = 1.</source>
        <translation>basta hasta m/E = 1.</translation>
    </message>
    <message>
        <source>heading, note, marker, grid, legend, resonances or a curve&apos;s key, with commas</source>
        <translation>heading, note, marker, grid, legend, resonances o la clave de una curva, con comas</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>fijar</translation>
    </message>
    <message>
        <source>in GeV</source>
        <translation>en GeV</translation>
    </message>
    <message>
        <source>in GeV, projected onto a plane</source>
        <translation>en GeV, proyectados sobre un plano</translation>
    </message>
    <message>
        <source>in GeV; the massless formula puts Σ|p| for ΣE</source>
        <translation>en GeV; la fórmula sin masa pone Σ|p| por ΣE</translation>
    </message>
    <message numerus="yes">
        <source>it has %n cells and the header has %1</source>
        <comment>it has %n cells and the header has %1</comment>
        <translation>
            <numerusform>tiene %n celda y la cabecera tiene %1</numerusform>
            <numerusform>tiene %n celdas y la cabecera tiene %1</numerusform>
        </translation>
    </message>
    <message>
        <source>it has no %1 column</source>
        <translation>no tiene columna %1</translation>
    </message>
    <message>
        <source>it has scene version %1, from a newer release; this one reads up to version %2</source>
        <translation>tiene la versión de escena %1, de una edición más reciente; esta lee hasta la versión %2</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>it is a row of %1, not an event</source>
        <translation>es una fila de %1, no un evento</translation>
    </message>
    <message>
        <source>it is above the limit of 1 MiB for a scene file</source>
        <translation>supera el límite de 1 MiB de un archivo de escena</translation>
    </message>
    <message>
        <source>it is damaged, or not a scene file: %1 at line %2</source>
        <translation>está dañado, o no es un archivo de escena: %1 en la línea %2</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>it is not UTF-8 text; save it again as UTF-8</source>
        <translation>no es texto UTF-8; vuelve a guardarlo como UTF-8</translation>
    </message>
    <message>
        <source>it is not a scene file: &quot;format&quot;: &quot;invmass-scene&quot; is missing</source>
        <translation>no es un archivo de escena: falta &quot;format&quot;: &quot;invmass-scene&quot;</translation>
    </message>
    <message>
        <source>it is not clear which particles to combine: %1</source>
        <translation>no está claro qué partículas combinar: %1</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>es de solo lectura</translation>
    </message>
    <message>
        <source>it names no quantity that can be cut on</source>
        <translation>no nombra ninguna magnitud en la que se pueda cortar</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt; and &gt;=</source>
        <translation>le falta uno de &lt;, &lt;=, &gt; y &gt;=</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or damaged; it must be from 1 to %1</source>
        <translation>su &quot;version&quot; falta o está dañada; debe ir de 1 a %1</translation>
    </message>
    <message>
        <source>its columns describe the whole event</source>
        <translation>sus columnas describen el evento entero</translation>
    </message>
    <message>
        <source>its highest mass, GeV</source>
        <translation>su masa máxima, GeV</translation>
    </message>
    <message>
        <source>its two daughters, each a species or m=…, such as kaon,pion</source>
        <translation>sus dos hijas, cada una una especie o m=…, como kaon,pion</translation>
    </message>
    <message>
        <source>its two signs point different ways</source>
        <translation>sus dos signos apuntan en sentidos distintos</translation>
    </message>
    <message>
        <source>jet: from E</source>
        <translation>chorro: de E</translation>
    </message>
    <message>
        <source>kaon</source>
        <translation>kaón</translation>
    </message>
    <message>
        <source>keep events with pt&gt;20, |eta|&lt;2.1, E2&gt;=5 or M&lt;100; once for each</source>
        <translation>conservar eventos con pt&gt;20, |eta|&lt;2.1, E2&gt;=5 o M&lt;100; una vez por corte</translation>
    </message>
    <message>
        <source>known masses</source>
        <translation>masas conocidas</translation>
    </message>
    <message>
        <source>largest m/E</source>
        <translation>mayor m/E</translation>
    </message>
    <message>
        <source>largest |η|</source>
        <translation>|η| máxima</translation>
    </message>
    <message>
        <source>least pT</source>
        <translation>pT mínimo</translation>
    </message>
    <message>
        <source>leave out the background</source>
        <translation>omitir el fondo</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>excluida: %1</translation>
    </message>
    <message>
        <source>line</source>
        <translation>línea</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>m/E of the particle varied</source>
        <translation>m/E de la partícula que se varía</translation>
    </message>
    <message>
        <source>mass M (GeV)</source>
        <translation>masa M (GeV)</translation>
    </message>
    <message>
        <source>massless</source>
        <translation>sin masa</translation>
    </message>
    <message>
        <source>massless %1, to (m/E)² %2, to (m/E)⁴ %3</source>
        <translation>sin masa %1, hasta (m/E)² %2, hasta (m/E)⁴ %3</translation>
    </message>
    <message>
        <source>massless %1, which is %2 times the error</source>
        <translation>sin masa %1, que es %2 veces el error</translation>
    </message>
    <message>
        <source>massless mass:  %1 GeV
exact mass:  %2 GeV</source>
        <translation>aproximación sin masa:  %1 GeV
masa exacta:  %2 GeV</translation>
    </message>
    <message>
        <source>massless particles that all fly the same way have no centre-of-mass frame: together they move at the speed of light</source>
        <translation>las partículas sin masa que vuelan todas en la misma dirección no tienen sistema del centro de masas: juntas se mueven a la velocidad de la luz</translation>
    </message>
    <message>
        <source>massless term</source>
        <translation>término sin masa</translation>
    </message>
    <message>
        <source>median %1</source>
        <translation>mediana %1</translation>
    </message>
    <message>
        <source>middle 68% of systems</source>
        <translation>68% central de los sistemas</translation>
    </message>
    <message>
        <source>middle 68%:  %1 to %2</source>
        <translation>68% central:  de %1 a %2</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>inexistente</translation>
    </message>
    <message>
        <source>missing energy</source>
        <translation>energía faltante</translation>
    </message>
    <message>
        <source>momentum p of the parent (GeV)</source>
        <translation>momento p de la madre (GeV)</translation>
    </message>
    <message>
        <source>muon</source>
        <translation>muon</translation>
    </message>
    <message>
        <source>muon neutrino</source>
        <translation>neutrino muónico</translation>
    </message>
    <message>
        <source>name the species of %1 with --species, as in --species muon or --species kaon,pion</source>
        <translation>nombra la especie de %1 con --species, como en --species muon o --species kaon,pion</translation>
    </message>
    <message>
        <source>negative: size shown</source>
        <translation>negativo: en valor absoluto</translation>
    </message>
    <message>
        <source>neutrino</source>
        <translation>neutrino</translation>
    </message>
    <message>
        <source>neutron</source>
        <translation>neutrón</translation>
    </message>
    <message>
        <source>never good enough.</source>
        <translation>nunca basta.</translation>
    </message>
    <message>
        <source>no event has all of the chosen particles; in line %1, %2</source>
        <translation>ningún evento tiene todas las partículas elegidas; en la línea %1, %2</translation>
    </message>
    <message>
        <source>no event is left: %1</source>
        <translation>no queda ningún evento: %1</translation>
    </message>
    <message>
        <source>no event lists a second particle, and one particle has no pair mass; a list that was shortened with dots ends at them</source>
        <translation>ningún evento tiene una segunda partícula, y una sola no tiene masa de par; una lista abreviada con puntos termina en ellos</translation>
    </message>
    <message>
        <source>no font with Greek letters is installed; install Liberation Sans or DejaVu Sans</source>
        <translation>no hay ninguna fuente con letras griegas; instala Liberation Sans o DejaVu Sans</translation>
    </message>
    <message>
        <source>no peak found</source>
        <translation>no se halla un pico</translation>
    </message>
    <message>
        <source>no peak lies wholly within the window</source>
        <translation>ningún pico cabe entero en la ventana</translation>
    </message>
    <message>
        <source>no peak stands out from the background</source>
        <translation>ningún pico destaca sobre el fondo</translation>
    </message>
    <message>
        <source>no peak with a width: its events all have one mass</source>
        <translation>ningún pico con anchura: todos sus eventos tienen la misma masa</translation>
    </message>
    <message>
        <source>no row can be used; the first is line %1: %2</source>
        <translation>no se puede usar ninguna fila; la primera es la línea %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events has charges that add up to zero</source>
        <comment>none of the %Ln events has charges that add up to zero</comment>
        <translation>
            <numerusform>hay %Ln evento, y sus cargas no suman cero</numerusform>
            <numerusform>en ninguno de los %Ln eventos suman cero las cargas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events passes the cut %1</source>
        <comment>none of the %Ln events passes the cut %1</comment>
        <translation>
            <numerusform>hay %Ln evento, y no pasa el corte %1</numerusform>
            <numerusform>ninguno de los %Ln eventos pasa el corte %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>none of the %Ln events with %1 passes the cut %2</source>
        <comment>none of the %Ln events with %1 passes the cut %2</comment>
        <translation>
            <numerusform>hay %Ln evento con %1, y no pasa el corte %2</numerusform>
            <numerusform>ninguno de los %Ln eventos con %1 pasa el corte %2</numerusform>
        </translation>
    </message>
    <message>
        <source>none on the beam axis</source>
        <translation>no existe en el eje del haz</translation>
    </message>
    <message>
        <source>not chosen</source>
        <translation>no elegida</translation>
    </message>
    <message>
        <source>not every event has %1</source>
        <translation>no todos los eventos tienen %1</translation>
    </message>
    <message>
        <source>not good enough</source>
        <translation>no aceptable</translation>
    </message>
    <message>
        <source>nothing in the file clearly tells</source>
        <translation>nada en el archivo lo aclara</translation>
    </message>
    <message>
        <source>number of particles N</source>
        <translation>número de partículas N</translation>
    </message>
    <message>
        <source>of daughter 1 to the parent&apos;s flight, in the rest frame (default 90deg)</source>
        <translation>de la hija 1 con el vuelo de la madre, en el sistema en reposo (por defecto 90deg)</translation>
    </message>
    <message>
        <source>of the decay about the parent&apos;s flight (default 0)</source>
        <translation>de la desintegración en torno al vuelo de la madre (por defecto 0)</translation>
    </message>
    <message>
        <source>of the first five particles, and of all</source>
        <translation>de las cinco primeras partículas, y de todas</translation>
    </message>
    <message>
        <source>of the simulated momenta, as a fraction (default 0.003)</source>
        <translation>de los momentos simulados, como fracción (por defecto 0.003)</translation>
    </message>
    <message>
        <source>of the simulated parent, GeV (default 15)</source>
        <translation>de la madre simulada, GeV (por defecto 15)</translation>
    </message>
    <message>
        <source>of the simulation (default 1)</source>
        <translation>de la simulación (por defecto 1)</translation>
    </message>
    <message>
        <source>of the tick labels, in points (default: to suit the page)</source>
        <translation>de los números de los ejes, en puntos (por defecto: según la página)</translation>
    </message>
    <message>
        <source>on the beam axis</source>
        <translation>en el eje del haz</translation>
    </message>
    <message>
        <source>one name for all, or one each with commas; from-energy for jets</source>
        <translation>un nombre para todas, o uno por cada una con comas; from-energy para jets</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de %1</translation>
    </message>
    <message>
        <source>one of these two adds too little to their mass for the decay to be worked out</source>
        <translation>una de las dos aporta demasiado poco a la masa del conjunto para calcular la desintegración</translation>
    </message>
    <message>
        <source>only list the particles found, and whether each is used</source>
        <translation>solo enumerar las partículas halladas, y si se usan</translation>
    </message>
    <message>
        <source>only then do the file&apos;s masses or energies fit known particles</source>
        <translation>solo así encajan las masas o energías del archivo con partículas conocidas</translation>
    </message>
    <message>
        <source>opening angle (°)</source>
        <translation>ángulo de apertura (°)</translation>
    </message>
    <message>
        <source>opposite charges</source>
        <translation>cargas opuestas</translation>
    </message>
    <message>
        <source>other cuts, such as %1</source>
        <translation>otros cortes, como %1</translation>
    </message>
    <message>
        <source>other mass</source>
        <translation>otra masa</translation>
    </message>
    <message>
        <source>overcount</source>
        <translation>exceso</translation>
    </message>
    <message>
        <source>overcount = (N − 2) Σ p²(m/E)²</source>
        <translation>exceso = (N − 2) Σ p²(m/E)²</translation>
    </message>
    <message>
        <source>pair of particles</source>
        <translation>par de partículas</translation>
    </message>
    <message>
        <source>pairwise</source>
        <translation>por pares</translation>
    </message>
    <message>
        <source>parent p</source>
        <translation>p de la madre</translation>
    </message>
    <message>
        <source>parent&apos;s flight</source>
        <translation>vuelo de la madre</translation>
    </message>
    <message>
        <source>part of M² (GeV²)</source>
        <translation>parte de M² (GeV²)</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>partícula</translation>
    </message>
    <message>
        <source>particle %1</source>
        <translation>partícula %1</translation>
    </message>
    <message>
        <source>particle %1 has no %2 column</source>
        <translation>la partícula %1 no tiene columna %2</translation>
    </message>
    <message>
        <source>particle %1 has no %2 column; each particle needs px, py, pz or pt, eta, phi</source>
        <translation>la partícula %1 no tiene columna %2; cada partícula necesita px, py, pz o pt, eta, phi</translation>
    </message>
    <message>
        <source>particle %1 has no energy column to take its mass from</source>
        <translation>la partícula %1 no tiene columna de energía de la que sacar su masa</translation>
    </message>
    <message>
        <source>particle %1 has no whole momentum (%2)</source>
        <translation>la partícula %1 no tiene un momento completo (%2)</translation>
    </message>
    <message>
        <source>particle %1 is absent</source>
        <translation>falta la partícula %1</translation>
    </message>
    <message>
        <source>particle %1 is at rest, so its m/E cannot change at fixed pT; hold its energy or mass</source>
        <translation>la partícula %1 está en reposo, así que su m/E no puede cambiar con pT fijo; fija su energía o su masa</translation>
    </message>
    <message>
        <source>particle %1 is chosen twice</source>
        <translation>la partícula %1 está elegida dos veces</translation>
    </message>
    <message>
        <source>particle %1 is massless: it moves at the speed of light in every frame, and so has no rest frame</source>
        <translation>la partícula %1 no tiene masa: se mueve a la velocidad de la luz en todo sistema de referencia, así que no tiene sistema en reposo</translation>
    </message>
    <message>
        <source>particle %1 is on the beam axis, where it has no pT to hold; hold its energy</source>
        <translation>la partícula %1 está en el eje del haz, donde no tiene pT que fijar; fija su energía</translation>
    </message>
    <message>
        <source>particle %1: %2</source>
        <translation>partícula %1: %2</translation>
    </message>
    <message>
        <source>photon</source>
        <translation>fotón</translation>
    </message>
    <message>
        <source>pion</source>
        <translation>pion</translation>
    </message>
    <message>
        <source>pixels to the inch (default 300)</source>
        <translation>píxeles por pulgada (por defecto 300)</translation>
    </message>
    <message>
        <source>poor fit: χ²/dof = %1</source>
        <translation>ajuste pobre: χ²/gl = %1</translation>
    </message>
    <message>
        <source>positron</source>
        <translation>positrón</translation>
    </message>
    <message>
        <source>print one JSON object, at full precision</source>
        <translation>imprimir un objeto JSON con toda la precisión</translation>
    </message>
    <message>
        <source>print the summary as JSON</source>
        <translation>imprimir el resumen como JSON</translation>
    </message>
    <message>
        <source>proton</source>
        <translation>protón</translation>
    </message>
    <message>
        <source>pseudorapidity %1</source>
        <translation>pseudorrapidez %1</translation>
    </message>
    <message>
        <source>pseudorapidity (y ≈ η)</source>
        <translation>pseudorrapidez (y ≈ η)</translation>
    </message>
    <message>
        <source>pt contradicts px and py, by over 1%, in %1 of the rows; px, py, pz are used.</source>
        <translation>pt contradice a px y py, en más del 1%, en %1 de las filas; se usan px, py, pz.</translation>
    </message>
    <message>
        <source>px, py and pz go together; give all three</source>
        <translation>px, py y pz van juntos; indica los tres</translation>
    </message>
    <message>
        <source>px, py, pz take either a mass or E, and nothing else</source>
        <translation>px, py, pz admiten una masa o E, y nada más</translation>
    </message>
    <message>
        <source>ratio of mean terms</source>
        <translation>cociente de las medias</translation>
    </message>
    <message>
        <source>ratio of mean terms:  %1</source>
        <translation>cociente de las medias:  %1</translation>
    </message>
    <message>
        <source>reading failed part of the way through</source>
        <translation>la lectura falló a medio camino</translation>
    </message>
    <message>
        <source>relative error in the mass (%)</source>
        <translation>error relativo en la masa (%)</translation>
    </message>
    <message>
        <source>remainder</source>
        <translation>resto</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>resolución</translation>
    </message>
    <message>
        <source>row by row</source>
        <translation>fila a fila</translation>
    </message>
    <message>
        <source>sans (default) or serif</source>
        <translation>sans (por defecto) o serif</translation>
    </message>
    <message>
        <source>say the unit with --units GeV or --units MeV</source>
        <translation>indica la unidad con --units GeV o --units MeV</translation>
    </message>
    <message>
        <source>screen (default), or paper: a bare frame with the legend inside</source>
        <translation>screen (por defecto) o paper: un marco sobrio con la leyenda dentro</translation>
    </message>
    <message>
        <source>series diverge</source>
        <translation>las series divergen</translation>
    </message>
    <message>
        <source>show the version</source>
        <translation>mostrar la versión</translation>
    </message>
    <message>
        <source>show this help</source>
        <translation>mostrar esta ayuda</translation>
    </message>
    <message>
        <source>side view</source>
        <translation>vista lateral</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulado</translation>
    </message>
    <message>
        <source>space the points logarithmically</source>
        <translation>espaciar los puntos logarítmicamente</translation>
    </message>
    <message>
        <source>species row by row</source>
        <translation>especies fila a fila</translation>
    </message>
    <message>
        <source>square root (mT ≈ pT)</source>
        <translation>raíz cuadrada (mT ≈ pT)</translation>
    </message>
    <message>
        <source>start full screen, in large type</source>
        <translation>empezar a pantalla completa, con letra grande</translation>
    </message>
    <message>
        <source>sum: (m/E)² term</source>
        <translation>suma: término (m/E)²</translation>
    </message>
    <message>
        <source>sweep a slider, such as eta1, into a .gif, a .pdf or numbered .png frames</source>
        <translation>barrer un deslizador, como eta1, en un .gif, un .pdf o fotogramas .png numerados</translation>
    </message>
    <message>
        <source>sweep writes CSV, not %1; for a picture, use plot</source>
        <translation>sweep escribe CSV, no %1; para una imagen, usa plot</translation>
    </message>
    <message>
        <source>tau</source>
        <translation>tau</translation>
    </message>
    <message>
        <source>tau neutrino</source>
        <translation>neutrino tauónico</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>texto entre comillas</translation>
    </message>
    <message>
        <source>that frame is too close to the speed of light to be worked out</source>
        <translation>ese sistema de referencia está demasiado cerca de la velocidad de la luz para calcularlo</translation>
    </message>
    <message>
        <source>the argument %1 is not UTF-8; if it names a file, rename the file</source>
        <translation>el argumento %1 no es UTF-8; si nombra un archivo, cámbiale el nombre</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or a thousands separator, and no other number settles it; save the file with decimal points and no thousands separators</source>
        <translation>la coma de %1 puede ser decimal o un separador de miles, y ningún otro número lo aclara; guarda el archivo con puntos decimales y sin separadores de miles</translation>
    </message>
    <message>
        <source>the cut %1 is on particle %2, but only %3 are combined</source>
        <translation>el corte %1 es sobre la partícula %2, pero solo se combinan %3</translation>
    </message>
    <message>
        <source>the daughters of the decay, or left out</source>
        <translation>las hijas de la desintegración, u omitirse</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1 and %2 GeV, are together heavier than the parent&apos;s %3 GeV</source>
        <translation>las masas de las hijas, %1 y %2 GeV, suman más que los %3 GeV de la madre</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1, %2 and %3 GeV, are together heavier than the parent&apos;s %4 GeV</source>
        <translation>las masas de las hijas, %1, %2 y %3 GeV, suman más que los %4 GeV de la madre</translation>
    </message>
    <message>
        <source>the decay angle, %1 rad, is outside the range 0 to 180deg (pi rad)</source>
        <translation>el ángulo de desintegración, %1 rad, está fuera del intervalo de 0 a 180deg (pi rad)</translation>
    </message>
    <message>
        <source>the decay&apos;s φ must be a finite angle</source>
        <translation>el φ de la desintegración debe ser un ángulo finito</translation>
    </message>
    <message>
        <source>the ends of the horizontal axis</source>
        <translation>los extremos del eje horizontal</translation>
    </message>
    <message>
        <source>the eta axis holds energy or pt, not &quot;mass&quot;</source>
        <translation>el eje eta fija energy o pt, no &quot;mass&quot;</translation>
    </message>
    <message>
        <source>the eta axis varies one particle, not &quot;all&quot;; give its number</source>
        <translation>el eje eta varía una partícula, no &quot;all&quot;; indica su número</translation>
    </message>
    <message>
        <source>the event number %1 has lost its last digits, so the rows cannot be grouped; save column %2 as whole numbers</source>
        <translation>el número de evento %1 ha perdido sus últimas cifras, así que no se pueden agrupar las filas; guarda la columna %2 como enteros</translation>
    </message>
    <message>
        <source>the event picked</source>
        <translation>el evento elegido</translation>
    </message>
    <message>
        <source>the file has a header but no events below it</source>
        <translation>el archivo tiene cabecera, pero ningún evento debajo</translation>
    </message>
    <message>
        <source>the file has more events than the limit of 20 million</source>
        <translation>el archivo supera el límite de 20 millones de eventos</translation>
    </message>
    <message>
        <source>the file has no header with particle momenta; it begins %1</source>
        <translation>el archivo no tiene cabecera con momentos de partículas; empieza por %1</translation>
    </message>
    <message>
        <source>the file has one particle a row, and one particle has no pair mass</source>
        <translation>el archivo tiene una partícula por fila, y una sola partícula no tiene masa de par</translation>
    </message>
    <message>
        <source>the file has one particle a row, but the rows of event %1 are not together; sort it by column %2</source>
        <translation>el archivo tiene una partícula por fila, pero las filas del evento %1 no están juntas; ordénalo por la columna %2</translation>
    </message>
    <message>
        <source>the file is %1</source>
        <translation>el archivo es %1</translation>
    </message>
    <message>
        <source>the file is a Les Houches event file (export its final particles as CSV)</source>
        <translation>el archivo es un archivo de eventos Les Houches (exporta sus partículas finales como CSV)</translation>
    </message>
    <message>
        <source>the file is binary data</source>
        <translation>el archivo contiene datos binarios</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>the file to write</source>
        <translation>el archivo que escribir</translation>
    </message>
    <message>
        <source>the first two lie along the beam, and may be the incoming particles</source>
        <translation>las dos primeras van a lo largo del haz y podrían ser las partículas incidentes</translation>
    </message>
    <message>
        <source>the first value (default -4 for eta; 0 for m/E, or 1e-9 with --log)</source>
        <translation>el primer valor (por defecto -4 para eta; 0 para m/E, o 1e-9 con --log)</translation>
    </message>
    <message>
        <source>the fit from %1 to %2 GeV gives no result: %3</source>
        <translation>el ajuste de %1 a %2 GeV no da resultado: %3</translation>
    </message>
    <message>
        <source>the fit&apos;s window, %1 to %2, is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>la ventana del ajuste, de %1 a %2, no es un intervalo de masas; debe ser creciente, entre 0 y 1e12 GeV</translation>
    </message>
    <message>
        <source>the font size %1 is outside the limit of %2 to %3 pt</source>
        <translation>el tamaño de letra %1 está fuera del límite de %2 a %3 pt</translation>
    </message>
    <message>
        <source>the header names %1 particles a row; the limit is 12</source>
        <translation>la cabecera nombra %1 partículas por fila; el límite es 12</translation>
    </message>
    <message>
        <source>the header names no unit, and most momenta are above 1000, so they may be in MeV rather than GeV</source>
        <translation>la cabecera no da unidad, y la mayoría de los momentos superan 1000, así que pueden estar en MeV y no en GeV</translation>
    </message>
    <message>
        <source>the header names no unit, and the hadrons&apos; pT is mostly above 100, so it may be in MeV rather than GeV</source>
        <translation>la cabecera no da unidad, y el pT de los hadrones suele superar 100, así que quizá esté en MeV y no en GeV</translation>
    </message>
    <message>
        <source>the histogram&apos;s lowest mass, GeV</source>
        <translation>la masa mínima del histograma, GeV</translation>
    </message>
    <message>
        <source>the language of texts and messages</source>
        <translation>el idioma de los textos y mensajes</translation>
    </message>
    <message>
        <source>the last value (default 4 for eta, 1 for m/E)</source>
        <translation>el último valor (por defecto 4 para eta, 1 para m/E)</translation>
    </message>
    <message>
        <source>the mass</source>
        <translation>la masa</translation>
    </message>
    <message>
        <source>the mass is missing; give m= or a name such as muon</source>
        <translation>falta la masa; indica m= o un nombre como muon</translation>
    </message>
    <message>
        <source>the mass of the %1, as given</source>
        <translation>la masa de %1, según lo indicado</translation>
    </message>
    <message>
        <source>the masses in column %1 are far above the momenta, and may be in MeV beside GeV; add the unit to the names of these columns, as in pt1 (GeV) and m1 (MeV)</source>
        <translation>las masas de la columna %1 superan con mucho a los momentos, y quizá estén en MeV junto a GeV; añade la unidad al nombre de estas columnas, como en pt1 (GeV) y m1 (MeV)</translation>
    </message>
    <message>
        <source>the masses in column %1 are in MeV, but the header names no unit for the momenta</source>
        <translation>las masas de la columna %1 están en MeV, pero la cabecera no da unidad para los momentos</translation>
    </message>
    <message>
        <source>the momentum of particle %1 is above the limit of 1e12 GeV</source>
        <translation>el momento de la partícula %1 supera el límite de 1e12 GeV</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>el nombre de un archivo</translation>
    </message>
    <message>
        <source>the number of events, %1, is outside the limit of 1 to 20 million</source>
        <translation>el número de eventos, %1, está fuera del límite de 1 a 20 millones</translation>
    </message>
    <message>
        <source>the only species that fits column %1</source>
        <translation>la única especie que encaja con la columna %1</translation>
    </message>
    <message>
        <source>the only species that fits the median of E² − p²</source>
        <translation>la única especie que encaja con la mediana de E² − p²</translation>
    </message>
    <message>
        <source>the output</source>
        <translation>la salida</translation>
    </message>
    <message>
        <source>the pair angle, %1 rad, is outside the range 0 to 180deg (pi rad)</source>
        <translation>el ángulo del par, %1 rad, está fuera del intervalo de 0 a 180deg (pi rad)</translation>
    </message>
    <message>
        <source>the pair&apos;s mass, %1 GeV, is outside its range of %2 to %3 GeV</source>
        <translation>la masa del par, %1 GeV, está fuera de su intervalo de %2 a %3 GeV</translation>
    </message>
    <message>
        <source>the paper&apos;s method, extended to N &gt; 2</source>
        <translation>el método del artículo, extendido a N &gt; 2</translation>
    </message>
    <message>
        <source>the parent of %1</source>
        <translation>la madre de %1</translation>
    </message>
    <message>
        <source>the parent&apos;s momentum, %1 GeV, is outside the range 0 to 10000 GeV</source>
        <translation>el momento de la madre, %1 GeV, está fuera del intervalo de 0 a 10000 GeV</translation>
    </message>
    <message>
        <source>the resolution, %1%, is outside the range 0 to 20%</source>
        <translation>la resolución, %1%, está fuera del intervalo de 0 a 20%</translation>
    </message>
    <message>
        <source>the rows of one event are longer than the limit of 8 MiB</source>
        <translation>las filas de un evento superan el límite de 8 MiB</translation>
    </message>
    <message>
        <source>the same parts</source>
        <translation>las mismas partes</translation>
    </message>
    <message>
        <source>the size %1 is not in whole pixels; add mm or in for a page</source>
        <translation>el tamaño %1 no está en píxeles enteros; añade mm o in para una página</translation>
    </message>
    <message>
        <source>the size %1 is outside the limit of 1 to 16384 pixels a side</source>
        <translation>el tamaño %1 está fuera del límite de 1 a 16384 píxeles por lado</translation>
    </message>
    <message>
        <source>the size %1 is outside the limits: 1 to 16384 pixels a side, or 200 inches for PDF and SVG</source>
        <translation>el tamaño %1 está fuera de los límites: de 1 a 16384 píxeles por lado, o 200 pulgadas para PDF y SVG</translation>
    </message>
    <message>
        <source>the sweep must end at another value than it starts</source>
        <translation>el barrido debe acabar en un valor distinto del inicial</translation>
    </message>
    <message>
        <source>the units were given as %1, but the header says %2</source>
        <translation>se indicó la unidad %1, pero la cabecera dice %2</translation>
    </message>
    <message>
        <source>there are jets beside other particles</source>
        <translation>hay jets junto a otras partículas</translation>
    </message>
    <message>
        <source>there are no numbers to write. %1</source>
        <translation>no hay números que escribir. %1</translation>
    </message>
    <message>
        <source>there are photons beside other particles</source>
        <translation>hay fotones junto a otras partículas</translation>
    </message>
    <message>
        <source>there is more than one kind of particle</source>
        <translation>hay más de un tipo de partícula</translation>
    </message>
    <message>
        <source>there is no display to open a window on. To draw a figure without one, use plot:
  invmass plot -o figure.png</source>
        <translation>no hay pantalla en la que abrir una ventana. Para dibujar una figura sin ella, usa plot:
  invmass plot -o figure.png</translation>
    </message>
    <message>
        <source>there is no particle %1; the particles are %2</source>
        <translation>no existe la partícula %1; las partículas son %2</translation>
    </message>
    <message>
        <source>there is no particle %1; the system has %2</source>
        <translation>no existe la partícula %1; el sistema tiene %2</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of %1x%2 pixels</source>
        <translation>no hay memoria suficiente para una imagen de %1x%2 píxeles</translation>
    </message>
    <message>
        <source>these three have no mass together, so they cannot come from a decay</source>
        <translation>estas tres no tienen masa en conjunto, así que no pueden venir de una desintegración</translation>
    </message>
    <message>
        <source>these two have no mass together, so they cannot come from a decay</source>
        <translation>estas dos no tienen masa en conjunto, así que no pueden venir de una desintegración</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>this system</source>
        <translation>este sistema</translation>
    </message>
    <message>
        <source>this system (m/E = 0, below the map)</source>
        <translation>este sistema (m/E = 0, bajo el mapa)</translation>
    </message>
    <message>
        <source>those to combine, with commas, as --list names them</source>
        <translation>las que combinar, con comas, como las nombra --list</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>to (m/E)^2</source>
        <translation>hasta (m/E)^2</translation>
    </message>
    <message>
        <source>to (m/E)^4</source>
        <translation>hasta (m/E)^4</translation>
    </message>
    <message>
        <source>to (m/E)²</source>
        <translation>hasta (m/E)²</translation>
    </message>
    <message>
        <source>to (m/E)⁴</source>
        <translation>hasta (m/E)⁴</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>tolerancia %1</translation>
    </message>
    <message>
        <source>too few events: the window has %1, and a fit needs %2</source>
        <translation>muy pocos eventos: la ventana tiene %1, y un ajuste necesita %2</translation>
    </message>
    <message>
        <source>top</source>
        <translation>top</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>two columns give %1; number the particles, as in px1 and px2, and keep one column of each</source>
        <translation>dos columnas dan %1; numera las partículas, como en px1 y px2, y deja una columna de cada</translation>
    </message>
    <message>
        <source>two names, or none</source>
        <translation>dos nombres, o ninguno</translation>
    </message>
    <message>
        <source>two numbers above 0</source>
        <translation>dos números mayores que 0</translation>
    </message>
    <message>
        <source>two numbers, the lower first</source>
        <translation>dos números, primero el menor</translation>
    </message>
    <message>
        <source>two species or masses</source>
        <translation>dos especies o masas</translation>
    </message>
    <message>
        <source>type of %1 pt is too small for this page; use at least %2 pt</source>
        <translation>una letra de %1 pt es demasiado pequeña para esta página; usa al menos %2 pt</translation>
    </message>
    <message>
        <source>type of %1 pt leaves the plots no room on this page; use at most %2 pt, or a larger page</source>
        <translation>una letra de %1 pt no deja sitio a las gráficas en esta página; usa como máximo %2 pt, o una página mayor</translation>
    </message>
    <message>
        <source>undecided: the file does not tell which particles to combine</source>
        <translation>sin decidir: el archivo no dice qué partículas combinar</translation>
    </message>
    <message>
        <source>unexpected argument %1</source>
        <translation>argumento inesperado %1</translation>
    </message>
    <message>
        <source>use a lesson&apos;s scene; `invmass lessons` lists them</source>
        <translation>usar la escena de una lección; `invmass lessons` las enumera</translation>
    </message>
    <message>
        <source>use a saved scene</source>
        <translation>usar una escena guardada</translation>
    </message>
    <message>
        <source>use only events whose charges add up to zero</source>
        <translation>usar solo eventos cuyas cargas sumen cero</translation>
    </message>
    <message>
        <source>use the dark colours</source>
        <translation>usar los colores oscuros</translation>
    </message>
    <message>
        <source>used</source>
        <translation>usada</translation>
    </message>
    <message>
        <source>what to draw (default: the scene&apos;s own view, or else overview)</source>
        <translation>qué dibujar (por defecto, la vista de la escena, o si no overview)</translation>
    </message>
    <message>
        <source>where it ends</source>
        <translation>dónde acaba</translation>
    </message>
    <message>
        <source>where the sweep starts (default: as Play)</source>
        <translation>dónde empieza el barrido (por defecto: como al reproducir)</translation>
    </message>
    <message>
        <source>write to a file</source>
        <translation>escribir en un archivo</translation>
    </message>
    <message>
        <source>x label</source>
        <translation>Rótulo de x</translation>
    </message>
    <message>
        <source>y = %1 is out of reach; at this mass and energy |y| is below %2</source>
        <translation>y = %1 es inalcanzable; con esta masa y energía |y| es menor que %2</translation>
    </message>
    <message>
        <source>y = %1 puts η outside the limit of -20 to 20</source>
        <translation>y = %1 saca a η del límite de -20 a 20</translation>
    </message>
    <message>
        <source>y label</source>
        <translation>Rótulo de y</translation>
    </message>
    <message>
        <source>your choice</source>
        <translation>tu elección</translation>
    </message>
    <message>
        <source>your own label for the horizontal axis</source>
        <translation>un rótulo propio para el eje horizontal</translation>
    </message>
    <message>
        <source>your own title</source>
        <translation>un título propio</translation>
    </message>
    <message>
        <source>Σ pairs</source>
        <translation>Σ pares</translation>
    </message>
    <message>
        <source>α particle</source>
        <translation>partícula α</translation>
    </message>
    <message>
        <source>η = %1 is outside the limit of -20 to 20 for eta</source>
        <translation>η = %1 está fuera del límite de -20 a 20 para eta</translation>
    </message>
    <message>
        <source>η meson</source>
        <translation>mesón η</translation>
    </message>
    <message>
        <source>η of the particle varied</source>
        <translation>η de la partícula que se varía</translation>
    </message>
    <message>
        <source>η varies at fixed %1; m/E %2</source>
        <translation>η varía sin variar %1; m/E %2</translation>
    </message>
    <message>
        <source>θ = %1 rad is outside the range of theta, 0 to 180deg (pi rad)</source>
        <translation>θ = %1 rad está fuera del intervalo de theta, de 0 a 180deg (pi rad)</translation>
    </message>
    <message>
        <source>φ meson</source>
        <translation>φ (mesón)</translation>
    </message>
    <message>
        <source>φ must be a finite angle</source>
        <translation>φ debe ser un ángulo finito</translation>
    </message>
</context>
</TS>
