#include "tests/support/scratch.h"
#include "tests/support/testing.h"
#include "tests/ui/scenes.h"
#include "ui/export/sweep_export.h"
#include "ui/figures/views.h"

#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace invmass;
using namespace invmass::test;

class ExportTest : public QObject {
    Q_OBJECT

    static ExportJob jobFor(const QString& view) {
        ExportJob job{.scene = openingScene(), .view = view};
        job.scene.figure.canvas = {{960, 600}};
        return job;
    }

    static QString outputOf(const QString& program, const QStringList& arguments) {
        QProcess process;
        process.start(program, arguments);
        if (!process.waitForFinished() || process.exitCode() != 0)
            qFatal("%s failed; it is in poppler-utils or librsvg2-bin", qPrintable(program));
        return QString::fromUtf8(process.readAllStandardOutput());
    }

    /// The largest difference in lightness, 0 to 255, once fine detail is averaged away.
    static int difference(const QImage& first, const QImage& second) {
        const auto coarse = [](const QImage& image) {
            return image.scaled(48, 30, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const QImage a = coarse(first);
        const QImage b = coarse(second);
        int largest = 0;
        for (int y = 0; y < a.height(); ++y) {
            for (int x = 0; x < a.width(); ++x)
                largest = std::max(largest, std::abs(qGray(a.pixel(x, y)) - qGray(b.pixel(x, y))));
        }
        return largest;
    }

private slots:
    void formatsShowTheSamePicture_data() {
        QTest::addColumn<QString>("view");
        for (const QString& view : QStringList{"overview", "validity", "sources-and-rapidity", "multiplicity",
                                               "boost-and-energies", "geometry", "events", "graph,validity"})
            QTest::newRow(qPrintable(view)) << view;
    }
    void formatsShowTheSamePicture() {
        QFETCH(QString, view);
        const Scratch folder;
        for (const QString& ending : formatEndings().first(4)) // a plot has no LaTeX
            exportFigure(jobFor(view), folder.filePath("figure." + ending));
        const QImage png(folder.filePath("figure.png"));
        QCOMPARE(png.size(), QSize(960, 600));
        SKIP_ON_WINDOWS("there is no poppler or librsvg to read the files");
        outputOf("rsvg-convert", {"-o", folder.filePath("svg.png"), folder.filePath("figure.svg")});
        const QImage svg(folder.filePath("svg.png"));
        QCOMPARE(svg.size(), png.size());
        outputOf("pdftoppm",
                 {"-r", "192", "-png", "-singlefile", folder.filePath("figure.pdf"), folder.filePath("pdf")});
        QImage blank = png;
        blank.fill(Qt::white);
        QVERIFY(difference(png, blank) > 60);
        QVERIFY2(difference(png, svg) < 30, qPrintable(QString::number(difference(png, svg))));
        QVERIFY2(difference(png, QImage(folder.filePath("pdf.png"))) < 30,
                 qPrintable(QString::number(difference(png, QImage(folder.filePath("pdf.png"))))));
        QCOMPARE(folder.read("figure.svg").contains("<image"), view.contains("validity"));
        QVERIFY(!folder.read("figure.pdf").contains("DCTDecode"));
        QVERIFY(!csvRows(folder.read("figure.csv")).isEmpty());
    }

    void titleStaysText() {
        const Scratch folder;
        ExportJob job = jobFor("mass-eta");
        job.scene.lesson.title = "<b>&\"=1+1\x01";
        job.scene.figure.parts[FigurePart::Caption] = true;
        for (const QString& ending : formatEndings().first(4)) // a plot has no LaTeX
            exportFigure(job, folder.filePath("figure." + ending));
        QXmlStreamReader xml(folder.read("figure.svg"));
        QString text;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
                text += xml.readElementText(QXmlStreamReader::IncludeChildElements);
        }
        QVERIFY2(!xml.hasError(), qPrintable(xml.errorString()));
        SKIP_ON_WINDOWS("there is no poppler to read the PDF");
        for (const QString& words : {text, outputOf("pdftotext", {folder.filePath("figure.pdf"), "-"})}) {
            for (const char* part : {"<b>&\"=1+1", "pseudorapidity", "proton"})
                VERIFY_CONTAINS(words, part);
        }
        QVERIFY(!folder.read("figure.csv").contains('='));
    }

    void svgCanBeEdited() {
        ExportJob job = jobFor("overview");
        job.scene.lesson.title = "<Z> & more";
        job.scene.view.published = true;
        const QString svg = job.picture().svg();
        VERIFY_CONTAINS(svg, "<title>&lt;Z&gt; &amp; more</title>");
        for (const QString id : {"mass-eta-exact", "mass-m-over-e-order0", "terms-eta-remainder"})
            QCOMPARE(svg.count("<g id=\"" + id + "\">\n<path"), 1);
        QVERIFY(!svg.contains(QRegularExpression(R"(<g[^>]*>\s*</g>)")));
        QVERIFY(svg.contains(
            QRegularExpression(R"(<g id="mass-eta-published">\n<path[^>]* clip-path="url\(#clip)")));
        QVERIFY(svg.contains(
            QRegularExpression("<text[^>]*><tspan[^>]*>pseudorapidity </tspan><tspan[^>]*italic\">η<")));
    }

    void pagesHaveTheirSize() {
        const Scratch folder;
        ExportJob job = jobFor("mass-eta");
        job.scene.figure = {.canvas = parseCanvas("4x3in", 150), .transparent = true};
        for (const QString& ending : formatEndings().first(4)) // a plot has no LaTeX
            exportFigure(job, folder.filePath("figure." + ending));
        const QImage png(folder.filePath("figure.png"));
        QCOMPARE(png.size(), QSize(600, 450));
        QCOMPARE(qRound(png.dotsPerMeterX() * 0.0254), 150);
        QCOMPARE(png.pixelColor(0, 0).alpha(), 0);
        VERIFY_CONTAINS(folder.read("figure.svg").left(300), R"(width="4in" height="3in")");
        SKIP_ON_WINDOWS("there is no poppler to read the PDF");
        VERIFY_CONTAINS(outputOf("pdfinfo", {folder.filePath("figure.pdf")}), "288 x 216 pts");
    }

    void sweepHasAPageForEachStep() {
        const Scratch folder;
        ExportJob job = jobFor("mass-eta");
        job.scene.figure.parts[FigurePart::Slider] = false; // so that only the curves can differ
        exportSweep(job, {"E1", {1, 9}, 4}, folder.filePath("sweep.pdf"), [](int) { return true; });
        SKIP_ON_WINDOWS("there is no poppler to read the PDF");
        const QStringList pages =
            outputOf("pdftotext", {folder.filePath("sweep.pdf"), "-"}).split('\f', Qt::SkipEmptyParts);
        QCOMPARE(pages.size(), 4);
        // The only text is that of the axes, which hold still.
        QCOMPARE(pages.count(pages[0]), 4);
        outputOf("pdftoppm", {"-r", "48", "-png", folder.filePath("sweep.pdf"), folder.filePath("page")});
        for (int page = 1; page < 4; ++page) {
            const auto image = [&](int number) {
                return QImage(folder.filePath(QString("page-%1.png").arg(number)));
            };
            QVERIFY(difference(image(page), image(page + 1)) > 20);
        }
    }

    void eachFrameIsTheSceneAtItsStep() {
        const Scratch folder;
        ExportJob job = jobFor("mass-eta");
        job.scene.view.plots["mass-eta"].y.range = {0, 6};
        job.scene.figure.parts[FigurePart::Slider] = false;
        job.scene.view.sliderRanges["E1"] = {{1, 9}, true};
        exportSweep(job, {"E1", {1, 9}, 3}, folder.filePath("sweep.png"), [](int) { return true; });
        for (const auto& [frame, energy] :
             {std::pair{"sweep-001.png", 1}, {"sweep-002.png", 3}, {"sweep-003.png", 9}}) {
            setValue(job.scene, 0, &ParticleSpec::value, energy);
            exportFigure(job, folder.filePath("still.png"));
            QVERIFY2(folder.read(frame) == folder.read("still.png"), frame);
        }
        QVERIFY(folder.read("sweep-001.png") != folder.read("sweep-003.png"));
    }

    void cancelledSweepChangesNothing() {
        const Scratch folder;
        const QStringList earlier{"sweep-001.png", "sweep.gif", "sweep.pdf"};
        for (const QString& name : earlier)
            folder.write(name, "earlier");
        for (const char* name : {"sweep.png", "sweep.pdf", "sweep.gif"})
            QCOMPARE(refusalOf<Cancelled>([&] {
                         exportSweep(jobFor("boost"), {"m1", {0, 1}, 5}, folder.filePath(name),
                                     [](int done) { return done < 3; });
                     }),
                     "cancelled");
        QCOMPARE(folder.names(), earlier);
        for (const QString& name : earlier)
            QCOMPARE(folder.read(name), "earlier");
    }
};

REGISTER_TEST(ExportTest)
#include "test_export.moc"
