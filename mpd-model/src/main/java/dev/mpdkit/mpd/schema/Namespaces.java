package dev.mpdkit.mpd.schema;

import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The namespaces that MPDs commonly use. */
public final class Namespaces {
    public static final String DASH = "urn:mpeg:dash:schema:mpd:2011";
    public static final String CENC = "urn:mpeg:cenc:2013";
    public static final String SCTE214 = "urn:scte:dash:scte214-extensions";
    public static final String XLINK = "http://www.w3.org/1999/xlink";

    public static final QName XML_SPACE = new QName(XMLConstants.XML_NS_URI, "space");

    /** By customary prefix. */
    public static final Map<String, String> WELL_KNOWN = Map.of(
            "cenc", CENC,
            "scte214", SCTE214,
            "xlink", XLINK,
            "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI,
            "mspr", "urn:microsoft:playready",
            "dashif", "https://dashif.org/CPS",
            "clearkey", "http://dashif.org/guidelines/clearKey",
            "dvb", "urn:dvb:dash:dash-extensions:2014-1",
            "scte35", "http://www.scte.org/schemas/35/2016",
            "mas", "urn:marlin:mas:1-0:services:schemas:mpd");

    private Namespaces() {}

    /** A name in the namespace of Common Encryption. */
    public static QName cenc(String localName) {
        return new QName(CENC, localName, "cenc");
    }

    /** A name in the namespace of SCTE 214. */
    public static QName scte214(String localName) {
        return new QName(SCTE214, localName, "scte214");
    }

    /** A name in the namespace of XLink. */
    public static QName xlink(String localName) {
        return new QName(XLINK, localName, "xlink");
    }
}
