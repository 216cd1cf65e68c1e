#include "core/events/cells.h"
#include "core/kinematics/random.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace invmass;
using namespace invmass::test;

/// One table as people and their programs save it, and files that are no table.
class EventFormatsTest : public QObject {
    Q_OBJECT

    const QString m_header = "Run,px1,py1,pz1,px2,py2,pz2,M\n";
    const QString m_rows = "7,1.5,-0.25,2,-0.5,1.125,0.75,2.75\n8,3.25,0.5,-4,1,-2.5,-0.125,4.5\n";
    const QString m_plain = m_header + m_rows;

    static QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark) {
        return QStringEncoder(encoding, withMark ? QStringConverter::Flag::WriteBom
                                                 : QStringConverter::Flag::Default)(text);
    }
    static QString swapped(QString text, const QString& from, const QString& to) {
        return text.replace(from, to);
    }
    static QString inQuotationMarks(QString text) {
        return text.replace(QRegularExpression("([^,\n]+)"), R"("\1")");
    }

private slots:
    void aRowOfTotalsIsNoEvent() {
        const EventTable table =
            readTable("Type,px1,py1,pz1,px2,py2,pz2\nGT,1,2,3,4,5,6\nTotal,1,2,3,4,5,6\n", asMuons());
        QCOMPARE(table.eventCount, std::size_t{1});
        VERIFY_CONTAINS(QString::fromStdString(table.skipped.first.at(0).reason), "Total");
    }

    void cellsAreRoundedCorrectly() {
        Random random(9);
        for (int trial = 0; trial < 20'000; ++trial) {
            QByteArray text = QByteArray::number(random.gaussian() * std::pow(10.0, random.uniform(-4, 8)),
                                                 'f', trial % 18);
            const double value = text.toDouble();
            QVERIFY2(cellNumber(text.toStdString(), '.') == value, text.constData());
            QVERIFY2(cellNumber(text.replace('.', ',').toStdString(), ',') == value, text.constData());
        }
    }
    void sameResult_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<unsigned>("lastLine");
        const auto add = [](const char* name, const QString& text, unsigned lastLine = 3) {
            QTest::newRow(name) << text.toUtf8() << lastLine;
        };
        const QString semicolons = swapped(m_plain, ",", ";");
        add("semicolons", semicolons);
        add("tabs", swapped(m_plain, ",", "\t"));
        add("spaces", swapped(m_plain, ",", "   "));
        add("comma and space", swapped(m_plain, ",", " , "));
        add("decimal commas", swapped(semicolons, ".", ","));
        add("decimal commas between spaces", swapped(swapped(m_plain, ",", " "), ".", ","));
        add("quotes", inQuotationMarks(m_plain));
        add("quoted decimal commas", swapped(inQuotationMarks(m_plain), ".", ","));
        add("separator in a quoted cell", swapped(m_plain, "\n7,", "\n\"a, \"\"b\"\"\","));
        add("line break in a quoted cell", swapped(m_plain, "\n7,", "\n\"a\nb\","), 4);
        add("stray quote", swapped(m_plain, "\n7,", "\n7\","));
        add("CRLF", swapped(m_plain, "\n", "\r\n"));
        add("CR", swapped(m_plain, "\n", "\r"));
        add("no final line end", m_plain.chopped(1));
        add("title", "Muons: px, py, pz, from 2010\n\n" + m_plain, 5);
        add("sep line", "sep=;\n" + semicolons, 4);
        add("commented header", "# " + m_plain);
        add("empty rows", m_header + "\n,,,,,,,\n \n" + m_rows + "\n\n", 6);
        add("trailing separators", swapped(m_plain, "\n", ",\n"));
        add("Unicode minus", swapped(m_plain, "-", "−"));
        add("case, spacing and units",
            "Run, PX 1 (GeV),Py_1 [GeV/c],p1z,px2_GeV,\"py2 {GeV}\",p_z_2,Invariant Mass (GeV/c²)\n" +
                m_rows);
        add("units between spaces",
            "Run px1 (GeV) py1 pz1 px2 py2 pz2 M [GeV]\n" + swapped(m_rows, ",", " "));
        add("named particles", "Run,K_PX,K_PY,K_PZ,pi_PX,pi_PY,pi_PZ,D0_M\n" + m_rows);
        add("repeats as pandas names them", ",px,py,pz,px.1,py.1,pz.1,M\n" + m_rows);
        add("first particle unnumbered", "Run,px,py,pz,px2,py2,pz2,M\n" + m_rows);
        add("named by charge", "Run,mu+_px,mu+_py,mu+_pz,mu-_px,mu-_py,mu-_pz,m_mumu\n" + m_rows);
        add("indexed", "Run,lep_px[0],lep_py[0],lep_pz[0],lep_px[1],lep_py[1],lep_pz[1],mll\n" + m_rows);
        add("any order", "mass,pz2,x,py1,px2,px1,py2,pz1\n2.75,0.75,a,-0.25,-0.5,1.5,1.125,2\n4.5,-0.125,b,0."
                         "5,1,3.25,-2.5,-4\n");
        const QString inMeV =
            "7;1.500,0;-250;2000;-500;1 125,0;750;2750\n8;3250;500;-4000;1000;-2500;-125,0;4500\n";
        add("MeV with grouped digits", "Run;px1 (MeV);py1;pz1;px2;py2;pz2;M\n" + inMeV);
        add("row of units", swapped(m_header, ",", ";") + ";MeV;MeV;MeV;MeV;MeV;MeV;MeV\n" + inMeV, 4);
        add("with the parent", "K_PX,K_PY,K_PZ,pi_PX,pi_PY,pi_PZ,B_M,B_PX,B_PY,B_PZ\n1.5,-0.25,2,-0.5,1.125,"
                               "0.75,2.75,1,0.875,2.75\n3.25,0.5,-4,1,-2.5,-0.125,4.5,4.25,-2,-4.125\n");
        const QString withoutRun = swapped(swapped(swapped(m_plain, "Run,", ""), "\n7,", "\n"), "\n8,", "\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
              QStringConverter::Utf32LE, QStringConverter::Utf32BE})
            QTest::newRow(QStringConverter::nameForEncoding(encoding))
                << encoded(swapped(withoutRun, "-", "−"), encoding, true) << 3U;
        QTest::newRow("UTF-16 with no mark") << encoded(m_plain, QStringConverter::Utf16LE, false) << 3U;
        QTest::newRow("Windows-1252") << ("Données à µ\n" + m_plain).toLatin1().replace('-', '\x96') << 4U;
    }
    void sameResult() {
        QFETCH(QByteArray, bytes);
        QFETCH(unsigned, lastLine);
        const EventStudy study = studyOf(bytes, asMuons());
        QCOMPARE(study.size(), 2);
        QCOMPARE(study.table().skipped.count, std::size_t{0});
        QCOMPARE(study.line(1), lastLine);
        const double squaredMuonMass = 0.1056583755 * 0.1056583755;
        const double energy = std::sqrt(6.3125 + squaredMuonMass) + std::sqrt(2.078125 + squaredMuonMass);
        VERIFY_RELATIVE(study.exactMasses()[0], std::sqrt(energy * energy - 9.328125), 1e-14);
        VERIFY_RELATIVE(study.exactMasses()[1], studyOf(m_plain.toUtf8(), asMuons()).exactMasses()[1], 1e-14);
        QCOMPARE(study.fileMass(1), 4.5);
    }

    void firstOfThreeRepeatsIsAParticle() {
        const EventTable table =
            readTable("px,py,pz,px.1,py.1,pz.1,px.2,py.2,pz.2\n1,2,3,4,5,6,7,8,9\n", asMuons());
        QCOMPARE(table.particles.size(), std::size_t{3});
    }

    void anglesInDegreesAndGreekNames() {
        const EventStudy study =
            studyOf("pT1,η1,φ1 (deg),pT2,η2,φ2 [°]\n3,0,90,3,0,-90\n", {{findSpecies("photon")}});
        VERIFY_RELATIVE(study.exactMasses()[0], 6.0, 1e-15);
    }

    void badRowsAreSkippedCountedAndReported() {
        const QString bad = "1,,1,1,1,1,1,1\n2,1,x,1,1,1,1,1\n3,1,1,nan,1,1,1,1\n4,1,1,1,1e999,1,1,1\n5,1,"
                            "1\n6,2e12,1,1,1,1,1,1\n7,1,5,1,1,1,1,1,1\n";
        const EventStudy study = studyOf((m_plain + bad + "9,1,1,1,1,2,1,\n").toUtf8(), asMuons());
        const SkippedRows& skipped = study.table().skipped;
        QCOMPARE(study.size(), 3);
        QCOMPARE(skipped.count, std::size_t{7});
        QCOMPARE(skipped.first.size(), std::size_t{5});
        QCOMPARE(skipped.first[0].line, 4U);
        QCOMPARE(skipped.first[0].reason, "\"px1\" is empty");
        QCOMPARE(skipped.first[1].reason, "\"py1\" is \"x\", not a finite number");
        QCOMPARE(skipped.first[4].reason, "it has 3 cells and the header has 8");
        QVERIFY(std::isnan(study.fileMass(2)));
    }

    void aThousandsSeparatorIsNotReadAsADecimalMark() {
        const EventTable table =
            readTable(swapped(m_plain, ",", ";").toUtf8() + "9;1,250;1;1;1;2;1;1\n", asMuons());
        QCOMPARE(table.skipped.count, std::size_t{1});
    }

    void manyChunksKeepTheirLineNumbers() {
        const QString text = swapped(m_header + m_rows.repeated(50'000) + "x\n" + m_rows, "\n", "\r\n");
        for (const QByteArray& bytes : {text.toUtf8(), encoded(text, QStringConverter::Utf16LE, true)}) {
            const EventStudy study = studyOf(bytes, asMuons());
            QCOMPARE(study.size(), 100'002);
            QCOMPARE(study.table().skipped.first.at(0).line, 100'002U);
            QCOMPARE(study.line(100'001), 100'004U);
        }
        ReadOptions cancelling = asMuons();
        cancelling.progress = [](double fraction) { return fraction < 0.5; };
        QCOMPARE(refusalOf<Cancelled>([&] { readTable(text.toUtf8(), cancelling); }), "cancelled");
    }

    void refusals_data() {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* reason, const QByteArray& bytes) { QTest::newRow(reason) << bytes; };
        add("is empty", "");
        add("workbook", "PK\x03\x04....");
        add("PNG picture", "\x89PNG\r\n");
        add("binary data", QByteArray("\x01\x02\0\0\0\x07\x08\x09\x0B\x01\x01", 11));
        add("web page", "\n<!DOCTYPE html>\n");
        add("one particle a row", "Run,E,px,py,pz,pt,eta,phi,Q,MET,phiMET\n1,2,1,1,1,1,1,1,1,1,1\n");
        add("no header with particle momenta", m_rows.toUtf8());
        add("no events below it", m_header.toUtf8());
        add("\"3\" has no pz column", "px1,py1,pz1,px2,py2,pz2,px3,py3\n");
        add("\"2\" has no phi column", "pt1,eta1,phi1,pt2,eta2\n");
        add("two columns give px1", "px1,py1,pz1,px2,py2,pz2,PX_1\n");
        add("decimal commas need quotes", swapped(m_plain, ".", ",").toUtf8());
        add("decimal comma or a thousands separator", "px1;py1;pz1;px2;py2;pz2\n1,250;2;3;4;5;6\n");
        add("unknown unit", "px1 (kg),py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n");
        add("add (deg)", "pt1,eta1,phi1,pt2,eta2,phi2\n3,0,90,3,0,-90\n");
        add("64 KiB", m_plain.toUtf8() + QByteArray(65'537, '1') + "\n");
        add("limit of 64 KiB", QByteArray(3'000'000, 'x'));
        QString thirteen;
        for (int i = 1; i <= 13; ++i)
            thirteen += QString("px%1,py%1,pz%1,").arg(i);
        add("the limit is 12", thirteen.toUtf8());
    }
    void refusals() {
        QFETCH(QByteArray, bytes);
        VERIFY_CONTAINS(refusalOf([&] { readTable(bytes, asMuons()); }), QTest::currentDataTag());
    }
};

REGISTER_TEST(EventFormatsTest)
#include "test_event_formats.moc"
