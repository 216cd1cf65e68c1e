#include "tests/app/program.h"

using namespace invmass::test;

/// The options of plot and events that style a figure or animate it.
class PicturesTest : public QObject {
    Q_OBJECT

private slots:
    void savedSceneGivesTheSameFile() {
        const Program program;
        for (
            const auto& [options, ending] :
            {std::pair{
                 R"(--view mass-eta --style paper --font serif --font-size 9 --size 86x65mm --show grid --hide order1 )"
                 R"(--title "a <b>" --x-label mine --y-range 2,9000MeV --x-range -2,2 --dark --caption)",
                 ".svg"},
             {"--animate phi2 --from 0 --to 90deg --frames 3 --size 500x400 --view boost", ".gif"}}) {
            const QString first = QString("first") + ending;
            const QString second = QString("second") + ending;
            QCOMPARE(program.run(QString("plot %1 --save-scene s.json -o %2").arg(options, first)).errors,
                     "");
            QCOMPARE(program.run("plot --scene s.json -o " + second).status, 0);
            QVERIFY(program.folder.read(first) == program.folder.read(second));
        }
        const QString svg = program.folder.read("first.svg");
        for (const char* part : {">a &lt;b&gt;<", ">mine<", R"(id="order0")", "Times New Roman", ">8<"})
            VERIFY_CONTAINS(svg, part);
        QVERIFY(!svg.contains("order1") && !svg.contains("pseudorapidity"));
    }

    void smallTypeIsWarnedOf() {
        const Program program;
        const Outcome crowded = program.run("plot --style paper --size 86x65mm -o a.pdf");
        QCOMPARE(crowded.status, 0);
        VERIFY_CONTAINS(crowded.errors, "6 pt");
        QCOMPARE(program.run("plot --style paper --size 178x120mm -o a.pdf").errors, "");
    }

    void posterIsNotBoundByPixels() {
        const Program program;
        for (const char* name : {"a.pdf", "a.svg"})
            QCOMPARE(program.run(QString("plot --size 60x40in -o ") + name).status, 0);
        VERIFY_CONTAINS(QString::fromLatin1(program.folder.read("a.pdf")), "/MediaBox [0 0 4320");
        VERIFY_CONTAINS(program.run("plot --size 400x300in --dpi 40 -o b.pdf").errors, "200 inches");
    }

    void eventsTakeTheStyle() {
        const Program program;
        const QString command = "events --simulate Z --count 500 --style paper --x-range 80,100 -o a.svg";
        QCOMPARE(program.run(command).status, 0);
        const QString svg = program.folder.read("a.svg");
        QVERIFY(svg.contains(">(b)<") && svg.contains(">100<") && !svg.contains("falls short"));
    }

    void animationHasItsFramesInEachFormat() {
        const Program program;
        for (const char* name : {"a.png", "a.pdf"})
            QCOMPARE(program.run(QString("plot --animate eta1 --frames 2 --size 800x500 -o ") + name).errors,
                     "");
        QCOMPARE(program.folder.names(), QStringList({"a-001.png", "a-002.png", "a.pdf"}));
        QVERIFY(program.folder.read("a-001.png") != program.folder.read("a-002.png"));
        VERIFY_CONTAINS(QString::fromLatin1(program.folder.read("a.pdf")), "/Count 2");
    }
};

REGISTER_TEST(PicturesTest)
#include "test_pictures.moc"
