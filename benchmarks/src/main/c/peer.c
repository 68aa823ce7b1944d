/* The native half of NativePeer.java. It holds one plan of one library, since JMH forks a JVM for each case. */
#include <dlfcn.h>
#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COMPLEX, REAL, COSINE, COLUMNS };

/* The constants of FFTW's interface. */
enum { FORWARD = -1, MEASURE = 0, REDFT10 = 5 };

static void *library, *plan, *original, *data;
static const char *prefix;
static void (*execute)(void *);
static size_t bytes;

static void *function(const char *name) {
  char full[64];
  snprintf(full, sizeof full, "%s_%s", prefix, name);
  return dlsym(library, full);
}

static void *aligned(size_t size) { return aligned_alloc(64, (size + 127) / 64 * 64); }

static void *make_plan(int kind, int rank, int *n, void *out) {
  switch (kind) {
    case COMPLEX:
      return ((void *(*)(int, int *, void *, void *, int, unsigned)) function("plan_dft"))(
          rank, n, data, out, FORWARD, MEASURE);
    case REAL:
      return ((void *(*)(int, int *, void *, void *, unsigned)) function("plan_dft_r2c"))(rank, n, data, out, MEASURE);
    case COSINE:
      return ((void *(*)(int, int, void *, void *, int, int, unsigned)) function("plan_r2r_2d"))(
          n[0], n[1], data, out, REDFT10, REDFT10, MEASURE);
    default:
      return ((void *(*)(int, int *, int, void *, int *, int, int, void *, int *, int, int, int, unsigned))
                  function("plan_many_dft"))(1, n, n[1], data, NULL, n[1], 1, out, NULL, n[1], 1, FORWARD, MEASURE);
  }
}

JNIEXPORT jstring JNICALL Java_dev_metagen_benchmarks_NativePeer_plan(
    JNIEnv *env, jclass owner, jstring path, jboolean single, jint kind, jboolean in_place, jintArray lengths,
    jdoubleArray signal) {
  library = dlopen((*env)->GetStringUTFChars(env, path, NULL), RTLD_NOW | RTLD_GLOBAL);
  prefix = single ? "fftwf" : "fftw";
  execute = library ? function("execute") : NULL;
  if (!execute) {
    return (*env)->NewStringUTF(env, dlerror());
  }
  int rank = (*env)->GetArrayLength(env, lengths);
  int cells = (*env)->GetArrayLength(env, signal);
  int n[rank];
  (*env)->GetIntArrayRegion(env, lengths, 0, rank, n);
  bytes = cells * (single ? sizeof(float) : sizeof(double));
  original = aligned(bytes);
  data = aligned(bytes);
  jdouble *samples = (*env)->GetDoubleArrayElements(env, signal, NULL);
  for (int i = 0; i < cells; i++) {
    if (single) {
      ((float *) original)[i] = samples[i];
    } else {
      ((double *) original)[i] = samples[i];
    }
  }
  (*env)->ReleaseDoubleArrayElements(env, signal, samples, JNI_ABORT);
  plan = make_plan(kind, rank, n, in_place ? data : aligned(2 * bytes));
  return (*env)->NewStringUTF(env, plan ? "" : "it has no plan for this transform");
}

JNIEXPORT void JNICALL Java_dev_metagen_benchmarks_NativePeer_run(JNIEnv *env, jclass owner, jint calls) {
  memcpy(data, original, bytes);
  for (int i = 0; i < calls; i++) {
    execute(plan);
  }
}
