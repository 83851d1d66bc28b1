// What the JDK's classes do with resources. Classes go by name, so that this also holds in the JDK's own sources.
import { isBoxName } from "../model/conversions.js";
import type { JavaType, MethodSymbol } from "../type-questions.js";

/** Reads `package: Class Class#method,method` lines into `package.Class#method` entries; a bare class is `<init>`. */
function members(table: string): ReadonlySet<string> {
  return new Set(
    table
      .trim()
      .split("\n")
      .flatMap((line) => {
        const [packageName, ...entries] = line.trim().split(/:? +/);
        return entries.flatMap((entry) => {
          const [owner, names = "<init>"] = entry.split("#");
          return names.split(",").map((name) => `${packageName}.${owner}#${name}`);
        });
      }),
  );
}

const FILE_INPUT = `
  java.io: FileInputStream FileReader
  java.lang: Class#getResourceAsStream ClassLoader#getResourceAsStream,getSystemResourceAsStream
  java.lang: Module#getResourceAsStream
  java.net: URLClassLoader#getResourceAsStream
  java.nio.file: Files#newInputStream,newBufferedReader,lines
  java.util.jar: JarFile#getInputStream
  java.util.zip: ZipFile#getInputStream`;

export const OPENERS = members(`${FILE_INPUT}
  java.io: FileOutputStream FileWriter RandomAccessFile
  java.net: Socket ServerSocket DatagramSocket MulticastSocket ServerSocket#accept URL#openStream
  java.net: URLConnection#getInputStream,getOutputStream
  java.nio.channels: FileChannel#open SocketChannel#open ServerSocketChannel#open,accept DatagramChannel#open
  java.nio.channels: Selector#open AsynchronousFileChannel#open AsynchronousSocketChannel#open
  java.nio.channels: AsynchronousServerSocketChannel#open
  java.nio.file: Files#newOutputStream,newBufferedWriter,newByteChannel,newDirectoryStream,list,walk,find
  java.nio.file: FileSystems#newFileSystem FileSystem#newWatchService
  java.sql: DriverManager#getConnection Driver#connect Connection#createStatement,prepareStatement,prepareCall
  java.sql: Statement#executeQuery,getResultSet,getGeneratedKeys PreparedStatement#executeQuery
  java.util.concurrent: ThreadPoolExecutor ScheduledThreadPoolExecutor
  java.util.concurrent: Executors#newFixedThreadPool,newCachedThreadPool,newSingleThreadExecutor
  java.util.concurrent: Executors#newScheduledThreadPool,newSingleThreadScheduledExecutor,newWorkStealingPool
  java.util.concurrent: Executors#newThreadPerTaskExecutor,newVirtualThreadPerTaskExecutor
  java.util.jar: JarFile
  java.util.zip: ZipFile
  javax.net: SocketFactory#createSocket ServerSocketFactory#createServerSocket
  javax.sql: DataSource#getConnection`);

/** These open a file if their first parameter names one, and are wrappers otherwise. */
const OPENERS_BY_NAME = members(`
  java.io: PrintStream PrintWriter
  java.util: Formatter Scanner`);

/** What these give is closed along with the object that they are called on. */
export const CHILD_OPENERS = members(`
  java.sql: Statement#executeQuery,getResultSet,getGeneratedKeys PreparedStatement#executeQuery
  java.util.jar: JarFile#getInputStream
  java.util.zip: ZipFile#getInputStream`);

/** What these give can be had again by other means, so the caller is not its only owner. */
export const SHARING_OPENERS = members(`
  java.net: URLConnection#getInputStream,getOutputStream
  java.nio.file: FileSystems#newFileSystem
  java.sql: Statement#getResultSet`);

/** Closing what these give closes the object that they are called on. */
export const TWINS = members(`
  java.io: FileInputStream#getChannel FileOutputStream#getChannel RandomAccessFile#getChannel
  java.net: Socket#getInputStream,getOutputStream,getChannel
  java.nio.channels: SocketChannel#socket ServerSocketChannel#socket DatagramChannel#socket`);

/** What these give stops working once the object that they are called on is closed, though its type does not say so. */
export const VIEWS = members(`
  java.nio.channels: Selector#keys,selectedKeys`);

/** The effect of these lasts only while the resource stays open, and is meant to outlast the call. */
export const STANDING_EFFECTS = members(`
  java.nio.channels: FileChannel#lock,tryLock SelectableChannel#register
  java.nio.channels: AsynchronousFileChannel#lock,tryLock,read,write AsynchronousSocketChannel#connect,read,write
  java.nio.channels: AsynchronousServerSocketChannel#accept
  java.nio.channels.spi: AbstractSelectableChannel#register`);

/** Factories whose result closes their argument. */
export const WRAPPER_FACTORIES = members(`
  java.nio.channels: Channels#newChannel,newInputStream,newOutputStream,newReader,newWriter
  java.util.concurrent: Executors#unconfigurableExecutorService
  java.util.stream: Stream#concat`);

