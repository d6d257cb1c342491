/** What all readers share: decoding a file, finding its neighbours, and quoting it in messages. */
@NullMarked
package org.hubwright.io.internal.text;

import org.jspecify.annotations.NullMarked;
