package org.blockplex.modelling.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.transform.TransformerException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.util.XMLHelper;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An element of a small part that is edited in memory. */
record XmlTree(Element element) {
    static XmlTree of(Parts parts, String part) {
        return parts.attempt("the part " + part, () -> {
            try (InputStream in = parts.zip.getInputStream(parts.member(part))) {
                return new XmlTree(DocumentHelper.readDocument(in).getDocumentElement());
            }
        });
    }

    List<XmlTree> children() {
        List<XmlTree> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new XmlTree(child));
            }
        }
        return children;
    }

    Optional<XmlTree> child(String name) {
        return children().stream()
                .filter(child -> name.equals(child.element.getLocalName()))
                .findFirst();
    }

    /** Appends a child in this element's namespace, and gives it. */
    XmlTree add(String name) {
        String prefix = element.getPrefix() == null ? "" : element.getPrefix() + ":";
        Element child = element.getOwnerDocument().createElementNS(element.getNamespaceURI(), prefix + name);
        element.appendChild(child);
        return new XmlTree(child);
    }

    XmlTree set(String attribute, Object value) {
        element.setAttribute(attribute, value.toString());
        return this;
    }

    String get(String attribute) {
        return element.getAttribute(attribute);
    }

    void moveAfter(XmlTree sibling) {
        element.getParentNode().insertBefore(element, sibling.element.getNextSibling());
    }

    void removeChildren(Predicate<XmlTree> unwanted) {
        children().stream().filter(unwanted).forEach(child -> element.removeChild(child.element));
    }

    void write(OutputStream out) throws IOException {
        try {
            XMLHelper.newTransformer().transform(new DOMSource(element), new StreamResult(out));
        } catch (TransformerException failure) {
            throw new IOException(failure);
        }
    }
}