/** These keep their argument in their result and nowhere else. */
export const CARRIERS = members(`
  java.io: StreamTokenizer
  javax.imageio.stream: FileCacheImageInputStream FileCacheImageOutputStream
  javax.imageio.stream: MemoryCacheImageInputStream MemoryCacheImageOutputStream
  javax.xml.stream: XMLInputFactory#createXMLStreamReader,createXMLEventReader
  javax.xml.stream: XMLOutputFactory#createXMLStreamWriter,createXMLEventWriter
  javax.xml.transform.sax: SAXSource
  javax.xml.transform.stream: StreamSource StreamResult
  org.xml.sax: InputSource`);

/** These are done with their argument when they return. */
export const BORROWERS = members(`
  java.awt: Font#createFont
  java.io: InputStream#transferTo Reader#transferTo ByteArrayOutputStream#writeTo CharArrayWriter#writeTo
  java.io: PrintStream#print,println PrintWriter#print,println DataInputStream#readUTF
  java.lang: Throwable#printStackTrace String#valueOf,format StringBuilder#append StringBuffer#append
  java.nio.channels: FileChannel#transferTo,transferFrom
  java.nio.file: Files#copy
  java.security: KeyStore#load,store
  java.security.cert: CertificateFactory#generateCertificate,generateCertificates,generateCRL,generateCRLs
  java.security.cert: CertificateFactory#generateCertPath
  java.util: Properties#load,loadFromXML,store,storeToXML,save,list PropertyResourceBundle Objects#isNull,nonNull
  java.util.jar: Manifest Manifest#read,write
  java.util.logging: LogManager#readConfiguration
  java.util.prefs: Preferences#importPreferences,exportNode,exportSubtree
  javax.imageio: ImageIO#read,write
  javax.script: ScriptEngine#eval
  javax.xml.bind: Marshaller#marshal Unmarshaller#unmarshal
  javax.xml.parsers: DocumentBuilder#parse SAXParser#parse
  javax.xml.transform: Transformer#transform TransformerFactory#newTransformer,newTemplates
  org.xml.sax: XMLReader#parse`);

/** With the in-memory classes and the printers, the resources whose `close()` is taken not to fail. */
export const RELIABLE_INPUT = members(FILE_INPUT);

export const IN_MEMORY = [
  ...["ByteArrayInputStream", "ByteArrayOutputStream", "CharArrayReader", "CharArrayWriter"],
  ...["StringReader", "StringWriter", "StringBufferInputStream"],
].map((name) => `java.io.${name}`);

export function keyOf(method: MethodSymbol): string {
  return `${method.owner.name}#${method.name}`;
}

export function isJdkName(className: string): boolean {
  return /^(javax?|org\.(xml|w3c))\./.test(className);
}

export function isOneOf(type: JavaType, classNames: readonly string[]): boolean {
  return classNames.some((name) => type.isSubtypeOf(name).yes);
}

export function isCloseable(type: JavaType): boolean {
  return !type.unknown && type.kind !== "null" && type.isSubtypeOf("java.lang.AutoCloseable").yes;
}

export function isJdkOpener(method: MethodSymbol): boolean {
  const key = keyOf(method);
  const first = method.parameterTypes[0];
  const takes = (...names: string[]): boolean => names.some((name) => first?.isSameAs(name).yes);
  // A stream on a descriptor shares it with whoever opened it; a scanner on a string reads the string.
  if (OPENERS.has(key)) return !takes("java.io.FileDescriptor");
  if (!OPENERS_BY_NAME.has(key)) return false;
  return takes("java.io.File", "java.nio.file.Path") || (takes("java.lang.String") && !key.includes("Scanner"));
}

/** Whether no value of this type can refer to a resource. */
export function isPlainValue(type: JavaType): boolean {
  if (type.unknown) return false;
  if (type.elementType) return isPlainValue(type.elementType);
  if (type.kind === "primitive" || type.kind === "void" || type.declaration?.kind === "enum") return true;
  return type.name === "java.lang.String" || type.name === "java.io.File" || isBoxName(type.name);
}

/** Whether a value of this type is all there, whatever becomes of the resource that it was read from. */
export function isSelfContained(type: JavaType): boolean {
  return (
    isPlainValue(type) ||
    (!type.unknown && /^java\.(math\.|time\.|lang\.Number$|(util|sql)\.(Date|Time|UUID))/.test(type.name))
  );
}

/** Whether a JDK method's result of this type, or an element of it, may go on reading from the object that gave it. */
export function isLiveView(type: JavaType): boolean {
  if (type.unknown) return true;
  const parts = type.elementType ? [type.elementType] : type.typeArguments;
  if (parts.some((part) => part.kind !== "variable" && isLiveView(part.upwardProjection().erasure()))) return true;
  return isOneOf(type, [
    ...["java.lang.AutoCloseable", "java.lang.Appendable", "java.io.FileDescriptor"],
    ...["java.util.Iterator", "java.util.Enumeration", "java.util.Spliterator", "java.sql.Wrapper"],
    ...["java.sql.Blob", "java.sql.Clob", "java.sql.Array", "java.sql.SQLXML", "java.sql.Ref"],
    // An entry reads its attributes from the manifest when it is first asked.
    ...["java.nio.file.WatchKey", "java.util.jar.JarEntry"],
  ]);
}
