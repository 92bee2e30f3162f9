/** How one public package reaches what an object of another stands for. */
package dev.chancery.internal.facade;
