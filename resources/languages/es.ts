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
        <source>A system</source>
        <translation>Un sistema</translation>
    </message>
    <message>
        <source>Add a particle; choose a decay; choose a reaction</source>
        <translation>Añadir una partícula; elegir una desintegración; elegir una reacción</translation>
    </message>
    <message>
        <source>Arrow keys, after a click on the picture</source>
        <translation>Teclas de flecha, tras un clic en la imagen</translation>
    </message>
    <message>
        <source>Arrow keys, or the wheel after a click on the slider</source>
        <translation>Flechas, o la rueda tras un clic en el deslizador</translation>
    </message>
    <message>
        <source>B or the full stop</source>
        <translation>B o el punto</translation>
    </message>
    <message>
        <source>Blank the screen in a presentation</source>
        <translation>Poner la pantalla en negro en una presentación</translation>
    </message>
    <message>
        <source>Change the particles. The sliders follow</source>
        <translation>Cambiar las partículas. Los deslizadores las siguen</translation>
    </message>
    <message>
        <source>Check it yourself</source>
        <translation>Compruébelo usted</translation>
    </message>
    <message>
        <source>Choose among all the views; make a graph. In their lists, typing searches, Enter chooses and Space ticks</source>
        <translation>Elegir entre todas las vistas; hacer una gráfica. En sus listas, al escribir se busca, Intro elige y Espacio marca</translation>
    </message>
    <message>
        <source>Choose each particle in turn, and then the picture again</source>
        <translation>Elegir cada partícula por turno, y luego otra vez la imagen</translation>
    </message>
    <message>
        <source>Choose the range of masses to fit</source>
        <translation>Elegir el intervalo de masas que se ajusta</translation>
    </message>
    <message>
        <source>Click a card&apos;s number</source>
        <translation>Clic en el número de una tarjeta</translation>
    </message>
    <message>
        <source>Click a number under the track, or press Enter</source>
        <translation>Hacer clic en un número bajo la escala, o pulsar Intro</translation>
    </message>
    <message>
        <source>Click in the legend</source>
        <translation>Clic en la leyenda</translation>
    </message>
    <message>
        <source>Ctrl+1 to Ctrl+3</source>
        <translation>Ctrl+1 a Ctrl+3</translation>
    </message>
    <message>
        <source>Ctrl+E; Ctrl+Shift+E; Ctrl+C</source>
        <translation>Ctrl+E; Ctrl+Mayús+E; Ctrl+C</translation>
    </message>
    <message>
        <source>Ctrl+F, or click a mass</source>
        <translation>Ctrl+F, o clic en una masa</translation>
    </message>
    <message>
        <source>Ctrl+K; Ctrl+Shift+G</source>
        <translation>Ctrl+K; Ctrl+Mayús+G</translation>
    </message>
    <message>
        <source>Ctrl+L; Page Down, Page Up</source>
        <translation>Ctrl+L; Av Pág, Re Pág</translation>
    </message>
    <message>
        <source>Ctrl+Shift+N; Ctrl+D; Ctrl+Shift+D</source>
        <translation>Ctrl+Mayús+N; Ctrl+D; Ctrl+Mayús+D</translation>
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
        <source>Double-click</source>
        <translation>Doble clic</translation>
    </message>
    <message>
        <source>Drag a particle or its arrow</source>
        <translation>Arrastrar una partícula o su flecha</translation>
    </message>
    <message>
        <source>Drag across a peak while a fit is shown</source>
        <translation>Arrastrar sobre un pico mientras se muestra un ajuste</translation>
    </message>
    <message>
        <source>Drag across the histogram of a quantity</source>
        <translation>Arrastrar sobre el histograma de una magnitud</translation>
    </message>
    <message>
        <source>Drag elsewhere, or with Shift</source>
        <translation>Arrastrar en otro sitio, o con Mayús</translation>
    </message>
    <message>
        <source>Drag the background</source>
        <translation>Arrastrar el fondo</translation>
    </message>
    <message>
        <source>Drag the legend</source>
        <translation>Arrastrar la leyenda</translation>
    </message>
    <message>
        <source>Drag the marker or an arrow</source>
        <translation>Arrastrar el marcador o una flecha</translation>
    </message>
    <message>
        <source>Energies, momenta and masses are in GeV, with &lt;i&gt;c&lt;/i&gt; = 1. The beam runs along &lt;i&gt;z&lt;/i&gt;.</source>
        <translation>Energías, momentos y masas están en GeV, con &lt;i&gt;c&lt;/i&gt; = 1. El haz va a lo largo de &lt;i&gt;z&lt;/i&gt;.</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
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
        <source>Extend the range beyond that end</source>
        <translation>Ampliar el intervalo más allá de ese extremo</translation>
    </message>
    <message>
        <source>F5; Escape</source>
        <translation>F5; Esc</translation>
    </message>
    <message>
        <source>Go to a tab</source>
        <translation>Ir a una pestaña</translation>
    </message>
    <message>
        <source>Go to the start or the end of the track</source>
        <translation>Ir al principio o al final de la escala</translation>
    </message>
    <message>
        <source>Here &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; and &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;. These series converge only while &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</source>
        <translation>Aquí &lt;i&gt;c&lt;/i&gt; = cos &lt;i&gt;θ&lt;/i&gt; y &lt;i&gt;s&lt;/i&gt; = sin &lt;i&gt;θ&lt;/i&gt;. Estas series solo convergen mientras &lt;i&gt;x&lt;/i&gt; |sinh &lt;i&gt;η&lt;/i&gt;| &amp;lt; 1:</translation>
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
        <source>Keep a faint copy of the curves to compare with, or clear it</source>
        <translation>Conservar una copia tenue de las curvas para comparar, o borrarla</translation>
    </message>
    <message>
        <source>Let the slider move by itself, or stop it</source>
        <translation>Hacer que el deslizador se mueva solo, o detenerlo</translation>
    </message>
    <message>
        <source>Let time run, or stop it</source>
        <translation>Dejar correr el tiempo, o detenerlo</translation>
    </message>
    <message>
        <source>M. P. Fewell&apos;s paper of 2026 derives the corrections that this program shows. In its equation (12) a term in cos &lt;i&gt;θ&lt;/i&gt; has the wrong sign, so that it prints 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; for 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. The slip passes into the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; term of &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, equation (26). The (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; results are not affected.</source>
        <translation>El artículo de M. P. Fewell de 2026 deduce las correcciones que muestra este programa. En su ecuación (12) un término en cos &lt;i&gt;θ&lt;/i&gt; tiene el signo equivocado, de modo que figura 1 − 4 cos &lt;i&gt;θ&lt;/i&gt; − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt; en lugar de 1 − 3 cos&lt;sup&gt;2&lt;/sup&gt;&lt;i&gt;θ&lt;/i&gt;. El error se propaga al término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;4&lt;/sup&gt; de &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;, ecuación (26). Los resultados en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; no se ven afectados.</translation>
    </message>
    <message>
        <source>Make &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt; smaller. With the corrected term, the remaining error falls as the sixth power of &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. With the published term, it falls only as the fourth power.</source>
        <translation>Reduzca &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. Con el término corregido, el error restante cae como la sexta potencia de &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;. Con el término publicado, solo cae como la cuarta potencia.</translation>
    </message>
    <message>
        <source>Make a cut on it, or move one</source>
        <translation>Hacer un corte en ella, o mover uno</translation>
    </message>
    <message>
        <source>Massless</source>
        <translation>Sin masa</translation>
    </message>
    <message>
        <source>Move it into the frame, or back above it</source>
        <translation>Moverla dentro del marco, o de nuevo encima</translation>
    </message>
    <message>
        <source>Move the slider in finer steps</source>
        <translation>Mover el deslizador en pasos más finos</translation>
    </message>
    <message>
        <source>Move the slider one step. With Shift the step is ten times smaller, and with Ctrl ten times larger</source>
        <translation>Mover el deslizador un paso. Con Mayús el paso es diez veces menor, y con Ctrl, diez veces mayor</translation>
    </message>
    <message>
        <source>One particle</source>
        <translation>Una partícula</translation>
    </message>
    <message>
        <source>Open a file of events</source>
        <translation>Abrir un archivo de eventos</translation>
    </message>
    <message>
        <source>Open the menu for curves, axes, zoom and export</source>
        <translation>Abrir el menú de curvas, ejes, zoom y exportación</translation>
    </message>
    <message>
        <source>Particle masses are those of the Particle Data Group (2026). Real collisions for the Events tab are at &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</source>
        <translation>Las masas de las partículas son las del Particle Data Group (2026). Hay colisiones reales para la pestaña «Eventos» en &lt;a href=&quot;https://opendata.cern.ch/record/301&quot;&gt;opendata.cern.ch&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>Plot any number against it</source>
        <translation>Representar cualquier magnitud frente a él</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficas</translation>
    </message>
    <message>
        <source>Present in full screen; return to the window</source>
        <translation>Presentar a pantalla completa; volver a la ventana</translation>
    </message>
    <message>
        <source>Pseudorapidity</source>
        <translation>Pseudorrapidez</translation>
    </message>
    <message>
        <source>Release the handle at an end of its track</source>
        <translation>Soltar el control en un extremo de la escala</translation>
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
        <source>Right-click a slider</source>
        <translation>Clic derecho en un deslizador</translation>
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
        <source>Set its direction and momentum, or the angles of a decay or a reaction</source>
        <translation>Fijar su dirección y su momento, o los ángulos de una desintegración o una reacción</translation>
    </message>
    <message>
        <source>Set your own range for the slider</source>
        <translation>Fijar un intervalo propio para el deslizador</translation>
    </message>
    <message>
        <source>Shift the visible part of the plot</source>
        <translation>Desplazar la parte visible de la gráfica</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>Mayús al arrastrar</translation>
    </message>
    <message>
        <source>Show the speed and the four-vector</source>
        <translation>Mostrar la velocidad y el cuadrivector</translation>
    </message>
    <message>
        <source>Show this page; show the formulas</source>
        <translation>Mostrar esta página; mostrar las fórmulas</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Solve for a value</source>
        <translation>Buscar un valor</translation>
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
        <source>Start a new scene; open a scene; save the scene</source>
        <translation>Empezar una escena nueva; abrir una escena; guardar la escena</translation>
    </message>
    <message>
        <source>Start the lessons; show a hint, the answer, the next step or the next lesson; go back</source>
        <translation>Empezar las lecciones; mostrar una pista, la respuesta, el paso siguiente o la lección siguiente; volver</translation>
    </message>
    <message>
        <source>The collision</source>
        <translation>La colisión</translation>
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
        <source>The two agree where all particles are at &lt;i&gt;η&lt;/i&gt; = 0. Away from it the published term grows without bound, and can make &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; negative.</source>
        <translation>Ambos coinciden cuando todas las partículas están en &lt;i&gt;η&lt;/i&gt; = 0. Lejos de ahí el término publicado crece sin límite y puede hacer que &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; sea negativa.</translation>
    </message>
    <message>
        <source>The two sources of the (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt; term</source>
        <translation>Las dos fuentes de error del término en (&lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It is built with Qt, QCustomPlot, Eigen, muParser and giflib.</source>
        <translation>Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, sin garantía alguna. Usa Qt, QCustomPlot, Eigen, muParser y giflib.</translation>
    </message>
    <message>
        <source>To get an approximate mass, add the terms up to its order and take the square root. No term is negative, so no approximation is above the exact mass. At any energy, the massless formula&apos;s &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is too low by at least (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;.</source>
        <translation>Para obtener una masa aproximada, sume los términos hasta su orden y saque la raíz cuadrada. Ningún término es negativo, así que ninguna aproximación supera la masa exacta. A cualquier energía, la &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; de la fórmula sin masa se queda corta en al menos (Σ&lt;i&gt;m&lt;/i&gt;)&lt;sup&gt;2&lt;/sup&gt;.</translation>
    </message>
    <message>
        <source>Turn the picture</source>
        <translation>Girar la imagen</translation>
    </message>
    <message>
        <source>Turn the picture, or move the chosen particle. With Shift the step is smaller</source>
        <translation>Girar la imagen, o mover la partícula elegida. Con Mayús el paso es menor</translation>
    </message>
    <message>
        <source>Type in the field beside a slider</source>
        <translation>Escribir en el campo junto a un deslizador</translation>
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
        <source>Where &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; is negative, the plot is shaded and the mass is drawn as −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. The paper gives this term only for two particles. For more, the program extends the paper&apos;s method, and the legend says so.</source>
        <translation>Donde &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; es negativa, la gráfica se sombrea y la masa se dibuja como −√|&lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt;|. El artículo solo da este término para dos partículas. Para más partículas, el programa extiende el método del artículo, y la leyenda lo indica.</translation>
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
        <source>With &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, this series holds in every direction:</source>
        <translation>Con &lt;i&gt;x&lt;/i&gt; = &lt;i&gt;m&lt;/i&gt;/&lt;i&gt;E&lt;/i&gt;, esta serie vale en cualquier dirección:</translation>
    </message>
    <message>
        <source>Write a mass as 0.105, 0,105, 1.05e-1 or 105 MeV, and an angle as 30°, 0.5 rad or pi/2. Enter accepts the value, and Escape brings back the old one</source>
        <translation>Escriba una masa como 0.105, 0,105, 1.05e-1 o 105 MeV, y un ángulo como 30°, 0.5 rad o pi/2. Intro acepta el valor y Esc recupera el anterior</translation>
    </message>
    <message>
        <source>Write the scene&apos;s title, notes and question</source>
        <translation>Escribir el título, las notas y la pregunta de la escena</translation>
    </message>
    <message>
        <source>Zoom in or out. Point at an axis to zoom only that one</source>
        <translation>Acercar o alejar. Señale un eje para cambiar solo ese</translation>
    </message>
    <message>
        <source>the exact &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; minus these three terms</source>
        <translation>la &lt;i&gt;M&lt;/i&gt;&lt;sup&gt;2&lt;/sup&gt; exacta menos estos tres términos</translation>
    </message>
    <message>
        <source>Σ&lt;sub&gt;pairs&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</source>
        <translation>Σ&lt;sub&gt;pares&lt;/sub&gt; 2 &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;i&lt;/i&gt;&lt;/sub&gt; &lt;i&gt;p&lt;/i&gt;&lt;sub&gt;T&lt;i&gt;j&lt;/i&gt;&lt;/sub&gt; (cosh Δ&lt;i&gt;η&lt;/i&gt; − cos Δ&lt;i&gt;φ&lt;/i&gt;)</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>$E = \sqrt{m^2 + p^2}$ = {E1:3} GeV. That is more than m and more than p, but less than their sum.</source>
        <translation>$E = \sqrt{m^2 + p^2}$ = {E1:3} GeV. Es más que m y más que p, pero menos que su suma.</translation>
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
        <translation>Un D⁰ en reposo se desintegra en un kaón (1), un pion cargado (2) y uno neutro, π⁰ (3). Las tres hijas pueden repartirse la energía de muchas maneras, y cada una es un punto de la región gris de este diagrama de Dalitz. Sus ejes son cuadrados de masas de pares: m₁₂ es la masa invariante de 1 y 2, y m₂₃ la de 2 y 3. El deslizador α aparta el pion 2 del pion 3, con m₁₂ fija. Este α es el ángulo entre los piones en el sistema del centro de masas de 1 y 2, distinto del de la figura.</translation>
    </message>
    <message>
        <source>A D⁰, a particle with a mass of 1.86 GeV, flies to the right. It decays to two daughters: a kaon (1) and a lighter pion (2). In the rest frame of the D⁰, where it stands still, they leave back to back, with the kaon at the angle θ* to the flight. The picture with the speeds shows the laboratory, where the detector stands. There both also carry on the forward motion of the D⁰.</source>
        <translation>Un D⁰, una partícula con una masa de 1.86 GeV, vuela hacia la derecha. Se desintegra en dos hijas: un kaón (1) y un pion (2), más ligero. En el sistema en reposo del D⁰, donde está quieto, salen en sentidos opuestos, el kaón con el ángulo θ* respecto al vuelo. La figura con las velocidades muestra el laboratorio, donde está el detector. Allí ambos conservan además el avance del D⁰.</translation>
    </message>
    <message>
        <source>A ball keeps it all if it hits a heavy wall. But the electron has little mass. It recoils, and carries off {T2/1keV:3} keV.</source>
        <translation>Una pelota la conserva toda contra un muro pesado. Pero el electrón tiene poca masa. Retrocede y se lleva {T2/1keV:3} keV.</translation>
    </message>
    <message>
        <source>A beam proton (p) hits one at rest, to make an antiproton (p̄), which has the same mass but the opposite charge. An antiproton is only ever made together with a proton or a similar, heavier particle. The cheapest way is to keep both protons, and to add a third proton and the antiproton. So M must reach four proton masses, 3.75 GeV. The slider sets the beam&apos;s kinetic energy, T = E − m.</source>
        <translation>Un protón del haz (p) choca con otro en reposo para crear un antiprotón (p̄), que tiene la misma masa pero la carga opuesta. Un antiprotón solo se crea junto con un protón o con una partícula parecida y más pesada. Lo más barato es conservar los dos protones y añadir un tercero y el antiprotón. Así que M debe alcanzar cuatro masas del protón, 3.75 GeV. El deslizador fija la energía cinética del haz, T = E − m.</translation>
    </message>
    <message>
        <source>A beam proton hits a proton at rest. Both come out again, together with a new particle of mass {product_mass:3} GeV. A proton&apos;s mass is {m1:4} GeV. What is the least kinetic energy T that the beam needs?</source>
        <translation>Un protón del haz choca con un protón en reposo. Salen los dos, junto con una partícula nueva de masa {product_mass:3} GeV. La masa de un protón es {m1:4} GeV. ¿Cuál es la mínima energía cinética T que necesita el haz?</translation>
    </message>
    <message>
        <source>A beam proton hits one that is at rest. What you measure depends on your point of view, which is called your frame. Now chase the beam proton. That is a negative boost, since all that you see then gains a drift to the left: the beam slows down, and the target comes to meet it. At one speed the two momenta are equal and opposite. You are then in the centre-of-mass frame.</source>
        <translation>Un protón del haz choca con otro en reposo. Lo que usted mide depende de su punto de vista, que se llama sistema de referencia. Persiga ahora al protón del haz. Es un boost negativo, pues todo lo que ve gana entonces una deriva a la izquierda: el haz se frena, y el blanco sale a su encuentro. A cierta velocidad los dos momentos son iguales y opuestos. Entonces usted está en el sistema del centro de masas.</translation>
    </message>
    <message>
        <source>A cut keeps only the events in which both muons have more than a certain pT in the laboratory. A cut at 3.5 GeV keeps about a quarter. What does the error of M do?</source>
        <translation>Un corte conserva solo los eventos en que ambos muones superan cierto pT en el laboratorio. A 3.5 GeV queda cerca de un cuarto. ¿Qué hace el error de M?</translation>
    </message>
    <message>
        <source>A decay at rest</source>
        <translation>Una desintegración en reposo</translation>
    </message>
    <message>
        <source>A detector measures a particle&apos;s momentum p, but often cannot tell its mass. So physicists put p in the place of E, as if the particle had no mass. That is the massless formula for M. In the place of ΣE it has Σp = p₁ + p₂, the sizes added without regard to direction. Each blue ring shows how far such a massless twin would have flown, at the speed c. The real particle lags behind it, and its E is more than its p.</source>
        <translation>Un detector mide el momento p de una partícula, pero a menudo no sabe su masa. Por eso se pone p en lugar de E, como si la partícula no tuviera masa. Esa es la fórmula sin masa para M. En lugar de ΣE lleva Σp = p₁ + p₂, la suma de los módulos sin mirar la dirección. Cada anillo azul muestra hasta dónde habría llegado esa gemela sin masa, a la velocidad c. La partícula real se queda atrás, y su E es mayor que su p.</translation>
    </message>
    <message>
        <source>A faster parent does not mend the formula, because M and the loss both stay the same. The kaons&apos; masses are 97% of M, but it is squares that subtract: 1.019² − 0.987² leaves about 0.25², so the formula&apos;s answer is 75% low. It is not enough that the particles are fast. Their masses must be small beside M, as the muons&apos; were beside the Z.</source>
        <translation>Una madre más rápida no arregla la fórmula, porque ni M ni la pérdida cambian. Las masas de los kaones son el 97% de M, pero se restan cuadrados: 1.019² − 0.987² deja cerca de 0.25², así que la fórmula da un 75% de menos. No basta con que las partículas sean rápidas. Sus masas deben ser pequeñas frente a M, como las de los muones frente al Z.</translation>
    </message>
    <message>
        <source>A heavy particle decays: Z → μμ</source>
        <translation>Una partícula pesada: Z → μμ</translation>
    </message>
    <message>
        <source>A larger mass.</source>
        <translation>Una masa mayor.</translation>
    </message>
    <message>
        <source>A light particle decays: φ → KK</source>
        <translation>Una partícula ligera: φ → KK</translation>
    </message>
    <message>
        <source>A map of three daughters</source>
        <translation>Un mapa para tres partículas</translation>
    </message>
    <message>
        <source>A muon flies out of a collision into a detector, the cylinder round the beam. The polar angle θ (theta) is its angle to the beam. From now on, φ means another angle: the azimuth, around the beam. The transverse momentum pT is the part of its momentum p that points across the beam. In the place of θ, physicists mostly quote the pseudorapidity η = −ln tan(θ/2), since collisions spread their particles about evenly in it. This η (eta) is 0 at right angles to the beam, positive to the right, and negative to the left.</source>
        <translation>Un muon sale de una colisión hacia un detector, el cilindro que rodea el haz. El ángulo polar θ (theta) es su ángulo con el haz. Desde ahora, φ es otro ángulo: el acimut, alrededor del haz. El momento transverso pT es la parte de su momento p perpendicular al haz. En lugar de θ suele darse la pseudorrapidez η = −ln tan(θ/2), porque las colisiones reparten en ella sus partículas de forma casi uniforme. Esta η (eta) es 0 en ángulo recto con el haz, positiva a la derecha y negativa a la izquierda.</translation>
    </message>
    <message>
        <source>A pair of top quarks</source>
        <translation>Un par de quarks top</translation>
    </message>
    <message>
        <source>A pair&apos;s bar depends on its own two particles alone, and pion 1 is in two of the pairs. The massless M² of any number of particles is such a sum over their pairs. At φ = 70° the exact M is {m_exact:3} GeV, so these three cannot have come from a kaon.</source>
        <translation>La barra de un par depende solo de sus dos partículas, y el pion 1 está en dos de los pares. La M² sin masa de cualquier número de partículas es una suma así sobre sus pares. Con φ = 70° la M exacta es {m_exact:3} GeV, así que estas tres no pueden venir de un kaón.</translation>
    </message>
    <message>
        <source>A particle (1) with E = 10 GeV and a photon (2) fly apart. Their M² is the massless term, plus the (m/E)² term, plus the (m/E)⁴ term, plus a remainder that these three leave out. The slider changes the mass of particle 1.</source>
        <translation>Una partícula (1) con E = 10 GeV y un fotón (2) se alejan. Su M² es el término sin masa, más el término (m/E)², más el término (m/E)⁴, más un resto que estos tres omiten. El deslizador cambia la masa de la partícula 1.</translation>
    </message>
    <message>
        <source>A particle called J/ψ decays to two muons. However fast it flies, the muons together have its mass, {m_exact:4} GeV.</source>
        <translation>Una partícula llamada J/ψ se desintegra en dos muones. Por rápido que vuele, los muones juntos tienen su masa, {m_exact:4} GeV.</translation>
    </message>
    <message>
        <source>A particle has the mass m = {m1:2} GeV and the momentum p = {p1:2} GeV. What is its energy E?</source>
        <translation>Una partícula tiene la masa m = {m1:2} GeV y el momento p = {p1:2} GeV. ¿Cuál es su energía E?</translation>
    </message>
    <message>
        <source>A particle of mass M = {parent_mass:3} GeV is at rest. It decays to a kaon (1) of mass {m1:4} GeV and a pion (2) of mass {m2:4} GeV. What is the momentum p of each?</source>
        <translation>Una partícula de masa M = {parent_mass:3} GeV está en reposo. Se desintegra en un kaón (1) de masa {m1:4} GeV y un pion (2) de masa {m2:4} GeV. ¿Cuál es el momento p de cada uno?</translation>
    </message>
    <message>
        <source>A photon with no energy would be gone. But M = {m_exact/1keV:3} keV is conserved, and an electron alone has only 511 keV.</source>
        <translation>Un fotón sin energía habría desaparecido. Pero M = {m_exact/1keV:3} keV se conserva, y un electrón solo tiene 511 keV.</translation>
    </message>
    <message>
        <source>A pion (π) with a mass of 0.140 GeV at first flies to the right. It decays to a muon (1) of 0.106 GeV and a neutrino (2), whose mass is too small to count. Their symbols are the Greek μ (mu) and ν (nu). The arrows show their momenta, which add up to that of the pion.</source>
        <translation>Un pion (π) con una masa de 0.140 GeV vuela al principio hacia la derecha. Se desintegra en un muon (1) de 0.106 GeV y un neutrino (2), cuya masa es demasiado pequeña para contar. Sus símbolos son las letras griegas μ (mu) y ν (nu). Las flechas muestran sus momentos, que suman el del pion.</translation>
    </message>
    <message>
        <source>A pion at rest has no momentum, so those of its daughters must cancel. Each then gets {rest_momentum:3} GeV, which is where the two curves meet. Their energies differ: at rest the pion gives {E1:3} GeV to the muon, counting its mass, and {E2:2} GeV to the neutrino.</source>
        <translation>Un pion en reposo no tiene momento, así que los de sus hijas deben anularse. Cada una recibe entonces {rest_momentum:3} GeV, que es donde se juntan las dos curvas. Sus energías difieren: en reposo, el pion da {E1:3} GeV al muon, contando su masa, y {E2:2} GeV al neutrino.</translation>
    </message>
    <message>
        <source>A pion decays</source>
        <translation>Un pion se desintegra</translation>
    </message>
    <message>
        <source>A shortcut: the massless formula</source>
        <translation>Un atajo: la fórmula sin masa</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays of a D⁰ to a kaon and a pion. Each decay is called an event, and the picture of the particles always shows one as it is seen from its D⁰. The histogram counts the events by their mass, in narrow steps called bins. The exact masses pile up at the mass of the D⁰, in a peak that only errors of measurement widen. The massless formula puts the same events lower, and smears them.</source>
        <translation>Un detector simulado mide 10&#xa0;000 desintegraciones de un D⁰ en un kaón y un pion. Cada una se llama evento, y la figura de las partículas muestra siempre uno visto desde su D⁰. El histograma cuenta los eventos según su masa, en intervalos estrechos. Las masas exactas se acumulan en la masa del D⁰, en un pico que solo ensanchan los errores de medida. La fórmula sin masa pone los mismos eventos más abajo y los difumina.</translation>
    </message>
    <message>
        <source>A simulated detector measures 10,000 decays of a particle called J/ψ to two muons. The picture shows one, as seen from its J/ψ. Each event&apos;s mass comes from the exact formula, but errors of measurement spread them into a peak. The red curve is a fit: the bell curve that best suits the events between the upright lines. It gives the middle M ± its error, the width σ, and the number N of events in the peak, or signal. As for any average, the error of M is about $\sigma/\sqrt{N}$.</source>
        <translation>Un detector simulado mide 10&#xa0;000 desintegraciones en dos muones de una partícula llamada J/ψ. La figura muestra una, vista desde su J/ψ. Cada masa sale de la fórmula exacta, pero los errores de medida las dispersan en un pico. La curva roja es un ajuste: la campana que mejor describe los eventos entre las líneas verticales. Da el centro M ± su error, la anchura σ y el número N de eventos del pico, o señal. Como en toda media, el error de M es más o menos $\sigma/\sqrt{N}$.</translation>
    </message>
    <message>
        <source>A smaller angle alone would lower M. But the muons also have more momentum, which makes up for it exactly.</source>
        <translation>Un ángulo menor, por sí solo, bajaría M. Pero los muones tienen también más momento, y eso lo compensa exactamente.</translation>
    </message>
    <message>
        <source>A smaller mass.</source>
        <translation>Una masa menor.</translation>
    </message>
    <message>
        <source>A tenth of m/E gives a hundredth of the error, but you need only a tenth.</source>
        <translation>Un décimo de m/E da un centésimo del error, pero usted solo necesita un décimo.</translation>
    </message>
    <message>
        <source>A threshold</source>
        <translation>Un umbral</translation>
    </message>
    <message>
        <source>About 0.026 GeV².</source>
        <translation>Unos 0.026 GeV².</translation>
    </message>
    <message>
        <source>About 0.25 GeV.</source>
        <translation>Unos 0.25 GeV.</translation>
    </message>
    <message>
        <source>About 0.5 GeV.</source>
        <translation>Unos 0.5 GeV.</translation>
    </message>
    <message>
        <source>About 0.5%.</source>
        <translation>Cerca del 0.5%.</translation>
    </message>
    <message>
        <source>About 1.0 GeV.</source>
        <translation>Unos 1.0 GeV.</translation>
    </message>
    <message>
        <source>About 10 GeV.</source>
        <translation>Unos 10 GeV.</translation>
    </message>
    <message>
        <source>About 10 times.</source>
        <translation>Unas 10 veces.</translation>
    </message>
    <message>
        <source>About 100 times.</source>
        <translation>Unas 100 veces.</translation>
    </message>
    <message>
        <source>About 11 GeV.</source>
        <translation>Unos 11 GeV.</translation>
    </message>
    <message>
        <source>About 13 GeV.</source>
        <translation>Unos 13 GeV.</translation>
    </message>
    <message>
        <source>About 15 GeV.</source>
        <translation>Unos 15 GeV.</translation>
    </message>
    <message>
        <source>About 15 GeV².</source>
        <translation>Unos 15 GeV².</translation>
    </message>
    <message>
        <source>About 16,000 GeV².</source>
        <translation>Unos 16&#xa0;000 GeV².</translation>
    </message>
    <message>
        <source>About 17%.</source>
        <translation>Cerca del 17%.</translation>
    </message>
    <message>
        <source>About 18 GeV.</source>
        <translation>Unos 18 GeV.</translation>
    </message>
    <message>
        <source>About 20 GeV.</source>
        <translation>Unos 20 GeV.</translation>
    </message>
    <message>
        <source>About 20%.</source>
        <translation>Cerca del 20%.</translation>
    </message>
    <message>
        <source>About 3 times.</source>
        <translation>Unas 3 veces.</translation>
    </message>
    <message>
        <source>About 3%.</source>
        <translation>Cerca del 3%.</translation>
    </message>
    <message>
        <source>About 310 GeV.</source>
        <translation>Unos 310 GeV.</translation>
    </message>
    <message>
        <source>About 32 GeV.</source>
        <translation>Unos 32 GeV.</translation>
    </message>
    <message>
        <source>About 4 GeV.</source>
        <translation>Unos 4 GeV.</translation>
    </message>
    <message>
        <source>About 4 GeV².</source>
        <translation>Unos 4 GeV².</translation>
    </message>
    <message>
        <source>About 4.5 GeV.</source>
        <translation>Unos 4.5 GeV.</translation>
    </message>
    <message>
        <source>About 590 GeV².</source>
        <translation>Unos 590 GeV².</translation>
    </message>
    <message>
        <source>About 7%.</source>
        <translation>Cerca del 7%.</translation>
    </message>
    <message>
        <source>About 8 GeV.</source>
        <translation>Unos 8 GeV.</translation>
    </message>
    <message>
        <source>About 8 GeV².</source>
        <translation>Unos 8 GeV².</translation>
    </message>
    <message>
        <source>About 8%.</source>
        <translation>Cerca del 8%.</translation>
    </message>
    <message>
        <source>About 91 GeV.</source>
        <translation>Unos 91 GeV.</translation>
    </message>
    <message>
        <source>All of it.</source>
        <translation>Toda ella.</translation>
    </message>
    <message>
        <source>All of them.</source>
        <translation>Todas ellas.</translation>
    </message>
    <message>
        <source>An unseen particle has decayed to two muons, each of mass {m1:4} GeV. Their momenta are {p1:4} GeV and {p2:4} GeV, and the angle between them is {angle12:4}°. What was its mass M?</source>
        <translation>Una partícula que no se ve se ha desintegrado en dos muones, cada uno de masa {m1:4} GeV. Sus momentos son {p1:4} GeV y {p2:4} GeV, y el ángulo entre ellos es {angle12:4}°. ¿Cuál era su masa M?</translation>
    </message>
    <message>
        <source>And the next one?</source>
        <translation>¿Y el orden siguiente?</translation>
    </message>
    <message>
        <source>As with the φ meson, a faster parent does not mend the formula. In the laboratory the daughters get faster, but they also fly closer together.</source>
        <translation>Como con el mesón φ, una madre más rápida no arregla la fórmula. En el laboratorio las hijas van más rápido, pero también más juntas.</translation>
    </message>
    <message>
        <source>At 120° apart, |Σp| = 1 GeV and M = 1.73 GeV. What is M if they fly back to back, at 180°?</source>
        <translation>A 120°, |Σp| = 1 GeV y M = 1.73 GeV. ¿Cuánto vale M si vuelan en sentidos opuestos, a 180°?</translation>
    </message>
    <message>
        <source>At 8 GeV the proton nearly keeps up with its twin, and y = {y:3}. The plot shows y − η for every direction. Like M², it can be estimated by a series in m/E, which gives the coloured curves. In the shaded regions near the beam the series diverges, which means that its sum never settles, however many terms you add.</source>
        <translation>A 8 GeV el protón casi alcanza a su gemela, con y = {y:3}. La gráfica muestra y − η para cada dirección. Como M², puede estimarse con una serie en m/E, que da las curvas de color. En las zonas sombreadas cerca del haz la serie diverge, es decir, su suma nunca se estabiliza, por muchos términos que se añadan.</translation>
    </message>
    <message>
        <source>At 90° the total has 4 GeV along x and 3 GeV along y, so |Σp|² = 4² + 3² = 5². The energies add up to 10 GeV at any angle. So M² = 10² − 5², and M = {m_exact:3} GeV.</source>
        <translation>A 90° el total tiene 4 GeV según el eje x, y 3 GeV según el eje y, así que |Σp|² = 4² + 3² = 5². Las energías suman 10 GeV con cualquier ángulo. Por tanto M² = 10² − 5², y M = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>At E = 5 GeV the formula drops {E2-p2:2} GeV from the proton, and {E1-p1:2} GeV from the pion. So the proton&apos;s share is {share2:2%}. It is m²/E that decides, and not m/E.</source>
        <translation>Con E = 5 GeV la fórmula omite {E2-p2:2} GeV del protón y {E1-p1:2} GeV del pion. Así que la parte del protón es el {share2:2%}. Lo que decide es m²/E, y no m/E.</translation>
    </message>
    <message>
        <source>At a boost of 1, ΣE = {energy_sum:4} GeV and |Σp| = {total_p:4} GeV. Both have grown, but the difference of their squares is still 10². So the graph of M is level: every observer finds the same M. That is what “invariant” means.</source>
        <translation>Con un boost de 1, ΣE = {energy_sum:4} GeV y |Σp| = {total_p:4} GeV. Ambos han crecido, pero la diferencia de sus cuadrados sigue siendo 10². Por eso la gráfica de M es horizontal: todo observador halla la misma M. Eso significa «invariante».</translation>
    </message>
    <message>
        <source>At any speed, the formula leaves out the masses of the kaon and the pion. How much that costs depends on which way they leave the D⁰, and this differs from event to event. So the smear stays.</source>
        <translation>A cualquier velocidad, la fórmula omite las masas del kaón y del pion. Cuánto cuesta eso depende de hacia dónde salen del D⁰, y eso varía de un evento a otro. Por eso siguen difuminados.</translation>
    </message>
    <message>
        <source>At first ΣE = 4.5 GeV and M = 2.9 GeV. A boost of −1 takes you into that frame. What is ΣE there?</source>
        <translation>Al principio ΣE = 4.5 GeV y M = 2.9 GeV. Un boost de −1 le lleva a ese sistema. ¿Cuánto vale ΣE allí?</translation>
    </message>
    <message>
        <source>At m/E = 0.3 each order makes the error about ten times smaller. Make the particles so heavy that m/E = 0.99, where the massless formula misses 86% of M. How much of M is still missing at order 10?</source>
        <translation>Con m/E = 0.3 cada orden reduce el error unas diez veces. Haga las partículas tan pesadas que m/E = 0.99, donde a la fórmula sin masa le falta el 86% de M. ¿Cuánto de M falta aún en el orden 10?</translation>
    </message>
    <message>
        <source>At m/E = 0.91, the estimate of M is 34% low even with both corrections. Give the quarks twice the energy, which halves m/E. How far too low is it then?</source>
        <translation>Con m/E = 0.91, a la estimación de M le falta un 34% incluso con ambas correcciones. Duplique la energía de los quarks, lo que reduce m/E a la mitad. ¿Cuánto le falta entonces?</translation>
    </message>
    <message>
        <source>At m/E = 0.99 the first orders do a little better than the rule says, but at order 10 more than half is still missing. For slow particles the series is of no use, and the exact formula is no harder.</source>
        <translation>Con m/E = 0.99 los primeros órdenes rinden algo más de lo que dice la regla, pero en el orden 10 aún falta más de la mitad. Para partículas lentas la serie no sirve, y la fórmula exacta no es más difícil.</translation>
    </message>
    <message>
        <source>At p = 12 GeV the formula gives 24 GeV instead of {m_exact:3} GeV, and the particles nearly keep up with their twins. Yet M² is 36 GeV² too small, just as it was before. That is (m₁ + m₂)². One can show that the formula loses just that if the two are equally fast, and more if they are not. So it is good only if M² is far larger than this loss.</source>
        <translation>Con p = 12 GeV la fórmula da 24 GeV en vez de {m_exact:3} GeV, y las partículas casi alcanzan a sus gemelas. Pero a M² le faltan 36 GeV², igual que antes. Eso es (m₁ + m₂)². Se demuestra que la fórmula pierde justo eso si las dos son igual de rápidas, y más si no. Así que solo sirve si M² es mucho mayor que esa pérdida.</translation>
    </message>
    <message>
        <source>At p = 4 GeV, E² = 3² + 4², so E = 5 GeV. Of that, 3 GeV is mass, and 2 GeV is kinetic energy. The mass stays the same however fast the particle flies. The school rule p = mv fails so near to c: the speed is v = p/E, here 0.8 c. Since p is never more than E, v never passes c.</source>
        <translation>Con p = 4 GeV, E² = 3² + 4², así que E = 5 GeV. De ellos, 3 GeV son masa y 2 GeV son energía cinética. La masa no cambia, por rápido que vuele la partícula. La regla escolar p = mv falla tan cerca de c: la velocidad es v = p/E, aquí 0.8 c. Como p nunca supera a E, v nunca supera a c.</translation>
    </message>
    <message>
        <source>At the threshold the three fly on together, so M is the sum of their masses.</source>
        <translation>En el umbral las tres siguen juntas, así que M es la suma de sus masas.</translation>
    </message>
    <message>
        <source>At the threshold, the least T that will do, the four have no motion relative to each other. But momentum is conserved, so they fly on at {beta1:2} c. Of the 5.63 GeV, only 1.88 GeV goes into the masses of the two new particles, and the rest stays as motion. This is why M rises so slowly in the graph.</source>
        <translation>En el umbral, la menor T que basta, las cuatro no se mueven entre sí. Pero el momento se conserva, así que siguen a {beta1:2} c. De los 5.63 GeV, solo 1.88 GeV van a las masas de las dos partículas nuevas, y el resto queda como movimiento. Por eso M sube tan despacio en la gráfica.</translation>
    </message>
    <message>
        <source>At η = 0.8 the parts are {msq_term1_surd:2} GeV² and {msq_term1_rapidity:2} GeV². Turn proton 1 to η = 1.5, and keep its energy. The first part then rises by about 3 GeV². What does the second do?</source>
        <translation>Con η = 0.8 las partes son {msq_term1_surd:2} GeV² y {msq_term1_rapidity:2} GeV². Gire el protón 1 hasta η = 1.5, con la misma energía. La primera parte sube entonces unos 3 GeV². ¿Qué hace la segunda?</translation>
    </message>
    <message>
        <source>At η = 4, M² is {msq_exact:7} GeV², and the two terms are {msq_term0:7} and {msq_term1:5} GeV². That leaves {msq_rest1:2} GeV², as before. At fixed energies, no correction depends on a direction. The corrected term, {msq_term2:3} GeV², is the level green line. The published one grows without bound towards the beam, and so cannot be right.</source>
        <translation>Con η = 4, M² es {msq_exact:7} GeV², y los dos términos son {msq_term0:7} y {msq_term1:5} GeV². Quedan {msq_rest1:2} GeV², como antes. Con energías fijas, ninguna corrección depende de una dirección. El término corregido, {msq_term2:3} GeV², es la línea verde horizontal. El publicado crece sin límite hacia el haz, y por eso no puede ser correcto.</translation>
    </message>
    <message>
        <source>At θ = 60°, pT is 8.7 GeV. Turn the muon to θ = 30°, with p still 10 GeV. What is pT then?</source>
        <translation>Con θ = 60°, pT es 8.7 GeV. Gire el muon a θ = 30°, con p aún de 10 GeV. ¿Cuánto vale entonces pT?</translation>
    </message>
    <message>
        <source>At θ* = 60° the massless formula gives 1.75 GeV. Turn the decay until the kaon is thrown backwards, at 160°. What does the formula give then?</source>
        <translation>Con θ* = 60° la fórmula sin masa da 1.75 GeV. Gire la desintegración hasta lanzar el kaón hacia atrás, a 160°. ¿Qué da entonces la fórmula?</translation>
    </message>
    <message>
        <source>Back to back, the arrows cancel. Then M² = 2² − 0², so M = 2 GeV, and all the energy counts as mass. One photon has no mass, but a pair of photons can have one.</source>
        <translation>En sentidos opuestos, las flechas se anulan. Entonces M² = 2² − 0², así que M = 2 GeV, y toda la energía cuenta como masa. Un fotón no tiene masa, pero un par de fotones puede tenerla.</translation>
    </message>
    <message>
        <source>Both have the same.</source>
        <translation>Ambos tienen igual.</translation>
    </message>
    <message>
        <source>Bring p down to 0, where E = m. Then raise it, and watch the gap between E and p narrow.</source>
        <translation>Baje p hasta 0, donde E = m. Luego súbalo y vea cómo se acercan E y p.</translation>
    </message>
    <message>
        <source>Bring the Z to rest. The angle between the muons opens, and M holds still.</source>
        <translation>Detenga el Z. El ángulo entre los muones se abre, y M no cambia.</translation>
    </message>
    <message>
        <source>Bring the angle down to 0°, where the photon just misses. What does the electron get?</source>
        <translation>Reduzca el ángulo a 0°, donde el fotón pasa de largo. ¿Qué recibe el electrón?</translation>
    </message>
    <message>
        <source>Bring the angle down to 0°, where the photons fly side by side. What is M there?</source>
        <translation>Reduzca el ángulo a 0°, donde los fotones vuelan juntos. ¿Cuánto vale M allí?</translation>
    </message>
    <message>
        <source>Bring the pion to rest before it decays. How do the momenta of the daughters compare then?</source>
        <translation>Detenga el pion antes de que se desintegre. ¿Cómo se comparan entonces los momentos de las hijas?</translation>
    </message>
    <message>
        <source>By about 10⁴.</source>
        <translation>Cerca de 10⁴.</translation>
    </message>
    <message>
        <source>By about 10⁵.</source>
        <translation>Cerca de 10⁵.</translation>
    </message>
    <message>
        <source>By about 10⁶.</source>
        <translation>Cerca de 10⁶.</translation>
    </message>
    <message>
        <source>Change the parent&apos;s momentum, and watch the angle between the muons.</source>
        <translation>Cambie el momento de la partícula madre y observe el ángulo entre los muones.</translation>
    </message>
    <message>
        <source>Choose any momentum, and subtract the two values of M² in the working. Apart from rounding, do you get 36?</source>
        <translation>Elija cualquier momento y reste los dos valores de M² del cálculo. Salvo el redondeo, ¿obtiene 36?</translation>
    </message>
    <message>
        <source>Collider and fixed target</source>
        <translation>Colisionador y blanco fijo</translation>
    </message>
    <message>
        <source>Compton scattering</source>
        <translation>Dispersión Compton</translation>
    </message>
    <message>
        <source>Directions at a collider</source>
        <translation>Direcciones en un colisionador</translation>
    </message>
    <message>
        <source>Downwards.</source>
        <translation>Hacia abajo.</translation>
    </message>
    <message>
        <source>Drag the boost from end to end. Does any observer find ΣE below M?</source>
        <translation>Arrastre el boost de un extremo a otro. ¿Halla algún observador ΣE por debajo de M?</translation>
    </message>
    <message>
        <source>Drag the mass to either end, and compare the last two bars.</source>
        <translation>Arrastre la masa a cada extremo y compare las dos últimas barras.</translation>
    </message>
    <message>
        <source>Drag the momentum from end to end. Does the dashed line ever come nearer to the exact one?</source>
        <translation>Arrastre el momento de un extremo a otro. ¿Se acerca alguna vez la línea de trazos a la exacta?</translation>
    </message>
    <message>
        <source>Drag the momentum from end to end. Does the dashed peak ever reach the mass of the D⁰?</source>
        <translation>Arrastre el momento de un extremo a otro. ¿Llega alguna vez el pico de trazos a la masa del D⁰?</translation>
    </message>
    <message>
        <source>Drag η back to 0, where the two nearly agree.</source>
        <translation>Arrastre η de vuelta a 0, donde los dos casi coinciden.</translation>
    </message>
    <message>
        <source>Drag η from end to end, and see which numbers of the formula move.</source>
        <translation>Arrastre η de un extremo a otro y vea qué números de la fórmula cambian.</translation>
    </message>
    <message>
        <source>Each of N particles is in N − 1 pairs, whatever its mass, and is to be counted once. So taking away N − 2 of its own pieces is exact for any N. With the heavier particle, both ways give {msq_term1:3} GeV².</source>
        <translation>Cada una de N partículas está en N − 1 pares, sea cual sea su masa, y debe contar una vez. Así que quitar N − 2 de sus piezas propias es exacto para todo N. Con la partícula más pesada, ambos caminos dan {msq_term1:3} GeV².</translation>
    </message>
    <message>
        <source>Each order leaves more than nine tenths of the error, so ten orders cannot do so much.</source>
        <translation>Cada orden deja más de nueve décimas del error, así que diez órdenes no logran tanto.</translation>
    </message>
    <message>
        <source>Each order would have to cut the error a lot. But 0.99² is 0.98, which cuts next to nothing.</source>
        <translation>Para eso cada orden tendría que reducir mucho el error. Pero 0.99² es 0.98, que casi no lo reduce.</translation>
    </message>
    <message>
        <source>Each part does grow in size towards the beam. But the second is negative here, so they work against each other.</source>
        <translation>Cada parte crece en tamaño hacia el haz. Pero aquí la segunda es negativa, así que se contrarrestan.</translation>
    </message>
    <message>
        <source>Each photon has no mass, but masses do not simply add. This pair has energy and no total momentum, like a particle at rest.</source>
        <translation>Ningún fotón tiene masa, pero las masas no se suman sin más. Este par tiene energía y ningún momento total, como una partícula en reposo.</translation>
    </message>
    <message>
        <source>Energy is conserved: each observer finds the same total before and after the collision. But observers differ on how much there is.</source>
        <translation>La energía se conserva: cada observador halla el mismo total antes y después de la colisión. Pero ese total depende del observador.</translation>
    </message>
    <message>
        <source>Even at 300 GeV, each M² is too small by at least the square of the daughters&apos; summed masses.</source>
        <translation>Incluso a 300 GeV, a cada M² le falta al menos el cuadrado de la suma de las masas de las hijas.</translation>
    </message>
    <message>
        <source>Fewell&apos;s paper of 2026 writes the massless term as collider physicists do. That form uses each particle&apos;s pT, and the differences Δη and Δφ between their directions; $\cosh x = (e^x + e^{-x})/2$. This form has the same value as the one with α, and the two corrections are still those that you know. The slider turns proton 1, and keeps its m and E.</source>
        <translation>El artículo de Fewell de 2026 escribe el término sin masa como se hace en los colisionadores, es decir, con el pT de cada partícula y las diferencias Δη y Δφ entre sus direcciones; $\cosh x = (e^x + e^{-x})/2$. Esta forma vale lo mismo que la que lleva α, y las dos correcciones son las que ya conoce. El deslizador gira el protón 1 y mantiene su m y su E.</translation>
    </message>
    <message>
        <source>Find each energy first: $E = \sqrt{m^2 + p^2}$.</source>
        <translation>Calcule primero cada energía: $E = \sqrt{m^2 + p^2}$.</translation>
    </message>
    <message>
        <source>Find each momentum first: $p = \sqrt{E^2 - m^2}$.</source>
        <translation>Calcule primero cada momento: $p = \sqrt{E^2 - m^2}$.</translation>
    </message>
    <message>
        <source>Find the angle at which the massless formula does best, and compare the two speeds there.</source>
        <translation>Busque el ángulo en que la fórmula sin masa acierta más, y compare allí las dos velocidades.</translation>
    </message>
    <message>
        <source>Find the energy at which the two shares are equal.</source>
        <translation>Busque la energía con la que las dos partes son iguales.</translation>
    </message>
    <message>
        <source>Find the m/E at which one correction is enough for 1%.</source>
        <translation>Busque el m/E con el que basta una corrección para el 1%.</translation>
    </message>
    <message>
        <source>Find the momentum of particle 2 at which M equals ΣE.</source>
        <translation>Busque el momento de la partícula 2 con el que M es igual a ΣE.</translation>
    </message>
    <message>
        <source>Find the parent in simulated events</source>
        <translation>Encontrar la partícula madre en eventos simulados</translation>
    </message>
    <message>
        <source>Find the φ at which the bar of the pair 1,2 vanishes.</source>
        <translation>Busque el φ con el que desaparece la barra del par 1,2.</translation>
    </message>
    <message>
        <source>Five particles, pair by pair</source>
        <translation>Cinco partículas, par a par</translation>
    </message>
    <message>
        <source>For a pair, the (m/E)² term is $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$, with x = m/E. Multiplied out, it has two mixed pieces, and each particle&apos;s own piece, such as $p_1^2 x_1^2$. The first bar adds this term over all ten pairs of five particles. Each particle is in four pairs, so its own piece is counted four times instead of once. Taking that overcount away gives the third bar, a rule that the paper offers without proof. The last bar is the term for all five at once.</source>
        <translation>Para un par, el término (m/E)² es $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$, con x = m/E. Desarrollado, tiene dos piezas mixtas y una propia de cada partícula, como $p_1^2 x_1^2$. La primera barra suma este término sobre los diez pares de cinco partículas. Cada partícula está en cuatro pares, así que su pieza propia cuenta cuatro veces en vez de una. Al quitar ese exceso sale la tercera barra, una regla que el artículo da sin demostración. La última barra es el término para las cinco a la vez.</translation>
    </message>
    <message>
        <source>For a tolerance of 1%, these pions need an m/E below {limit0:2}. How much smaller must it be for 0.1%?</source>
        <translation>Para una tolerancia del 1%, estos piones necesitan un m/E menor que {limit0:2}. ¿Cuánto menor debe ser para el 0.1%?</translation>
    </message>
    <message>
        <source>Four particles: was it a Higgs boson?</source>
        <translation>Cuatro partículas: ¿era un bosón de Higgs?</translation>
    </message>
    <message>
        <source>From 1% to 10%.</source>
        <translation>Del 1% al 10%.</translation>
    </message>
    <message>
        <source>Give each D⁰ twenty times the momentum. What do the results of the massless formula do?</source>
        <translation>Dé a cada D⁰ veinte veces su momento. ¿Qué hacen los resultados de la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Give proton 1 the η of proton 2, which is −0.3. Why is the second part 0 there?</source>
        <translation>Dé al protón 1 la η del protón 2, que es −0.3. ¿Por qué vale allí 0 la segunda parte?</translation>
    </message>
    <message>
        <source>Give the φ four times the momentum, so that the kaons fly at 97% of c. What does the massless formula give then?</source>
        <translation>Dé al φ el cuádruple de momento, de modo que los kaones vuelen al 97% de c. ¿Qué da entonces la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Go on to a boost of −2. Which proton is at rest there?</source>
        <translation>Siga hasta un boost de −2. ¿Qué protón está allí en reposo?</translation>
    </message>
    <message>
        <source>Go on to m/E = 1, where the particles are at rest.</source>
        <translation>Siga hasta m/E = 1, donde las partículas están en reposo.</translation>
    </message>
    <message>
        <source>Half of M is what two massless daughters would get. These need part of M for their masses.</source>
        <translation>La mitad de M es lo que recibirían dos hijas sin masa. Estas necesitan parte de M para sus masas.</translation>
    </message>
    <message>
        <source>Half the angle does not give half of pT, which follows the sine of the angle.</source>
        <translation>La mitad del ángulo no da la mitad de pT, que sigue al seno del ángulo.</translation>
    </message>
    <message>
        <source>Half the mass gives half of m/E. But the correction has the square of m/E in it.</source>
        <translation>La mitad de la masa da la mitad de m/E. Pero la corrección lleva el cuadrado de m/E.</translation>
    </message>
    <message>
        <source>Halving m/E divides the error by about 2⁶ = 64, and here by a little more. At m/E = {largest_m_over_e:2} the massless formula is {error0:2%} low, with one correction {error1:2%}, and with both {error2:2%}. The plot shows these errors as fractions, so 10⁻² is 1%.</source>
        <translation>La mitad de m/E divide el error por cerca de 2⁶ = 64, y aquí por algo más. Con m/E = {largest_m_over_e:2} la fórmula sin masa da un {error0:2%} de menos, con una corrección un {error1:2%}, y con ambas un {error2:2%}. La gráfica muestra estos errores como fracciones, así que 10⁻² es el 1%.</translation>
    </message>
    <message>
        <source>Head on, the momenta cancel. The triangle narrows to a line, and M = ΣE = {m_exact:3} GeV. With a target at rest, much of the energy must stay as forward motion, and cannot make new particles. That is why physicists build colliders, in which two beams meet head on.</source>
        <translation>De frente, los momentos se anulan. El triángulo se estrecha hasta ser una línea, y M = ΣE = {m_exact:3} GeV. Con un blanco en reposo, mucha energía debe quedar como movimiento hacia delante y no puede crear partículas. Por eso se construyen colisionadores, donde dos haces chocan de frente.</translation>
    </message>
    <message>
        <source>How fast the terms fall</source>
        <translation>Cómo decrecen los términos</translation>
    </message>
    <message>
        <source>In the laboratory, a photon (γ) with E = 662 keV, or 0.000662 GeV, hits an electron at rest, whose mass is 511 keV. The photon (1) bounces off, and the electron (2) recoils. Energy and momentum are conserved. The slider sets the angle θ* by which the photon turns in the centre-of-mass frame. The picture shows the laboratory, where the angle is smaller, except at 0° and 180°.</source>
        <translation>En el laboratorio, un fotón (γ) con E = 662 keV, o 0.000662 GeV, choca con un electrón en reposo, de masa 511 keV. El fotón (1) rebota, y el electrón (2) retrocede. La energía y el momento se conservan. El deslizador fija el ángulo θ* que se desvía el fotón en el sistema del centro de masas. La figura muestra el laboratorio, donde el ángulo es menor, salvo a 0° y 180°.</translation>
    </message>
    <message>
        <source>In the list Order, add a correction, and watch the thick line climb.</source>
        <translation>En la lista Orden, añada una corrección y vea cómo sube la línea gruesa.</translation>
    </message>
    <message>
        <source>It comes close to η.</source>
        <translation>Se acerca mucho a η.</translation>
    </message>
    <message>
        <source>It falls by as much.</source>
        <translation>Baja otro tanto.</translation>
    </message>
    <message>
        <source>It goes far past η.</source>
        <translation>Supera mucho a η.</translation>
    </message>
    <message>
        <source>It grows fourfold.</source>
        <translation>Se cuadruplica.</translation>
    </message>
    <message>
        <source>It grows twofold.</source>
        <translation>Se duplica.</translation>
    </message>
    <message>
        <source>It grows.</source>
        <translation>Crece.</translation>
    </message>
    <message>
        <source>It has no m in it, but it has p. At the same energy, a heavier particle has less momentum.</source>
        <translation>No contiene m, pero sí p. Con la misma energía, una partícula más pesada tiene menos momento.</translation>
    </message>
    <message>
        <source>It is equal.</source>
        <translation>Es igual.</translation>
    </message>
    <message>
        <source>It is higher.</source>
        <translation>Es mayor.</translation>
    </message>
    <message>
        <source>It is lower.</source>
        <translation>Es menor.</translation>
    </message>
    <message>
        <source>It rises by as much.</source>
        <translation>Sube otro tanto.</translation>
    </message>
    <message>
        <source>It shrinks.</source>
        <translation>Disminuye.</translation>
    </message>
    <message>
        <source>It stays as it is.</source>
        <translation>Se queda igual.</translation>
    </message>
    <message>
        <source>It stays the same.</source>
        <translation>No cambia.</translation>
    </message>
    <message>
        <source>It stays where it is.</source>
        <translation>Se queda donde está.</translation>
    </message>
    <message>
        <source>It stays.</source>
        <translation>No cambia.</translation>
    </message>
    <message>
        <source>Keep m₁₂ as it is, and turn α from 30° to 150°. Which way does the point move?</source>
        <translation>Deje m₁₂ como está y gire α de 30° a 150°. ¿Hacia dónde se mueve el punto?</translation>
    </message>
    <message>
        <source>Less than 1%.</source>
        <translation>Menos del 1%.</translation>
    </message>
    <message>
        <source>Let particle 1 fly along $x$, and call the angle φ. The total momentum then has the parts $p_1 + p_2\cos\phi$ and $p_2\sin\phi$.</source>
        <translation>Suponga que la partícula 1 vuela según $x$, y llame φ al ángulo. El momento total tiene entonces las componentes $p_1 + p_2\cos\phi$ y $p_2\sin\phi$.</translation>
    </message>
    <message>
        <source>Let the Z fly with p = 300 GeV, so that its muons fly closer together. What does the massless formula give then?</source>
        <translation>Haga volar el Z con p = 300 GeV, de modo que sus muones vayan más juntos. ¿Qué da entonces la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Let the photon bounce straight back, at 180°. How much of its energy does it keep, as measured in the laboratory?</source>
        <translation>Haga que el fotón rebote justo hacia atrás, a 180°. ¿Cuánta de su energía conserva, medida en el laboratorio?</translation>
    </message>
    <message>
        <source>Lower T to 2 GeV, which is more than the two new masses. How far is M short of 3.75 GeV?</source>
        <translation>Baje T a 2 GeV, que es más que las dos masas nuevas. ¿Cuánto le falta a M para 3.75 GeV?</translation>
    </message>
    <message>
        <source>Lower T to 5.63 GeV, at which the four can only just be made. How do they move then?</source>
        <translation>Baje T a 5.63 GeV, con lo que apenas pueden crearse las cuatro. ¿Cómo se mueven entonces?</translation>
    </message>
    <message>
        <source>Lower m/E to 0, and watch the corrections fade, the green one first.</source>
        <translation>Baje m/E a 0 y vea cómo se desvanecen las correcciones, la verde primero.</translation>
    </message>
    <message>
        <source>Lower the energy, and watch the shaded regions close in.</source>
        <translation>Baje la energía y vea cómo se acercan las zonas sombreadas.</translation>
    </message>
    <message>
        <source>M = {m_exact:2} GeV for every observer. In the centre-of-mass frame |Σp| = 0, so the triangle narrows to a line, and ΣE = M. The invariant mass is simply the total energy in that frame.</source>
        <translation>M = {m_exact:2} GeV para todo observador. En el sistema del centro de masas |Σp| = 0, así que el triángulo se estrecha hasta ser una línea, y ΣE = M. La masa invariante es simplemente la energía total en ese sistema.</translation>
    </message>
    <message>
        <source>M falls.</source>
        <translation>M disminuye.</translation>
    </message>
    <message>
        <source>M is invariant when the observer moves. But turning one particle changes the total momentum, and so it changes M.</source>
        <translation>M es invariante cuando se mueve el observador. Pero girar una partícula cambia el momento total, y con él M.</translation>
    </message>
    <message>
        <source>M is the same before the collision, where $M^2 = 2m^2 + 2Em$. Here m is a proton&apos;s mass, and E is the beam&apos;s energy.</source>
        <translation>M es la misma antes del choque, donde $M^2 = 2m^2 + 2Em$. Aquí m es la masa de un protón, y E la energía del haz.</translation>
    </message>
    <message>
        <source>M is the same for every observer of one collision. But a faster target makes it another collision.</source>
        <translation>M es la misma para todo observador de una colisión. Pero con un blanco más rápido la colisión es otra.</translation>
    </message>
    <message>
        <source>M rises.</source>
        <translation>M aumenta.</translation>
    </message>
    <message>
        <source>M stays.</source>
        <translation>M no cambia.</translation>
    </message>
    <message>
        <source>Make both particles heavier at the same energies, until m/E = 0.8. What does the blue term do?</source>
        <translation>Haga ambas partículas más pesadas con las mismas energías, hasta m/E = 0.8. ¿Qué hace el término azul?</translation>
    </message>
    <message>
        <source>Make the m/E of particle 1 ten times smaller, from 0.1 to 0.01. The (m/E)² term then falls by a factor of 10². By what factor does the remainder fall?</source>
        <translation>Haga el m/E de la partícula 1 diez veces menor, de 0.1 a 0.01. El término (m/E)² baja entonces en un factor 10². ¿En qué factor baja el resto?</translation>
    </message>
    <message>
        <source>Making an antiproton</source>
        <translation>Cómo crear un antiprotón</translation>
    </message>
    <message>
        <source>Mass and momentum are like the short sides of a right-angled triangle, and the energy is its long side.</source>
        <translation>La masa y el momento son como los catetos de un triángulo rectángulo, y la energía es su hipotenusa.</translation>
    </message>
    <message>
        <source>Mass, momentum and energy</source>
        <translation>Masa, momento y energía</translation>
    </message>
    <message>
        <source>Masses, energies and momenta are all in GeV, as physicists give them.</source>
        <translation>Las masas, las energías y los momentos se dan todos en GeV, como es habitual en física.</translation>
    </message>
    <message>
        <source>Measure a peak</source>
        <translation>Medir un pico</translation>
    </message>
    <message>
        <source>Mending the massless formula</source>
        <translation>Arreglar la fórmula sin masa</translation>
    </message>
    <message>
        <source>Momenta are arrows, and can cancel. Energies are positive numbers, and cannot.</source>
        <translation>Los momentos son flechas y pueden anularse. Las energías son números positivos y no pueden.</translation>
    </message>
    <message>
        <source>More than 10%.</source>
        <translation>Más del 10%.</translation>
    </message>
    <message>
        <source>Motion away from each other would add to M, and M is only just the sum of their masses.</source>
        <translation>Alejarse unas de otras aumentaría M, y M es apenas la suma de sus masas.</translation>
    </message>
    <message>
        <source>Moving the whole pair raises its energy, but not its M. One particle&apos;s mass does not grow with its speed either.</source>
        <translation>Mover el par entero aumenta su energía, pero no su M. Tampoco la masa de una partícula crece con su velocidad.</translation>
    </message>
    <message>
        <source>Multiply that sum by $p_1 + p_2$.</source>
        <translation>Multiplique esa suma por $p_1 + p_2$.</translation>
    </message>
    <message>
        <source>None of it.</source>
        <translation>Ninguna.</translation>
    </message>
    <message>
        <source>Now use $M = \sqrt{(E_1 + E_2)^2 - (p_1 - p_2)^2}$.</source>
        <translation>Use ahora $M = \sqrt{(E_1 + E_2)^2 - (p_1 - p_2)^2}$.</translation>
    </message>
    <message>
        <source>Now use $M = \sqrt{(E_1 + E_2)^2 - |\sum\vec p|^2}$, where $|\sum\vec p|^2$ is the sum of the squares of those parts.</source>
        <translation>Use ahora $M = \sqrt{(E_1 + E_2)^2 - |\sum\vec p|^2}$, donde $|\sum\vec p|^2$ es la suma de los cuadrados de esas componentes.</translation>
    </message>
    <message>
        <source>Now use $M \approx \sqrt{(p_1 + p_2)^2 - |\sum\vec p|^2}$, where $|\sum\vec p|^2$ is the sum of the squares of those parts.</source>
        <translation>Use ahora $M \approx \sqrt{(p_1 + p_2)^2 - |\sum\vec p|^2}$, donde $|\sum\vec p|^2$ es la suma de los cuadrados de esas componentes.</translation>
    </message>
    <message>
        <source>Now use $p = \sqrt{E_1^2 - m_1^2}$.</source>
        <translation>Use ahora $p = \sqrt{E_1^2 - m_1^2}$.</translation>
    </message>
    <message>
        <source>Nowhere.</source>
        <translation>A ningún lado.</translation>
    </message>
    <message>
        <source>On its way to the (m/E)⁴ term, the paper has one wrong sign, in its equation (12), which carries into (26). This program uses its own corrected term, and you can check which is right. Take the exact M², and subtract the massless term and the (m/E)² term. What is left should be close to the (m/E)⁴ term. With particle 1 at η = 0, it is 0.026 GeV², and both versions agree with that.</source>
        <translation>En su camino al término (m/E)⁴, el artículo tiene un signo equivocado, en su ecuación (12), que pasa a la (26). Este programa usa su propio término corregido, y usted puede comprobar cuál es el correcto. Reste a la M² exacta el término sin masa y el término (m/E)². Lo que queda debe parecerse al término (m/E)⁴. Con la partícula 1 en η = 0 son 0.026 GeV², y ambas versiones concuerdan con ello.</translation>
    </message>
    <message>
        <source>One of them.</source>
        <translation>Una de ellas.</translation>
    </message>
    <message>
        <source>One particle&apos;s mass does not depend on its direction. But a pair&apos;s mass depends on the angle between the two.</source>
        <translation>La masa de una partícula no depende de su dirección. Pero la de un par depende del ángulo entre las dos.</translation>
    </message>
    <message>
        <source>Only {product_mass:3} GeV of that becomes the new mass. The rest stays kinetic energy, because the products must carry on the beam&apos;s momentum.</source>
        <translation>Solo {product_mass:3} GeV se convierten en la masa nueva. El resto sigue siendo energía cinética, porque los productos deben llevarse el momento del haz.</translation>
    </message>
    <message>
        <source>Pairs of muons come from the φ (1.02 GeV), the J/ψ (3.10 GeV) and the Υ (9.46 GeV), among others. So this was the {m_exact:name}. That is how we identify particles that decay before they reach a detector.</source>
        <translation>Los pares de muones proceden, entre otros, del φ (1,02 GeV), del J/ψ (3,10 GeV) y del Υ (9,46 GeV). Así que este era el {m_exact:name}. Así se identifican las partículas que se desintegran antes de llegar a un detector.</translation>
    </message>
    <message>
        <source>Part of it.</source>
        <translation>Una parte.</translation>
    </message>
    <message>
        <source>Particle 1 (m = 9 GeV, p = 12 GeV) flies to the right, and particle 2 (m = 4 GeV) to the left. Finding M takes three steps, which the working shows. First find each energy. Then add the energies, and add the momenta, counting a leftward momentum as negative. Last, use M² = (ΣE)² − |Σp|², and take the root. A small arrow over p means that its direction counts.</source>
        <translation>La partícula 1 (m = 9 GeV, p = 12 GeV) vuela hacia la derecha, y la 2 (m = 4 GeV) hacia la izquierda. El cálculo muestra los tres pasos hasta M. Halle primero cada energía. Sume luego las energías, y sume los momentos contando como negativo el que va a la izquierda. Por último, use M² = (ΣE)² − |Σp|² y saque la raíz. Una flechita sobre p indica que su dirección cuenta.</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and E = {E1:2} GeV. Particle 2 has m = {m2:2} GeV and E = {E2:2} GeV. The angle between their paths is {angle12:3}°. How large is the (m/E)² term of M²?</source>
        <translation>La partícula 1 tiene m = {m1:2} GeV y E = {E1:2} GeV. La partícula 2 tiene m = {m2:2} GeV y E = {E2:2} GeV. El ángulo entre sus trayectorias es {angle12:3}°. ¿Cuánto vale el término (m/E)² de M²?</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. The angle between their paths is {angle12:3}°. What M does the massless formula give?</source>
        <translation>La partícula 1 tiene m = {m1:2} GeV y p = {p1:2} GeV. La partícula 2 tiene m = {m2:2} GeV y p = {p2:2} GeV. El ángulo entre sus trayectorias es {angle12:3}°. ¿Qué M da la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. The angle between their paths is {angle12:3}°. What is their invariant mass M?</source>
        <translation>La partícula 1 tiene m = {m1:2} GeV y p = {p1:2} GeV. La partícula 2 tiene m = {m2:2} GeV y p = {p2:2} GeV. El ángulo entre sus trayectorias es {angle12:3}°. ¿Cuál es su masa invariante M?</translation>
    </message>
    <message>
        <source>Particle 1 is a pion with m = 0.14 GeV and E = 0.5 GeV, so its m/E is 0.28. Particle 2 is a proton with m = 0.94 GeV. The massless formula drops E − p from each, which is about $\tfrac12 p\,(m/E)^2$, or nearly $m^2/(2E)$. The bars show each particle&apos;s share of all that is dropped.</source>
        <translation>La partícula 1 es un pion con m = 0.14 GeV y E = 0.5 GeV, así que su m/E es 0.28. La 2 es un protón con m = 0.94 GeV. La fórmula sin masa omite E − p de cada una, que es cerca de $\tfrac12 p\,(m/E)^2$, o casi $m^2/(2E)$. Las barras muestran la parte de cada partícula en todo lo omitido.</translation>
    </message>
    <message>
        <source>Pions 2 and 3 now fly further apart, at {angle23:3}° in the picture, and a wider angle raises their mass.</source>
        <translation>Los piones 2 y 3 vuelan ahora más separados, a {angle23:3}° en la figura, y un ángulo mayor aumenta su masa.</translation>
    </message>
    <message>
        <source>Put each p in the place of its E. The masses are then not needed at all.</source>
        <translation>Ponga cada p en lugar de su E. Entonces las masas no hacen falta.</translation>
    </message>
    <message>
        <source>Raise its energy from 2 to 8 GeV, in the same direction. What does y do?</source>
        <translation>Suba su energía de 2 a 8 GeV, en la misma dirección. ¿Qué hace la rapidez?</translation>
    </message>
    <message>
        <source>Raise m/E to 0.6. In the last step, how far off is the corrected M²?</source>
        <translation>Suba m/E a 0.6. En el último paso, ¿cuánto se desvía la M² corregida?</translation>
    </message>
    <message>
        <source>Raise m/E until the lines bend. There the first terms are no longer enough.</source>
        <translation>Suba m/E hasta que las rectas se curven. Allí los primeros términos ya no bastan.</translation>
    </message>
    <message>
        <source>Raise the cut to 5 GeV. Which grows, σ or the error of M?</source>
        <translation>Suba el corte a 5 GeV. ¿Qué crece, σ o el error de M?</translation>
    </message>
    <message>
        <source>Raise the cut, and watch the error of the fitted mass.</source>
        <translation>Suba el corte y observe el error de la masa ajustada.</translation>
    </message>
    <message>
        <source>Rapidity and pseudorapidity</source>
        <translation>Rapidez y pseudorrapidez</translation>
    </message>
    <message>
        <source>Seen in motion</source>
        <translation>Visto en movimiento</translation>
    </message>
    <message>
        <source>Set the angle to 120°, and check each line with a calculator that is set to degrees.</source>
        <translation>Ponga el ángulo en 120° y compruebe cada línea con una calculadora puesta en grados.</translation>
    </message>
    <message>
        <source>Slow the proton to E = 5 GeV. Its m/E is then 0.19, still below the pion&apos;s. How is the error shared then?</source>
        <translation>Frene el protón hasta E = 5 GeV. Su m/E es entonces 0.19, aún menor que el del pion. ¿Cómo se reparte entonces el error?</translation>
    </message>
    <message>
        <source>Slow the target down again. The pink side, |Σp|, grows while M shrinks.</source>
        <translation>Frene de nuevo el blanco. El lado rosa, |Σp|, crece mientras M disminuye.</translation>
    </message>
    <message>
        <source>Solve that for E. The kinetic energy is T = E − m.</source>
        <translation>Despeje E. La energía cinética es T = E − m.</translation>
    </message>
    <message>
        <source>Speed particle 2 up to p = 3 GeV, so that its energy is 5 GeV. What is M then?</source>
        <translation>Acelere la partícula 2 hasta p = 3 GeV, de modo que su energía sea 5 GeV. ¿Cuánto vale entonces M?</translation>
    </message>
    <message>
        <source>Speed the pion up again. Which daughter takes most of the added momentum?</source>
        <translation>Acelere de nuevo el pion. ¿Qué partícula hija se lleva la mayor parte del momento añadido?</translation>
    </message>
    <message>
        <source>Straight back, the photon keeps {E1/1keV:3} keV. The graph shows its energy E₁ against its angle θ₁ in the laboratory. The curve obeys $1/E_1 = 1/E + (1 - \cos\theta_1)/m$, where m is the electron&apos;s mass. Compton measured this loss in 1923, which showed that light carries momentum as a particle does.</source>
        <translation>Justo hacia atrás, el fotón conserva {E1/1keV:3} keV. La gráfica muestra su energía E₁ frente a su ángulo θ₁ en el laboratorio. La curva cumple $1/E_1 = 1/E + (1 - \cos\theta_1)/m$, donde m es la masa del electrón. Compton midió esta pérdida en 1923, y mostró así que la luz lleva momento como una partícula.</translation>
    </message>
    <message>
        <source>Ten thousand decays</source>
        <translation>Diez mil desintegraciones</translation>
    </message>
    <message>
        <source>That gives the kaon&apos;s energy: $E_1 = \frac{M^2 + m_1^2 - m_2^2}{2M}$.</source>
        <translation>De ahí sale la energía del kaón: $E_1 = \frac{M^2 + m_1^2 - m_2^2}{2M}$.</translation>
    </message>
    <message>
        <source>That holds only in the centre-of-mass frame. In the laboratory they must carry on the beam&apos;s momentum of {total_p:2} GeV.</source>
        <translation>Eso solo vale en el sistema del centro de masas. En el laboratorio deben llevarse el momento del haz, de {total_p:2} GeV.</translation>
    </message>
    <message>
        <source>That is 4 + 3, which holds only for the same direction, at 0°.</source>
        <translation>Eso es 4 + 3, que solo vale para el mismo sentido, a 0°.</translation>
    </message>
    <message>
        <source>That is 4 − 3, which holds only for opposite directions, at 180°.</source>
        <translation>Eso es 4 − 3, que solo vale para sentidos opuestos, a 180°.</translation>
    </message>
    <message>
        <source>That is M, the sum of all three masses. Now find the beam energy that gives this M.</source>
        <translation>Eso es M, la suma de las tres masas. Busque ahora la energía del haz que da esta M.</translation>
    </message>
    <message>
        <source>That is a half, as if the error were in step with m/E. It goes as the sixth power.</source>
        <translation>Eso es la mitad, como si el error fuera a la par que m/E. Sigue a la sexta potencia.</translation>
    </message>
    <message>
        <source>That is a quarter, as for (m/E)². But the two corrections have already taken care of the second and fourth powers.</source>
        <translation>Eso es un cuarto, como para (m/E)². Pero las dos correcciones ya se han ocupado de las potencias segunda y cuarta.</translation>
    </message>
    <message>
        <source>That is how the (m/E)⁴ term falls. The remainder begins with the next power.</source>
        <translation>Así baja el término (m/E)⁴. El resto empieza con la potencia siguiente.</translation>
    </message>
    <message>
        <source>That is m + p. It is their squares that add.</source>
        <translation>Eso es m + p. Lo que se suma son sus cuadrados.</translation>
    </message>
    <message>
        <source>That is m + p²/2m, with the kinetic energy of school mechanics. It holds only far below c, and this particle flies at {beta1:2} c.</source>
        <translation>Eso es m + p²/2m, con la energía cinética de la mecánica escolar. Solo vale muy por debajo de c, y esta partícula va a {beta1:2} c.</translation>
    </message>
    <message>
        <source>That is the beam&apos;s momentum p. Its kinetic energy is T = E − m.</source>
        <translation>Eso es el momento p del haz. Su energía cinética es T = E − m.</translation>
    </message>
    <message>
        <source>That is the beam&apos;s whole energy E, and not its kinetic energy T = E − m.</source>
        <translation>Eso es la energía total E del haz, y no su energía cinética T = E − m.</translation>
    </message>
    <message>
        <source>That is the energy of the Z, {energy_sum:3} GeV. Its mass does not grow with its speed.</source>
        <translation>Eso es la energía del Z, {energy_sum:3} GeV. Su masa no crece con su velocidad.</translation>
    </message>
    <message>
        <source>That is the exact M. The massless formula puts p in the place of E.</source>
        <translation>Eso es la M exacta. La fórmula sin masa pone p en lugar de E.</translation>
    </message>
    <message>
        <source>That is the kaon&apos;s energy. Its momentum is less, since E² = m² + p².</source>
        <translation>Eso es la energía del kaón. Su momento es menor, pues E² = m² + p².</translation>
    </message>
    <message>
        <source>That is the kinetic energy T = E − m. The whole energy E includes the mass.</source>
        <translation>Eso es la energía cinética T = E − m. La energía total E incluye la masa.</translation>
    </message>
    <message>
        <source>That is the kinetic energy of both together, and not a momentum.</source>
        <translation>Eso es la energía cinética de las dos juntas, y no un momento.</translation>
    </message>
    <message>
        <source>That is the mass plus the kinetic energy of school mechanics, which holds only for slow particles.</source>
        <translation>Eso es la masa más la energía cinética de la mecánica escolar, que solo vale para partículas lentas.</translation>
    </message>
    <message>
        <source>That is the new mass alone. The products must also carry on the beam&apos;s momentum, and that motion takes energy too.</source>
        <translation>Eso es solo la masa nueva. Los productos deben llevarse además el momento del haz, y ese movimiento también requiere energía.</translation>
    </message>
    <message>
        <source>That is the second factor alone. Multiply it by $p_1 + p_2$.</source>
        <translation>Eso es solo el segundo factor. Multiplíquelo por $p_1 + p_2$.</translation>
    </message>
    <message>
        <source>That is the square. Take the root at the end.</source>
        <translation>Eso es el cuadrado. Saque la raíz al final.</translation>
    </message>
    <message>
        <source>That is the sum of the masses, but masses do not simply add. You also get it with |Σp| = 12 + 3, but opposite momenta subtract.</source>
        <translation>Eso es la suma de las masas, pero las masas no se suman sin más. También sale con |Σp| = 12 + 3, pero los momentos opuestos se restan.</translation>
    </message>
    <message>
        <source>That is the sum of the masses. Motion counts towards M too.</source>
        <translation>Eso es la suma de las masas. El movimiento también cuenta para M.</translation>
    </message>
    <message>
        <source>That is the sum of the squared masses. The term has cross terms between the particles too.</source>
        <translation>Eso es la suma de los cuadrados de las masas. El término tiene además productos cruzados entre las partículas.</translation>
    </message>
    <message>
        <source>That is the total energy. Some of it is the motion of the pair as a whole, so subtract |Σp|² from its square.</source>
        <translation>Eso es la energía total. Una parte es el movimiento del par en conjunto, así que reste |Σp|² de su cuadrado.</translation>
    </message>
    <message>
        <source>That is the whole of M². Nearly all of it is the massless term, which you subtract.</source>
        <translation>Eso es la M² entera. Casi toda es el término sin masa, que usted resta.</translation>
    </message>
    <message>
        <source>That is true of the exact M. The massless formula changes, because the daughters are no longer about equally fast.</source>
        <translation>Eso vale para la M exacta. La fórmula sin masa cambia, porque las hijas ya no son casi igual de rápidas.</translation>
    </message>
    <message>
        <source>That is true of η. But the proton gets faster, to {beta1:3} c, and so moves faster along the beam too.</source>
        <translation>Eso vale para η. Pero el protón se acelera, hasta {beta1:3} c, y con ello también a lo largo del haz.</translation>
    </message>
    <message>
        <source>That is ΣE − |Σp|, which does fall. But M comes from the difference of their squares.</source>
        <translation>Eso es ΣE − |Σp|, que sí baja. Pero M sale de la diferencia de sus cuadrados.</translation>
    </message>
    <message>
        <source>That is ΣE − |Σp|. Square each of them before you subtract, and take the root at the end.</source>
        <translation>Eso es ΣE − |Σp|. Eleve cada uno al cuadrado antes de restar, y saque la raíz al final.</translation>
    </message>
    <message>
        <source>That would be far more than the whole of M², which is {msq_exact:3} GeV².</source>
        <translation>Eso sería mucho más que la M² entera, que es {msq_exact:3} GeV².</translation>
    </message>
    <message>
        <source>That would be so if M grew in step with ΣE. But |Σp| also falls, from 10 GeV to 0.</source>
        <translation>Así sería si M creciera a la par que ΣE. Pero además |Σp| baja, de 10 GeV a 0.</translation>
    </message>
    <message>
        <source>That would need more speed than the massless twin has, and nothing is faster than light.</source>
        <translation>Para eso tendría que ir más rápido que la gemela sin masa, y nada es más rápido que la luz.</translation>
    </message>
    <message>
        <source>The (m/E)⁴ term as published</source>
        <translation>El término en (m/E)⁴ publicado</translation>
    </message>
    <message>
        <source>The Z is a particle with a mass of 91 GeV. It decays, which means that it turns into lighter particles, too soon for any detector to see it. Here the Z, called the parent, turns into two muons (μ), heavier cousins of the electron, of 0.106 GeV each. Energy and momentum are conserved, so the invariant mass of the muons is the mass of the Z. That is how it is found.</source>
        <translation>El Z es una partícula con una masa de 91 GeV. Se desintegra, es decir, se convierte en partículas más ligeras, antes de que un detector pueda verlo. Aquí el Z, llamado partícula madre, se convierte en dos muones (μ), parientes más pesados del electrón, de 0.106 GeV cada uno. La energía y el momento se conservan, así que la masa invariante de los muones es la masa del Z. Así se lo encuentra.</translation>
    </message>
    <message>
        <source>The ball is a particle with the speed v, and the arrow is its momentum p. It also has a mass m and an energy E. Even at rest it has the energy mc², where c is the speed of light. Physicists choose units in which c = 1. Then m, p and E are all in GeV (gigaelectronvolts), and a proton has m = 0.94 GeV. At any speed, E² = m² + p², as for the sides of a right-angled triangle. So E and p also give you the mass. A mass that is found in this way is called an invariant mass, M.</source>
        <translation>La bola es una partícula con velocidad v, y la flecha es su momento p. Tiene además una masa m y una energía E. Incluso en reposo tiene la energía mc², donde c es la velocidad de la luz. En física se eligen unidades con c = 1. Así m, p y E se miden en GeV (gigaelectronvoltios), y un protón tiene m = 0.94 GeV. A cualquier velocidad, E² = m² + p², como en un triángulo rectángulo. Por eso E y p dan también la masa. Una masa hallada así se llama masa invariante, M.</translation>
    </message>
    <message>
        <source>The balls marked p are protons. The beam proton, with a momentum of 10 GeV, hits the target proton. Energy and momentum are conserved, so whatever comes out has the same M as what went in. Here the protons just bounce off each other. But they could also turn into other particles, whose masses add up to M at most. The triangle has the sides ΣE, |Σp| and M.</source>
        <translation>Las bolas marcadas con p son protones. El protón del haz, con un momento de 10 GeV, choca con el protón blanco. La energía y el momento se conservan, así que lo que sale tiene la misma M que lo que entró. Aquí los protones solo rebotan. Pero también podrían convertirse en otras partículas, cuyas masas sumen M como mucho. El triángulo tiene los lados ΣE, |Σp| y M.</translation>
    </message>
    <message>
        <source>The bar of the pair 1,2 shrinks. But pion 1 also turns away from pion 3, so the bar of 1,3 grows.</source>
        <translation>La barra del par 1,2 disminuye. Pero el pion 1 también se aparta del 3, así que la de 1,3 crece.</translation>
    </message>
    <message>
        <source>The bar of the pair 2,3 may move on the stack, but it keeps its size, since neither of those pions has turned.</source>
        <translation>La barra del par 2,3 puede desplazarse en la pila, pero conserva su tamaño, pues ninguno de esos piones ha girado.</translation>
    </message>
    <message>
        <source>The blue term knows only the momenta, and they fall. The corrections make up for part of that. In the plot, each further curve takes in one more term, and stays near the exact M for longer. At m/E = 0.8 the massless M is {error0:2%} low. With one correction it is {error1:2%} low, and with both {error2:2%}.</source>
        <translation>El término azul solo conoce los momentos, y estos bajan. Las correcciones lo compensan en parte. En la gráfica, cada curva incluye un término más y sigue más tiempo cerca de la M exacta. Con m/E = 0.8 a la M sin masa le falta un {error0:2%}, con una corrección un {error1:2%}, y con ambas un {error2:2%}.</translation>
    </message>
    <message>
        <source>The centre-of-mass frame</source>
        <translation>El sistema del centro de masas</translation>
    </message>
    <message>
        <source>The correction, or (m/E)² term, is $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$. Halving m/E leaves the momenta nearly the same, so it falls to about a quarter, {msq_term1:3} GeV². At m/E = 0.1 the massless M² is {msq_rest0/msq_exact:2%} low, and with the correction only {msq_rest1/msq_exact:2%}.</source>
        <translation>La corrección, o término (m/E)², es $(p_1 + p_2)(p_1 x_1^2 + p_2 x_2^2)$. Con la mitad de m/E los momentos casi no cambian, así que baja a cerca de un cuarto, {msq_term1:3} GeV². Con m/E = 0.1 a la M² sin masa le falta un {msq_rest0/msq_exact:2%}, y con la corrección solo un {msq_rest1/msq_exact:2%}.</translation>
    </message>
    <message>
        <source>The corrections and the direction</source>
        <translation>Las correcciones y la dirección</translation>
    </message>
    <message>
        <source>The corrections go on for ever, as a series. Order 0 is the massless formula, order 1 adds the (m/E)² term, order 2 the (m/E)⁴ term, and so on. Each dot is the fraction of M that is still missing, on a logarithmic axis. As a rough rule, each further order multiplies that fraction by (m/E)².</source>
        <translation>Las correcciones siguen sin fin, como una serie. El orden 0 es la fórmula sin masa, el orden 1 añade el término (m/E)², el orden 2 el término (m/E)⁴, y así sucesivamente. Cada punto es la fracción de M que aún falta, en un eje logarítmico. Como regla aproximada, cada orden más multiplica esa fracción por (m/E)².</translation>
    </message>
    <message>
        <source>The cut at 3.5 GeV leaves {events:4} events, and the error of M is then {fit_mass_error:2} GeV. That is still far less than σ = {fit_width:2} GeV. Averaging many events fixes the middle far better than one measurement can. But a detector that reads too high would still shift them all.</source>
        <translation>El corte a 3.5 GeV deja {events:4} eventos, y el error de M es entonces {fit_mass_error:2} GeV. Sigue siendo mucho menor que σ = {fit_width:2} GeV. Promediar muchos eventos fija el centro mucho mejor que una sola medida. Pero un detector que marque de más los desplazaría todos.</translation>
    </message>
    <message>
        <source>The daughters reveal their parent</source>
        <translation>Las partículas hijas delatan a su partícula madre</translation>
    </message>
    <message>
        <source>The energies add as plain numbers, but the momenta add as arrows. M² is the difference between the squares of those two sums.</source>
        <translation>Las energías se suman como simples números, pero los momentos como flechas. M² es la diferencia entre los cuadrados de esas dos sumas.</translation>
    </message>
    <message>
        <source>The energies add up to {energy_sum:3} GeV, and the momenta to only {total_p:2} GeV. So M is well above the {mass_sum:2} GeV of the two masses.</source>
        <translation>Las energías suman {energy_sum:3} GeV, y los momentos solo {total_p:2} GeV. Por eso M supera con mucho los {mass_sum:2} GeV de las dos masas.</translation>
    </message>
    <message>
        <source>The energy of one particle</source>
        <translation>La energía de una partícula</translation>
    </message>
    <message>
        <source>The error follows the square of m/E. So m/E follows the root of the error, and not its square.</source>
        <translation>El error sigue al cuadrado de m/E. Así que m/E sigue a la raíz del error, y no a su cuadrado.</translation>
    </message>
    <message>
        <source>The error has the root of N in the denominator, so a quarter of the events only doubles it.</source>
        <translation>El error lleva la raíz de N en el denominador, así que un cuarto de los eventos solo lo duplica.</translation>
    </message>
    <message>
        <source>The exact M is that of the Z at any speed. In this decay the muons are equally fast, and their masses add up to 0.21 GeV. So the massless formula loses just 0.21² from 91², and its M is only {error0:1%} low. In the graph its dashed line lies on the exact one, and in the picture each muon covers its blue ring.</source>
        <translation>La M exacta es la del Z a cualquier velocidad. En esta desintegración los muones son igual de rápidos, y sus masas suman 0.21 GeV. Así que la fórmula sin masa solo pierde 0.21² de 91², y su M queda apenas un {error0:1%} por debajo. En la gráfica, su línea de trazos está sobre la exacta, y en la figura cada muon tapa su anillo azul.</translation>
    </message>
    <message>
        <source>The exact M is {m_exact:3} GeV, so the massless formula is {error0:2%} too low. It is always too low, because each p is less than its E.</source>
        <translation>La M exacta es {m_exact:3} GeV, así que la fórmula sin masa se queda un {error0:2%} corta. Siempre se queda corta, porque cada p es menor que su E.</translation>
    </message>
    <message>
        <source>The exact M² grows, to {msq_exact:3} GeV². But it is the corrections that bring the masses in.</source>
        <translation>La M² exacta crece, hasta {msq_exact:3} GeV². Pero son las correcciones las que aportan las masas.</translation>
    </message>
    <message>
        <source>The first correction</source>
        <translation>La primera corrección</translation>
    </message>
    <message>
        <source>The formula and its corrections</source>
        <translation>La fórmula y sus correcciones</translation>
    </message>
    <message>
        <source>The formula does best when the daughters are equally fast, as they nearly were. Now the kaon has only {beta1:2} c.</source>
        <translation>La fórmula acierta más cuando las hijas son igual de rápidas, como casi lo eran. Ahora el kaón va solo a {beta1:2} c.</translation>
    </message>
    <message>
        <source>The kaons are now fast, but they also fly almost side by side. M has not grown, so the same loss matters just as much.</source>
        <translation>Los kaones ya son rápidos, pero vuelan casi juntos. M no ha crecido, así que la misma pérdida importa lo mismo.</translation>
    </message>
    <message>
        <source>The mass enters E² = m² + p² only as its square, so the powers go up in steps of two.</source>
        <translation>La masa solo entra en E² = m² + p² al cuadrado, así que las potencias suben de dos en dos.</translation>
    </message>
    <message>
        <source>The masses are the same, but they count for less in a faster particle: E is {E1:4} GeV, hardly more than p.</source>
        <translation>Las masas son las mismas, pero cuentan menos en una partícula más rápida: E es {E1:4} GeV, apenas más que p.</translation>
    </message>
    <message>
        <source>The massless formula</source>
        <translation>La fórmula sin masa</translation>
    </message>
    <message>
        <source>The massless formula does best at equal speeds. It does worst when the heavy kaon is left far behind the pion, since much of the kaon&apos;s E is then mass. At θ* = 160° it gives {m_order0:3} GeV, while the exact M stays that of the D⁰. Real decays go every way, so one true mass becomes a smear of wrong ones.</source>
        <translation>La fórmula sin masa acierta más con velocidades iguales. Falla más cuando el pesado kaón queda muy por detrás del pion, pues buena parte de su E es entonces masa. Con θ* = 160° da {m_order0:3} GeV, mientras la M exacta sigue siendo la del D⁰. Las desintegraciones reales van en todas direcciones, así que una masa verdadera se difumina en muchas falsas.</translation>
    </message>
    <message>
        <source>The massless formula makes M² too small. Its first correction is the (m/E)² term, $\sum p \times \sum p\,(m/E)^2$, in which both sums run over the particles.</source>
        <translation>La fórmula sin masa da una M² demasiado pequeña. Su primera corrección es el término (m/E)², $\sum p \times \sum p\,(m/E)^2$, donde ambas sumas recorren las partículas.</translation>
    </message>
    <message>
        <source>The massless formula treats each particle as if it had no mass, so that its energy E equals its momentum p.</source>
        <translation>La fórmula sin masa trata cada partícula como si no tuviera masa, de modo que su energía E es igual a su momento p.</translation>
    </message>
    <message>
        <source>The massless formula&apos;s one approximation is to put p for E, and no angle enters that. So at fixed energies, only the massless term changes with η. In the plot every correction is a level line, though its share of M² changes.</source>
        <translation>La única aproximación de la fórmula sin masa es poner p en lugar de E, y ahí no entra ningún ángulo. Así que, con energías fijas, solo el término sin masa cambia con η. En la gráfica cada corrección es una línea horizontal, aunque su parte de M² cambia.</translation>
    </message>
    <message>
        <source>The momenta are 4 GeV and 3 GeV. Open the angle to 90°. How large is the total momentum |Σp| then?</source>
        <translation>Los momentos son 4 GeV y 3 GeV. Abra el ángulo hasta 90°. ¿Cuánto vale entonces el momento total |Σp|?</translation>
    </message>
    <message>
        <source>The momenta are {p1:4} GeV and {p2:4} GeV, and step 7 multiplies the two sums. The angle was not needed: at given masses and energies, the correction is the same in every direction.</source>
        <translation>Los momentos son {p1:4} GeV y {p2:4} GeV, y el paso 7 multiplica las dos sumas. No hizo falta el ángulo: con masas y energías dadas, la corrección es igual en todas las direcciones.</translation>
    </message>
    <message>
        <source>The momenta grow, but the angle between them shrinks, from 28° to {angle12:1}°. The two changes cancel.</source>
        <translation>Los momentos crecen, pero el ángulo entre ellos baja de 28° a {angle12:1}°. Los dos cambios se compensan.</translation>
    </message>
    <message>
        <source>The momenta hardly change. But step 7 multiplies them by (m/E)², which does.</source>
        <translation>Los momentos apenas cambian. Pero el paso 7 los multiplica por (m/E)², que sí cambia.</translation>
    </message>
    <message>
        <source>The momenta point in opposite directions, so the total momentum is their difference.</source>
        <translation>Los momentos apuntan en sentidos opuestos, así que el momento total es su diferencia.</translation>
    </message>
    <message>
        <source>The muon has more.</source>
        <translation>El muon tiene más.</translation>
    </message>
    <message>
        <source>The muon is heavier, but it is also slower: it flies at {beta1:2} c.</source>
        <translation>El muon es más pesado, pero también más lento: vuela a {beta1:2} c.</translation>
    </message>
    <message>
        <source>The neutrino has more.</source>
        <translation>El neutrino tiene más.</translation>
    </message>
    <message>
        <source>The neutrino is faster, but speed alone is not momentum. The two momenta must add up to 0.</source>
        <translation>El neutrino es más rápido, pero la velocidad sola no es momento. Los dos momentos deben sumar 0.</translation>
    </message>
    <message>
        <source>The orange term contains only |p|, m and E, and turning changes none of them.</source>
        <translation>El término naranja solo contiene |p|, m y E, y el giro no cambia ninguno.</translation>
    </message>
    <message>
        <source>The overcount does grow. But it takes away only what the pairs have counted too often.</source>
        <translation>El exceso sí crece. Pero solo quita lo que los pares han contado de más.</translation>
    </message>
    <message>
        <source>The paper takes a longer road to the (m/E)² term. It writes the exact M² of a pair as $m_1^2 + m_2^2 + 2 m_{\mathrm{T}1} m_{\mathrm{T}2} \cosh\Delta y - 2 p_{\mathrm{T}1} p_{\mathrm{T}2} \cos\Delta\phi$, in which mT is the square root √(pT² + m²). Two steps turn this into the massless formula. The first drops the masses, so that mT becomes pT, and makes M² too small. The second puts Δη for the difference of the rapidities, Δy, and here makes it too large. The (m/E)² term has one part to undo each step.</source>
        <translation>El artículo llega al término (m/E)² por un camino más largo. Escribe la M² exacta de un par como $m_1^2 + m_2^2 + 2 m_{\mathrm{T}1} m_{\mathrm{T}2} \cosh\Delta y - 2 p_{\mathrm{T}1} p_{\mathrm{T}2} \cos\Delta\phi$, donde mT es la raíz cuadrada √(pT² + m²). Dos pasos la convierten en la fórmula sin masa. El primero quita las masas, de modo que mT pasa a ser pT, y deja M² demasiado pequeña. El segundo pone Δη por la diferencia de rapideces, Δy, y aquí la deja demasiado grande. El término (m/E)² tiene una parte para deshacer cada paso.</translation>
    </message>
    <message>
        <source>The parent had no momentum, so both daughters have the same p. Their energies add up to M.</source>
        <translation>La partícula madre no tenía momento, así que las dos hijas tienen el mismo p. Sus energías suman M.</translation>
    </message>
    <message>
        <source>The parent&apos;s mass is the invariant mass of its daughters. Keep at least four digits until the end.</source>
        <translation>La masa de la madre es la masa invariante de sus hijas. Conserve al menos cuatro cifras hasta el final.</translation>
    </message>
    <message>
        <source>The pion has more.</source>
        <translation>El pion tiene más.</translation>
    </message>
    <message>
        <source>The pion&apos;s m/E is larger, so the formula drops a larger fraction of its energy. But that energy is small: only {E1-p1:2} GeV is dropped.</source>
        <translation>El m/E del pion es mayor, así que la fórmula omite una fracción mayor de su energía. Pero esa energía es poca: solo se omiten {E1-p1:2} GeV.</translation>
    </message>
    <message>
        <source>The point cannot move sideways, since m₁₂ is kept. Pion 2 gets faster, and flies at a wider angle to pion 3, so the square of m₂₃ rises, to {m23^2:3} GeV² at α = 150°. If 1 and 2 come from one short-lived particle, many decays share its m₁₂, and their points form an upright band. That is how such particles are found.</source>
        <translation>El punto no puede moverse de lado, pues m₁₂ se mantiene. El pion 2 se acelera y forma un ángulo mayor con el 3, así que el cuadrado de m₂₃ sube, hasta {m23^2:3} GeV² con α = 150°. Si 1 y 2 vienen de una partícula de vida corta, muchas desintegraciones comparten su m₁₂ y forman una banda vertical. Así se hallan esas partículas.</translation>
    </message>
    <message>
        <source>The proton has more.</source>
        <translation>El protón tiene más.</translation>
    </message>
    <message>
        <source>The rapidity of a particle, written y, is its speed along the beam on the stretched scale of a boost. On this scale, a boost of 1 adds 1 to y. The pseudorapidity η depends on the direction alone. It is what y would be for the massless twin. Proton 1 has η = {eta:2} and y = {y:3}.</source>
        <translation>La rapidez de una partícula, que se escribe con la letra y, es su velocidad a lo largo del haz en la escala estirada del boost. En esa escala, un boost de 1 le suma 1. La pseudorrapidez η depende solo de la dirección. Es la rapidez que tendría la gemela sin masa. El protón 1 tiene η = {eta:2}, con y = {y:3}.</translation>
    </message>
    <message>
        <source>The remainder begins with (m/E)⁶. The plot shows each term on logarithmic axes, on which every step multiplies by the same factor. A power is a straight line there, and a higher power is steeper. While m/E is small, each factor of 10 in it changes the corrections by 10² and 10⁴, and the remainder by 10⁶.</source>
        <translation>El resto empieza con (m/E)⁶. La gráfica muestra cada término en ejes logarítmicos, donde cada paso multiplica por el mismo factor. Allí una potencia es una recta, más empinada cuanto mayor es. Mientras m/E es pequeño, cada factor 10 en él cambia las correcciones en 10² y 10⁴, y el resto en 10⁶.</translation>
    </message>
    <message>
        <source>The root of 10 is about 3, so for 0.1% they need an m/E below {limit0:2}. The map&apos;s colours show the error for every m/E and every direction η of pion 1, and the dot is this pair. Below the thick line, the error is within the tolerance. The line dips where the pions fly close together, since M is smallest there.</source>
        <translation>La raíz de 10 es cerca de 3, así que para el 0.1% necesitan un m/E menor que {limit0:2}. Los colores del mapa muestran el error para cada m/E y cada dirección η del pion 1, y el punto es este par. Bajo la línea gruesa, el error está dentro de la tolerancia. La línea baja donde los piones vuelan muy juntos, pues allí M es mínima.</translation>
    </message>
    <message>
        <source>The same mass.</source>
        <translation>La misma masa.</translation>
    </message>
    <message>
        <source>The same steps, carried further, give a second correction, with (m/E)⁴. So here are three terms of M². The blue one is the massless formula, in which α is the angle between the two momenta. The orange one is the correction that you have just derived, and the green one is new. It is marked “corrected” because the paper&apos;s version has a wrong sign. Σ|p| is another way to write p₁ + p₂.</source>
        <translation>Los mismos pasos, llevados más lejos, dan una segunda corrección, con (m/E)⁴. Aquí hay, pues, tres términos de M². El azul es la fórmula sin masa, donde α es el ángulo entre los dos momentos. El naranja es la corrección que acaba de deducir, y el verde es nuevo. Dice «corregida» porque la versión del artículo tiene un signo equivocado. Σ|p| es otra forma de escribir p₁ + p₂.</translation>
    </message>
    <message>
        <source>The sum over the pairs does grow, but the overcount grows too, by just the right amount.</source>
        <translation>La suma sobre los pares sí crece, pero también el exceso, justo lo necesario.</translation>
    </message>
    <message>
        <source>The top quark, at 173 GeV, is the heaviest elementary particle known, so those that a collider makes are often slow. At first these two lag far behind their massless twins. There are four values of M: exact, massless, with one correction, and with both. The fraction of M that both corrections leave out is roughly proportional to (m/E)⁶.</source>
        <translation>El quark top, con 173 GeV, es la partícula elemental más pesada que se conoce, así que los que crea un colisionador suelen ser lentos. Al principio estos dos quedan muy por detrás de sus gemelos sin masa. Hay cuatro valores de M: exacto, sin masa, con una corrección y con ambas. La fracción de M que omiten ambas correcciones es más o menos proporcional a (m/E)⁶.</translation>
    </message>
    <message>
        <source>The total momentum rises, to {total_p:3} GeV. But its square is subtracted.</source>
        <translation>El momento total sube, hasta {total_p:3} GeV. Pero su cuadrado se resta.</translation>
    </message>
    <message>
        <source>The two momenta must cancel, so they are equal. The energies are not: the heavier kaon gets {E1:3} GeV, and the pion {E2:3} GeV.</source>
        <translation>Los dos momentos deben anularse, así que son iguales. Las energías no: el kaón, más pesado, recibe {E1:3} GeV, y el pion {E2:3} GeV.</translation>
    </message>
    <message>
        <source>The two parts add up to the (m/E)² term, {msq_term1:2} GeV², which is the level line in the plot. The first part is marked “square root”, and the second “pseudorapidity”. Near the beam each step alone makes a large error, but the two largely cancel.</source>
        <translation>Las dos partes suman el término (m/E)², {msq_term1:2} GeV², que es la línea horizontal de la gráfica. La primera se llama allí «raíz cuadrada», y la segunda «pseudorrapidez». Cerca del haz cada paso por sí solo da un error grande, pero los dos se compensan en gran parte.</translation>
    </message>
    <message>
        <source>The whole momentum p stays the same, but less of it points across the beam.</source>
        <translation>El momento entero p no cambia, pero su parte perpendicular al haz es menor.</translation>
    </message>
    <message>
        <source>The width σ hardly changes, since the detector is the same. But fewer events fix the middle less well.</source>
        <translation>La anchura σ apenas cambia, pues el detector es el mismo. Pero menos eventos fijan peor el centro.</translation>
    </message>
    <message>
        <source>The φ meson is a particle with a mass of 1.019 GeV, and has nothing to do with the angle φ. It decays to two particles called kaons (K), whose masses add up to 0.987 GeV. These two kaons are equally fast, so the massless formula makes M² too small by the square of that sum. Here it gives only 0.25 GeV for M.</source>
        <translation>El mesón φ es una partícula con una masa de 1.019 GeV, y nada tiene que ver con el ángulo φ. Se desintegra en dos partículas llamadas kaones (K), cuyas masas suman 0.987 GeV. Estos dos kaones son igual de rápidos, así que la fórmula sin masa le quita a M² el cuadrado de esa suma. Aquí da solo 0.25 GeV para M.</translation>
    </message>
    <message>
        <source>Their m/E are alike, but the proton has ten times the energy, and so loses more.</source>
        <translation>Sus m/E se parecen, pero el protón tiene diez veces la energía, y por eso pierde más.</translation>
    </message>
    <message>
        <source>Then their sum would rise. But you have seen that the (m/E)² term depends on no direction.</source>
        <translation>Entonces su suma subiría. Pero ya ha visto que el término (m/E)² no depende de ninguna dirección.</translation>
    </message>
    <message>
        <source>These two particles fly apart at an angle, and only one step is new. Let x point to the right, and y upwards. The angle between a particle&apos;s path and x is called φ (phi). It is 0° for particle 1, and the slider&apos;s angle for particle 2. Split each momentum into p&#xa0;cos&#xa0;φ along x, and p&#xa0;sin&#xa0;φ along y. Add the x parts, and add the y parts. By Pythagoras, |Σp|² is the sum of the squares of those two totals.</source>
        <translation>Estas dos partículas se alejan formando un ángulo, y solo hay un paso nuevo. El eje x apunta a la derecha, y el eje y hacia arriba. El ángulo de una trayectoria con el eje x se llama φ (fi). Vale 0° para la partícula 1, y el ángulo del deslizador para la 2. Descomponga cada momento en p&#xa0;cos&#xa0;φ según x, y p&#xa0;sin&#xa0;φ según el eje y. Sume las partes de cada eje. Por Pitágoras, |Σp|² es la suma de los cuadrados de esos dos totales.</translation>
    </message>
    <message>
        <source>These {events:4} muon pairs are simulated, and come from a table in the course&apos;s folder. The pairs from a J/ψ pile up in a peak, and a fit puts it at {fit_mass:4} GeV.</source>
        <translation>Estos {events:4} pares de muones son simulados y proceden de una tabla de la carpeta del curso. Los pares que vienen de un J/ψ se acumulan en un pico, y un ajuste lo sitúa en {fit_mass:4} GeV.</translation>
    </message>
    <message>
        <source>They all stay at rest.</source>
        <translation>Todas quedan en reposo.</translation>
    </message>
    <message>
        <source>They fly far apart.</source>
        <translation>Se separan mucho.</translation>
    </message>
    <message>
        <source>They fly on together.</source>
        <translation>Siguen volando juntas.</translation>
    </message>
    <message>
        <source>They get half way there.</source>
        <translation>Llegan a medio camino.</translation>
    </message>
    <message>
        <source>They hardly change at all.</source>
        <translation>Casi no cambian nada.</translation>
    </message>
    <message>
        <source>They reach the peak.</source>
        <translation>Llegan hasta el pico.</translation>
    </message>
    <message>
        <source>This course is your own copy, so change whatever you like. Press Ctrl+T to see how this text and its question were written. Here two photons of 1 GeV each fly apart, and together they have the mass $M$ = {m_exact:3} GeV.</source>
        <translation>Este curso es su propia copia, así que cambie lo que quiera. Pulse Ctrl+T para ver cómo se escribieron este texto y su pregunta. Aquí se separan dos fotones de 1 GeV cada uno, y juntos tienen la masa $M$ = {m_exact:3} GeV.</translation>
    </message>
    <message>
        <source>This particle has m = 3 GeV. Speed it up to p = 4 GeV. What is its energy E then?</source>
        <translation>Esta partícula tiene m = 3 GeV. Acelérela hasta p = 4 GeV. ¿Cuál es entonces su energía E?</translation>
    </message>
    <message>
        <source>Three particles, three pairs</source>
        <translation>Tres partículas, tres pares</translation>
    </message>
    <message>
        <source>Three pions fly from one point, seen here along the beam. At first M = 0.494 GeV, so they could be the daughters of a kaon. Three particles make three pairs. Each pale bar is what the massless formula gives for one pair&apos;s M², and the bars stack up to what it gives for all three. The pions&apos; own masses are most of M, so this total lies far below the exact M², which is {msq_exact:3} GeV².</source>
        <translation>Tres piones salen de un mismo punto, vistos aquí a lo largo del haz. Al principio M = 0.494 GeV, así que podrían ser las hijas de un kaón. Tres partículas forman tres pares. Cada barra clara es la M² de un par según la fórmula sin masa, y apiladas dan su valor para las tres. Las masas de los piones son la mayor parte de M, así que ese total queda muy por debajo de la M² exacta, que es {msq_exact:3} GeV².</translation>
    </message>
    <message>
        <source>Tripling p cuts the error to less than a third. E − p itself shrinks, from 1 GeV to {E1-p1:2} GeV, while M grows.</source>
        <translation>Triplicar p reduce el error a menos de un tercio. E − p baja de 1 GeV a {E1-p1:2} GeV, mientras M crece.</translation>
    </message>
    <message>
        <source>Turn muon 1 back until M is 125 GeV again.</source>
        <translation>Gire el muon 1 en sentido contrario hasta que M valga otra vez 125 GeV.</translation>
    </message>
    <message>
        <source>Turn muon 1 until it flies almost beside muon 2, and keep all four energies the same. What happens to the M of all four?</source>
        <translation>Gire el muon 1 hasta que vuele casi junto al 2, sin cambiar las cuatro energías. ¿Qué le pasa a la M de las cuatro?</translation>
    </message>
    <message>
        <source>Turn particle 1 to η = 4, and keep its energy. The published term grows to 16,000 GeV². What is left of the exact M² after the same two subtractions?</source>
        <translation>Gire la partícula 1 hasta η = 4, con la misma energía. El término publicado crece hasta 16&#xa0;000 GeV². ¿Qué queda de la M² exacta tras las mismas dos restas?</translation>
    </message>
    <message>
        <source>Turn pion 1 towards pion 2, to φ = 70°. How many of the three pale bars change their size?</source>
        <translation>Gire el pion 1 hacia el 2, hasta φ = 70°. ¿Cuántas de las tres barras claras cambian de tamaño?</translation>
    </message>
    <message>
        <source>Turn proton 1 towards the beam, to η = 3. What does the orange (m/E)² term do?</source>
        <translation>Gire el protón 1 hacia el haz, hasta η = 3. ¿Qué hace el término (m/E)², el naranja?</translation>
    </message>
    <message>
        <source>Turn the muon around the beam with the slider φ. Do pT and η change?</source>
        <translation>Gire el muon alrededor del haz con el deslizador φ. ¿Cambian pT y η?</translation>
    </message>
    <message>
        <source>Turn α to either end. On the edge of the region, all three fly along one line.</source>
        <translation>Lleve α a un extremo. En el borde de la región, las tres vuelan sobre una recta.</translation>
    </message>
    <message>
        <source>Two fast pions leave a collision. Whether you may use the massless formula for them depends on the tolerance, which is the largest error in M that you will accept. As long as their directions stay the same, the formula&apos;s error is proportional to (m/E)².</source>
        <translation>Dos piones rápidos salen de una colisión. Que pueda usar para ellos la fórmula sin masa depende de la tolerancia, el mayor error en M que usted acepta. Mientras sus direcciones no cambien, el error de la fórmula es proporcional a (m/E)².</translation>
    </message>
    <message>
        <source>Two muons (1, 2) and two electrons (3, 4) fly from one point, seen here along the beam. At first M = 125 GeV, the mass of a particle called the Higgs boson, and the two muons alone have the 91 GeV of a Z. The Higgs boson was found in 2012, partly in such decays. Each pale bar is the M² of one of the six pairs. These particles are so light that the massless formula will do.</source>
        <translation>Dos muones (1, 2) y dos electrones (3, 4) salen de un mismo punto, vistos aquí a lo largo del haz. Al principio M = 125 GeV, la masa de una partícula llamada bosón de Higgs, y los dos muones solos tienen los 91 GeV de un Z. El bosón de Higgs se halló en 2012, en parte en desintegraciones así. Cada barra clara es la M² de uno de los seis pares. Estas partículas son tan ligeras que basta la fórmula sin masa.</translation>
    </message>
    <message>
        <source>Two of them.</source>
        <translation>Dos de ellas.</translation>
    </message>
    <message>
        <source>Two particles along a line</source>
        <translation>Dos partículas en una recta</translation>
    </message>
    <message>
        <source>Two particles at any angle</source>
        <translation>Dos partículas con cualquier ángulo</translation>
    </message>
    <message>
        <source>Two particles fly apart, one up and one down, so that ΣE = M = 10 GeV at first. Now suppose that you fly past them to the left. To you, both then drift to the right. This change of view is called a boost. The slider gives your speed on a stretched scale: 1 is 76% of c, 1.5 is 91%, and no boost reaches c. A negative boost means that you fly to the right. The slider says “along the beam” because, in our pictures, an accelerator&apos;s beam of particles runs from left to right.</source>
        <translation>Dos partículas se alejan, una hacia arriba y otra hacia abajo, de modo que al principio ΣE = M = 10 GeV. Suponga ahora que usted pasa volando hacia la izquierda. Para usted, ambas derivan hacia la derecha. Ese cambio de punto de vista se llama boost. El deslizador da su velocidad en una escala estirada: 1 es el 76% de c, 1.5 es el 91%, y ningún boost llega a c. Con un boost negativo usted vuela hacia la derecha. Dice «a lo largo del haz» porque, en nuestras figuras, el haz de partículas de un acelerador va de izquierda a derecha.</translation>
    </message>
    <message>
        <source>Two particles fly in opposite directions. Particle 1 has m = {m1:2} GeV and p = {p1:2} GeV. Particle 2 has m = {m2:2} GeV and p = {p2:2} GeV. What is their invariant mass M?</source>
        <translation>Dos partículas vuelan en sentidos opuestos. La partícula 1 tiene m = {m1:2} GeV y p = {p1:2} GeV. La partícula 2 tiene m = {m2:2} GeV y p = {p2:2} GeV. ¿Cuál es su masa invariante M?</translation>
    </message>
    <message>
        <source>Two particles, each with E = 10 GeV, are 90° apart. The massless formula makes one error: it puts p for E. The numbered steps estimate the missing part, E − p, from the ratio x = m/E. This x is near 0 for a fast particle, and 1 for one at rest. Σ adds one term for each particle, so Σp is p₁ + p₂, and $\sum p\,x^2$ is $p_1 x_1^2 + p_2 x_2^2$. The result is the massless formula, M₀², plus a correction, M₁². The “eq.” numbers are those of a paper by Fewell.</source>
        <translation>Dos partículas, cada una con E = 10 GeV, forman 90°. La fórmula sin masa comete un error: pone p en lugar de E. Los pasos numerados estiman lo que falta, E − p, a partir del cociente x = m/E. Este x es casi 0 para una partícula rápida, y 1 para una en reposo. Σ suma un término por partícula, así que Σp es p₁ + p₂, y $\sum p\,x^2$ es $p_1 x_1^2 + p_2 x_2^2$. El resultado es la fórmula sin masa, M₀², más una corrección, M₁². Los números tras «ec.» son los de un artículo de Fewell.</translation>
    </message>
    <message>
        <source>Two photons (γ), particles of light, fly from one point. Each has E = 1 GeV. A photon has no mass, so each has p = 1 GeV too. Add the energies as numbers, to get ΣE = 2 GeV (Σ means “sum”). Add the momenta as arrows, tip to tail, to get the pink arrow, whose length is |Σp|. The invariant mass M is the mass of the pair taken as one thing: M² = (ΣE)² − |Σp|².</source>
        <translation>Dos fotones (γ), partículas de luz, salen de un mismo punto. Cada uno tiene E = 1 GeV. Un fotón no tiene masa, así que también p = 1 GeV. Sume las energías como números para obtener ΣE = 2 GeV (Σ significa «suma»). Sume los momentos como flechas, una tras otra, para obtener la flecha rosa, de longitud |Σp|. La masa invariante M es la masa del par tomado como un todo: M² = (ΣE)² − |Σp|².</translation>
    </message>
    <message>
        <source>Two photons have a mass</source>
        <translation>Dos fotones tienen masa</translation>
    </message>
    <message>
        <source>Two sources of one correction</source>
        <translation>Dos fuentes de error, una corrección</translation>
    </message>
    <message>
        <source>Upwards.</source>
        <translation>Hacia arriba.</translation>
    </message>
    <message>
        <source>Use $E = \sqrt{m^2 + p^2}$.</source>
        <translation>Use $E = \sqrt{m^2 + p^2}$.</translation>
    </message>
    <message>
        <source>What invariant mass is</source>
        <translation>Qué es la masa invariante</translation>
    </message>
    <message>
        <source>What is the mass of the pair when the photons fly in opposite directions?</source>
        <translation>¿Qué masa tiene el par cuando los fotones vuelan en sentidos opuestos?</translation>
    </message>
    <message>
        <source>When the momenta cancel, all of the energy counts as mass.</source>
        <translation>Cuando los momentos se cancelan, toda la energía cuenta como masa.</translation>
    </message>
    <message>
        <source>Where may I use it?</source>
        <translation>¿Dónde puedo usarla?</translation>
    </message>
    <message>
        <source>Which particle was it?</source>
        <translation>¿Qué partícula era?</translation>
    </message>
    <message>
        <source>Which way the daughters go</source>
        <translation>Hacia dónde van las partículas hijas</translation>
    </message>
    <message>
        <source>Whose mass is to blame</source>
        <translation>¿Qué masa tiene la culpa?</translation>
    </message>
    <message>
        <source>With a boost of 1, you find ΣE = 15.43 GeV and |Σp| = 11.75 GeV. What do you find for M?</source>
        <translation>Con un boost de 1, usted halla ΣE = 15.43 GeV y |Σp| = 11.75 GeV. ¿Qué halla para M?</translation>
    </message>
    <message>
        <source>With five equal masses the last two bars agree. Make particle 1 three times as heavy, at the same energy. How does the third bar then compare with the last?</source>
        <translation>Con cinco masas iguales las dos últimas barras coinciden. Haga la partícula 1 tres veces más pesada, con la misma energía. ¿Cómo es entonces la tercera barra frente a la última?</translation>
    </message>
    <message>
        <source>With m/E = 0.2, step 7 gives a correction of {msq_term1:3} GeV². Halve both masses, and keep the energies. What is the correction then?</source>
        <translation>Con m/E = 0.2, el paso 7 da una corrección de {msq_term1:3} GeV². Reduzca ambas masas a la mitad, con las mismas energías. ¿Cuánto vale entonces?</translation>
    </message>
    <message>
        <source>With muon 1 at φ = −150°, the muons fly close together. Their bar has shrunk by more than any other has grown, and M is {m_exact:3} GeV. So these four cannot have come from a Higgs boson.</source>
        <translation>Con el muon 1 en φ = −150°, los muones vuelan muy juntos. Su barra ha bajado más de lo que ha crecido cualquier otra, y M es {m_exact:3} GeV. Así que estas cuatro no pueden venir de un bosón de Higgs.</translation>
    </message>
    <message>
        <source>With p = 4 GeV each, M is 10 GeV, and the massless formula gives 8 GeV, which is 20% low. Give each p = 12 GeV. How far too low is the formula then?</source>
        <translation>Con p = 4 GeV cada una, M es 10 GeV y la fórmula sin masa da 8 GeV, un 20% menos. Dé a cada una p = 12 GeV. ¿Cuánto de menos da entonces?</translation>
    </message>
    <message>
        <source>With p₂ = 3 GeV, ΣE = 15 + 5 = 20 GeV and |Σp| = 12 − 3 = 9 GeV. So M² = 20² − 9², and M = {m_exact:3} GeV. That is more than the sum of the two masses, because their motion away from each other counts too.</source>
        <translation>Con p₂ = 3 GeV, ΣE = 15 + 5 = 20 GeV y |Σp| = 12 − 3 = 9 GeV. Así que M² = 20² − 9², y M = {m_exact:3} GeV. Es más que la suma de las dos masas, porque también cuenta el movimiento con que se alejan entre sí.</translation>
    </message>
    <message>
        <source>With the target at rest, ΣE = 11 GeV and M = 4.5 GeV. Let the target come head on with p = 10 GeV, so that ΣE = 20 GeV. What is M then?</source>
        <translation>Con el blanco en reposo, ΣE = 11 GeV y M = 4.5 GeV. Haga que el blanco venga de frente con p = 10 GeV, de modo que ΣE = 20 GeV. ¿Cuánto vale M?</translation>
    </message>
    <message>
        <source>Work out $p\,(m/E)^2$ for each particle, and add the two.</source>
        <translation>Calcule $p\,(m/E)^2$ para cada partícula, y sume los dos valores.</translation>
    </message>
    <message>
        <source>Working out M along a line</source>
        <translation>Calcular M sobre una recta</translation>
    </message>
    <message>
        <source>Working out M at any angle</source>
        <translation>Calcular M con cualquier ángulo</translation>
    </message>
    <message>
        <source>You added m and p. It is their squares that add.</source>
        <translation>Ha sumado m y p. Lo que se suma son sus cuadrados.</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers both times. In the second square they are arrows.</source>
        <translation>Ha sumado los momentos como simples números las dos veces. En el segundo cuadrado son flechas.</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers. They are arrows, so their directions count.</source>
        <translation>Ha sumado los momentos como simples números. Son flechas, así que su dirección cuenta.</translation>
    </message>
    <message>
        <source>You left out the square of m/E.</source>
        <translation>No ha elevado m/E al cuadrado.</translation>
    </message>
    <message>
        <source>You took E and p to be equal. A particle with a mass has E² = m² + p².</source>
        <translation>Ha tomado E y p como iguales. Una partícula con masa cumple E² = m² + p².</translation>
    </message>
    <message>
        <source>Your calculator seems to be set to radians. The angle is in degrees.</source>
        <translation>Parece que su calculadora está en radianes. El ángulo se da en grados.</translation>
    </message>
    <message>
        <source>pT = p sin θ, which is the length that you see when you look along the beam. At θ = 30° that is 5 GeV, and η = {eta:3}. Together, pT, η and φ say all there is to say about a momentum.</source>
        <translation>pT = p sin θ es la longitud que se ve al mirar a lo largo del haz. Con θ = 30° son 5 GeV, y η = {eta:3}. Juntos, pT, η y φ lo dicen todo de un momento.</translation>
    </message>
    <message>
        <source>pT shrinks, to {pt1:2} GeV. But the term has the whole momentum |p| in it, and that stays the same.</source>
        <translation>pT baja, hasta {pt1:2} GeV. Pero el término lleva el momento entero |p|, y este no cambia.</translation>
    </message>
    <message>
        <source>ΣE stays the same, but |Σp| depends on the directions. Here it falls to 0.</source>
        <translation>ΣE no cambia, pero |Σp| depende de las direcciones. Aquí baja a 0.</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source> (%1 × %2 pixels)</source>
        <translation> (%1 × %2 píxeles)</translation>
    </message>
    <message>
        <source>&quot;cm&quot;, the number of a particle, or the three parts of a rapidity</source>
        <translation>&quot;cm&quot;, el número de una partícula o las tres componentes de una rapidez</translation>
    </message>
    <message>
        <source>&quot;side&quot;, &quot;beam&quot;, &quot;plane&quot;, or an azimuth and an elevation in radians</source>
        <translation>&quot;side&quot;, &quot;beam&quot;, &quot;plane&quot;, o un acimut y una elevación en radianes</translation>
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
        <source>%1 (hidden)</source>
        <translation>%1 (oculta)</translation>
    </message>
    <message>
        <source>%1 (lists and decimal commas need quotes, or semicolons between cells)</source>
        <translation>%1 (las listas y las comas decimales necesitan comillas, o punto y coma entre celdas)</translation>
    </message>
    <message>
        <source>%1 (nearest: %2)</source>
        <translation>%1 (lo más parecido: %2)</translation>
    </message>
    <message>
        <source>%1 (not for this picture)</source>
        <translation>%1 (no es para esta imagen)</translation>
    </message>
    <message>
        <source>%1 (poor fit)</source>
        <translation>%1 (mal ajuste)</translation>
    </message>
    <message>
        <source>%1 (seed %2)</source>
        <translation>%1 (semilla %2)</translation>
    </message>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (versión %2)</translation>
    </message>
    <message>
        <source>%1 = %2 GeV,  m/E = %3</source>
        <translation>%1 = %2 GeV,  m/E = %3</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 frente a %2</translation>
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
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>%1 and %2 more files</source>
        <translation>%1 y %2 archivos más</translation>
    </message>
    <message>
        <source>%1 at %2 dpi</source>
        <translation>%1 a %2 ppp</translation>
    </message>
    <message>
        <source>%1 at line %2 is not an escape that JSON knows; in a path, write / or \\</source>
        <translation>%1 en la línea %2 no es un escape de JSON; en una ruta, escriba / o \\</translation>
    </message>
    <message>
        <source>%1 cannot be added to the table; these can: %2</source>
        <translation>%1 no se puede añadir a la tabla; se pueden añadir: %2</translation>
    </message>
    <message>
        <source>%1 cannot be joined to %2: %3</source>
        <translation>%1 no se puede unir a %2: %3</translation>
    </message>
    <message>
        <source>%1 cannot hold an animation; use .gif, .pdf for a page a step, or .png for numbered frames</source>
        <translation>%1 no puede contener una animación; use .gif, .pdf para una página por paso o .png para fotogramas numerados</translation>
    </message>
    <message>
        <source>%1 changes little: %2 → %3</source>
        <translation>%1 cambia poco: %2 → %3</translation>
    </message>
    <message>
        <source>%1 does harm: %2 → %3</source>
        <translation>%1 perjudica: %2 → %3</translation>
    </message>
    <message>
        <source>%1 does not depend on %2: it stays at %3, and cannot be %4</source>
        <translation>%1 no depende de %2: se queda en %3 y no puede valer %4</translation>
    </message>
    <message>
        <source>%1 does not end in .html, which a browser needs</source>
        <translation>%1 no termina en .html, como necesita un navegador</translation>
    </message>
    <message>
        <source>%1 does not end in a known format; use .png, .pdf, .svg, .csv or .tex</source>
        <translation>%1 no tiene una extensión conocida; use .png, .pdf, .svg, .csv o .tex</translation>
    </message>
    <message>
        <source>%1 does not exist for this system, wherever %2 is</source>
        <translation>%1 no existe para este sistema, esté donde esté %2</translation>
    </message>
    <message>
        <source>%1 does not say what a column is; write its heading, = and its meaning, as in mom_x=px1</source>
        <translation>%1 no dice qué es una columna; escriba su encabezado, = y su significado, como en mom_x=px1</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds, and their masses matter.</source>
        <translation>%1 no dice qué partículas contiene, y sus masas importan.</translation>
    </message>
    <message>
        <source>%1 does not tell which particles it holds; name them in the scene&apos;s event_file.species</source>
        <translation>%1 no dice qué partículas contiene; nómbrelas en event_file.species de la escena</translation>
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
        <source>%1 files cannot be joined; the limit is %2</source>
        <translation>no se pueden unir %1 archivos; el límite es %2</translation>
    </message>
    <message>
        <source>%1 from</source>
        <translation>%1 desde</translation>
    </message>
    <message>
        <source>%1 gives way to another slider</source>
        <translation>%1 cede ante otro deslizador</translation>
    </message>
    <message>
        <source>%1 has %2, which is not one of %3</source>
        <translation>%1 contiene %2, que no es ninguno de %3</translation>
    </message>
    <message>
        <source>%1 has an unknown command or an open brace, and is shown as typed.</source>
        <translation>%1 tiene un comando desconocido o una llave sin cerrar, y se muestra tal cual.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere.</source>
        <translation>%1 se ha modificado en otro lugar.</translation>
    </message>
    <message>
        <source>%1 has been edited.</source>
        <translation>%1 se ha modificado.</translation>
    </message>
    <message>
        <source>%1 has no histogram: %2</source>
        <translation>%1 no tiene histograma: %2</translation>
    </message>
    <message>
        <source>%1 has no key; commas separate keys here, so write decimals with a point</source>
        <translation>%1 no tiene clave; aquí las comas separan claves, así que escriba los decimales con punto</translation>
    </message>
    <message>
        <source>%1 has no scene file (*.json) that opens.</source>
        <translation>%1 no tiene ningún archivo de escena (*.json) que se pueda abrir.</translation>
    </message>
    <message>
        <source>%1 has no value for this system</source>
        <translation>%1 no tiene valor para este sistema</translation>
    </message>
    <message>
        <source>%1 has not been read. Locate the file to see its events with this scene&apos;s cuts and fit.</source>
        <translation>No se ha leído %1. Localice el archivo para ver sus eventos con los cortes y el ajuste de esta escena.</translation>
    </message>
    <message>
        <source>%1 helps: %2 → %3</source>
        <translation>%1 ayuda: %2 → %3</translation>
    </message>
    <message>
        <source>%1 in the bin %2 to %3</source>
        <translation>%1 en el bin de %2 a %3</translation>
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
        <source>%1 is a charge, and the file does not give the charge of every chosen particle</source>
        <translation>%1 es una carga, y el archivo no da la carga de cada partícula elegida</translation>
    </message>
    <message>
        <source>%1 is a file that is being read; write to another</source>
        <translation>%1 es un archivo que se está leyendo; escriba en otro</translation>
    </message>
    <message>
        <source>%1 is a number of one event, and shows only once an event is picked. For the histogram&apos;s peak, use {fit_mass:4}.</source>
        <translation>%1 es un número de un solo evento y solo aparece al elegir uno. Para el pico del histograma, use {fit_mass:4}.</translation>
    </message>
    <message>
        <source>%1 is about the events, whose counts and fits change in steps and cannot be solved for</source>
        <translation>%1 se refiere a los eventos, cuyos recuentos y ajustes cambian a saltos, y no se le puede buscar un valor</translation>
    </message>
    <message>
        <source>%1 is above the limit of 1e12 GeV</source>
        <translation>%1 supera el límite de 1e12 GeV</translation>
    </message>
    <message>
        <source>%1 is ambiguous. It is taken as the antiparticle of %2, but some programs mean that of %3, which has another mass. To be sure, write %2 or %3.</source>
        <translation>%1 es ambiguo. Se toma como la antipartícula de %2, pero algunos programas se refieren a la de %3, que tiene otra masa. Para evitar dudas, escriba %2 o %3.</translation>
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
        <translation>%1 se cuenta dos veces, pues la selección incluye a su partícula madre.</translation>
    </message>
    <message>
        <source>%1 is empty</source>
        <translation>%1 está vacío</translation>
    </message>
    <message>
        <source>%1 is empty; give its %2</source>
        <translation>%1 está vacío; indique %2</translation>
    </message>
    <message>
        <source>%1 is given more than once</source>
        <translation>%1 aparece más de una vez</translation>
    </message>
    <message>
        <source>%1 is given twice; give it once</source>
        <translation>%1 aparece dos veces; indíquelo solo una vez</translation>
    </message>
    <message>
        <source>%1 is ignored: %2</source>
        <translation>se ignora %1: %2</translation>
    </message>
    <message>
        <source>%1 is infinite for this system</source>
        <translation>%1 es infinito para este sistema</translation>
    </message>
    <message>
        <source>%1 is longer than the limit of %2 characters for an expression</source>
        <translation>%1 supera el límite de %2 caracteres de una expresión</translation>
    </message>
    <message>
        <source>%1 is more than the limit of %2 views together</source>
        <translation>%1 supera el límite de %2 vistas juntas</translation>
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
        <source>%1 is neither a file nor a command; the commands are eval, sweep, plot, page, lessons, problems, species and events</source>
        <translation>%1 no es un archivo ni una orden; las órdenes son eval, sweep, plot, page, lessons, problems, species y events</translation>
    </message>
    <message>
        <source>%1 is no cut: %2</source>
        <translation>%1 no es un corte: %2</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. A cut compares pt, p, E, eta, |eta| or M with a number, as in pt&gt;20, |eta|&lt;2.1 or, for the second particle only, pt2&gt;=500MeV</source>
        <translation>%1 no es un corte: %2. Un corte compara pt, p, E, eta, |eta| o M con un número, como en pt&gt;20, |eta|&lt;2.1 o, solo para la segunda partícula, pt2&gt;=500MeV</translation>
    </message>
    <message>
        <source>%1 is no cut: %2. Cuts look like pt&gt;20, |eta|&lt;2.1, pt2&gt;=500MeV, 60&lt;M12&lt;120, Q1*Q2&lt;0 or Type==GG</source>
        <translation>%1 no es un corte: %2. Un corte tiene la forma pt&gt;20, |eta|&lt;2.1, pt2&gt;=500MeV, 60&lt;M12&lt;120, Q1*Q2&lt;0 o Type==GG</translation>
    </message>
    <message>
        <source>%1 is no quantity that can be cut on. Those are %2</source>
        <translation>%1 no es una magnitud sobre la que se pueda cortar. Las posibles son %2</translation>
    </message>
    <message>
        <source>%1 is not a folder; for one scene, give --scene FILE</source>
        <translation>%1 no es una carpeta; para una sola escena, indique --scene FILE</translation>
    </message>
    <message>
        <source>%1 is not a frame; give cm, lab, or the number of a particle from 1 to %2</source>
        <translation>%1 no es un sistema de referencia; indique cm, lab o el número de una partícula de 1 a %2</translation>
    </message>
    <message>
        <source>%1 is not a function</source>
        <translation>%1 no es una función</translation>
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
        <source>%1 is not a live number of this scene, and is shown as typed: %2.</source>
        <translation>%1 no es un valor dinámico de esta escena, y se muestra tal cual: %2.</translation>
    </message>
    <message>
        <source>%1 is not a number of this scene</source>
        <translation>%1 no es una magnitud de esta escena</translation>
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
        <source>%1 is not a problem; the problems are %2</source>
        <translation>%1 no es un problema; los problemas son %2</translation>
    </message>
    <message>
        <source>%1 is not a simulated decay; the decays, by parent, are %2</source>
        <translation>%1 no es una desintegración simulada; las que hay, según su partícula madre, son %2</translation>
    </message>
    <message>
        <source>%1 is not a size; write WxH with px, mm or in, such as 1600x1000 or 85x60mm</source>
        <translation>%1 no es un tamaño; escriba ancho x alto con px, mm o in, como 1600x1000 o 85x60mm</translation>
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
        <translation>%1 no es menor que la velocidad de la luz; indique una velocidad como 0.9c</translation>
    </message>
    <message>
        <source>%1 is not one of %2</source>
        <translation>%1 no está entre %2</translation>
    </message>
    <message>
        <source>%1 is not two numbers with a comma between them, such as -2,2.5</source>
        <translation>%1 no son dos números separados por una coma, como -2,2.5</translation>
    </message>
    <message>
        <source>%1 is not where it was. Locate the file to see its events with this scene&apos;s cuts and fit.</source>
        <translation>%1 ya no está donde estaba. Localice el archivo para ver sus eventos con los cortes y el ajuste de esta escena.</translation>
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
        <source>%1 is taken as %2, since a comma is a decimal sign. If you meant %3, leave the comma out.</source>
        <translation>%1 se toma como %2, pues la coma es un signo decimal. Si quería decir %3, quite la coma.</translation>
    </message>
    <message>
        <source>%1 leaves a massless particle no energy; E must be above 0</source>
        <translation>%1 deja sin energía a una partícula sin masa; E debe ser mayor que 0</translation>
    </message>
    <message>
        <source>%1 leaves a particle less energy than its mass; start at %2 GeV or above</source>
        <translation>%1 deja a una partícula menos energía que su masa; empiece en %2 GeV o más</translation>
    </message>
    <message>
        <source>%1 low</source>
        <translation>%1 por debajo</translation>
    </message>
    <message>
        <source>%1 may be the parent of %2</source>
        <translation>%1 puede ser la partícula madre de %2</translation>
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
        <translation>%1 debe indicar dos o tres partículas hijas, como kaon,pion o m=0.5,m=1,photon</translation>
    </message>
    <message>
        <source>%1 must be two daughters, such as kaon,pion or m=0.5,m=1</source>
        <translation>%1 debe indicar dos partículas hijas, como kaon,pion o m=0.5,m=1</translation>
    </message>
    <message>
        <source>%1 needs a number of digits from 1 to 9, as in {%2:3}.</source>
        <translation>%1 necesita un número de cifras de 1 a 9, como en {%2:3}.</translation>
    </message>
    <message>
        <source>%1 needs infinite energy at fixed mass; start above 0</source>
        <translation>%1 requiere energía infinita con masa fija; empiece por encima de 0</translation>
    </message>
    <message>
        <source>%1 needs infinite mass at fixed pt; stop below 1</source>
        <translation>%1 requiere masa infinita con pt fijo; acabe por debajo de 1</translation>
    </message>
    <message>
        <source>%1 needs one of m and species, and one of E, T, pt and p</source>
        <translation>%1 necesita m o species, y una de las magnitudes E, T, pt o p</translation>
    </message>
    <message>
        <source>%1 needs particle %2, and this scene has only %3</source>
        <translation>%1 necesita la partícula %2, y esta escena solo tiene %3</translation>
    </message>
    <message>
        <source>%1 needs particle %2, but only %3 are combined</source>
        <translation>%1 necesita la partícula %2, pero solo se combinan %3</translation>
    </message>
    <message>
        <source>%1 numbers</source>
        <translation>%1 magnitudes</translation>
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
        <source>%1 of each event</source>
        <translation>%1 de cada evento</translation>
    </message>
    <message>
        <source>%1 of each particle</source>
        <translation>%1 de cada partícula</translation>
    </message>
    <message>
        <source>%1 of particle %2</source>
        <translation>%1 de la partícula %2</translation>
    </message>
    <message>
        <source>%1 of particle %2 and the others of its list</source>
        <translation>%1 de la partícula %2 y de las demás de su lista</translation>
    </message>
    <message>
        <source>%1 of the %2 rows repeat a run and event number, which makes errors too small. Tick “One row per event”, or use --one-per-event.</source>
        <translation>%1 de las %2 filas repiten un número de run y de evento, y los errores salen demasiado pequeños. Marque «Una fila por evento» o use --one-per-event.</translation>
    </message>
    <message>
        <source>%1 of the error</source>
        <translation>%1 del error</translation>
    </message>
    <message>
        <source>%1 of the particle varied</source>
        <translation>%1 de la partícula que se varía</translation>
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
        <source>%1 on an exponential, from %2 to %3 GeV; statistical errors</source>
        <translation>%1 sobre una exponencial, de %2 a %3 GeV; errores estadísticos</translation>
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
        <translation>se han dado %1 especies para %2 partículas por evento; indique una para todas, o una para cada una</translation>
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
        <source>%1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1 to %2 GeV</source>
        <translation>de %1 a %2 GeV</translation>
    </message>
    <message>
        <source>%1 was not found.</source>
        <translation>No se encontró %1.</translation>
    </message>
    <message>
        <source>%1 with no value</source>
        <translation>%1 sin valor</translation>
    </message>
    <message>
        <source>%1 with rarer texts</source>
        <translation>%1 con textos menos frecuentes</translation>
    </message>
    <message>
        <source>%1 would be above the limit of 1 MiB for a scene file; shorten the notes</source>
        <translation>%1 superaría el límite de 1 MiB de un archivo de escena; acorte las notas</translation>
    </message>
    <message>
        <source>%1 would be written twice; give each output a file of its own</source>
        <translation>%1 se escribiría dos veces; dé a cada salida su propio archivo</translation>
    </message>
    <message>
        <source>%1 would show %2 twice</source>
        <translation>%1 mostraría %2 dos veces</translation>
    </message>
    <message>
        <source>%1 × %2 %3, with type of %4 pt</source>
        <translation>%1 × %2 %3, con letra de %4 pt</translation>
    </message>
    <message>
        <source>%1%2 is taken as %2 radians, which is more than a full turn; for degrees, write %1%2deg</source>
        <translation>%1%2 se toma como %2 radianes, más de una vuelta completa; para grados, escriba %1%2deg</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, corregida</translation>
    </message>
    <message>
        <source>%1, in %2 bins</source>
        <translation>%1, en %2 bins</translation>
    </message>
    <message>
        <source>%1, nor a particle (nearest: %2)</source>
        <translation>%1, ni una partícula (lo más parecido: %2)</translation>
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
        <source>%1. --columns lists the columns, and --column says what one is, as in --column mom_x=px1 or --column &apos;angle=phi1 [deg]&apos;</source>
        <translation>%1. --columns lista las columnas y --column dice qué es una, como en --column mom_x=px1 o --column &apos;angulo=phi1 [deg]&apos;</translation>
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
        <source>%1: does not exist here</source>
        <translation>%1: aquí no existe</translation>
    </message>
    <message>
        <source>%1: give both ends of the range, or neither.</source>
        <translation>%1: indique los dos extremos del intervalo, o ninguno.</translation>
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
        <source>%1; compare its text with == or !=</source>
        <translation>%1; compare su texto con == o !=</translation>
    </message>
    <message>
        <source>%1; for the file&apos;s column, put its name in double quotes</source>
        <translation>%1; para la columna del archivo, ponga su nombre entre comillas dobles</translation>
    </message>
    <message>
        <source>%1; in a sum, put spaces around each plus</source>
        <translation>%1; en una suma, ponga espacios a ambos lados de cada signo más</translation>
    </message>
    <message>
        <source>%1; or %2, as for jets</source>
        <translation>%1; o %2, como para los jets</translation>
    </message>
    <message>
        <source>%1; say so in the scene&apos;s event_file.%2</source>
        <translation>%1; indíquelo en la escena, en event_file.%2</translation>
    </message>
    <message>
        <source>%1; see %2 --help</source>
        <translation>%1; consulte %2 --help</translation>
    </message>
    <message>
        <source>%1; those of %2 singly charged particles never do</source>
        <translation>%1; con %2 partículas de carga unidad eso no ocurre nunca</translation>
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
            <numerusform>%n descartado por los cortes</numerusform>
            <numerusform>%n descartados por los cortes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n left out as repeats</source>
        <comment>%n left out as repeats</comment>
        <translation>
            <numerusform>%n omitido por repetido</numerusform>
            <numerusform>%n omitidos por repetidos</numerusform>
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
        <source>&amp;All of them</source>
        <translation>&amp;Todas</translation>
    </message>
    <message>
        <source>&amp;All views…</source>
        <translation>Todas las &amp;vistas…</translation>
    </message>
    <message>
        <source>&amp;Ask</source>
        <translation>&amp;Pregunta</translation>
    </message>
    <message>
        <source>&amp;Axis ranges…</source>
        <translation>&amp;Intervalos de los ejes…</translation>
    </message>
    <message>
        <source>&amp;Beam</source>
        <translation>&amp;Haz</translation>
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
        <source>&amp;Decay…</source>
        <translation>De&amp;sintegración…</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Descartar</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Ejemplos</translation>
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
        <source>&amp;Go to this scene</source>
        <translation>&amp;Ir a esta escena</translation>
    </message>
    <message>
        <source>&amp;Graph…</source>
        <translation>&amp;Gráfica…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Include the answers</source>
        <translation>&amp;Incluir las respuestas</translation>
    </message>
    <message>
        <source>&amp;Insert a live number</source>
        <translation>&amp;Insertar un valor dinámico</translation>
    </message>
    <message>
        <source>&amp;Join more events…</source>
        <translation>&amp;Unir más eventos…</translation>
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
        <source>&amp;Make</source>
        <translation>&amp;Magnitud</translation>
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
        <translation>Partícula &amp;madre</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Imagen</translation>
    </message>
    <message>
        <source>&amp;Plot against this slider…</source>
        <translation>&amp;Representar frente a este deslizador…</translation>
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
        <source>&amp;Reason</source>
        <translation>E&amp;xplicación</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Remove this note</source>
        <translation>&amp;Quitar esta anotación</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>&amp;Reemplazar</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>&amp;Restablecer el zoom</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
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
        <source>&amp;Search</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Show the ticked views</source>
        <translation>&amp;Mostrar las vistas marcadas</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Resolver</translation>
    </message>
    <message>
        <source>&amp;Solve for a value…</source>
        <translation>Buscar un &amp;valor…</translation>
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
        <source>&amp;Take this plot away</source>
        <translation>&amp;Quitar esta gráfica</translation>
    </message>
    <message>
        <source>&amp;Target</source>
        <translation>&amp;Blanco</translation>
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
        <source>&amp;Versions of each problem</source>
        <translation>&amp;Versiones de cada problema</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;by moving</source>
        <translation>con el &amp;deslizador</translation>
    </message>
    <message>
        <source>&amp;dpi</source>
        <translation>&amp;dpi</translation>
    </message>
    <message>
        <source>&amp;equal to</source>
        <translation>&amp;Valor deseado</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>&amp;hasta</translation>
    </message>
    <message>
        <source>(data − fit) / error; in a good fit, 19 in 20 lie between the dotted lines</source>
        <translation>(datos − ajuste) / error; en un buen ajuste, 19 de cada 20 quedan entre las líneas de puntos</translation>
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
        <source>(m/E)² term of M²</source>
        <translation>Término (m/E)² de M²</translation>
    </message>
    <message>
        <source>(m/E)⁴ term</source>
        <translation>término (m/E)⁴</translation>
    </message>
    <message>
        <source>(m/E)⁴ term as published</source>
        <translation>Término (m/E)⁴ publicado</translation>
    </message>
    <message>
        <source>(m/E)⁴ term of M²</source>
        <translation>Término (m/E)⁴ de M²</translation>
    </message>
    <message>
        <source>(no event picked)</source>
        <translation>(ningún evento elegido)</translation>
    </message>
    <message>
        <source>(no known particle)</source>
        <translation>(ninguna partícula conocida)</translation>
    </message>
    <message>
        <source>(not done)</source>
        <translation>(sin hacer)</translation>
    </message>
    <message>
        <source>(not locked in)</source>
        <translation>(sin confirmar)</translation>
    </message>
    <message>
        <source>(particle removed)</source>
        <translation>(partícula eliminada)</translation>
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
        <source>--%1 %2: it lies on the beam axis, so give only a species or m, and one of E, T and p</source>
        <translation>--%1 %2: está en el eje del haz, así que indique solo una especie o m, y uno de E, T y p</translation>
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
        <source>--along, --y and --x are for the view graph; add --view graph</source>
        <translation>--along, --y y --x son para la vista graph; añada --view graph</translation>
    </message>
    <message>
        <source>--axis is missing; give eta, m-over-e, pt or energy, or for a decay parent-momentum or decay-angle</source>
        <translation>falta --axis; indique eta, m-over-e, pt o energy, o para una desintegración parent-momentum o decay-angle</translation>
    </message>
    <message>
        <source>--background goes with --fit</source>
        <translation>--background va con --fit</translation>
    </message>
    <message>
        <source>--beam, --target and --products go together; give all three</source>
        <translation>--beam, --target y --products van juntas; indique las tres</translation>
    </message>
    <message>
        <source>--camera %1 must be side, beam, plane or two angles, such as 110deg,30deg</source>
        <translation>--camera %1 debe ser side, beam, plane o dos ángulos, como 110deg,30deg</translation>
    </message>
    <message>
        <source>--columns only lists a file&apos;s columns, and does not go with --%1</source>
        <translation>--columns solo lista las columnas de un archivo y no va con --%1</translation>
    </message>
    <message>
        <source>--compare needs a view with curves, such as error-pt; %1 has none</source>
        <translation>--compare necesita una vista con curvas, como error-pt; %1 no tiene ninguna</translation>
    </message>
    <message>
        <source>--decay-angle and --decay-phi need a decay; give --parent and --daughters</source>
        <translation>--decay-angle y --decay-phi necesitan una desintegración; indique --parent y --daughters</translation>
    </message>
    <message>
        <source>--fit needs --from and --to, the window of masses to fit</source>
        <translation>--fit necesita --from y --to, la ventana de masas del ajuste</translation>
    </message>
    <message>
        <source>--for %1 must be EXPRESSION=VALUE, such as m_exact=3.1 or error0=1%</source>
        <translation>--for %1 debe ser EXPRESSION=VALUE, como m_exact=3.1 o error0=1%</translation>
    </message>
    <message>
        <source>--from %1 --to %2 is no range of masses; it must rise, within 0 to 1e12 GeV</source>
        <translation>--from %1 --to %2 no es un intervalo de masas; debe ser creciente, entre 0 y 1e12 GeV</translation>
    </message>
    <message>
        <source>--from %1 --to %2: %3</source>
        <translation>--from %1 --to %2: %3</translation>
    </message>
    <message>
        <source>--keep adds columns to a table, and so needs -o FILE.csv</source>
        <translation>--keep añade columnas a una tabla, y por eso necesita -o ARCHIVO.csv</translation>
    </message>
    <message>
        <source>--latex prints the formula alone, and goes with neither --json nor --orders</source>
        <translation>--latex imprime solo la fórmula, y no se combina con --json ni con --orders</translation>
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
        <source>--pair-mass, --pair-angle and --pair-phi need a decay with three daughters, such as --parent kaon,p=0 --daughters pion,pion,pion</source>
        <translation>--pair-mass, --pair-angle y --pair-phi necesitan una desintegración con tres partículas hijas, como --parent kaon,p=0 --daughters pion,pion,pion</translation>
    </message>
    <message>
        <source>--parent and --daughters go together; give both</source>
        <translation>--parent y --daughters van juntos; indique ambos</translation>
    </message>
    <message>
        <source>--print prints its values alone, and goes with none of --json, --latex and --orders</source>
        <translation>--print imprime solo sus valores, y no va con --json, --latex ni --orders</translation>
    </message>
    <message>
        <source>--products %1 must be 2 to 6 species or masses, such as proton,proton,pi0</source>
        <translation>--products %1 debe tener de 2 a 6 especies o masas, como proton,proton,pi0</translation>
    </message>
    <message>
        <source>--pulls goes with --fit</source>
        <translation>--pulls va con --fit</translation>
    </message>
    <message>
        <source>--solve and --for go together; give both</source>
        <translation>--solve y --for van juntos; indique ambos</translation>
    </message>
    <message>
        <source>--species from-energy goes with a file, not with --simulate</source>
        <translation>--species from-energy va con un archivo, no con --simulate</translation>
    </message>
    <message>
        <source>--time %1 is outside the range -1 to 1</source>
        <translation>--time %1 está fuera del intervalo de -1 a 1</translation>
    </message>
    <message>
        <source>--transparent would leave a GIF&apos;s lines ragged; use .png for transparent frames</source>
        <translation>--transparent dejaría dentadas las líneas de un GIF; use .png para fotogramas transparentes</translation>
    </message>
    <message>
        <source>--vary and --hold are not for the axes of a decay</source>
        <translation>--vary y --hold no son para los ejes de una desintegración</translation>
    </message>
    <message>
        <source>--vary is for the views error-pt and error-energy</source>
        <translation>--vary es para las vistas error-pt y error-energy</translation>
    </message>
    <message>
        <source>--x-range and --y-range are for one plot; give --view one of %1</source>
        <translation>--x-range y --y-range son para una sola gráfica; elija con --view una de %1</translation>
    </message>
    <message>
        <source>--y is given %1 times, which is more than the limit of %2</source>
        <translation>--y aparece %1 veces, más que el límite de %2</translation>
    </message>
    <message>
        <source>-infinite</source>
        <translation>-infinito</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .html</source>
        <translation>falta -o FILE; indique un archivo que termine en .html</translation>
    </message>
    <message>
        <source>-o FILE is missing; give a file that ends in .png, .pdf, .svg, .csv or .tex</source>
        <translation>falta -o FILE; indique un archivo que acabe en .png, .pdf, .svg, .csv o .tex</translation>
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
        <source>2 to 2000 (default: up to 100)</source>
        <translation>de 2 a 2000 (por defecto, hasta 100)</translation>
    </message>
    <message>
        <source>2 to 5 texts, none of them empty</source>
        <translation>de 2 a 5 textos, ninguno vacío</translation>
    </message>
    <message>
        <source>3 and the pair have p = %1 GeV</source>
        <translation>partícula 3 y par: p = %1 GeV</translation>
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
        <source>; a dashed arrow is longer than drawn</source>
        <translation>; una flecha discontinua es más larga de lo dibujado</translation>
    </message>
    <message>
        <source>; distances are enlarged %1 times</source>
        <translation>; las distancias están ampliadas %1 veces</translation>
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
        <source>; massless at p = %1 GeV and θ* = %2°</source>
        <translation>; sin masa con p = %1 GeV y θ* = %2°</translation>
    </message>
    <message>
        <source>; the longest has %1 = %2 GeV</source>
        <translation>; la más larga tiene %1 = %2 GeV</translation>
    </message>
    <message>
        <source>A SPEC is a mass (m= or a name such as muon), one of E, T, pt and p, one of eta, theta and y, and phi;
or px, py and pz with a mass or E. Units are GeV and radians unless given, as in 139.57MeV or 30deg.</source>
        <translation>Una SPEC consta de una masa (m= o un nombre como muon), un valor de (E, T, pt, p), otro de (eta, theta, y), además de phi;
o bien de px, py y pz con una masa o E. Las unidades son GeV y radianes salvo que se indiquen, como en 139.57MeV o 30deg.</translation>
    </message>
    <message>
        <source>A cut can use pt, p, E, eta, phi, Q, M, M12 and the file&apos;s columns, with arithmetic, as in pt1+pt2&gt;10 or Type==GG. Put semicolons between cuts</source>
        <translation>Un corte puede usar pt, p, E, eta, phi, Q, M, M12 y las columnas del archivo, con aritmética, como en pt1+pt2&gt;10 o Type==GG. Separe los cortes con punto y coma</translation>
    </message>
    <message>
        <source>A live number such as {E?:3} was about a particle that has been removed. Delete it, or type a particle&apos;s number in the place of the question mark.</source>
        <translation>Un valor dinámico como {E?:3} se refería a una partícula que se ha eliminado. Bórrelo o escriba el número de una partícula en lugar del signo de interrogación.</translation>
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
        <translation>Un pT de más de 100 GeV es raro en estos hadrones. Si los momentos están en MeV, añada (MeV) a los nombres de sus columnas.</translation>
    </message>
    <message>
        <source>A problem needs a text to ask.</source>
        <translation>Un problema necesita un enunciado.</translation>
    </message>
    <message>
        <source>A question needs a text to ask, and at least two choices.</source>
        <translation>Una pregunta necesita un texto y al menos dos opciones.</translation>
    </message>
    <message>
        <source>A slider cannot move to an infinite value.</source>
        <translation>Un deslizador no puede ir a un valor infinito.</translation>
    </message>
    <message>
        <source>A slider&apos;s value</source>
        <translation>Valor de un deslizador</translation>
    </message>
    <message>
        <source>A title cannot hold a live number.</source>
        <translation>Un título no puede contener un valor dinámico.</translation>
    </message>
    <message>
        <source>A&amp;dd this scene to a course…</source>
        <translation>Aña&amp;dir esta escena a un curso…</translation>
    </message>
    <message>
        <source>A&amp;rrange the course…</source>
        <translation>&amp;Ordenar el curso…</translation>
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
        <source>Add e, μ, π, K and p</source>
        <translation>Añadir e, μ, π, K y p</translation>
    </message>
    <message>
        <source>Add one species</source>
        <translation>Añadir una especie</translation>
    </message>
    <message>
        <source>Add over the particles, and name the parts $A_0$, $A_1$ and so on.</source>
        <translation>Sumamos sobre las partículas y llamamos a las partes $A_0$, $A_1$, etcétera.</translation>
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
        <source>Add the energies, and add the momenta as arrows.</source>
        <translation>Sume las energías, y los momentos como flechas.</translation>
    </message>
    <message>
        <source>Add the energies. The momenta add up to nothing.</source>
        <translation>Sume las energías. Los momentos se anulan.</translation>
    </message>
    <message>
        <source>Add the masses with the (m/E)² and (m/E)⁴ terms to the histogram</source>
        <translation>Añadir al histograma las masas con los términos (m/E)² y (m/E)⁴</translation>
    </message>
    <message>
        <source>Add the usual slips</source>
        <translation>Añadir los errores habituales</translation>
    </message>
    <message>
        <source>Add up. On a line, a momentum&apos;s sign is its direction.</source>
        <translation>Sume. En una recta, el signo de un momento es su sentido.</translation>
    </message>
    <message>
        <source>Adding up</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>After one more wrong number you get the working.</source>
        <translation>Tras otro número incorrecto se muestra el cálculo.</translation>
    </message>
    <message>
        <source>After the ans&amp;wer</source>
        <translation>Tras la respu&amp;esta</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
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
        <source>All momenta together</source>
        <translation>Todos los momentos a la vez</translation>
    </message>
    <message>
        <source>All particles are massless, so the first term is exact.</source>
        <translation>Ninguna de las partículas tiene masa, así que el primer término es exacto.</translation>
    </message>
    <message>
        <source>All the built-in &amp;lessons</source>
        <translation>Todas las &amp;lecciones incluidas</translation>
    </message>
    <message>
        <source>All the particles</source>
        <translation>Todas las partículas</translation>
    </message>
    <message>
        <source>All the solutions, the nearest first</source>
        <translation>Todas las soluciones, primero la más cercana</translation>
    </message>
    <message>
        <source>All views…</source>
        <translation>Todas las vistas…</translation>
    </message>
    <message>
        <source>Along the beam</source>
        <translation>Según el haz</translation>
    </message>
    <message>
        <source>An earlier sweep of this name had more frames. %1 and the later ones would be left over.</source>
        <translation>Un barrido anterior con este nombre tenía más fotogramas. %1 y los siguientes quedarían de sobra.</translation>
    </message>
    <message>
        <source>An event table is text (CSV) with a header that names px, py, pz or pt, eta, phi for 2 to 12 particles, such as px1,py1,pz1,px2,py2,pz2, and one event a row</source>
        <translation>Una tabla de eventos es texto (CSV) con una cabecera que nombra px, py, pz o pt, eta, phi de 2 a 12 partículas, como px1,py1,pz1,px2,py2,pz2, y un evento por fila</translation>
    </message>
    <message>
        <source>An expression for the lower plot</source>
        <translation>Una expresión para la gráfica inferior</translation>
    </message>
    <message>
        <source>And the next one?</source>
        <translation>¿Y el orden siguiente?</translation>
    </message>
    <message>
        <source>Angle between particles %1 and %2</source>
        <translation>Ángulo entre las partículas %1 y %2</translation>
    </message>
    <message>
        <source>Angle between the last particle and the others</source>
        <translation>Ángulo entre la última partícula y las demás</translation>
    </message>
    <message>
        <source>Angle between the particles</source>
        <translation>Ángulo entre las partículas</translation>
    </message>
    <message>
        <source>Angle of particle %1 to Σp (the parent&apos;s flight)</source>
        <translation>Ángulo de la partícula %1 con Σp (la madre)</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Another one</source>
        <translation>Otro más</translation>
    </message>
    <message>
        <source>Another program or person has changed the file since you opened it. If you replace it, their change is lost. To keep both, save yours under another name.</source>
        <translation>Otro programa u otra persona ha modificado el archivo desde que usted lo abrió. Si lo reemplaza, se pierde ese cambio. Para conservar ambos, guarde el suyo con otro nombre.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Answer the question to see the rest.</source>
        <translation>Responda a la pregunta para ver el resto.</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>Respuesta:</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Arrange the course</source>
        <translation>Ordenar el curso</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Ask &amp;questions</source>
        <translation>Hacer pre&amp;guntas</translation>
    </message>
    <message>
        <source>At high orders, each one multiplies the error by %1, which is the square of the largest m/E.</source>
        <translation>En los órdenes altos, cada uno multiplica el error por %1, que es el cuadrado del mayor m/E.</translation>
    </message>
    <message>
        <source>At the marker, %1</source>
        <translation>En el marcador, %1</translation>
    </message>
    <message>
        <source>At the threshold the products fly together, so M is just the sum of their masses.</source>
        <translation>En el umbral los productos vuelan juntos, así que M es la suma de sus masas.</translation>
    </message>
    <message>
        <source>At which η and m/E is the error small enough?</source>
        <translation>¿Con qué η y m/E es el error lo bastante pequeño?</translation>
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
        <source>Azimuth of the pair&apos;s decay</source>
        <translation>Acimut de la desintegración del par</translation>
    </message>
    <message>
        <source>Azimuth of the parent</source>
        <translation>Acimut de la partícula madre</translation>
    </message>
    <message>
        <source>Back to the lesson</source>
        <translation>Volver a la lección</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>Haz</translation>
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
        <source>Boosts</source>
        <translation>Boosts</translation>
    </message>
    <message>
        <source>Both series of one particle</source>
        <translation>Ambas series de una partícula</translation>
    </message>
    <message>
        <source>Bring the last two over one denominator: $(1 - 3c)(1 + c) + 2c = 1 - 3c^2$.</source>
        <translation>Reducimos los dos últimos a común denominador: $(1 - 3c)(1 + c) + 2c = 1 - 3c^2$.</translation>
    </message>
    <message>
        <source>Brings back all the sliders, tabs and curves.</source>
        <translation>Recupera todos los deslizadores, pestañas y curvas.</translation>
    </message>
    <message>
        <source>By how much does E exceed p?</source>
        <translation>¿En cuánto supera E a p?</translation>
    </message>
    <message>
        <source>C&amp;opy in</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>CSV (the numbers)</source>
        <translation>CSV (los números)</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Cámara</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Caption with the values</source>
        <translation>Pie de figura con los valores</translation>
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
        <source>Change the &amp;graph…</source>
        <translation>Cambiar la &amp;gráfica…</translation>
    </message>
    <message>
        <source>Change the frame</source>
        <translation>Cambiar de sistema de referencia</translation>
    </message>
    <message>
        <source>Change the graph</source>
        <translation>Cambiar la gráfica</translation>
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
        <source>Channel and cuts</source>
        <translation>Canal y cortes</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobar</translation>
    </message>
    <message>
        <source>Check: the momenta cancel, so M is the sum of the energies.</source>
        <translation>Comprobación: los momentos se anulan, así que M es la suma de las energías.</translation>
    </message>
    <message>
        <source>Choice %1</source>
        <translation>Opción %1</translation>
    </message>
    <message>
        <source>Choice %1 is the right one</source>
        <translation>La opción %1 es la correcta</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>Choose a number to plot.</source>
        <translation>Elija una magnitud para representar.</translation>
    </message>
    <message>
        <source>Choose a species for every particle.</source>
        <translation>Elija una especie para cada partícula.</translation>
    </message>
    <message>
        <source>Choose a view</source>
        <translation>Elegir una vista</translation>
    </message>
    <message>
        <source>Choose among all the plots and pictures, or put several side by side</source>
        <translation>Elegir entre todas las gráficas e imágenes, o poner varias juntas</translation>
    </message>
    <message>
        <source>Choose each, or type its mass.</source>
        <translation>Elija cada partícula o escriba su masa.</translation>
    </message>
    <message>
        <source>Choose one plot to set its ranges.</source>
        <translation>Elija una sola gráfica para fijar sus intervalos.</translation>
    </message>
    <message>
        <source>Choose the course&apos;s folder, or make a new one</source>
        <translation>Elija la carpeta del curso o cree una nueva</translation>
    </message>
    <message>
        <source>Choose the unit of the momenta.</source>
        <translation>Elija la unidad de los momentos.</translation>
    </message>
    <message>
        <source>Choose what each column holds. A particle needs $p_x$, $p_y$ and $p_z$; or pT, η and φ; or |p| or E with θ and φ.</source>
        <translation>Elija qué contiene cada columna. Una partícula necesita $p_x$, $p_y$ y $p_z$; o pT, η y φ; o |p| o E con θ y φ.</translation>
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
        <source>Clear my answers</source>
        <translation>Borrar mis respuestas</translation>
    </message>
    <message>
        <source>Clear the cuts</source>
        <translation>Quitar los cortes</translation>
    </message>
    <message>
        <source>Click a picture to show it, or tick up to four to show them together.</source>
        <translation>Haga clic en una imagen, o marque hasta cuatro para verlas juntas.</translation>
    </message>
    <message>
        <source>Click for the speed and the four-vector.</source>
        <translation>Haga clic para ver la velocidad y el cuadrivector.</translation>
    </message>
    <message>
        <source>Click to set the slider&apos;s range</source>
        <translation>Pulse para fijar el intervalo del deslizador</translation>
    </message>
    <message>
        <source>Click to solve for a value.</source>
        <translation>Haga clic para buscar un valor concreto.</translation>
    </message>
    <message>
        <source>Collision</source>
        <translation>Colisión</translation>
    </message>
    <message>
        <source>Column %1 does not hold the particle&apos;s mass, and is not used.</source>
        <translation>La columna %1 no contiene la masa de la partícula, y no se usa.</translation>
    </message>
    <message>
        <source>Column %1 has not been read yet.</source>
        <translation>La columna %1 aún no se ha leído.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in GeV, beside momenta in MeV.</source>
        <translation>La columna %1 se toma en GeV, y los momentos, en MeV.</translation>
    </message>
    <message>
        <source>Column %1 is taken to be in MeV, beside momenta in GeV.</source>
        <translation>La columna %1 se toma en MeV, y los momentos, en GeV.</translation>
    </message>
    <message>
        <source>Column %1 is the mass of particles %2, so these masses are not compared with it.</source>
        <translation>La columna %1 es la masa de las partículas %2, así que estas masas no se comparan con ella.</translation>
    </message>
    <message>
        <source>Columns to cut on:</source>
        <translation>Columnas para cortar:</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Columnas…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Compares the exact mass with its approximations for every event of a table, and prints a summary.</source>
        <translation>Compara la masa exacta con sus aproximaciones en cada evento de una tabla e imprime un resumen.</translation>
    </message>
    <message>
        <source>Compton scattering</source>
        <translation>Dispersión Compton</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Controles</translation>
    </message>
    <message>
        <source>Copied the formula as LaTeX</source>
        <translation>Fórmula copiada como LaTeX</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Copiado al portapapeles.</translation>
    </message>
    <message>
        <source>Copied. Now paste it into a message to your teacher.</source>
        <translation>Copiado. Ahora péguelo en un mensaje para su docente.</translation>
    </message>
    <message>
        <source>Copies of particle</source>
        <translation>Copias de la partícula</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the events</source>
        <translation>Copiar los eventos</translation>
    </message>
    <message>
        <source>Copy the events into the folder?</source>
        <translation>¿Copiar los eventos a la carpeta?</translation>
    </message>
    <message>
        <source>Copy the formula as LaTe&amp;X</source>
        <translation>Copiar la fórmula como LaTe&amp;X</translation>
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
        <source>Course: %1</source>
        <translation>Curso: %1</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Cut flow</source>
        <translation>Flujo de cortes</translation>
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
        <source>Dalitz plot</source>
        <translation>Diagrama de Dalitz</translation>
    </message>
    <message>
        <source>Dar&amp;k colours</source>
        <translation>Colores o&amp;scuros</translation>
    </message>
    <message>
        <source>Daughter &amp;1</source>
        <translation>Partícula hija &amp;1</translation>
    </message>
    <message>
        <source>Daughter &amp;2</source>
        <translation>Partícula hija &amp;2</translation>
    </message>
    <message>
        <source>Daughter &amp;3</source>
        <translation>Partícula hija &amp;3</translation>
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
        <source>Decays</source>
        <translation>Desintegraciones</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Deducción</translation>
    </message>
    <message>
        <source>Difference in azimuth of particles %1 and %2</source>
        <translation>Diferencia de acimut de las partículas %1 y %2</translation>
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
        <source>Do more particles make the correction smaller?</source>
        <translation>¿Se reduce la corrección con más partículas?</translation>
    </message>
    <message>
        <source>Do not show this again</source>
        <translation>No volver a mostrar</translation>
    </message>
    <message>
        <source>Do the corrections depend on the direction?</source>
        <translation>¿Dependen las correcciones de la dirección?</translation>
    </message>
    <message>
        <source>Do&amp;n&apos;t copy</source>
        <translation>&amp;No copiar</translation>
    </message>
    <message>
        <source>Does more energy mend the massless formula?</source>
        <translation>¿Se arregla la fórmula sin masa con más energía?</translation>
    </message>
    <message>
        <source>Does pz need a correction?</source>
        <translation>¿Necesita pz una corrección?</translation>
    </message>
    <message>
        <source>Does the series converge?</source>
        <translation>¿Converge la serie?</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Puntos por pulgada</translation>
    </message>
    <message>
        <source>Drag a slider to see the invariant mass M of these particles change, and how far the formula that treats them as massless falls short.</source>
        <translation>Arrastre un deslizador para ver cómo cambia la masa invariante M de estas partículas, y cuánto le falta a la fórmula que las trata como si no tuvieran masa.</translation>
    </message>
    <message>
        <source>Drag across a peak in the plot to choose the window.</source>
        <translation>Arrastre sobre un pico de la gráfica para elegir la ventana.</translation>
    </message>
    <message>
        <source>Drag in a plot</source>
        <translation>Arrastrar en una gráfica</translation>
    </message>
    <message>
        <source>Drag or type any mass.</source>
        <translation>Arrastre o escriba cualquier masa.</translation>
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
        <source>Drawing the lessons…</source>
        <translation>Dibujando las lecciones…</translation>
    </message>
    <message>
        <source>Draws a view as .png, .pdf or .svg, or writes its numbers as .csv. The views formula, working and derivation also go to .tex. The views, each with its plots:%1</source>
        <translation>Dibuja una vista como .png, .pdf o .svg, o escribe sus números como .csv. Las vistas formula, working y derivation se escriben también como .tex. Las vistas, cada una con sus gráficas:%1</translation>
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
        <source>E and pz of one particle</source>
        <translation>E y pz de una partícula</translation>
    </message>
    <message>
        <source>E is the particle&apos;s whole energy, of its mass and of its motion: E² = p² + m².</source>
        <translation>E es toda la energía de la partícula, la de su masa y la de su movimiento: E² = p² + m².</translation>
    </message>
    <message>
        <source>E stops at m: the particle is at rest.</source>
        <translation>E se detiene en m: la partícula está en reposo.</translation>
    </message>
    <message>
        <source>E was raised to keep the same momentum.</source>
        <translation>Se aumentó E para mantener el momento.</translation>
    </message>
    <message>
        <source>E was raised, since it must stay above m.</source>
        <translation>Se ha aumentado E, pues debe superar m.</translation>
    </message>
    <message>
        <source>Each change is saved at once, by renumbering the files. A removed scene is kept in the subfolder “removed”.</source>
        <translation>Cada cambio se guarda al instante, renumerando los archivos. Una escena quitada se conserva en la subcarpeta «removed».</translation>
    </message>
    <message>
        <source>Each cut</source>
        <translation>Cada corte</translation>
    </message>
    <message>
        <source>Each cut is judged when you let go.</source>
        <translation>Cada corte se evalúa cuando usted suelte.</translation>
    </message>
    <message>
        <source>Each pair adds a part that grows with its angle α.</source>
        <translation>Cada par aporta una parte que crece con su ángulo α.</translation>
    </message>
    <message>
        <source>Each row has the masses of one event. Tick what else it should have. Momenta are in GeV and angles in radians, but the file&apos;s own columns stay as they are.</source>
        <translation>Cada fila tiene las masas de un evento. Marque qué más debe tener. Los momentos van en GeV y los ángulos en radianes, pero las columnas del archivo quedan como están.</translation>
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
        <source>Energies against %1</source>
        <translation>Energías frente a %1</translation>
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
        <source>Energy of the beam</source>
        <translation>Energía del haz</translation>
    </message>
    <message>
        <source>Energy of the target</source>
        <translation>Energía del blanco</translation>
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
        <source>Error against pT</source>
        <translation>Error frente a pT</translation>
    </message>
    <message>
        <source>Error against the energy</source>
        <translation>Error frente a la energía</translation>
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
        <source>Error of the fitted mass</source>
        <translation>Error de la masa ajustada</translation>
    </message>
    <message>
        <source>Errors, pulls or any quantity</source>
        <translation>Errores, residuos o cualquier magnitud</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Events / %1 GeV</source>
        <translation>Eventos / %1 GeV</translation>
    </message>
    <message>
        <source>Events / bin</source>
        <translation>Eventos / bin</translation>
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
        <source>Exact fit</source>
        <translation>Ajuste (exacta)</translation>
    </message>
    <message>
        <source>Exact − massless: %1, or %2 times the error.</source>
        <translation>Exacta − sin masa: %1, es decir, %2 veces el error.</translation>
    </message>
    <message>
        <source>Example course</source>
        <translation>Curso de ejemplo</translation>
    </message>
    <message>
        <source>Example:</source>
        <translation>Ejemplo:</translation>
    </message>
    <message>
        <source>Expand the energy alone, or go through the rapidity as the paper does</source>
        <translation>Desarrollar solo la energía, o pasar por la rapidez como el artículo</translation>
    </message>
    <message>
        <source>Expand the rapidity $y$ in $x = m/E$, with $c = \cos\theta$ and $s = \sin\theta$.</source>
        <translation>Desarrollamos la rapidez $y$ en $x = m/E$, con $c = \cos\theta$ y $s = \sin\theta$.</translation>
    </message>
    <message>
        <source>Expand the root too, which like (12) converges only while $x\,|\sinh\eta| &lt; 1$.</source>
        <translation>Desarrollamos también la raíz, que como (12) solo converge si $x\,|\sinh\eta| &lt; 1$.</translation>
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
        <source>Export a web &amp;page…</source>
        <translation>Exportar una página &amp;web…</translation>
    </message>
    <message>
        <source>Export a web page</source>
        <translation>Exportar una página web</translation>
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
        <source>Fill in the sliders from which Another one is to draw new numbers. For a mass, the first field also takes a list of species.</source>
        <translation>Rellene los deslizadores para los que «Otro más» debe sortear números nuevos. Para una masa, el primer campo admite también una lista de especies.</translation>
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
        <source>Fixed target</source>
        <translation>Blanco fijo</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Tipo de letra</translation>
    </message>
    <message>
        <source>For $p_z$ the two series cancel altogether, so only E needs a correction.</source>
        <translation>En $p_z$ las dos series se cancelan del todo, así que solo E necesita corrección.</translation>
    </message>
    <message>
        <source>For a fast particle $x$ is small, so expand the root and stop after $x^4$.</source>
        <translation>Para una partícula rápida $x$ es pequeño, así que desarrollamos la raíz hasta $x^4$.</translation>
    </message>
    <message>
        <source>For a first course</source>
        <translation>Para un primer curso</translation>
    </message>
    <message>
        <source>For a peak on a falling spectrum, try --background exponential.</source>
        <translation>Para un pico sobre un espectro que cae, pruebe --background exponential.</translation>
    </message>
    <message>
        <source>For a school class</source>
        <translation>Para secundaria</translation>
    </message>
    <message>
        <source>For a small $x$, $1/\sqrt{1 - x^2}$ is nearly $1 + x^2/2$. Check it with a calculator.</source>
        <translation>Para $x$ pequeño, $1/\sqrt{1 - x^2}$ es casi $1 + x^2/2$. Compruébelo con la calculadora.</translation>
    </message>
    <message>
        <source>For each particle, E² = m² + p².</source>
        <translation>Para cada partícula, E² = m² + p².</translation>
    </message>
    <message>
        <source>For readers of the paper</source>
        <translation>Sobre el artículo</translation>
    </message>
    <message>
        <source>For real collisions, get a CMS file for education from opendata.cern.ch (record 301 has J/ψ → μμ) and drop it on this window.</source>
        <translation>Para colisiones reales, descargue un archivo educativo de CMS de opendata.cern.ch (el registro 301 tiene J/ψ → μμ) y suéltelo en esta ventana.</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Formula and terms</source>
        <translation>Fórmula y términos</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>Fórmulas</translation>
    </message>
    <message>
        <source>Formulas go between dollar signs: %1</source>
        <translation>Fórmulas entre signos de dólar: %1</translation>
    </message>
    <message>
        <source>Four plots</source>
        <translation>Cuatro gráficas</translation>
    </message>
    <message>
        <source>Fractions</source>
        <translation>Fracciones</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Sistema</translation>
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
        <source>From which energy can the masses be left out?</source>
        <translation>¿Desde qué energía se pueden omitir las masas?</translation>
    </message>
    <message>
        <source>From which pT can the masses be left out?</source>
        <translation>¿Desde qué pT se pueden omitir las masas?</translation>
    </message>
    <message>
        <source>Further columns</source>
        <translation>Más columnas</translation>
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
        <source>Give up and show everything</source>
        <translation>Rendirse y mostrar todo</translation>
    </message>
    <message>
        <source>Give your reason:</source>
        <translation>Explique por qué:</translation>
    </message>
    <message>
        <source>Good to %1?</source>
        <translation>¿Precisa al %1?</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Graph…</source>
        <translation>Gráfica…</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Hand in</source>
        <translation>Entregar</translation>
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
        <source>Here (ΣE)² and |Σp|² agree in too many digits for a calculator, so we add only positive numbers. First find by how much each E exceeds its p.</source>
        <translation>Aquí (ΣE)² y |Σp|² coinciden en demasiadas cifras para una calculadora, así que solo sumamos números positivos. Primero hallamos cuánto supera cada E a su p.</translation>
    </message>
    <message>
        <source>Here are all your answers. Copy, save or print them, and give them to your teacher.</source>
        <translation>Aquí están todas sus respuestas. Cópielas, guárdelas o imprímalas, y déselas a su docente.</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ocultar</translation>
    </message>
    <message>
        <source>Higher orders</source>
        <translation>Órdenes superiores</translation>
    </message>
    <message>
        <source>Highest mass of the fit</source>
        <translation>Masa máxima del ajuste</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Hint %1: %2</source>
        <translation>Pista %1: %2</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Histogram of the masses</source>
        <translation>Histograma de las masas</translation>
    </message>
    <message>
        <source>Homework</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>How do I calculate M by hand?</source>
        <translation>¿Cómo calculo M a mano?</translation>
    </message>
    <message>
        <source>How do the corrections follow from the definition?</source>
        <translation>¿Cómo se deducen las correcciones de la definición?</translation>
    </message>
    <message>
        <source>How do the daughters fly as the parent gets faster?</source>
        <translation>¿Cómo vuelan las partículas hijas cuando la madre va más rápido?</translation>
    </message>
    <message>
        <source>How do the daughters leave a parent at rest?</source>
        <translation>¿Cómo salen las hijas de una madre en reposo?</translation>
    </message>
    <message>
        <source>How do the directions change the triangle?</source>
        <translation>¿Cómo cambian las direcciones el triángulo?</translation>
    </message>
    <message>
        <source>How do the energies depend on the frame?</source>
        <translation>¿Cómo dependen las energías del sistema de referencia?</translation>
    </message>
    <message>
        <source>How do the mass and its terms change with η and m/E?</source>
        <translation>¿Cómo cambian la masa y sus términos con η y m/E?</translation>
    </message>
    <message>
        <source>How do the momenta and energies make the mass?</source>
        <translation>¿Cómo dan la masa los momentos y las energías?</translation>
    </message>
    <message>
        <source>How do the particles lie around the beam?</source>
        <translation>¿Cómo se sitúan las partículas alrededor del haz?</translation>
    </message>
    <message>
        <source>How do the particles meet, decay and fly apart?</source>
        <translation>¿Cómo chocan las partículas, se desintegran y se separan?</translation>
    </message>
    <message>
        <source>How does M follow from ΣE and |Σp|?</source>
        <translation>¿Cómo se obtiene M de ΣE y de |Σp|?</translation>
    </message>
    <message>
        <source>How does any number depend on any slider?</source>
        <translation>¿Cómo depende cualquier magnitud de un deslizador?</translation>
    </message>
    <message>
        <source>How does it look when the momenta add up to zero?</source>
        <translation>¿Cómo se ve cuando los momentos suman cero?</translation>
    </message>
    <message>
        <source>How does one event look from the laboratory and from the centre of mass?</source>
        <translation>¿Cómo se ve un suceso desde el laboratorio y desde el centro de masas?</translation>
    </message>
    <message>
        <source>How does the mass depend on a particle&apos;s direction?</source>
        <translation>¿Cómo depende la masa de la dirección de una partícula?</translation>
    </message>
    <message>
        <source>How does the mass grow as the particles part?</source>
        <translation>¿Cómo crece la masa al separarse las partículas?</translation>
    </message>
    <message>
        <source>How does the parent&apos;s motion throw them forward?</source>
        <translation>¿Cómo las lanza hacia delante el movimiento de la madre?</translation>
    </message>
    <message>
        <source>How does θ* look from the laboratory?</source>
        <translation>¿Cómo se ve θ* desde el laboratorio?</translation>
    </message>
    <message>
        <source>How far does the massless formula move each event?</source>
        <translation>¿Cuánto desplaza cada evento la fórmula sin masa?</translation>
    </message>
    <message>
        <source>How far each approximation falls short</source>
        <translation>Cuánto le falta a cada aproximación</translation>
    </message>
    <message>
        <source>How far each bin lies from the fit</source>
        <translation>Cuánto se aparta cada bin del ajuste</translation>
    </message>
    <message>
        <source>How far is one particle&apos;s mT from its pT?</source>
        <translation>¿Cuánto difiere la mT de una partícula de su pT?</translation>
    </message>
    <message>
        <source>How far is y from η?</source>
        <translation>¿Cuánto vale y − η?</translation>
    </message>
    <message>
        <source>How far off is the massless formula for slow particles?</source>
        <translation>¿Cuánto falla la fórmula sin masa con partículas lentas?</translation>
    </message>
    <message>
        <source>How fast does each correction grow?</source>
        <translation>¿Con qué rapidez crece cada corrección?</translation>
    </message>
    <message>
        <source>How large is the total momentum?</source>
        <translation>¿Cuánto vale el momento total?</translation>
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
        <source>In %1 of the rows an energy is below the particle&apos;s mass. Check the species and the unit, and that E includes the mass.</source>
        <translation>En %1 de las filas una energía es menor que la masa de la partícula. Compruebe la especie, la unidad y que E incluye la masa.</translation>
    </message>
    <message>
        <source>In a &amp;new scene</source>
        <translation>En una escena &amp;nueva</translation>
    </message>
    <message>
        <source>In a good fit, χ² is about as large as the number of degrees of freedom</source>
        <translation>En un buen ajuste, χ² es aproximadamente igual al número de grados de libertad</translation>
    </message>
    <message>
        <source>In commands</source>
        <translation>En las órdenes</translation>
    </message>
    <message>
        <source>In each lesson, choose a prediction and lock it in, after which you cannot change it. Test it with the slider, and write your reason.</source>
        <translation>En cada lección, elija una predicción y confírmela; después ya no podrá cambiarla. Compruébela con el deslizador y escriba su razonamiento.</translation>
    </message>
    <message>
        <source>In each problem, type your answer and your working.</source>
        <translation>En cada problema, escriba su respuesta y su cálculo.</translation>
    </message>
    <message>
        <source>In most events one particle is the sum of the others, in varying places. Remove these parents from the file, or the masses are wrong.</source>
        <translation>En la mayoría de los eventos una partícula es la suma de las demás, en posiciones distintas. Quite esas partículas madre del archivo o las masas serán erróneas.</translation>
    </message>
    <message>
        <source>In the centre of mass</source>
        <translation>En el centro de masas</translation>
    </message>
    <message>
        <source>In the chosen frame</source>
        <translation>En el sistema elegido</translation>
    </message>
    <message>
        <source>In the laboratory</source>
        <translation>En el laboratorio</translation>
    </message>
    <message>
        <source>In the product of (13) and (14) the angle cancels, and $p_{\mathrm{T}} \cosh\eta$ is just p.</source>
        <translation>En el producto de (13) y (14) el ángulo se cancela, y $p_{\mathrm{T}} \cosh\eta$ es simplemente p.</translation>
    </message>
    <message>
        <source>In the rest frame</source>
        <translation>En el sistema en reposo</translation>
    </message>
    <message>
        <source>In this &amp;slide</source>
        <translation>En esta &amp;diapositiva</translation>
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
        <translation>Invariant Mass Explorer: la masa exacta de un conjunto de partículas junto a la fórmula sin masa.
Sin ninguna orden abre la ventana. Las órdenes no necesitan pantalla, y todas tienen --help:

  eval      los números de un sistema
  sweep     curvas como CSV
  plot      una figura como PNG, PDF, SVG o CSV
  page      lecciones como una página web
  lessons   las lecciones incluidas
  problems  los problemas incluidos
  species   los nombres y las masas de las partículas
  events    un archivo de colisiones, o desintegraciones simuladas</translation>
    </message>
    <message>
        <source>Invariant mass</source>
        <translation>Masa invariante</translation>
    </message>
    <message>
        <source>Is the correction a sum over pairs too?</source>
        <translation>¿Es también la corrección una suma sobre pares?</translation>
    </message>
    <message>
        <source>Is the mass the same in every frame?</source>
        <translation>¿Es la masa igual en todo sistema de referencia?</translation>
    </message>
    <message>
        <source>JSON, perhaps a scene</source>
        <translation>JSON, quizá una escena</translation>
    </message>
    <message>
        <source>Join more events</source>
        <translation>Unir más eventos</translation>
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
        <source>Keep only the first row of each run and event number</source>
        <translation>Conservar solo la primera fila de cada número de run y de evento</translation>
    </message>
    <message>
        <source>Keep only the particles, and set them free</source>
        <translation>Conservar solo las partículas, como partículas libres</translation>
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
        <source>Keep the number of bins, however few events each then holds</source>
        <translation>Mantener el número de bins, aunque cada uno tenga pocos eventos</translation>
    </message>
    <message>
        <source>Keep the present curves as faint ghosts to compare with</source>
        <translation>Conservar las curvas actuales como trazas tenues para comparar</translation>
    </message>
    <message>
        <source>Keep the present system</source>
        <translation>Conservar el sistema actual</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Teclas y ratón</translation>
    </message>
    <message>
        <source>Kinematics</source>
        <translation>Cinemática</translation>
    </message>
    <message>
        <source>Kinetic energy of particle %1</source>
        <translation>Energía cinética de la partícula %1</translation>
    </message>
    <message>
        <source>Kinetic energy of the beam</source>
        <translation>Energía cinética del haz</translation>
    </message>
    <message>
        <source>Kinetic energy of the target</source>
        <translation>Energía cinética del blanco</translation>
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
        <source>Later</source>
        <translation>Más tarde</translation>
    </message>
    <message>
        <source>Le&amp;gend</source>
        <translation>Le&amp;yenda</translation>
    </message>
    <message>
        <source>Least kinetic energy of the beam</source>
        <translation>Energía cinética mínima del haz</translation>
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
        <source>Lessons on the invariant mass</source>
        <translation>Lecciones sobre la masa invariante</translation>
    </message>
    <message>
        <source>Let particle 1 fly along $x$, and call the angle to it φ: %1.</source>
        <translation>Sea $x$ la dirección de la partícula 1, y φ el ángulo con ella: %1.</translation>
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
        <source>Lists the built-in problems, one a line: the name that --problem takes, a tab, and the title.</source>
        <translation>Enumera los problemas incluidos, uno por línea: el nombre que admite --problem, un tabulador y el título.</translation>
    </message>
    <message>
        <source>Lists the species, or those that match a text, one a line: the name, the mass in GeV, the PDG number and other spellings, with tabs between them.</source>
        <translation>Enumera las especies, o las que coinciden con un texto, una por línea: el nombre, la masa en GeV, el número del PDG y otras grafías, separados por tabuladores.</translation>
    </message>
    <message>
        <source>Load an event</source>
        <translation>Cargar un evento</translation>
    </message>
    <message>
        <source>Load into the sliders</source>
        <translation>Cargar en los deslizadores</translation>
    </message>
    <message>
        <source>Load the event in which the massless formula is furthest off</source>
        <translation>Cargar el evento en el que más falla la fórmula sin masa</translation>
    </message>
    <message>
        <source>Locate the events</source>
        <translation>Localizar los eventos</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Lock in my prediction</source>
        <translation>Confirmar mi predicción</translation>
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
        <source>Look for the text file among your downloads, and send it to your teacher.</source>
        <translation>Busque el archivo de texto entre sus descargas y envíeselo a su docente.</translation>
    </message>
    <message>
        <source>Lorentz factor of particle %1</source>
        <translation>Factor de Lorentz de la partícula %1</translation>
    </message>
    <message>
        <source>Lower plot</source>
        <translation>Gráfica inferior</translation>
    </message>
    <message>
        <source>Lowest mass of the fit</source>
        <translation>Masa mínima del ajuste</translation>
    </message>
    <message>
        <source>M (massless)</source>
        <translation>M (sin masa)</translation>
    </message>
    <message>
        <source>M (order 1)</source>
        <translation>M (orden 1)</translation>
    </message>
    <message>
        <source>M (order 2)</source>
        <translation>M (orden 2)</translation>
    </message>
    <message>
        <source>M (published)</source>
        <translation>M (publicada)</translation>
    </message>
    <message>
        <source>M = %1 GeV</source>
        <translation>M = %1 GeV</translation>
    </message>
    <message>
        <source>M = %1 GeV, %2 = %3 GeV, signal %4</source>
        <translation>M = %1 GeV, %2 = %3 GeV, señal %4</translation>
    </message>
    <message>
        <source>M is the invariant mass: the mass of all the particles taken as one thing.</source>
        <translation>M es la masa invariante: la masa de todas las partículas tomadas como un todo.</translation>
    </message>
    <message>
        <source>M was the same before. The beam $a$ has E² − p² = m², and the target $b$ rests.</source>
        <translation>Antes M era la misma. El haz $a$ cumple E² − p² = m², y el blanco $b$ está en reposo.</translation>
    </message>
    <message>
        <source>MT is the transverse mass of all the particles: M without their motion along the beam.</source>
        <translation>MT es la masa transversal de todas las partículas: M sin su movimiento a lo largo del haz.</translation>
    </message>
    <message>
        <source>Make particle 1 a beam, and particle 2 a target at rest</source>
        <translation>Hacer de la partícula 1 un haz, y de la 2 un blanco en reposo</translation>
    </message>
    <message>
        <source>Make the particles the daughters of a decay</source>
        <translation>Tratar las partículas como partículas hijas de una desintegración</translation>
    </message>
    <message>
        <source>Make the particles the products of a beam that hits a target</source>
        <translation>Tratar las partículas como productos de un haz que choca con un blanco</translation>
    </message>
    <message>
        <source>Makes the scene as it is now the start of this slide, which is what Save writes.</source>
        <translation>Convierte la escena, tal como está ahora, en el inicio de esta diapositiva, que es lo que se guarda.</translation>
    </message>
    <message>
        <source>Many particles</source>
        <translation>Muchas partículas</translation>
    </message>
    <message>
        <source>Mark one of the question&apos;s choices as the right one.</source>
        <translation>Marque una de las opciones como la correcta.</translation>
    </message>
    <message>
        <source>Marker of the system</source>
        <translation>Marcador del sistema</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Mass (GeV)</source>
        <translation>Masa (GeV)</translation>
    </message>
    <message>
        <source>Mass against %1</source>
        <translation>Masa frente a %1</translation>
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
        <source>Mass against the decay angle</source>
        <translation>Masa frente al ángulo de desintegración</translation>
    </message>
    <message>
        <source>Mass against the opening angle</source>
        <translation>Masa frente al ángulo de apertura</translation>
    </message>
    <message>
        <source>Mass against the parent&apos;s momentum</source>
        <translation>Masa frente al momento de la partícula madre</translation>
    </message>
    <message>
        <source>Mass against η</source>
        <translation>Masa frente a η</translation>
    </message>
    <message>
        <source>Mass by the massless formula</source>
        <translation>Masa según la fórmula sin masa</translation>
    </message>
    <message>
        <source>Mass corrected to (m/E)²</source>
        <translation>Masa corregida hasta (m/E)²</translation>
    </message>
    <message>
        <source>Mass corrected to (m/E)⁴</source>
        <translation>Masa corregida hasta (m/E)⁴</translation>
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
        <source>Mass of particles %1 and %2</source>
        <translation>Masa de las partículas %1 y %2</translation>
    </message>
    <message>
        <source>Mass of particles %1 and %2 by the massless formula</source>
        <translation>Masa de las partículas %1 y %2 según la fórmula sin masa</translation>
    </message>
    <message>
        <source>Mass of the fitted peak</source>
        <translation>Masa del pico ajustado</translation>
    </message>
    <message>
        <source>Mass of the last product</source>
        <translation>Masa del último producto</translation>
    </message>
    <message>
        <source>Mass of the pair</source>
        <translation>Masa del par</translation>
    </message>
    <message>
        <source>Mass of the parent</source>
        <translation>Masa de la partícula madre</translation>
    </message>
    <message>
        <source>Mass over energy</source>
        <translation>Cociente masa/energía</translation>
    </message>
    <message>
        <source>Mass over energy of particle %1</source>
        <translation>Masa entre energía de la partícula %1</translation>
    </message>
    <message>
        <source>Mass that comes in, less that of the products</source>
        <translation>Masa que entra, menos la de los productos</translation>
    </message>
    <message>
        <source>Mass with the (m/E)⁴ term as published</source>
        <translation>Masa con el término (m/E)⁴ publicado</translation>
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
        <source>Massless term of M²</source>
        <translation>Término sin masa de M²</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Measure the mass and width of a peak on its background</source>
        <translation>Medir la masa y la anchura de un pico sobre su fondo</translation>
    </message>
    <message>
        <source>Median shift</source>
        <translation>Desplazamiento mediano</translation>
    </message>
    <message>
        <source>Missing mass: that of all but particle %1</source>
        <translation>Masa faltante: la de todas las partículas salvo la %1</translation>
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
        <source>Momentum of each particle</source>
        <translation>Momento de cada partícula</translation>
    </message>
    <message>
        <source>Momentum of particle %1</source>
        <translation>Momento de la partícula %1</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along the beam</source>
        <translation>Momento de la partícula %1 a lo largo del haz</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along x</source>
        <translation>Momento de la partícula %1 según x</translation>
    </message>
    <message>
        <source>Momentum of particle %1 along y</source>
        <translation>Momento de la partícula %1 según y</translation>
    </message>
    <message>
        <source>Momentum of the beam</source>
        <translation>Momento del haz</translation>
    </message>
    <message>
        <source>Momentum of the last daughter in the rest frame</source>
        <translation>Momento de la última partícula hija en el sistema en reposo</translation>
    </message>
    <message>
        <source>Momentum of the parent</source>
        <translation>Momento de la partícula madre</translation>
    </message>
    <message>
        <source>Momentum of the simulated parents</source>
        <translation>Momento de las partículas madre simuladas</translation>
    </message>
    <message>
        <source>Momentum of the target</source>
        <translation>Momento del blanco</translation>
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
        <source>More appears here when you have answered.</source>
        <translation>Aquí aparecerá más cuando haya respondido.</translation>
    </message>
    <message>
        <source>More particles, smaller correction</source>
        <translation>Más partículas, menor corrección</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>Move a legend</source>
        <translation>Mover una leyenda</translation>
    </message>
    <message>
        <source>Move a note</source>
        <translation>Mover una anotación</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>Move each slider, and write what you notice.</source>
        <translation>Mueva cada deslizador y escriba lo que observe.</translation>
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
        <source>M² is the square of the invariant mass: (ΣE)² − |Σp|².</source>
        <translation>M² es el cuadrado de la masa invariante: (ΣE)² − |Σp|².</translation>
    </message>
    <message>
        <source>M² less the massless term</source>
        <translation>M² menos el término sin masa</translation>
    </message>
    <message>
        <source>M² less the terms to (m/E)²</source>
        <translation>M² menos los términos hasta (m/E)²</translation>
    </message>
    <message>
        <source>M² less the terms to (m/E)⁴</source>
        <translation>M² menos los términos hasta (m/E)⁴</translation>
    </message>
    <message>
        <source>N copies of particle %1 in random directions</source>
        <translation>N copias de la partícula %1 en direcciones al azar</translation>
    </message>
    <message>
        <source>N is the number of particles.</source>
        <translation>N es el número de partículas.</translation>
    </message>
    <message>
        <source>Name a comparison</source>
        <translation>Nombrar una comparación</translation>
    </message>
    <message>
        <source>Name the &amp;frozen curves…</source>
        <translation>Dar nombre a las curvas con&amp;geladas…</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>New directions</source>
        <translation>Otras direcciones</translation>
    </message>
    <message>
        <source>New numbers</source>
        <translation>Sorteo</translation>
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
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>No event is left: %1.</source>
        <translation>No queda ningún evento: %1.</translation>
    </message>
    <message>
        <source>No masses yet.</source>
        <translation>Aún no hay masas.</translation>
    </message>
    <message>
        <source>No order up to %1 is right to 0.1%.</source>
        <translation>Ningún orden hasta el %1 alcanza una precisión del 0.1%.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save your work: %1</source>
        <translation>No se pudo crear una copia de recuperación, así que guarde su trabajo: %1</translation>
    </message>
    <message>
        <source>No scene is lost, but check their order. The reason: %1</source>
        <translation>No se ha perdido ninguna escena, pero revise su orden. El motivo: %1</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>No existe el archivo o la carpeta</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>No del todo. La respuesta: %1</translation>
    </message>
    <message>
        <source>Not quite. Try again.</source>
        <translation>No exactamente. Inténtelo otra vez.</translation>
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
        <source>Nothing comes in: these particles start at time 0.</source>
        <translation>No entra nada: estas partículas parten en el instante 0.</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>No hay coincidencias</translation>
    </message>
    <message>
        <source>Nothing to plot</source>
        <translation>Nada que dibujar</translation>
    </message>
    <message>
        <source>Number of events kept</source>
        <translation>Número de eventos conservados</translation>
    </message>
    <message>
        <source>Numbered PNG frames</source>
        <translation>Fotogramas PNG numerados</translation>
    </message>
    <message>
        <source>One particle makes no pair. Add another.</source>
        <translation>Una partícula no forma un par. Añada otra.</translation>
    </message>
    <message>
        <source>One row per event</source>
        <translation>Una fila por evento</translation>
    </message>
    <message>
        <source>One step down</source>
        <translation>Un paso menos</translation>
    </message>
    <message>
        <source>One step up</source>
        <translation>Un paso más</translation>
    </message>
    <message>
        <source>Only some of the course&apos;s files were renamed.</source>
        <translation>Solo se renombraron algunos archivos del curso.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open a CSV file of collision events, or choose several to join them</source>
        <translation>Abrir un archivo CSV de eventos de colisiones, o elegir varios para unirlos</translation>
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
        <source>Open events: one file, or several to join</source>
        <translation>Abrir eventos: un archivo, o varios para unirlos</translation>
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
        <source>Open the &amp;example course</source>
        <translation>Abrir el curso de e&amp;jemplo</translation>
    </message>
    <message>
        <source>Open the e&amp;xample events (simulated)</source>
        <translation>Abrir los eventos de e&amp;jemplo (simulados)</translation>
    </message>
    <message>
        <source>Open the events in a new scene?</source>
        <translation>¿Abrir los eventos en una escena nueva?</translation>
    </message>
    <message>
        <source>Opening angle against %1</source>
        <translation>Apertura frente a %1</translation>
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
        <source>Order %1 is the first that is right to 0.1%.</source>
        <translation>El orden %1 es el primero que alcanza una precisión del 0.1%.</translation>
    </message>
    <message>
        <source>Other cuts</source>
        <translation>Otros cortes</translation>
    </message>
    <message>
        <source>Other sliders</source>
        <translation>Otros deslizadores</translation>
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
        <source>PDG number</source>
        <translation>número PDG</translation>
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
        <source>Pair angle</source>
        <translation>Ángulo del par</translation>
    </message>
    <message>
        <source>Pair masses</source>
        <translation>Masas de los pares</translation>
    </message>
    <message>
        <source>Pair masses, GeV</source>
        <translation>Masas de los pares, GeV</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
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
        <translation>p inicial</translation>
    </message>
    <message>
        <source>Part of the (m/E)² term from mT ≈ pT</source>
        <translation>Parte del término (m/E)² debida a mT ≈ pT</translation>
    </message>
    <message>
        <source>Part of the (m/E)² term from y ≈ η</source>
        <translation>Parte del término (m/E)² debida a y ≈ η</translation>
    </message>
    <message>
        <source>Particle</source>
        <translation>Partícula</translation>
    </message>
    <message>
        <source>Particle %1</source>
        <translation>Partícula %1</translation>
    </message>
    <message>
        <source>Particle %1 has %2 of the 3 columns that its momentum needs.</source>
        <translation>La partícula %1 tiene %2 de las 3 columnas que necesita su momento.</translation>
    </message>
    <message>
        <source>Particle %1 has no momentum in the first rows, and is taken to be at rest.</source>
        <translation>La partícula %1 no tiene momento en las primeras filas, y se toma en reposo.</translation>
    </message>
    <message>
        <source>Particle %1 is at rest, so it has no direction.</source>
        <translation>La partícula %1 está en reposo, así que no tiene dirección.</translation>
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
        <source>Particles in flight</source>
        <translation>Partículas en vuelo</translation>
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
        <translation>Elija un evento (masas en GeV) o un bin</translation>
    </message>
    <message>
        <source>Pick an event, or click a bin, to see its mass M here and its particles in the other tabs.</source>
        <translation>Elija un evento, o pulse un bin, para ver aquí su masa M y en las otras pestañas sus partículas.</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Play: %1</source>
        <translation>Reproducir: %1</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Representar</translation>
    </message>
    <message>
        <source>Plot any number against any slider</source>
        <translation>Representar cualquier magnitud frente a un deslizador</translation>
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
        <source>Plot one number, or tick up to six</source>
        <translation>Representar hasta seis magnitudes</translation>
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
        <source>Prediction:</source>
        <translation>Predicción:</translation>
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
        <source>Previous step</source>
        <translation>Paso anterior</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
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
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Problems on the invariant mass</source>
        <translation>Problemas sobre la masa invariante</translation>
    </message>
    <message>
        <source>Product &amp;1</source>
        <translation>Producto &amp;1</translation>
    </message>
    <message>
        <source>Product &amp;2</source>
        <translation>Producto &amp;2</translation>
    </message>
    <message>
        <source>Product &amp;3</source>
        <translation>Producto &amp;3</translation>
    </message>
    <message>
        <source>Product &amp;4</source>
        <translation>Producto &amp;4</translation>
    </message>
    <message>
        <source>Product &amp;5</source>
        <translation>Producto &amp;5</translation>
    </message>
    <message>
        <source>Product &amp;6</source>
        <translation>Producto &amp;6</translation>
    </message>
    <message>
        <source>Pseudorapidity of particle %1</source>
        <translation>Pseudorrapidez de la partícula %1</translation>
    </message>
    <message>
        <source>Pseudorapidity of the parent</source>
        <translation>Pseudorrapidez de la partícula madre</translation>
    </message>
    <message>
        <source>Pull</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Put another view &amp;beside it…</source>
        <translation>Poner otra vista al &amp;lado…</translation>
    </message>
    <message>
        <source>Put that into the definition, multiply out $(A_0 + A_1)^2$, and drop the tiny $A_1^2$.</source>
        <translation>Lo sustituimos en la definición, desarrollamos $(A_0 + A_1)^2$ y despreciamos el diminuto $A_1^2$.</translation>
    </message>
    <message>
        <source>Put that into the definition, sort by powers of $x$, and drop those above $x^4$.</source>
        <translation>Lo sustituimos en la definición, ordenamos por potencias de $x$ y despreciamos las superiores a $x^4$.</translation>
    </message>
    <message>
        <source>Put the corrected (12) into $\cosh y$ and $\sinh y$, with $\tanh\eta = c$.</source>
        <translation>Sustituimos la (12) corregida en $\cosh y$ y $\sinh y$, con $\tanh\eta = c$.</translation>
    </message>
    <message>
        <source>Put the formula, with this scene&apos;s numbers, above the plots</source>
        <translation>Poner la fórmula, con los números de esta escena, encima de las gráficas</translation>
    </message>
    <message>
        <source>Q value</source>
        <translation>Valor Q</translation>
    </message>
    <message>
        <source>Qt could not start: %1</source>
        <translation>Qt no pudo arrancar: %1</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Rapidity minus pseudorapidity</source>
        <translation>Rapidez menos pseudorrapidez</translation>
    </message>
    <message>
        <source>Rapidity of particle %1</source>
        <translation>Rapidez de la partícula %1</translation>
    </message>
    <message>
        <source>Reacti&amp;on…</source>
        <translation>Reacció&amp;n…</translation>
    </message>
    <message>
        <source>Reaction</source>
        <translation>Reacción</translation>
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
        <source>Relative error against %1</source>
        <translation>Error relativo frente a %1</translation>
    </message>
    <message>
        <source>Relative error against pT</source>
        <translation>Error relativo frente a pT</translation>
    </message>
    <message>
        <source>Relative error against the energy</source>
        <translation>Error relativo frente a la energía</translation>
    </message>
    <message>
        <source>Relative error with the (m/E)⁴ term as published</source>
        <translation>Error relativo con el término (m/E)⁴ publicado</translation>
    </message>
    <message>
        <source>Relative error: %1</source>
        <translation>Error relativo: %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove a note</source>
        <translation>Quitar una anotación</translation>
    </message>
    <message>
        <source>Remove all</source>
        <translation>Quitar todas</translation>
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
        <source>Rename…</source>
        <translation>Cambiar el nombre…</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>¿Reemplazar lo que hay?</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Reply to whoever picks %1</source>
        <translation>Comentario para quien elija %1</translation>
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
        <source>Restore your unsaved work?</source>
        <translation>¿Restaurar su trabajo sin guardar?</translation>
    </message>
    <message>
        <source>Results of the fit</source>
        <translation>Resultados del ajuste</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Correcto: %1</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Camino</translation>
    </message>
    <message>
        <source>Sans</source>
        <translation>Sin serifa</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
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
        <source>Save, and &amp;keep the start</source>
        <translation>Guardar y &amp;mantener el inicio</translation>
    </message>
    <message>
        <source>Save, and start &amp;here</source>
        <translation>Guardar y empezar &amp;aquí</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se ha guardado %1</translation>
    </message>
    <message>
        <source>Saved %1. The slide starts where it did before.</source>
        <translation>Se ha guardado %1. La diapositiva empieza igual que antes.</translation>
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
        <source>Say what the file&apos;s columns are</source>
        <translation>Indicar qué contienen las columnas del archivo</translation>
    </message>
    <message>
        <source>Scattering angle</source>
        <translation>Ángulo de dispersión</translation>
    </message>
    <message numerus="yes">
        <source>Scene %1 needs %2, which was not found.</source>
        <comment>Scenes %1 need %2, which was not found.</comment>
        <translation>
            <numerusform>La escena %1 necesita %2, que no se encontró.</numerusform>
            <numerusform>Las escenas %1 necesitan %2, que no se encontró.</numerusform>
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
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search, or type an expression such as %1</source>
        <translation>Busque, o escriba una expresión como %1</translation>
    </message>
    <message>
        <source>Search, such as for decay or formula</source>
        <translation>Busque, por ejemplo, desintegración o fórmula</translation>
    </message>
    <message>
        <source>See&amp;d of their numbers</source>
        <translation>&amp;Semilla de sus números</translation>
    </message>
    <message>
        <source>Serif</source>
        <translation>Con serifa</translation>
    </message>
    <message>
        <source>Set its &amp;range…</source>
        <translation>Fijar su &amp;intervalo…</translation>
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
        <source>Set the particles free</source>
        <translation>Liberar las partículas</translation>
    </message>
    <message>
        <source>Set up the figure</source>
        <translation>Configurar la figura</translation>
    </message>
    <message>
        <source>Several columns could be the event&apos;s mass (%1), so none is used; name the right one M.</source>
        <translation>Varias columnas podrían ser la masa del evento (%1), así que no se usa ninguna; llame M a la correcta.</translation>
    </message>
    <message>
        <source>Shape of the background</source>
        <translation>Forma del fondo</translation>
    </message>
    <message>
        <source>Shape of the peak</source>
        <translation>Forma del pico</translation>
    </message>
    <message>
        <source>Share of particle %1 in the error</source>
        <translation>Contribución de la partícula %1 al error</translation>
    </message>
    <message>
        <source>Shares of the error</source>
        <translation>Reparto del error</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Show another picture</source>
        <translation>Mostrar otra figura</translation>
    </message>
    <message>
        <source>Show e&amp;verything</source>
        <translation>Mostrar t&amp;odo</translation>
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
        <source>Show me</source>
        <translation>Ver la respuesta</translation>
    </message>
    <message>
        <source>Show or hide a curve</source>
        <translation>Mostrar u ocultar una curva</translation>
    </message>
    <message>
        <source>Show or hide the speed and the four-vector</source>
        <translation>Mostrar u ocultar la velocidad y el cuadrivector</translation>
    </message>
    <message>
        <source>Show other species, or systems that you keep, in the same plots</source>
        <translation>Mostrar otras especies, o sistemas conservados, en las mismas gráficas</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>Mostrar la respuesta</translation>
    </message>
    <message>
        <source>Show the working</source>
        <translation>Ver el cálculo</translation>
    </message>
    <message>
        <source>Show this column in the lower plot</source>
        <translation>Mostrar esta columna en la gráfica inferior</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>De lado</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>Vista lateral</translation>
    </message>
    <message>
        <source>Simulated %1</source>
        <translation>Simulación: %1</translation>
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
        <source>Sliders</source>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Solve for a value</source>
        <translation>Buscar un valor</translation>
    </message>
    <message>
        <source>Solve for the beam&apos;s energy. Its kinetic energy T is that less its mass.</source>
        <translation>Despeje la energía del haz. Su energía cinética T es eso menos su masa.</translation>
    </message>
    <message>
        <source>Solve that for E₁, which then gives p.</source>
        <translation>Despeje E₁, de donde sale p.</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>Solución: %1</translation>
    </message>
    <message>
        <source>Some of this course&apos;s data is missing.</source>
        <translation>Faltan datos de este curso.</translation>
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
        <translation>Fuentes de error</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especie</translation>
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
        <source>Speed and four-vector of particle %1</source>
        <translation>Velocidad y cuadrivector de la partícula %1</translation>
    </message>
    <message>
        <source>Speed of particle %1</source>
        <translation>Velocidad de la partícula %1</translation>
    </message>
    <message>
        <source>Split each momentum into its components.</source>
        <translation>Descomponga cada momento en sus componentes.</translation>
    </message>
    <message>
        <source>Square of the energy in the centre of mass</source>
        <translation>Cuadrado de la energía en el centro de masas</translation>
    </message>
    <message>
        <source>Square of the invariant mass</source>
        <translation>Cuadrado de la masa invariante</translation>
    </message>
    <message>
        <source>Square, subtract, and take the root.</source>
        <translation>Eleve al cuadrado, reste y saque la raíz.</translation>
    </message>
    <message>
        <source>Squared momentum transfer to product 1</source>
        <translation>Momento transferido al producto 1, al cuadrado</translation>
    </message>
    <message>
        <source>Squared momentum transfer to product 2</source>
        <translation>Momento transferido al producto 2, al cuadrado</translation>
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
        <source>Start from the definition.</source>
        <translation>Partimos de la definición.</translation>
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
        <source>Start the slide &amp;here</source>
        <translation>Empezar la diapositiva a&amp;quí</translation>
    </message>
    <message>
        <source>Start the slide as the window is now</source>
        <translation>Empezar la diapositiva como está ahora la ventana</translation>
    </message>
    <message>
        <source>Start the slide here</source>
        <translation>Empezar la diapositiva aquí</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Paso a paso</translation>
    </message>
    <message>
        <source>Still to do: %1</source>
        <translation>Queda por hacer: %1</translation>
    </message>
    <message>
        <source>Students open this one file in a browser. For an iPhone or iPad, put it on a web server or a learning platform, and send the link. Printed, it is a worksheet.</source>
        <translation>Los estudiantes abren este único archivo en un navegador. Para un iPhone o iPad, póngalo en un servidor web o una plataforma educativa y envíe el enlace. Impreso, es una hoja de trabajo.</translation>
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
        <source>T is the kinetic energy, E − m: the energy of the motion alone.</source>
        <translation>T es la energía cinética, E − m: solo la energía del movimiento.</translation>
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
        <translation>Se toma en grados; para radianes, añada rad.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Blanco</translation>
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
        <source>Text</source>
        <translation>Texto</translation>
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
        <source>That is close. Keep more digits until the end.</source>
        <translation>Está cerca. Conserve más cifras hasta el final.</translation>
    </message>
    <message>
        <source>That is right as far as it goes. Give more digits.</source>
        <translation>Hasta ahí es correcto. Indique más cifras.</translation>
    </message>
    <message>
        <source>That is the square. Take the root at the end.</source>
        <translation>Eso es el cuadrado. Saque la raíz al final.</translation>
    </message>
    <message>
        <source>That is the sum of the masses. Motion counts towards M too.</source>
        <translation>Eso es la suma de las masas. El movimiento también cuenta para M.</translation>
    </message>
    <message>
        <source>The &amp;class</source>
        <translation>La &amp;clase</translation>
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
        <source>The (m/E)⁴ term is $2 A_0 A_2 + A_1^2$, and no angle appears in it either.</source>
        <translation>El término (m/E)⁴ es $2 A_0 A_2 + A_1^2$, y tampoco en él aparece ningún ángulo.</translation>
    </message>
    <message>
        <source>The angle must be from 0° to 180°.</source>
        <translation>El ángulo debe estar entre 0° y 180°.</translation>
    </message>
    <message>
        <source>The answer &amp;moves</source>
        <translation>La respuesta &amp;mueve</translation>
    </message>
    <message>
        <source>The answer depends on numbers that the text does not state. Put %1 into it.</source>
        <translation>La respuesta depende de números que el texto no da. Añada %1.</translation>
    </message>
    <message>
        <source>The answer: %1</source>
        <translation>La respuesta: %1</translation>
    </message>
    <message>
        <source>The approximation whose error is shown</source>
        <translation>La aproximación cuyo error se muestra</translation>
    </message>
    <message>
        <source>The beam as it is now gives this M.</source>
        <translation>El haz, tal como está ahora, da esta M.</translation>
    </message>
    <message>
        <source>The built-in &amp;problems</source>
        <translation>Los &amp;problemas incluidos</translation>
    </message>
    <message>
        <source>The codes in column %1 are not used: the PDG number %2 means a mass of %3 GeV, but the energies give %4 GeV.</source>
        <translation>Los códigos de la columna %1 no se usan: el número PDG %2 indica una masa de %3 GeV, pero las energías dan %4 GeV.</translation>
    </message>
    <message>
        <source>The collision</source>
        <translation>La colisión</translation>
    </message>
    <message>
        <source>The collision and its working</source>
        <translation>La colisión y su cálculo</translation>
    </message>
    <message>
        <source>The collision in the centre of mass</source>
        <translation>La colisión en el centro de masas</translation>
    </message>
    <message>
        <source>The collision in two frames</source>
        <translation>La colisión en dos sistemas de referencia</translation>
    </message>
    <message>
        <source>The corrections</source>
        <translation>Las correcciones</translation>
    </message>
    <message>
        <source>The course was not changed.</source>
        <translation>El curso no se ha cambiado.</translation>
    </message>
    <message>
        <source>The course was not opened.</source>
        <translation>No se ha abierto el curso.</translation>
    </message>
    <message>
        <source>The course&apos;s files are read-only, so the new place of the events is remembered only while the course is open.</source>
        <translation>Los archivos del curso son de solo lectura, así que la nueva ubicación de los eventos solo se recuerda mientras el curso esté abierto.</translation>
    </message>
    <message>
        <source>The decay angle in both frames</source>
        <translation>El ángulo de desintegración en ambos sistemas</translation>
    </message>
    <message>
        <source>The decay in flight and the parent&apos;s momentum</source>
        <translation>La desintegración en vuelo y el momento de la partícula madre</translation>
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
        <source>The digits are right, but not the unit. A number alone is read in %1.</source>
        <translation>Las cifras son correctas, pero no la unidad. Un número solo se lee en %1.</translation>
    </message>
    <message>
        <source>The energy would pass the limit of 10¹² GeV.</source>
        <translation>La energía superaría el límite de 10¹² GeV.</translation>
    </message>
    <message>
        <source>The energy, eq. (15)</source>
        <translation>La energía, ec. (15)</translation>
    </message>
    <message>
        <source>The error of e, μ, π, K and p against transverse momentum</source>
        <translation>El error de e, μ, π, K y p frente al momento transverso</translation>
    </message>
    <message>
        <source>The event file has not been read.</source>
        <translation>No se ha leído el archivo de eventos.</translation>
    </message>
    <message>
        <source>The events end abruptly inside the window, so the fit runs from %1 to %2 GeV only.</source>
        <translation>Los eventos terminan de golpe dentro de la ventana, así que el ajuste solo va de %1 a %2 GeV.</translation>
    </message>
    <message>
        <source>The events shown</source>
        <translation>Los eventos mostrados</translation>
    </message>
    <message>
        <source>The events that are left after each step. Click a cut to see what it cuts on</source>
        <translation>Los eventos que quedan tras cada paso. Haga clic en un corte para ver su magnitud</translation>
    </message>
    <message>
        <source>The events were not copied.</source>
        <translation>Los eventos no se han copiado.</translation>
    </message>
    <message>
        <source>The events were not opened.</source>
        <translation>No se han abierto los eventos.</translation>
    </message>
    <message>
        <source>The example events were not opened.</source>
        <translation>No se abrieron los eventos de ejemplo.</translation>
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
        <source>The file&apos;s first rows</source>
        <translation>Las primeras filas del archivo</translation>
    </message>
    <message>
        <source>The first masses, in GeV: %1</source>
        <translation>Las primeras masas, en GeV: %1</translation>
    </message>
    <message>
        <source>The first part has p in the place of E, so it is the massless formula, %1.</source>
        <translation>La primera parte tiene p en lugar de E, así que es la fórmula sin masa, %1.</translation>
    </message>
    <message>
        <source>The fit of the exact masses gives no result: %1.</source>
        <translation>El ajuste de las masas exactas no da resultado: %1.</translation>
    </message>
    <message>
        <source>The folder %1 does not hold %2. With a copy, it also works when it is moved or handed on.</source>
        <translation>La carpeta %1 no contiene %2. Con una copia, también funciona si se mueve o se entrega a otros.</translation>
    </message>
    <message>
        <source>The formula with these numbers</source>
        <translation>La fórmula con estos números</translation>
    </message>
    <message>
        <source>The formula&apos;s line of shares</source>
        <translation>La línea de contribuciones de la fórmula</translation>
    </message>
    <message>
        <source>The four-vector: the energy, and the momentum along x, y and the beam axis z.</source>
        <translation>El cuadrivector: la energía y el momento según los tres ejes (x, y, z), donde z es el eje del haz.</translation>
    </message>
    <message>
        <source>The frame from which the particles are seen</source>
        <translation>El sistema de referencia desde el que se ven las partículas</translation>
    </message>
    <message>
        <source>The graph needs the slider “%1”, which these particles do not have. Undo the last change, or change the graph.</source>
        <translation>La gráfica necesita el deslizador «%1», que estas partículas no tienen. Deshaga el último cambio, o cambie la gráfica.</translation>
    </message>
    <message>
        <source>The histogram and the collision</source>
        <translation>El histograma y la colisión</translation>
    </message>
    <message>
        <source>The invariant mass of one particle is its own mass.</source>
        <translation>La masa invariante de una sola partícula es su propia masa.</translation>
    </message>
    <message>
        <source>The larger this number, the more clearly the peak stands out. The other cuts stay as they are</source>
        <translation>Cuanto mayor es este número, más destaca el pico. Los demás cortes quedan como están</translation>
    </message>
    <message>
        <source>The largest error in the mass that is good enough</source>
        <translation>El mayor error aceptable en la masa</translation>
    </message>
    <message>
        <source>The lesson&apos;s text is hidden, because it no longer fits your changes.</source>
        <translation>El texto de la lección está oculto porque ya no corresponde a sus cambios.</translation>
    </message>
    <message>
        <source>The mass and its terms</source>
        <translation>La masa y sus términos</translation>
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
        <source>The massless formula and its corrections</source>
        <translation>La fórmula sin masa y sus correcciones</translation>
    </message>
    <message>
        <source>The massless formula is</source>
        <translation>La fórmula sin masa</translation>
    </message>
    <message>
        <source>The massless formula puts each particle&apos;s p in the place of its E.</source>
        <translation>La fórmula sin masa pone el p de cada partícula en lugar de su E.</translation>
    </message>
    <message>
        <source>The massless formula puts p in the place of E, which makes the box 0.</source>
        <translation>La fórmula sin masa pone p en lugar de E, con lo que el recuadro vale 0.</translation>
    </message>
    <message>
        <source>The massless formula puts p in the place of E. Only the box differs.</source>
        <translation>La fórmula sin masa pone p en lugar de E. Solo cambia el recuadro.</translation>
    </message>
    <message>
        <source>The massless formula with its corrections up to this power of m/E.</source>
        <translation>La fórmula sin masa con sus correcciones hasta esta potencia de m/E.</translation>
    </message>
    <message>
        <source>The momenta and the triangle</source>
        <translation>Los momentos y el triángulo</translation>
    </message>
    <message>
        <source>The momenta are taken to be in %1, though the file has the line %2.</source>
        <translation>Los momentos se toman en %1, aunque el archivo tiene la línea %2.</translation>
    </message>
    <message>
        <source>The momentum along the beam, eq. (16)</source>
        <translation>El momento a lo largo del haz, ec. (16)</translation>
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
        <source>The number of bins in each histogram, or in a fit&apos;s window. Until you set it, there are fewer where there are few events</source>
        <translation>El número de bins de cada histograma, o de la ventana de un ajuste. Mientras no lo fije, hay menos donde hay pocos eventos</translation>
    </message>
    <message>
        <source>The number whose value you want</source>
        <translation>La magnitud cuyo valor quiere fijar</translation>
    </message>
    <message>
        <source>The paper seems to have a small slip here: it subtracts the $2c$, where it should add it. The correction is this program&apos;s own, and you can check it by multiplying out.</source>
        <translation>Aquí el artículo parece tener un pequeño desliz: resta $2c$ en vez de sumarlo. La corrección es de este programa, y puede comprobarla desarrollando el producto.</translation>
    </message>
    <message>
        <source>The paper takes a longer route, through the rapidity $y$, with $c = \cos\theta$ and $s = \sin\theta$.</source>
        <translation>El artículo sigue un camino más largo, por la rapidez $y$, con $c = \cos\theta$ y $s = \sin\theta$.</translation>
    </message>
    <message>
        <source>The parent rests, so both daughters have the same p, and their energies add up to M.</source>
        <translation>La madre está en reposo, así que las dos hijas tienen el mismo p, y sus energías suman M.</translation>
    </message>
    <message>
        <source>The parent&apos;s momentum and the laboratory</source>
        <translation>El momento de la partícula madre y el laboratorio</translation>
    </message>
    <message>
        <source>The particle whose pseudorapidity is varied</source>
        <translation>La partícula cuya pseudorrapidez se varía</translation>
    </message>
    <message>
        <source>The particle whose η is varied</source>
        <translation>La partícula cuya η se varía</translation>
    </message>
    <message>
        <source>The particles meet at 0, and light goes a distance of 1 in a time of 1</source>
        <translation>Las partículas se encuentran en 0, y la luz recorre una distancia de 1 en un tiempo de 1</translation>
    </message>
    <message>
        <source>The particles whose m/E is varied</source>
        <translation>Las partículas cuyo m/E se varía</translation>
    </message>
    <message>
        <source>The particles whose momentum is varied</source>
        <translation>Las partículas cuyo momento se varía</translation>
    </message>
    <message>
        <source>The program ended before your changes to %1 were saved. It kept a copy on %2.</source>
        <translation>El programa terminó antes de que se guardaran sus cambios en %1. Conservó una copia el %2.</translation>
    </message>
    <message>
        <source>The published term</source>
        <translation>El término publicado</translation>
    </message>
    <message>
        <source>The rapidity added to every particle. You can also type a speed, such as 0.9c</source>
        <translation>La rapidez que se suma a cada partícula. También puede escribir una velocidad, como 0.9c</translation>
    </message>
    <message>
        <source>The rows of %1 repeat those of %2, which makes errors too small.</source>
        <translation>Las filas de %1 repiten las de %2, por lo que los errores salen demasiado pequeños.</translation>
    </message>
    <message>
        <source>The scene has not been saved.</source>
        <translation>La escena no se ha guardado.</translation>
    </message>
    <message>
        <source>The scene is no longer as it is when the slide opens. If you keep the start, that change is not saved.</source>
        <translation>La escena ya no está como al abrir la diapositiva. Si mantiene el inicio, ese cambio no se guarda.</translation>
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
        <source>The scenes of the course</source>
        <translation>Las escenas del curso</translation>
    </message>
    <message>
        <source>The screen is blank. Any key brings it back.</source>
        <translation>La pantalla está en negro. Cualquier tecla la recupera.</translation>
    </message>
    <message>
        <source>The second number must be clearly above the first.</source>
        <translation>El segundo número debe ser claramente mayor que el primero.</translation>
    </message>
    <message>
        <source>The second part, $2 A_0 A_1$, is the first correction. It is called the (m/E)² term.</source>
        <translation>La segunda parte, $2 A_0 A_1$, es la primera corrección. Se llama término (m/E)².</translation>
    </message>
    <message>
        <source>The series converges fast.</source>
        <translation>La serie converge deprisa.</translation>
    </message>
    <message>
        <source>The series converges slowly.</source>
        <translation>La serie converge despacio.</translation>
    </message>
    <message>
        <source>The series never reaches the exact mass. Particle %1 is at rest, so every term misses it.</source>
        <translation>La serie nunca alcanza la masa exacta. La partícula %1 está en reposo, así que falta en todos los términos.</translation>
    </message>
    <message>
        <source>The slide as the class will see it:</source>
        <translation>La diapositiva tal como la verá la clase:</translation>
    </message>
    <message>
        <source>The slide starts as shown above, and not as the window is now.</source>
        <translation>La diapositiva empieza como se ve arriba, y no como está ahora la ventana.</translation>
    </message>
    <message>
        <source>The slide starts with other particles than the window now shows. Here they have the numbers that they have at the start.</source>
        <translation>La diapositiva empieza con partículas distintas de las que muestra ahora la ventana. Aquí llevan los números que tienen al inicio.</translation>
    </message>
    <message>
        <source>The slider moves once you have answered.</source>
        <translation>El deslizador se podrá mover cuando haya respondido.</translation>
    </message>
    <message>
        <source>The slider moves once your prediction is locked in.</source>
        <translation>El deslizador se podrá mover cuando haya confirmado su predicción.</translation>
    </message>
    <message>
        <source>The slider that moves</source>
        <translation>El deslizador que se mueve</translation>
    </message>
    <message>
        <source>The slip passes into (15), (16) and (26). It gives $p_z$ a correction which it cannot have, since $p_z = p_{\mathrm{T}} \sinh\eta$ holds for any mass.</source>
        <translation>El desliz pasa a (15), (16) y (26). Da a $p_z$ una corrección que no puede tener, pues $p_z = p_{\mathrm{T}} \sinh\eta$ vale para cualquier masa.</translation>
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
        <translation>El texto solo mide %1 pt; para imprimir hacen falta 6 pt o más. Elija una sola gráfica o un tamaño mayor.</translation>
    </message>
    <message>
        <source>The three pairs</source>
        <translation>Los tres pares</translation>
    </message>
    <message>
        <source>The two sources do not exist while a massive particle moves along the beam: each is infinite, though their sum is not.</source>
        <translation>Las dos fuentes de error no están definidas por separado mientras una partícula con masa va a lo largo del haz: cada una es infinita, aunque su suma no.</translation>
    </message>
    <message>
        <source>The weights in %1 are not used: every row counts once.</source>
        <translation>Los pesos de %1 no se usan: cada fila cuenta una vez.</translation>
    </message>
    <message>
        <source>The worst event for the massless formula</source>
        <translation>El peor evento para la fórmula sin masa</translation>
    </message>
    <message>
        <source>Their plane</source>
        <translation>Su plano</translation>
    </message>
    <message>
        <source>Their sum falls short of the exact M² only by the powers that we dropped.</source>
        <translation>A su suma solo le faltan, para la M² exacta, las potencias que hemos despreciado.</translation>
    </message>
    <message>
        <source>There are no new numbers.</source>
        <translation>No hay números nuevos.</translation>
    </message>
    <message numerus="yes">
        <source>There is %n other solution:</source>
        <comment>There are %n other solutions:</comment>
        <translation>
            <numerusform>Hay %n solución más:</numerusform>
            <numerusform>Hay %n soluciones más:</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no formula to copy.</source>
        <translation>No hay ninguna fórmula que copiar.</translation>
    </message>
    <message>
        <source>There is no other solution.</source>
        <translation>No hay otra solución.</translation>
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
    <message>
        <source>These columns give no masses yet.</source>
        <translation>Estas columnas aún no dan masas.</translation>
    </message>
    <message numerus="yes">
        <source>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</source>
        <comment>These masses contradict the file&apos;s column %1: %Ln of %2 are over 1% off. Check the particles, their species and the units.</comment>
        <translation>
            <numerusform>Estas masas contradicen la columna %1 del archivo: %Ln de %2 difiere en más del 1%. Revise las partículas, sus especies y las unidades.</numerusform>
            <numerusform>Estas masas contradicen la columna %1 del archivo: %Ln de %2 difieren en más del 1%. Revise las partículas, sus especies y las unidades.</numerusform>
        </translation>
    </message>
    <message>
        <source>These numbers are too far apart for a calculator.</source>
        <translation>Estos números son demasiado dispares para una calculadora.</translation>
    </message>
    <message>
        <source>These particles are beyond the sliders&apos; limits as a beam and a target.</source>
        <translation>Como haz y blanco, estas partículas superan los límites de los deslizadores.</translation>
    </message>
    <message>
        <source>These particles are massless, so every formula is exact.</source>
        <translation>Estas partículas no tienen masa, así que todas las fórmulas son exactas.</translation>
    </message>
    <message>
        <source>These products are not made: the beam is %1 GeV short of the threshold, a kinetic energy of %2 GeV</source>
        <translation>Estos productos no se crean: al haz le faltan %1 GeV para el umbral, una energía cinética de %2 GeV</translation>
    </message>
    <message>
        <source>These products are not made: the invariant mass is %1 GeV too small. With this target, the threshold is a kinetic energy of %2 GeV for the beam</source>
        <translation>Estos productos no se crean: a la masa invariante le faltan %1 GeV. Con este blanco, el umbral es una energía cinética del haz de %2 GeV</translation>
    </message>
    <message>
        <source>Thing to tr&amp;y</source>
        <translation>Para &amp;probar</translation>
    </message>
    <message>
        <source>This &amp;course, as its files are saved</source>
        <translation>Este &amp;curso, tal como están guardados sus archivos</translation>
    </message>
    <message>
        <source>This &amp;scene</source>
        <translation>Esta &amp;escena</translation>
    </message>
    <message>
        <source>This browser cannot keep what you type. Hand it in before you close or reload the page.</source>
        <translation>Este navegador no puede conservar lo que escriba. Entréguelo antes de cerrar o recargar la página.</translation>
    </message>
    <message>
        <source>This browser did not copy it. The text is selected, so that you can.</source>
        <translation>Este navegador no lo ha copiado. El texto está seleccionado para que lo copie usted.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve baryon number.</source>
        <translation>Esto no puede ocurrir en la naturaleza: no conserva el número bariónico.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve both charge and baryon number.</source>
        <translation>Esto no puede ocurrir en la naturaleza: no conserva a la vez la carga y el número bariónico.</translation>
    </message>
    <message>
        <source>This cannot happen in nature: it does not conserve charge.</source>
        <translation>Esto no puede ocurrir en la naturaleza: no conserva la carga.</translation>
    </message>
    <message>
        <source>This cut cannot be negative.</source>
        <translation>Este corte no puede ser negativo.</translation>
    </message>
    <message>
        <source>This cut rounds %1 to 16 digits. A longer number stays exact only with +, - and comparisons.</source>
        <translation>Este corte redondea %1 a 16 cifras. Un número más largo solo es exacto con +, - y comparaciones.</translation>
    </message>
    <message>
        <source>This deletes your name and all your answers on this page, and cannot be undone.</source>
        <translation>Esto borra su nombre y todas sus respuestas de esta página, y no se puede deshacer.</translation>
    </message>
    <message>
        <source>This event is beyond the sliders&apos; limits.</source>
        <translation>Este evento excede los límites de los deslizadores.</translation>
    </message>
    <message>
        <source>This is a poor fit (χ²/dof = %1 in its own bins): the curve does not describe the events, so do not trust its mass, width or errors. The pulls show where it misses.</source>
        <translation>Este es un mal ajuste (χ²/gl = %1 en sus propios bins): la curva no describe los eventos, así que no se fíe de su masa, su anchura ni sus errores. Los residuos muestran dónde falla.</translation>
    </message>
    <message>
        <source>This is one of many ways in which the products can share the energy.</source>
        <translation>Esta es una de las muchas formas en que los productos pueden repartirse la energía.</translation>
    </message>
    <message>
        <source>This line is not applied yet: %1</source>
        <translation>Esta línea aún no se aplica: %1</translation>
    </message>
    <message>
        <source>This may be no peak: it is broad, and with so few events a smooth hump or a slice of a flat spectrum can look the same.</source>
        <translation>Puede que esto no sea un pico: es ancho y, con tan pocos eventos, una loma suave o un trozo de un espectro plano pueden tener el mismo aspecto.</translation>
    </message>
    <message>
        <source>This particle&apos;s part of what the massless formula leaves out of M². It follows m²/E.</source>
        <translation>La contribución de esta partícula a lo que la fórmula sin masa omite de M². Depende de m²/E.</translation>
    </message>
    <message>
        <source>This preview runs no scripts, so nothing moves and nothing that you type is kept. Open the file in a browser. On an iPhone or iPad, ask your teacher for a link to it.</source>
        <translation>Esta vista previa no ejecuta scripts, así que nada se mueve y no se conserva lo que escriba. Abra el archivo en un navegador. En un iPhone o iPad, pida a su docente un enlace.</translation>
    </message>
    <message>
        <source>This problem has no answer: %1</source>
        <translation>Este problema no tiene respuesta: %1</translation>
    </message>
    <message>
        <source>This slide is about particles. Opening %1 in it would turn it into a histogram.</source>
        <translation>Esta diapositiva trata de partículas. Abrir %1 en ella la convertiría en un histograma.</translation>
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
        <source>This text or its question refers to a particle that has been removed.</source>
        <translation>Este texto o su pregunta se refiere a una partícula que se ha eliminado.</translation>
    </message>
    <message>
        <source>Tick 2 to 12 particles to combine.</source>
        <translation>Marque de 2 a 12 partículas para combinarlas.</translation>
    </message>
    <message>
        <source>Tick the particles to combine, and say what they are.</source>
        <translation>Marque las partículas que se combinan e indique qué son.</translation>
    </message>
    <message>
        <source>Tick what the class may change. Up to three sliders stand under the picture.</source>
        <translation>Marque lo que la clase puede cambiar. Bajo la imagen caben hasta tres deslizadores.</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Marcado: %1</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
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
        <source>To (m/E)⁴</source>
        <translation>Hasta (m/E)⁴</translation>
    </message>
    <message>
        <source>To compare E with p, write $x$ for the ratio m/E. Put $m = xE$ into E² = m² + p², and solve for E.</source>
        <translation>Para comparar E con p, escribimos $x$ por el cociente m/E. Sustituimos $m = xE$ en E² = m² + p² y despejamos E.</translation>
    </message>
    <message>
        <source>Together they give the same M² as the definition.</source>
        <translation>Juntos dan la misma M² que la definición.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Transverse mass of all the particles</source>
        <translation>Masa transversal de todas las partículas</translation>
    </message>
    <message>
        <source>Transverse mass of particle %1</source>
        <translation>Masa transversal de la partícula %1</translation>
    </message>
    <message>
        <source>Transverse mass over pT</source>
        <translation>Cociente masa transversa/pT</translation>
    </message>
    <message>
        <source>Transverse momentum of particle %1</source>
        <translation>Momento transverso de la partícula %1</translation>
    </message>
    <message>
        <source>Try this: %1</source>
        <translation>Pruebe esto: %1</translation>
    </message>
    <message>
        <source>Turn the picture</source>
        <translation>Girar la imagen</translation>
    </message>
    <message>
        <source>Two sources of the (m/E)² term</source>
        <translation>Dos fuentes de error del término (m/E)²</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Escriba un número, como %1.</translation>
    </message>
    <message>
        <source>Type any quantity that a cut can name, or an expression such as pt1+pt2</source>
        <translation>Escriba cualquier magnitud que un corte pueda nombrar, o una expresión como pt1+pt2</translation>
    </message>
    <message>
        <source>Type or choose the number that is the answer, such as m_exact.</source>
        <translation>Escriba o elija el número que es la respuesta, como m_exact.</translation>
    </message>
    <message>
        <source>Type the value to which the answer moves the slider, or choose no slider.</source>
        <translation>Escriba el valor al que la respuesta lleva el deslizador, o no elija ningún deslizador.</translation>
    </message>
    <message>
        <source>Type your name below.</source>
        <translation>Escriba su nombre abajo.</translation>
    </message>
    <message>
        <source>Uncover it with Page Down or a remote</source>
        <translation>Descubrirlo con Av Pág o con un mando</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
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
        <source>Untick one first: %1 is the limit.</source>
        <translation>Desmarque una primero: el límite es %1.</translation>
    </message>
    <message>
        <source>Untick “%1” first, which has the same plot.</source>
        <translation>Desmarque primero «%1», que tiene la misma gráfica.</translation>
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
        <source>Validity map</source>
        <translation>Mapa de validez</translation>
    </message>
    <message>
        <source>Vary m/E of</source>
        <translation>Variar m/E de</translation>
    </message>
    <message>
        <source>Vary the momentum of</source>
        <translation>Variar el momento de</translation>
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
        <source>What are the columns of %1?</source>
        <translation>¿Qué contienen las columnas de %1?</translation>
    </message>
    <message>
        <source>What are θ, η and pT?</source>
        <translation>¿Qué son θ, η y pT?</translation>
    </message>
    <message>
        <source>What becomes of a decay when the parent moves?</source>
        <translation>¿Qué le pasa a una desintegración si la madre se mueve?</translation>
    </message>
    <message>
        <source>What changes with more than two particles?</source>
        <translation>¿Qué cambia con más de dos partículas?</translation>
    </message>
    <message>
        <source>What do many real or simulated collisions show?</source>
        <translation>¿Qué muestran muchas colisiones reales o simuladas?</translation>
    </message>
    <message>
        <source>What do the paper&apos;s (15) and (16) give, corrected and as printed?</source>
        <translation>¿Qué dan las (15) y (16) del artículo, corregidas y tal como se imprimieron?</translation>
    </message>
    <message>
        <source>What do you notice?</source>
        <translation>¿Qué observa?</translation>
    </message>
    <message>
        <source>What does a boost change, and what stays?</source>
        <translation>¿Qué cambia con un boost, y qué se conserva?</translation>
    </message>
    <message>
        <source>What does a faster parent change?</source>
        <translation>¿Qué cambia con una madre más rápida?</translation>
    </message>
    <message>
        <source>What does each pair add to M²?</source>
        <translation>¿Cuánto aporta cada par a M²?</translation>
    </message>
    <message>
        <source>What does the series give for these particles?</source>
        <translation>¿Qué da la serie para estas partículas?</translation>
    </message>
    <message>
        <source>What each order leaves</source>
        <translation>Lo que deja cada orden</translation>
    </message>
    <message>
        <source>What is held fixed</source>
        <translation>Lo que se mantiene fijo</translation>
    </message>
    <message>
        <source>What is the class to predict? Leave all fields empty for no question.</source>
        <translation>¿Qué debe predecir la clase? Si no hay pregunta, deje vacíos todos los campos.</translation>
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
        <source>What the lower plot shows</source>
        <translation>Lo que muestra la gráfica inferior</translation>
    </message>
    <message>
        <source>What the plots of the decay show</source>
        <translation>Qué muestran las gráficas de la desintegración</translation>
    </message>
    <message>
        <source>What varies with m/E</source>
        <translation>Qué varía con m/E</translation>
    </message>
    <message>
        <source>What varies with pT or E</source>
        <translation>Qué varía con pT o E</translation>
    </message>
    <message>
        <source>What varies with η</source>
        <translation>Qué varía con η</translation>
    </message>
    <message>
        <source>What you type is kept in this browser, on this device only, so you can come back to it.</source>
        <translation>Lo que escriba se conserva en este navegador, solo en este dispositivo, para que pueda continuar más tarde.</translation>
    </message>
    <message>
        <source>When the massless formula is good enough</source>
        <translation>Cuándo basta la fórmula sin masa</translation>
    </message>
    <message>
        <source>When you have finished, choose “Hand in”. It gathers all your answers for you to copy, save or print. The page itself sends nothing.</source>
        <translation>Cuando termine, elija «Entregar». Allí se reúnen todas sus respuestas para copiarlas, guardarlas o imprimirlas. La página no envía nada.</translation>
    </message>
    <message>
        <source>Where do the paper&apos;s two series hold?</source>
        <translation>¿Dónde valen las dos series del artículo?</translation>
    </message>
    <message>
        <source>Where do the particles fly?</source>
        <translation>¿Hacia dónde vuelan las partículas?</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>¿Dónde está %1?</translation>
    </message>
    <message>
        <source>Where is the peak, and how does a picked event fly?</source>
        <translation>¿Dónde está el pico, y cómo vuela un evento elegido?</translation>
    </message>
    <message>
        <source>Where is the peak?</source>
        <translation>¿Dónde está el pico?</translation>
    </message>
    <message>
        <source>Where should the slide start?</source>
        <translation>¿Dónde debe empezar la diapositiva?</translation>
    </message>
    <message>
        <source>Where the corrections come from</source>
        <translation>De dónde vienen las correcciones</translation>
    </message>
    <message>
        <source>Wherever the point is, the exact squares add up to %1 = %2 GeV².</source>
        <translation>Esté donde esté el punto, los cuadrados exactos suman %1 = %2 GeV².</translation>
    </message>
    <message>
        <source>Which decays does the massless formula get most wrong?</source>
        <translation>¿En qué desintegraciones falla más la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Which number belongs to which particle?</source>
        <translation>¿Qué número corresponde a cada partícula?</translation>
    </message>
    <message>
        <source>Which pair masses can three daughters have?</source>
        <translation>¿Qué masas de pares pueden tener tres hijas?</translation>
    </message>
    <message>
        <source>Which particles are these?</source>
        <translation>¿Qué partículas son?</translation>
    </message>
    <message>
        <source>Which term of the formula is which curve?</source>
        <translation>¿Qué término de la fórmula es cada curva?</translation>
    </message>
    <message>
        <source>Which two approximations does the massless formula make?</source>
        <translation>¿Qué dos aproximaciones hace la fórmula sin masa?</translation>
    </message>
    <message>
        <source>Whose mass is to blame</source>
        <translation>¿Qué masa tiene la culpa?</translation>
    </message>
    <message>
        <source>Whose mass is to blame for the error?</source>
        <translation>¿Qué masa tiene la culpa del error?</translation>
    </message>
    <message>
        <source>Why does the correction not depend on η?</source>
        <translation>¿Por qué no depende de η la corrección?</translation>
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
        <source>Width of the fitted peak</source>
        <translation>Anchura del pico ajustado</translation>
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
        <source>With formula</source>
        <translation>Con fórmula</translation>
    </message>
    <message>
        <source>With one correction it is</source>
        <translation>Con una corrección</translation>
    </message>
    <message>
        <source>With p in the place of E, the two squares agree in too many digits for a calculator. Their difference is a sum over the pairs, each with its angle α.</source>
        <translation>Con p en lugar de E, los dos cuadrados coinciden en demasiadas cifras para una calculadora. Su diferencia es una suma sobre los pares, cada uno con su ángulo α.</translation>
    </message>
    <message>
        <source>With the angle φ to the $x$ axis: %1.</source>
        <translation>Con el ángulo φ respecto al eje $x$: %1.</translation>
    </message>
    <message>
        <source>With the angles θ to the beam and φ around it: %1.</source>
        <translation>Con los ángulos θ respecto al haz y φ a su alrededor: %1.</translation>
    </message>
    <message>
        <source>With two corrections it is</source>
        <translation>Con dos correcciones</translation>
    </message>
    <message>
        <source>Without the answers, the page is homework to hand in.</source>
        <translation>Sin las respuestas, la página es una tarea para entregar.</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Working it out</source>
        <translation>Cómo se calcula</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Peor</translation>
    </message>
    <message>
        <source>Write E and $p_z$ with the rapidity $y$ and the transverse mass $m_{\mathrm{T}} = \sqrt{p_{\mathrm{T}}^2 + m^2}$.</source>
        <translation>Escribimos E y $p_z$ con la rapidez $y$ y la masa transversal $m_{\mathrm{T}} = \sqrt{p_{\mathrm{T}}^2 + m^2}$.</translation>
    </message>
    <message>
        <source>Writes a scene, a folder of scenes or all the lessons as one web page, which needs no other file and no network. Printed, it is a worksheet.</source>
        <translation>Escribe una escena, una carpeta de escenas o todas las lecciones como una página web, que no necesita otro archivo ni red. Impresa, es una hoja de trabajo.</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Escribiendo la tabla…</translation>
    </message>
    <message>
        <source>Wrong number</source>
        <translation>Número erróneo</translation>
    </message>
    <message>
        <source>WxH in px, mm or in (default 1600x1000)</source>
        <translation>ancho x alto en px, mm o in (por defecto 1600x1000)</translation>
    </message>
    <message>
        <source>Yes, clear them</source>
        <translation>Sí, borrarlas</translation>
    </message>
    <message>
        <source>You added the momenta as plain numbers. They are arrows, so their directions count.</source>
        <translation>Ha sumado los momentos como simples números. Son flechas, así que su dirección cuenta.</translation>
    </message>
    <message>
        <source>You can also drag the picture&apos;s background to turn it</source>
        <translation>También puede arrastrar el fondo de la imagen para girarla</translation>
    </message>
    <message>
        <source>You can type another unit after the number, such as MeV.</source>
        <translation>Tras el número puede escribir otra unidad, como MeV.</translation>
    </message>
    <message>
        <source>You chose: %1</source>
        <translation>Su elección: %1</translation>
    </message>
    <message>
        <source>You took E and p to be equal. A particle with a mass has E² = m² + p².</source>
        <translation>Ha tomado E y p como iguales. Una partícula con masa cumple E² = m² + p².</translation>
    </message>
    <message>
        <source>You typed: %1</source>
        <translation>Respuesta escrita: %1</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Su respuesta</translation>
    </message>
    <message>
        <source>Your expressions</source>
        <translation>Sus expresiones</translation>
    </message>
    <message>
        <source>Your prediction is locked in. Test it with the slider, and give your reason below.</source>
        <translation>Su predicción está confirmada. Compruébela con el deslizador y explíquela abajo.</translation>
    </message>
    <message>
        <source>Your working:</source>
        <translation>Su cálculo:</translation>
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
        <source>a Dalitz plot needs three particles, and this system has %1. Choose a decay with three daughters.</source>
        <translation>un diagrama de Dalitz necesita tres partículas, y este sistema tiene %1. Elija una desintegración con tres partículas hijas.</translation>
    </message>
    <message>
        <source>a GIF picture</source>
        <translation>una imagen GIF</translation>
    </message>
    <message>
        <source>a HepMC event record (export its final particles as CSV)</source>
        <translation>un registro de eventos HepMC (exporte sus partículas finales como CSV)</translation>
    </message>
    <message>
        <source>a JPEG picture</source>
        <translation>una imagen JPEG</translation>
    </message>
    <message>
        <source>a NumPy array (export it as CSV, with a header)</source>
        <translation>un array de NumPy (expórtelo como CSV, con cabecera)</translation>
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
        <translation>un archivo Parquet (exporte su tabla como CSV)</translation>
    </message>
    <message>
        <source>a TIFF picture</source>
        <translation>una imagen TIFF</translation>
    </message>
    <message>
        <source>a boost</source>
        <translation>un boost</translation>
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
        <translation>un archivo gzip (descomprímalo antes)</translation>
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
        <source>a list in [ ]</source>
        <translation>una lista entre [ ]</translation>
    </message>
    <message>
        <source>a list of 1 to 6 expressions, each of at most 1,000 characters</source>
        <translation>una lista de 1 a 6 expresiones, cada una de 1000 caracteres como máximo</translation>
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
        <source>a list of at most %1, counting a ghost</source>
        <translation>una lista de como máximo %1, contando ghost</translation>
    </message>
    <message>
        <source>a list of species or masses</source>
        <translation>una lista de especies o masas</translation>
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
        <translation>una partícula madre sin masa no puede desintegrarse; asígnele una masa</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a number without quotes, or &quot;inf&quot; or &quot;-inf&quot;</source>
        <translation>un número sin comillas, o &quot;inf&quot; o &quot;-inf&quot;</translation>
    </message>
    <message>
        <source>a particle along the beam has no pT; give its E or p</source>
        <translation>una partícula a lo largo del haz no tiene pT; indique su E o su p</translation>
    </message>
    <message>
        <source>a particle that decays, in the place of -p, such as D0,p=15,eta=1</source>
        <translation>una partícula que se desintegra, en lugar de -p, como D0,p=15,eta=1</translation>
    </message>
    <message>
        <source>a particle that flies along +z and reacts, in the place of -p, such as proton,T=2</source>
        <translation>una partícula que vuela según +z y reacciona, en lugar de -p, como proton,T=2</translation>
    </message>
    <message>
        <source>a particle with E, T or p, and no direction</source>
        <translation>una partícula con E, T o p, y sin dirección</translation>
    </message>
    <message>
        <source>a particle&apos;s number, or all (default 1 for eta, else all)</source>
        <translation>el número de una partícula, o all (por defecto 1 para eta, si no all)</translation>
    </message>
    <message>
        <source>a particle, such as muon,pt=45,eta=0.5,phi=90deg; once for each</source>
        <translation>una partícula, como muon,pt=45,eta=0.5,phi=90deg; una vez por cada una</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>hay unas comillas sin cerrar</translation>
    </message>
    <message>
        <source>a reaction has 2 to 6 products, not %1</source>
        <translation>una reacción tiene de 2 a 6 productos, no %1</translation>
    </message>
    <message>
        <source>a scene can have at most %1 comparisons</source>
        <translation>una escena puede tener como máximo %1 comparaciones</translation>
    </message>
    <message>
        <source>a scene without a title</source>
        <translation>una escena sin título</translation>
    </message>
    <message>
        <source>a sign such as * is missing</source>
        <translation>falta un signo como *</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or a zip archive (save the sheet as CSV, or unpack it)</source>
        <translation>un libro de hoja de cálculo o un archivo zip (guarde la hoja como CSV, o descomprímalo)</translation>
    </message>
    <message>
        <source>a spreadsheet workbook or other Office document (save the sheet as CSV)</source>
        <translation>un libro de hoja de cálculo u otro documento de Office (guarde la hoja como CSV)</translation>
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
        <source>a value or a sign in it is missing, or one too many</source>
        <translation>le falta o le sobra un valor o un signo</translation>
    </message>
    <message>
        <source>a web page (download the CSV file that it links to)</source>
        <translation>una página web (descargue el archivo CSV al que enlaza)</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>un entero</translation>
    </message>
    <message>
        <source>above the frame</source>
        <translation>encima del marco</translation>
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
        <source>add columns of the file, or pt1, eta2, Q1 and their like, to the .csv</source>
        <translation>añadir al .csv columnas del archivo, o pt1, eta2, Q1 y similares</translation>
    </message>
    <message>
        <source>add the (m/E)^4 term as published</source>
        <translation>añadir el término en (m/E)^4 publicado</translation>
    </message>
    <message>
        <source>add the orders of the series from 0 to K, at most 10</source>
        <translation>añadir los órdenes de la serie de 0 a K, como mucho 10</translation>
    </message>
    <message>
        <source>after the cuts</source>
        <translation>tras los cortes</translation>
    </message>
    <message>
        <source>after, %1 (%2): %3</source>
        <translation>después, %1 (%2): %3</translation>
    </message>
    <message>
        <source>against</source>
        <translation>frente a</translation>
    </message>
    <message>
        <source>against a slider, or another number</source>
        <translation>frente a un deslizador u otra magnitud</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>all at once</source>
        <translation>a la vez</translation>
    </message>
    <message>
        <source>all the built-in lessons</source>
        <translation>todas las lecciones incluidas</translation>
    </message>
    <message>
        <source>also write the scene that was used</source>
        <translation>escribir también la escena usada</translation>
    </message>
    <message>
        <source>an HDF5 file (export its table as CSV)</source>
        <translation>un archivo HDF5 (exporte su tabla como CSV)</translation>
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
        <source>an expression, such as m_exact</source>
        <translation>una expresión, como m_exact</translation>
    </message>
    <message>
        <source>and for the vertical one</source>
        <translation>y para el vertical</translation>
    </message>
    <message>
        <source>and more in the list</source>
        <translation>y más en la lista</translation>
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
        <translation>los ángulos son φ, y el haz viene hacia usted</translation>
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
        <translation>antimuon</translation>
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
        <source>as %1 varies</source>
        <translation>al variar %1</translation>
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
        <source>as saved</source>
        <translation>como está guardado</translation>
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
        <source>as this &amp;slider runs</source>
        <translation>al mover este &amp;deslizador</translation>
    </message>
    <message>
        <source>as typed</source>
        <translation>lo escrito</translation>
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
        <source>at %1 the particle does not move; start above 0</source>
        <translation>con %1 la partícula no se mueve; empiece por encima de 0</translation>
    </message>
    <message>
        <source>at fixed %1</source>
        <translation>sin variar %1</translation>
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
        <source>at fixed masses and directions</source>
        <translation>con masas y direcciones fijas</translation>
    </message>
    <message>
        <source>at fixed masses and directions; the others keep their ratio to %1</source>
        <translation>con masas y direcciones fijas; las demás mantienen su proporción con %1</translation>
    </message>
    <message>
        <source>at most %1 characters long</source>
        <translation>de %1 caracteres como máximo</translation>
    </message>
    <message>
        <source>at most %1 texts, none of them empty</source>
        <translation>como máximo %1 textos, ninguno vacío</translation>
    </message>
    <message>
        <source>at p = %1 GeV</source>
        <translation>con p = %1 GeV</translation>
    </message>
    <message>
        <source>at rest</source>
        <translation>en reposo</translation>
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
        <source>auto, above, top-left, top-right, bottom-left or bottom-right</source>
        <translation>auto, above, top-left, top-right, bottom-left o bottom-right</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automático</translation>
    </message>
    <message>
        <source>background</source>
        <translation>fondo</translation>
    </message>
    <message>
        <source>beam</source>
        <translation>haz</translation>
    </message>
    <message>
        <source>beam %1</source>
        <translation>%1 del haz</translation>
    </message>
    <message>
        <source>beam axis z</source>
        <translation>eje del haz z</translation>
    </message>
    <message>
        <source>beam line</source>
        <translation>eje del haz</translation>
    </message>
    <message>
        <source>beam view</source>
        <translation>vista desde el haz</translation>
    </message>
    <message>
        <source>before the cuts</source>
        <translation>antes de los cortes</translation>
    </message>
    <message>
        <source>before, %1 (%2): %3</source>
        <translation>antes, %1 (%2): %3</translation>
    </message>
    <message>
        <source>better only by chance</source>
        <translation>mejor solo por azar</translation>
    </message>
    <message>
        <source>between %1 and %2</source>
        <translation>entre %1 y %2</translation>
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
        <source>bottom left</source>
        <translation>abajo a la izquierda</translation>
    </message>
    <message>
        <source>bottom right</source>
        <translation>abajo a la derecha</translation>
    </message>
    <message>
        <source>c is the speed of light</source>
        <translation>c es la velocidad de la luz</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>cannot copy %1 into %2: %3</source>
        <translation>no se puede copiar %1 a %2: %3</translation>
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
        <source>cannot rename %1 to %2: %3</source>
        <translation>no se puede renombrar %1 a %2: %3</translation>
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
        <source>centre of mass</source>
        <translation>centro de masas</translation>
    </message>
    <message>
        <source>charge</source>
        <translation>carga</translation>
    </message>
    <message>
        <source>choose 2 to 12 particles to combine, not %1</source>
        <translation>elija de 2 a 12 partículas para combinarlas, no %1</translation>
    </message>
    <message>
        <source>choose one</source>
        <translation>elija una</translation>
    </message>
    <message>
        <source>choose the particles with --particles</source>
        <translation>elija las partículas con --particles</translation>
    </message>
    <message>
        <source>choose the particles with --particles, as in --particles %1,%2</source>
        <translation>elija las partículas con --particles, como en --particles %1,%2</translation>
    </message>
    <message>
        <source>choose…</source>
        <translation>elegir…</translation>
    </message>
    <message>
        <source>click a bar to keep only its events</source>
        <translation>haga clic en una barra para conservar solo sus eventos</translation>
    </message>
    <message>
        <source>column %1 differs from the exact mass by at most %2 GeV (median %3 GeV)</source>
        <translation>la columna %1 difiere de la masa exacta como mucho en %2 GeV (mediana %3 GeV)</translation>
    </message>
    <message>
        <source>column %1 does not hold one number for each event</source>
        <translation>la columna %1 no tiene un número por evento</translation>
    </message>
    <message>
        <source>column %1 does not hold one value for each event</source>
        <translation>la columna %1 no tiene un valor por evento</translation>
    </message>
    <message>
        <source>column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV</source>
        <translation>la columna %1 tiene una unidad desconocida; las unidades son eV, keV, MeV, GeV y TeV</translation>
    </message>
    <message>
        <source>column %1 has no unit, and the angle beside it is not in radians; add (deg), (mrad) or (rad) to its name</source>
        <translation>la columna %1 no tiene unidad y el ángulo de al lado no está en radianes; añada (deg), (mrad) o (rad) a su nombre</translation>
    </message>
    <message>
        <source>column %1 has the unit %2, but η has none; a polar angle is called theta</source>
        <translation>la columna %1 tiene la unidad %2, pero η no tiene ninguna; un ángulo polar se llama theta</translation>
    </message>
    <message>
        <source>column %1 has the unit %2, which is not understood; the units of an angle are rad, mrad and deg</source>
        <translation>la columna %1 tiene la unidad %2, que no se entiende; las unidades de un ángulo son rad, mrad y deg (grados)</translation>
    </message>
    <message>
        <source>column %1 has values beyond 2π; if they are degrees, add (deg) to its name</source>
        <translation>la columna %1 tiene valores mayores que 2π; si son grados, añada (deg) a su nombre</translation>
    </message>
    <message>
        <source>column %1 has values beyond π; if they are degrees, add (deg) to its name</source>
        <translation>la columna %1 tiene valores mayores que π; si son grados, añada (deg) a su nombre</translation>
    </message>
    <message>
        <source>column %1 is given two meanings</source>
        <translation>la columna %1 recibe dos significados</translation>
    </message>
    <message>
        <source>column %1 names no unit, and the file&apos;s momenta are not in GeV, so it cannot be compared with %2; write the number as the column has it</source>
        <translation>la columna %1 no indica unidad y los momentos del archivo no están en GeV, así que no se puede comparar con %2; escriba el número tal como aparece en la columna</translation>
    </message>
    <message>
        <source>comparison %1</source>
        <translation>comparación %1</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>corte</translation>
    </message>
    <message>
        <source>d MMMM yyyy, HH:mm</source>
        <translation>d &apos;de&apos; MMMM &apos;de&apos; yyyy, HH:mm</translation>
    </message>
    <message>
        <source>data</source>
        <translation>datos</translation>
    </message>
    <message>
        <source>daughter %1: %2</source>
        <translation>partícula hija %1: %2</translation>
    </message>
    <message>
        <source>decay angle θ* (°)</source>
        <translation>ángulo de desintegración θ* (°)</translation>
    </message>
    <message>
        <source>detector</source>
        <translation>detector</translation>
    </message>
    <message>
        <source>deuteron</source>
        <translation>deuterón</translation>
    </message>
    <message>
        <source>drag across what you want to keep</source>
        <translation>arrastre sobre lo que quiera conservar</translation>
    </message>
    <message>
        <source>draw pt, a column or any expression there, before and after the cuts</source>
        <translation>dibujar allí pt, una columna o cualquier expresión, antes y después de los cortes</translation>
    </message>
    <message>
        <source>draw the errors of the approximations there</source>
        <translation>dibujar allí los errores de las aproximaciones</translation>
    </message>
    <message>
        <source>draw the fit&apos;s pulls in the lower plot (default)</source>
        <translation>dibujar los residuos del ajuste en la gráfica inferior (por defecto)</translation>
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
        <source>elastic pp</source>
        <translation>pp elástica</translation>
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
        <source>energies</source>
        <translation>energías</translation>
    </message>
    <message>
        <source>energy %1 (GeV)</source>
        <translation>energía %1 (GeV)</translation>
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
        <source>eq. (%1)</source>
        <translation>ec. (%1)</translation>
    </message>
    <message>
        <source>eq. (%1), extended</source>
        <translation>ec. (%1), extendida</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>error %1</translation>
    </message>
    <message>
        <source>error %1 in MeV</source>
        <translation>error %1 en MeV</translation>
    </message>
    <message>
        <source>error %1%</source>
        <translation>error %1%</translation>
    </message>
    <message>
        <source>error (published)</source>
        <translation>error (publicado)</translation>
    </message>
    <message>
        <source>error of M</source>
        <translation>error de M</translation>
    </message>
    <message>
        <source>error:  %1</source>
        <translation>error:  %1</translation>
    </message>
    <message>
        <source>errors</source>
        <translation>errores</translation>
    </message>
    <message>
        <source>eta = %1</source>
        <translation>eta = %1</translation>
    </message>
    <message>
        <source>eta, m-over-e, pt, energy, parent-momentum or decay-angle</source>
        <translation>eta, m-over-e, pt, energy, parent-momentum o decay-angle</translation>
    </message>
    <message>
        <source>event</source>
        <translation>evento</translation>
    </message>
    <message>
        <source>event number</source>
        <translation>n.º de evento</translation>
    </message>
    <message>
        <source>event&apos;s mass</source>
        <translation>masa del evento</translation>
    </message>
    <message>
        <source>event_file.path has an escape such as \n or \t; in a path, write / or \\</source>
        <translation>event_file.path tiene un escape como \n o \t; en una ruta, escriba / o \\</translation>
    </message>
    <message>
        <source>events</source>
        <translation>eventos</translation>
    </message>
    <message>
        <source>events per %1 GeV</source>
        <translation>eventos por %1 GeV</translation>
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
        <source>every particle counts</source>
        <translation>cuenta cada partícula</translation>
    </message>
    <message>
        <source>every row has an energy below its particle&apos;s mass</source>
        <translation>todas las filas tienen una energía menor que la masa de su partícula</translation>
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
        <source>exact:</source>
        <translation>exacta:</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>exponencial</translation>
    </message>
    <message>
        <source>fewer than two particles are left to combine by default</source>
        <translation>por defecto quedan menos de dos partículas para combinar</translation>
    </message>
    <message>
        <source>file: line</source>
        <translation>archivo: línea</translation>
    </message>
    <message>
        <source>fill in all three fields, or none</source>
        <translation>rellene los tres campos, o ninguno</translation>
    </message>
    <message>
        <source>fit</source>
        <translation>ajuste</translation>
    </message>
    <message>
        <source>fit window</source>
        <translation>ventana del ajuste</translation>
    </message>
    <message>
        <source>fitted M</source>
        <translation>M ajustada</translation>
    </message>
    <message>
        <source>fitted width</source>
        <translation>anchura ajustada</translation>
    </message>
    <message>
        <source>for a cut</source>
        <translation>para un corte</translation>
    </message>
    <message>
        <source>fraction of M²</source>
        <translation>fracción de M²</translation>
    </message>
    <message>
        <source>from</source>
        <translation>desde</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>from %1 to %2, bins: %3</source>
        <translation>de %1 a %2, bins: %3</translation>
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
        <source>from the line %1</source>
        <translation>de la línea %1</translation>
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
        <source>from where that view looks: side, beam, plane or AZIMUTH,ELEVATION</source>
        <translation>desde dónde mira esa vista: side, beam, plane o AZIMUTH,ELEVATION</translation>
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
        <source>further orders</source>
        <translation>órdenes siguientes</translation>
    </message>
    <message>
        <source>gauss or breit-wigner: fit a peak between --from and --to</source>
        <translation>gauss o breit-wigner: ajustar un pico entre --from y --to</translation>
    </message>
    <message>
        <source>give a problem the numbers that this seed draws</source>
        <translation>dar a un problema los números que sortea esta semilla</translation>
    </message>
    <message>
        <source>give both --from and --to, or neither</source>
        <translation>indique --from y --to, o ninguno</translation>
    </message>
    <message>
        <source>give either %1 or one of --scene, --lesson, --problem and -p</source>
        <translation>indique %1 o bien una de las opciones --scene, --lesson, --problem y -p</translation>
    </message>
    <message>
        <source>give either an event file or --simulate DECAY</source>
        <translation>indique un archivo de eventos o bien --simulate DECAY</translation>
    </message>
    <message>
        <source>give exactly one of E, pt and p, or the kinetic energy T</source>
        <translation>indique exactamente una de las magnitudes E, pt o p, o la energía cinética T</translation>
    </message>
    <message>
        <source>give only one of --scene, --lesson, --problem and -p, or else --parent or --beam</source>
        <translation>indique solo una de las opciones --scene, --lesson, --problem y -p, o bien --parent o --beam</translation>
    </message>
    <message>
        <source>give only one of a scene&apos;s options, a folder and --all-lessons</source>
        <translation>indique solo una cosa: las opciones de una escena, una carpeta o --all-lessons</translation>
    </message>
    <message>
        <source>give only one of eta, theta and y</source>
        <translation>indique solo una de estas magnitudes: eta, theta, y</translation>
    </message>
    <message>
        <source>given</source>
        <translation>un valor dado</translation>
    </message>
    <message>
        <source>given by angles, unlike the others</source>
        <translation>dada por ángulos, a diferencia de las demás</translation>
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
        <source>heading, note, marker, grid, legend, selection, results or a curve&apos;s key, with commas</source>
        <translation>heading, note, marker, grid, legend, selection, results o la clave de una curva, con comas</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>fijar</translation>
    </message>
    <message>
        <source>how far the decay is turned around the parent&apos;s flight (default 0)</source>
        <translation>cuánto se gira la desintegración en torno a la dirección de vuelo de la partícula madre (por defecto 0)</translation>
    </message>
    <message>
        <source>how far the pair&apos;s decay is turned around its flight (default 0)</source>
        <translation>cuánto se gira la desintegración del par en torno a su dirección de vuelo (por defecto 0)</translation>
    </message>
    <message>
        <source>in &quot;%1&quot; at character %2: %3</source>
        <translation>en &quot;%1&quot;, en el carácter %2: %3</translation>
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
        <source>in GeV; equations as in Fewell (2026)</source>
        <translation>en GeV; ecuaciones de Fewell (2026)</translation>
    </message>
    <message>
        <source>in GeV; the massless formula puts Σ|p| for ΣE</source>
        <translation>en GeV; la fórmula sin masa pone Σ|p| por ΣE</translation>
    </message>
    <message>
        <source>in error-pt and error-energy: a particle&apos;s number, or all (default)</source>
        <translation>en error-pt y error-energy: el número de una partícula, o all (por defecto)</translation>
    </message>
    <message>
        <source>in that frame a particle would pass a limit: %1</source>
        <translation>en ese sistema de referencia una partícula superaría un límite: %1</translation>
    </message>
    <message>
        <source>in the file</source>
        <translation>en el archivo</translation>
    </message>
    <message>
        <source>in the view derivation: short (default) or paper</source>
        <translation>en la vista derivation: short (por omisión) o paper</translation>
    </message>
    <message>
        <source>in the view graph: the slider that runs, such as E1</source>
        <translation>en la vista graph: el deslizador que se recorre, como E1</translation>
    </message>
    <message>
        <source>incoming path</source>
        <translation>trayectoria de entrada</translation>
    </message>
    <message>
        <source>it changes nothing in the view %1</source>
        <translation>no cambia nada en la vista %1</translation>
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
        <source>it has a value in no event</source>
        <translation>no tiene valor en ningún evento</translation>
    </message>
    <message>
        <source>it has no %1 column</source>
        <translation>no tiene columna %1</translation>
    </message>
    <message>
        <source>it has no column %1</source>
        <translation>no tiene la columna %1</translation>
    </message>
    <message>
        <source>it has scene version %1, from a newer release; this one reads up to version %2</source>
        <translation>tiene la versión de escena %1, de un programa más reciente; este lee hasta la versión %2</translation>
    </message>
    <message>
        <source>it has the further column %1</source>
        <translation>tiene además la columna %1</translation>
    </message>
    <message>
        <source>it is a condition. Name only the quantity, such as pt, M12 or pt1+pt2</source>
        <translation>es una condición. Nombre solo la magnitud, como pt, M12 o pt1+pt2</translation>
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
        <source>it is longer than the limit of %1 characters</source>
        <translation>supera el límite de %1 caracteres</translation>
    </message>
    <message>
        <source>it is not UTF-8 text; save it again as UTF-8</source>
        <translation>no es texto UTF-8; vuelva a guardarlo como UTF-8</translation>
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
        <source>it must be above 0, and at most 50%</source>
        <translation>debe ser mayor que 0, y como máximo del 50 %</translation>
    </message>
    <message>
        <source>it names no quantity that can be cut on</source>
        <translation>no nombra ninguna magnitud en la que se pueda cortar</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt; and &gt;=</source>
        <translation>le falta uno de los signos &lt;, &lt;=, &gt; y &gt;=</translation>
    </message>
    <message>
        <source>it needs one of &lt;, &lt;=, &gt;, &gt;=, == and !=</source>
        <translation>necesita uno de los signos &lt;, &lt;=, &gt;, &gt;=, == y !=</translation>
    </message>
    <message>
        <source>its &quot;version&quot; is missing or damaged; it must be from 1 to %1</source>
        <translation>su &quot;version&quot; falta o está dañada; debe ir de 1 a %1</translation>
    </message>
    <message>
        <source>its brackets do not match</source>
        <translation>sus paréntesis no se corresponden</translation>
    </message>
    <message>
        <source>its column %1 holds another kind of value</source>
        <translation>su columna %1 contiene otro tipo de valores</translation>
    </message>
    <message>
        <source>its column %1 is in another unit</source>
        <translation>su columna %1 está en otra unidad</translation>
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
        <source>its horizontal axis, in the place of the slider&apos;s value</source>
        <translation>su eje horizontal, en lugar del valor del deslizador</translation>
    </message>
    <message>
        <source>its place if it were massless</source>
        <translation>su lugar si no tuviera masa</translation>
    </message>
    <message>
        <source>its two or three daughters, each a species or m=…, such as kaon,pion</source>
        <translation>sus dos o tres partículas hijas, cada una una especie o m=…, como kaon,pion</translation>
    </message>
    <message>
        <source>its two signs point different ways</source>
        <translation>sus dos signos apuntan en sentidos distintos</translation>
    </message>
    <message>
        <source>jet: from E</source>
        <translation>jet: de E</translation>
    </message>
    <message>
        <source>kaon</source>
        <translation>kaón</translation>
    </message>
    <message>
        <source>keep events with pt&gt;20, M12&lt;100, Q1*Q2&lt;0 or COLUMN==GG; once for each</source>
        <translation>conservar los eventos con pt&gt;20, M12&lt;100, Q1*Q2&lt;0 o COLUMNA==GG; una vez por corte</translation>
    </message>
    <message>
        <source>keep the first row of each run and event number</source>
        <translation>conservar la primera fila de cada número de run y de evento</translation>
    </message>
    <message>
        <source>known masses</source>
        <translation>masas conocidas</translation>
    </message>
    <message>
        <source>laboratory</source>
        <translation>laboratorio</translation>
    </message>
    <message>
        <source>laboratory, boosted</source>
        <translation>laboratorio, con boost</translation>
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
        <source>left out, unless there are three daughters</source>
        <translation>omitirse, salvo que haya tres partículas hijas</translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>excluida: %1</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>límite %1</translation>
    </message>
    <message>
        <source>line</source>
        <translation>línea</translation>
    </message>
    <message>
        <source>line %1 is longer than the limit of 64 KiB</source>
        <translation>la línea %1 supera el límite de 64 KiB</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>longest arrow (GeV)</source>
        <translation>flecha más larga (GeV)</translation>
    </message>
    <message>
        <source>longest side (GeV)</source>
        <translation>lado más largo (GeV)</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>m is the particle&apos;s own mass. A proton&apos;s is 0.94 GeV.</source>
        <translation>m es la masa de la propia partícula. La de un protón es 0.94 GeV.</translation>
    </message>
    <message>
        <source>m%1 (massless)</source>
        <translation>m%1 (sin masa)</translation>
    </message>
    <message>
        <source>m/E is a particle&apos;s mass over its energy: near 0 if it is fast, and 1 at rest.</source>
        <translation>m/E es la masa de una partícula dividida por su energía: casi 0 si es rápida, y 1 en reposo.</translation>
    </message>
    <message>
        <source>mT is the transverse mass, √(pT² + m²): the energy without the motion along the beam.</source>
        <translation>mT es la masa transversa, √(pT² + m²): la energía sin el movimiento a lo largo del haz.</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>masa</translation>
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
        <source>massless term, %1 pairs</source>
        <translation>término sin masa, %1 pares</translation>
    </message>
    <message>
        <source>massless term, no pair</source>
        <translation>término sin masa, ningún par</translation>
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
        <source>missing M%1</source>
        <translation>M%1 faltante</translation>
    </message>
    <message>
        <source>missing energy</source>
        <translation>energía faltante</translation>
    </message>
    <message>
        <source>momentum</source>
        <translation>momento</translation>
    </message>
    <message>
        <source>momentum in the rest frame</source>
        <translation>momento (sistema en reposo)</translation>
    </message>
    <message>
        <source>momentum p of the parent (GeV)</source>
        <translation>momento p de la partícula madre (GeV)</translation>
    </message>
    <message>
        <source>momentum, on a logarithmic scale</source>
        <translation>momento, en escala logarítmica</translation>
    </message>
    <message>
        <source>move this slider, such as E1, to the nearest place where --for holds</source>
        <translation>mover este deslizador, como E1, al lugar más cercano en que se cumple --for</translation>
    </message>
    <message>
        <source>moving frame</source>
        <translation>sistema en movimiento</translation>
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
        <source>m₁₂ is the invariant mass of daughters 1 and 2 together, and m₂₃ that of 2 and 3.</source>
        <translation>m₁₂ es la masa invariante de las partículas hijas 1 y 2 juntas, y m₂₃ la de 2 y 3.</translation>
    </message>
    <message>
        <source>name the species of %1 with --species, as in --species muon or --species kaon,pion</source>
        <translation>nombre la especie de %1 con --species, como en --species muon o --species kaon,pion</translation>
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
        <translation>no hay ninguna fuente con letras griegas; instale Liberation Sans o DejaVu Sans</translation>
    </message>
    <message>
        <source>no peak</source>
        <translation>sin pico</translation>
    </message>
    <message>
        <source>no peak found</source>
        <translation>no se encuentra ningún pico</translation>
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
        <source>no peak: a smooth hump or a threshold describes these masses as well</source>
        <translation>no hay pico: una loma suave o un umbral describe igual de bien estas masas</translation>
    </message>
    <message>
        <source>no picture is drawn</source>
        <translation>no se dibuja ninguna imagen</translation>
    </message>
    <message>
        <source>no row can be used; the first is line %1: %2</source>
        <translation>no se puede usar ninguna fila; la primera es la línea %1: %2</translation>
    </message>
    <message>
        <source>no slider</source>
        <translation>ningún deslizador</translation>
    </message>
    <message>
        <source>no species matches %1; with no text, all are listed</source>
        <translation>ninguna especie coincide con %1; sin texto se enumeran todas</translation>
    </message>
    <message>
        <source>no value of %1 makes %2 = %3; what can be reached lies between %4 and %5</source>
        <translation>ningún valor de %1 da %2 = %3; lo que se puede alcanzar está entre %4 y %5</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>none of %1 draws would do; in the last, %2</source>
        <translation>ninguno de %1 sorteos sirvió; en el último, %2</translation>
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
        <source>not used</source>
        <translation>sin usar</translation>
    </message>
    <message>
        <source>not used: %1, which is left out</source>
        <translation>sin usar: %1, que se omite</translation>
    </message>
    <message>
        <source>not used: %1, whose momentum other columns give</source>
        <translation>sin usar: %1, cuyo momento dan otras columnas</translation>
    </message>
    <message>
        <source>not used: it looks like %1, but does not hold that</source>
        <translation>sin usar: parece %1, pero no contiene eso</translation>
    </message>
    <message>
        <source>not used: left out</source>
        <translation>sin usar: omitida</translation>
    </message>
    <message>
        <source>number of particles N</source>
        <translation>número de partículas N</translation>
    </message>
    <message>
        <source>of the first five particles, and of all</source>
        <translation>de las cinco primeras partículas, y de todas</translation>
    </message>
    <message>
        <source>of the simulation (default 1)</source>
        <translation>de la simulación (por defecto 1)</translation>
    </message>
    <message>
        <source>off by</source>
        <translation>error del</translation>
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
        <source>one row per event</source>
        <translation>una fila por evento</translation>
    </message>
    <message>
        <source>one row per event needs a column of event numbers, and none is called Event</source>
        <translation>«Una fila por evento» necesita una columna de números de evento, y ninguna se llama Event</translation>
    </message>
    <message>
        <source>one text for each choice</source>
        <translation>un texto para cada opción</translation>
    </message>
    <message>
        <source>only a list is printed</source>
        <translation>solo se imprime una lista</translation>
    </message>
    <message>
        <source>only list the columns, and how each is used</source>
        <translation>solo listar las columnas y cómo se usa cada una</translation>
    </message>
    <message>
        <source>only list the particles found, and whether each is used</source>
        <translation>solo enumerar las partículas halladas, y si se usan</translation>
    </message>
    <message>
        <source>only tables of events can be joined, and %1 is none</source>
        <translation>solo se pueden unir tablas de eventos, y %1 no lo es</translation>
    </message>
    <message>
        <source>only the first two of a list are used by default</source>
        <translation>de una lista solo se usan por defecto las dos primeras</translation>
    </message>
    <message>
        <source>only the views formula, working and derivation can be written as LaTeX, and only while they show a calculation</source>
        <translation>solo las vistas formula, working y derivation se pueden escribir como LaTeX, y solo mientras muestran un cálculo</translation>
    </message>
    <message>
        <source>only then do the file&apos;s masses or energies fit known particles</source>
        <translation>solo así encajan las masas o energías del archivo con partículas conocidas</translation>
    </message>
    <message>
        <source>opening angle</source>
        <translation>ángulo de apertura</translation>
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
        <source>or type, such as %1</source>
        <translation>o, p. ej., %1</translation>
    </message>
    <message>
        <source>order</source>
        <translation>orden</translation>
    </message>
    <message>
        <source>order 1 goes to (m/E)², order 2 to (m/E)⁴, and so on</source>
        <translation>el orden 1 llega a (m/E)², el orden 2 a (m/E)⁴, etc.</translation>
    </message>
    <message>
        <source>order of the series</source>
        <translation>orden de la serie</translation>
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
        <source>others</source>
        <translation>otros</translation>
    </message>
    <message>
        <source>others:</source>
        <translation>las demás:</translation>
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
        <source>p is the size of the momentum. It is nearly E for a fast particle, and 0 at rest.</source>
        <translation>p es el módulo del momento. Es casi E para una partícula rápida, y 0 en reposo.</translation>
    </message>
    <message>
        <source>pT is the transverse momentum: the part of the momentum that points across the beam.</source>
        <translation>pT es el momento transverso: la parte del momento perpendicular al haz.</translation>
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
        <source>parent</source>
        <translation>partícula madre</translation>
    </message>
    <message>
        <source>parent p</source>
        <translation>p inicial</translation>
    </message>
    <message>
        <source>parent&apos;s flight</source>
        <translation>dirección de vuelo</translation>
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
        <source>particle %1 has no pT to vary; vary the energy, or another particle</source>
        <translation>la partícula %1 no tiene pT que variar; varíe la energía u otra partícula</translation>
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
        <source>particle %1 is at rest</source>
        <translation>la partícula %1 está en reposo</translation>
    </message>
    <message>
        <source>particle %1 is at rest, so its m/E cannot change at fixed pT; hold its energy or mass</source>
        <translation>la partícula %1 está en reposo, así que su m/E no puede cambiar con pT fijo; fije su energía o su masa</translation>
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
        <translation>la partícula %1 está en el eje del haz, donde no tiene pT que fijar; fije su energía</translation>
    </message>
    <message>
        <source>particle %1: %2</source>
        <translation>partícula %1: %2</translation>
    </message>
    <message>
        <source>particles per bin</source>
        <translation>partículas por bin</translation>
    </message>
    <message>
        <source>perhaps only more about %1</source>
        <translation>quizá solo más datos de %1</translation>
    </message>
    <message>
        <source>photon</source>
        <translation>fotón</translation>
    </message>
    <message>
        <source>picks a choice</source>
        <translation>elige una opción</translation>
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
        <translation>mal ajuste: χ²/gl = %1</translation>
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
        <source>print only this value, such as mt or E1/(E1+E2); once for each</source>
        <translation>imprimir solo este valor, como mt o E1/(E1+E2); una vez por cada uno</translation>
    </message>
    <message>
        <source>print the formula with these numbers in it, as LaTeX</source>
        <translation>imprimir la fórmula con estos números, como LaTeX</translation>
    </message>
    <message>
        <source>print the summary as JSON</source>
        <translation>imprimir el resumen como JSON</translation>
    </message>
    <message>
        <source>product %1</source>
        <translation>producto %1</translation>
    </message>
    <message>
        <source>projected onto a plane</source>
        <translation>proyectados sobre un plano</translation>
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
        <source>pull</source>
        <translation>residuo normalizado</translation>
    </message>
    <message>
        <source>pulls of a fit</source>
        <translation>residuos</translation>
    </message>
    <message>
        <source>px, py and pz go together; give all three</source>
        <translation>px, py y pz van juntos; indique los tres</translation>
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
        <source>read a column as if it had another heading, as in mom_x=px1</source>
        <translation>leer una columna como si tuviera otro encabezado, como en mom_x=px1</translation>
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
        <source>remainder, which the three terms leave out:</source>
        <translation>resto que los tres términos omiten:</translation>
    </message>
    <message>
        <source>resolution</source>
        <translation>resolución</translation>
    </message>
    <message>
        <source>rest 0</source>
        <translation>resto 0</translation>
    </message>
    <message>
        <source>rest 1</source>
        <translation>resto 1</translation>
    </message>
    <message>
        <source>rest 2</source>
        <translation>resto 2</translation>
    </message>
    <message>
        <source>right</source>
        <translation>correcta</translation>
    </message>
    <message>
        <source>row by row</source>
        <translation>fila a fila</translation>
    </message>
    <message>
        <source>run number</source>
        <translation>n.º de run</translation>
    </message>
    <message>
        <source>sans (default) or serif</source>
        <translation>sans (por defecto) o serif</translation>
    </message>
    <message>
        <source>say the unit with --units GeV or --units MeV</source>
        <translation>indique la unidad con --units GeV o --units MeV</translation>
    </message>
    <message>
        <source>screen (default), or paper: a bare frame with the legend inside</source>
        <translation>screen (por defecto) o paper: un marco sobrio con la leyenda dentro</translation>
    </message>
    <message>
        <source>search all…</source>
        <translation>buscar en todas…</translation>
    </message>
    <message>
        <source>seen from a moving frame</source>
        <translation>visto desde un sistema en movimiento</translation>
    </message>
    <message>
        <source>seen from particle %1</source>
        <translation>visto desde la partícula %1</translation>
    </message>
    <message>
        <source>seen from the centre of mass</source>
        <translation>visto desde el centro de masas</translation>
    </message>
    <message>
        <source>series diverge</source>
        <translation>las series divergen</translation>
    </message>
    <message>
        <source>several columns are called %1; name one by its place, such as #%2</source>
        <translation>varias columnas se llaman %1; nombre una por su posición, como #%2</translation>
    </message>
    <message>
        <source>share of the error (%)</source>
        <translation>contribución al error (%)</translation>
    </message>
    <message>
        <source>share of the error, by particle:</source>
        <translation>contribución al error, por partícula:</translation>
    </message>
    <message>
        <source>share%1</source>
        <translation>parte%1</translation>
    </message>
    <message>
        <source>short</source>
        <translation>corto</translation>
    </message>
    <message>
        <source>show a derivation or a working up to this step (default: all of it)</source>
        <translation>mostrar una deducción o un cálculo hasta este paso (por omisión: todo)</translation>
    </message>
    <message>
        <source>show the system from its centre of mass, from particle N or from the laboratory</source>
        <translation>mostrar el sistema desde su centro de masas, desde la partícula N o desde el laboratorio</translation>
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
        <source>signal %1, background %2 events</source>
        <translation>eventos: señal %1, fondo %2</translation>
    </message>
    <message>
        <source>signal / √(signal + background), without and with the cut</source>
        <translation>señal / √(señal + fondo), sin el corte y con él</translation>
    </message>
    <message>
        <source>signal = %1</source>
        <translation>señal = %1</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulado</translation>
    </message>
    <message>
        <source>simulated data</source>
        <translation>datos simulados</translation>
    </message>
    <message>
        <source>slip %1 is too near the answer</source>
        <translation>el error %1 está demasiado cerca de la respuesta</translation>
    </message>
    <message>
        <source>so many versions of each problem, from --draw; alone, of the built-in ones</source>
        <translation>tantas versiones de cada problema, según --draw; por sí sola, de los incluidos</translation>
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
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>paso %1 de %2</translation>
    </message>
    <message>
        <source>straight line</source>
        <translation>recta</translation>
    </message>
    <message>
        <source>such as 1%</source>
        <translation>como 1%</translation>
    </message>
    <message>
        <source>such as 3.1, 500 MeV or 2 proton + pi0</source>
        <translation>como 3.1, 500 MeV o 2 proton + pi0</translation>
    </message>
    <message>
        <source>such as 30° or 0.5 rad</source>
        <translation>como 30° o 0.5 rad</translation>
    </message>
    <message>
        <source>such as neutrino, K0L or pi+</source>
        <translation>como neutrino, K0L o pi+</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>suma</translation>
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
        <translation>sweep escribe CSV, no %1; para una imagen, use plot</translation>
    </message>
    <message>
        <source>target</source>
        <translation>blanco</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>%1 del blanco</translation>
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
        <source>term 0</source>
        <translation>término 0</translation>
    </message>
    <message>
        <source>term 1</source>
        <translation>término 1</translation>
    </message>
    <message>
        <source>term 1 (rapidity)</source>
        <translation>término 1 (rapidez)</translation>
    </message>
    <message>
        <source>term 1 (root)</source>
        <translation>término 1 (raíz)</translation>
    </message>
    <message>
        <source>term 2</source>
        <translation>término 2</translation>
    </message>
    <message>
        <source>term 2 (published)</source>
        <translation>término 2 (publicado)</translation>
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
        <source>that makes %1 problems, and a page takes at most %2</source>
        <translation>eso da %1 problemas, y una página admite como máximo %2</translation>
    </message>
    <message>
        <source>the 2 to 6 particles that leave, such as proton,proton,pi0; the decay&apos;s angles apply</source>
        <translation>las 2 a 6 partículas que salen, como proton,proton,pi0; se aplican los ángulos de la desintegración</translation>
    </message>
    <message>
        <source>the angle</source>
        <translation>la apertura</translation>
    </message>
    <message>
        <source>the angle between A and the pair&apos;s flight, in the pair&apos;s rest frame (default 90deg)</source>
        <translation>el ángulo entre A y la dirección de vuelo del par, en el sistema en reposo del par (por defecto 90deg)</translation>
    </message>
    <message>
        <source>the angle between A, or the pair A,B, and the parent&apos;s flight, in the parent&apos;s rest frame (default 90deg)</source>
        <translation>el ángulo entre A, o el par A,B, y la dirección de vuelo de la partícula madre, en el sistema en reposo de esta (por defecto 90deg)</translation>
    </message>
    <message>
        <source>the answers: show (default), or hide for homework that has none in its file</source>
        <translation>las respuestas: show (por defecto), o hide para una tarea cuyo archivo no contiene ninguna</translation>
    </message>
    <message>
        <source>the argument %1 is not UTF-8; if it names a file, rename the file</source>
        <translation>el argumento %1 no es UTF-8; si nombra un archivo, cámbiele el nombre</translation>
    </message>
    <message>
        <source>the axes pt and energy hold the masses and directions; leave out --hold</source>
        <translation>los ejes pt y energy mantienen las masas y las direcciones; omita --hold</translation>
    </message>
    <message>
        <source>the background under the peak: line (default) or exponential</source>
        <translation>el fondo bajo el pico: line (por defecto) o exponential</translation>
    </message>
    <message>
        <source>the beam would never reach the target, which flies away from it</source>
        <translation>el haz nunca alcanzaría al blanco, que se aleja de él</translation>
    </message>
    <message>
        <source>the columns of %1 may be those of %2 again, such as its uncertainties or another frame</source>
        <translation>las columnas de %1 podrían ser de nuevo las de %2, como sus incertidumbres u otro sistema de referencia</translation>
    </message>
    <message>
        <source>the comma in %1 may be a decimal comma or a thousands separator, and no other number settles it; save the file with decimal points and no thousands separators</source>
        <translation>la coma de %1 puede ser decimal o un separador de miles, y ningún otro número lo aclara; guarde el archivo con puntos decimales y sin separadores de miles</translation>
    </message>
    <message>
        <source>the cut %1 is on particle %2, but only %3 are combined</source>
        <translation>el corte %1 es sobre la partícula %2, pero solo se combinan %3</translation>
    </message>
    <message>
        <source>the daughters of the decay, or left out</source>
        <translation>las partículas hijas de la desintegración, u omitirse</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1 and %2 GeV, are together heavier than the parent&apos;s %3 GeV</source>
        <translation>las masas de las partículas hijas, %1 y %2 GeV, suman más que los %3 GeV de la partícula madre</translation>
    </message>
    <message>
        <source>the daughters&apos; masses, %1, %2 and %3 GeV, are together heavier than the parent&apos;s %4 GeV</source>
        <translation>las masas de las partículas hijas, %1, %2 y %3 GeV, suman más que los %4 GeV de la partícula madre</translation>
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
        <source>the energy of particle %1 is below its mass</source>
        <translation>la energía de la partícula %1 es menor que su masa</translation>
    </message>
    <message>
        <source>the error of each simulated momentum, as a fraction (default 0.003)</source>
        <translation>el error de cada momento simulado, como fracción (por defecto 0.003)</translation>
    </message>
    <message>
        <source>the error that is good enough, such as 0.1% or 0.001</source>
        <translation>el error aceptable, como 0.1% o 0.001</translation>
    </message>
    <message>
        <source>the eta axis holds energy or pt, not &quot;mass&quot;</source>
        <translation>el eje eta fija energy o pt, no &quot;mass&quot;</translation>
    </message>
    <message>
        <source>the eta axis varies one particle, not &quot;all&quot;; give its number</source>
        <translation>el eje eta varía una partícula, no &quot;all&quot;; indique su número</translation>
    </message>
    <message>
        <source>the event number %1 has lost its last digits, so the rows cannot be grouped; save column %2 as whole numbers</source>
        <translation>el número de evento %1 ha perdido sus últimas cifras, así que no se pueden agrupar las filas; guarde la columna %2 como enteros</translation>
    </message>
    <message>
        <source>the event picked</source>
        <translation>el evento elegido</translation>
    </message>
    <message>
        <source>the event&apos;s mass, to compare with</source>
        <translation>la masa del evento, para comparar</translation>
    </message>
    <message>
        <source>the event&apos;s number</source>
        <translation>el número del evento</translation>
    </message>
    <message>
        <source>the file does not show this clearly</source>
        <translation>el archivo no lo indica con claridad</translation>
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
        <translation>el archivo tiene una partícula por fila, pero las filas del evento %1 no están juntas; ordénelo por la columna %2</translation>
    </message>
    <message>
        <source>the file is %1</source>
        <translation>el archivo es %1</translation>
    </message>
    <message>
        <source>the file is a Les Houches event file (export its final particles as CSV)</source>
        <translation>el archivo es un archivo de eventos Les Houches (exporte sus partículas finales como CSV)</translation>
    </message>
    <message>
        <source>the file is a ROOT file. These lines of Python, with uproot and pandas, save its first tree as a CSV file that can be read:</source>
        <translation>el archivo es un archivo ROOT. Estas líneas de Python, con uproot y pandas, guardan su primer árbol como un CSV que sí se puede leer:</translation>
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
        <translation>el archivo de salida</translation>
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
        <source>the line %1 names a unit of angle, but column %2 has none; add (deg), (mrad) or (rad) to its name</source>
        <translation>la línea %1 nombra una unidad de ángulo, pero la columna %2 no tiene ninguna; añada (deg), (mrad) o (rad) a su nombre</translation>
    </message>
    <message>
        <source>the line %1 names a unit, but not clearly that of the momenta</source>
        <translation>la línea %1 nombra una unidad, pero no está claro que sea la de los momentos</translation>
    </message>
    <message>
        <source>the lower plot cannot show both --pulls and --%1</source>
        <translation>la gráfica inferior no puede mostrar a la vez --pulls y --%1</translation>
    </message>
    <message>
        <source>the lowest value must not be above the highest, and the step must be above 0 and give at most 10⁹ values</source>
        <translation>el mínimo no debe superar al máximo, y el paso debe ser mayor que 0 y dar como mucho 10⁹ valores</translation>
    </message>
    <message>
        <source>the lowest value, the highest and the step, or else a list of species</source>
        <translation>el mínimo, el máximo y el paso, o bien una lista de especies</translation>
    </message>
    <message>
        <source>the mass</source>
        <translation>la masa</translation>
    </message>
    <message>
        <source>the mass is missing; give m= or a name such as muon</source>
        <translation>falta la masa; indique m= o un nombre como muon</translation>
    </message>
    <message>
        <source>the mass of the %1, as given</source>
        <translation>la masa de %1, según lo indicado</translation>
    </message>
    <message>
        <source>the mass of the pair A,B among three daughters (default: the middle of its range)</source>
        <translation>la masa del par A,B si hay tres partículas hijas (por defecto: el centro de su intervalo)</translation>
    </message>
    <message>
        <source>the masses in column %1 are far above the momenta, and may be in MeV beside GeV; add the unit to the names of these columns, as in pt1 (GeV) and m1 (MeV)</source>
        <translation>las masas de la columna %1 superan con mucho a los momentos, y quizá estén en MeV junto a GeV; añada la unidad al nombre de estas columnas, como en pt1 (GeV) y m1 (MeV)</translation>
    </message>
    <message>
        <source>the masses in column %1 are in MeV, but the header names no unit for the momenta</source>
        <translation>las masas de la columna %1 están en MeV, pero la cabecera no da unidad para los momentos</translation>
    </message>
    <message>
        <source>the moment that the view collision shows, from -1 to 1 (default 1)</source>
        <translation>el instante que muestra la vista collision, de -1 a 1 (por defecto 1)</translation>
    </message>
    <message>
        <source>the momentum of particle %1 is above the limit of 1e12 GeV</source>
        <translation>el momento de la partícula %1 supera el límite de 1e12 GeV</translation>
    </message>
    <message>
        <source>the momentum of the simulated parent, in GeV (default 15)</source>
        <translation>el momento de la partícula madre simulada, en GeV (por defecto 15)</translation>
    </message>
    <message>
        <source>the name of a file, or a list of 1 to %1 names</source>
        <translation>el nombre de un archivo, o una lista de 1 a %1 nombres</translation>
    </message>
    <message numerus="yes">
        <source>the nearest solution is taken; there is %n other, at %1 = %2</source>
        <comment>the nearest solution is taken; there are %n others, such as %1 = %2</comment>
        <translation>
            <numerusform>se toma la solución más cercana; hay %n más, en %1 = %2</numerusform>
            <numerusform>se toma la solución más cercana; hay %n más, como %1 = %2</numerusform>
        </translation>
    </message>
    <message>
        <source>the number of events, %1, is outside the limit of 1 to 20 million</source>
        <translation>el número de eventos, %1, está fuera del límite de 1 a 20 millones</translation>
    </message>
    <message>
        <source>the number wanted, such as m_exact=3.1 or error0=1%</source>
        <translation>el valor deseado, como m_exact=3.1 o error0=1%</translation>
    </message>
    <message>
        <source>the numbers on the rim are η</source>
        <translation>los números del borde indican η</translation>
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
        <source>the paper&apos;s</source>
        <translation>el del artículo</translation>
    </message>
    <message>
        <source>the paper&apos;s method, extended to N &gt; 2</source>
        <translation>el método del artículo, extendido a N &gt; 2</translation>
    </message>
    <message>
        <source>the parent of %1</source>
        <translation>la partícula madre de %1</translation>
    </message>
    <message>
        <source>the parent&apos;s momentum, %1 GeV, is outside the range 0 to 10000 GeV</source>
        <translation>el momento de la partícula madre, %1 GeV, está fuera del intervalo de 0 a 10000 GeV</translation>
    </message>
    <message>
        <source>the parent&apos;s p</source>
        <translation>p de la partícula madre</translation>
    </message>
    <message>
        <source>the particles to combine, with commas, as --list names them</source>
        <translation>las partículas que se combinan, con comas, tal como las nombra --list</translation>
    </message>
    <message>
        <source>the products of the reaction, or left out</source>
        <translation>los productos de la reacción, u omitirse</translation>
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
        <source>the run&apos;s number</source>
        <translation>el número del run</translation>
    </message>
    <message>
        <source>the same parts</source>
        <translation>las mismas partes</translation>
    </message>
    <message>
        <source>the scenes are taken as they are saved</source>
        <translation>las escenas se toman tal como están guardadas</translation>
    </message>
    <message>
        <source>the size %1 is above the limit of 200 inches a side for PDF and SVG</source>
        <translation>el tamaño %1 supera el límite de 200 pulgadas por lado para PDF y SVG</translation>
    </message>
    <message>
        <source>the size %1 is not in whole pixels; add mm or in for a page</source>
        <translation>el tamaño %1 no está en píxeles enteros; añada mm o in para una página</translation>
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
        <source>the size of the tick labels, in points (default: to suit the page)</source>
        <translation>el tamaño de los números de los ejes, en puntos (por defecto: según la página)</translation>
    </message>
    <message>
        <source>the species of its particle %1 is “%2”, and not “%3”</source>
        <translation>la especie de su partícula %1 es «%2», y no «%3»</translation>
    </message>
    <message>
        <source>the sweep must end at another value than it starts</source>
        <translation>el barrido debe acabar en un valor distinto del inicial</translation>
    </message>
    <message>
        <source>the system again for each of up to 6 species, such as muon,pion,kaon</source>
        <translation>el sistema de nuevo para cada una de hasta 6 especies, como muon,pion,kaon</translation>
    </message>
    <message>
        <source>the text of a question</source>
        <translation>el texto de una pregunta</translation>
    </message>
    <message>
        <source>the unit in %1 is of the wrong kind; an energy, a momentum or a mass takes GeV or MeV, its square GeV^2, and an angle deg or rad</source>
        <translation>la unidad de %1 no es del tipo adecuado; una energía, un momento o una masa va en GeV o MeV, su cuadrado en GeV^2 y un ángulo en deg o rad</translation>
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
        <source>there is no column %1; the columns are %2</source>
        <translation>no hay ninguna columna %1; las columnas son %2</translation>
    </message>
    <message>
        <source>there is no display to open a window on. To draw a figure without one, use plot:
  invmass plot -o figure.png</source>
        <translation>no hay pantalla en la que abrir una ventana. Para dibujar una figura sin ella, use plot:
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
        <source>there is no problem that can get new numbers</source>
        <translation>no hay ningún problema que pueda recibir números nuevos</translation>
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
        <source>this decay</source>
        <translation>esta desintegración</translation>
    </message>
    <message>
        <source>this decay, massless</source>
        <translation>esta desintegración, sin masa</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>this particle was given by theta, so %1 moves theta, and --from and --to are angles</source>
        <translation>esta partícula se dio con theta, así que %1 mueve theta, y --from y --to son ángulos</translation>
    </message>
    <message>
        <source>this scene has no &quot;draw&quot;, and so no new numbers</source>
        <translation>esta escena no tiene &quot;draw&quot;, y por tanto no hay números nuevos</translation>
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
        <source>this system has no such slider</source>
        <translation>este sistema no tiene ese deslizador</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>umbral</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>to (m/E)%1</source>
        <translation>hasta (m/E)%1</translation>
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
        <source>to the &amp;value</source>
        <translation>hasta el &amp;valor</translation>
    </message>
    <message>
        <source>tolerance %1</source>
        <translation>tolerancia %1</translation>
    </message>
    <message>
        <source>too few events: the window has %1, and a fit needs %2</source>
        <translation>no hay eventos suficientes: la ventana tiene %1, y un ajuste necesita %2</translation>
    </message>
    <message>
        <source>top</source>
        <translation>top</translation>
    </message>
    <message>
        <source>top left</source>
        <translation>arriba a la izquierda</translation>
    </message>
    <message>
        <source>top right</source>
        <translation>arriba a la derecha</translation>
    </message>
    <message>
        <source>total %1</source>
        <translation>%1 total</translation>
    </message>
    <message>
        <source>towards its place if it were massless</source>
        <translation>hacia su lugar si no tuviera masa</translation>
    </message>
    <message>
        <source>transverse momentum %1 (GeV)</source>
        <translation>momento transverso %1 (GeV)</translation>
    </message>
    <message>
        <source>triton</source>
        <translation>tritón</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>two columns give %1; number the particles, as in px1 and px2, and keep one column of each</source>
        <translation>dos columnas dan %1; numere las partículas, como en px1 y px2, y deje una columna de cada</translation>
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
        <source>two species or masses, or three</source>
        <translation>dos o tres especies o masas</translation>
    </message>
    <message>
        <source>type of %1 pt is too small for this page; use at least %2 pt</source>
        <translation>una letra de %1 pt es demasiado pequeña para esta página; use al menos %2 pt</translation>
    </message>
    <message>
        <source>type of %1 pt leaves the plots no room on this page; use at most %2 pt, or a larger page</source>
        <translation>una letra de %1 pt no deja sitio a las gráficas en esta página; use como máximo %2 pt, o una página mayor</translation>
    </message>
    <message>
        <source>types a number</source>
        <translation>escribe un número</translation>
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
        <source>use a problem&apos;s scene; `invmass problems` lists them</source>
        <translation>usar la escena de un problema; `invmass problems` los enumera</translation>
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
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>value, in the unit of the legend</source>
        <translation>valor, en la unidad de la leyenda</translation>
    </message>
    <message>
        <source>what a decay&apos;s plots show: mass (default), opening-angle or energies</source>
        <translation>qué muestran las gráficas de una desintegración: mass (por defecto), opening-angle o energies</translation>
    </message>
    <message>
        <source>what it hits: at rest, such as proton, or head on, such as proton,E=7TeV</source>
        <translation>con qué choca: en reposo, como proton, o de frente, como proton,E=7TeV</translation>
    </message>
    <message>
        <source>what the graph plots, such as m_exact or E1/E2; up to six times</source>
        <translation>lo que representa la gráfica, como m_exact o E1/E2; hasta seis veces</translation>
    </message>
    <message>
        <source>what to draw, or up to four views with commas (default: the scene&apos;s own, or else overview)</source>
        <translation>qué dibujar, o hasta cuatro vistas con comas (por defecto, la de la escena, o si no overview)</translation>
    </message>
    <message>
        <source>where it ends</source>
        <translation>dónde acaba</translation>
    </message>
    <message>
        <source>where the sweep or the graph starts (default: where the slider&apos;s Play button starts)</source>
        <translation>dónde empieza el barrido o la gráfica (por defecto: donde empieza el botón de reproducción del deslizador)</translation>
    </message>
    <message>
        <source>where you put it</source>
        <translation>donde usted la puso</translation>
    </message>
    <message>
        <source>with all values usable</source>
        <translation>con todos los valores utilizables</translation>
    </message>
    <message>
        <source>with this file, there are more events than the limit of 20 million</source>
        <translation>con este archivo hay más eventos que el límite de 20 millones</translation>
    </message>
    <message>
        <source>write %1*%2 for a product, or %3 for a power of ten</source>
        <translation>escriba %1*%2 para un producto, o %3 para una potencia de diez</translation>
    </message>
    <message>
        <source>write to a file</source>
        <translation>escribir en un archivo</translation>
    </message>
    <message>
        <source>written by the cosine rule with the angle α between two particles</source>
        <translation>escrita por el teorema del coseno con el ángulo α entre dos partículas</translation>
    </message>
    <message>
        <source>written with the momenta pT across the beam and the differences Δη and Δφ in direction</source>
        <translation>escrita con los momentos pT transversales al haz y las diferencias de dirección Δη y Δφ</translation>
    </message>
    <message>
        <source>x label</source>
        <translation>Rótulo del eje x</translation>
    </message>
    <message>
        <source>y = %1 is out of reach; at this mass and energy |y| is below %2</source>
        <translation>la rapidez %1 es inalcanzable; con esta masa y esta energía su valor absoluto es menor que %2</translation>
    </message>
    <message>
        <source>y = %1 puts η outside the limit of -20 to 20</source>
        <translation>la rapidez %1 deja η fuera del límite de -20 a 20</translation>
    </message>
    <message>
        <source>y is the rapidity, a measure of the speed along the beam. If m = 0, it equals η.</source>
        <translation>La rapidez, de símbolo y, es una medida de la velocidad a lo largo del haz. Si m = 0, coincide con η.</translation>
    </message>
    <message>
        <source>y label</source>
        <translation>Rótulo del eje y</translation>
    </message>
    <message>
        <source>your choice</source>
        <translation>su elección</translation>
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
        <source>α is the angle between daughters 2 and 3, in the centre-of-mass frame of 1 and 2.</source>
        <translation>α es el ángulo entre las hijas 2 y 3, en el sistema del centro de masas de 1 y 2.</translation>
    </message>
    <message>
        <source>α particle</source>
        <translation>partícula α</translation>
    </message>
    <message>
        <source>β is the speed as a fraction of the speed of light: p/E.</source>
        <translation>β es la velocidad como fracción de la de la luz: p/E.</translation>
    </message>
    <message>
        <source>γ is the Lorentz factor, E/m: 1 at rest, and large near the speed of light.</source>
        <translation>γ es el factor de Lorentz, E/m: 1 en reposo, y grande cerca de la velocidad de la luz.</translation>
    </message>
    <message>
        <source>δ is a particle&apos;s angle to the total momentum, which in a decay is the parent&apos;s flight.</source>
        <translation>δ es el ángulo de una partícula con el momento total, que en una desintegración es el vuelo de la partícula madre.</translation>
    </message>
    <message>
        <source>η = %1 is outside the limit of -20 to 20 for eta</source>
        <translation>η = %1 está fuera del límite de -20 a 20 para eta</translation>
    </message>
    <message>
        <source>η is the pseudorapidity, a measure of direction: 0 across the beam, and large along it.</source>
        <translation>η es la pseudorrapidez, una medida de la dirección: 0 en perpendicular al haz, y grande a lo largo de él.</translation>
    </message>
    <message>
        <source>η meson</source>
        <translation>mesón η</translation>
    </message>
    <message>
        <source>η varies at fixed %1; m/E %2</source>
        <translation>η varía a %1 constante; m/E %2</translation>
    </message>
    <message>
        <source>θ = %1 rad is outside the range of theta, 0 to 180deg (pi rad)</source>
        <translation>θ = %1 rad está fuera del intervalo de theta, de 0 a 180deg (pi rad)</translation>
    </message>
    <message>
        <source>θ is the angle between the particle and the beam.</source>
        <translation>θ es el ángulo entre la partícula y el haz.</translation>
    </message>
    <message>
        <source>θ* is the angle of daughter 1 to the parent&apos;s flight, as the parent sees it. With three daughters it is that of the pair 1,2. In a reaction it is to the beam, in the centre of mass.</source>
        <translation>θ* es el ángulo de la partícula hija 1 con el vuelo de la partícula madre, visto desde esta. Con tres partículas hijas, es el del par 1,2. En una reacción se mide respecto al haz, en el centro de masas.</translation>
    </message>
    <message>
        <source>φ is the azimuth: the particle&apos;s angle around the beam.</source>
        <translation>φ es el acimut: el ángulo de la partícula alrededor del haz.</translation>
    </message>
    <message>
        <source>φ meson</source>
        <translation>mesón φ</translation>
    </message>
    <message>
        <source>φ must be a finite angle</source>
        <translation>φ debe ser un ángulo finito</translation>
    </message>
    <message>
        <source>φ* is the angle by which the decay is turned around the parent&apos;s flight, or a reaction around the beam.</source>
        <translation>φ* es el ángulo de giro de la desintegración en torno a la dirección de vuelo de la partícula madre, o una reacción alrededor del haz.</translation>
    </message>
    <message>
        <source>χ² = %1 for %2 degrees of freedom</source>
        <translation>χ² = %1 con %2 grados de libertad</translation>
    </message>
    <message>
        <source>χ²/dof = %1/%2</source>
        <translation>χ²/gl = %1/%2</translation>
    </message>
    <message>
        <source>ψ is the angle by which the pair&apos;s decay is turned around the pair&apos;s flight.</source>
        <translation>ψ es el ángulo de giro de la desintegración del par en torno a su dirección de vuelo.</translation>
    </message>
    <message>
        <source>“meV” is taken as MeV, a million eV. For a thousandth of an eV, write 0.001 eV.</source>
        <translation>«meV» se toma como MeV, un millón de eV. Para una milésima de eV, escriba 1e-3 eV.</translation>
    </message>
    <message>
        <source>√s and the products&apos; masses must stay within the limit of 1e12 GeV</source>
        <translation>√s y las masas de los productos deben quedar dentro del límite de 1e12 GeV</translation>
    </message>
</context>
</TS>
