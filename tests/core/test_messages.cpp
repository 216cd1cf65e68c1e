#include "core/text/message.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class MessagesTest : public QObject {
    Q_OBJECT

private slots:
    void valuesAreFilledInOnce() {
        QCOMPARE(phrase("%2 of %1, 5%, %3").arg("%2", -4).english(), "-4 of %2, 5%, %3");
        QCOMPARE(plural("%n row of %1", "%Ln rows of %1", 12345).arg("%n").english(), "12,345 rows of %n");
        QCOMPARE(plural("%n row", "%n rows", 1).english(), "1 row");
    }

    void onlyLiteralsReachThePhrasebook() {
        const Phrasebook book{[](const std::string& literal, const std::string& many, std::size_t count) {
                                  return '<' + (count > 1 ? many : literal) + '>';
                              },
                              "."};
        const Message items =
            listed({phrase("a"), verbatim("b"), plural("%n c", "%n cs", 2), groupedCount(1000)});
        QCOMPARE(("file: " + phrase("has %1").arg(items)).worded(book), "file: <has <a>, b, <2 cs>, 1.000>");
    }

    void anErrorKeepsItsMessageAndSaysItInEnglish() {
        const Message message = phrase("line %1 is empty").arg(3);
        QCOMPARE(InputError(message).what(), "line 3 is empty");
        QVERIFY(messageOf(FileError(message)) == message);
        QVERIFY(messageOf(InputError("line 3 is empty")) == verbatim("line 3 is empty"));
        QVERIFY(messageOf(std::logic_error("odd")) == verbatim("odd"));
    }
};

REGISTER_TEST(MessagesTest)
#include "test_messages.moc"
