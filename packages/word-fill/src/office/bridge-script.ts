/**
 * Drives LibreOffice over UNO, which has no Node binding. It reads one JSON request a line, and
 * answers each with a word. Losing LibreOffice ends it, and the end of its input ends both.
 */
export const BRIDGE_SCRIPT = `
import json, sys, time
import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

def say(word):
    print(word, flush=True)

def settings(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())

def connect():
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while True:
        try:
            context = resolver.resolve("uno:pipe,name=%s;urp;StarOffice.ComponentContext" % sys.argv[1])
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.05)

def convert(request):
    document = desktop.loadComponentFromURL(request["source"], "_blank", 0, settings(Hidden=True, ReadOnly=True))
    try:
        document.storeToURL(request["target"], settings(FilterName=request["filter"]))
    finally:
        document.close(True)

say("started")
desktop = connect()
say("connected")
for line in sys.stdin:
    try:
        convert(json.loads(line))
        say("done")
    except Exception:
        desktop.getComponents()  # Raises if the fault was LibreOffice's and not the document's.
        say("refused")
desktop.terminate()
`;
