import java.lang.module.ModuleFinder
import java.nio.file.Files
import java.util.zip.ZipFile

def reports = { String project ->
  def directory = new File(basedir, "$project/target/surefire-reports")
  assert directory.directory : "$project ran no test"
  directory.listFiles().findAll { it.name.endsWith('.xml') }*.getText('UTF-8').join()
}
def jars = { String project ->
  def path = (reports(project) =~ /name="surefire.test.class.path" value="([^"]*)"/)[0][1]
  path.split(File.pathSeparator).findAll { it.endsWith('.jar') }.collect { new File(it) }
}
def built = { String artifact, String suffix ->
  new File(root, "$artifact/target/$artifact-$version${suffix}.jar")
}
def entries = { File jar -> new ZipFile(jar).withCloseable { it.entries().toList()*.name } }

// Each project ran its properties to the end. There are 7 + 2 * 28 + 3 * 84 places in ordered lists.
['alone', 'jupiter-5', 'jupiter-6'].each { project ->
  assert reports(project).contains('exhaustive: 715 inputs (depth 4, integers -4..4)')
  assert reports(project).contains('exhaustive: 315 inputs')
  assert !reports(project).contains('NOT exhaustive')
}

assert reports('alone').contains('exhaustive: 12 inputs')

// Jupiter ran beside jqwik, on its own version of the platform.
['jupiter-5': '1.14.', 'jupiter-6': '6.'].each { project, platform ->
  assert reports(project).contains('<testcase name="anEmptyListHasNoLeast"')
  assert jars(project).any { it.name.startsWith("junit-platform-engine-$platform") }
}

// The one dependency brings the fresh jars, what they need, and nothing of our own tests.
['jqwik-target', 'target-engine'].each { artifact ->
  def used = jars('alone').find { it.name.startsWith(artifact) }
  assert Files.mismatch(used.toPath(), built(artifact, '').toPath()) == -1
}
assert jars('alone').collect { it.parentFile.parentFile.name }.sort() == [
  'apiguardian-api', 'eclipse-collections', 'eclipse-collections-api', 'jqwik', 'jqwik-api',
  'jqwik-engine', 'jqwik-target', 'jqwik-time', 'jqwik-web', 'jspecify', 'junit-platform-commons',
  'junit-platform-engine', 'opentest4j', 'target-engine', 'turnkey-support', 'z3-turnkey']

// ASM is inside the engine's jar, under another name and with its licence.
def engine = entries(built('target-engine', ''))
assert engine.contains('io/jqwiktarget/engine/internal/shaded/asm/ClassReader.class')
assert engine.contains('META-INF/licenses/ASM.txt')
assert engine.findAll { it.endsWith('.class') && !it.startsWith('io/jqwiktarget/engine/') } == []

// Each jar has a module name, packages of its own, sources, and Javadoc of the public API alone.
def packages = [
  ['jqwik-target', 'io.jqwiktarget', 'io/jqwiktarget/Refined'],
  ['target-engine', 'io.jqwiktarget.engine', 'io/jqwiktarget/engine/Target'],
].collect { artifact, name, type ->
  def module = ModuleFinder.of(built(artifact, '').toPath()).findAll().first().descriptor()
  assert module.name() == name
  assert entries(built(artifact, '-sources')).contains(type + '.java')
  def pages = entries(built(artifact, '-javadoc'))
  assert pages.contains(type + '.html')
  assert pages.findAll { it.contains('/internal/') } == []
  module.packages()
}
assert packages[0].disjoint(packages[1])
